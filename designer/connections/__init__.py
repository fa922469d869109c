"""What bolts, lag screws and nails can carry, and the distances that they must keep (NDS, chapters 11 and 12)."""
