"""Exact maxima of one truck on a simple span, from critical positions. Distances run from the left support."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from designer.inputs.vehicles import Truck
from designer.tolerance import DUST, FINE_DUST
from designer.units import Inches, Pounds

_TIE = 1e-12
"""Two maxima within this share of each other are one."""
_SETTLED = 1e-11
"""The search for the lowest point ends when a round gains less than this share."""


@dataclass(frozen=True)
class Position:
    """A maximum, the section where it acts, and the (load, place) of each axle then on the span."""

    value: float
    section: Inches
    axles: tuple[tuple[Pounds, Inches], ...]


def _on_span(truck: Truck, first: Inches, span: Inches) -> tuple[tuple[Pounds, Inches], ...]:
    places = (first + offset for offset in truck.offsets)
    return tuple(
        (load, min(max(place, 0.0), span))
        for load, place in zip(truck.axles, places, strict=True)
        if -FINE_DUST <= place <= span + FINE_DUST
    )


def _worst(positions: Iterator[Position]) -> Position:
    """The first of the greatest, so that rounding cannot flip the choice between mirror positions."""
    worst = next(positions)
    for position in positions:
        if position.value > worst.value * (1 + _TIE):
            worst = position
    return worst


def _moment(truck: Truck, first: Inches, span: Inches, section: Inches) -> Position:
    axles = _on_span(truck, first, span)
    value = sum(load * min(place, section) * (span - max(place, section)) for load, place in axles) / span
    return Position(value, section, axles)


def max_moment(truck: Truck, span: Inches) -> Position:
    """The greatest moment anywhere.

    It is under an axle, with midspan halfway between that axle and the resultant of those on the span (Ritter,
    section 6.3). Each run of axles that can be on the span together is tried.
    """
    offsets = truck.offsets

    def candidates() -> Iterator[Position]:
        for start, end in pairwise(sorted({edge - offset for offset in offsets for edge in (0.0, span)})):
            run = [index for index, offset in enumerate(offsets) if 0 <= (start + end) / 2 + offset <= span]
            weight = sum(truck.axles[index] for index in run)
            lever = sum(truck.axles[index] * offsets[index] for index in run)
            for index in run:
                first = (span - lever / weight - offsets[index]) / 2
                if start - FINE_DUST <= first <= end + FINE_DUST:
                    yield _moment(truck, first, span, first + offsets[index])

    return _worst(candidates())


def moment_at(truck: Truck, span: Inches, section: Inches) -> Position:
    """The greatest moment at one section: an axle is on it, with the truck heading either way."""
    headings = (truck, truck.turned())
    return _worst(_moment(each, section - offset, span, section) for each in headings for offset in each.offsets)


def shear_at(truck: Truck, span: Inches, section: Inches) -> Position:
    """The greatest positive shear at one section: an axle is just right of it. At 0 this is the reaction."""

    def shear(heading: Truck, offset: Inches) -> Position:
        axles = _on_span(heading, section - offset, span)
        value = sum(load * ((span - place) if place >= section - FINE_DUST else -place) for load, place in axles) / span
        return Position(value, section, axles)

    return _worst(shear(each, offset) for each in (truck.turned(), truck) for offset in each.offsets)


def shear_beyond(truck: Truck, span: Inches, section: Inches) -> Position:
    """As `shear_at`, but with no relief from axles between the section and its support, which may run empty."""

    def shear(heading: Truck, offset: Inches) -> Position:
        axles = tuple(axle for axle in _on_span(heading, section - offset, span) if axle[1] >= section - FINE_DUST)
        return Position(sum(load * (span - place) for load, place in axles) / span, section, axles)

    return _worst(shear(each, offset) for each in (truck.turned(), truck) for offset in each.offsets)


def _influence(place: Inches, section: Inches, span: Inches) -> float:
    """EI times the deflection at a section under a unit load. The two distances can be swapped."""
    near, far = min(place, section), span - max(place, section)
    return near * far * (span * span - near * near - far * far) / (6 * span)


def _crests(loads: Sequence[tuple[Pounds, Inches, Inches]], span: Inches) -> list[tuple[float, Inches]]:
    """The crests, as (value, s), of the sum of load × influence(s + offset, fixed) over (load, offset, fixed).

    Between the values of s at which a moving point meets a support or its fixed point, the sum is a cubic.
    """
    breaks = sorted({edge - offset for _, offset, fixed in loads for edge in (0.0, fixed, span)})
    crests = []
    for start, end in pairwise(breaks):
        square = linear = constant = 0.0  # of the slope, in the distance past `start`
        for load, offset, fixed in loads:
            middle = (start + end) / 2 + offset
            if 0 < middle < span:
                sign, arm, place = (
                    (1, span - fixed, start + offset) if middle < fixed else (-1, fixed, start + offset - span)
                )
                weight = sign * load * arm
                square -= 3 * weight
                linear -= 6 * weight * place
                constant += weight * (span * span - arm * arm - 3 * place * place)
        discriminant = linear * linear - 4 * square * constant
        if discriminant > 0:
            root = math.sqrt(discriminant)
            # The root at which the slope falls, in the form that keeps its precision.
            step = 2 * constant / (root - linear) if linear <= 0 else -(linear + root) / (2 * square) if square else -1
            if -DUST <= step <= end - start + DUST:
                at = start + step
                on_span = ((load, at + offset, fixed) for load, offset, fixed in loads if 0 < at + offset < span)
                crests.append((sum(load * _influence(place, fixed, span) for load, place, fixed in on_span), at))
    return crests


def max_deflection(truck: Truck, span: Inches) -> Position:
    """The greatest deflection anywhere, times EI.

    From each position that is worst for midspan, the lowest section and the worst position for that section are
    solved in turn, each in closed form, until they agree.
    """

    def positions(section: Inches) -> list[tuple[float, Inches]]:
        return _crests([(load, offset, section) for load, offset in zip(truck.axles, truck.offsets, strict=True)], span)

    def settled(first: Inches) -> Position:
        best = Position(0.0, span / 2, ())
        for _ in range(50):
            axles = _on_span(truck, first, span)
            value, section = max(_crests([(load, 0.0, place) for load, place in axles], span))
            if value <= best.value * (1 + _SETTLED):
                break
            best = Position(value, section, axles)
            first = min((at for _, at in positions(section)), key=lambda at: abs(at - first))
        return best

    starts = positions(span / 2)
    # Midspan is never more than 3% short of the lowest point of a simple span, so a lower crest cannot win.
    floor = 0.97 * max(starts)[0]
    return _worst(settled(first) for value, first in starts if value >= floor)
