"""The wearing surface."""
