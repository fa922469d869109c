"""Water has a way off a paved deck: down a crown, past the retainer strips, and over a membrane onto a drip strip."""

from collections.abc import Iterator
from itertools import pairwise

from designer.tolerance import falls_short
from designer.units import FOOT, feet_inches
from drafting.model.builder import Builder, Line, stretches_through
from drafting.model.frames import UP, Box, Frame, box_around
from drafting.model.parts import HARDWARE, Kind, Part
from drafting.model.stock import Family
from drafting.rules.breach import Breach

LONGEST_DAM = 16 * FOOT
"""Assumed: the furthest that water may have to run along the edge between two outlets, or an outlet and an end."""
_LAP = (0.5, 2.5)
"""Assumed: in from the edge of the deck, the membrane lies on the drip strip at least from here to there."""
_WATER = (0.25, 0.75)
_NO_DAM = HARDWARE | {Kind.MEMBRANE, Kind.FLASHING}
_HAIR = 1 / 64


def _top(part: Part, x: float, y: float) -> float | None:
    return max((leaves for _, leaves in stretches_through(part, Line((x, y, 0.0), UP, 1.0))), default=None)


def _crown(builder: Builder, asphalt: Part) -> Iterator[Breach]:
    """A file that asks for level asphalt is warned of that where it is laid."""
    geometry, edge = builder.design.geometry, asphalt.box.y1 - _HAIR
    right, middle, left = (_top(asphalt, geometry.length / 2 + y * geometry.skew_slope, y) for y in (-edge, 0.0, edge))
    if falls_short((middle or 0.0) - max(right or 0.0, left or 0.0), builder.design.bridge.surface.fall - _HAIR):
        yield Breach("The surface has no crown", asphalt)


def _is_lapped(builder: Builder, x: float, y: float) -> bool:
    near = builder.within(box_around(((x, y, 0.0), (x, y, _WATER[0]))).grown(_HAIR, _HAIR, 0.0))
    tops = {part.kind: top for part in near if (top := _top(part, x, y)) is not None}
    return Kind.FLASHING in tops and tops.get(Kind.MEMBRANE, 0.0) > tops[Kind.FLASHING]


def _outlets(builder: Builder, asphalt: Part, sign: int) -> Iterator[Breach]:
    geometry = builder.design.geometry
    half = geometry.width / 2
    right, left = sorted((sign * (asphalt.box.y1 + _HAIR), sign * half))
    band = Box(-half, right, _WATER[0], geometry.length + half, left, _WATER[1])
    dams = builder.obstacles(Frame(), band, lambda part: part.kind not in _NO_DAM and part is not asphalt)
    gaps = [(one[1] + other[0]) / 2 for one, other in pairwise(dams)]
    drains = [x for x in gaps if all(_is_lapped(builder, x, sign * (half - inward)) for inward in _LAP)]
    if gaps and not drains:
        yield Breach("The membrane does not lap a drip strip", asphalt)
    elif dams:
        longest = max(last - first for first, last in pairwise((dams[0][0], *drains, dams[-1][1])))
        if longest > LONGEST_DAM:
            yield Breach("Water has no way off the deck", asphalt, f"for {feet_inches(longest)} along one edge")


def drainage_breaches(builder: Builder) -> Iterator[Breach]:
    for part in builder.of(Kind.SURFACING):
        if part.material.family is Family.ASPHALT:
            yield from _crown(builder, part)
            for sign in (-1, 1):
                yield from _outlets(builder, part, sign)
