"""Stress-laminated sawn lumber decks by Ritter's chapter 9: butt joints, plate analysis, two anchorages and skew."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from designer.calculation import Term, given
from designer.checks import Check, allowed_deflection
from designer.components.slab.jointed import notes
from designer.components.slab.jointed.camber import hole_for_camber
from designer.components.slab.jointed.deck import Channel, JointedDeck
from designer.components.slab.jointed.distribution import Distribution, chart_parameters, span_term
from designer.components.slab.jointed.joints import shortest_stock
from designer.components.slab.jointed.laminations import Allowables, allowables, butt_joint_factor, candidates, describe
from designer.components.slab.jointed.prestress import initial_prestress
from designer.components.slab.jointed.scope import (
    refuse_what_does_not_fit,
    refuse_what_is_out_of_range,
    stock_is_too_short,
)
from designer.components.slab.jointed.skewed_bars import LONGEST_STEP, skew_offset
from designer.components.slab.jointed.stressing import BarChoice, Stressing
from designer.components.slab.jointed.strip import Strip, dead_load
from designer.components.slab.stressed.bars import IGNORED_HOLE
from designer.components.slab.stressed.cases import slab_cases, worst_of_each
from designer.components.slab.stressed.deck import Laminations
from designer.components.slab.stressed.plan import Plan
from designer.components.slab.stressed.snow import snow_checks
from designer.design import Design
from designer.findings import Findings, Rejection
from designer.geometry import Geometry
from designer.inputs.bridge import Bridge
from designer.inputs.fields import DeflectionLimit
from designer.loads.weights import ModelWeights
from designer.materials.sizes import LONGEST_STOCK_LUMBER
from designer.units import FOOT, PSF, Inches, round_down, round_up

CURB_WIDTH = 12.0
BEARING_LENGTH = 12.0
"""Both as in the chapter's examples."""
_DEFAULT_LIMIT = DeflectionLimit(span_over=360)
_CLOSEST_JOINTS = 4
_FEWEST_JOINTS = 10
_WIDEST_PANEL = 10 * FOOT


def _panels(widths: tuple[Inches, ...]) -> tuple[range, ...]:
    """The fewest panels of at most 10 ft, as nearly equal as whole laminations allow (Ritter, section 9.3)."""
    count = math.ceil(len(widths) / (_WIDEST_PANEL // widths[0]))
    return tuple(range(*ends) for ends in pairwise(len(widths) * index // count for index in range(count + 1)))


@dataclass(frozen=True)
class _Trial:
    """One size of lamination, taken through the procedure."""

    bridge: Bridge
    plan: Plan
    laminations: Laminations
    weights: ModelWeights

    @cached_property
    def geometry(self) -> Geometry:
        return self.plan.as_built(self.laminations)

    @cached_property
    def thickness(self) -> Term:
        return given("t", self.laminations.depth, "in", "Deck thickness")

    @cached_property
    def allowed(self) -> Allowables:
        return allowables(self.bridge, self.laminations)

    @property
    def stock(self) -> Inches:
        return self.bridge.deck.stock_length or LONGEST_STOCK_LUMBER

    @property
    def limit(self) -> DeflectionLimit:
        return self.bridge.loads.deflection_limit or _DEFAULT_LIMIT

    @cached_property
    def frequency(self) -> int:
        """As given; left out, joints only where the stock may not span the deck with its stepped ends."""
        if self.bridge.deck.butt_joints is not None:
            return self.bridge.deck.butt_joints
        longest = self.geometry.length + min(round_up(skew_offset(self.geometry), 0.5), 2 * LONGEST_STEP)
        return _CLOSEST_JOINTS if longest > self.stock + 1e-6 else 0

    @cached_property
    def shares(self) -> list[Distribution]:
        factor = butt_joint_factor(self.frequency)
        return [Distribution(case, self.geometry, factor, self.bridge.deck) for case in slab_cases(self.bridge.loads)]

    @cached_property
    def prestress(self) -> Term:
        return initial_prestress(self.shares, self.thickness, self.laminations.finish)

    @cached_property
    def stressing(self) -> Stressing:
        return BarChoice(
            self.bridge,
            self.geometry,
            self.laminations,
            self.thickness,
            self.prestress,
            self.allowed.bearing,
            self.frequency,
            self.stock,
        ).best()

    def _strips(self, hole: Inches, channel: Channel | None) -> list[Strip]:
        load = dead_load(self.bridge, self.geometry, self.thickness, self.weights, channel)
        return [Strip(share, self.thickness, hole, load) for share in self.shares]

    @property
    def _allowed_deflection(self) -> Term | None:
        return allowed_deflection(self.limit, span_term(self.geometry))

    def _deflection(self, strips: list[Strip]) -> Term:
        deflections = (strip.deflection(self.allowed.modulus) for strip in strips if not strip.share.case.is_overload)
        return max(deflections, key=lambda term: term.value)

    def _deck_checks(self, strips: list[Strip]) -> tuple[Check, ...]:
        checks = [strip.bending(self.allowed.bending) for strip in strips]
        if limit := self._allowed_deflection:
            deflection = self._deflection(strips)
            checks.append(Check("deck.deflection", "Deck deflection", deflection, limit, deflection.source))
        checks += [strip.bearing(self.allowed.bearing) for strip in strips]
        strip, allowed = strips[0], self.allowed
        checks += snow_checks(
            self.bridge.site,
            self.geometry,
            strip.dead_load,
            strip.section_modulus_per_inch,
            allowed.bending,
            allowed.bearing,
        )
        return tuple(worst_of_each(checks))

    @cached_property
    def _wood(self) -> Findings:
        """The checks of the wood before any hole or channel is counted."""
        return Findings(self._deck_checks(self._strips(0.0, None))).tolerating(self.bridge.loads.tolerance)

    @property
    def passes(self) -> bool:
        """The bars are laid out only when the wood is worth it."""
        return self._wood.ok and self.design.ok

    def on_enough_bearing(self) -> "_Trial":
        longer = self.plan.with_longer_bearing(self._wood.checks)
        return replace(self, plan=longer).on_enough_bearing() if longer else self

    def fewer_joints_that_pass(self) -> int | None:
        """A rarer frequency that the stock allows and that would mend a failure of the wood."""
        if self._wood.ok or not self.frequency:
            return None
        for frequency in range(self.frequency + 1, _FEWEST_JOINTS + 1):
            if shortest_stock(self.geometry.length, frequency) > self.stock + 1e-6:
                break
            deck = self.bridge.deck.model_copy(update={"butt_joints": frequency})
            if replace(self, bridge=self.bridge.model_copy(update={"deck": deck})).passes:
                return frequency
        return None

    def _deck(self, camber: Inches) -> JointedDeck:
        stressing = self.stressing
        edge, step = stressing.edge, stressing.step
        return JointedDeck(
            laminations=self.laminations,
            bars=stressing.bars,
            bearing_plate=edge.bearing_plate,
            anchor_plate=edge.anchor_plate,
            channel=edge.channel,
            step_plates=(step.bearing_plate, step.anchor_plate) if step and step.anchor_plate else None,
            butt_joints=self.frequency,
            camber=camber,
            stock_length=self.stock,
            lines=stressing.jointing.lines,
            bar_lines=stressing.framing.bars,
            panels=_panels(self.laminations.widths) if self.bridge.deck.panels else (),
        )

    def _with_play(self, deck: JointedDeck) -> JointedDeck:
        """Holes that the file leaves open are widened to suit the camber, but never so far as to be deducted."""
        if self.bridge.deck.bar_hole:
            return deck
        widest = round_down(IGNORED_HOLE * self.laminations.depth, 1 / 8)
        hole = max(deck.bars.hole, min(hole_for_camber(deck, self.geometry.span), widest))
        return replace(deck, bars=replace(deck.bars, hole=hole))

    @cached_property
    def design(self) -> Design:
        bridge, geometry, stressing, modulus = self.bridge, self.geometry, self.stressing, self.allowed.modulus
        strips = self._strips(stressing.bars.hole, stressing.edge.channel)
        strip, share = strips[0], self.shares[0]
        # Straight lumber can be cambered only at its joints.
        camber = strip.camber(modulus) if all(line.joints for line in stressing.jointing.lines) else None
        deck = self._with_play(self._deck(camber.value if camber else 0.0))
        if deck.bars != stressing.bars:
            strips = self._strips(deck.bars.hole, deck.channel)
        traffic = [each for each in strips if not each.share.case.is_overload]
        plate_deflection = max(
            (each.share.plate_deflection(modulus, self.thickness) for each in traffic), key=lambda term: term.value
        )
        deflection, limit = self._deflection(strips), self._allowed_deflection
        unlimited = () if limit else (deflection,)
        deflections = notes.Deflections(
            checked=deflection.value,
            strict=strips[0].strict_deflection(modulus).value,
            plate=plate_deflection.value,
            limit=limit.value if limit else None,
        )
        findings = Findings(
            checks=self._deck_checks(strips) + stressing.checks,
            results=(
                *chart_parameters(geometry, modulus, share.joint_factor),
                *unlimited,
                plate_deflection,
                camber or strip.sag(modulus),
                self.prestress,
            ),
            facts=(
                *notes.facts(deck, stressing),
                ("Dead load", f"{strip.dead_load.value / PSF:.1f} lb/ft2"),
                ("Deflection limit", str(self.limit)),
            ),
            assumptions=notes.assumptions(bridge, deck, self.shares, deflections),
            warnings=notes.warnings(bridge, self.plan, deck, stressing)
            + notes.analysis_warnings(self.shares, deflections),
        ).tolerating(bridge.loads.tolerance)
        if stressing.overlength:
            findings += Findings(checks=(stressing.overlength,))
        if not findings.ok:
            findings += Findings(remedies=notes.remedies(bridge, deck, findings.checks))
        sizes = {
            "span": geometry.span,
            "bearing_length": geometry.bearing_length,
            "deck_thickness": self.laminations.depth,
            "distribution_width": share.width.value,
            **({"camber": deck.camber} if camber else {}),
            "bar_diameter": deck.bars.diameter,
            "bar_spacing": deck.bars.spacing,
            "bar_count": deck.bars.count,
            "bar_force": deck.bars.force,
        }
        return Design(
            bridge=bridge,
            title="Stress-laminated sawn lumber deck bridge",
            method="Allowable stress design by Ritter, chapter 9 (AASHTO 1983)",
            geometry=geometry,
            members=(deck,),
            sizes=sizes,
            findings=findings,
            dead_load=strip.dead_load.value * geometry.width,
            depth=self.laminations.depth,
        )


def _refuse_short_stock(trial: _Trial) -> None:
    """Stop when no layout of bars could do with the lumber that can be bought, and only that stands in the way."""
    length, stock, frequency = trial.geometry.length, trial.stock, trial.frequency
    if frequency:
        alone = [check.id for check in trial.design.checks if not check.ok] == ["deck.piece_length"]
        hopeless = alone and shortest_stock(length, frequency) > stock + 1e-6
    else:
        hopeless = bool(trial.bridge.deck.stock_length) and trial.plan.asked.length > stock + 1e-6
    if hopeless:
        raise stock_is_too_short(stock, frequency, trial.stressing.jointing.longest)


def design(bridge: Bridge, weights: ModelWeights) -> Design:
    """The thinnest deck that passes, or the thickest tried."""
    refuse_what_is_out_of_range(bridge)
    plan = Plan(bridge.bridge, curb_width=CURB_WIDTH, bearing_length=bridge.bridge.bearing_length or BEARING_LENGTH)
    refuse_what_does_not_fit(plan.asked)
    options = plan.that_hold_the_lanes(candidates(bridge.deck, plan.asked.width))
    trials = [_Trial(bridge, plan, each, weights) for each in options]
    chosen = next((each for each in map(_Trial.on_enough_bearing, trials) if each.passes), None)
    remedies = []
    if chosen is None:
        _refuse_short_stock([each for each in trials if each.laminations.finish == options[0].finish][-1])
        chosen = trials[-1].on_enough_bearing()
        if frequency := chosen.fewer_joints_that_pass():
            remedies.append(f'give deck.butt_joints = "1 in {frequency}", which passes')
    thinner = [each.on_enough_bearing() for each in trials[: options.index(chosen.laminations)][-1:]]
    rejections = tuple(Rejection(describe(each.laminations), each.design.findings.governing) for each in thinner)
    findings = Findings(rejections=rejections, remedies=tuple(remedies)) + chosen.design.findings
    return replace(chosen.design, findings=findings)
