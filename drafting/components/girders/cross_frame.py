"""A cross frame of welded angles: two uprights, two struts and a zigzag of diagonals.

Its x runs from girder to girder. The uprights' bolted legs point toward +y, and all else is welded to their backs.
"""

import math

from designer.units import inches, round_down
from drafting.model.frames import Point, along
from drafting.model.parts import Kind, Piece, Role
from drafting.model.shapes import Prism, from_plan, from_section
from drafting.model.stock import PLATE_STEEL

CROSS_FRAME = Role("Cross frame", Kind.BRACE, "CF")

LEG, THICKNESS = 3.0, 5 / 16
"""The thickness is Ritter's least (section 7.4)."""
GAUGE = 1.75
"""From the back of an upright to its bolts."""
_SETBACK = 0.5
"""Left for a weld, at the ends of struts and the corners of diagonals."""
_STEEPEST = 1.2
_LEAST_PANEL = 8.0


def _angle(corner: Point, first: int, second: int) -> list[Point]:
    """The section, with its legs running from a corner in the two given senses."""
    legs = ((0, 0), (LEG, 0), (LEG, THICKNESS), (THICKNESS, THICKNESS), (THICKNESS, LEG), (0, LEG))
    return [(corner[0] + first * u, corner[1] + second * v) for u, v in legs]


def _diagonal(width: float, rise: float) -> tuple[float, float]:
    """The length and slope of a square-cut angle whose corners just fit a panel."""
    slope = math.atan2(rise, width)
    for _ in range(20):
        run, climb = width - 2 * _SETBACK - LEG * math.sin(slope), rise - 2 * _SETBACK - LEG * math.cos(slope)
        slope = math.atan2(climb, run)
    return round_down(math.hypot(run, climb), 1 / 8), slope


def _diagonals(width: float, height: float) -> list[Prism]:
    opening = height - 2 * LEG
    if opening < _LEAST_PANEL:
        return []
    count = math.ceil(opening / width / _STEEPEST)
    length, slope = _diagonal(width, opening / count)
    bar = from_section(_angle((0.0, -LEG / 2), -1, 1), length, -length / 2)
    prisms = []
    for index in range(count):
        centre = (width / 2, 0.0, LEG + (index + 0.5) * opening / count)
        cos, sin = math.cos(slope), math.sin(slope) * (-1) ** index
        prisms.append(bar.placed(along(centre, (cos, 0.0, sin))))
    return prisms


def cross_frame(width: float, height: float) -> Piece:
    uprights = [from_plan(_angle((x, 0.0), sense, 1), height) for x, sense in ((0.0, 1), (width, -1))]
    strut = width - 2 * _SETBACK
    struts = [from_section(_angle((0.0, z), -1, sense), strut, _SETBACK) for z, sense in ((0.0, 1), (height, -1))]
    diagonals = _diagonals(width, height)
    angle = f"L{inches(LEG)}x{inches(LEG)}x{inches(THICKNESS)}"
    members = [f'2 uprights {inches(height)}" long', f'2 struts {inches(strut)}" long']
    if diagonals:
        noun = "diagonals" if len(diagonals) > 1 else "diagonal"
        members.append(f'{len(diagonals)} {noun} {inches(diagonals[0].length)}" long')
    notes = (
        f"All {angle}, cut square: {', '.join(members)}.",
        f'Lap the others on the backs of the uprights, {inches(_SETBACK)}" clear of the heels and of each other. '
        'Weld all around each lap, 1/4" fillet.',
        'Hold the overall width to +0, -1/16".',
    )
    shape = (*uprights, *struts, *diagonals)
    return Piece(CROSS_FRAME, PLATE_STEEL, f'Welded {angle}, {inches(height)}"', shape, upright=True, notes=notes)
