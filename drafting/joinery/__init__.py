"""Bolts, nails and other hardware, and the rules for spacing them."""
