"""A stressing bar, and the plates and nuts that anchor it (FPL-GTR-84, details D and G)."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from designer.components.slab.member import Bars, Plate
from drafting.joinery.hardware import bought
from drafting.model.builder import Builder, Line
from drafting.model.frames import AHEAD, LEFT, RIGHT, along
from drafting.model.parts import Kind, Piece, Role
from drafting.model.pieces import plate
from drafting.model.places import Hand, Place
from drafting.model.shapes import hexagon, rod
from drafting.model.stock import BAR_STEEL

BAR = Role("Stressing bar", Kind.BAR, "B")
BAR_NUT = Role("Stressing bar nut", Kind.NUT, "N")
BEARING_PLATE = Role("Bearing plate", Kind.ANCHORAGE, "PL")
ANCHOR_PLATE = Role("Anchor plate", Kind.ANCHORAGE, "PL")

PAST_DEAD_END = 1.0
"""Of a bar, beyond the nut at the end that is not jacked."""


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
    return bar_nut(diameter).length + PAST_DEAD_END


def anchor(builder: Builder, place: Place, diameter: float, x: float, z: float, ends: tuple[BarEnd, BarEnd]) -> Line:
    """The plates and nuts at the right and left ends of a bar, and the line from nut to nut that is yet to be bored."""
    for hand, end, outward in zip((Hand.RIGHT, Hand.LEFT), ends, (RIGHT, LEFT), strict=True):
        y = end.y
        for role, size in end.plates.items():
            builder.add(
                _plate(role, size),
                along((x, y, z), AHEAD, outward),
                place.named(f"{hand}-{role.name.split()[0].lower()}-plate"),
            )
            y += outward[1] * size.thickness
        builder.add(bar_nut(diameter), along((x, y, z), outward), place.named(f"{hand}-nut"))
    right, left = ends
    return Line((x, right.y - right.stack, z), LEFT, left.y - right.y + right.stack + left.stack)
