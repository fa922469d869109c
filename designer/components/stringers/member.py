"""Sawn stringers, as the part model gets them."""

from dataclasses import dataclass

from designer.components.beams.beam_set import BeamSet
from designer.inputs.fields import Finish


@dataclass(frozen=True, kw_only=True)
class Stringers(BeamSet):
    nominal: tuple[int, int]
    finish: Finish
