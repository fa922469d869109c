"""Curbs and rails."""
