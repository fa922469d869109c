"""The stringer set's curb, and what holds it down among the beams (FPL-GTR-84, sheet 4)."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Literal

from designer.calculation import given
from designer.components.beams.beam_set import BeamSet
from designer.components.steel_beams.member import SteelBeams
from designer.geometry import Geometry
from designer.units import round_down, round_up
from drafting.components.beams.steel import FLANGE
from drafting.components.edge.beam_braced.runs import TIMBER_DEPTH, rough, rough_timber
from drafting.components.edge.curb import BOLT, USUAL_SCUPPER, Curb, draining_scupper
from drafting.components.edge.sides import Side
from drafting.joinery import connections, hardware
from drafting.joinery.spacing import Stretch, gaps
from drafting.model.builder import Builder, Hole, line_in
from drafting.model.errors import LayoutError
from drafting.model.frames import DOWN, along
from drafting.model.parts import Kind, Part, Role
from drafting.model.pieces import plate
from drafting.model.places import Place
from drafting.model.shapes import merged

CURB_PLATE = Role("Curb attachment plate", Kind.PLATE, "PL")

PLATE_LENGTH, PLATE_WIDTH, _PLATE_THICKNESS = 12.0, 4.0, 0.375
"""FPL-GTR-84's size. The dimensions below are assumed."""
_WIDTHS, _EXTRA_WIDTHS = (8, 10, 12), (14, 16)
SCUPPER_LENGTH = 24.0
BOLT_STATIONS = (-4.0, 4.0)
"""From the middle of a scupper block."""
_IN_FROM_A_FACE, _WRENCH_ROOM = 2.0, 1.25
_IN_FROM_A_FLANGE_TIP, _IN_FROM_A_STRINGER_FACE = 1.0, 1.5
_LAG_BITE = 5.0

Hold = Literal["plate", "lag", "flange"]


@dataclass(frozen=True, kw_only=True)
class ButtedCurb(Curb):
    """Distances are in from the deck edge."""

    face: float
    hold: Hold
    """Bolts to a plate under the deck or, where beams leave no room for it, lag screws or bolts into the beam."""
    bolt_line: float
    plate_line: float


def beam_stretches(beams: BeamSet, geometry: Geometry) -> list[Stretch]:
    """What each line of beams takes up in any span, in from the deck edge."""
    reaches = (beams.width * (1.0 if beams.lapped and 0 < n < beams.count - 1 else 0.5) for n in range(beams.count))
    centres = (geometry.width / 2 + y for y in beams.lines)
    return [(centre - reach, centre + reach) for centre, reach in zip(centres, reaches, strict=True)]


def _bolt_room(beams: BeamSet, geometry: Geometry) -> Iterator[tuple[Hold, list[Stretch]]]:
    """Each way to hold the curb, best first, with the stretches in which its bolts may stand."""
    taken = beam_stretches(beams, geometry)
    free = [gap for gap in gaps(0.0, geometry.width, merged(taken)) if gap[1] - gap[0] >= PLATE_WIDTH]
    yield "plate", [(start + _WRENCH_ROOM, end - _WRENCH_ROOM) for start, end in free]
    # A lapped stringer changes sides from span to span, so no one line of screws stays in it.
    straight = taken[:1] if beams.lapped else taken
    if isinstance(beams, SteelBeams):
        wings = []
        for start, end in straight:
            web = (start + end) / 2
            wings.append((start + _IN_FROM_A_FLANGE_TIP, web - _WRENCH_ROOM))
            wings.append((web + _WRENCH_ROOM, end - _IN_FROM_A_FLANGE_TIP))
        yield "flange", wings
    else:
        yield "lag", [(start + _IN_FROM_A_STRINGER_FACE, end - _IN_FROM_A_STRINGER_FACE) for start, end in straight]


def _held_in(builder: Builder, nominal_width: int, hold: Hold, room: Stretch) -> ButtedCurb | None:
    """A curb with its bolts as near its middle as one stretch allows, if it fits the edge and lies over the stretch."""
    face, (start, end) = builder.design.geometry.edge_width, room
    back = face - rough(nominal_width)
    low = back + round_up(max(start - back, _IN_FROM_A_FACE), 1 / 16)
    high = back + round_down(min(end, face - _IN_FROM_A_FACE) - back, 1 / 16)
    if back < 0 or low > high:
        return None
    bolt_line, spare = min(max((back + face) / 2, low), high), PLATE_WIDTH / 2 - _WRENCH_ROOM
    scupper = draining_scupper(builder, usual_depth=rough(USUAL_SCUPPER))
    return ButtedCurb(
        material=rough_timber(builder),
        nominal_width=nominal_width,
        width=face - back,
        depth=TIMBER_DEPTH,
        back=back,
        face=face,
        nominal_scupper_depth=scupper,
        scupper_depth=rough(scupper),
        scupper_length=SCUPPER_LENGTH,
        hold=hold,
        bolt_line=bolt_line,
        plate_line=min(max(bolt_line, start + spare), end - spare),
    )


def choose_curb(builder: Builder, beams: BeamSet) -> ButtedCurb:
    """The narrowest curb, with its face on the roadway line, that can be held in the best way."""
    rooms = list(_bolt_room(beams, builder.design.geometry))
    for widths, (hold, stretches) in product((_WIDTHS, _EXTRA_WIDTHS), rooms):
        for nominal in widths:
            if found := [curb for room in stretches if (curb := _held_in(builder, nominal, hold, room))]:
                return min(found, key=lambda curb: abs(curb.bolt_line - (curb.back + curb.face) / 2))
    taken = beams.width * (2 if beams.lapped else 1)
    raise LayoutError(
        "Room between the beams for the bolts of the curb",
        needed=given("b", taken + max(PLATE_WIDTH, beams.spacing - taken + 1), "in", "Spacing that leaves more room"),
        available=given("S", beams.spacing, "in", "Beam spacing"),
        remedy='Space the beams wider, give only one of bridge.width and bridge.roadway, or use bridge.edge = "none".',
    )


def lag_hole(part: Part) -> Hole:
    if part.kind is Kind.BEAM:
        return Hole(BOLT - 1 / 8, field=True, driven=BOLT)
    return connections.clearance(BOLT)(part)


def _hold_down(builder: Builder, side: Side, curb: ButtedCurb, place: Place, x: float) -> None:
    grip = curb.top + side.deck_thickness
    if curb.hold == "lag":
        washer, top = hardware.iron_washer(BOLT), side.frame.point((x, curb.bolt_line, curb.top))
        head = (top[0], top[1], top[2] + washer.length)
        builder.add(washer, along(head, DOWN), place.named("washer"))
        screw = hardware.headed(hardware.LAG_SCREW, BOLT, round_down(washer.length + grip + _LAG_BITE, 1.0))
        connections.embedded(builder, place, head, DOWN, screw, lag_hole)
    else:
        grip += FLANGE if curb.hold == "flange" else _PLATE_THICKNESS
        connections.bolt(builder, place, line_in(side.frame, (x, curb.bolt_line, curb.top), DOWN, grip), BOLT)


def bolt_scupper(builder: Builder, side: Side, curb: ButtedCurb, place: Place, centre: float) -> None:
    if curb.hold == "plate":
        frame = side.at(centre, curb.plate_line, -side.deck_thickness - _PLATE_THICKNESS)
        builder.add(plate(CURB_PLATE, PLATE_LENGTH, PLATE_WIDTH, _PLATE_THICKNESS), frame, place.named("plate"))
    for index, x in enumerate(BOLT_STATIONS, 1):
        _hold_down(builder, side, curb, place.named(f"bolt-{index}"), centre + x)
