"""Cutting a run of curb or rail into stock lengths."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from designer.calculation import given
from designer.tolerance import DUST
from designer.units import feet_inches
from drafting.components.edge.sides import Side
from drafting.model.builder import Builder
from drafting.model.errors import LayoutError
from drafting.model.parts import Piece


def midway(centres: Sequence[float], has_room: Callable[[float], bool]) -> list[float]:
    """The middle of each bay between blocks or posts whose length has room for a splice."""
    return [(first + last) / 2 for first, last in pairwise(centres) if has_room(last - first)]


def splice_places(
    length: float,
    choices: Sequence[float],
    *,
    lap: float,
    stock: float,
    posts: Sequence[float] = (),
    key: str = "rail.curb_length",
) -> list[float]:
    """The fewest of the possible splice centres that keep every piece within the stock length, spread evenly.

    Given posts, every piece also reaches two of them. `key` is what gives the stock length.
    """
    best: dict[float, tuple[int, float, list[float]]] = {lap / 2: (0, 0.0, [])}
    end = length - lap / 2
    for place in [*sorted(choices), end]:
        options = [
            (count + 1, unevenness + (place - earlier) ** 2, [*places, place])
            for earlier, (count, unevenness, places) in best.items()
            if earlier + lap < place <= earlier + stock - lap + DUST
            and (not posts or sum(earlier < post < place for post in posts) > 1)
        ]
        if options:
            best[place] = min(options)
    if end not in best:
        places = [lap / 2, *sorted(choices), end]
        longest = max(last - first + lap for first, last in pairwise(places))
        raise LayoutError(
            "Length of a piece of curb or rail between the places where it can be spliced",
            needed=given("Lp", longest, "in", "Longest piece", "part model"),
            available=given("Ls", stock, "in", "Stock length"),
            remedy=f"Give a {key} of at least {feet_inches(longest)}.",
        )
    return best[end][2][:-1]


def place_run(
    builder: Builder, side: Side, pieces: Iterable[tuple[float, Piece]], *, back: float, underside: float
) -> None:
    """The pieces of a curb or a rail, each with the station at which it starts."""
    for number, (start, piece) in enumerate(pieces, 1):
        builder.add(piece, side.at(start, back, underside), side.place.named(f"{piece.role.name.lower()}-{number}"))
