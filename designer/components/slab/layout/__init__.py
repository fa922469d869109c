"""Where the laminations, bars, butt joints, panels and camber sleepers lie."""
