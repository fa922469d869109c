"""The caps that the bridge sits on. They are by others, and are modelled only to be drawn and bolted to."""

from designer.units import PCF, TIMBER_WEIGHT, inches
from drafting.model.builder import Builder
from drafting.model.frames import Frame
from drafting.model.parts import Kind, Part, Piece, Role
from drafting.model.places import Group, Place
from drafting.model.shapes import from_plan
from drafting.model.stock import Family, Material

SUPPORT = Role("Support", Kind.BY_OTHERS, "")

_MATERIALS = {
    "timber": Material("Timber", Family.SAWN, TIMBER_WEIGHT),
    "concrete": Material("Concrete", Family.CONCRETE, 150 * PCF),
}
_PAST_THE_EDGE = 6.0


def place_support(
    builder: Builder, number: int, start: float, end: float, top: float, past: float = _PAST_THE_EDGE
) -> Part:
    """A cap along the skew, between two stations on the centreline, that runs so far past each edge of the deck."""
    geometry, supports = builder.design.geometry, builder.design.bridge.supports
    half = geometry.width / 2 + past
    shift = half * geometry.skew_slope
    outline = [(start - shift, -half), (end - shift, -half), (end + shift, half), (start + shift, half)]
    shape = (from_plan(outline, supports.depth, top - supports.depth),)
    if not (builder.design.bridge.gives("supports.type") and builder.design.bridge.gives("supports.depth")):
        builder.assumptions.append(
            f"The supports are by others, and are assumed to be {supports.type} caps {inches(supports.depth)} in deep. "
            "The attachment to them is a suggestion: design it for the site."
        )
    return builder.add(
        Piece(SUPPORT, _MATERIALS[supports.type], "", shape, made=False),
        Frame(),
        Place.of(Group.SUPPORT).named(str(number), support=number),
    )
