"""Bolts that hold a longitudinal deck down to its supports (FPL-GTR-84, detail C)."""

import math

from drafting.components.surface.outlets import RETAINER_WIDTH
from drafting.joinery import connections, hardware
from drafting.joinery.spacing import centred, nearest_clear, widened
from drafting.model.builder import Builder, Line
from drafting.model.frames import DOWN, Box, Frame
from drafting.model.parts import Kind
from drafting.model.places import Group, Place

_BOLT = 0.75
MOST_BOLT_SPACING = 48.0
_EMBEDMENT = 8.0
_CLEAR_OF_BARS = 1.5
_CLEAR_OF_RETAINER = 6.0
_FARTHEST_MOVE = 24.0
"""How far along the bridge a bolt looks for steel to miss."""
_HAIR = 0.01


def _lamination_centre(builder: Builder, x: float, y: float, thickness: float) -> float:
    nearby = builder.within(Box(x - 0.1, y - 0.1, -thickness, x + 0.1, y + 0.1, 0.0))
    return min(
        (part.box.centre[1] for part in nearby if part.kind is Kind.DECK),
        key=lambda centre: (abs(centre - y), abs(centre)),
    )


def attach_deck(builder: Builder, thickness: float) -> None:
    """A row of bolts at most 4 ft apart on each bearing, each down the middle of a lamination and clear of the bars."""
    geometry, supports = builder.design.geometry, builder.design.bridge.supports
    slope, reach = geometry.skew_slope, geometry.roadway / 2 - RETAINER_WIDTH - _CLEAR_OF_RETAINER
    widest = max(part.box.size[1] for part in builder.of(Kind.DECK))
    spaced = centred(2 * reach, (MOST_BOLT_SPACING - widest) / math.hypot(1, slope), 0.0, step=widest)
    # A hair off each joint, so that every bolt falls into the lamination on the same side of it.
    places = [place - reach + _HAIR for place in spaced]
    for number, centre in enumerate(geometry.supports, 1):
        for index, wanted in enumerate(places, 1):
            y = _lamination_centre(builder, centre + wanted * slope, wanted, thickness)
            x, place = centre + y * slope, Place.of(Group.ATTACHMENT, support=number).named(f"bolt-{index}")
            band = Box(x - _FARTHEST_MOVE, y - 1, -thickness, x + _FARTHEST_MOVE, y + 1, 0.0)
            x = nearest_clear(
                x, widened(builder.obstacles(Frame(), band, lambda part: part.kind is not Kind.DECK), _CLEAR_OF_BARS)
            )
            if supports.type == "timber":
                connections.bolt(builder, place, Line((x, y, 0.0), DOWN, thickness + supports.depth), _BOLT)
            else:
                length = math.floor(thickness + min(_EMBEDMENT + 1, supports.depth - 1))
                piece = hardware.headed(hardware.DOME_BOLT, _BOLT, length)
                connections.embedded(builder, place, (x, y, 0.0), DOWN, piece, connections.clearance(_BOLT))
