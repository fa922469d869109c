"""The order in which a bridge is put together. The rules on access and the assembly sheet both follow it."""

from enum import IntEnum


class Stage(IntEnum):
    GROUND = -1
    """Fitted to a piece on the ground, before that piece is lifted in."""
    PREPARE = 0
    """The supports and any existing beams are there."""
    BEAMS = 1
    """With their bearings or attachments."""
    BRACING = 2
    """With anything else that is fitted among the beams while they are open from above."""
    DECK = 3
    ATTACH = 4
    """The deck is bolted down."""
    EDGE = 5
    RAIL = 6
    """After the curb, whose bolts go in from above."""
    DRIP_STRIPS = 7
    SURFACE = 8
    FINISH = 9
