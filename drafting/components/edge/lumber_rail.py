"""The stringer set's rail: 6x6 posts, bolted to the curb and propped by a stretcher (FPL-GTR-84, sheet 4)."""

import math
from collections.abc import Sequence
from itertools import pairwise

from designer.components.beams.beam_set import BeamSet
from designer.components.steel_beams.member import SteelBeams
from designer.errors import InputError
from designer.materials.sizes import actual_size, dressed_size
from designer.units import feet_inches, round_down
from drafting.components.beams.lines import narrowest_bay
from drafting.components.edge.curb import BOLT
from drafting.components.edge.lumber_curb import (
    CURB_DEPTH,
    Curb,
    barred_below,
    beam_stretches,
    edge_timber,
    lag_hole,
    place_spliced,
    scupper_places,
)
from drafting.components.edge.rail import PLATE_WASHER, POST, RAIL, SPACER
from drafting.components.edge.sides import Side
from drafting.components.surface.levels import edge_depth
from drafting.joinery import connections, hardware
from drafting.joinery.angles import angle
from drafting.joinery.hardware import HEX_BOLT
from drafting.joinery.nails import BLOCKING_NAIL, NAIL_40D
from drafting.joinery.spacing import Stretch, widened
from drafting.model.builder import Builder, line_in
from drafting.model.frames import AHEAD, BACK, DOWN, LEFT, RIGHT, UP, along
from drafting.model.parts import Kind, Role
from drafting.model.pieces import plate, wood
from drafting.model.places import Group, Joint, Place
from drafting.model.shapes import block

STRETCHER = Role("Post stretcher", Kind.BLOCK, "ST")
STRETCHER_ANGLE = Role("Stretcher angle", Kind.PLATE, "AN")
SHIM = Role("Shim", Kind.PLATE, "PL")

_STRETCHER_DEPTH, _POST = dressed_size(4, 6)
_RAIL_NOMINAL = 6
_RAIL_WIDTH = actual_size(_RAIL_NOMINAL, 8, "rough")[0]
_WASHER = plate(PLATE_WASHER, 4.0, 4.0, 0.25)
_LEG, _THICKNESS, _GAUGE = 4.0, 0.375, 2.5
_ANGLE = angle(STRETCHER_ANGLE, _LEG, _LEG, _THICKNESS, _LEG)
_BELOW_THE_BOLT = _GAUGE + _STRETCHER_DEPTH
_OVER_A_FLANGE = 2.75
"""From a stretcher to the underside of a steel beam: the flange, and room for a nut."""
_HIGHEST_BOLT, _LOWEST_ON_STEEL = 3.0, 10.0
_THINNEST_SPACER, _THICKEST_SPACER = 0.75, 7.5
_NUT_ROOM = 2.75
_WIDEST_EDGE = 24.0
_PAST_A_SCREW = 0.5
_LAGGED_FEET = (
    "The stringers are too close for a nut or a stretcher between them, so the feet of the rail posts are lag screwed "
    "to the outside stringers, which alone take their thrust. That is not checked."
)


def shares_a_bay(beams: BeamSet) -> bool:
    """Whether the stretchers of both sides lie between the same two stringers."""
    return not isinstance(beams, SteelBeams) and (
        beams.count == 2 or (beams.count == 3 and narrowest_bay(beams) < _NUT_ROOM)
    )


def post_places(
    builder: Builder, sides: Sequence[Side], beams: BeamSet, curb: Curb, most: float, taken: Sequence[float] = ()
) -> list[float]:
    """Clear of the attachment angles outside the stringer, and of the blocking and laps in the bay behind it.

    `taken` is where the other side's stretchers are, if they are in that bay too.
    """
    geometry = builder.design.geometry
    if curb.face > _WIDEST_EDGE + 1e-6:
        raise InputError(
            f"bridge.roadway: it leaves {feet_inches(curb.face)} at each edge, and a rail stands at most "
            f"{feet_inches(_WIDEST_EDGE)} in from its posts; give only one of width and roadway, or bring them closer"
        )
    outside, second = beam_stretches(beams, geometry)[:2]
    reach = sum(outside) / 2 if isinstance(beams, SteelBeams) else second[0] + beams.width * beams.lapped
    if beams.inset and second[0] - outside[1] < _NUT_ROOM:
        reach += beams.spacing
    # At a sharp corner of a skewed deck, the beam that a stretcher bears on starts later than the edge does.
    corner = max(0.0, reach - curb.face) * abs(geometry.skew_slope) + _POST
    ends: list[Stretch] = [(-math.inf, corner), (sides[0].length - corner, math.inf)]
    barred = ends + barred_below(builder, sides, (-_POST, reach), _POST / 2 + 0.5)
    barred += widened([(x, x) for x in taken], _POST + 0.5)
    return scupper_places(builder, sides, curb, barred, most)


def _pack(builder: Builder, side: Side, place: Place, x: float, level: float, height: float, thickness: float) -> None:
    """Fill from a post to what it is bolted to: with a steel shim, an upright block, or a length of timber."""
    if thickness < _THINNEST_SPACER:
        if shim := round_down(thickness, 1 / 16):
            builder.add(plate(SHIM, _LEG, _LEG, shim), side.frame.place(along((x, 0.0, level), AHEAD, LEFT)), place)
        return
    if thickness <= _THICKEST_SPACER:
        shape, across = block(height, thickness, _POST), thickness
        frame = along((x + _POST / 2, 0.0, level - height / 2), UP, BACK)
    else:
        shape, across = block(thickness, _POST, height), height
        frame = along((x + _POST / 2, 0.0, level - height / 2), LEFT)
    nominal = 2 * math.ceil(across / 2 + 0.125)
    piece = wood(SPACER, edge_timber(builder), shape, (min(nominal, 6), max(nominal, 6)))
    builder.add(piece, side.frame.place(frame), place)


def _bolt_to_post(builder: Builder, side: Side, place: Place, x: float, face: float, level: float) -> None:
    """With its dome head toward the traffic, and a plate washer behind the post."""
    builder.add(_WASHER, side.frame.place(along((x, -_POST, level), AHEAD, RIGHT)), place.named("plate-washer"))
    line = line_in(side.frame, (x, face, level), RIGHT, face + _POST + _WASHER.extent.z1)
    connections.bolt(builder, place, line, BOLT, washer=False)


def _foot_bolt_depth(beams: BeamSet) -> tuple[float, bool]:
    """How far under the deck a post's lowest bolt is, and whether a stretcher fits below it.

    In a stringer the hole is as near as can be to mid-depth, where it takes least from the strength.
    """
    depth = min(beams.depth / 2, beams.depth - _BELOW_THE_BOLT)
    if isinstance(beams, SteelBeams):
        depth = min(depth, beams.depth - _BELOW_THE_BOLT - _OVER_A_FLANGE, _LOWEST_ON_STEEL)
    return (depth, True) if depth >= _HIGHEST_BOLT else (beams.depth / 2, False)


def _place_stretcher(builder: Builder, side: Side, place: Place, x: float, bay: Stretch, level: float) -> bool:
    """A strut under a bolt, hung from an angle if it is long enough for one. Says whether it is."""
    (start, end), top = bay, level - _GAUGE
    piece = wood(STRETCHER, edge_timber(builder), block(end - start, _POST, _STRETCHER_DEPTH), (4, 6))
    builder.add(piece, side.frame.place(along((x + _POST / 2, start, top - _STRETCHER_DEPTH), LEFT)), place)
    if end - start < _LEG + 0.5:
        builder.supply(NAIL_40D.supply(BLOCKING_NAIL, 4))
        return False
    builder.add(_ANGLE, side.at(x - _LEG / 2, start, top), place.named("angle"))
    line = line_in(side.frame, (x, start + _GAUGE, top + _THICKNESS), DOWN, _THICKNESS + _STRETCHER_DEPTH)
    connections.bolt(builder, place.named("bolt"), line, BOLT, HEX_BOLT)
    return True


def _lag_foot(builder: Builder, side: Side, place: Place, x: float, level: float, far_face: float) -> None:
    """A lag screw through the post, which stops short of the outside stringer's far face."""
    washer = hardware.iron_washer(BOLT)
    head, inward = side.frame.point((x, -_POST - washer.length, level)), side.frame.direction(LEFT)
    builder.add(washer, along(head, inward), place.named("washer"))
    length = round_down(washer.length + _POST + far_face - _PAST_A_SCREW, 1.0)
    connections.embedded(builder, place, head, inward, hardware.headed(hardware.LAG_SCREW, BOLT, length), lag_hole)
    builder.warnings.append(_LAGGED_FEET)


def _place_foot(builder: Builder, side: Side, beams: BeamSet, place: Place, x: float) -> None:
    """A push on the rail swings the foot of the post inward. The stretcher takes that to a second stringer, or to
    the web of a steel beam, which is not drilled."""
    depth, has_stretcher = _foot_bolt_depth(beams)
    level, steel = -side.deck_thickness - depth, isinstance(beams, SteelBeams)
    across = line_in(side.frame, (x, 0.0, level), LEFT, builder.design.geometry.width)
    met = builder.crossings(across, only=lambda part: part.group in (Group.BEAMS, Group.EXISTING))
    bays = [(first.leaves, second.enters) for first, second in pairwise(met[:3])]
    # Where a lap brings the second stringer close, the bolt goes on through that one too.
    bay = (0.0, met[0].enters) if steel else next((bay for bay in bays if bay[1] - bay[0] >= _NUT_ROOM), bays[0])
    if not steel and bay[1] - bay[0] < _NUT_ROOM:
        _pack(builder, side, place.named("foot-spacer"), x, level, _POST, met[0].enters)
        _lag_foot(builder, side, place.named("foot-screw"), x, level, met[0].leaves)
        return
    has_angle = has_stretcher and _place_stretcher(
        builder, side, place.named("stretcher", joint=Joint.STRETCHER), x, bay, level
    )
    if steel and not has_angle:
        return
    if not steel:
        _pack(builder, side, place.named("foot-spacer"), x, level, _POST, met[0].enters)
    if not has_angle:
        builder.add(_WASHER, side.frame.place(along((x, bay[0], level), AHEAD, LEFT)), place.named("foot-washer"))
    line = line_in(side.frame, (x, -_POST, level), LEFT, _POST + bay[0] + _THICKNESS)
    holes = connections.clearance(BOLT, field=(Kind.BEAM,))
    connections.bolt(builder, place.named("foot-bolt"), line, BOLT, holes=holes, washer=has_angle)


def place_rail(
    builder: Builder, side: Side, beams: BeamSet, curb: Curb, posts: Sequence[float], splices: Sequence[float]
) -> None:
    """Posts against the deck edge, and a rail whose face is over the face of a curb that is already placed."""
    top = edge_depth(builder.design) + builder.design.bridge.rail.height
    depth, has_stretcher = _foot_bolt_depth(beams)
    foot = -side.deck_thickness - (depth + _BELOW_THE_BOLT if has_stretcher else beams.depth)
    place_spliced(builder, side, RAIL, _RAIL_NOMINAL, curb.face, top, splices)
    post = wood(POST, edge_timber(builder), block(top - foot, _POST, _POST), (6, 6))
    for number, x in enumerate(posts, 1):
        place = side.place.named(f"post-{number}")
        builder.add(post, side.frame.place(along((x + _POST / 2, -_POST, foot), UP, BACK)), place)
        rail_level, curb_level = top - CURB_DEPTH / 2, curb.top - CURB_DEPTH / 2
        _pack(builder, side, place.named("rail-spacer"), x, rail_level, _THICKEST_SPACER, curb.face - _RAIL_WIDTH)
        _pack(builder, side, place.named("curb-spacer"), x, curb_level, _THICKEST_SPACER, curb.back)
        _bolt_to_post(builder, side, place.named("rail-bolt"), x, curb.face, rail_level)
        _bolt_to_post(builder, side, place.named("curb-bolt"), x, curb.face, curb_level)
        _place_foot(builder, side, beams, place, x)
