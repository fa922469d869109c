"""The sized parts of a stress-laminated deck, as every method hands them to the part model."""

from dataclasses import dataclass

from designer.inputs.fields import Finish
from designer.materials.library import Grade
from designer.units import Inches, Pounds, Psi

FOR_BEAMS = (
    "beams",
    "deck.values.Fv",
    "loads.beam_allowance",
    "loads.deck_deflection_limit",
    "deck.watertight",
    "deck.reduced_wheel",
)
"""Keys that mean nothing to a stress-laminated deck."""


@dataclass(frozen=True)
class Bars:
    """Stressing bars at mid-depth of the deck. `spacing` is that of the interior ones."""

    diameter: Inches
    area: float
    spacing: Inches
    count: int
    force: Pounds
    prestress: Psi
    hole: Inches
    """Through the laminations."""
    sleeved: bool = False


@dataclass(frozen=True)
class Plate:
    """A steel plate; its length lies along the bridge."""

    length: Inches
    width: Inches
    thickness: Inches


@dataclass(frozen=True)
class Laminations:
    """The laminations from the right edge to the left, and what they are made of."""

    grade: Grade
    depth: Inches
    widths: tuple[Inches, ...]
    nominal: tuple[int, int] | None
    """Thickness and width of sawn lumber; None for glulam."""
    finish: Finish | None
    exterior_grade: Grade
    exterior_count: int
    """Dense laminations along each edge, under the plates."""
    narrowing: float
    """Share of the width that is laid up in addition, and lost as the bars are stressed."""


@dataclass(frozen=True)
class StressedDeck:
    """A deck of full-length laminations, with a pair of plates at each end of each bar."""

    laminations: Laminations
    bars: Bars
    bearing_plate: Plate
    anchor_plate: Plate
    camber: Inches = 0.0
