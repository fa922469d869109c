"""The stringer set's curb: rough timbers on scupper blocks, butt-spliced with steel plates (FPL-GTR-84, sheet 4)."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise, product
from typing import Literal

from designer.calculation import given
from designer.components.beams.beam_set import BeamSet
from designer.components.steel_beams.member import SteelBeams
from designer.geometry import Geometry
from designer.materials.library import Grade
from designer.materials.sizes import LONGEST_STOCK_LUMBER, actual_size
from designer.units import round_down, round_up
from drafting.components.edge.curb import BOLT, CURB, SCUPPER, barred_in_deck, is_dammed, splice_places
from drafting.components.edge.sides import Side
from drafting.components.steel_beams.build import FLANGE
from drafting.joinery import connections, hardware
from drafting.joinery.spacing import Spacing, Stretch, gaps, stations, widened
from drafting.model.builder import Builder, Hole, line_in
from drafting.model.errors import LayoutError
from drafting.model.frames import AHEAD, DOWN, LEFT, RIGHT, along
from drafting.model.parts import Kind, Part, Role
from drafting.model.pieces import plate, wood
from drafting.model.places import Group, Joint, Place
from drafting.model.shapes import block, merged
from drafting.model.stock import Material, timber

CURB_PLATE = Role("Curb attachment plate", Kind.PLATE, "PL")
SPLICE_PLATE = Role("Splice plate", Kind.PLATE, "PL")

CURB_DEPTH = actual_size(8, 8, "rough")[0]
USUAL_SCUPPER, _DEEP_SCUPPER = 6, 8
_WIDTHS, _EXTRA_WIDTHS = (8, 10, 12), (14, 16)
_SCUPPER_LENGTH = 24.0
_PLATE_LENGTH, _PLATE_WIDTH, _PLATE_THICKNESS = 12.0, 4.0, 0.375
_BOLTS = (-4.0, 4.0)
_SPLICE_LENGTH, _SPLICE_WIDTH = 34.0, 6.0
_SPLICE_BOLTS = (-14.0, -6.0, 6.0, 14.0)
_ROOM_FOR_A_SPLICE = 42.0
"""Between scupper centres, so that the plates clear the posts and their bolts clear the curb bolts."""
_IN_FROM_A_FACE, _WRENCH_ROOM = 2.0, 1.25
_LAG_BITE = 5.0
_ON_ONE_POST = "A piece of the rail is bolted to one post only. A longer rail.curb_length would carry it over two."

Hold = Literal["plate", "lag", "flange"]


@dataclass(frozen=True)
class Curb:
    """Distances are in from the deck edge."""

    nominal_width: int
    back: float
    face: float
    hold: Hold
    """Bolts to a plate under the deck or, where beams leave no room for it, lag screws or bolts into the beam."""
    bolt_line: float
    plate_line: float
    nominal_scupper: int
    """The depth of the scupper blocks."""

    @property
    def scupper_depth(self) -> float:
        return actual_size(self.nominal_scupper, 8, "rough")[0]

    @property
    def top(self) -> float:
        return self.scupper_depth + CURB_DEPTH


def edge_timber(builder: Builder) -> Material:
    """FPL-GTR-84, stringer notes 13 and 14."""
    return timber(Grade("SP", "No. 2", False), builder.design.bridge.bridge.treatment)


def beam_stretches(beams: BeamSet, geometry: Geometry) -> list[Stretch]:
    """What each line of beams takes up in any span, in from the deck edge."""
    reaches = (beams.width * (1.0 if beams.lapped and 0 < n < beams.count - 1 else 0.5) for n in range(beams.count))
    centres = (geometry.width / 2 + y for y in beams.lines)
    return [(centre - reach, centre + reach) for centre, reach in zip(centres, reaches, strict=True)]


def _bolt_room(beams: BeamSet, geometry: Geometry) -> Iterator[tuple[Hold, list[Stretch]]]:
    """Each way to hold the curb, best first, with the stretches in which its bolts may stand."""
    taken = beam_stretches(beams, geometry)
    free = [gap for gap in gaps(0.0, geometry.width, merged(taken)) if gap[1] - gap[0] >= _PLATE_WIDTH]
    yield "plate", [(start + _WRENCH_ROOM, end - _WRENCH_ROOM) for start, end in free]
    # A lapped stringer changes sides from span to span, so no one line of screws stays in it.
    straight = taken[:1] if beams.lapped else taken
    if isinstance(beams, SteelBeams):
        webs = ((start, (start + end) / 2, end) for start, end in straight)
        wings = (((start + 1, web - _WRENCH_ROOM), (web + _WRENCH_ROOM, end - 1)) for start, web, end in webs)
        yield "flange", [wing for pair in wings for wing in pair]
    else:
        yield "lag", [(start + 1.5, end - 1.5) for start, end in straight]


def choose_curb(builder: Builder, beams: BeamSet) -> Curb:
    """The narrowest curb, with its face on the roadway line, that can be held in the best way."""
    geometry = builder.design.geometry
    face, rooms = geometry.edge_width, list(_bolt_room(beams, geometry))
    scupper = _DEEP_SCUPPER if is_dammed(builder, actual_size(USUAL_SCUPPER, 8, "rough")[0]) else USUAL_SCUPPER
    for widths, (hold, stretches) in product((_WIDTHS, _EXTRA_WIDTHS), rooms):
        for nominal in widths:
            back = face - actual_size(8, nominal, "rough")[1]
            middle, found = (back + face) / 2, []
            for start, end in stretches if back >= 0 else ():
                low = back + round_up(max(start - back, _IN_FROM_A_FACE), 1 / 16)
                high = back + round_down(min(end, face - _IN_FROM_A_FACE) - back, 1 / 16)
                if low <= high:
                    y, spare = min(max(middle, low), high), _PLATE_WIDTH / 2 - _WRENCH_ROOM
                    plate_line = min(max(y, start + spare), end - spare)
                    found.append(Curb(nominal, back, face, hold, y, plate_line, nominal_scupper=scupper))
            if found:
                return min(found, key=lambda curb: abs(curb.bolt_line - middle))
    taken = beams.width * (2 if beams.lapped else 1)
    raise LayoutError(
        "Room between the beams for the bolts of the curb",
        needed=given("b", taken + max(_PLATE_WIDTH, beams.spacing - taken + 1), "in", "Spacing that leaves more room"),
        available=given("S", beams.spacing, "in", "Beam spacing"),
        remedy='Space the beams wider, give only one of bridge.width and bridge.roadway, or use bridge.edge = "none".',
    )


def barred_below(builder: Builder, sides: Sequence[Side], band: Stretch, margin: float) -> list[Stretch]:
    """Where nothing may hang in a band under the deck, for the bracing, connectors and bearings already there."""
    # On existing beams nothing hangs as low as the supports.
    clears_supports = builder.design.bridge.bridge.system == "deck-replacement"

    def is_in_the_way(part: Part) -> bool:
        return part.group in (Group.BRACING, Group.CONNECTORS, Group.BEARINGS, Group.ATTACHMENT) or (
            part.group is Group.SUPPORT and not clears_supports
        )

    levels = (-builder.design.depth - 1, -sides[0].deck_thickness)
    return widened([each for side in sides for each in side.obstacles(builder, band, levels, is_in_the_way)], margin)


def scupper_places(
    builder: Builder, sides: Sequence[Side], curb: Curb, barred: Sequence[Stretch], most: float
) -> list[float]:
    """Centres at most so far apart, with their plates clear of all else on some sides; empty if there are none."""
    middle = curb.plate_line if curb.hold == "plate" else curb.bolt_line
    band = (middle - _PLATE_WIDTH / 2, middle + _PLATE_WIDTH / 2)
    barred = [*barred, *barred_below(builder, sides, band, _PLATE_LENGTH / 2 + 0.5)]
    for tight in (False, True):
        in_deck = [each for side in sides for each in barred_in_deck(builder, side, curb.bolt_line, _BOLTS, tight)]
        for least in (_ROOM_FOR_A_SPLICE, _SCUPPER_LENGTH + 2):
            rules = Spacing(least, most, end=18.0, least_end=_SCUPPER_LENGTH / 2, most_end=30.0)
            if row := stations(sides[0].length, [*barred, *in_deck], rules):
                return row
    return []


def splices_between(builder: Builder, side: Side, centres: Sequence[float]) -> list[float]:
    choices = [(first + last) / 2 for first, last in pairwise(centres) if last - first >= _ROOM_FOR_A_SPLICE - 1e-6]
    bridge = builder.design.bridge
    if bridge.bridge.edge == "rail":
        is_given = "curb_length" in bridge.rail.model_fields_set
        for stock in (bridge.rail.curb_length, *([] if is_given else [LONGEST_STOCK_LUMBER])):
            with suppress(LayoutError):
                return splice_places(side.length, choices, 0.0, stock, centres)
        if _ON_ONE_POST not in builder.warnings:
            builder.warnings.append(_ON_ONE_POST)
    return splice_places(side.length, choices, 0.0, bridge.rail.curb_length)


def place_spliced(
    builder: Builder, side: Side, role: Role, width: int, face: float, top: float, splices: Sequence[float]
) -> None:
    """A run of rough timbers 8 in deep and of a nominal width, butted between pairs of plates."""
    nominal, name = (min(width, 8), max(width, 8)), role.name.lower()
    back = face - actual_size(8, width, "rough")[1]
    for number, (start, end) in enumerate(pairwise([0.0, *splices, side.length]), 1):
        piece = wood(role, edge_timber(builder), block(end - start, face - back, CURB_DEPTH), nominal)
        builder.add(piece, side.at(start, back, top - CURB_DEPTH), side.place.named(f"{name}-{number}"))
    level, piece = top - CURB_DEPTH / 2, plate(SPLICE_PLATE, _SPLICE_LENGTH, _SPLICE_WIDTH, _PLATE_THICKNESS)
    for number, splice in enumerate(splices, 1):
        place = side.place.named(
            f"{name}-splice-{number}", joint=Joint.CURB_SPLICE if role is CURB else Joint.RAIL_SPLICE, number=number
        )
        for where, y, outward in (("inner", face, LEFT), ("outer", back, RIGHT)):
            builder.add(
                piece, side.frame.place(along((splice, y, level), AHEAD, outward)), place.named(f"{where}-plate")
            )
        for index, x in enumerate(_SPLICE_BOLTS, 1):
            head = (splice + x, face + _PLATE_THICKNESS, level)
            line = line_in(side.frame, head, RIGHT, face - back + 2 * _PLATE_THICKNESS)
            connections.bolt(builder, place.named(f"bolt-{index}"), line, BOLT)


def lag_hole(part: Part) -> Hole:
    if part.kind is Kind.BEAM:
        return Hole(BOLT - 1 / 8, field=True, driven=BOLT)
    return connections.clearance(BOLT)(part)


def _hold_down(builder: Builder, side: Side, curb: Curb, place: Place, x: float) -> None:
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


def place_curb(builder: Builder, side: Side, curb: Curb, centres: Sequence[float], splices: Sequence[float]) -> None:
    place_spliced(builder, side, CURB, curb.nominal_width, curb.face, curb.top, splices)
    shape = block(_SCUPPER_LENGTH, curb.face - curb.back, curb.scupper_depth)
    scupper = wood(SCUPPER, edge_timber(builder), shape, (curb.nominal_scupper, curb.nominal_width))
    below = plate(CURB_PLATE, _PLATE_LENGTH, _PLATE_WIDTH, _PLATE_THICKNESS)
    for number, centre in enumerate(centres, 1):
        place = side.place.named(f"scupper-{number}", joint=Joint.SCUPPER, number=number)
        builder.add(scupper, side.at(centre - _SCUPPER_LENGTH / 2, curb.back, 0.0), place)
        if curb.hold == "plate":
            frame = side.at(centre, curb.plate_line, -side.deck_thickness - _PLATE_THICKNESS)
            builder.add(below, frame, place.named("plate"))
        for index, x in enumerate(_BOLTS, 1):
            _hold_down(builder, side, curb, place.named(f"bolt-{index}"), centre + x)
