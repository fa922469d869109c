"""A plank deck."""
