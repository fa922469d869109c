"""The sized and laid-out parts of a butt-jointed stress-laminated deck, for the part model to place."""

from dataclasses import dataclass
from itertools import pairwise

from designer.components.slab.stressed.deck import Bars, Laminations, Plate
from designer.units import Inches, PoundsPerInch


@dataclass(frozen=True)
class Channel:
    """A bulkhead channel, with its web against the deck edge."""

    name: str
    depth: Inches
    flange_width: Inches
    web_thickness: Inches
    flange_thickness: Inches
    """The mean of a tapered flange."""
    weight: PoundsPerInch
    inertia: float
    """About the minor axis."""


@dataclass(frozen=True)
class LaminationLine:
    """One line of laminations, butted end to end and cut square."""

    y: Inches
    """Of its centre."""
    start: Inches
    end: Inches
    joints: tuple[Inches, ...] = ()

    @property
    def pieces(self) -> tuple[tuple[Inches, Inches], ...]:
        """Where each piece starts and ends."""
        return tuple(pairwise((self.start, *self.joints, self.end)))


@dataclass(frozen=True)
class BarLine:
    """One bar, square to the laminations, through lines `first` to `last` inclusive.

    An end that is not at a deck edge is anchored on the side of its last line, which a step in the deck end lays bare.
    """

    x: Inches
    first: int
    last: int


@dataclass(frozen=True)
class JointedDeck:
    """A deck by Ritter's chapter 9. Lines run from the right edge to the left, as `laminations.widths` does."""

    laminations: Laminations
    bars: Bars
    """The two end bars may be closer in than `bars.spacing`; `bar_lines` has every place."""
    bearing_plate: Plate
    """At the deck edges: on the wood, or on the channel's web."""
    anchor_plate: Plate | None
    """None with a channel, where the nut bears on the bearing plate."""
    channel: Channel | None
    step_plates: tuple[Plate, Plate] | None
    """The bearing and anchor plates at the inner end of a corner bar, or of a bar in a panel being shipped."""
    butt_joints: int
    """At most one joint in so many adjacent laminations; 0 for none."""
    camber: Inches
    stock_length: Inches
    lines: tuple[LaminationLine, ...]
    bar_lines: tuple[BarLine, ...]
    panels: tuple[range, ...] = ()
    """The lines in each prefabricated panel; empty for a deck that is assembled whole."""

    @property
    def has_joints(self) -> bool:
        return any(line.joints for line in self.lines)
