"""From files to bridges: bridge files and inventory tables."""
