"""Stress-laminated decks by FPL-GTR-84: full-length sawn or glulam laminations, on a square crossing."""

from dataclasses import replace

from designer.calculation import Term, given
from designer.checks import Check, allowed_deflection
from designer.components.slab.stressed import notes
from designer.components.slab.stressed.cases import by_wheel_load, slab_cases, worst_of_each
from designer.components.slab.stressed.deck import FOR_BEAMS, Laminations, StressedDeck
from designer.components.slab.stressed.laminations import Allowables, allowables, candidates, wide_pine
from designer.components.slab.stressed.plan import Plan
from designer.components.slab.stressed.prestress import past_hs25, prestress_assumptions, prestress_for
from designer.components.slab.stressed.snow import snow_checks
from designer.components.slab.stressed.stressing import Edge, choose_stressing
from designer.components.slab.stressed.strip import Strip, dead_load
from designer.design import Design
from designer.errors import InputError
from designer.findings import Findings, Rejection, stated
from designer.inputs.bridge import Bridge
from designer.inputs.fields import DeflectionLimit
from designer.loads.weights import ModelWeights
from designer.units import PSF, inches

LEAST_BEARING = 10.0
CURB_WIDTHS = {"curb": 9.5, "rail": 11.5, "none": 0.0}
"""Dressed 6x10 and 6x12 curbs (FPL-GTR-84, sheet 5)."""
_DEFAULT_LIMIT = DeflectionLimit(span_over=500)
_RITTER = 'use method = "asd-1983"'


def _refuse_what_is_out_of_range(bridge: Bridge) -> None:
    layout, deck = bridge.bridge, bridge.deck
    bridge.refuse(*FOR_BEAMS, because="it is for a deck on beams, and this deck has no beams")
    chapter_9 = ("transverse_moment", "transverse_shear", "max_bar_spacing", "bar_hole", "stock_length", "panels")
    bridge.refuse(*(f"deck.{key}" for key in chapter_9), because='it applies only with method = "asd-1983"')
    beyond = {
        "bridge.skew": (layout.skew, f"covers right-angle crossings only; for a skew under 20 degrees {_RITTER}"),
        "bridge.span": (len(layout.span) > 1, "covers one simple span; describe each span in a file of its own"),
        "deck.butt_joints": (deck.butt_joints, f"has no butt joints; {_RITTER}"),
        "deck.anchorage": (deck.anchorage == "channel", f"has plate anchorages only; {_RITTER}"),
        "deck.finish": (deck.finish not in (None, "dressed"), f"has dressed laminations only; {_RITTER}"),
        "deck.piece_width": (deck.piece_width, f"has its own lamination widths; remove it, or {_RITTER}"),
        "deck.distribution_width": (deck.distribution_width, f"has its own formula for it; remove it, or {_RITTER}"),
        "bridge.bearing_length": ((layout.bearing_length or LEAST_BEARING) < LEAST_BEARING, "needs at least 10 in"),
    }
    for key, (asked, reason) in beyond.items():
        if asked:
            raise InputError(f"{key}: FPL-GTR-84's procedure {reason}")


def _deck_checks(strips: list[Strip], allowed: Allowables, deflection: Term | None) -> list[Check]:
    checks = [strip.bending(allowed.bending) for strip in strips]
    if deflection:
        checks += [strip.deflection(allowed.modulus, deflection) for strip in strips if not strip.case.is_overload]
    checks += [strip.bearing(allowed.bearing) for strip in strips]
    return worst_of_each(checks)


def _checked(bridge: Bridge, plan: Plan, laminations: Laminations, weights: ModelWeights) -> Design:
    geometry = plan.as_built(laminations)
    span = given("L", geometry.span, "in", "Span, centre to centre of bearings")
    thickness = given("t", laminations.depth, "in", "Deck thickness")
    allowed = allowables(bridge, laminations, span, thickness)
    load = dead_load(bridge, geometry, thickness, weights)
    cases = slab_cases(bridge.loads)
    strips = [Strip(each, geometry, span, thickness, load) for case in cases for each in by_wheel_load(case)]
    limit = bridge.loads.deflection_limit or _DEFAULT_LIMIT
    camber = None if laminations.nominal else strips[0].camber(allowed.modulus)
    heavy = past_hs25(cases, span)
    edge = Edge(
        length=geometry.length,
        thickness=thickness,
        prestress=prestress_for(heavy, geometry, thickness),
        allowable=allowed.under_plates,
        has_posts=bridge.bridge.edge == "rail",
        sleeved=bridge.bridge.treatment == "cca",
    )
    stressing = choose_stressing(edge, standard_diameter=0.625 if laminations.nominal else 1.0)
    bars, (bearing_plate, anchor_plate) = stressing.bars, stressing.plates
    deck = StressedDeck(laminations, bars, bearing_plate, anchor_plate, camber.value if camber else 0.0)
    facts = {
        "Deck": notes.describe(laminations),
        "Dead load": f"{load.value / PSF:.1f} lb/ft2",
        "Deflection limit": str(limit),
        "Camber": f"{inches(camber.value)} in" if camber else "",
        "Stressing bars": f"{bars.count} at {inches(bars.spacing)} in, {inches(bars.diameter)} in ASTM A722",
        "Bar force": f"{bars.force:,.0f} lb, for a prestress of {bars.prestress:.0f} psi",
    }
    under_snow = snow_checks(bridge.site, geometry, load, thickness**2 / 6, allowed.bending, allowed.bearing)
    findings = Findings(
        checks=(*_deck_checks(strips, allowed, allowed_deflection(limit, span)), *under_snow, *stressing.checks),
        results=(camber,) if camber else (),
        facts=stated(facts),
        assumptions=(
            "Wet service. No impact is added, as for all timber bridges (Ritter, section 6.4).",
            *prestress_assumptions(heavy),
        ),
        warnings=notes.warnings(bridge, plan, deck, weights),
    ).tolerating(bridge.loads.tolerance)
    sizes = {
        "span": geometry.span,
        "bearing_length": geometry.bearing_length,
        "deck_thickness": laminations.depth,
        "distribution_width": strips[0].width.value,
        **({"camber": camber.value} if camber else {}),
        "bar_diameter": bars.diameter,
        "bar_spacing": bars.spacing,
        "bar_count": bars.count,
        "bar_force": bars.force,
    }
    return Design(
        bridge=bridge,
        title=f"Stress-laminated {'sawn lumber' if laminations.nominal else 'glulam'} deck bridge",
        method="Allowable stress design by FPL-GTR-84 (AASHTO 1992)",
        geometry=geometry,
        members=(deck,),
        sizes=sizes,
        findings=findings,
        dead_load=load.value * geometry.width,
        depth=laminations.depth,
    )


def _on_enough_bearing(bridge: Bridge, plan: Plan, laminations: Laminations, weights: ModelWeights) -> Design:
    result = _checked(bridge, plan, laminations, weights)
    longer = plan.with_longer_bearing(result.checks)
    return _on_enough_bearing(bridge, longer, laminations, weights) if longer else result


def design(bridge: Bridge, weights: ModelWeights) -> Design:
    """The thinnest deck that passes, or the thickest tried."""
    _refuse_what_is_out_of_range(bridge)
    layout = bridge.bridge
    plan = Plan(layout, curb_width=CURB_WIDTHS[layout.edge], bearing_length=layout.bearing_length or LEAST_BEARING)
    *thinner, thickest = plan.that_hold_the_lanes(candidates(bridge, plan.asked.length, plan.asked.width))
    rejected: tuple[Rejection, ...] = ()
    for laminations in thinner:
        result = _on_enough_bearing(bridge, plan, laminations, weights)
        if result.ok:
            return replace(result, findings=result.findings + Findings(rejections=rejected))
        rejected = (Rejection(notes.describe(laminations), result.findings.governing),)
    result = _on_enough_bearing(bridge, plan, thickest, weights)
    remedies: tuple[str, ...] = ()
    if not result.ok:
        untried = [] if bridge.deck.thickness else wide_pine(thickest)
        passing = next((each for each in untried if _on_enough_bearing(bridge, plan, each, weights).ok), None)
        remedies = notes.remedies(bridge, thickest, result.checks, passing)
    return replace(result, findings=result.findings + Findings(rejections=rejected, remedies=remedies))
