"""Where the nails of a nail-laminated deck go, and how many there are (Ritter, section 7.8)."""

from collections import defaultdict
from collections.abc import Sequence

from designer.components.nailed_deck.member import NailedDeck
from designer.tolerance import whole_down
from drafting.components.decks.courses import Laid
from drafting.joinery.nails import NAIL_20D, NAIL_40D, Nail

NAIL_SPACING, PATTERN_COURSES = 9.0, 3
NAIL_EDGE = 1.0
"""From the top and the bottom of a lamination to its two rows of nails."""
_NAIL_END = 2.0


def deck_nail(deck: NailedDeck) -> Nail:
    """Long enough to pass through two and a half laminations."""
    return NAIL_20D if 2.5 * deck.piece_width <= NAIL_20D.length else NAIL_40D


def nail_places(course: int, length: float) -> list[float]:
    """Along a course, for both rows. They move on by a third of a space from each course to the next."""
    first = _NAIL_END + (course - 1) % PATTERN_COURSES * NAIL_SPACING / PATTERN_COURSES
    count = whole_down((length - _NAIL_END - first) / NAIL_SPACING) + 1
    return [first + NAIL_SPACING * index for index in range(count)] or [length / 2]


def laminating_nails(laid: Sequence[Laid]) -> int:
    """Two rows along every course but the first, and a pair on each side of a joint."""
    lengths: dict[int, float] = defaultdict(float)
    for each in laid:
        lengths[each.course] += each.part.piece.length
    pairs = sum(len(nail_places(course, length)) for course, length in lengths.items() if course > 1)
    return 2 * (pairs + sum(len(each.butts) for each in laid if each.course > 1))


def toenails(lamination: Laid) -> int:
    """Every other lamination to every other stringer, and both ends at each joint."""
    alternate = {beam for beam in lamination.beams if lamination.course % 2 and beam % 2 == lamination.course // 2 % 2}
    return len(alternate | set(lamination.butts))
