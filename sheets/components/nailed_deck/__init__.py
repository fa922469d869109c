"""A nail-laminated deck."""
