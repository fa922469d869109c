"""Short ways to ask for the dimensions and callouts that most views need."""

from collections.abc import Iterable, Sequence

from drafting.model.frames import Box
from drafting.model.parts import FASTENERS, Assembly, Kind, Part
from sheets.views.callouts import Callout
from sheets.views.dimensions import Row, Side

SURFACING = frozenset({Kind.SURFACING, Kind.MEMBRANE})
SMALL = FASTENERS | {Kind.SLEEVE, Kind.FLASHING, Kind.MEMBRANE}
"""Too small to read on a view of the whole bridge."""


def x_row(
    side: Side, xs: Iterable[float], y: float = 0.0, z: float = 0.0, label: str = "", grouped: bool = False
) -> Row:
    """Dimensions along the bridge, with extension lines that start at y in a plan and at z in an elevation."""
    return Row(side, [(x, y, z) for x in xs], label, grouped)


def y_row(
    side: Side, ys: Iterable[float], x: float = 0.0, z: float = 0.0, label: str = "", grouped: bool = False
) -> Row:
    return Row(side, [(x, y, z) for y in ys], label, grouped)


def z_row(side: Side, zs: Iterable[float], x: float = 0.0, y: float = 0.0, label: str = "") -> Row:
    return Row(side, [(x, y, z) for z in zs], label)


def of_kind(parts: Iterable[Part], *kinds: Kind) -> list[Part]:
    return [part for part in parts if part.kind in kinds]


def without(parts: Iterable[Part], kinds: Iterable[Kind]) -> list[Part]:
    left_out = frozenset(kinds)
    return [part for part in parts if part.kind not in left_out]


def in_box(parts: Iterable[Part], box: Box) -> list[Part]:
    return [part for part in parts if part.box.meets(box)]


def middle_one(parts: Sequence[Part]) -> Part:
    """The part in the middle of a row, along the bridge."""
    return sorted(parts, key=lambda part: part.box.centre)[(len(parts) - 1) // 2]


def _in_order(callouts: list[Callout]) -> list[Callout]:
    """Beside a view, from the highest part down."""
    upright = callouts and callouts[0].side in ("left", "right")
    return (
        sorted(callouts, key=lambda each: -round(max(part.box.centre[2] for part in each.parts), 3))
        if upright
        else callouts
    )


def by_mark(parts: Iterable[Part], side: Side = "right", named: bool = True) -> list[Callout]:
    """One callout for each mark among some parts."""
    groups: dict[str, list[Part]] = {}
    for part in parts:
        groups.setdefault(part.mark or part.role.name, []).append(part)
    return _in_order([Callout(group, "" if named else " ", side) for group in groups.values()])


def by_role(parts: Iterable[Part], side: Side = "right") -> list[Callout]:
    """One callout for each role, which names the mark that it happens to point at."""
    groups: dict[str, list[Part]] = {}
    for part in parts:
        groups.setdefault(part.role.name, []).append(part)
    return _in_order([Callout(group, side=side) for group in groups.values()])


def marks_of(parts: Iterable[Part]) -> str:
    """The marks of some parts, for a sentence."""
    marks = list(dict.fromkeys(part.mark for part in parts))
    if len(marks) > 4:
        return f"{marks[0]} and others"
    return " and ".join(filter(None, [", ".join(marks[:-1]), *marks[-1:]]))


def deck_and_stressing(assembly: Assembly) -> list[Part]:
    return [part for part in assembly.parts if part.component in ("deck", "stressing")]
