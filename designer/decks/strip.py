"""The strip of deck under one wheel, checked as a beam: planks, nailed lumber and noninterconnected panels."""

from dataclasses import dataclass
from functools import cached_property

from designer.calculation import Term, given, greatest, least
from designer.decks import statics
from designer.decks.span import PLANK_SET, DeckSpan, follows_standard_plans, stress_check
from designer.decks.wheels import Wheel
from designer.loads.snow import Snow
from designer.result import Check


@dataclass(frozen=True)
class Strip:
    """The width of deck that carries a wheel, measured along the bridge."""

    span: DeckSpan

    @property
    def _panel(self) -> Term:
        return given("bp", self.span.deck.piece_width, "in", "Panel width")

    @cached_property
    def width(self) -> Term:
        deck, thickness = self.span.deck, self.span.thickness
        if deck.type == "plank":
            return given("bd", deck.piece_width, "in", "Distribution width: one plank", "Ritter, section 7.9")
        if deck.type == "nail-laminated":
            width, source = 15 + thickness, "Ritter, Eq. 7-43"
        elif deck.type == "glulam-panel":
            width, source = least(15 + thickness, self._panel), "Ritter, Eq. 7-11"
        else:
            width, source = least(15 + 2 * thickness, self._panel), "Ritter, doweled decks, step 11"
        return width.named("bd", "in", "Distribution width", source)

    @cached_property
    def weight(self) -> Term:
        return (self.span.dead_load * self.width).named("wDL", "lb/in", "Dead load on the strip")

    @property
    def section_modulus(self) -> Term:
        return (self.width * self.span.thickness**2 / 6).named("S", "in3", "Section modulus", "Ritter, Eq. 7-13")

    @property
    def inertia(self) -> Term:
        return (self.width * self.span.thickness**3 / 12).named("I", "in4", "Moment of inertia", "Ritter, Eq. 7-14")

    @property
    def shear_area(self) -> Term:
        thickness = self.span.thickness
        if self.span.deck.nominal:
            return (self.width * thickness).named("Av", "in2", "Area in shear", "Ritter, Eq. 7-12")
        area = thickness * least(15 + 2 * thickness, self._panel)
        return area.named("Av", "in2", "Area in shear", "Ritter, Eq. 7-24")

    @property
    def _by_standard_plans(self) -> bool:
        return follows_standard_plans(self.span.deck.type, self.span.supports.method)

    def _source(self, panels: str, lumber: str) -> str:
        if self._by_standard_plans:
            return PLANK_SET
        return f"Ritter, Eq. {lumber if self.span.deck.nominal else panels}"

    def bending(self, wheel: Wheel) -> Check:
        span = self.span
        dead = (self.weight * span.length**2 / 8).named("MDL", "lb-in", "Dead load moment", "Ritter, Eq. 7-15")
        stress = span.continuity * (dead + statics.moment(wheel, span.length)) / self.section_modulus
        stress = stress.named("fb", "psi", "Bending stress", self._source("7-19", "7-46"))
        return stress_check(wheel, "deck.bending", "Deck bending", stress, span.allowed.bending)

    def shear(self, wheel: Wheel) -> Check:
        """Ritter leaves out load within t of the near support; FPL-GTR-84, load within t of either stringer's face."""
        span, source = self.span, self._source("7-24", "7-50")
        start, end = span.thickness, span.length
        if self._by_standard_plans:
            start = ((span.length - span.clear) / 2 + span.thickness).named(
                "a1", "in", "Support to one plank depth beyond the stringer's face", PLANK_SET
            )
            end = span.length - start
        dead = (self.weight * greatest(0, span.length / 2 - start)).named(
            "VDL", "lb", "Dead load shear", "Ritter, Eq. 7-23"
        )
        stress = 1.5 * (dead + statics.shear(wheel, span.length, start, end)) / self.shear_area
        stress = stress.named("fv", "psi", "Shear stress", source)
        return stress_check(wheel, "deck.shear", "Deck shear", stress, span.allowed.shear)

    def deflection(self, wheel: Wheel, limit: Term) -> Check:
        span, source = self.span, self._source("7-21", "7-48")
        coefficient = statics.deflection_coefficient(wheel, span.length)
        sag = span.continuity * coefficient / (span.allowed.modulus * self.inertia)
        sag = sag.named("ΔLL", "in", "Live load deflection", source)
        return Check("deck.deflection", "Deck deflection", sag, limit, source)

    def snow_checks(self, snow: Snow) -> tuple[Check, Check]:
        """As a simple span, since an even load over a support of a continuous deck does about as much."""
        span, allowed, source = self.span, self.span.allowed, "Ritter, section 6.9"
        load = self.weight + snow.on_width(self.width)
        bending = (load * span.length**2 / 8 / self.section_modulus).named("fb", "psi", "Bending stress", source)
        force = load * greatest(0, span.length / 2 - span.thickness)
        shear = (1.5 * force / self.shear_area).named("fv", "psi", "Shear stress", source)
        return (
            snow.check("deck.bending", "Deck bending", bending, allowed.bending, source),
            snow.check("deck.shear", "Deck shear", shear, allowed.shear, source),
        )
