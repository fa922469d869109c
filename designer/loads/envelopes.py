"""The greatest moment and shear at each section of a simple span, for one lane."""

from dataclasses import dataclass

from designer.calculation import given
from designer.inputs.vehicles import Vehicle
from designer.loads import effects
from designer.units import Inches, PoundInches, Pounds

_STEPS = 40


@dataclass(frozen=True)
class Envelopes:
    """Exact values at evenly spaced sections."""

    sections: tuple[Inches, ...]
    moments: tuple[PoundInches, ...]
    positive_shears: tuple[Pounds, ...]

    @property
    def negative_shears(self) -> tuple[Pounds, ...]:
        """Traffic runs both ways, so one shear envelope mirrors the other."""
        return tuple(0.0 - shear for shear in reversed(self.positive_shears))


def envelopes(vehicle: Vehicle, span: Inches) -> Envelopes:
    length = given("L", span, "in", "Span")
    sections = tuple(span * step / _STEPS for step in range(_STEPS + 1))
    half = tuple(effects.moment_at(vehicle, length, section).value for section in sections[: _STEPS // 2 + 1])
    shears = tuple(effects.positive_shear_at(vehicle, length, section).value for section in sections)
    return Envelopes(sections, half + half[-2::-1], shears)
