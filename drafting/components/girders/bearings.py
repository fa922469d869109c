"""Fixed bearings: a welded shoe, a pad, one attachment bolt and two anchor bolts (Ritter, section 7.4)."""

from designer.components.girders.member import Girders
from designer.units import inches, round_up
from drafting.components.supports import place_support
from drafting.joinery import connections
from drafting.joinery.connections import SHOP_CLEARANCE
from drafting.joinery.hardware import HEX_BOLT
from drafting.model.builder import Builder, Hole, Line
from drafting.model.frames import DOWN, LEFT, UP, Vec, at
from drafting.model.parts import Kind, Part, Piece, Role
from drafting.model.places import Group, Place
from drafting.model.shapes import block
from drafting.model.stock import NEOPRENE, PLATE_STEEL

SHOE = Role("Bearing shoe", Kind.BEARING, "BS")
PAD = Role("Bearing pad", Kind.BEARING, "BP")
ANCHOR_BOLT = Role("Anchor bolt", Kind.ANCHOR_BOLT, "AB")

_PLATE = 0.5
_PLAY = 0.25
"""The shoe is this much wider inside than the girder, and the pad this much narrower."""
_BOLT_HEIGHT = 5
"""Above the girder's underside, in bolt diameters."""
_WING, _EDGE_DISTANCE = 3.5, 1.625
"""How far the base plate stands out past a side plate, and from the plate's edge to its anchor bolt."""
_SLOT = 0.75
_OVER_THE_BOLT = 2.25
"""The least height of a side plate above its bolt."""
_EMBEDMENT, _COVER = 10.0, 2.0
"""Of an anchor in concrete, and what is left under it in a shallow cap."""


def _base_width(beams: Girders) -> float:
    return beams.width + _PLAY + 2 * (_PLATE + _WING)


def _shoe(beams: Girders, length: float) -> Piece:
    """With its origin in the middle of its underside."""
    width, inside = _base_width(beams), beams.width + _PLAY
    height = round_up(beams.pad_thickness + _BOLT_HEIGHT * beams.bolt_diameter + _OVER_THE_BOLT, 0.5)
    sides = (block(length, _PLATE, height, (-length / 2, y, _PLATE)) for y in (-inside / 2 - _PLATE, inside / 2))
    notes = (
        f'One base plate {inches(_PLATE)}" x {inches(width)}" x {inches(length)}", and two side plates '
        f'{inches(_PLATE)}" x {inches(height)}" x {inches(length)}", set {inches(inside)}" apart.',
        'Weld each side plate full length: 5/16" fillet outside, 1/8" seal weld inside.',
    )
    shape = (block(length, width, _PLATE, (-length / 2, -width / 2, 0.0)), *sides)
    size = f'Welded PL {inches(_PLATE)}" x {inches(width)}"'
    return Piece(SHOE, PLATE_STEEL, size, shape, upright=True, notes=notes)


def _pad(beams: Girders, length: float) -> Piece:
    width = beams.width - _PLAY
    shape = (block(length, width, beams.pad_thickness, (-length / 2, -width / 2, 0.0)),)
    return Piece(PAD, NEOPRENE, f'{inches(beams.pad_thickness)}" x {inches(width)}"', shape, made=False)


def _attach(builder: Builder, place: Place, beams: Girders, x: float, y: float) -> None:
    """The shoe is slotted upright, so that the girder can turn on its pad."""
    diameter, grip = beams.bolt_diameter, beams.width + _PLAY + 2 * _PLATE

    def hole(part: Part) -> Hole:
        return Hole(diameter + SHOP_CLEARANCE, slot=_SLOT if part.role is SHOE else 0.0, slot_axis=UP)

    line = Line((x, y - grip / 2, _BOLT_HEIGHT * diameter - builder.design.depth), LEFT, grip)
    connections.bolt(builder, place, line, diameter, HEX_BOLT, hole)


def _anchor(builder: Builder, place: Place, top: Vec, diameter: float) -> None:
    supports = builder.design.bridge.supports
    if supports.type == "timber":
        connections.bolt(builder, place, Line(top, DOWN, _PLATE + supports.depth), diameter, ANCHOR_BOLT)
    else:
        line = Line(top, DOWN, _PLATE + min(_EMBEDMENT, supports.depth - _COVER))
        connections.anchor_rod(builder, place, line, ANCHOR_BOLT, diameter)


def place_bearings(builder: Builder, beams: Girders) -> None:
    """Shoes stand square to the girders, so a skewed cap is widened to hold their corners."""
    geometry = builder.design.geometry
    length, slope = geometry.bearing_length, geometry.skew_slope
    shoe, pad = _shoe(beams, length), _pad(beams, length)
    base = -builder.design.depth - beams.pad_thickness
    half_cap = length / 2 + round_up(_base_width(beams) / 2 * abs(slope), 0.5)
    across, room = _base_width(beams) / 2 - _EDGE_DISTANCE, max(0.0, length / 2 - _EDGE_DISTANCE)
    ahead = max(-room, min(room, round(across * slope * 4) / 4))
    for support, centre in enumerate(geometry.supports, 1):
        place_support(builder, support, centre - half_cap, centre + half_cap, base - _PLATE)
        for girder, y in enumerate(beams.lines, 1):
            x = centre + y * slope
            place = Place.of(Group.BEARINGS, support=support).named(f"girder-{girder}", beam=girder)
            builder.add(shoe, at(x, y, base - _PLATE), place.named("shoe"))
            builder.add(pad, at(x, y, base), place.named("pad"))
            _attach(builder, place.named("bolt"), beams, x, y)
            for name, side in (("right", -1), ("left", 1)):
                top = (x + side * ahead, y + side * across, base)
                _anchor(builder, place.named(f"{name}-anchor"), top, beams.bolt_diameter)
    builder.assumptions.append(
        "Both bearings are fixed, with Ritter's least bolts. They are not detailed for uplift; their welds, slots and "
        "anchor bolt lengths are assumed."
    )
