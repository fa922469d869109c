"""Laying a deck of lumber square across the beams, course by course, with its ends cut to the skew."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import accumulate, pairwise

from designer.components.beams.beam_set import BeamSet
from designer.components.decks.lumber_deck import LumberDeck
from designer.geometry import Geometry
from designer.materials.sizes import LONGEST_STOCK_LUMBER
from designer.tolerance import DUST, at_least, at_most, exceeds, falls_short, whole_down
from designer.units import feet_inches
from drafting.components.beams.lines import lines_at
from drafting.components.decks.ends import place_end_blocks
from drafting.model.blanks import sawn_on_site
from drafting.model.builder import Builder, Line
from drafting.model.frames import LEFT, Point, at
from drafting.model.parts import Part, Piece, Role
from drafting.model.pieces import wood
from drafting.model.places import Group, Place
from drafting.model.shapes import from_plan, sides, signed_area
from drafting.model.stock import timber

_JUST_UNDER = 0.125
_NEXT_SIZE = 2
"""Lumber comes in steps of 2 in."""
_GAIN = 1.75
"""The least by which the next size is really wider: a dressed 8 over a dressed 6."""
_SHORTEST = 12.0
"""A shorter course, at a sharp corner of the deck, is left out."""


@dataclass(frozen=True)
class Lumber:
    """What one kind of deck calls its pieces."""

    standard: Role
    end: Role
    """Cut to a skew."""
    tip: float
    """The width at which such a piece is squared off, so that it does not taper to a point."""


@dataclass(frozen=True)
class Laid:
    part: Part
    course: int
    beams: tuple[int, ...]
    """Those that it bears on, counted from 0 at the right."""
    butts: tuple[int, ...]
    """Those on which it ends at a joint."""


def _course_edges(geometry: Geometry, width: float) -> list[float]:
    """A ripped piece would be weaker than the one that was checked, so a square deck closes with wider ones."""
    if geometry.skew:
        count = 2 * math.ceil((geometry.length + geometry.width * abs(geometry.skew_slope)) / 2 / width)
        return [geometry.length / 2 + (index - count / 2) * width for index in range(count + 1)]
    count = whole_down(geometry.length / width)
    rest = geometry.length - count * width
    wider = min(count, math.ceil(rest / _GAIN - DUST))
    return list(accumulate((width + (rest / wider if n < wider else 0.0) for n in range(count)), initial=0.0))


def _within_deck(geometry: Geometry, x: tuple[float, float], y: tuple[float, float]) -> list[Point]:
    """What is left of a rectangle between the two ends of the deck."""
    outline = [(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])]
    for sign, limit in ((1.0, 0.0), (-1.0, geometry.length)) if geometry.skew else ():
        kept = []
        for a, b in sides(outline) if outline else ():
            room_a, room_b = (sign * (u - v * geometry.skew_slope - limit) for u, v in (a, b))
            if room_a >= 0:
                kept.append(a)
            if room_a * room_b < 0:
                share = room_a / (room_a - room_b)
                kept.append((a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share))
        outline = kept
    return outline


def _course_ends(geometry: Geometry, x: tuple[float, float], tip: float) -> tuple[float, float]:
    """The Y of each end of a course: an edge of the deck, or where the skew has narrowed it to its tip."""
    half = geometry.width / 2
    if not geometry.skew:
        return -half, half
    right, left = sorted(station / geometry.skew_slope for station in (x[1] - tip, x[0] + tip - geometry.length))
    return max(-half, right), min(half, left)


def _has_bearing(builder: Builder, x: tuple[float, float], y: tuple[float, float], thickness: float) -> bool:
    under = Line((sum(x) / 2, y[0], -thickness - _JUST_UNDER), LEFT, y[1] - y[0])
    return bool(builder.crossings(under, radius=0.0))


def _cuts(ends: tuple[float, float], joints: Sequence[float], shortest: float, spacing: float) -> list[float]:
    """A course that the skew has shortened loses any joint that would leave a short piece at its end."""
    cuts = [ends[0], *(y for y in joints if ends[0] + spacing / 2 < y < ends[1] - spacing / 2), ends[1]]
    for end, joint, beyond in ((0, 1, 2), (-1, -2, -3)):
        is_short = len(cuts) > 2 and abs(cuts[joint] - cuts[end]) < shortest - spacing / 2
        if is_short and abs(cuts[beyond] - cuts[end]) <= LONGEST_STOCK_LUMBER:
            del cuts[joint]
    return cuts


def lay_deck(builder: Builder, deck: LumberDeck, beams: BeamSet, lumber: Lumber) -> list[Laid]:
    geometry, stock = builder.design.geometry, builder.design.bridge.lumber
    material = timber(deck.grade, builder.design.bridge.bridge.treatment)
    thin, wide = deck.nominal or (0, 0)
    wider = (thin, wide + _NEXT_SIZE) if deck.type == "plank" else (thin + _NEXT_SIZE, wide)

    @cache
    def piece(role: Role, nominal: tuple[int, int], outline: tuple[Point, ...]) -> Piece:
        cut = wood(role, material, from_plan(outline, deck.thickness), nominal)
        return sawn_on_site(cut, stock, nominal, deck.piece_width) if role is lumber.end else cut

    if geometry.skew:
        place_end_blocks(builder, deck.thickness)
    laid, course = [], 0
    for index, x in enumerate(pairwise(_course_edges(geometry, deck.piece_width))):
        ends = _course_ends(geometry, x, lumber.tip)
        if ends[1] - ends[0] < _SHORTEST:
            continue
        if geometry.skew and not (lumber.end.laminated or _has_bearing(builder, x, ends, deck.thickness)):
            continue
        course += 1
        lines = lines_at(beams, geometry, sum(x) / 2)
        joints = [lines[beam] for beam in deck.joints[index % 2]]
        cuts = _cuts(ends, joints, deck.joint_rule.shortest_piece * beams.spacing, beams.spacing)
        for number, y in enumerate(pairwise(cuts), 1):
            outline = _within_deck(geometry, x, y)
            is_cut = falls_short(signed_area(outline), (x[1] - x[0]) * (y[1] - y[0]))
            role = lumber.end if is_cut else lumber.standard
            nominal = wider if exceeds(x[1] - x[0], deck.piece_width) else (thin, wide)
            local = tuple((round(v - y[0], 6), round(x[1] - u, 6)) for u, v in outline)
            frame = at(x[1], y[0], -deck.thickness, turn=90)
            part = builder.add(
                piece(role, nominal, local), frame, Place.of(Group.DECK, course=course).named(f"piece-{number}")
            )
            under = tuple(beam for beam, line in enumerate(lines) if at_least(line, y[0]) and at_most(line, y[1]))
            laid.append(Laid(part, course, under, tuple(beam for beam in under if lines[beam] in set(y) & set(joints))))
    longest = max(each.part.piece.length for each in laid)
    if deck.butt_joints and exceeds(longest, LONGEST_STOCK_LUMBER):
        builder.warnings.append(
            f"Even with joints, deck lumber up to {feet_inches(longest)} long is needed; confirm the supply."
        )
    return laid
