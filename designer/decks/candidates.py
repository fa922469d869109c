"""Which decks to try: the size that the file gives, or the standard ones from the least timber up."""

from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product
from typing import get_args

from designer.decks.allowables import reference_values
from designer.decks.deck import TransverseDeck
from designer.errors import InputError
from designer.inputs.deck import Deck
from designer.materials.library import Grade, find_grade
from designer.materials.sizes import Finish, actual_size, glulam_lamination, glulam_widths
from designer.units import Inches, inches, round_down

TYPES = ("plank", "nail-laminated", "glulam-panel", "doweled-panel")
THINNEST_PANEL = 5.0
"""Nominal 6 in (Ritter, doweled decks, step 6), where the design aids for both kinds of panel begin."""
THICKEST_PANEL = 14.25
USUAL_PANEL = 48.0
"""The widest panel that needs no word with the maker and the treater (Ritter, glulam decks)."""
_NARROWEST_PANEL = 20.0
_SAWN_DEFAULTS = ("SP No. 2", "DF-L No. 2")
_GLULAM_DEFAULT, _WESTERN_GLULAM = "SP 47", "DF 2"


@dataclass(frozen=True)
class Candidates:
    decks: tuple[TransverseDeck, ...]
    unvalued: tuple[tuple[int, int], ...] = ()
    """Nominal sizes passed over because the library has no design values for them."""


def _same(size: Inches, asked: Inches | None) -> bool:
    return asked is None or abs(size - asked) < 1 / 32


def _listed(sizes: set[Inches]) -> str:
    return ", ".join(inches(size) for size in sorted(sizes)) + " in"


def _lumber(deck_type: str, grade: Grade, finish: Finish) -> list[TransverseDeck]:
    """2x4 and 2x6 on edge (Ritter, Table 7-14), or the planks of FPL-GTR-84's note 8."""
    if deck_type == "nail-laminated":
        sizes = [(2, 4), (2, 6)]
    else:
        # Timbers of other species lose strength when laid flat, by factors that the sources do not give in full.
        sizes = list(product((3, 4, 5) if grade.species == "SP" else (3, 4), (8, 10, 12)))
    decks = []
    for nominal in sizes:
        narrow, wide = actual_size(*nominal, finish)
        thickness, width = (narrow, wide) if deck_type == "plank" else (wide, narrow)
        decks.append(TransverseDeck(deck_type, grade, thickness, width, nominal, finish))
    return decks


def _sawn(table: Deck, deck_type: str, grade: Grade, usual: Finish) -> list[TransverseDeck]:
    """A given size tells the finish, when the file does not."""
    finishes = (table.finish,) if table.finish else (usual, *get_args(Finish))
    made = {finish: _lumber(deck_type, grade, finish) for finish in finishes}
    for decks in made.values():
        if found := [
            d for d in decks if _same(d.thickness, table.thickness) and _same(d.piece_width, table.piece_width)
        ]:
            return found
    every = [deck for decks in made.values() for deck in decks]
    thick = [deck for deck in every if _same(deck.thickness, table.thickness)]
    if thick:
        key, value, sizes = "piece_width", table.piece_width, {deck.piece_width for deck in thick}
    else:
        key, value, sizes = "thickness", table.thickness, {deck.thickness for deck in every}
    kind = " ".join(filter(None, (table.finish, grade.species_name, deck_type)))
    raise InputError(
        f"deck.{key} = {inches(value or 0)} in: a {kind} deck is not designed in that size; give the actual size, "
        f"one of {_listed(sizes)}"
    )


def _panels(table: Deck, deck_type: str, grade: Grade) -> list[TransverseDeck]:
    if table.finish:
        raise InputError(f'deck.finish = "{table.finish}": a finish is for sawn lumber, not glulam panels; remove it')
    standard = [width for width in glulam_widths(grade.species) if width >= THINNEST_PANEL]
    if table.thickness and not THINNEST_PANEL <= table.thickness <= THICKEST_PANEL:
        raise InputError(
            f"deck.thickness = {inches(table.thickness)} in: Ritter's panels are from {inches(THINNEST_PANEL)} to "
            f"{inches(THICKEST_PANEL)} in thick; give one of {_listed(set(standard))}"
        )
    width = table.piece_width or round_down(USUAL_PANEL, glulam_lamination(grade.species))
    if width < _NARROWEST_PANEL:
        raise InputError(
            f"deck.piece_width = {inches(width)} in: narrower than the {inches(_NARROWEST_PANEL)} in that carries a "
            'wheel on the thinnest panel; give the width of a whole panel, such as "48 in"'
        )
    thicknesses = [table.thickness] if table.thickness else standard
    return [TransverseDeck(deck_type, grade, each, width, watertight=bool(table.watertight)) for each in thicknesses]


def _thicker_panels(table: Deck, deck_type: str, grade: Grade) -> list[TransverseDeck]:
    """Past the thickest that a species is made in: western panels, or a special order in a material that is given."""
    if table.thickness:
        return []
    thickest = max(glulam_widths(grade.species))
    western = _panels(table, deck_type, find_grade(_WESTERN_GLULAM, "deck"))
    if table.material:
        standard = _panels(table, deck_type, grade)[-1]
        western = [replace(standard, thickness=deck.thickness) for deck in western]
    return [deck for deck in western if deck.thickness > thickest + 1]


def _grades(table: Deck, deck_type: str) -> list[Grade]:
    glulam = deck_type.endswith("panel")
    defaults = (_GLULAM_DEFAULT,) if glulam else _SAWN_DEFAULTS
    grades = [find_grade(name, "deck") for name in ((table.material,) if table.material else defaults)]
    if grades[0].glulam != glulam:
        raise InputError(
            f'deck.material = "{table.material}": not a material for a {deck_type} deck; use one like '
            f'"{defaults[0]}", or change deck.type'
        )
    return grades


@lru_cache(maxsize=64)
def candidates(table: Deck, deck_type: str, method: str, edition: str, jointed: bool) -> Candidates:
    """Thinnest first, and the narrowest plank first among equals."""
    usual: Finish = "rough" if (method, deck_type) == ("asd-1992", "plank") else "dressed"
    lacking: list[TransverseDeck] = []
    for grade in _grades(table, deck_type):
        try:
            if grade.glulam:
                decks = _panels(table, deck_type, grade) + _thicker_panels(table, deck_type, grade)
            else:
                decks = _sawn(table, deck_type, grade, usual)
        except InputError:
            if lacking:
                break
            raise
        if valued := [deck for deck in decks if reference_values(deck, edition, table.values).has("Fb", "Fv", "E")]:
            unvalued = tuple(deck.nominal for deck in decks if deck.nominal and deck not in valued)
            return Candidates(tuple(replace(deck, butt_joints=jointed) for deck in valued), unvalued)
        lacking += decks
    # Checking this one tells the engineer which value to enter.
    return Candidates((lacking[0],))
