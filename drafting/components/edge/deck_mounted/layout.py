"""Where the blocks and posts of a deck-mounted edge stand. The limits are assumed."""

from dataclasses import replace
from functools import partial
from itertools import product

from drafting.components.edge.clearances import barred_in_deck, barred_under_deck, spacing_needed
from drafting.components.edge.deck_mounted.curb import SPLICE_ROOM, LappedCurb, plain_curb, rail_curb
from drafting.components.edge.deck_mounted.rail import POST_SIZE
from drafting.components.edge.sides import Side
from drafting.joinery.spacing import Spacing, Stretch, stations, widened
from drafting.model.builder import Builder
from drafting.model.errors import PostsTooClose, no_room_for_blocks

_IN_THE_WAY = "supports and hardware"
_FROM_AN_END = 24.0
"""Wanted, to the centre of the first block."""
_PAST_A_POST = 0.5

_CURB_SPREADS = (6.0, 5.0, 4.0, 3.0)
"""From the middle of a block to its bolts: the usual first, and closer where those would meet bars or joints."""
_WIDEST_BLOCKS, _LEAST_OPENING, _CURB_OVERHANG = 108.0, 6.0, 28.0
_SHORT_OF_HALF = 16.0
"""Blocks this much closer than half the edge's length number at least three."""

_RAIL_SPREADS = (8.0, 7.0, 6.0, 5.0, 4.5)
"""From a post to the bolts of its block, best first. The closest keeps 4 in split rings 9 in apart."""
_NARROW_DRAIN = 2.0
_RAIL_OVERHANG, _LONG_OVERHANG = 36.0, 50.0
_CONCESSIONS = ((SPLICE_ROOM, _RAIL_OVERHANG), (_NARROW_DRAIN, _RAIL_OVERHANG), (_NARROW_DRAIN, _LONG_OVERHANG))
"""The least opening between blocks and the most overhang of the rail, best first."""


def _barred_by_bolts(builder: Builder, side: Side, curb: LappedCurb) -> list[Stretch]:
    barred = []
    for y in curb.bolt_lines:
        barred += barred_in_deck(builder, side, y, curb.bolt_stations)
        barred += barred_under_deck(builder, side, y, curb.bolt_stations)
    return barred


def lay_out_curb(builder: Builder, side: Side) -> tuple[LappedCurb, list[float]]:
    for spread in _CURB_SPREADS:
        curb = plain_curb(builder, spread)
        barred, length = _barred_by_bolts(builder, side, curb), curb.scupper_length
        # The curb is spliced over a block, so its stock length reaches from one block to the next.
        widest = min(_WIDEST_BLOCKS, builder.design.bridge.rail.curb_length - length)
        # Even the shortest published bridge has three blocks a side, so try for three before accepting two.
        for most in (min(widest, side.length / 2 - _SHORT_OF_HALF), widest):
            rules = Spacing(
                least=length + _LEAST_OPENING,
                most=most,
                end=_FROM_AN_END,
                least_end=length / 2,
                most_end=_CURB_OVERHANG,
            )
            if centres := stations(side.length, barred, rules):
                return curb, centres
    raise no_room_for_blocks(side.length, _IN_THE_WAY)


def _barred_to_posts(builder: Builder, side: Side, curb: LappedCurb, standoff: float) -> list[Stretch]:
    band, most = (-standoff - POST_SIZE, 0.0), builder.design.bridge.rail.post_spacing
    # A bulkhead runs on behind the posts; the plates on it must be missed.
    outside = side.obstacles(builder, band, (-side.deck_thickness, curb.top), lambda part: part.box.size[0] < most)
    return _barred_by_bolts(builder, side, curb) + widened(outside, POST_SIZE / 2 + _PAST_A_POST)


def _post_places(builder: Builder, side: Side, standoff: float, most: float) -> tuple[LappedCurb, list[float]] | None:
    """Bolts that are closer together, then a narrower drain, and then a longer overhang of the rail, are accepted only
    when nothing else fits."""
    barred: dict[float, list[Stretch]] = {}
    for (opening, overhang), spread in product(_CONCESSIONS, _RAIL_SPREADS):
        curb = rail_curb(builder, spread)
        if spread not in barred:
            barred[spread] = _barred_to_posts(builder, side, curb, standoff)
        length = curb.scupper_length
        rules = Spacing(least=length + opening, most=most, end=_FROM_AN_END, least_end=length / 2, most_end=overhang)
        if places := stations(side.length, barred[spread], rules):
            return curb, places
    return None


def lay_out_rail(builder: Builder, side: Side, standoff: float) -> tuple[LappedCurb, list[float]]:
    """The two sides are laid out alike if they can be. If not, each keeps clear only of the joints under its bolts."""
    most, alone = builder.design.bridge.rail.post_spacing, replace(side, joints=())
    if found := _post_places(builder, side, standoff, most) or _post_places(builder, alone, standoff, most):
        return found
    fits = partial(_post_places, builder, alone, standoff)
    needed = spacing_needed(fits, most=most, length=side.length, past=_IN_THE_WAY)
    raise PostsTooClose(needed=needed, allowed=most, past=_IN_THE_WAY)
