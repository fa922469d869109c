"""Lumber that is sawn on site, and so is billed in stock lengths."""

from dataclasses import replace
from functools import lru_cache

from designer.inputs.prices import Lumber
from designer.tolerance import at_least
from designer.units import FOOT, Inches, round_up
from drafting.model.parts import Piece, Role
from drafting.model.pieces import wood
from drafting.model.shapes import block
from drafting.model.stock import Material

_SHORTS = (4 * FOOT, 8 * FOOT)
"""Under the shortest stock length. The lumber order cuts them from longer boards."""
_SPECIAL_STEP = 2 * FOOT


@lru_cache(maxsize=256)
def _blank(role: Role, material: Material, nominal: tuple[int, int], size: tuple[Inches, Inches, Inches]) -> Piece:
    return wood(role, material, block(*size), nominal)


def sawn_on_site(piece: Piece, lumber: Lumber, nominal: tuple[int, int], width: Inches) -> Piece:
    """The piece, with the shortest blank of its full width that it can be sawn from."""
    stock = sorted(length - lumber.end_trim for length in lumber.stock_lengths)
    lengths = (*(length for length in _SHORTS if length < stock[0]), *stock)
    length = next((each for each in lengths if at_least(each, piece.length)), round_up(piece.length, _SPECIAL_STEP))
    size = (length, round(width, 6), round(piece.extent.size[2], 6))
    return replace(piece, blank=_blank(piece.role, piece.material, nominal, size))
