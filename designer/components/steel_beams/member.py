"""Existing steel beams, as the part model gets them."""

from dataclasses import dataclass

from designer.components.beams.beam_set import BeamSet


@dataclass(frozen=True)
class SteelBeams(BeamSet):
    """They are drawn and fastened to, but neither chosen nor checked. `width` is that of the flange."""
