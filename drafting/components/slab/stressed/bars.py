"""A stressing bar with its plates, nuts and sleeve (FPL-GTR-84, details D and G)."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from designer.components.slab.stressed.deck import Bars, Plate
from designer.units import FOOT, round_up
from drafting.joinery.hardware import bought
from drafting.model.builder import Builder, Hole, Line
from drafting.model.frames import AHEAD, LEFT, RIGHT, along
from drafting.model.parts import Kind, Part, Piece, Role, Supply
from drafting.model.pieces import plate
from drafting.model.places import Place
from drafting.model.shapes import hexagon, rod
from drafting.model.stock import BAR_STEEL, NEOPRENE, PVC

BAR = Role("Stressing bar", Kind.BAR, "B")
BAR_NUT = Role("Stressing bar nut", Kind.NUT, "N")
BEARING_PLATE = Role("Bearing plate", Kind.ANCHORAGE, "PL")
ANCHOR_PLATE = Role("Anchor plate", Kind.ANCHORAGE, "PL")
SLEEVE = Role("PVC sleeve", Kind.SLEEVE, "SL")
O_RING = Role("Sleeve O-ring", Kind.RING, "OR")

JACKING_LENGTH = 4 * FOOT
"""What a bar is longer than the deck is wide (FPL-GTR-84, Table 3, note 6)."""
_PAST_DEAD_END = 1.0


@lru_cache(maxsize=512)
def bar_piece(bars: Bars, length: float) -> Piece:
    piece = bought(BAR, BAR_STEEL, bars.diameter, (rod(bars.diameter, length),), length)
    return replace(piece, properties=(*piece.properties, ("BarArea", bars.area), ("BarForce", bars.force)))


@lru_cache(maxsize=512)
def bar_nut(diameter: float) -> Piece:
    return bought(BAR_NUT, BAR_STEEL, diameter, (hexagon(1.75 * diameter, 2.5 * diameter, bore=diameter),))


@lru_cache(maxsize=512)
def _plate(role: Role, size: Plate) -> Piece:
    return plate(role, size.length, size.width, size.thickness)


@lru_cache(maxsize=512)
def _sleeve(bars: Bars, length: float) -> Piece:
    inside, outside = bars.diameter + 3 / 16, bars.hole - 3 / 16
    return bought(
        SLEEVE,
        PVC,
        bars.diameter + (1 / 8 if bars.diameter < 1 else 1 / 4),
        (rod(outside, length, bore=inside),),
        length,
    )


@dataclass(frozen=True)
class BarEnd:
    """The plates at one end of a bar, in order from the face at `y` that they are stacked on."""

    y: float
    plates: Mapping[Role, Plate]

    @property
    def stack(self) -> float:
        return sum(size.thickness for size in self.plates.values())


def steel_hole(diameter: float) -> float:
    return diameter + (1 / 8 if diameter < 1 else 1 / 4)


def dead_end(diameter: float) -> float:
    """How far a bar runs past its plates at the end that is not jacked."""
    return bar_nut(diameter).length + _PAST_DEAD_END


def anchor(builder: Builder, place: Place, diameter: float, x: float, z: float, ends: tuple[BarEnd, BarEnd]) -> Line:
    """The plates and nuts at the right and left ends of a bar, and the line from nut to nut that is yet to be bored."""
    for name, end, outward in zip(("right", "left"), ends, (RIGHT, LEFT), strict=True):
        y = end.y
        for role, size in end.plates.items():
            builder.add(
                _plate(role, size),
                along((x, y, z), AHEAD, outward),
                place.named(f"{name}-{role.name.split()[0].lower()}-plate"),
            )
            y += outward[1] * size.thickness
        builder.add(bar_nut(diameter), along((x, y, z), outward), place.named(f"{name}-nut"))
    right, left = ends
    return Line((x, right.y - right.stack, z), LEFT, left.y - right.y + right.stack + left.stack)


def place_bar(
    builder: Builder,
    place: Place,
    bars: Bars,
    x: float,
    z: float,
    ends: tuple[BarEnd, BarEnd],
    jacked_left: bool = True,
) -> Part:
    """A bar between its right and left ends. It stops an inch past one nut, and has its jacking length at the other."""
    line, in_steel = anchor(builder, place, bars.diameter, x, z, ends), Hole(steel_hole(bars.diameter))
    grip = builder.drill(line, lambda part: Hole(bars.hole) if part.material.is_wood else in_steel, bars.diameter / 2)
    wood = [crossing for crossing in grip if crossing.part.material.is_wood]
    width = wood[-1].leaves - wood[0].enters
    if bars.sleeved:
        builder.add(_sleeve(bars, round(width, 6)), along(line.point(wood[0].enters), LEFT), place.named("sleeve"))
        builder.supply(Supply(O_RING, NEOPRENE, "To suit the sleeve", 1, 0.01))
    past = dead_end(bars.diameter)
    frame = along(line.point(-past), LEFT) if jacked_left else along(line.point(line.reach + past), RIGHT)
    return builder.add(bar_piece(bars, round_up(width + JACKING_LENGTH, FOOT / 2)), frame, place)
