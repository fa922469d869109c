"""Choosing the beams and the deck that together cost least."""

import heapq
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import partial
from typing import Any

from designer.checks import Check
from designer.components.beams.asd import AllowableStress
from designer.components.beams.beam_set import lap_inset
from designer.components.beams.economy import PieceCosts
from designer.components.beams.framing import Framing
from designer.components.beams.lrfd import LoadAndResistance
from designer.components.beams.options import BearingLengths, Option, Section
from designer.components.beams.procedure import Procedure
from designer.components.beams.stability import usual_bays
from designer.components.decks.deck import DeckSupports, SizedDeck, TransverseDeck
from designer.components.edge.widths import CURB_WIDTH
from designer.components.members import Deck
from designer.findings import Findings, Rejection
from designer.geometry import Geometry, plan_geometry
from designer.inputs.bridge import Bridge
from designer.inputs.deck import DeckType
from designer.loads.weights import ModelWeights
from designer.systems.decks import design_deck
from designer.tolerance import FINE_DUST
from designer.units import Inches, feet_inches, round_down, round_up

_STIFFEST_DECK = 6.0
"""Past this thickness no deck spreads the wheels further."""


@dataclass(frozen=True)
class Trial:
    """One section on one layout, with its deck."""

    option: Option
    section: Section
    procedure: Procedure[Any]
    deck: SizedDeck[Deck]

    @property
    def findings(self) -> Findings:
        return Findings(checks=self.procedure.checks()) + self.deck.findings

    @property
    def description(self) -> str:
        return f"{self.option.count} beams of {self.section.description} at {feet_inches(self.option.spacing)}"


class _Stage(IntEnum):
    """Which deck a trial stands on. Sizing a deck is slow, so it waits until the beams pass under a lighter one."""

    LIGHTEST = 0
    LIGHTEST_FOR_COUNT = 1
    OWN = 2
    PASSED = 3


@dataclass(frozen=True)
class Chooser:
    """The search for one bridge."""

    bridge: Bridge
    weights: ModelWeights
    options: Sequence[Option]
    deck_type: DeckType
    bearings: BearingLengths
    costs: PieceCosts
    _decks: dict[tuple[DeckSupports, Inches], SizedDeck[Deck]] = field(default_factory=dict)

    def _geometry(self, bearing_length: Inches) -> Geometry:
        layout = self.bridge.bridge
        return plan_geometry(layout, layout.bearing_length or bearing_length, CURB_WIDTH)

    @property
    def _longest_bearing(self) -> Inches:
        layout, bearings = self.bridge.bridge, self.bearings
        room = min(layout.span) / 3 if layout.span else (layout.length or 0.0) / 4
        return layout.bearing_length or min(bearings.most, round_down(room, bearings.step))

    def _sized_deck(
        self, geometry: Geometry, count: int, spacing: Inches, width: Inches, thinnest: Inches
    ) -> SizedDeck[Deck]:
        method, edge = str(self.bridge.bridge.method), self.weights.edge_load(self.bridge).value
        inset = lap_inset(count, width, len(geometry.spans) > 1)
        supports = DeckSupports(geometry, method, count, spacing, width, steel=False, edge_weight=edge, inset=inset)
        if (supports, thinnest) not in self._decks:
            self._decks[supports, thinnest] = design_deck(self.bridge, supports, self.deck_type, thinnest)
        return self._decks[supports, thinnest]

    def _own_deck(self, option: Option) -> SizedDeck[Deck]:
        geometry = self._geometry(self.bearings.least)
        return self._sized_deck(geometry, option.count, option.spacing, option.width, option.thinnest_deck)

    def _lightest_deck(self, count: int) -> SizedDeck[Deck]:
        """No option with so many beams has a thinner deck: that on the closest and widest, with no overhang."""
        alike = [option for option in self.options if option.count == count]
        spacing, width = min(option.spacing for option in alike), max(option.width for option in alike)
        across = (count - 1) * spacing
        inside = replace(self._geometry(self.bearings.least), width=across, roadway=across)
        return self._sized_deck(inside, count, spacing, min(width, spacing), thinnest=0.0)

    def _procedure(
        self, option: Option, section: Section, deck: TransverseDeck, bearing: Inches, spread: bool = False
    ) -> Procedure[Any]:
        """With `spread`, the deck keeps its weight but shares out the wheels as well as any deck can."""
        geometry, weighed = self._geometry(bearing), deck.weighed_thickness(str(self.bridge.bridge.method))
        beams = section.beams(option.count, option.spacing, lapped=len(geometry.spans) > 1)
        if spread:
            deck = replace(deck, thickness=_STIFFEST_DECK)
        framing = Framing(self.bridge, self.weights, geometry, beams, section.values, deck, weighed)
        return LoadAndResistance(framing) if self.bridge.bridge.method == "lrfd" else AllowableStress(framing)

    def _seated(self, option: Option, section: Section, deck: TransverseDeck, spread: bool = False) -> Procedure[Any]:
        """The trial on the given bearing length, or on the shortest that carries it, or on the longest allowed.

        Where the length of the bridge is given, a longer bearing would shorten the span, but is not used for that.
        """
        length, longest, step = self.bearings.least, self._longest_bearing, self.bearings.step
        while True:
            procedure = self._procedure(option, section, deck, length, spread)
            if self.bridge.bridge.bearing_length or length >= longest:
                return procedure
            worst = max(procedure.bearing_checks, key=lambda check: check.ratio)
            if worst.ok:
                return procedure
            # A longer bearing may shorten the span, so aim low and come up to it.
            aim = round_down(length * worst.ratio / (1 + worst.tolerance), step)
            length = min(max(aim, round_up(length + step, step)), longest)

    def _trial(self, option: Option, section: Section) -> Trial:
        deck = self._own_deck(option)
        return Trial(option, section, self._seated(option, section, deck.deck), deck)

    def cost(self, trial: Trial) -> float:
        geometry, bays = self._geometry(self.bearings.least), trial.procedure.bracing.bays
        return self.costs.of_bridge(geometry, trial.option, trial.section, trial.deck.deck.thickness, bays)

    def _cheapest(self) -> Trial | None:
        """Best first. Each option waits under a bound on its cost, so the first to pass at its true cost wins."""
        geometry, shortest = self._geometry(self.bearings.least), self._geometry(self._longest_bearing).span
        fewest_bays = usual_bays(shortest, self.bridge.beams.brace_spacing, glulam=False)[0]
        lightest = self._lightest_deck(max(option.count for option in self.options))
        by_count: dict[int, SizedDeck[Deck]] = {}
        passed: dict[tuple[int, int], Trial] = {}
        queue: list[tuple[int, float, int, int, _Stage]] = []

        def deck_at(stage: _Stage, option: Option) -> SizedDeck[Deck]:
            if stage == _Stage.LIGHTEST_FOR_COUNT and option.count not in by_count:
                by_count[option.count] = self._lightest_deck(option.count)
            if stage == _Stage.OWN:
                return self._own_deck(option)
            return by_count[option.count] if stage else lightest

        def wait(number: int, index: int, stage: _Stage) -> None:
            option = self.options[number]
            if index < len(option.sections):
                deck = deck_at(stage, option)
                if deck.findings.ok or stage == _Stage.LIGHTEST:
                    bound = self.costs.of_bridge(
                        geometry, option, option.sections[index], deck.deck.thickness, fewest_bays
                    )
                    heapq.heappush(queue, (option.rank, bound, number, index, stage))

        for number in range(len(self.options)):
            wait(number, 0, _Stage.LIGHTEST)
        while queue:
            _, _, number, index, stage = heapq.heappop(queue)
            option = self.options[number]
            if stage == _Stage.PASSED:
                return passed[number, index]
            if stage == _Stage.LIGHTEST and option.count in by_count:
                wait(number, index, _Stage.LIGHTEST_FOR_COUNT)
                continue
            section, deck, spread = option.sections[index], deck_at(stage, option), stage != _Stage.OWN
            # One check turns most sections away. What fails it on the longest bearing, and shortest span, fails on any.
            procedure = self._procedure(option, section, deck.deck, self._longest_bearing, spread)
            bending = procedure.bending("exterior", procedure.cases[-1], procedure.closest_bracing)
            needed = _depth_needed(section, [bending])
            if not needed and stage != _Stage.LIGHTEST:
                procedure = self._seated(option, section, deck.deck, spread)
                if not all(check.ok for check in procedure.bearing_checks):
                    continue
                needed = _depth_needed(section, procedure.section_checks(procedure.closest_bracing))
            if needed:
                deeper = bisect_left(option.sections, needed, key=lambda each: each.depth)
                wait(number, max(deeper, index + 1), stage)
            elif stage != _Stage.OWN:
                wait(number, index, _Stage(stage + 1))
            elif (trial := Trial(option, section, procedure, deck)).findings.ok:
                passed[number, index] = trial
                heapq.heappush(queue, (option.rank, self.cost(trial), number, index, _Stage.PASSED))
                # A deeper beam may need less bracing.
                wait(number, index + 1, stage)
        return None

    def _is_deep_enough(self, option: Option, section: Section) -> bool:
        procedure = self._trial(option, section).procedure
        return all(check.ok for check in procedure.section_checks(procedure.closest_bracing))

    def _nearest_miss(self) -> Trial:
        """The closest layout of each width, as deep as it needs to be or can be; the one that fails least."""
        ordered = sorted(self.options, key=lambda option: (option.count, option.sections[-1].depth, option.spacing))
        trials = []
        for option in {(option.width, option.sections[0].values.grade): option for option in ordered}.values():
            index = bisect_left(option.sections[:-1], True, key=partial(self._is_deep_enough, option))
            trials.append(self._trial(option, option.sections[index]))
        return min(trials, key=lambda trial: (trial.findings.governing.ratio, trial.option.area(trial.section)))

    @property
    def has_choice(self) -> bool:
        return len(self.options) > 1 or len(self.options[0].sections) > 1

    def best(self) -> Trial:
        """The cheapest that passes, or else the strongest size tried."""
        return (self._cheapest() if self.has_choice else None) or self._nearest_miss()

    def rejections(self, chosen: Trial) -> tuple[Rejection, ...]:
        """The next shallower beam; where there is none, the option next below in timber."""
        option, section = chosen.option, chosen.section
        smaller = [(option, each) for each in option.sections if each.depth < section.depth] or [
            (other, each)
            for other in self.options
            for each in other.sections
            if other.rank <= option.rank and other.area(each) < option.area(section)
        ]
        if not smaller:
            return ()
        trial = self._trial(*max(smaller, key=lambda pair: pair[0].area(pair[1])))
        findings = trial.findings
        return () if findings.ok else (Rejection(trial.description, findings.governing),)


def _depth_needed(section: Section, checks: Iterable[Check]) -> Inches:
    """Zero if the checks pass; else a depth under which they cannot.

    Stiffness grows with the cube of the depth, and strength no faster than its square.
    """
    growth = (
        (check.ratio / (1 + check.tolerance)) ** (1 / 3 if check.id.endswith("deflection") else 1 / 2)
        for check in checks
        if not check.ok
    )
    return section.depth * float(max(growth, default=0.0)) * (1 - FINE_DUST)
