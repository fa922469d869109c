"""A deck of glulam panels, with or without dowels."""
