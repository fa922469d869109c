"""A plank deck, as the part model gets it."""

import math
from dataclasses import dataclass

from designer.components.decks.lumber_deck import JointRule, LumberDeck
from designer.units import Inches

SPIKE, SPIKES_PER_STRINGER = 0.375, 2
_ROUGH_OVERSIZE = 0.5


@dataclass(frozen=True)
class PlankDeck(LumberDeck):
    type = "plank"
    title = "Plank"
    pieces = "planks"
    joint_rule = JointRule(shortest_piece=4, stagger=2, source="FPL-GTR-84, stringer set, sheet 3")

    @property
    def spike_length(self) -> Inches:
        """About twice the thickness (Ritter, section 7.9)."""
        return math.ceil(2 * self.thickness)

    @classmethod
    def follows_standard_plans(cls, method: str) -> bool:
        return method == "asd-1992"

    def weighed_thickness(self, method: str) -> Inches:
        """FPL-GTR-84 loads its stringers with the thickest rough planks allowed."""
        if self.follows_standard_plans(method) and self.finish == "rough":
            return self.nominal[0] + _ROUGH_OVERSIZE
        return self.thickness
