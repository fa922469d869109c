"""Stressing bars: their sizes, the limits of their spacing, and their force."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from designer.calculation import Term, function, given
from designer.checks import Check
from designer.datafiles import rows
from designer.geometry import Geometry
from designer.loads.lanes import DECK_WHEEL_TO_CURB
from designer.units import FOOT, Inches

WIDEST_SPACING = 58.0
"""The one known point of Ritter's spacing chart (Example 9-1)."""
_CHART_POINT = 2 * FOOT
"""The distance from the deck edge to the wheel line at which that chart is known."""
CLOSEST_SPACING = 16.0
PLATE_CLEARANCE = 1.0
POST_WIDTH = 7.5
IGNORED_HOLE = 0.2
"""The share of the depth up to which a hole is not deducted (Ritter, section 9.4, step 7)."""
LEAST_END_DISTANCE = 9.0
"""Keeps the end plates on the deck, and the end bars clear of the attachment bolts."""

_SOURCE = "FPL-GTR-84, sawn set, Eq. 10"
BAR_STRESS = given("fs", 105_000, "psi", "Allowable stress in an ASTM A722 bar", _SOURCE)
STEEL_RATIO = given("ρa", 0.0016, "", "Greatest ratio of bar area to wood area", _SOURCE)


@dataclass(frozen=True)
class BarSize:
    diameter: Inches
    area: float
    spacing: Inches
    """The standard spacing."""
    hole: Inches
    sleeved_hole: Inches

    def hole_for(self, sleeved: bool) -> Inches:
        return self.sleeved_hole if sleeved else self.hole


@cache
def bar_sizes() -> tuple[BarSize, ...]:
    table = rows(Path(__file__).with_name("bars.csv"))
    return tuple(BarSize(**{name: float(value) for name, value in row.items()}) for row in table)


def charted_spacing(geometry: Geometry) -> Term:
    """The greatest bar spacing, from the one known point of Ritter's Figure 9-18."""
    meaning = "Greatest bar spacing"
    distance = geometry.edge_width + DECK_WHEEL_TO_CURB
    if distance >= _CHART_POINT - 1e-6:
        return given("Sp,max", WIDEST_SPACING, "in", f"{meaning}, wheel 2 ft from the edge", "Ritter, Example 9-1")
    wheel = given("de", distance, "in", "Deck edge to the wheel line")
    return (WIDEST_SPACING * wheel / _CHART_POINT).named("Sp,max", "in", f"{meaning}, assumed in proportion")


def bar_force(prestress: Term, spacing: Term, thickness: Term) -> Term:
    return (prestress * spacing * thickness).named("Fps", "lb", "Bar force", "FPL-GTR-84, sawn set, Eq. 11")


def spacing_term(spacing: Inches) -> Term:
    return given("s", spacing, "in", "Bar spacing")


def bar_checks(area: float, force: Term, spacing: Inches, thickness: Term) -> tuple[Check, Check]:
    """Enough steel for the force, and little enough that creep of the wood does not unload it."""
    steel, pitch = given("As", area, "in2", "Bar area", "Ritter, section 9.4"), spacing_term(spacing)
    needed = (force / BAR_STRESS).named("As,min", "in2", "Bar area needed", _SOURCE)
    # The standard decks reach 0.00161, so the limit is held to the two digits that it is printed with.
    ratio = function("round4", lambda value: round(value, 4), steel / (pitch * thickness))
    return (
        Check("bar.area", "Bar area", needed, steel, _SOURCE),
        Check(
            "bar.steel_ratio",
            "Steel ratio",
            ratio.named("ρ", "", "Steel ratio, to 4 places", _SOURCE),
            STEEL_RATIO,
            _SOURCE,
        ),
    )
