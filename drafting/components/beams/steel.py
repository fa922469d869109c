"""What a deck and its edges need to know of the existing steel beams under them."""

from drafting.model.parts import Kind, Role

STEEL_BEAM = Role("Existing beam", Kind.BY_OTHERS, "")

FLANGE = 0.625
"""Its thickness, which is assumed: the bridge file gives only a beam's width and depth."""
