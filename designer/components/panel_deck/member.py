"""A deck of glulam panels, as the part model gets it."""

from dataclasses import dataclass
from typing import ClassVar

from designer.components.decks.deck import TransverseDeck
from designer.inputs.deck import DeckType
from designer.units import Inches, inches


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
class PanelDeck(TransverseDeck):
    type: ClassVar[DeckType] = "glulam-panel"
    title = "Glulam panel"
    joining = "noninterconnected"

    watertight: bool = False
    dowels: Dowels | None = None

    @property
    def description(self) -> str:
        return f"{inches(self.thickness)} in {self.joining} panels of {self.grade.name} glulam"

    @property
    def keeps_beams_dry(self) -> bool:
        return self.watertight

    @property
    def least_panel_width(self) -> Inches:
        """The narrowest odd panel for which the checks of the standard panel still hold."""
        return min(self.piece_width, 15 + 2 * self.thickness)


@dataclass(frozen=True)
class DoweledPanelDeck(PanelDeck):
    type = "doweled-panel"
    title = "Doweled glulam panel"
    joining = "doweled"
