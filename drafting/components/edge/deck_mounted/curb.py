"""A dressed curb with half-lap splices, bolted through the deck: alone, or heavier under a rail (FPL-GTR-84)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from designer.errors import InputError
from designer.tolerance import DUST, exceeds
from designer.units import feet_inches
from drafting.components.edge.curb import BOLT, CURB, DEEP_SCUPPER, USUAL_SCUPPER, Curb, draining_scupper, edge_timber
from drafting.components.edge.deck_mounted.half_laps import half_laps
from drafting.components.edge.sides import Side
from drafting.components.edge.splices import midway, place_run, splice_places
from drafting.joinery import connections
from drafting.model.builder import Builder, line_in
from drafting.model.frames import DOWN, along
from drafting.model.pieces import wood
from drafting.model.places import Joint, Place
from drafting.model.shapes import from_side

WIDEST_CURB = 15.5
"""Under a rail: a dressed 16."""
SPLICE_ROOM = 12.0
"""The least opening between blocks over which a rail's curb is spliced."""

_DRESSING = 0.5
"""What a dressed timber is under its nominal size."""
_NOMINAL_DEPTH, _PLAIN_NOMINAL_WIDTH = 6, 10
"""FPL-GTR-84's sizes. The lengths and bolt patterns below are assumed."""
_PLAIN_SCUPPER_LENGTH, _RAIL_SCUPPER_LENGTH = 24.0, 30.0
_GAUGE = 2.75
"""From the middle of a rail's curb to each row of bolts."""
_LAP, _LAP_BOLTS = 18.0, (-4.0, 4.0)


@dataclass(frozen=True, kw_only=True)
class LappedCurb(Curb):
    spread: float
    """From the middle of a block to its bolts, along the edge."""
    rows: tuple[float, ...]
    """From the middle of the curb to each row of bolts."""
    rings: bool

    @property
    def bolt_stations(self) -> tuple[float, float]:
        return -self.spread, self.spread

    @property
    def bolt_lines(self) -> list[float]:
        """In from the deck edge."""
        return [self.back + self.width / 2 + row for row in self.rows]


def plain_curb(builder: Builder, spread: float) -> LappedCurb:
    """With its face on the roadway line."""
    width = _PLAIN_NOMINAL_WIDTH - _DRESSING
    return LappedCurb(
        material=edge_timber(builder),
        nominal_width=_PLAIN_NOMINAL_WIDTH,
        width=width,
        depth=_NOMINAL_DEPTH - _DRESSING,
        back=builder.design.geometry.edge_width - width,
        nominal_scupper_depth=DEEP_SCUPPER,
        scupper_depth=DEEP_SCUPPER - _DRESSING,
        scupper_length=_PLAIN_SCUPPER_LENGTH,
        spread=spread,
        rows=(0.0,),
        rings=False,
    )


def rail_curb(builder: Builder, spread: float) -> LappedCurb:
    """It fills the edge. Deeper blocks beside thick asphalt also lift the post bolts clear of it."""
    edge_width = builder.design.geometry.edge_width
    if exceeds(edge_width, WIDEST_CURB):
        raise InputError(
            f"bridge.roadway: it leaves {feet_inches(edge_width)} for each curb, and a rail's curb is at most "
            f"{feet_inches(WIDEST_CURB)} wide; give only one of width and roadway, or bring them closer"
        )
    scupper = draining_scupper(builder, usual_depth=USUAL_SCUPPER - _DRESSING)
    return LappedCurb(
        material=edge_timber(builder),
        nominal_width=2 * math.ceil(edge_width / 2 - DUST),
        width=edge_width,
        depth=_NOMINAL_DEPTH - _DRESSING,
        back=0.0,
        nominal_scupper_depth=scupper,
        scupper_depth=scupper - _DRESSING,
        scupper_length=_RAIL_SCUPPER_LENGTH,
        spread=spread,
        rows=(-_GAUGE, _GAUGE),
        rings=True,
    )


def _place_lapped(builder: Builder, side: Side, curb: LappedCurb, choices: Sequence[float], lap: float) -> list[float]:
    """Place the pieces, and say which of the choices they are spliced at."""
    splices = splice_places(side.length, choices, lap=lap, stock=builder.design.bridge.rail.curb_length)
    pieces = [
        (start, wood(CURB, curb.material, from_side(outline, curb.width), (_NOMINAL_DEPTH, curb.nominal_width)))
        for start, outline in half_laps(side.length, curb.depth, splices, lap)
    ]
    place_run(builder, side, pieces, back=curb.back, underside=curb.scupper_depth)
    return splices


def place_plain_curb(builder: Builder, side: Side, curb: LappedCurb, centres: Sequence[float]) -> None:
    """Spliced over a block, whose bolts hold the lap."""
    _place_lapped(builder, side, curb, centres[1:-1], lap=curb.scupper_length)


def place_rail_curb(builder: Builder, side: Side, curb: LappedCurb, posts: Sequence[float]) -> None:
    """Spliced midway between posts, where the bolts are clear of the blocks below."""
    openings = midway(posts, lambda bay: bay >= curb.scupper_length + SPLICE_ROOM)
    for number, splice in enumerate(_place_lapped(builder, side, curb, openings, lap=_LAP), 1):
        place = side.place.named(f"splice-{number}", joint=Joint.CURB_SPLICE, number=number)
        for index, (x, y) in enumerate(product(_LAP_BOLTS, curb.bolt_lines), 1):
            line = line_in(side.frame, (splice + x, y, curb.top), DOWN, curb.depth)
            connections.bolt(builder, place.named(f"bolt-{index}"), line, BOLT)


def bolt_scupper(builder: Builder, side: Side, curb: LappedCurb, place: Place, centre: float) -> None:
    for index, (x, y) in enumerate(product(curb.bolt_stations, curb.bolt_lines), 1):
        bolt = place.named(f"bolt-{index}")
        line = line_in(side.frame, (centre + x, y, curb.top), DOWN, curb.top + side.deck_thickness)
        connections.bolt(builder, bolt, line, BOLT)
        if curb.rings:
            for name, level in (("upper", curb.scupper_depth), ("lower", 0.0)):
                joint = side.frame.place(along((centre + x, y, level), DOWN))
                connections.split_ring(builder, bolt.named(f"{name}-ring"), joint)
