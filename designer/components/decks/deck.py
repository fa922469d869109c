"""A transverse deck: what it is asked to span, and what it turns out to be."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Generic, TypeVar

from designer.findings import Findings
from designer.geometry import Geometry
from designer.inputs.deck import DeckType
from designer.materials.library import Grade
from designer.units import TIMBER_WEIGHT, Inches, PoundsPerInch, Psi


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
class TransverseDeck(ABC):
    type: ClassVar[DeckType]
    """As the bridge file names it."""
    title: ClassVar[str]

    grade: Grade
    thickness: Inches
    piece_width: Inches
    """What one plank, lamination or standard panel covers along the bridge."""

    @property
    @abstractmethod
    def description(self) -> str: ...

    @property
    def keeps_beams_dry(self) -> bool:
        return False

    @classmethod
    def follows_standard_plans(cls, method: str) -> bool:
        """Whether FPL-GTR-84 designs it. Every other deck is designed by Ritter's chapter 7."""
        return False

    def weighed_thickness(self, method: str) -> Inches:
        """What the beams under it are loaded with."""
        return self.thickness


AnyDeck = TypeVar("AnyDeck", bound=TransverseDeck, covariant=True)


@dataclass(frozen=True)
class SizedDeck(Generic[AnyDeck]):
    """The least deck that passes, or the strongest tried."""

    deck: AnyDeck
    findings: Findings
    sizes: Mapping[str, float]

    @property
    def weight(self) -> Psi:
        """Of the deck alone."""
        return TIMBER_WEIGHT * self.deck.thickness
