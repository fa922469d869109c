"""The strip of deck that carries one wheel line, checked as a beam (FPL-GTR-84, steps 3 to 7 and 11)."""

from dataclasses import dataclass
from functools import cached_property

from designer.calculation import Term, function, given, greatest, least, sqrt
from designer.checks import Check
from designer.components.slab.stressed.plan import widest_strip
from designer.components.surface.weight import slab_weight
from designer.geometry import Geometry
from designer.inputs.bridge import Bridge
from designer.loads import effects
from designer.loads.cases import LiveCase
from designer.loads.weights import ModelWeights
from designer.units import PSF, round_up

_SET = "FPL-GTR-84"
_CAP = "Ritter, section 9.4, step 6"
RAIL_ALLOWANCE = 30 * PSF


def tire_width(wheel_load: Term) -> Term:
    return sqrt(0.025 * wheel_load).named("bt", "in", "Tire width", f"{_SET}, Eq. 4")


def distribution_width(wheel_load: Term, thickness: Term, widest: Term) -> Term:
    """Width of deck that carries one wheel line (FPL-GTR-84, Eq. 4), where the deck has that much for each."""
    spread = tire_width(wheel_load) + 2 * thickness
    if spread.value <= widest.value:
        return spread.named("Dw", "in", "Distribution width", f"{_SET}, Eq. 4")
    return least(spread, widest).named("Dw", "in", "Distribution width", f"{_SET}, Eq. 4; {_CAP}")


def dead_load(bridge: Bridge, geometry: Geometry, thickness: Term, weights: ModelWeights) -> Term:
    """Deck, surface, and the greater of the published 30 lb/ft2 and the real weight of rail and hardware."""
    edge = weights.edge_load(bridge)
    fittings = given("wf", weights.fittings, "lb/in", "Bars, plates and other hardware", "part model")
    width = given("W", geometry.width, "in", "Deck width")
    published = given(
        "q30", RAIL_ALLOWANCE, "psi", "Published allowance for rail and hardware, 30 lb/ft2", f"{_SET}, Table 4"
    )
    modelled = ((2 * edge + fittings) / width).named("qm", "psi", "Rail and hardware, spread over the deck")
    allowance = greatest(published, modelled).named("qr", "psi", "Rail and hardware: the greater governs")
    return (slab_weight(bridge.surface, thickness) + allowance).named("DL", "psi", "Dead load", f"{_SET}, step 4")


@dataclass(frozen=True)
class Strip:
    """One wheel line of one load case on its share of the deck."""

    case: LiveCase
    geometry: Geometry
    span: Term
    thickness: Term
    dead_load: Term

    @cached_property
    def width(self) -> Term:
        vehicle = self.case.vehicle
        wheel = given("P", vehicle.wheel_load, "lb", f"Heaviest wheel of {vehicle.trucks[0].name}", vehicle.source)
        return distribution_width(wheel, self.thickness, widest_strip(self.case, self.geometry))

    @cached_property
    def weight(self) -> Term:
        return (self.dead_load * self.width).named("wDL", "lb/in", "Dead load on the strip", f"{_SET}, Eq. 6")

    @cached_property
    def inertia(self) -> Term:
        return (self.width * self.thickness**3 / 12).named("I", "in4", "Moment of inertia", f"{_SET}, Eq. 5")

    def bending(self, allowable: Term) -> Check:
        source = f"{_SET}, Eq. 8"
        dead = (self.weight * self.span**2 / 8).named("MDL", "lb-in", "Dead load moment", f"{_SET}, Eq. 7")
        live = self.case.wheel_line(effects.moment(self.case.vehicle, self.span).term, "MLL", "Moment")
        modulus = (self.width * self.thickness**2 / 6).named("S", "in3", "Section modulus", f"{_SET}, Eq. 5")
        stress = ((dead + live) / modulus).named("fb", "psi", "Bending stress", source)
        return self.case.check("deck.bending", "Deck bending", stress, allowable, source)

    def deflection(self, modulus: Term, limit: Term) -> Check:
        source = f"{_SET}, Eq. 9"
        coefficient = self.case.wheel_line(
            effects.deflection(self.case.vehicle, self.span).term, "DC", "Deflection coefficient"
        )
        stiffening = least(1.15, widest_strip(self.case, self.geometry) / self.width).named(
            "CΔ", "", "Widening of the strip for deflection, as far as the deck allows", f"{source}; {_CAP}"
        )
        deflection = (coefficient / (modulus * self.inertia * stiffening)).named(
            "ΔLL", "in", "Live load deflection", source
        )
        return Check("deck.deflection", "Deck deflection", deflection, limit, source)

    def bearing(self, allowable: Term) -> Check:
        source = f"{_SET}, sawn set, Eq. 15"
        length = given("Lb", self.geometry.bearing_length, "in", "Bearing length")
        dead = (self.weight * (self.span + length) / 2).named("RDL", "lb", "Dead load reaction")
        live = self.case.wheel_line(effects.reaction(self.case.vehicle, self.span).term, "RLL", "Reaction")
        stress = ((dead + live) / (self.width * length)).named("fc⊥", "psi", "Bearing stress", source)
        return self.case.check("deck.bearing", "Bearing at the supports", stress, allowable, source)

    def camber(self, modulus: Term) -> Term:
        """Three times the dead load deflection, rounded up to a quarter inch."""
        source = f"{_SET}, glulam set, Eq. 10"
        sag = (5 * self.weight * self.span**4 / (384 * modulus * self.inertia)).named(
            "ΔDL", "in", "Dead load deflection", source
        )
        least = (3 * sag).named("Cmin", "in", "Least camber", source)
        return function("roundup", round_up, least, 0.25).named("C", "in", "Camber, to the next 1/4 in")
