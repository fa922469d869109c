"""What a method hands back: the slab, and what was found in checking it."""

from dataclasses import dataclass

from designer.components.slab.member import Slab
from designer.findings import Findings
from designer.geometry import Geometry
from designer.units import Inches, PoundsPerInch


@dataclass(frozen=True)
class SizedSlab:
    member: Slab
    method: str
    """The procedure and its publication."""
    geometry: Geometry
    findings: Findings
    distribution_width: Inches
    """Under a wheel line of the design vehicle."""
    dead_load: PoundsPerInch
    """Of the whole width."""

    @property
    def ok(self) -> bool:
        return self.findings.ok

    @property
    def sizes(self) -> dict[str, float]:
        slab = self.member
        sizes = {
            "span": self.geometry.span,
            "bearing_length": self.geometry.bearing_length,
            "deck_thickness": slab.laminations.depth,
            "distribution_width": self.distribution_width,
        }
        if slab.camber:
            sizes["camber"] = slab.camber
        return sizes | {
            "bar_diameter": slab.bars.diameter,
            "bar_spacing": slab.bars.spacing,
            "bar_count": slab.bars.count,
            "bar_force": slab.bars.force,
        }
