"""Glulam girders, as the part model gets them."""

from dataclasses import dataclass

from designer.components.beams.beam_set import BeamSet
from designer.units import Inches


@dataclass(frozen=True, kw_only=True)
class Girders(BeamSet):
    camber: Inches = 0.0
    camber_radius: Inches = 0.0
    pad_thickness: Inches = 0.0
    """Of the elastomeric pad under each bearing."""

    @property
    def sizes(self) -> dict[str, float]:
        return super().sizes | {"camber": self.camber, "camber_radius": self.camber_radius}
