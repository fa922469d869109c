"""FPL-GTR-84's glulam rail, on posts that are bolted to a curb and bear on the deck edge."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from designer.components.edge.post import Post
from designer.components.slab.member import Slab
from designer.connections.distances import FULL_END
from designer.materials.library import Grade
from drafting.components.edge.curb import BOLT, DRESSED_GRADE, Curb
from drafting.components.edge.deck_mounted.half_laps import half_laps
from drafting.components.edge.rail import POST, RAIL, SPACER, rail_top, sawn_from, standing
from drafting.components.edge.sides import Side
from drafting.components.edge.splices import midway, place_run, splice_places
from drafting.components.edge.strength import deck_wood, timber_wood
from drafting.components.edge.washers import PLATE_WASHER, place_washer, seat
from drafting.joinery import connections, hardware
from drafting.model.builder import Builder, line_in
from drafting.model.frames import LEFT, RIGHT
from drafting.model.parts import Role
from drafting.model.pieces import plate, wood
from drafting.model.places import Joint, Place
from drafting.model.shapes import block, from_plan
from drafting.model.stages import Stage
from drafting.model.stock import timber

POST_SIZE, _NOMINAL_POST = 7.5, 8
_RAIL_WIDTH, _RAIL_DEPTH = 6.75, 11.0
_RAIL_BOLT, _POST_BOLT = 0.625, 1.25
"""These and the members are FPL-GTR-84's sizes. The dimensions below are assumed."""
_WASHER_THICKNESS = 0.5
_WASHER = plate(PLATE_WASHER, length=5.0, width=5.0, thickness=_WASHER_THICKNESS)
_LAP, _LAP_BOLTS = 24.0, (-6.0, 6.0)
_EDGE_DISTANCE = 3.0
"""From the top and the bottom of the rail to its bolts."""
_OVER_THE_DECK = 1.0
"""To the foot of a spacer behind the curb."""


def place_rail(builder: Builder, side: Side, curb: Curb, posts: Sequence[float]) -> None:
    """In one piece if it can be, and otherwise lapped on its side midway between posts."""
    bridge, face, top = builder.design.bridge, curb.width, rail_top(builder)
    material = timber(Grade("SP", "48", glulam=True), bridge.bridge.treatment)
    middles = midway(posts, lambda bay: bay > _LAP + POST_SIZE)
    splices = splice_places(
        side.length, posts, middles, lap=_LAP, stock=bridge.rail.rail_length, key="rail.rail_length"
    )
    # Combination 48 is of one grade throughout, so a rail has no top.
    pieces = [
        (start, replace(wood(RAIL, material, from_plan(outline, _RAIL_DEPTH)), upright=False))
        for start, outline in half_laps(side.length, _RAIL_WIDTH, splices, _LAP)
    ]
    place_run(builder, side, pieces, back=face - _RAIL_WIDTH, underside=top - _RAIL_DEPTH, stage=Stage.RAIL)
    for number, splice in enumerate(splices, 1):
        place = side.place.named(f"rail-lap-{number}", joint=Joint.RAIL_LAP, number=number).at_stage(Stage.RAIL)
        for index, (x, down) in enumerate(product(_LAP_BOLTS, (_EDGE_DISTANCE, _RAIL_DEPTH - _EDGE_DISTANCE)), 1):
            line = line_in(side.frame, (splice + x, face, top - down), RIGHT, _RAIL_WIDTH)
            connections.bolt(builder, place.named(f"bolt-{index}"), line, BOLT)
    if splices:
        builder.assumptions.append("The rail is too long for one piece. Its lap splice is assumed, and is not checked.")


def _bolt_to_curb(builder: Builder, side: Side, curb: Curb, place: Place, x: float, back: float) -> None:
    level = curb.top - curb.depth / 2
    for name, y, outward in (("inner", curb.width, LEFT), ("outer", back, RIGHT)):
        place_washer(builder, side, place.named(f"{name}-washer"), (x, y, level), outward, _WASHER)
    grip = curb.width - back + 2 * _WASHER_THICKNESS
    line = line_in(side.frame, (x, curb.width + _WASHER_THICKNESS, level), RIGHT, grip)
    connections.bolt(builder, place.named("post-bolt"), line, _POST_BOLT, washer=False)


def post_of(builder: Builder, side: Side, curb: Curb, standoff: float) -> Post:
    """The block that it bears on in a bulkhead is taken as half as deep as the deck."""
    dressed, bolt = timber_wood(builder, DRESSED_GRADE), hardware.headed(hardware.DOME_BOLT, _POST_BOLT, POST_SIZE)
    return Post(
        wood=dressed,
        size=POST_SIZE,
        rail_level=rail_top(builder) - _RAIL_DEPTH / 2,
        bolt_level=curb.top - curb.depth / 2,
        foot_level=-side.deck_thickness / 2,
        bolt=_POST_BOLT,
        hole=_POST_BOLT + connections.SHOP_CLEARANCE,
        seats=tuple(seat(dressed, _POST_BOLT, each, _WASHER) for each in (bolt, hardware.nut(_POST_BOLT))),
        foot_area=POST_SIZE * side.deck_thickness * (0.5 if standoff else 1.0),
        foot_wood=deck_wood(builder) if builder.design.member(Slab) else dressed,
        braced=False,
    )


def place_post(builder: Builder, side: Side, curb: Curb, place: Place, x: float, standoff: float) -> None:
    top, post_back, place = rail_top(builder), -standoff - POST_SIZE, place.at_stage(Stage.RAIL)

    def stand(role: Role, own: Place, *, back: float, foot: float, height: float, thickness: float) -> None:
        thin, wide = sorted((sawn_from(thickness), _NOMINAL_POST))
        piece = wood(role, curb.material, block(height, thickness, POST_SIZE), (thin, wide))
        builder.add(piece, standing(side, x, width=POST_SIZE, back=back, foot=foot), own)

    stand(POST, place, back=post_back, foot=-side.deck_thickness, height=top + side.deck_thickness, thickness=POST_SIZE)
    behind_rail = curb.width - _RAIL_WIDTH + standoff
    stand(
        SPACER, place.named("spacer"), back=-standoff, foot=top - _RAIL_DEPTH, height=_RAIL_DEPTH, thickness=behind_rail
    )
    if standoff:
        height = curb.top - curb.depth / 2 + FULL_END * _POST_BOLT - _OVER_THE_DECK
        stand(
            SPACER, place.named("curb-spacer"), back=-standoff, foot=_OVER_THE_DECK, height=height, thickness=standoff
        )
    for index, level in enumerate((top - _EDGE_DISTANCE, top - _RAIL_DEPTH + _EDGE_DISTANCE), 1):
        line = line_in(side.frame, (x, curb.width, level), RIGHT, curb.width - post_back)
        connections.bolt(builder, place.named(f"rail-bolt-{index}"), line, _RAIL_BOLT)
    _bolt_to_curb(builder, side, curb, place, x, post_back)
