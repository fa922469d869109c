"""Where water leaves a paved deck: past the retainer strips, between the scupper blocks, and over the drip strips."""

from typing import NamedTuple

from designer.geometry import Geometry
from designer.units import Inches
from drafting.joinery.spacing import gaps
from drafting.model.builder import Builder
from drafting.model.frames import Box, Frame
from drafting.model.parts import FASTENERS, Kind, Part
from drafting.model.places import Hand

RETAINER_WIDTH = 3.5
_DRIP_STRIP_ROOM = 3.0
"""Left outside the wearing surface of a deck with no curb."""
_NARROWEST, _WATER = 3.0, 0.25


class Outlet(NamedTuple):
    """A stretch of a drip strip that has a clear way to it, in stations along the bridge."""

    start: Inches
    end: Inches
    strip: Part


def retainer_setback(geometry: Geometry) -> Inches:
    """From the edge of the deck to the back of the retainer strip."""
    return max(geometry.edge_width, _DRIP_STRIP_ROOM)


def paved_half_width(geometry: Geometry) -> Inches:
    return geometry.width / 2 - retainer_setback(geometry) - RETAINER_WIDTH


def outlets(builder: Builder, hand: Hand) -> list[Outlet]:
    geometry, sign = builder.design.geometry, 1 if hand is Hand.LEFT else -1
    right, left = sorted(sign * (geometry.width / 2 - inward) for inward in (0.0, retainer_setback(geometry)))
    found = []
    for strip in builder.of(Kind.FLASHING, side=hand):
        band = Box(strip.box.x0, right, 0.0, strip.box.x1, left, _WATER)
        taken = builder.obstacles(Frame(), band, lambda part: part.kind not in FASTENERS | {Kind.FLASHING})
        found += [
            Outlet(start, end, strip) for start, end in gaps(band.x0, band.x1, taken) if end - start >= _NARROWEST
        ]
    return found
