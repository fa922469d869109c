"""Cutting pieces from stock lengths, with little waste."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from designer.inputs.prices import Lumber
from designer.tolerance import DUST, at_least
from designer.units import FOOT, Inches, round_up

_STEPS_PER_INCH = 64
_SPECIAL_STEP = 2 * FOOT


@dataclass(frozen=True)
class Cut:
    """A piece to be cut, by its greatest length."""

    mark: str
    length: Inches


@dataclass(frozen=True)
class Pattern:
    """Some boards of one length that are all cut alike."""

    stock: Inches
    boards: int
    cuts: tuple[tuple[Cut, int], ...]
    """With how many of each come from one board, longest first."""

    @property
    def used(self) -> Inches:
        return sum(cut.length * count for cut, count in self.cuts)

    @property
    def waste(self) -> Inches:
        """Of one board: its offcut, kerfs and end trim."""
        return max(0.0, self.stock - self.used)


def _fullest(room: Inches, wanted: Counter[Cut], kerf: Inches) -> Counter[Cut]:
    """The pieces that best fill some room, each with a kerf before it: a subset sum, with the sums kept as bits."""
    limit = math.floor(room * _STEPS_PER_INCH + DUST)
    sizes = {cut: math.ceil((cut.length + kerf) * _STEPS_PER_INCH - DUST) for cut in wanted}
    pieces = [cut for cut, count in wanted.items() for _ in range(min(count, limit // sizes[cut]))]
    within, sums = (2 << limit) - 1, [1]
    for cut in pieces:
        sums.append((sums[-1] | sums[-1] << sizes[cut]) & within)
    total, taken = sums.pop().bit_length() - 1, Counter[Cut]()
    for cut in reversed(pieces):
        if not sums.pop() >> total & 1:
            taken[cut] += 1
            total -= sizes[cut]
    return taken


def _next_pattern(wanted: Counter[Cut], lumber: Lumber, cap: Inches) -> Pattern:
    """The board that holds the longest piece left and wastes the least share, as often as it can be used."""
    longest = next(iter(wanted))
    needed, first = longest.length + lumber.end_trim, Counter([longest])
    stocks = [stock for stock in sorted(lumber.stock_lengths) if at_least(stock, needed)]
    options = []
    for stock in [stock for stock in stocks if stock <= cap] or stocks[:1] or [round_up(needed, _SPECIAL_STEP)]:
        taken = first + _fullest(max(0.0, stock - needed), wanted - first, lumber.kerf)
        boards = min(wanted[cut] // count for cut, count in taken.items())
        options.append(Pattern(stock, boards, tuple((cut, taken[cut]) for cut in wanted if cut in taken)))
    return min(options, key=lambda pattern: round(pattern.waste / pattern.stock, 6))


def _plan(pieces: Mapping[Cut, int], lumber: Lumber, cap: Inches) -> list[Pattern]:
    """With boards no longer than the cap, except for pieces that need them."""
    wanted = +Counter(dict(sorted(pieces.items(), key=lambda each: -each[0].length)))
    patterns = []
    while wanted:
        patterns.append(pattern := _next_pattern(wanted, lumber, cap))
        wanted -= Counter({cut: count * pattern.boards for cut, count in pattern.cuts})
    return patterns


def cutting_plan(pieces: Mapping[Cut, int], lumber: Lumber) -> tuple[Pattern, ...]:
    """Patterns that yield exactly these pieces. One too long for any stock gets a board of the next even foot."""
    # Filling long boards first can leave one piece for a board of its own, so each cap on the length is tried.
    plans = (_plan(pieces, lumber, cap) for cap in sorted(set(lumber.stock_lengths)))
    best = min(plans, key=lambda plan: (round(sum(each.stock * each.boards for each in plan), 3), len(plan)))
    return tuple(sorted(best, key=lambda pattern: -pattern.stock))
