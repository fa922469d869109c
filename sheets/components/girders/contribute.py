"""What glulam girders add to the sheets: the framing plan, the bracing, and the order of erection."""

from collections.abc import Sequence

from designer.components.girders.member import Girders
from designer.units import feet_inches
from drafting.components.girders.bearings import PAD, SHOE
from drafting.components.girders.build import GIRDER
from drafting.model.frames import Box
from drafting.model.parts import FASTENERS, Assembly, Kind, Part, around
from drafting.model.places import Group
from drafting.model.stages import Stage
from drafting.model.stock import MALLEABLE_IRON
from sheets.components.contribution import Contribution, Section
from sheets.components.girders.bearings import bearing_details
from sheets.layout.blocks import Block, Topic
from sheets.layout.figures import Figure
from sheets.layout.text import Column, Table
from sheets.layout.wording import marks_of
from sheets.views.callouts import Callout
from sheets.views.camera import ISOMETRIC, LOOKING_BACK, PLAN
from sheets.views.dimensions import Row, Side
from sheets.views.labels import by_mark, by_role
from sheets.views.projector import Projection
from sheets.views.rows import x_row, y_row
from sheets.views.shown import in_box, without
from sheets.views.view import View


def _brace_row(assembly: Assembly, side: Side, girder: Part) -> Row:
    """The bolts along an outside girder."""
    bolts = [part for part in in_box(assembly.in_group(Group.BRACING), girder.box) if part.kind is Kind.BOLT]
    xs = (girder.box.x0, *(part.box.centre[0] for part in bolts), girder.box.x1)
    return x_row(side, xs, girder.box.y0 if side == "bottom" else girder.box.y1, grouped=True)


def _framing_plan(assembly: Assembly, girders: Sequence[Part]) -> Figure:
    braces, caps, right = assembly.of(Kind.BRACE), assembly.in_group(Group.SUPPORT), girders[0].box
    bearings = [part.box.centre[0] for part in assembly.of(SHOE, beam=1)]
    rows = [
        _brace_row(assembly, "bottom", girders[0]),
        x_row("bottom", (right.x0, *bearings, right.x1), right.y0, label="C. TO C. BEARINGS"),
        _brace_row(assembly, "top", girders[-1]),
        Row("left", [(part.box.x0, part.box.centre[1], 0.0) for part in girders], grouped=True),
    ]
    callouts = [
        Callout([part], f"LINE {number}", near=(part.box.x1, part.box.centre[1], 0.0))
        for number, part in enumerate(girders, 1)
    ]
    callouts.append(Callout(braces[-1:], "TYP."))
    view = View(Projection([*girders, *braces, *assembly.of(SHOE), *caps], PLAN), rows, callouts)
    notes = [
        f"All {len(braces)} {braces[0].role.name.lower()}s are {marks_of(braces)}, and all shoes are "
        f"{marks_of(assembly.of(SHOE))}. Braces stand square to the girders, at their shop holes.",
        "Braces are dimensioned to their bolts, along the outside girders. Support 1 is at the left.",
    ]
    return Figure("FRAMING PLAN", [[view]], notes, reach=16.0, largest=16)


def _schedule(girders: Sequence[Part]) -> Table:
    """A girder may lie end for end to its fabrication drawing, and the crew must know which way."""
    rows = []
    for mark in dict.fromkeys(part.mark for part in girders):
        for forward in (True, False):
            lines = [
                str(number)
                for number, part in enumerate(girders, 1)
                if part.mark == mark and (part.frame.x[0] > 0) == forward
            ]
            part = next(part for part in girders if part.mark == mark)
            sizes = [feet_inches(part.piece.length), feet_inches(part.piece.camber), f"{part.weight:,.0f}"]
            if lines:
                rows.append([mark, ", ".join(lines), "Support 1" if forward else "Support 2", *sizes])
    columns = [Column("MARK", "centre"), Column("LINES", most=14), Column("LEFT END AT")]
    columns += [Column(name, "right") for name in ("SHIPPING LENGTH", "CAMBER", "LIFT, LB")]
    return Table("GIRDERS", columns, rows, note="The left end is that of the fabrication drawing. Stamp it.", sizes=3)


def _bracing_details(assembly: Assembly, girders: Sequence[Part]) -> list[Figure]:
    """The first bay of the second line: a section from just ahead of it, and a plan cut through its top bolts."""
    own = assembly.in_group(Group.BRACING, line=2, bay=1)
    brace, (right, left) = next(part for part in own if part.kind is Kind.BRACE), (each.box for each in girders[:2])
    bolts = [part.box.centre for part in own if part.kind is Kind.BOLT]
    x, levels, box = bolts[0][0], sorted({z for _, _, z in bolts}), brace.box
    window = Box(box.x0 - 1, right.y0 - 5, right.z0 - 1, box.x1 + 1, left.y1 + 7, 1.0)
    parts = in_box([*girders, *assembly.in_group(Group.BRACING), *assembly.of(Kind.DECK)], window)
    rows = [
        Row("left", [(x, right.y0, z) for z in (right.z0, box.z0, *levels, box.z1, right.z1)], running=True),
        y_row("bottom", (right.y0, right.y1, left.y0, left.y1), z=right.z0),
    ]
    callouts = by_mark([part for part in own if part.material == MALLEABLE_IRON], "top") + by_mark(
        [brace, *girders[1:2]]
    )
    section = View(Projection(parts, LOOKING_BACK, window, cut=True, dashed=(Kind.BOLT,)), rows, callouts)
    near = [part for part in assembly.in_group(Group.BRACING, line=2) if part.box.meets(left.grown(0, 3, 0))]
    reach = around([part for part in near if abs(part.box.centre[0] - x) < 24])
    window = Box(reach.x0 - 5, left.y0 - 10, levels[-1] - 4, reach.x1 + 5, left.y1 + 10, levels[-1])
    parts = in_box([*near, girders[1]], window)
    xs = [part.box.centre[0] for part in parts if part.kind is Kind.BOLT]
    rows = [x_row("bottom", (box.x0, *xs, box.x1), window.y0), y_row("left", (left.y0, left.y1), window.x0)]
    plan = View(Projection(parts, PLAN, window, cut=True), rows, by_mark(parts))
    name = brace.role.name.upper()
    return [
        Figure(
            f"{name} SECTION", [[section]], ["Outside bay, looking back. Heights are from the underside."], reach=5.0
        ),
        Figure(f"{name} CONNECTION", [[plan]], ["Plan, cut through the top bolts at girder line 2."], reach=3.0),
    ]


def _erection_view(assembly: Assembly, girders: Sequence[Part]) -> Figure:
    """The first three girders, braced, as they should stand before the next is lifted."""
    first = girders[:3]
    fittings = [part for part in assembly.of(Kind.BRACE, SHOE) if part.box.centre[1] < first[-1].box.y1]
    callouts = by_role([*first, *fittings])
    view = View(Projection([*first, *fittings, *assembly.in_group(Group.SUPPORT)], ISOMETRIC), callouts=callouts)
    return Figure("ERECTION", [[view]], ["Brace each girder to the last before the next is lifted."], reach=14.0)


def _notes(assembly: Assembly) -> dict[Section, list[str]]:
    return {
        "Materials": [
            "Each girder is one piece, cambered as shown. Stamp TOP on its top face at both ends.",
            f"Bearing pads ({marks_of(assembly.of(PAD))}) shall be plain neoprene of 50 or 60 durometer hardness.",
        ],
        "Hardware": ["Weld steel with E70 electrodes, and seal every lap before it is galvanized."],
        "Construction": [
            "Ship, store and lift girders upright, with two slings and a spreader. Confirm the haul route first.",
            "Never cut, notch or drill a girder on site.",
        ],
    }


def _steps(assembly: Assembly, girders: Sequence[Part]) -> list[str]:
    braces = assembly.of(Kind.BRACE)
    bolts = marks_of(without(assembly.in_group(Group.BRACING), (FASTENERS - {Kind.BOLT}) | {Kind.BRACE}))
    fixing = "bolt them through the caps" if assembly.design.bridge.supports.type == "timber" else "grout the anchors"
    tightening = (
        "Draw the tie rods up until every diaphragm bears at both ends."
        if braces[0].material.is_wood
        else "Leave the bolts in the frames' slots only snug, so that the girders can shrink and swell."
    )
    return [
        f"Set out the shoes ({marks_of(assembly.of(SHOE))}) and check their diagonals. Drill the supports through "
        f"them, {fixing}, and lay the pads.",
        f"Set the girders ({marks_of(girders)}) camber up, from line 1 across, each turned as the framing plan's "
        "table says. Bolt each into its shoes, and stay the first against tipping.",
        f"Fit the {braces[0].role.name.lower()}s ({marks_of(braces)}, with {bolts}) to each girder before the crane "
        "lets it go.",
        f"Bring the girders to line and plumb, and tighten the bracing. {tightening}",
    ]


def contribute(assembly: Assembly, beams: Girders) -> Contribution:
    girders, half = assembly.of(GIRDER), assembly.design.geometry.width / 2
    lines = (-half, *(part.box.centre[1] for part in girders), half)
    framing: list[Block] = [_framing_plan(assembly, girders), *_bracing_details(assembly, girders), _schedule(girders)]
    return Contribution(
        section_rows=[y_row("bottom", lines, z=girders[0].box.z0, label="(GIRDERS)", grouped=True)],
        layouts=[Topic("Framing plan", framing)],
        notes=_notes(assembly),
        details=bearing_details(assembly),
        steps=[(Stage.BEAMS, step) for step in _steps(assembly, girders)],
        construction=[_erection_view(assembly, girders)],
    )
