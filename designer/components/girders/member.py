"""Glulam girders, as the part model gets them."""

from dataclasses import dataclass

from designer.components.beams.beam_set import BeamSet
from designer.components.girders.hardware import Fittings
from designer.units import Inches


@dataclass(frozen=True, kw_only=True)
class Girders(BeamSet):
    camber: Inches = 0.0
    camber_radius: Inches = 0.0
    pad_thickness: Inches = 0.0
    """Of the elastomeric pad under each bearing."""
    travel: Inches = 0.0
    """Of the slots that let the span move at support 2; 0 where both ends are fixed."""
    fittings: Fittings | None = None
    """None until the forces at the supports are known."""

    @property
    def hardware(self) -> Fittings:
        if self.fittings is None:
            raise ValueError("the girders' shoes and braces have not been sized")
        return self.fittings

    @property
    def sizes(self) -> dict[str, float]:
        return super().sizes | {"camber": self.camber, "camber_radius": self.camber_radius}
