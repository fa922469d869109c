"""The facts, assumptions and warnings that every system shares."""

from designer.design import Design
from designer.findings import Findings, stated
from designer.loads.cases import design_vehicle, needs_group_ia
from designer.loads.lanes import traffic_lanes
from designer.materials.library import CURRENT_EDITION
from designer.systems.idle_keys import idle_keys
from designer.units import PCF, feet_inches, inches


def _facts(design: Design) -> tuple[tuple[str, str], ...]:
    bridge, geometry = design.bridge, design.geometry
    surface, overload = bridge.surface, bridge.loads.overload
    facts = {
        "Method": design.method,
        "Design values": bridge.bridge.values.upper().replace("-", " "),
        "Live load": f"{design_vehicle(bridge.loads).name}, {geometry.lanes} lane{'s' * (geometry.lanes > 1)}",
        "Overload": overload.name if overload else "",
        "Length": f"{feet_inches(geometry.length)} out to out",
        "Spans"
        if len(geometry.spans) > 1
        else "Span": f"{', '.join(map(feet_inches, geometry.spans))} between bearings",
        "Width": f"{feet_inches(geometry.width)} out to out, {feet_inches(geometry.roadway)} roadway",
        "Skew": f"{abs(geometry.skew):g}°, {'left' if geometry.skew > 0 else 'right'} ahead" if geometry.skew else "",
        "Wearing surface": (
            f"{inches(surface.depth)} in {surface.type} at {surface.density / PCF:.0f} lb/ft3"
            if surface.depth
            else "None"
        ),
    }
    return stated(facts)


def common_findings(design: Design) -> Findings:
    """What must be said of any design, given its file and its checks."""
    bridge = design.bridge
    warnings, assumptions = [], []
    if bridge.bridge.values == CURRENT_EDITION:
        assumptions.append(
            "NDS 2024 design values come from public third-party transcriptions; no printed standard was opened. "
            "Verify them, and override any that differ."
        )
    else:
        warnings.append(
            f"Design values are from {bridge.bridge.values.upper().replace('-', ' ')}, an old edition. Lumber bought "
            "today must be designed with today's values, some of which are lower."
        )
    for table in ("deck", "beams"):
        if entered := [f"{name} = {value:,.0f} psi" for name, value in getattr(bridge, table).values if value]:
            assumptions.append(f"Entered for the {table} in place of the library's values: {', '.join(entered)}.")
    warnings += [
        f"{check.title} is {check.ratio - 1:.1%} over its limit, and is accepted under "
        f"a tolerance of {check.tolerance:.1%}."
        for check in design.checks
        if check.tolerated
    ]
    if needs_group_ia(bridge.loads) and not bridge.loads.group_ia:
        warnings.append("The Group IA check for an infrequent heavy load is waived in the bridge file.")
    if design.geometry.lanes < (held := traffic_lanes(design.geometry.roadway)):
        warnings.append(
            f"The roadway holds {held} design lanes (Ritter, section 6.3), and the bridge is designed for only "
            f"{design.geometry.lanes}. Traffic must be held to that."
        )
    if any(step.symbol == "Ci(Fb)" for check in design.checks for step in check.steps):
        assumptions.append("Lumber up to 4 in thick is incised for treatment, and its values are reduced for that.")
    elif bridge.deck.incised:
        warnings.append("deck.incised changes nothing: only today's values for lumber up to 4 in thick are reduced.")
    if bridge.bridge.edge == "none":
        warnings.append("The bridge has no curb or rail.")
    return Findings(
        facts=_facts(design), assumptions=tuple(assumptions), warnings=tuple(warnings), idle_keys=idle_keys(design)
    )
