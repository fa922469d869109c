"""What a design is: its checks, its sized members, and what it has to tell its reader."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any, Protocol, TypeVar

from designer.calculation import Term, given, steps
from designer.geometry import Geometry
from designer.inputs.bridge import Bridge
from designer.inputs.fields import DeflectionLimit
from designer.units import Inches, PoundsPerInch, customary, figure


class Member(Protocol):
    """The frozen record of one sized component, such as a deck or a beam set."""

    @property
    def component(self) -> str:
        """The name under which the part model and the sheets know it."""


Sized = TypeVar("Sized", bound=Member)


@dataclass(frozen=True)
class Check:
    """A demand held against a capacity, both named Terms in the same unit, with every step that led to them."""

    id: str
    title: str
    demand: Term
    capacity: Term
    source: str
    tolerance: float = 0.0

    @property
    def effect(self) -> str:
        """The id without the load case."""
        return self.id.removesuffix(".snow").removesuffix(".overload").removesuffix(".ia")

    @property
    def ratio(self) -> float:
        return self.demand.value / self.capacity.value

    @property
    def ok(self) -> bool:
        return self.ratio <= 1 + self.tolerance + 1e-9

    @property
    def tolerated(self) -> bool:
        """Over its limit, and accepted only because the bridge file allows it."""
        return self.ok and self.ratio > 1 + 1e-9

    @property
    def verdict(self) -> str:
        return "TOLERATED" if self.tolerated else "OK" if self.ok else "FAILS"

    @property
    def summary(self) -> tuple[str, ...]:
        """Title, demand, capacity, unit, ratio, verdict and source, as every table of checks shows them."""
        (demand, unit), (capacity, _) = (customary(term.value, self.unit) for term in (self.demand, self.capacity))
        return self.title, figure(demand, 4), figure(capacity, 4), unit, f"{self.ratio:.3f}", self.verdict, self.source

    @property
    def unit(self) -> str:
        return self.demand.unit

    @property
    def steps(self) -> tuple[Term, ...]:
        return steps(self.demand, self.capacity)


def allowed_deflection(limit: DeflectionLimit, span: Term) -> Term | None:
    """The capacity of a deflection check, or None when the file asks for no limit."""
    if limit.span_over:
        return (span / limit.span_over).named("Δa", "in", f"Deflection limit, {limit}")
    return given("Δa", limit.distance, "in", "Deflection limit") if limit.distance else None


def that_apply(remarks: Mapping[str, object]) -> tuple[str, ...]:
    """Of some sentences, each with its condition, those that hold."""
    return tuple(text for text, applies in remarks.items() if text and applies)


def stated(facts: Mapping[str, str]) -> tuple[tuple[str, str], ...]:
    """Of some labels and texts, those that say something."""
    return tuple((label, text) for label, text in facts.items() if text)


@dataclass(frozen=True)
class Rejection:
    """The next smaller size, and the check that rules it out."""

    size: str
    check: Check


@dataclass(frozen=True)
class Findings:
    """What one component has to report. The findings of components add up to the bridge's."""

    checks: tuple[Check, ...] = ()
    results: tuple[Term, ...] = ()
    """Values that are worked out but held against no limit, such as camber."""
    facts: tuple[tuple[str, str], ...] = ()
    """Label and text, for the design data on the title sheet."""
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    idle_keys: tuple[str, ...] = ()
    """Warnings of keys that change nothing. They are for the author of the file, and stay off the sheets."""
    rejections: tuple[Rejection, ...] = ()
    remedies: tuple[str, ...] = ()
    """What would help, when a check fails."""

    def __add__(self, other: Findings) -> Findings:
        joined: dict[str, Any] = {
            field.name: tuple(dict.fromkeys(getattr(self, field.name) + getattr(other, field.name)))
            for field in fields(self)
        }
        return Findings(**joined)

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.checks)

    @property
    def governing(self) -> Check:
        return max(self.checks, key=lambda check: check.ratio)

    @property
    def sizing(self) -> Check:
        """The check that sizes the timber, passing over the hardware, which is always chosen to be just enough."""
        return max(self.checks, key=lambda check: (check.id.startswith(("deck.", "beam.")), check.ratio))

    def tolerating(self, tolerance: float) -> Findings:
        return replace(self, checks=tuple(replace(check, tolerance=tolerance) for check in self.checks))


@dataclass(frozen=True)
class ModelWeights:
    """Weights taken from the part model, per inch of bridge. They are zero until there is a model to weigh."""

    edge: PoundsPerInch = 0.0
    """Curb, scuppers, posts, rail and their hardware, on one side."""
    fittings: PoundsPerInch = 0.0
    """Bars and anchorages, or bracing and deck connectors, across the whole bridge."""

    def edge_load(self, bridge: Bridge) -> Term:
        """The curb and rail on one side, as the file gives it or else as modelled."""
        entered = bridge.loads.edge_weight
        weight, source = (self.edge, "part model") if entered is None else (entered, "bridge file")
        return given("we", weight, "lb/in", "Curb and rail on one side", source)


@dataclass(frozen=True)
class Design:
    """A sized and checked bridge."""

    bridge: Bridge
    title: str
    """The kind of bridge, as the title sheet says it."""
    method: str
    """The procedure and its publication."""
    geometry: Geometry
    members: tuple[Member, ...]
    """The part model is built from these, in order."""
    sizes: Mapping[str, float]
    findings: Findings
    dead_load: PoundsPerInch
    """Of the whole superstructure, per inch of its length, as the checks took it."""
    depth: Inches
    """From the top of the deck to the underside of the main members."""

    @property
    def ok(self) -> bool:
        return self.findings.ok

    @property
    def checks(self) -> tuple[Check, ...]:
        return self.findings.checks

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.findings.warnings + self.findings.idle_keys

    def member(self, kind: type[Sized]) -> Sized | None:
        return next((member for member in self.members if isinstance(member, kind)), None)
