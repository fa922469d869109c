"""Sawn stringers."""
