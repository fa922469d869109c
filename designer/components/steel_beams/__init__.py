"""Existing steel beams."""
