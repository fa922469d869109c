"""Actual sizes of sawn lumber and glulam."""

from designer.inputs.fields import Finish
from designer.units import Inches

# Southern Pine glulam (FPL-GTR-84, glulam set, Table 1 and sheet 5).
PINE_LAMINATION = 1.375
LONGEST_STOCK_LUMBER = 240.0
"""FPL-GTR-84's sawn decks stop at 20 ft, the longest of its standard lumber lengths."""


def is_dimension_lumber(nominal_thickness: int) -> bool:
    """Lumber 2 to 4 in thick; anything thicker is a timber."""
    return nominal_thickness <= 4


def dressed_size(nominal_thickness: int, nominal_width: int) -> tuple[Inches, Inches]:
    """Half an inch less, but 3/4 in less on dimension lumber 8 in or wider (FPL-GTR-84, step 3)."""
    wide = is_dimension_lumber(nominal_thickness) and nominal_width >= 8
    return nominal_thickness - 0.5, nominal_width - (0.75 if wide else 0.5)


def actual_size(nominal_thickness: int, nominal_width: int, finish: Finish) -> tuple[Inches, Inches]:
    """Thickness and width of sawn lumber. Rough sizes are the least allowed (FPL-GTR-84, stringer notes 8 and 11)."""
    if finish == "dressed":
        return dressed_size(nominal_thickness, nominal_width)
    if finish == "rough":
        return nominal_thickness - (5 / 16 if is_dimension_lumber(nominal_thickness) else 3 / 8), nominal_width - 3 / 8
    return float(nominal_thickness), float(nominal_width)


def glulam_widths(species: str) -> tuple[Inches, ...]:
    """Standard net widths, narrowest first, for a Grade's species: `SP` or any western one (Ritter, Table 7-1)."""
    return (3.0, 5.0, 6.75, 8.5, 10.5) if species == "SP" else (3.125, 5.125, 6.75, 8.75, 10.75, 12.25, 14.25)


def glulam_lamination(species: str) -> Inches:
    """The thickness of one lamination; depths are multiples of it (Ritter, chapter 7, part I)."""
    return PINE_LAMINATION if species == "SP" else 1.5


def is_same_size(size: Inches, asked: Inches | None) -> bool:
    """Whether a size is the one that a file gives, to the nearest sixteenth. Any will do if it gives none."""
    return asked is None or abs(size - asked) < 1 / 32
