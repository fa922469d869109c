"""Comparing computed numbers, whose last bits are floating-point dust. These are no tolerances of a shop or a code."""

import math

DUST = 1e-6
"""Of a length in inches: far more than rounding adds, and far less than anyone can measure."""
FINE_DUST = 1e-9
"""Of a ratio, a count or a direction."""


def exceeds(length: float, limit: float) -> bool:
    return length > limit + DUST


def falls_short(length: float, limit: float) -> bool:
    return length < limit - DUST


def at_most(length: float, limit: float) -> bool:
    return length <= limit + DUST


def at_least(length: float, limit: float) -> bool:
    return length >= limit - DUST


def coincide(one: float, other: float) -> bool:
    return abs(one - other) < DUST


def whole_up(count: float) -> int:
    """The next whole number: 3.0000000001 is 3."""
    return math.ceil(count - FINE_DUST)


def whole_down(count: float) -> int:
    """The last whole number: 2.9999999999 is 3."""
    return math.floor(count + FINE_DUST)
