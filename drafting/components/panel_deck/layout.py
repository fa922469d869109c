"""Where the panels lie: square to the beams, with odd ones at the ends, and cut to a skew."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

from designer.components.panel_deck.member import PanelDeck
from designer.components.panel_deck.sizing import USUAL_PANEL
from designer.geometry import Geometry
from designer.tolerance import DUST, at_least, exceeds, falls_short, whole_up
from drafting.model.frames import Point
from drafting.model.shapes import sides

_PRACTICAL_WIDTH = 30.0
"""The narrowest panel in common use (Ritter, section 7.5)."""
_BETWEEN_DOWELS = 3.0
_TRIM = 4.0
"""The most that a corner panel of a skewed deck is narrowed by."""


@dataclass(frozen=True)
class Panel:
    """A strip across the bridge between two stations, less what the skewed ends of the deck cut off."""

    start: float
    end: float
    geometry: Geometry

    def covers(self, y: float) -> tuple[float, float]:
        """Where it starts and ends on a line along the bridge; the two cross over where it is cut away."""
        shift = y * self.geometry.skew_slope
        return max(self.start, shift), min(self.end, self.geometry.length + shift)

    @property
    def outline(self) -> list[Point]:
        half, slope = self.geometry.width / 2, self.geometry.skew_slope
        strip = [(self.start, -half), (self.end, -half), (self.end, half), (self.start, half)]
        return _clipped(_clipped(strip, slope, 0.0, 1), slope, self.geometry.length, -1)


def _clipped(outline: list[Point], slope: float, station: float, sense: int) -> list[Point]:
    """What lies ahead of a skew line, or behind it."""
    kept = []
    for (xa, ya), (xb, yb) in sides(outline):
        a, b = sense * (xa - ya * slope - station), sense * (xb - yb * slope - station)
        if a > -DUST:
            kept.append((xa, ya))
        if falls_short(min(a, b), 0.0) and exceeds(max(a, b), 0.0):
            kept.append((xa + (xb - xa) * a / (a - b), ya + (yb - ya) * a / (a - b)))
    return kept


def _widths(length: float, deck: PanelDeck) -> list[float]:
    """Standard panels, between as few equal odd ones as are wide enough."""
    standard = deck.piece_width
    count = whole_up(length / standard)
    short = count * standard - length
    needed = max(deck.least_panel_width, deck.dowels.length + _BETWEEN_DOWELS if deck.dowels else 0.0)
    for least in (max(needed, _PRACTICAL_WIDTH), needed):
        for odd in (*range(2, count, 2), count):
            if at_least(width := standard - short / odd, least):
                return [width] * (odd // 2) + [standard] * (count - odd) + [width] * (odd - odd // 2)
    # Narrower ones would not pass the checks or hold their dowels, so there is one panel less, and some are wider.
    count = max(1, count - 1)
    spare = length - count * standard
    odd = next((odd for odd in range(2, count, 2) if standard + spare / odd <= USUAL_PANEL), count)
    width = standard + spare / odd
    return [width] * (odd // 2) + [standard] * (count - odd) + [width] * (odd - odd // 2)


def lay_out(geometry: Geometry, deck: PanelDeck) -> list[Panel]:
    """On a skew the corner panels stay wide, to reach as many beams as they can, and the odd ones come next."""
    overrun = geometry.width / 2 * abs(geometry.skew_slope)
    length = geometry.length + 2 * overrun
    shifted = overrun and length > 5 * deck.piece_width and -length % deck.piece_width > 2 * _TRIM
    corner = [deck.piece_width] if shifted else []
    widths = [*corner, *_widths(length - 2 * sum(corner), deck), *corner]
    return [Panel(start, end, geometry) for start, end in pairwise(accumulate(widths, initial=-overrun))]
