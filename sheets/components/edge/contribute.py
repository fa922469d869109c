"""The curb or rail sheet."""

from collections.abc import Sequence

from drafting.components.edge.beam_braced.rail import STRETCHER, STRETCHER_ANGLE
from drafting.components.edge.beam_braced.runs import SPLICE_PLATE
from drafting.model.frames import Box
from drafting.model.parts import FASTENERS, Assembly, Kind, Part, around, select
from drafting.model.places import Group, Hand, Joint
from sheets.components.contribution import Contribution, Stage
from sheets.components.edge.splices import SPLICES, curb_splice, rail_lap
from sheets.layout.blocks import Block, Topic
from sheets.layout.figures import Figure
from sheets.layout.wording import marks_of
from sheets.views.callouts import Callout
from sheets.views.camera import ELEVATION, LOOKING_BACK
from sheets.views.dimensions import Row
from sheets.views.labels import by_mark
from sheets.views.projector import Projection
from sheets.views.rows import x_row, y_row, z_row
from sheets.views.shown import SMALL, in_box, without
from sheets.views.view import View

_INTO_THE_DECK = 9.0
_MOST_LEADERS = 10
_HIDDEN = (Kind.BOLT, Kind.SCREW, Kind.RING)


def _scuppers(parts: Sequence[Part]) -> list[Part]:
    return sorted(
        (part for part in select(parts, Kind.BLOCK) if part.box.z0 < 0.5 < part.box.z1), key=lambda part: part.box.x0
    )


def _stretchers(assembly: Assembly) -> list[Part]:
    return assembly.of(STRETCHER)


def _deck_underside(assembly: Assembly) -> float:
    return assembly.of(Kind.DECK)[0].box.z0


def _layout(assembly: Assembly, side: Hand, title: str, notes: Sequence[str]) -> Figure:
    """One edge from outside the bridge, or the left edge from the roadway, so that stations always run to the right."""
    edge = assembly.in_group(Group.EDGE, side=side)
    box, underside = around(edge), _deck_underside(assembly)
    top = around(without(edge, SMALL)).z1
    reach = around(without(assembly.parts, SMALL)).grown(1, 0, 0)
    foot = min(part.box.z0 for part in select(edge, Kind.POST)) if select(edge, Kind.POST) else underside
    strip = Box(reach.x0, box.y0 - 6, underside - 1e-3, reach.x1, box.y1 + 1e-3, box.z1 + 1)
    beside = [
        part
        for part in in_box(assembly.parts, strip)
        if part.kind in (Kind.DECK, Kind.ANCHORAGE) or part.group is Group.EDGE
    ]
    parts = without(beside, SMALL)
    if foot < underside:
        # Posts that reach below the deck are shown against the supports and the stringer that they must fit.
        below = strip._replace(z0=-assembly.design.depth + 1, z1=underside)
        parts += [part for part in in_box(assembly.parts, below) if part.kind in (Kind.BEAM, Kind.BEARING)]
    curbs, posts, scuppers = (
        sorted(select(edge, Kind.CURB), key=lambda part: part.box.x0),
        sorted(select(edge, Kind.POST), key=lambda part: part.box.x0),
        _scuppers(edge),
    )
    ends = (curbs[0].box.x0, curbs[-1].box.x1)
    centres = [part.box.centre[0] for part in posts or scuppers]
    geometry = assembly.design.geometry
    corner = geometry.width / 2 * geometry.skew_slope * (1 if side is Hand.LEFT else -1)
    corners = (corner, corner + geometry.length)
    rows = [
        x_row("bottom", (*ends, *(x for part in scuppers for x in (part.box.x0, part.box.x1))), z=underside)
        if len(scuppers) < 12
        else x_row("bottom", ()),
        x_row("bottom", (*ends, *centres), z=min(foot, underside), grouped=True),
        x_row("bottom", (*ends, *corners), z=underside),
        z_row("left", (underside, 0.0, curbs[0].box.z1, top), ends[0]),
    ]
    rails = sorted(select(edge, Kind.RAIL), key=lambda part: part.box.x0)
    callouts = [Callout([part], " ", "top", near=part.box.centre) for part in (*curbs, *rails)]
    if len(callouts) > _MOST_LEADERS:
        runs = [run for run in (curbs, rails) if run]
        callouts = by_mark(run[-1] for run in runs)
        lists = (f"{run[0].role.name}s, from the left: {', '.join(part.mark for part in run)}." for run in runs)
        notes = [*notes, *lists]
    callouts += by_mark([*posts[-1:], scuppers[-1]])
    notes = [*notes, "Turn each piece end for end, or over, so that its holes and ends fall as the details show."]
    spacing = f"Lower dimensions are to the centers of {'posts' if posts else 'scupper blocks'}. Hardware is not shown."
    return Figure(
        title, [[View(Projection(parts, ELEVATION), rows, callouts)]], [spacing, *notes], reach=24.0, largest=8
    )


def _layouts(assembly: Assembly, noun: str) -> list[Figure]:
    """One layout when the left edge is the right edge turned half round, and otherwise one for each."""
    length = assembly.design.geometry.length
    right, left = (
        sorted(
            (part.mark, round(x0, 2))
            for part in without(assembly.in_group(Group.EDGE, side=side), SMALL)
            if part.box.z1 > 0
            for x0 in [part.box.x0 if side is Hand.RIGHT else length - part.box.x1]
        )
        for side in Hand
    )
    if right == left:
        return [
            _layout(assembly, Hand.RIGHT, f"{noun} LAYOUT", ["Seen from outside the bridge; both edges are alike."])
        ]
    return [
        _layout(assembly, Hand.RIGHT, f"RIGHT {noun} LAYOUT", ["Seen from outside the bridge."]),
        _layout(assembly, Hand.LEFT, f"LEFT {noun} LAYOUT", ["Seen from the roadway."]),
    ]


def _connection(assembly: Assembly, noun: str) -> list[Figure]:
    """A section and an elevation of the first post or scupper block."""
    edge = assembly.in_group(Group.EDGE, side=Hand.RIGHT)
    posts, underside = select(edge, Kind.POST), _deck_underside(assembly)
    scupper = _scuppers(edge)[0].box
    near = [part for part in in_box(edge, scupper.grown(0, 60, 90)) if part.place.joint not in SPLICES]
    box, curb = around(near), around(select(near, Kind.CURB))
    bolts = [part.box.centre for part in select(in_box(near, scupper), Kind.BOLT, Kind.SCREW)]
    post = select(near, Kind.POST)[0].box if posts else None
    cut = post.centre[0] if post else max(x for x, _, _ in bolts)
    deck_edge, bottom = -assembly.design.geometry.width / 2, min(box.z0, underside) - 1
    parts = without(assembly.everything, {Kind.BAR, Kind.SLEEVE, Kind.MEMBRANE, Kind.FLASHING})
    parts = [
        part
        for part in parts
        if (
            part.group not in (Group.STRESSING, Group.SUPPORT)
            or (part.kind is Kind.ANCHORAGE and not part.piece.is_box)
        )
        and not (part.group is Group.SURFACE and part.kind in FASTENERS)
    ]

    window = Box(scupper.x0 + 1, box.y0 - 2, bottom, cut, max(curb.y1 + _INTO_THE_DECK, box.y1 + 3), box.z1 + 2)
    levels = {
        underside,
        0.0,
        curb.z0,
        curb.z1,
        *(z for part in select(near, Kind.RAIL) for z in (part.box.z0, part.box.z1)),
    }
    levels |= {post.z0} if post else set()
    outer = post.y0 if post else min(deck_edge, curb.y0)
    rows = [z_row("left", levels, y=outer), z_row("left", (min(levels), max(levels)), y=outer)]
    faces = [(cut, y, min(levels)) for y in (outer, deck_edge, curb.y0, curb.y1)]
    rows.append(Row("bottom", faces + [(x, y, bottom + 1) for x, y, _ in bolts]))
    if post:
        rail = select(near, Kind.RAIL)[0].box
        # A post that runs on below the deck is drawn too small for a third figure over it.
        back = () if post.z0 < underside - 1e-3 else (rail.y0,)
        rows.append(y_row("top", (post.y0, post.y1, *back, rail.y1), z=box.z1))
    shown = [part for part in in_box(near, window) if part.kind not in (Kind.NUT, Kind.WASHER)]
    # The side view names these, which keeps the leaders here clear of the dimensions over the rail.
    aside = [part for part in shown if part.box.y1 < outer + 1e-3 or (part.kind is Kind.BOLT and part.box.z0 > curb.z1)]
    shown = [part for part in shown if part not in aside]
    section = View(Projection(parts, LOOKING_BACK, window, cut=True, dashed=_HIDDEN), rows, by_mark(shown))

    window = Box(scupper.x0 - 6, box.y0 - 2, bottom, scupper.x1 + 6, curb.y1, box.z1 + 2)
    xs = [x for x, _, _ in bolts]
    rows = [
        x_row("bottom", (scupper.x0, *xs, scupper.x1), z=bottom + 1),
        x_row("bottom", (scupper.x0, scupper.x1), z=underside),
    ]
    if post:
        through = [part.box.centre[2] for part in select(near, Kind.BOLT) if part.box.y0 < post.y0]
        rows += [x_row("top", (post.x0, post.x1), z=post.z1), z_row("left", (post.z0, *through, post.z1), window.x0)]
    hardware = by_mark([*select(near, Kind.NUT, Kind.WASHER, Kind.PLATE), *aside])
    elevation = View(Projection(parts, ELEVATION, window, dashed=_HIDDEN), rows, hardware)
    notes = ["Drill the deck on site, through the holes in the blocks."]
    if abs(off := max(y for _, y, _ in bolts) + min(y for _, y, _ in bolts) - curb.y0 - curb.y1) > 0.1:
        notes.append(f"The upright holes in curbs and blocks go nearer the {'roadway' if off > 0 else 'outside'} face.")
    if (left := _scuppers(assembly.in_group(Group.EDGE, side=Hand.LEFT))[0]).mark != _scuppers(edge)[0].mark:
        notes.append(
            f"The right edge is shown. The bolts of the left edge's blocks ({left.mark}) are spaced otherwise."
        )
    if any(
        bore.field
        for part in in_box([*assembly.of(Kind.BEAM), *assembly.in_group(Group.EXISTING)], box)
        for bore in part.bores
    ):
        notes.append("Drill the beam on site too, and protect the holes.")
    if washers := select(edge, Kind.WASHER, joint=Joint.STRETCHER):
        notes.append(f"Put a washer ({marks_of(washers)}) under the nut below each stretcher.")
    if len({part.mark for part in _stretchers(assembly)}) > 1:
        notes.append(f"Stretchers {marks_of(_stretchers(assembly))} differ in length: use the one that fills the bay.")
    warned = [text for text in assembly.warnings if post and "not crash tested" in text]
    notes += ["THIS RAIL IS NOT CRASH TESTED."] * bool(warned)
    return [
        Figure(f"{noun} END VIEW", [[section]], notes, reach=7.5 if post else 6.0, family=noun),
        Figure(
            f"{noun} SIDE VIEW",
            [[elevation]],
            ["Seen from outside the bridge."],
            reach=7.5 if post else 6.0,
            family=noun,
        ),
    ]


def _stretcher_step(assembly: Assembly) -> list[tuple[Stage, str]]:
    if not (stretchers := _stretchers(assembly)):
        return []
    angled = len(assembly.of(STRETCHER_ANGLE))
    text = f"Before the deck covers them, fit a stretcher ({marks_of(stretchers)}) tight at the station of each post."
    text += " Bolt its angle to it first." * (angled > 0)
    text += " Toenail one that is too short for an angle." * (angled < len(stretchers))
    return [(Stage.BEAMS, text)]


def contribute(assembly: Assembly) -> Contribution:
    edge = assembly.in_group(Group.EDGE)
    if not edge:
        return Contribution()
    posts, rails = select(edge, Kind.POST), select(edge, Kind.RAIL)
    noun = "RAIL" if posts else "CURB"
    blocks: list[Block] = [
        *_layouts(assembly, noun),
        *_connection(assembly, noun),
        *curb_splice(assembly),
        *rail_lap(assembly),
    ]
    rings = (
        " Cut the deck's ring grooves on site, and seat the rings before bolting." if select(edge, Kind.RING) else ""
    )
    steps = [
        f"Set the scupper blocks ({marks_of(_scuppers(edge))}) and curbs ({marks_of(select(edge, Kind.CURB))}). "
        f"Drill the deck through them, treat the holes, and bolt.{rings}"
    ]
    if plates := assembly.of(SPLICE_PLATE):
        steps[0] += f" Bolt a pair of splice plates ({marks_of(plates)}) across each butt joint."
    if posts:
        steps.append(
            f"Stand the posts ({marks_of(posts)}) plumb and bolt them, then fit the rails ({marks_of(rails)})."
        )
    return Contribution(
        topics=[Topic("Rail" if posts else "Curb", blocks)],
        steps=[*_stretcher_step(assembly), *((Stage.EDGE, step) for step in steps)],
    )
