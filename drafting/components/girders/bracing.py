"""Cross frames or diaphragms, square to the girders and stepped on a skew (Ritter, section 7.4)."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from designer.components.girders.member import Girders
from designer.geometry import Geometry
from designer.materials.library import Grade
from designer.materials.sizes import glulam_lamination
from designer.units import round_down, round_up
from drafting.components.girders.cross_frame import GAUGE, THICKNESS, cross_frame
from drafting.joinery import connections
from drafting.joinery.connections import SHOP_CLEARANCE
from drafting.joinery.hardware import HEX_BOLT
from drafting.model.builder import Builder, Hole, Line
from drafting.model.frames import LEFT, UP, at
from drafting.model.parts import Kind, Part, Role
from drafting.model.pieces import wood
from drafting.model.places import Group, Hand, Place
from drafting.model.shapes import block
from drafting.model.stock import timber

DIAPHRAGM = Role("Diaphragm", Kind.BRACE, "D")
TIE_ROD = Role("Tie rod", Kind.BOLT, "TR")

_UNDER_DECK = 5.0
"""The most that Ritter allows, which clears the deck brackets wherever they fall."""
_TENSION_ZONE = 0.1
"""The share of a girder's depth that no bolt passes through."""
_PAST_SHOE = 5.0
_LEAST_STEP = 8.0
"""Between the bolts of neighbouring bays, so that a washer and a wrench clear the other brace."""
_BOLT, _ROD = 0.75, 0.875
_TOP_BOLT, _BOTTOM_BOLT = 2.0, 2.5
_SHRINKAGE = 0.02
_DIAPHRAGM_GRADE, _DIAPHRAGM_WIDTH = Grade("SP", "47", glulam=True), 5.0


class Brace(NamedTuple):
    """Lines count from the first support and bays from the right edge, both from 1. X is that of the bolts."""

    line: int
    bay: int
    x: float


def _braces(geometry: Geometry, beams: Girders) -> Iterator[Brace]:
    """Square cross frames share their bolts. Other braces have their own, and zigzag unless the skew parts them."""
    step = beams.spacing * abs(geometry.skew_slope)
    in_line = beams.bracing == "cross-frame" and not step
    stagger = 0.0 if in_line or step >= _LEAST_STEP else round_up(step + _LEAST_STEP, 1.0)
    end = geometry.bearing_length + _PAST_SHOE + (step + stagger) / 2
    between = (geometry.supports[0] + geometry.span * bay / beams.braced_bays for bay in range(1, beams.braced_bays))
    for line, station in enumerate((end, *between, geometry.length - end), 1):
        for bay, (right, left) in enumerate(pairwise(beams.lines), 1):
            yield Brace(line, bay, station + (right + left) / 2 * geometry.skew_slope + stagger / 2 * (-1) ** bay)


def _room(beams: Girders, lowest_bolt: float) -> float:
    """How deep a brace may be, whose lowest bolt is so far above its foot."""
    return beams.depth - _UNDER_DECK - max(1.0, _TENSION_ZONE * beams.depth - lowest_bolt)


def _place_cross_frames(builder: Builder, beams: Girders, top: float) -> None:
    height = round_down(_room(beams, _BOTTOM_BOLT), 1.0)
    piece = cross_frame(beams.spacing - beams.width, height)
    bolts: dict[tuple[int, float], tuple[Place, Hand]] = {}
    for line, bay, x in _braces(builder.design.geometry, beams):
        place = Place.of(Group.BRACING, line=line, bay=bay)
        builder.add(piece, at(x + GAUGE, beams.lines[bay - 1] + beams.width / 2, top - height, turn=90), place)
        bolts.setdefault((bay - 1, x), (place, Hand.RIGHT))
        bolts.setdefault((bay, x), (place, Hand.LEFT))
    travel = max(0.5, round_up(_SHRINKAGE * (height - _TOP_BOLT - _BOTTOM_BOLT), 0.25))

    def slotted(part: Part) -> Hole:
        return Hole(_BOLT + SHOP_CLEARANCE, slot=travel if part.kind is Kind.BRACE else 0.0, slot_axis=UP)

    grip = beams.width + 2 * THICKNESS
    for (girder, x), (place, end) in bolts.items():
        for name, z, holes in (("top", top - _TOP_BOLT, None), ("bottom", top - height + _BOTTOM_BOLT, slotted)):
            through = Line((x, beams.lines[girder] - grip / 2, z), LEFT, grip)
            connections.bolt(builder, place.named(f"{end}-{name}-bolt"), through, _BOLT, HEX_BOLT, holes)
    builder.assumptions.append(
        f"The cross frames' angles, welds and bolts are assumed. Their slots span {_SHRINKAGE:.0%} of the distance "
        "between bolts, for shrinkage and swelling."
    )


def _place_diaphragms(builder: Builder, beams: Girders, top: float) -> None:
    ply = glulam_lamination(_DIAPHRAGM_GRADE.species)
    cover = ply * (2.5 if beams.depth >= 20 else 1.5)
    height = round_down(_room(beams, cover), ply)
    material = timber(_DIAPHRAGM_GRADE, builder.design.bridge.bridge.treatment)
    piece = replace(
        wood(DIAPHRAGM, material, block(beams.spacing - beams.width, _DIAPHRAGM_WIDTH, height)),
        notes=("Bore the holes from both ends, or rout them in the laminations before gluing.",),
    )
    for line, bay, x in _braces(builder.design.geometry, beams):
        place, y = Place.of(Group.BRACING, line=line, bay=bay), beams.lines[bay - 1]
        builder.add(piece, at(x + _DIAPHRAGM_WIDTH / 2, y + beams.width / 2, top - height, turn=90), place)
        for name, z in (("top", top - cover), ("bottom", top - height + cover)):
            through = Line((x, y - beams.width / 2, z), LEFT, beams.spacing + beams.width)
            connections.tie_rod(builder, place.named(f"{name}-rod"), through, TIE_ROD, _ROD)
    builder.assumptions.append(
        "The diaphragms' size and tie rods are assumed. The rods run inside each diaphragm, so that they also hold "
        "it up."
    )


def place_bracing(builder: Builder, beams: Girders) -> None:
    """A line of braces just inside each bearing, where it leaves the anchor bolts free, and one between the bays."""
    place = _place_diaphragms if beams.bracing == "diaphragm" else _place_cross_frames
    place(builder, beams, beams.depth - builder.design.depth - _UNDER_DECK)
