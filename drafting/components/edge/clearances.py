"""Where along an edge the scupper blocks, and so the posts, have room."""

from collections.abc import Callable, Sequence

from drafting.components.edge.sides import Side
from drafting.joinery.spacing import Stretch, closest_that_fits, widened
from drafting.model.builder import Builder, line_in
from drafting.model.errors import no_room_for_blocks
from drafting.model.frames import AHEAD
from drafting.model.parts import Kind

_CLEAR_OF_STEEL = 1.5
"""From a bolt's centre to a bar or dowel inside the deck."""
_TIGHT = 0.75
"""The same, where there is no other place."""
_CLEAR_BELOW = 2.0
"""From a bolt's centre to anything beside its washer."""
_CLEAR_OF_JOINT = 2.5
_NUT_ROOM = 3.0
"""Under the deck."""
_SHORTEST_BOLTED_PIECE = 14.0
"""Along the bridge. Planks and laminations are narrower, and their joints cannot all be missed."""
_OVER_THE_DECK = 1.0
"""Takes in the heads of the deck's own bolts."""


def barred_in_deck(
    builder: Builder, side: Side, y: float, along_block: Sequence[float], tight: bool = False
) -> list[Stretch]:
    """Where a scupper block cannot be, because its bolts on one line would meet steel or a joint in the deck.

    A `tight` bolt passes steel with only a little wood between.
    """
    beside, ahead = (_TIGHT, _TIGHT) if tight else (_CLEAR_BELOW, _CLEAR_OF_STEEL)
    band, levels = (y - beside, y + beside), (-side.deck_thickness, _OVER_THE_DECK)
    inside = side.obstacles(builder, band, levels, lambda part: part.kind is not Kind.DECK)
    joints = [*_joints(builder, side, y), *side.joints]
    return widened(inside, ahead, along_block) + widened(joints, _CLEAR_OF_JOINT, along_block)


def barred_under_deck(builder: Builder, side: Side, y: float, along_block: Sequence[float]) -> list[Stretch]:
    """Where a scupper block cannot be, because the nuts of its bolts on one line would meet something."""
    band, underside = (y - _CLEAR_BELOW, y + _CLEAR_BELOW), -side.deck_thickness
    below = side.obstacles(builder, band, (underside - _NUT_ROOM, underside), lambda part: True)
    return widened(below, _CLEAR_BELOW, along_block)


def _joints(builder: Builder, side: Side, y: float) -> list[Stretch]:
    """The ends of deck pieces that are long enough to hold a bolt clear of them."""
    line = line_in(side.frame, (0.0, y, -side.deck_thickness / 2), AHEAD, side.length)
    crossings = builder.crossings(line, only=lambda part: part.kind is Kind.DECK)
    return [
        (end, end)
        for crossing in crossings
        if crossing.leaves - crossing.enters > _SHORTEST_BOLTED_PIECE
        for end in crossing[:2]
    ]


def spacing_needed(fits: Callable[[float], object], *, most: float, length: float, past: str) -> float:
    """The closest spacing over `most` at which the blocks miss what is in the way."""
    needed = closest_that_fits(fits, most, length)
    if needed is None:
        raise no_room_for_blocks(length, past)
    return needed
