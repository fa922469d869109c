"""Glulam girders."""
