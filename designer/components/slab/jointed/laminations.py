"""The laminations of Ritter's chapter 9: which to try, and their allowable values (steps 2 and 3)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import get_args

from designer.calculation import Term, given
from designer.components.slab.stressed.deck import Laminations
from designer.components.slab.stressed.laminations import sawn_bending
from designer.datafiles import rows
from designer.errors import InputError
from designer.inputs.bridge import Bridge
from designer.inputs.deck import Deck
from designer.inputs.fields import Finish
from designer.materials.factors import wet_value
from designer.materials.library import Grade, find_grade, sawn_values
from designer.materials.sizes import actual_size, dressed_size
from designer.units import Inches, inches

_SPECIES = ("DF-L", "Hem-Fir", "Red Pine", "Eastern White Pine")
_NOMINAL_DEPTHS = (8, 10, 12, 14, 16)
_NOMINAL_THICKNESSES = (2, 3, 4)
_DEEPEST_TWO_INCH = 12
"""Deeper laminations are 4 in thick unless the file says otherwise, as in the chapter's test decks and examples."""
_NEAR = 1 / 32


def _grade(deck: Deck) -> Grade:
    grade = find_grade(deck.material or "DF-L No. 1", "deck")
    if grade.glulam or grade.species not in _SPECIES:
        raise InputError(
            f'deck.material = "{deck.material}": Ritter\'s transverse moduli hold only for sawn Douglas Fir-Larch, '
            'Hem-Fir, Red Pine and Eastern White Pine; use one like "DF-L No. 1", or method = "asd-1992" for '
            "Southern Pine and glulam"
        )
    return grade


def _piece(finish: Finish, nominal_depth: int, asked: Inches | None) -> tuple[int, Inches] | None:
    """Nominal and actual thickness of a lamination. Surfacing may leave a rough one anywhere down to dressed size."""
    if asked is None:
        nominal = 2 if nominal_depth <= _DEEPEST_TWO_INCH else 4
        return nominal, actual_size(nominal, nominal_depth, finish)[0]
    for nominal in _NOMINAL_THICKNESSES:
        most = actual_size(nominal, nominal_depth, finish)[0]
        if dressed_size(nominal, nominal_depth)[0] - _NEAR < asked < most + _NEAR:
            return nominal, round(asked * 16) / 16
    return None


def _made(grade: Grade, finish: Finish, piece_width: Inches | None, deck_width: Inches) -> Iterator[Laminations]:
    for nominal_depth in _NOMINAL_DEPTHS:
        if piece := _piece(finish, nominal_depth, piece_width):
            nominal, thickness = piece
            widths = (thickness,) * math.ceil(deck_width / thickness - 1e-6)
            depth = actual_size(nominal, nominal_depth, finish)[1]
            yield Laminations(grade, depth, widths, (nominal, nominal_depth), finish, grade, 0, 0.0)


def candidates(deck: Deck, width: Inches) -> list[Laminations]:
    """What to try, thinnest first.

    With no finish given it is dressed, which mills stock, unless the given sizes belong to another. The other finishes
    follow only in the depths that it does not reach.
    """
    grade = _grade(deck)
    finishes: tuple[Finish, ...] = (deck.finish,) if deck.finish else get_args(Finish)
    made = [laminations for finish in finishes for laminations in _made(grade, finish, deck.piece_width, width)]
    kind = f"{deck.finish} laminations" if deck.finish else "laminations"
    if not made:
        sizes = (f"{inches(actual_size(each, 12, finishes[0])[0])} in" for each in _NOMINAL_THICKNESSES)
        raise InputError(
            f"deck.piece_width = {inches(deck.piece_width or 0)} in: {kind} 2 to 4 in thick are not made in that "
            f"size; give the actual thickness of one, such as {' or '.join(sizes)}"
        )
    if (thickness := deck.thickness) is None:
        usual = [laminations for laminations in made if laminations.finish == made[0].finish]
        return usual + [laminations for laminations in made if laminations.depth > usual[-1].depth]
    if found := [laminations for laminations in made if abs(laminations.depth - thickness) < _NEAR]:
        return found[:1]
    closest = sorted(sorted({laminations.depth for laminations in made}, key=lambda depth: abs(depth - thickness))[:2])
    raise InputError(
        f"deck.thickness = {inches(thickness)} in: {kind} 8 to 16 in deep are not made in that depth; give the actual "
        f"size, such as {' or '.join(f'{inches(depth)} in' for depth in closest)}"
    )


def nominal_size(laminations: Laminations) -> tuple[int, int]:
    assert laminations.nominal, "these decks are always sawn"
    return laminations.nominal


def describe(laminations: Laminations) -> str:
    size = "{}x{}".format(*nominal_size(laminations))
    return f"{inches(laminations.depth)} in deck of {laminations.finish} {size} {laminations.grade.name}"


@dataclass(frozen=True)
class Allowables:
    """Wet service values under a normal duration of load."""

    bending: Term
    modulus: Term
    bearing: Term


def allowables(bridge: Bridge, laminations: Laminations) -> Allowables:
    grade = laminations.grade
    values = sawn_values(grade, bridge.bridge.values, nominal_size(laminations), bridge.deck.values, "deck")
    bending = sawn_bending(bridge, values, "Ritter, Eq. 9-1")
    modulus, bearing = (wet_value(values, name, bridge.deck.incised) for name in ("E", "Fcp"))
    return Allowables(
        bending.named("Fb′", "psi", "Allowable bending stress", "Ritter, Eq. 9-1"),
        modulus.named("E′", "psi", "Modulus of elasticity in wet service", "Ritter, Eq. 9-2"),
        bearing.named("Fc⊥′", "psi", "Allowable compression perpendicular to grain", "Ritter, Eq. 9-3"),
    )


@cache
def _joint_factors() -> dict[int, float]:
    return {
        int(row["frequency"]): float(row["factor"]) for row in rows(Path(__file__).with_name("butt-joint-factors.csv"))
    }


def butt_joint_factor(frequency: int) -> Term:
    meaning = f"Butt joint factor, {f'1 in {frequency}' if frequency else 'no joints'}"
    return given("CB", _joint_factors()[frequency], "", meaning, "Ritter, Table 9-1")
