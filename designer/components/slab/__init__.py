"""A stress-laminated slab: `member` is what is built, and `standard_plans` and `plate_method` are ways to check it.

The other modules hold what the methods share. Where the publications differ, a method passes in its own constant or
citation.
"""
