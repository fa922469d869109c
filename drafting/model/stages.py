"""The order in which a bridge is put together. The rules on access and the assembly sheet both follow it."""

from enum import IntEnum


class Stage(IntEnum):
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
    DRIP_STRIPS = 6
    SURFACE = 7
    FINISH = 8
