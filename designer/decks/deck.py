"""A transverse deck: what it is asked to span, and what it turns out to be."""

from collections.abc import Mapping
from dataclasses import dataclass

from designer.geometry import Geometry
from designer.materials.library import Grade
from designer.materials.sizes import Finish
from designer.result import Findings
from designer.units import Inches, PoundsPerInch, Psi, inches

JointPatterns = tuple[tuple[int, ...], tuple[int, ...]]
"""For the odd and the even courses, the beams that carry a joint, counted from 0 at the right."""
NO_JOINTS: JointPatterns = ((), ())


@dataclass(frozen=True)
class DeckSupports:
    """The beams under a deck, centred on the bridge, and the curb and rail on it."""

    geometry: Geometry
    method: str
    """`asd-1992`, `asd-1983` or `lrfd`, with the system's default filled in."""
    count: int
    spacing: Inches
    width: Inches
    """Of a beam, or of a steel beam's flange."""
    steel: bool
    edge_weight: PoundsPerInch
    inset: Inches = 0.0
    """How far the outside beams stand in from their even spacing."""

    @property
    def overhang(self) -> Inches:
        """From the centre of the outside beam to the deck edge."""
        return (self.geometry.width - (self.count - 1) * self.spacing) / 2 + self.inset

    @property
    def roadway_overhang(self) -> Inches:
        """From the centre of the outside beam to the face of the curb."""
        return self.overhang - self.geometry.edge_width


@dataclass(frozen=True)
class Dowels:
    """The steel dowels in each joint between panels."""

    diameter: Inches
    length: Inches
    places: tuple[Inches, ...]
    """The Y of each dowel."""
    per_span: int = 0
    """How many lie between two beams."""


@dataclass(frozen=True)
class TransverseDeck:
    type: str
    """`plank`, `nail-laminated`, `glulam-panel` or `doweled-panel`."""
    grade: Grade
    thickness: Inches
    piece_width: Inches
    """What one plank, lamination or standard panel covers along the bridge."""
    nominal: tuple[int, int] | None = None
    """Thickness and width of sawn lumber, the lesser first."""
    finish: Finish | None = None
    butt_joints: bool = False
    watertight: bool = False
    dowels: Dowels | None = None
    joints: JointPatterns = NO_JOINTS

    @property
    def least_panel_width(self) -> Inches:
        """The narrowest odd panel for which the checks of the standard panel still hold."""
        return min(self.piece_width, 15 + 2 * self.thickness)

    @property
    def description(self) -> str:
        if not self.nominal:
            joints = "doweled" if self.type == "doweled-panel" else "noninterconnected"
            return f"{inches(self.thickness)} in {joints} panels of {self.grade.name} glulam"
        pieces = "planks" if self.type == "plank" else "nail-laminated lumber"
        return f"{self.nominal[0]}x{self.nominal[1]} {self.finish} {self.grade.name} {pieces}"

    @property
    def component(self) -> str:
        return self.type


@dataclass(frozen=True)
class SizedDeck:
    """The least deck that passes, or the strongest tried."""

    deck: TransverseDeck
    findings: Findings
    sizes: Mapping[str, float]
    weight: Psi
    """Of the deck alone."""
