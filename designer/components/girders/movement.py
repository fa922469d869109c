"""Whether a span must be free to move at one end. Most timber spans need not be (Ritter, section 7.4)."""

from designer.calculation import Term, given
from designer.inputs.supports import Supports
from designer.tolerance import exceeds
from designer.units import Inches, round_up

PLAY_OF_THE_HOLES = 3 / 8
"""At both ends together: 1/16 in each way in the girder, in the side plates and in the base plate."""


def movement(supports: Supports, deflection: Term, depth: Term, span: Term) -> Term:
    """Each end turns through 16/5 of the deflection over the span, about the girder's mid-depth."""
    if supports.movement is not None:
        return given("δ", supports.movement, "in", "Movement at the bearings, either way", "bridge file")
    return (16 * deflection * depth / (5 * span)).named(
        "δ", "in", "Stretch of the girder's underside under traffic", "statics"
    )


def slot_travel(moves: Inches) -> Inches:
    return round_up(2 * moves, 0.25) if exceeds(moves, PLAY_OF_THE_HOLES) else 0.0
