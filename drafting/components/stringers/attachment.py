"""Angles on the outside stringers and drift pins through the inside ones (FPL-GTR-84, stringer set, sheet 3)."""

from designer.components.stringers.member import Stringers
from designer.tolerance import falls_short
from designer.units import inches, round_down, round_up
from drafting.components.beams.lines import narrowest_bay, span_lines
from drafting.components.stringers.blocking import BOLT_FROM_A_BUTT, end_block_reach
from drafting.joinery import connections, hardware
from drafting.joinery.angles import angle
from drafting.model.builder import Builder, Hole, Line, line_in
from drafting.model.frames import DOWN, LEFT, at
from drafting.model.parts import Kind, Part, Role
from drafting.model.places import Group, Hand, Place

BEARING_ANGLE = Role("Attachment angle", Kind.BEARING, "AN")
DRIFT_PIN = Role("Drift pin", Kind.DOWEL, "DP")
ANCHOR_ROD = Role("Anchor rod", Kind.ANCHOR_BOLT, "AR")

CAP_PAST_THE_EDGE = 12.0
"""Leaves 8 in of cap beyond the anchor of an angle."""
_LEG, _THICKNESS, _GAUGE = 6.0, 0.375, 3.5
_PAST_A_HOLE = 2.0
_CLEAR_OF_BLOCKING = 1.5
_EMBEDMENT = 8.0
_COVER = 3.0
"""Left under a pin or an anchor in a shallow cap."""
_PAST_A_HEAD = 0.125


def _embedment(builder: Builder) -> float:
    return min(_EMBEDMENT, builder.design.bridge.supports.depth - _COVER)


def has_sunk_heads(beams: Stringers) -> bool:
    """Whether the next stringer stands too close for the heads of the angles' bolts."""
    return falls_short(narrowest_bay(beams), beams.bolt_diameter / 2 + _PAST_A_HEAD)


def _place_pin(builder: Builder, beams: Stringers, place: Place, x: float, y: float) -> None:
    """Driven into a lead hole 1/16 in under its size in timber; grouted into a hole 1/8 in over it in concrete."""
    design, diameter = builder.design, beams.bolt_diameter
    driven = design.bridge.supports.type == "timber"

    def hole(part: Part) -> Hole:
        return Hole(diameter - 1 / 16, driven=diameter) if driven else Hole(diameter + 1 / 8)

    pin = hardware.plain_rod(DRIFT_PIN, diameter, round_up(beams.depth + _embedment(builder), 1.0))
    connections.embedded(builder, place, (x, y, beams.depth - design.depth), DOWN, pin, hole)


def _angle_holes(builder: Builder, beams: Stringers, support: int, lean: float) -> tuple[list[float], list[float]]:
    """The stringer bolts and the anchors, as distances ahead of where the stringer's centre crosses the bearing line.

    `lean` is how far ahead the bearing line runs for each inch outward.
    """
    geometry = builder.design.geometry
    half, cut = geometry.bearing_length / 2, beams.width / 2 * abs(lean)
    anchor = round_down(abs(lean) * (beams.width / 2 + _GAUGE), 1 / 8) * (1 if lean > 0 else -1)
    if 0 < support < len(geometry.spans):
        bolt = round_up(max(half, BOLT_FROM_A_BUTT + cut), 1 / 8)
        return [-bolt, bolt], [anchor - half, anchor + half]
    inner_face_end = -beams.width / 2 * lean * (-1 if support else 1)
    from_end = max(inner_face_end + end_block_reach(beams, geometry) + _CLEAR_OF_BLOCKING, BOLT_FROM_A_BUTT + cut)
    return [round_up(max(0.0, from_end - half), 1 / 8) * (-1 if support else 1)], [anchor]


def _place_angle(builder: Builder, beams: Stringers, support: int, side: Hand) -> None:
    """On the outer face, where a wrench has room. At a bent one angle ties both stringers across their butt joint."""
    design, geometry = builder.design, builder.design.geometry
    outward, diameter = (1 if side is Hand.LEFT else -1), beams.bolt_diameter
    y = outward * beams.lines[-1]
    x, face = geometry.supports[support] + y * geometry.skew_slope, y + outward * beams.width / 2
    frame = at(x, face, -design.depth, 0 if outward > 0 else 180)
    bolts, anchors = (
        [outward * each for each in row] for row in _angle_holes(builder, beams, support, outward * geometry.skew_slope)
    )
    start, end = min(*bolts, *anchors) - _PAST_A_HOLE, max(*bolts, *anchors) + _PAST_A_HOLE
    place = Place.of(Group.ATTACHMENT, support=support + 1, side=side)
    builder.add(
        angle(BEARING_ANGLE, flat=_LEG, upright=_LEG, thickness=_THICKNESS, length=end - start),
        frame.place(at(start, 0, 0)),
        place,
    )
    for number, along in enumerate(bolts, 1):
        line = line_in(frame, (along, -beams.width, _GAUGE), LEFT, beams.width + _THICKNESS)
        connections.bolt(builder, place.named(f"bolt-{number}"), line, diameter, sunk=has_sunk_heads(beams))

    def grouted(part: Part) -> Hole:
        return Hole(diameter + 1 / 8)

    for number, along in enumerate(anchors, 1):
        head, supports = frame.point((along, _GAUGE, _THICKNESS)), design.bridge.supports
        if supports.type == "timber":
            line = Line(head, DOWN, _THICKNESS + supports.depth)
            connections.bolt(builder, place.named(f"anchor-{number}"), line, diameter, hardware.HEX_BOLT)
        else:
            line = Line(head, DOWN, _THICKNESS + _embedment(builder))
            connections.anchor_rod(builder, place.named(f"anchor-{number}"), line, ANCHOR_ROD, diameter, grouted)


def attach_stringers(builder: Builder, beams: Stringers) -> None:
    geometry = builder.design.geometry
    for support, centre in enumerate(geometry.supports):
        on_cap = Place.of(Group.ATTACHMENT, support=support + 1)
        for side in Hand:
            _place_angle(builder, beams, support, side)
        for span in range(max(0, support - 1), min(support + 1, len(geometry.spans))):
            for number, y in enumerate(span_lines(beams, span)[1:-1], 2):
                place = on_cap.named(f"span-{span + 1}-pin-{number}", span=span + 1, beam=number)
                _place_pin(builder, beams, place, centre + y * geometry.skew_slope, y)
    builder.assumptions.append(
        "The attachment angles are FPL-GTR-84's size. Their length and holes, the round drift pins, the embedment of "
        f"{inches(_embedment(builder))} in, and caps that run {inches(CAP_PAST_THE_EDGE)} in past the deck are assumed."
    )
