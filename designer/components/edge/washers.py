"""The pull that a bolt's head or nut can put on wood."""

from dataclasses import dataclass

from designer.calculation import Term, sqrt
from designer.components.edge.woods import EdgeWood
from designer.connections.steel import ALLOWABLE, washer_bearing
from designer.units import Inches, round_down


@dataclass(frozen=True, kw_only=True)
class Seat:
    """A round head or washer, which lies on the wood or on a square plate washer."""

    wood: EdgeWood
    across: Inches
    hole: Inches
    plate_size: Inches = 0.0
    plate_thickness: Inches = 0.0

    @property
    def pull(self) -> Term:
        """A plate counts only as far past the head as it can reach without overstress (Ritter, Eq. 9-23)."""
        stress = self.wood.bearing("Fc⊥w")
        if not self.plate_size:
            return washer_bearing(stress, self.across, self.hole)
        reach = self.plate_thickness * sqrt(ALLOWABLE / (3 * stress)).value
        size = round_down(min(self.plate_size, self.across + 2 * reach), 1 / 16)
        return washer_bearing(stress, size, self.hole, square=True)


def weakest(*terms: Term) -> Term:
    """The least, without the others, whose steps would use the same symbols."""
    return min(terms, key=lambda term: term.value)
