"""Camber from straight pieces, which are stressed on sleepers of rising height (Ritter, section 9.3)."""

import math

from designer.components.slab.member import Slab
from designer.units import FOOT, Inches, round_up

_SLEEPER_SPACING = 4 * FOOT
_CLOSEST_TO_BEARING = 1 * FOOT


def sleepers(span: Inches, camber: Inches) -> list[tuple[Inches, Inches]]:
    """The distance of each from the first bearing, and its height above the bearings: a parabola, with one on top."""
    each_way = math.floor((span / 2 - _CLOSEST_TO_BEARING) / _SLEEPER_SPACING)
    inner = (span / 2 + index * _SLEEPER_SPACING for index in range(-each_way, each_way + 1))
    return [(x, 4 * camber * x * (span - x) / span**2) for x in (0.0, *inner, span)]


def hole_misfit(slab: Slab, span: Inches) -> Inches:
    """To a sixteenth, the most that the cambered row of bars strays from a straight piece between its end holes."""
    pieces = {piece for line in slab.lines for piece in line.pieces}
    holes = ([bar.x for bar in slab.bar_lines if start < bar.x < end] for start, end in pieces)
    return round(16 * max(4 * slab.camber * (x - xs[0]) * (xs[-1] - x) / span**2 for xs in holes for x in xs)) / 16


def hole_for_camber(slab: Slab, span: Inches) -> Inches:
    """The least hole whose play lets the straight pieces follow the camber."""
    return round_up(slab.bars.diameter + hole_misfit(slab, span), 1 / 8)
