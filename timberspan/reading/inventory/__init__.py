"""A table of bridges, as CSV or XLSX."""
