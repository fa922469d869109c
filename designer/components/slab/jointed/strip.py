"""The width of deck that carries one wheel line, checked as a beam (Ritter, section 9.4, steps 7 to 11 and 15)."""

from dataclasses import dataclass
from functools import cached_property

from designer.calculation import Operand, Term, as_term, function, given, greatest, least
from designer.checks import Check
from designer.components.slab.jointed.deck import Channel
from designer.components.slab.jointed.distribution import Distribution, span_term, width_term
from designer.components.slab.stressed.bars import IGNORED_HOLE
from designer.components.surface.weight import slab_weight
from designer.geometry import Geometry
from designer.inputs.bridge import Bridge
from designer.loads import effects
from designer.loads.weights import ModelWeights
from designer.units import PLF, Inches, round_up

_STIFFENING = 1.33
_STEP_10 = "Ritter, section 9.4, step 10"


def dead_load(
    bridge: Bridge, geometry: Geometry, thickness: Term, weights: ModelWeights, channel: Channel | None
) -> Term:
    """Deck and surface, with the curbs, rails and stressing system spread over the width."""
    edge = weights.edge_load(bridge)
    estimate = given("wp", 10 * PLF, "lb/in", "Allowance for bars and plates, per side", "Ritter, Example 9-1")
    if channel:
        estimate += given("wc", channel.weight, "lb/in", f"One {channel.name} channel")
    modelled = given("wf", weights.fittings, "lb/in", "Bars, anchorages and other hardware", "part model")
    steel = greatest(2 * estimate, modelled).named("ws", "lb/in", "Stressing system: the greater governs")
    load = slab_weight(bridge.surface, thickness) + (2 * edge + steel) / width_term(geometry)
    return load.named("DL", "psi", "Dead load", "Ritter, section 9.4, step 8")


@dataclass(frozen=True)
class Strip:
    """One wheel line of one load case on its distribution width."""

    share: Distribution
    thickness: Term
    hole: Inches
    dead_load: Term

    @cached_property
    def span(self) -> Term:
        return span_term(self.share.geometry)

    def _weight(self, width: Term) -> Term:
        return (self.dead_load * width).named("wDL", "lb/in", "Dead load on the distribution width")

    @property
    def hole_is_deducted(self) -> bool:
        return self.hole > IGNORED_HOLE * self.thickness.value + 1e-9

    def _inertia(self, width: Term) -> Term:
        cube = self.thickness**3
        if self.hole_is_deducted:
            cube -= given("dh", self.hole, "in", "Bar hole, deducted as it is over 20% of the depth") ** 3
        return (width * self.share.joint_factor * cube / 12).named("I", "in4", "Moment of inertia", "Ritter, Eq. 9-9")

    def _section_modulus(self) -> Term:
        width = self.share.width
        if self.hole_is_deducted:
            modulus = 2 * self._inertia(width) / self.thickness
        else:
            modulus = width * self.share.joint_factor * self.thickness**2 / 6
        return modulus.named("S", "in3", "Section modulus", "Ritter, Eq. 9-8")

    @property
    def section_modulus_per_inch(self) -> Term:
        return 2 * self._inertia(as_term(1)).operands[0] / self.thickness

    def bending(self, allowable: Term) -> Check:
        dead = (self._weight(self.share.width) * self.span**2 / 8).named(
            "MDL", "lb-in", "Dead load moment", "Ritter, Eq. 9-10"
        )
        live = self.share.case.wheel_line(effects.moment(self.share.case.vehicle, self.span).term, "MLL", "Moment")
        stress = ((dead + live) / self._section_modulus()).named("fb", "psi", "Bending stress", "Ritter, Eq. 9-11")
        return self.share.case.check("deck.bending", "Deck bending", stress, allowable, "Ritter, Eq. 9-12")

    def _deflection(self, modulus: Term, width: Term, stiffening: Operand) -> Term:
        effect = effects.deflection(self.share.case.vehicle, self.span)
        coefficient = self.share.case.wheel_line(effect.term, "DC", "Deflection coefficient")
        deflection = coefficient / (modulus * stiffening * self._inertia(width))
        return deflection.named("ΔLL", "in", "Live load deflection", _STEP_10)

    def strict_deflection(self, modulus: Term) -> Term:
        """With the wheels 1 ft from the curb, and a strip that widens no further than the deck allows."""
        width = self.share.deflection_width
        stiffening = least(_STIFFENING, self.share.widest / width).named(
            "CΔ", "", "Widening of the strip for deflection, as far as the deck allows", "Ritter, steps 6 and 10"
        )
        return self._deflection(modulus, width, stiffening)

    def deflection(self, modulus: Term) -> Term:
        """Ritter's own figure when the engineer has read his chart for this truck, and otherwise the strict one."""
        if self.share.readings.distribution_width and self.share.is_charted:
            return self._deflection(modulus, self.share.width, _STIFFENING)
        return self.strict_deflection(modulus)

    def sag(self, modulus: Term) -> Term:
        sag = 5 * self._weight(self.share.width) * self.span**4 / (384 * modulus * self._inertia(self.share.width))
        return sag.named("ΔDL", "in", "Dead load deflection", "Ritter, Eq. 9-13")

    def camber(self, modulus: Term) -> Term:
        camber = function("roundup", round_up, 3 * self.sag(modulus), 0.25)
        return camber.named("C", "in", "Camber, to the next 1/4 in", "Ritter, section 9.4, step 11")

    def bearing(self, allowable: Term) -> Check:
        length = given("Lb", self.share.geometry.bearing_length, "in", "Bearing length")
        width = self.share.bearing_width
        dead = (self._weight(width) * (self.span + length) / 2).named("RDL", "lb", "Dead load reaction")
        live = self.share.case.wheel_line(effects.reaction(self.share.case.vehicle, self.span).term, "RLL", "Reaction")
        stress = ((dead + live) / (width * length)).named("fc⊥", "psi", "Bearing stress", "Ritter, Eq. 9-32")
        return self.share.case.check("deck.bearing", "Bearing at the supports", stress, allowable, "Ritter, Eq. 9-33")
