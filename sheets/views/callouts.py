"""Leaders with mark bubbles and labels, lined up beyond one side of a view, clear of text and of each other."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise, product
from typing import NamedTuple

from designer.tolerance import DUST
from drafting.model.frames import Point, Vec
from drafting.model.parts import Part
from sheets.ink import pens
from sheets.ink.font import text_width
from sheets.ink.items import BUBBLE_HEIGHT, BUBBLE_WIDTH, Bubble, Item, Leader, Rect, Text, rect_around
from sheets.views.dimensions import TEXT_HEIGHT, Margin, Side, spread

_STANDOFF, _SHOULDER, _SPACE = 0.5, 0.15, 0.08
_FURTHER = (0.0, 0.35, 0.8, 1.5)
_SLANTS = (0.3, -0.4, 0.9, -1.0, 1.7, -1.9, -3.0)


@dataclass(frozen=True)
class Callout:
    """Points at one of some parts, if any is in view, with its mark and name; or at a point, with a text."""

    parts: Sequence[Part] = ()
    text: str = ""
    side: Side = "right"
    point: Vec | None = None
    near: Vec | None = None
    """Where on the parts to aim."""


@dataclass(frozen=True)
class Label:
    """A callout that has found its spot, at full size."""

    spot: Point
    mark: str
    text: str
    side: Side

    @property
    def lead(self) -> float:
        return BUBBLE_WIDTH + _SPACE if self.mark else 0.0

    @property
    def width(self) -> float:
        return self.lead + text_width(self.text, TEXT_HEIGHT)


class _Placed(NamedTuple):
    leader: Leader
    bubbles: list[Item]
    box: Rect


def _cross(a: Point, b: Point, c: Point, d: Point) -> bool:
    def left(start: Point, end: Point, point: Point) -> bool:
        return (end[0] - start[0]) * (point[1] - start[1]) > (end[1] - start[1]) * (point[0] - start[0])

    return left(a, b, c) != left(a, b, d) and left(c, d, a) != left(c, d, b)


def _passes_through(start: Point, end: Point, box: Rect) -> bool:
    if not rect_around((start, end)).grown(DUST).meets(box):
        return False
    corners = box.corners
    inside = box.x0 < end[0] < box.x1 and box.y0 < end[1] < box.y1
    return inside or any(_cross(start, end, corners[index - 1], corners[index]) for index in range(4))


def _knees(labels: list[Label], spots: dict[Label, Point], margin: Margin, out: float, slant: float) -> list[Point]:
    """Where each leader bends. Leaders slant, so that none can be taken for an edge."""
    wanted = sorted(margin.split(spots[label])[0] + slant for label in labels)
    if margin.upright:
        room = [BUBBLE_HEIGHT / 2 + 0.06] * len(labels)
        places = spread(wanted, room, room)
        # Keep clear of the corner, where the dimensions of the next side end.
        lift = max(0.0, margin.view.y0 + 0.1 - places[0])
        places = [place + lift for place in places]
    else:
        places = spread(wanted, [0.15] * len(labels), [label.width + _SHOULDER + 0.15 for label in labels])
    return [margin.point(place, out) for place in places]


def _lined_up(
    labels: Sequence[Label], spots: dict[Label, Point], margin: Margin, out: float, slant: float
) -> list[_Placed]:
    """The labels in an order in which their leaders do not cross."""
    order = sorted(labels, key=lambda label: margin.split(spots[label]))
    for _ in range(len(order) ** 2):
        lines = list(zip(map(spots.__getitem__, order), _knees(order, spots, margin, out, slant), strict=True))
        pairs = combinations(range(len(order)), 2)
        tangled = next(((one, other) for one, other in pairs if _cross(*lines[one], *lines[other])), None)
        if not tangled:
            break
        order[tangled[0]], order[tangled[1]] = order[tangled[1]], order[tangled[0]]
    knees = _knees(order, spots, margin, out, slant)
    return [_placed(label, spots[label], knee, margin) for label, knee in zip(order, knees, strict=True)]


def _faults(placed: Sequence[_Placed], taken: Sequence[Rect], leaders: Sequence[Leader]) -> int:
    """How often these labels touch other ink, and their leaders cross text."""
    texts = [box.grown(0.03) for box in taken if min(box.width, box.height) > 0.1]
    on_ink = sum(each.box.grown(0.06).meets(other) for each in placed for other in taken)
    crossings = [(each.leader, box) for each in placed for box in texts]
    crossings += [(leader, each.box.grown(0.03)) for each in placed for leader in leaders]
    return on_ink + sum(any(_passes_through(*leg, box) for leg in pairwise(leader.points)) for leader, box in crossings)


def callout_ink(
    labels: Sequence[Label], margin: Margin, scale: float, taken: list[Rect], leaders: list[Leader]
) -> list[Item]:
    """The first arrangement with no fault, or else the best. `taken` and `leaders` gain what it puts on the view."""
    if not labels:
        return []
    spots = {label: (label.spot[0] / scale, label.spot[1] / scale) for label in labels}
    tried = []
    for further, slant in product(_FURTHER, _SLANTS):
        out = margin.used + _STANDOFF + further
        placed = _lined_up(labels, spots, margin, out, slant)
        tried.append((_faults(placed, taken, leaders), out, placed))
        if not tried[-1][0]:
            break
    _, out, placed = min(tried, key=lambda each: each[0])
    taken += [each.box for each in placed]
    leaders += [each.leader for each in placed]
    margin.used = out + (max(label.width for label in labels) if margin.upright else 0.4)
    return [*(each.leader for each in placed), *(bubble for each in placed for bubble in each.bubbles)]


def _placed(label: Label, spot: Point, knee: Point, margin: Margin) -> _Placed:
    way = -1 if margin.side == "left" else 1
    # Over or under a view the leader ends square to the row, so that it passes no other label.
    bends = [knee] if margin.upright else [knee, (knee[0], knee[1] + margin.sign * 0.22)]
    x, y = bends[-1][0] + way * _SHOULDER, bends[-1][1]
    start, far = x + way * (label.lead or _SPACE / 2), x + way * label.width
    text = Text(label.text, (start, y - TEXT_HEIGHT / 2), TEXT_HEIGHT, "left" if way > 0 else "right", pen=pens.LEADER)
    return _Placed(
        Leader((spot, *bends, (x, y)), text),
        [Bubble(label.mark, (x + way * BUBBLE_WIDTH / 2, y))] if label.mark else [],
        Rect(min(x, far), y - BUBBLE_HEIGHT / 2, max(x, far), y + BUBBLE_HEIGHT / 2),
    )
