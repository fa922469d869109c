"""The calculation report. It prints the design's own records, and knows no bridge system."""

from collections.abc import Iterator

from designer.calculation import given
from designer.design import Design
from designer.inputs.fields import Table as InputTable
from designer.inputs.vehicles import Vehicle
from designer.loads import effects
from designer.loads.cases import design_vehicle
from designer.loads.envelopes import envelopes
from designer.units import FOOT, KIP, PLF, feet_inches, figure
from drafting.model.parts import Assembly
from sheets.ink import pens
from sheets.ink.font import text_width
from sheets.ink.items import Item, Text, line
from sheets.layout.design_tables import checks_table, post_table, reaction_tables, reactions
from sheets.layout.diagrams import envelope_diagram, position_diagram
from sheets.layout.text import Column, Table
from sheets.layout.title_block import NOTICE
from sheets.report.flow import BODY, LEFT, PAGE, WIDTH, Flow
from sheets.report.steps import StepWriter
from sheets.writers.pdf import pdf_bytes

_PAIR = [Column("", most=30), Column("", grows=True)]
_DIAGRAM_TEXT = 0.078
_READING = (
    "Every formula is in inches and pounds. Numbers are printed to five figures and carried unrounded, so the last "
    "figure of a hand check may differ. A formula is written out where it is first used; later sections list its value."
)


def _entered(table: InputTable, prefix: str = "") -> Iterator[list[str]]:
    """The keys that the bridge file sets, apart from the title block's."""
    for key in type(table).model_fields:
        value = getattr(table, key)
        if isinstance(value, InputTable):
            yield from () if key in ("project", "output", "prices", "table") else _entered(value, f"{prefix}{key}.")
        elif table.typed(key):
            yield [prefix + key, table.typed(key)]


def _front(flow: Flow, design: Design) -> None:
    project, findings = design.bridge.project, design.findings
    flow.paragraph(project.name, height=0.22, bold=True)
    flow.paragraph(f"{design.title}: design calculations", height=0.12)
    fields = {"Number": project.number, "Owner": project.owner, "Location": project.location, "Date": project.date}
    rows = [[label, text] for label, text in fields.items() if text] + [
        ["Engineer", project.engineer],
        ["Checked by", ""],
    ]
    flow.table(Table("", _PAIR, rows))
    flow.y -= 0.1
    flow.paragraph(NOTICE, bold=True)
    flow.heading("1  Inputs")
    flow.table(Table("As given", _PAIR, list(_entered(design.bridge))))
    flow.table(Table("As designed", _PAIR, findings.facts))
    flow.heading("2  Assumptions")
    flow.numbered(findings.assumptions)
    flow.heading("3  Warnings", keep=0.3)
    flow.numbered(design.warnings) if design.warnings else flow.paragraph("None.")
    flow.heading("4  Summary of ratios", keep=2.0)
    flow.table(checks_table(design.checks, WIDTH, title=""), 0.075)
    flow.y -= 0.1
    flow.paragraph(f"The greatest ratio is {findings.governing.ratio:.3f}, for {findings.governing.title.lower()}.")
    for rail in findings.rails:
        flow.table(post_table(rail, WIDTH), 0.075)


def _live_load(flow: Flow, vehicle: Vehicle, span: float) -> None:
    length = given("L", span, "in", "Span")
    for truck in vehicle.trucks:
        spacings = f", at {', '.join(map(feet_inches, truck.spacings))}" if truck.spacings else ""
        flow.paragraph(
            f"{truck.name}: axles of {', '.join(figure(load / KIP) for load in truck.axles)} kip{spacings}  "
            f"[{vehicle.source}]."
        )
    if lane := vehicle.lane:
        load = f"{figure(lane.uniform / PLF)} lb/ft"
        if lane.for_moment:
            load += (
                f", with {figure(lane.for_moment / KIP)} kip for moment or {figure(lane.for_shear / KIP)} kip for shear"
            )
        flow.paragraph(f"Lane load: {load}.")
    for name, effect in (("moment", effects.moment(vehicle, length)), ("reaction", effects.reaction(vehicle, length))):
        flow.panel(position_diagram(f"Position for the greatest {name}", effect, span, WIDTH, _DIAGRAM_TEXT))
    found = envelopes(vehicle, span)
    moments = [[value / KIP / FOOT for value in found.moments]]
    shears = [[value / KIP for value in curve] for curve in (found.positive_shears, found.negative_shears)]
    flow.panel(envelope_diagram("Moment envelope, kip-ft per lane", moments, span, WIDTH, _DIAGRAM_TEXT))
    flow.panel(envelope_diagram("Shear envelope, kip per lane", shears, span, WIDTH, _DIAGRAM_TEXT))


def _calculations(flow: Flow, assembly: Assembly) -> None:
    design, writer = assembly.design, StepWriter(flow)
    flow.heading("5  Live load", keep=3.0)
    for number, vehicle in enumerate(
        filter(None, (design_vehicle(design.bridge.loads), design.bridge.loads.overload)), 1
    ):
        flow.heading(
            f"5.{number}  One lane of {vehicle.name} on a span of {feet_inches(design.geometry.span)}",
            major=False,
            keep=2.3,
        )
        _live_load(flow, vehicle, design.geometry.span)
    flow.heading("6  Checks", keep=3.5)
    flow.paragraph(_READING)
    for number, check in enumerate(design.checks, 1):
        flow.heading(f"6.{number}  {check.title} ({check.id})", major=False, keep=1.9)
        writer.check(f"6.{number}", check)
    flow.heading("7  Other results", keep=2.0 if design.findings.results else 0.3)
    writer.write("7", design.findings.results) if design.findings.results else flow.paragraph("None.")
    flow.heading("8  Why the next smaller size fails", keep=2.3 if design.findings.rejections else 0.3)
    for number, rejection in enumerate(design.findings.rejections, 1):
        flow.heading(f"8.{number}  {rejection.size}: {rejection.check.title.lower()}", major=False, keep=1.9)
        writer.check(f"8.{number}", rejection.check)
    if not design.findings.rejections:
        flow.paragraph(
            "No smaller size was tried: the sizes are given in the bridge file, or are the least that are made."
        )
    on_supports = reactions(assembly)
    flow.heading("9  Support reactions", keep=2.0)
    flow.numbered(on_supports.assumptions)
    for number, support in enumerate(on_supports.supports, 1):
        flow.heading(f"9.{number}  {support.name}", major=False, keep=2.0)
        for table in reaction_tables(support, WIDTH):
            flow.table(table, 0.075)
        writer.write(f"9.{number}", [term for load in support.loads for term in load.terms])
    section = f"9.{len(on_supports.supports) + 1}"
    flow.heading(f"{section}  Other forces", major=False, keep=1.5)
    writer.write(section, on_supports.results)


def _margins(name: str, number: int, count: int) -> list[Item]:
    right = LEFT + WIDTH
    return [
        Text(name, (LEFT, 10.42), BODY, squeeze=min(1.0, (WIDTH - 1.6) / text_width(name, BODY))),
        Text("Design calculations", (right, 10.42), BODY, "right"),
        line(pens.RULE, (LEFT, 10.33), (right, 10.33)),
        line(pens.RULE, (LEFT, 0.68), (right, 0.68)),
        Text(NOTICE, (LEFT, 0.52), 0.075),
        Text(f"Page {number} of {count}", (right, 0.52), 0.075, "right"),
    ]


def report_pages(assembly: Assembly) -> list[tuple[str, list[Item]]]:
    flow, name = Flow(), assembly.design.bridge.project.name
    _front(flow, assembly.design)
    _calculations(flow, assembly)
    return [
        (bookmark, [*items, *_margins(name, number, len(flow.pages))])
        for number, (bookmark, items) in enumerate(flow.pages, 1)
    ]


def report_bytes(assembly: Assembly) -> bytes:
    return pdf_bytes(f"{assembly.design.bridge.project.name}: design calculations", PAGE, report_pages(assembly))
