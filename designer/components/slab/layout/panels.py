"""Dividing a slab into prefabricated panels (Ritter, section 9.3)."""

import math
from itertools import pairwise

from designer.units import FOOT, Inches

NARROWEST_USUAL_PANEL = 7 * FOOT
WIDEST_PANEL = 10 * FOOT


def into_panels(widths: tuple[Inches, ...]) -> tuple[range, ...]:
    """The fewest panels of at most 10 ft, as nearly equal as whole laminations allow."""
    count = math.ceil(len(widths) / (WIDEST_PANEL // widths[0]))
    return tuple(range(*ends) for ends in pairwise(len(widths) * index // count for index in range(count + 1)))
