"""FPL-GTR-84's glulam rail, on posts that are bolted to a curb and bear on the deck edge."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise, product

from designer.errors import InputError
from designer.materials.library import Grade
from designer.units import feet_inches
from drafting.components.edge.curb import (
    BOLT,
    DEEP_SCUPPERS,
    CurbStyle,
    barred_by_bolts,
    edge_timber,
    half_laps,
    is_dammed,
    place_curb,
    place_scuppers,
    splice_places,
)
from drafting.components.edge.sides import Side
from drafting.components.surface.levels import edge_depth
from drafting.joinery import connections
from drafting.joinery.spacing import Spacing, Stretch, closest_that_fits, stations, widened
from drafting.model.builder import Builder, line_in
from drafting.model.errors import PostsTooClose, no_room_for_blocks
from drafting.model.frames import AHEAD, DOWN, LEFT, RIGHT, UP, along
from drafting.model.parts import Kind, Role
from drafting.model.pieces import plate, wood
from drafting.model.places import Joint, Place
from drafting.model.shapes import block, from_plan
from drafting.model.stock import timber

POST = Role("Rail post", Kind.POST, "P")
SPACER = Role("Spacer block", Kind.BLOCK, "SB")
RAIL = Role("Rail", Kind.RAIL, "R")
PLATE_WASHER = Role("Plate washer", Kind.PLATE, "PL")

_POST = 7.5
_RAIL_WIDTH, _RAIL_DEPTH = 6.75, 11.0
_RAIL_BOLT, _POST_BOLT = 0.625, 1.25
_WASHER, _WASHER_THICKNESS = 5.0, 0.25
_LAP, _RAIL_LAP = 18.0, 24.0
_GAUGE = 2.75
"""From the middle of the curb to each row of bolts."""
WIDEST_CURB = 15.5
_BOLT_SPREADS = (8.0, 7.0, 6.0, 5.0, 4.5)
"""From a post to the bolts of its block, best first. The closest keeps 4 in split rings 9 in apart."""
_IN_THE_WAY = "supports and hardware"


def _style(builder: Builder, spread: float) -> CurbStyle:
    """A 6 in curb on 6 in blocks, or on 8 in blocks beside thick asphalt, which lifts the post bolts clear of it."""
    edge_width = builder.design.geometry.edge_width
    if edge_width > WIDEST_CURB + 1e-6:
        raise InputError(
            f"bridge.roadway: it leaves {feet_inches(edge_width)} for each curb, and a rail's curb is at most "
            f"{feet_inches(WIDEST_CURB)} wide; give only one of width and roadway, or bring them closer"
        )
    width = 2 * math.ceil(edge_width / 2 - 1e-6)
    scupper = 8 if is_dammed(builder, 5.5) else 6
    return CurbStyle(
        nominal=(6, width),
        width=edge_width,
        depth=5.5,
        scupper_nominal=(scupper, width),
        scupper_depth=scupper - 0.5,
        scupper_length=30.0,
        bolts=tuple(product((-spread, spread), (-_GAUGE, _GAUGE))),
        rings=True,
    )


def _barred(builder: Builder, side: Side, style: CurbStyle, standoff: float) -> list[Stretch]:
    band, most = (-standoff - _POST, 0.0), builder.design.bridge.rail.post_spacing
    # A bulkhead runs on behind the posts; the plates on it must be missed.
    outside = side.obstacles(builder, band, (-side.deck_thickness, style.top), lambda part: part.box.size[0] < most)
    return barred_by_bolts(builder, side, style) + widened(outside, _POST / 2 + 0.5)


def _post_places(builder: Builder, side: Side, standoff: float, most: float) -> tuple[CurbStyle, list[float]] | None:
    """Bolts that are closer together, then a narrower drain, and then a longer overhang of the rail, are accepted only
    when nothing else fits."""
    barred: dict[CurbStyle, list[Stretch]] = {}
    for (opening, overhang), spread in product(((12, 36.0), (2, 36.0), (2, 50.0)), _BOLT_SPREADS):
        style = _style(builder, spread)
        if style not in barred:
            barred[style] = _barred(builder, side, style, standoff)
        rules = Spacing(style.scupper_length + opening, most, 24.0, style.scupper_length / 2, overhang)
        if places := stations(side.length, barred[style], rules):
            return style, places
    return None


def _posts(builder: Builder, side: Side, standoff: float) -> tuple[CurbStyle, list[float]]:
    """The two sides are laid out alike if they can be. If not, each keeps clear only of the joints under its bolts."""
    most, alone = builder.design.bridge.rail.post_spacing, replace(side, joints=())
    if found := _post_places(builder, side, standoff, most) or _post_places(builder, alone, standoff, most):
        return found
    if needed := closest_that_fits(lambda wider: _post_places(builder, alone, standoff, wider), most, side.length):
        raise PostsTooClose(needed=needed, allowed=most, past=_IN_THE_WAY)
    raise no_room_for_blocks(side.length, _IN_THE_WAY)


def _place_spliced_curb(builder: Builder, side: Side, style: CurbStyle, posts: Sequence[float]) -> None:
    """The curb, spliced midway between posts, where the bolts are clear of the blocks below."""
    openings = [(first + last) / 2 for first, last in pairwise(posts) if last - first >= style.scupper_length + 12]
    splices = splice_places(side.length, openings, _LAP, builder.design.bridge.rail.curb_length)
    place_curb(builder, side, style, splices, _LAP)
    for number, splice in enumerate(splices, 1):
        for index, (x, y) in enumerate(product((-4.0, 4.0), (-_GAUGE, _GAUGE)), 1):
            line = line_in(side.frame, (splice + x, style.width / 2 + y, style.top), DOWN, style.depth)
            connections.bolt(
                builder,
                side.place.named(f"splice-{number}", joint=Joint.CURB_SPLICE, number=number).named(f"bolt-{index}"),
                line,
                BOLT,
            )


def _place_rail(builder: Builder, side: Side, face: float, top: float, posts: Sequence[float]) -> None:
    """In one piece if it can be, and otherwise lapped on its side midway between posts."""
    bridge = builder.design.bridge
    material = timber(Grade("SP", "48", True), bridge.bridge.treatment)
    middles = [(first + last) / 2 for first, last in pairwise(posts) if last - first > _RAIL_LAP + _POST]
    splices = splice_places(side.length, middles, _RAIL_LAP, bridge.rail.rail_length, key="rail.rail_length")
    for number, (start, outline) in enumerate(half_laps(side.length, _RAIL_WIDTH, splices, _RAIL_LAP), 1):
        # Combination 48 is of one grade throughout, so a rail has no top.
        piece = replace(wood(RAIL, material, from_plan(outline, _RAIL_DEPTH)), upright=False)
        builder.add(piece, side.at(start, face - _RAIL_WIDTH, top - _RAIL_DEPTH), side.place.named(f"rail-{number}"))
    for number, splice in enumerate(splices, 1):
        for index, (x, down) in enumerate(product((-6.0, 6.0), (3.0, _RAIL_DEPTH - 3)), 1):
            line = line_in(side.frame, (splice + x, face, top - down), RIGHT, _RAIL_WIDTH)
            connections.bolt(
                builder,
                side.place.named(f"rail-lap-{number}", joint=Joint.RAIL_LAP, number=number).named(f"bolt-{index}"),
                line,
                BOLT,
            )
    if splices:
        builder.assumptions.append("The rail is too long for one piece. Its lap splice is assumed, and is not checked.")


def _place_post(
    builder: Builder, side: Side, style: CurbStyle, place: Place, x: float, top: float, standoff: float
) -> None:
    material, back = edge_timber(builder), -standoff - _POST

    def upright(role: Role, own: Place, y: float, z: float, height: float, thickness: float) -> None:
        nominal = (2 * math.ceil(thickness / 2 + 0.125), 8)
        piece = wood(role, material, block(height, thickness, _POST), (min(nominal), max(nominal)))
        builder.add(piece, side.frame.place(along((x + _POST / 2, y, z), UP, (-1.0, 0.0, 0.0))), own)

    upright(POST, place, back, -side.deck_thickness, top + side.deck_thickness, _POST)
    upright(
        SPACER, place.named("spacer"), -standoff, top - _RAIL_DEPTH, _RAIL_DEPTH, style.width - _RAIL_WIDTH + standoff
    )
    if standoff:
        upright(SPACER, place.named("curb-spacer"), -standoff, 1.0, style.top - 1, standoff)
    for index, level in enumerate((top - 3, top - _RAIL_DEPTH + 3), 1):
        line = line_in(side.frame, (x, style.width, level), RIGHT, style.width - back)
        connections.bolt(builder, place.named(f"rail-bolt-{index}"), line, _RAIL_BOLT)
    level, washer = style.top - style.depth / 2, plate(PLATE_WASHER, _WASHER, _WASHER, _WASHER_THICKNESS)
    for name, y, outward in (("inner", style.width, LEFT), ("outer", back, RIGHT)):
        builder.add(washer, side.frame.place(along((x, y, level), AHEAD, outward)), place.named(f"{name}-washer"))
    line = line_in(
        side.frame, (x, style.width + _WASHER_THICKNESS, level), RIGHT, style.width - back + 2 * _WASHER_THICKNESS
    )
    connections.bolt(builder, place.named("post-bolt"), line, _POST_BOLT, washer=False)


def build_rail(builder: Builder, side: Side, standoff: float = 0.0) -> None:
    """The curb, posts and rail of one side. `standoff` holds the posts out from the deck, past a bulkhead."""
    bridge = builder.design.bridge
    top = edge_depth(builder.design) + bridge.rail.height
    style, posts = _posts(builder, side, standoff)
    _place_spliced_curb(builder, side, style, posts)
    place_scuppers(builder, side, style, posts)
    _place_rail(builder, side, style.width, top, posts)
    for number, x in enumerate(posts, 1):
        _place_post(builder, side, style, side.place.named(f"post-{number}"), x, top, standoff)
    if is_dammed(builder, 5.5):
        builder.assumptions.append(DEEP_SCUPPERS)
    assumed = [
        text
        for key, text in (
            ("rail.post_spacing", f"posts at most {feet_inches(bridge.rail.post_spacing)} apart"),
            ("rail.height", f"the rail top {feet_inches(bridge.rail.height)} above the wearing surface"),
        )
        if not bridge.gives(key)
    ]
    builder.assumptions.append(
        "The rail follows FPL-GTR-84's member sizes and hardware. These dimensions are assumed: "
        + "; ".join([*assumed, "scupper length, bolt patterns, plate washers and splices."])
    )
