"""Details of a girder's bearing, and where its anchor bolts go."""

from designer.tolerance import coincide
from designer.units import feet_inches, inches
from drafting.components.girders.bearings import PAD, SHOE
from drafting.model.frames import Box
from drafting.model.parts import Assembly, Kind, Part, around, select
from drafting.model.places import Group
from sheets.layout.figures import Figure
from sheets.views.camera import ELEVATION, LOOKING_BACK, PLAN
from sheets.views.labels import by_mark
from sheets.views.projector import Projection
from sheets.views.rows import x_row, y_row, z_row
from sheets.views.shown import without
from sheets.views.view import View


def _anchor_note(cap: Part) -> str:
    hole = cap.bores[0]
    fixing = (
        "through the cap on site, and treat them."
        if hole.through
        else f'{inches(hole.length)}" deep on site, and set the anchors in epoxy grout.'
    )
    return f'Drill {inches(hole.diameter)}" holes {fixing} The seat is {feet_inches(-cap.box.z1)} below the deck top.'


def bearing_details(assembly: Assembly) -> list[Figure]:
    """The first girder on the first support: from its end, from its side, and in plan with the next shoe."""
    own, cap = assembly.in_group(Group.BEARINGS, support=1, beam=1), assembly.support(1)
    girder = assembly.in_group(Group.BEAMS, beam=1)[0]
    shoe, pad = (next(part.box for part in own if part.role is role) for role in (SHOE, PAD))
    bolt = next(part.box.centre for part in own if part.kind is Kind.BOLT)
    anchors = [part.box.centre for part in own if part.kind is Kind.ANCHOR_BOLT]
    parts, low = [*own, girder, cap], min(around(own).z0, cap.box.z0) - 1

    window = Box(shoe.x0 - 1, shoe.y0 - 3, low, bolt[0], shoe.y1 + 3, shoe.z1 + 5)
    square = all(coincide(x, bolt[0]) for x, _, _ in anchors)
    rows = [
        y_row("bottom", (shoe.y0, *(y for _, y, _ in anchors), shoe.y1), z=low + 1),
        y_row("top", (girder.box.y0, girder.box.y1), z=window.z1),
        z_row("left", (shoe.z0, pad.z0, pad.z1, bolt[2], shoe.z1), y=shoe.y0),
    ]
    dashed = () if square else (Kind.ANCHOR_BOLT,)
    section = View(Projection(parts, LOOKING_BACK, window, cut=True, dashed=dashed), rows, by_mark(parts))

    window = Box(shoe.x0 - 8, shoe.y0 - 1, low, shoe.x1 + 8, shoe.y1, shoe.z1 + 5)
    rows = [x_row("top", (shoe.x0, bolt[0], shoe.x1), z=shoe.z1), z_row("left", (cap.box.z0, cap.box.z1), shoe.x0)]
    named = by_mark(without(parts, (Kind.NUT, Kind.WASHER, Kind.BY_OTHERS)))
    side = View(Projection(parts, ELEVATION, window, dashed=(Kind.ANCHOR_BOLT,)), rows, named)

    pair = [*own, *assembly.in_group(Group.BEARINGS, support=1, beam=2)]
    bolts = [part.place for part in select(pair, Kind.BOLT)]
    pair = [part for part in pair if not any(map(part.place.belongs_to, bolts))]
    anchors = [part.box.centre for part in pair if part.kind is Kind.ANCHOR_BOLT]
    shoes, box = [part.box for part in pair if part.role is SHOE], around(pair)
    rows = [
        y_row("left", (y for _, y, _ in anchors), box.x0),
        y_row("left", (each.centre[1] for each in shoes), box.x0, label="(GIRDERS)"),
        x_row("bottom", (shoe.x0, *(x for x, _, _ in anchors[:2]), shoe.x1), shoe.y0),
        x_row("top", (each.x0 for each in shoes), box.y1),
    ]
    window = box.grown(8, 4, 1)._replace(z0=cap.box.z0)
    plan = View(Projection([*pair, cap], PLAN, window), rows, by_mark(without(pair, (Kind.NUT, Kind.WASHER))))
    across = abs(cap.piece.shape[0].corners[1][0] - cap.piece.shape[0].corners[0][0])
    seat = f"The seat must be at least {feet_inches(across)} long, measured along the girders."
    return [
        Figure("BEARING SECTION", [[section]], [_anchor_note(cap)], reach=5.0),
        Figure("BEARING SIDE VIEW", [[side]], ["Center the bolt in the shoe's slots."], reach=5.0),
        Figure("ANCHOR BOLT PLAN", [[plan]], ["Lines 1 and 2 at support 1; the rest are alike.", seat], reach=6.0),
    ]
