"""What the curb takes from each side of the deck."""

from designer.inputs.layout import Edge
from designer.units import Inches

CURB_WIDTH = 12.0
"""As in the examples of Ritter's chapters 7 and 9."""

STANDARD_PLAN_CURB_WIDTHS: dict[Edge, Inches] = {"curb": 9.5, "rail": 11.5, "none": 0.0}
"""The dressed 6x10 and 6x12 curbs of FPL-GTR-84's slabs (sheet 5)."""
