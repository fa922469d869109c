"""Details of any stress-laminated deck: its anchorage, and its attachment to the supports."""

from dataclasses import replace

from designer.components.slab.stressed.deck import Bars
from designer.geometry import Geometry
from designer.units import inches
from drafting.model.frames import AHEAD, Box, Frame
from drafting.model.parts import Assembly, Kind, Part, around
from drafting.model.shapes import block, extent
from sheets.components.slab.shown import deck_and_stressing
from sheets.components.slab.stressing import bars_in_order, is_full_width
from sheets.layout.figures import Figure
from sheets.views.callouts import Callout
from sheets.views.camera import ELEVATION, LOOKING_AHEAD, LOOKING_BACK
from sheets.views.labels import by_mark
from sheets.views.projector import Projection
from sheets.views.rows import x_row, y_row, z_row
from sheets.views.shown import in_box
from sheets.views.view import View


def anchorage_details(assembly: Assembly, bars: Bars) -> list[Figure]:
    """A section along one bar at its dead end, and the plates seen from outside."""
    deck = around(assembly.of(Kind.DECK))
    ordered = [bar for bar in bars_in_order(assembly) if is_full_width(bar, deck)]
    pair = ordered[(len(ordered) - 1) // 2 :][:2]
    bar, underside = pair[0], deck.z0
    x, deck_edge = bar.centre[0], deck.y0
    parts = deck_and_stressing(assembly)
    window = Box(x - 3, bar.y0 - 1, underside - 1, x, deck_edge + 12, 1.0)
    plates = sorted(
        (part for part in in_box(parts, window) if part.kind is Kind.ANCHORAGE), key=lambda part: -part.box.y1
    )
    outer = [part for part in in_box(parts, window) if part.kind is Kind.DECK and part.box.y0 < deck_edge + 3 - 1e-6]
    faces = [deck_edge, *(y for plate in plates[-1:] for y in (plate.box.y0, plate.box.y1))]
    faces += [part.box.y1 for part in outer]
    rows = [y_row("bottom", faces, z=underside), z_row("left", (underside, underside / 2, 0.0), y=bar.y0)]
    section = View(Projection(parts, LOOKING_BACK, window, cut=True), rows, by_mark(in_box(parts, window)))
    notes = [
        f'Holes in the laminations are {inches(bars.hole)}" dia. A full-width bar ends 1" past its nut on the '
        "right edge, and is jacked from the left."
    ]
    if bars.sleeved:
        notes.append(
            "Joint each sleeve with an O-ring so that it can shorten as the deck narrows, and fill it with grease."
        )
    window = Box(x - 14, bar.y0 - 1, underside - 1, pair[-1].centre[0] + 14, deck_edge + 1, 1.0)
    own = [plate.box for plate in plates[-2:]]
    rows = [x_row("top", (box.x0, box.x1), z=box.z1) for box in own[::-1] if box.x0 > window.x0]
    rows += [z_row("left", (box.z0, box.z1), max(box.x0, window.x0)) for box in own[::-1]]
    rows.append(x_row("bottom", (each.centre[0] for each in pair), z=underside / 2))
    elevation = View(
        Projection(parts, ELEVATION, window),
        rows,
        by_mark(part for part in in_box(parts, window) if part.kind is Kind.ANCHORAGE),
    )
    return [
        Figure("ANCHORAGE SECTION", [[section]], notes, reach=5.0),
        Figure("ANCHORAGE ELEVATION", [[elevation]], reach=9.0),
    ]


def _untypical(bolt: Box, geometry: Geometry) -> tuple[float, float]:
    """How far a bolt was moved off the bearing line, and then how far it is from the centreline."""
    x, y, _ = bolt.centre
    return round(abs(x - geometry.supports[0] - y * geometry.skew_slope), 3), abs(y)


def _slice(part: Part, y: float) -> Part:
    """Of a part that runs along the skew, only what a section at y cuts: the rest would show beside the cut."""
    if part.kind is not Kind.BY_OTHERS and part.piece.unit == "ea":
        return part
    shape = []
    for prism in (each.placed(part.frame) for each in part.piece.shape):
        box = extent((prism,))
        for start, end in prism.crossing((0.0, y, box.centre[2]), AHEAD):
            shape.append(block(end - start, 2.0, box.size[2], (start, y - 1, box.z0)))
    holes = [bore._replace(start=part.frame.point(bore.start)) for bore in part.bores]
    piece = replace(part.piece, shape=tuple(shape))
    return replace(part, piece=piece, frame=Frame(), box=piece.extent, bores=tuple(holes))


def attachment_details(assembly: Assembly) -> list[Figure]:
    """The bolts along the first support, and a section along the bridge through one of them."""
    geometry, support = assembly.design.geometry, assembly.under("support/1")[0]
    hardware = assembly.under("attachment/support-1")
    bolts = [part for part in hardware if part.kind is Kind.BOLT]
    bolt, underside = min((part.box for part in bolts), key=lambda box: _untypical(box, geometry)), support.box.z1
    x, y, _ = bolt.centre
    shift = y * geometry.skew_slope
    back = 2 * (support.box.centre[0] + shift) - (shift + geometry.bearing_length)
    window = Box(
        back - 4,
        y,
        support.box.z0 - 3,
        shift + geometry.bearing_length + 14,
        y + 2,
        assembly.design.bridge.surface.depth + 1.5,
    )
    parts = [_slice(part, y) if geometry.skew else part for part in in_box(assembly.everything, window)]
    end = min(part.box.x0 for part in parts if part.kind is Kind.DECK and part.box.y0 < y)
    filling = Callout(text="FILLING BY OTHERS", side="top", point=((back + end) / 2, y, underside / 2))
    rows = [
        x_row("bottom", (back, shift, x, shift + geometry.bearing_length), z=support.box.z0),
        x_row("bottom", (back, shift + geometry.bearing_length), z=support.box.z0),
        z_row("left", (support.box.z0, underside, 0.0), back),
    ]
    section = View(
        Projection(parts, ELEVATION, window, cut=True),
        rows,
        [*by_mark(part for part in parts if part.component != "stressing"), *[filling] * (end - back > 2)],
    )
    grouted = (
        "" if any(part.kind is Kind.NUT for part in hardware) else " Set the bolts in the concrete with epoxy grout."
    )
    note = f'Drill 13/16" holes on site after the second stressing, clear of the bars.{grouted}'
    if geometry.skew:
        note += " Cut along the bridge. Bolts are on the centerline of bearing, except where they must miss a bar."
    deck = [part for part in assembly.of(Kind.DECK) if part.box.x0 < support.box.x1]
    half = geometry.width / 2
    spacing = y_row(
        "bottom", (-half, *(part.box.centre[1] for part in bolts), half), z=support.box.z0 - 2, grouped=True
    )
    row = View(
        Projection([*deck, support, *hardware], LOOKING_AHEAD, dashed=(Kind.BOLT,)),
        [spacing],
        by_mark([*bolts, support]),
    )
    view = f"End view{', measured square to the laminations' * bool(geometry.skew)}; the same at both supports."
    return [
        Figure("ATTACHMENT TO THE SUPPORT", [[section]], [note], reach=5.0),
        Figure("ATTACHMENT BOLT SPACING", [[row]], [view], reach=14.0, largest=8),
    ]
