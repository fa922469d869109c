"""Where the blocks and posts of a beam-braced edge stand. The limits are assumed."""

import math
from collections.abc import Sequence

from designer.components.beams.beam_set import BeamSet
from designer.components.steel_beams.member import SteelBeams
from designer.errors import InputError
from designer.tolerance import exceeds
from designer.units import feet_inches
from drafting.components.beams.lines import narrowest_bay
from drafting.components.edge.beam_braced.curb import (
    BOLT_STATIONS,
    PLATE_LENGTH,
    PLATE_WIDTH,
    SCUPPER_LENGTH,
    ButtedCurb,
    beam_stretches,
)
from drafting.components.edge.beam_braced.rail import NUT_ROOM, POST_SIZE
from drafting.components.edge.beam_braced.runs import ROOM_FOR_A_SPLICE
from drafting.components.edge.clearances import barred_in_deck, spacing_needed
from drafting.components.edge.rail import has_rail
from drafting.components.edge.sides import Side
from drafting.joinery.spacing import Spacing, Stretch, stations, widened
from drafting.model.builder import Builder
from drafting.model.errors import PostsTooClose
from drafting.model.parts import Part
from drafting.model.places import Group

_IN_THE_WAY = "supports and blocking"
_WIDEST_SCUPPER_SPACING, _NARROW_DRAIN = 84.0, 2.0
_FROM_AN_END, _MOST_OVERHANG = 18.0, 30.0
"""To the centre of the first block."""
_WIDEST_EDGE = 24.0
_CLEAR = 0.5
"""Between a plate or a post and anything beside it."""


def _barred_below(builder: Builder, sides: Sequence[Side], band: Stretch, margin: float) -> list[Stretch]:
    """Where nothing may hang in a band under the deck, for the bracing, connectors and bearings already there."""
    # On existing beams nothing hangs as low as the supports.
    clears_supports = builder.design.bridge.bridge.system == "deck-replacement"

    def is_in_the_way(part: Part) -> bool:
        return part.group in (Group.BRACING, Group.CONNECTORS, Group.BEARINGS, Group.ATTACHMENT, Group.ENDS) or (
            part.group is Group.SUPPORT and not clears_supports
        )

    levels = (-builder.design.depth - 1, -sides[0].deck_thickness)
    return widened([each for side in sides for each in side.obstacles(builder, band, levels, is_in_the_way)], margin)


def _scupper_places(
    builder: Builder, sides: Sequence[Side], curb: ButtedCurb, barred: Sequence[Stretch], most: float
) -> list[float]:
    """Centres at most so far apart, with their plates clear of all else on some sides; empty if there are none."""
    middle = curb.plate_line if curb.hold == "plate" else curb.bolt_line
    band = (middle - PLATE_WIDTH / 2, middle + PLATE_WIDTH / 2)
    barred = [*barred, *_barred_below(builder, sides, band, PLATE_LENGTH / 2 + _CLEAR)]
    for tight in (False, True):
        in_deck = [
            each for side in sides for each in barred_in_deck(builder, side, curb.bolt_line, BOLT_STATIONS, tight)
        ]
        for least in (ROOM_FOR_A_SPLICE, SCUPPER_LENGTH + _NARROW_DRAIN):
            rules = Spacing(
                least=least, most=most, end=_FROM_AN_END, least_end=SCUPPER_LENGTH / 2, most_end=_MOST_OVERHANG
            )
            if row := stations(sides[0].length, [*barred, *in_deck], rules):
                return row
    return []


def _shares_a_bay(beams: BeamSet) -> bool:
    """Whether the stretchers of both sides lie between the same two stringers."""
    return not isinstance(beams, SteelBeams) and (
        beams.count == 2 or (beams.count == 3 and narrowest_bay(beams) < NUT_ROOM)
    )


def _post_places(
    builder: Builder, sides: Sequence[Side], beams: BeamSet, curb: ButtedCurb, most: float, taken: Sequence[float] = ()
) -> list[float]:
    """Clear of the attachment angles outside the stringer, and of the blocking and laps in the bay behind it.

    `taken` is where the other side's stretchers are, if they are in that bay too.
    """
    geometry = builder.design.geometry
    if exceeds(curb.face, _WIDEST_EDGE):
        raise InputError(
            f"bridge.roadway: it leaves {feet_inches(curb.face)} at each edge, and a rail stands at most "
            f"{feet_inches(_WIDEST_EDGE)} in from its posts; give only one of width and roadway, or bring them closer"
        )
    outside, second = beam_stretches(beams, geometry)[:2]
    if isinstance(beams, SteelBeams):
        reach = sum(outside) / 2
    else:
        reach = second[0] + beams.width if beams.lapped else second[0]
    if beams.inset and second[0] - outside[1] < NUT_ROOM:
        reach += beams.spacing
    # At a sharp corner of a skewed deck, the beam that a stretcher bears on starts later than the edge does.
    corner = max(0.0, reach - curb.face) * abs(geometry.skew_slope) + POST_SIZE
    ends: list[Stretch] = [(-math.inf, corner), (sides[0].length - corner, math.inf)]
    barred = ends + _barred_below(builder, sides, (-POST_SIZE, reach), POST_SIZE / 2 + _CLEAR)
    barred += widened([(x, x) for x in taken], POST_SIZE + _CLEAR)
    return _scupper_places(builder, sides, curb, barred, most)


def scupper_centres(builder: Builder, sides: Sequence[Side], beams: BeamSet, curb: ButtedCurb) -> list[list[float]]:
    """The scupper centres of each side. The two share them, and so their marks, where that takes no more blocks."""
    bridge, length = builder.design.bridge, sides[0].length
    has_posts = has_rail(builder)

    def clear_on(some: Sequence[Side], most: float) -> list[float]:
        if has_posts:
            return _post_places(builder, some, beams, curb, most)
        return _scupper_places(builder, some, curb, (), most)

    most = bridge.rail.post_spacing if has_posts else _WIDEST_SCUPPER_SPACING
    if not all(own := [clear_on([side], most) for side in sides]):
        needed = spacing_needed(
            lambda wider: all(clear_on([side], wider) for side in sides), most=most, length=length, past=_IN_THE_WAY
        )
        if has_posts:
            raise PostsTooClose(needed=needed, allowed=most, past=_IN_THE_WAY)
        builder.warnings.append(
            f"To miss the {_IN_THE_WAY}, scupper blocks stand up to {feet_inches(needed)} apart, not the usual "
            f"{feet_inches(most)}. The curb is not checked for that."
        )
        most, own = needed, [clear_on([side], needed) for side in sides]
    if has_posts and _shares_a_bay(beams):
        right, left = sides
        taken = [left.frame.local(right.frame.point((x, 0.0, 0.0)))[0] for x in own[0]]
        return [own[0], _post_places(builder, [left], beams, curb, most, taken) or own[1]]
    shared = clear_on(sides, most)
    return [shared] * len(sides) if len(shared) == max(map(len, own)) else own
