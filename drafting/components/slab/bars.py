"""The bars of a slab: full width, from an edge to a step, or coupled from panel to panel."""

from functools import lru_cache

from designer.components.slab.member import Bars, Slab
from designer.units import FOOT, Inches, round_up
from drafting.components.slab.anchorage import (
    ANCHOR_PLATE,
    BEARING_PLATE,
    BarEnd,
    anchor,
    bar_piece,
    dead_end,
    steel_hole,
)
from drafting.components.slab.panels import place_coupled_bar, supply_shipping_anchorages
from drafting.joinery.hardware import bought
from drafting.model.builder import Builder, Hole
from drafting.model.frames import LEFT, RIGHT, Vec, along
from drafting.model.parts import Kind, Part, Piece, Role, Supply
from drafting.model.places import Group, Place
from drafting.model.shapes import rod
from drafting.model.stock import NEOPRENE, PVC

SLEEVE = Role("PVC sleeve", Kind.SLEEVE, "SL")
O_RING = Role("Sleeve O-ring", Kind.RING, "OR")
JACKING_LENGTH = 4 * FOOT
"""What a bar is longer than the deck is wide (FPL-GTR-84, Table 3, note 6)."""
_SLEEVE_PLAY = 3 / 16
"""Between a sleeve and its bar, and between it and its hole."""


@lru_cache(maxsize=512)
def _sleeve(bars: Bars, length: float) -> Piece:
    inside, outside = bars.diameter + _SLEEVE_PLAY, bars.hole - _SLEEVE_PLAY
    return bought(
        SLEEVE,
        PVC,
        steel_hole(bars.diameter),
        (rod(outside, length, bore=inside),),
        length,
    )


def _place_whole_bar(
    builder: Builder,
    place: Place,
    bars: Bars,
    x: float,
    z: float,
    ends: tuple[BarEnd, BarEnd],
    jacked_left: bool,
) -> Part:
    """A bar between its right and left ends. It stops an inch past one nut, and has its jacking length at the other."""
    line, in_steel = anchor(builder, place, bars.diameter, x, z, ends), Hole(steel_hole(bars.diameter))
    grip = builder.drill(line, lambda part: Hole(bars.hole) if part.material.is_wood else in_steel, bars.diameter / 2)
    wood = [crossing for crossing in grip if crossing.part.material.is_wood]
    width = wood[-1].leaves - wood[0].enters
    if bars.sleeved:
        builder.add(_sleeve(bars, round(width, 6)), along(line.point(wood[0].enters), LEFT), place.named("sleeve"))
        builder.supply(Supply(O_RING, NEOPRENE, "To suit the sleeve", count=1, weight_each=0.01))
    past = dead_end(bars.diameter)
    frame = along(line.point(-past), LEFT) if jacked_left else along(line.point(line.reach + past), RIGHT)
    return builder.add(bar_piece(bars, round_up(width + JACKING_LENGTH, FOOT / 2)), frame, place)


def _end(slab: Slab, face: Inches, outward: Vec, at_edge: bool) -> BarEnd:
    if not at_edge:
        assert slab.step_plates, "a deck with corner bars has plates for them"
        bearing_plate, anchor_plate = slab.step_plates
        return BarEnd(face, {BEARING_PLATE: bearing_plate, ANCHOR_PLATE: anchor_plate})
    plates = {BEARING_PLATE: slab.bearing_plate}
    if slab.anchor_plate:
        plates[ANCHOR_PLATE] = slab.anchor_plate
    web = slab.channel.web_thickness if slab.channel else 0.0
    return BarEnd(face + outward[1] * web, plates)


def place_bars(builder: Builder, slab: Slab) -> None:
    """Every bar is jacked at an edge of the deck, so that none needs to be reached behind a backwall."""
    z = -slab.laminations.depth / 2
    for number, bar in enumerate(slab.bar_lines, 1):
        place = Place.of(Group.STRESSING, bar=number)
        right, left = slab.faces(bar.first, bar.last)
        reaches_left = slab.reaches_left_edge(bar)
        ends = _end(slab, right, RIGHT, at_edge=bar.first == 0), _end(slab, left, LEFT, at_edge=reaches_left)
        if slab.has_couplers:
            place_coupled_bar(builder, place, slab, bar.x, ends)
        else:
            _place_whole_bar(builder, place, slab.bars, bar.x, z, ends, jacked_left=reaches_left)
    if slab.has_couplers:
        supply_shipping_anchorages(builder, slab)
