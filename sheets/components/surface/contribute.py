"""Details and notes of the wearing surface and the drip strip."""

from designer.units import inches
from drafting.components.edge.curb import SCUPPER
from drafting.components.surface.asphalt import ASPHALT, RETAINER
from drafting.components.surface.planks import WEARING_SPIKE
from drafting.model.frames import Box
from drafting.model.parts import Assembly, Kind, Part, around, select
from drafting.model.places import Group, Hand
from drafting.model.stages import Stage
from sheets.components.contribution import Contribution
from sheets.layout.blocks import Block
from sheets.layout.figures import Figure
from sheets.layout.wording import marks_of
from sheets.views.callouts import Callout
from sheets.views.camera import LOOKING_BACK, PLAN
from sheets.views.labels import by_mark
from sheets.views.projector import Projection
from sheets.views.rows import x_row, y_row, z_row
from sheets.views.shown import SMALL, in_box, middle_one, without
from sheets.views.view import View

_OFF_A_JOINT = 0.37
"""An odd distance, so that a section never runs along a joint."""


def _first_row(surface: list[Part]) -> list[Part]:
    """Beside the right edge, which on a skew is not level with the middle of the bridge."""
    edge = around(surface).y0
    return [part for part in surface if part.box.y0 < edge + 1]


def _edge_detail(assembly: Assembly, surface: list[Part]) -> Figure:
    """A section through a scupper opening, at a lag screw if there is one."""
    geometry, strips = assembly.design.geometry, assembly.in_group(Group.FLASHING, side=Hand.RIGHT)
    lags = [part for part in surface if part.kind is Kind.SCREW and part.box.y0 < 0]
    open_lags = [lag for lag in lags if any(strip.box.x0 + 1 < lag.box.x0 < strip.box.x1 - 1 for strip in strips)]
    cut = middle_one(open_lags or strips or lags or _first_row(surface)).box.centre[0] + (0.0 if lags else _OFF_A_JOINT)
    deck_edge, face, underside = -geometry.width / 2, -geometry.roadway / 2, assembly.of(Kind.DECK)[0].box.z0
    curbs = assembly.of(Kind.CURB)
    top = curbs[0].box.z1 if curbs else assembly.design.bridge.surface.depth
    window = Box(cut - 1.2, deck_edge - 8, underside - 1, cut, face + 14, top + 1)
    wanted = (Group.DECK, Group.SURFACE, Group.FLASHING)
    parts = [part for part in in_box(assembly.parts, window) if part.group in wanted or part.kind is Kind.CURB]
    blocks = [part for part in assembly.of(SCUPPER, side=Hand.RIGHT) if part.box.x1 < cut]
    scuppers = sorted(blocks, key=lambda part: part.box.x1)[-1:]
    window = window._replace(x0=min([window.x0, *(part.box.x1 - 1 for part in scuppers)]))
    beside = [part.box for part in parts if part.group is Group.SURFACE and part.piece.made]
    across = [deck_edge, face, *(y for box in beside[:1] for y in (box.y0, box.y1))]
    rows = [
        y_row("bottom", across, z=underside),
        z_row("left", (underside, 0.0, *(box.z1 for box in beside[:1])), y=min(across)),
    ]
    flashing = [Callout([part], side="top", near=part.box.low) for part in parts if part.kind is Kind.FLASHING]
    view = View(
        Projection([*parts, *scuppers], LOOKING_BACK, window, cut=True),
        rows,
        [*by_mark(without(parts, {Kind.DECK, Kind.CURB, Kind.FLASHING})), *flashing],
    )
    title = "WEARING SURFACE AND DRIP STRIP" if strips and surface else "WEARING SURFACE" if surface else "DRIP STRIP"
    asphalt = select(surface, ASPHALT)
    return Figure(title, [[view]], [f"Asphalt: {part.piece.size}." for part in asphalt], reach=9.0)


def _plank_plan(assembly: Assembly, planks: list[Part]) -> Figure:
    box = around(planks)
    first_rows = sorted({round(part.box.y0, 3) for part in planks})[:2]
    rows = [
        x_row(
            "bottom",
            (x for part in planks if round(part.box.y0, 3) == y for x in (part.box.x0, part.box.x1)),
            box.y0,
            grouped=True,
        )
        for y in first_rows
    ]
    rows.append(y_row("left", (box.y0, box.y1), box.x0))
    spikes = "".join(
        f" Spikes are {each.mark}, {each.size}." for each in assembly.supplies if each.role is WEARING_SPIKE
    )
    callouts = [Callout(group.parts, " ") for group in by_mark(planks)]
    view = View(Projection(without(planks, SMALL), PLAN), rows, callouts)
    return Figure(
        "WEARING PLANK LAYOUT", [[view]], [f"Joints alternate from row to row.{spikes}"], reach=9.0, largest=16
    )


def contribute(assembly: Assembly) -> Contribution:
    surface, strips = assembly.in_group(Group.SURFACE), assembly.in_group(Group.FLASHING)
    details: list[Block] = [_edge_detail(assembly, surface)] if surface or strips else []
    materials, steps = [], []
    if strips:
        steps.append(f"Nail the drip strips ({marks_of(strips)}) to the deck edge, in the openings between the blocks.")
    match assembly.design.bridge.surface.type:
        case "asphalt":
            retainers = select(surface, RETAINER)
            lead = next(
                bore.diameter
                for part in assembly.of(Kind.DECK)
                for bore in part.bores
                if bore.driven and not bore.through
            )
            materials.append(
                "The fabric shall be an impregnated non-woven geotextile that seals the deck. Confirm with "
                "its maker that it suits the preservative."
            )
            steps.append(
                f'Fix the retainer strips ({marks_of(retainers)}) with lag screws, in {inches(lead)}" lead '
                "holes drilled and treated on site."
            )
            steps.append("Lay the fabric on a dry deck, turn it down over the ends, and pave.")
        case "timber":
            planks = assembly.of(Kind.SURFACING)
            details.append(_plank_plan(assembly, planks))
            steps.append(f"Spike down the wearing planks ({marks_of(planks)}) in prebored holes.")
    return Contribution(
        notes={"Materials": materials}, details=details, steps=[(Stage.SURFACE, step) for step in steps]
    )
