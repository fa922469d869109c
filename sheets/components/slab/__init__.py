"""A stress-laminated slab."""
