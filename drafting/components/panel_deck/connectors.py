"""What holds panels down: cast brackets in slots in a girder, or angle clips under a flange (Ritter, section 7.5)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from designer.components.beams.beam_set import BeamSet
from designer.components.panel_deck.member import PanelDeck
from designer.components.steel_beams.member import SteelBeams
from designer.tolerance import at_least, at_most
from designer.units import PCF, inches
from drafting.components.beams.steel import FLANGE
from drafting.components.panel_deck.dowels import hole_depth
from drafting.components.panel_deck.layout import Panel
from drafting.components.surface.asphalt import RETAINER_WIDTH
from drafting.joinery import hardware
from drafting.joinery.connections import SHOP_CLEARANCE, THREAD_PAST_NUT
from drafting.model.builder import Builder, Hole, Line
from drafting.model.frames import DOWN, Frame, Vec, along, at
from drafting.model.parts import Kind, Piece, Role
from drafting.model.places import Group, Place
from drafting.model.shapes import block, from_section, rod
from drafting.model.stock import PLATE_STEEL, Family, Material

BRACKET = Role("Deck bracket", Kind.COUPLER, "DB")
CLIP = Role("Deck clip", Kind.PLATE, "CL")

_ALUMINIUM = Material("Cast aluminum alloy", Family.METAL, 165 * PCF)
_BOLT = 0.625
_HOLE, _COUNTERBORE = Hole(_BOLT + SHOP_CLEARANCE), Hole(2.0)
_SINK = 0.375
_OFFSET = 1.25
"""From the side of a beam to the bolt."""
_SLOT, _SLOT_LENGTH, _SLOT_LEVEL = 0.75, 6.0, 2.125
"""A slot's height and depth, its length, and from the top of the girder to its middle."""
_CLIP, _CLIP_LEG, _CLIP_LAP = 5 / 16, 4.0, 1.125
_CLIP_LENGTH = 3.0
_FROM_END = 6.5
"""From the end of the deck, which keeps a head clear of the nosing and a slot inside its girder."""
_PAST_DOWEL, _FROM_JOINT = 1.25, 3.0
_INTO_THE_BAY, _ABREAST = 3.5, 3.5
"""The room that a connector takes across a bay, and along it."""
_SHIFTS = (0.0, 4.0, -4.0, 8.0, -8.0)


class _Seat(NamedTuple):
    """Where a connector goes. Beams count from 1 at the right, and a side of 1 is the left."""

    beam: int
    number: int
    x: float
    side: int


@cache
def _bracket() -> Piece:
    """Its origin is at the mouth of the slot, and its tongue runs along x. Makers' shapes differ."""
    length, width = 3.5, 2.0
    body = block(length, width, _SLOT, (_OFFSET - length, -width / 2, -_SLOT / 2))
    heel = block(0.5, width, _SLOT_LEVEL - _SLOT / 2, (-length, -width / 2, _SLOT / 2))
    shape = (rod(_SLOT, _SLOT - 1 / 8), replace(body, bore=_HOLE.diameter).placed(at(-_OFFSET, 0.0, 0.0)), heel)
    return Piece(BRACKET, _ALUMINIUM, f'For {inches(_BOLT)}" bolt', shape, made=False, has_length=False)


@cache
def _clip() -> Piece:
    """Its origin is under the edge of the flange, which lies toward +y."""
    back = _CLIP_LAP - _CLIP_LEG
    outline = [(_CLIP_LAP, 0.0), (_CLIP_LAP, -_CLIP), (back, -_CLIP), (back, FLANGE), (back + _CLIP, FLANGE)]
    shape = (from_section([*outline, (back + _CLIP, 0.0)], _CLIP_LENGTH, -_CLIP_LENGTH / 2),)
    notes = ("Cut the short leg to stand as high above the long one as the measured flange is thick.",)
    return Piece(CLIP, PLATE_STEEL, f"L{inches(_CLIP_LEG)}x3x{inches(_CLIP)}, cut", shape, notes=notes)


def _range(panel: Panel, y: float, beam_width: float, deck: PanelDeck) -> tuple[float, float]:
    """The first and last places for a connector along one beam, clear of the dowels and of the cut ends."""
    geometry = panel.geometry
    clear = hole_depth(deck.dowels) + _PAST_DOWEL if deck.dowels else _FROM_JOINT
    margin = _FROM_END + (beam_width / 2 + _OFFSET) * abs(geometry.skew_slope)
    first = max(panel.start + clear, y * geometry.skew_slope + margin)
    return first, min(panel.end - clear, geometry.length + y * geometry.skew_slope - margin)


def _stations(panel: Panel, first: float, last: float) -> list[tuple[float, int]]:
    """The quarter points of a panel along one beam, each with its side. They move in to keep within a range."""
    geometry, width = panel.geometry, panel.end - panel.start
    if first > last:
        return []
    back, front = (max(first, min(last, x)) for x in (panel.start + width / 4, panel.end - width / 4))
    if front - back < _SLOT_LENGTH + 1:
        return [((back + front) / 2, 1 if back + front < geometry.length else -1)]
    return [(back, -1), (front, 1)]


def _on_one_panel(panel: Panel, beams: BeamSet, deck: PanelDeck) -> Iterator[_Seat]:
    """Connectors alternate sides, but keep inside the outside beams, away from the curb bolts.

    In a bay too narrow for two abreast, the second steps aside, or is left out of a panel that has no other place.
    """
    inward = {1: 1, beams.count: -1}
    is_tight = beams.spacing - beams.width < 2 * _INTO_THE_BAY
    taken: defaultdict[int, list[float]] = defaultdict(list)
    for beam, y in enumerate(beams.lines, 1):
        first, last = _range(panel, y, beams.width, deck)
        for index, (wanted, alternate) in enumerate(_stations(panel, first, last), 1):
            side = inward.get(beam, alternate)
            in_bay = taken[beam if side > 0 else beam - 1]
            tries = (
                wanted + shift for shift in _SHIFTS if at_least(wanted + shift, first) and at_most(wanted + shift, last)
            )
            x = next((x for x in tries if all(abs(x - other) >= _ABREAST for other in in_bay)), None)
            if x is None:
                continue
            if is_tight:
                in_bay.append(x)
            yield _Seat(beam, index, x, side)


def _places(panels: Sequence[Panel], beams: BeamSet, deck: PanelDeck) -> Iterator[tuple[Place, Frame]]:
    """Frames on the underside of the deck, at the side of a beam, with x toward the beam.

    A corner panel with room at only one station is held there from both sides, if the curb is clear of the outer one.
    """
    for number, panel in enumerate(panels, 1):
        seats = list(_on_one_panel(panel, beams, deck))
        if len(seats) == 1 and panel.geometry.roadway / 2 > beams.lines[-1] + beams.width / 2 + _INTO_THE_BAY:
            seats.append(seats[0]._replace(number=2, side=-seats[0].side))
        for beam, index, x, side in seats:
            frame = at(x, beams.lines[beam - 1] + side * beams.width / 2, -deck.thickness, turn=-90 * side)
            yield Place.of(Group.CONNECTORS, panel=number).named(f"beam-{beam}-{index}", beam=beam), frame


def _bolt(builder: Builder, place: Place, top: Vec, grip: float, covered: bool) -> None:
    """A dome head bolt with its nut. The head is sunk where a curb block or a retainer strip may lie over it."""
    (x, y, _), sink = top, _SINK if covered else 0.0
    builder.drill(Line(top, DOWN, grip), lambda _: _HOLE, _BOLT / 2)
    if covered:
        builder.drill(Line(top, DOWN, _SINK), lambda _: _COUNTERBORE, _BOLT / 2)
    nut = hardware.nut(_BOLT)
    piece = hardware.headed(hardware.DOME_BOLT, _BOLT, hardware.stock_length(grip + nut.length + THREAD_PAST_NUT))
    builder.add(piece, along((x, y, -sink), DOWN), place.named("bolt"))
    builder.add(nut, along((x, y, -grip), DOWN), place.named("nut"))


def place_connectors(builder: Builder, panels: Sequence[Panel], beams: BeamSet, deck: PanelDeck) -> None:
    steel, slot = isinstance(beams, SteelBeams), Hole(_SLOT, slot=_SLOT_LENGTH - _SLOT)
    uncovered = builder.design.geometry.roadway / 2 - RETAINER_WIDTH - _COUNTERBORE.diameter / 2
    for place, frame in _places(panels, beams, deck):
        if steel:
            builder.add(_clip(), frame.place(at(0.0, 0.0, -FLANGE, turn=-90)), place)
        else:
            mouth = frame.place(at(0.0, 0.0, -_SLOT_LEVEL))
            builder.drill(Line(mouth.origin, mouth.x, _SLOT), lambda _: slot, _SLOT / 2)
            builder.add(_bracket(), mouth, place)
        top = frame.point((-_OFFSET, 0.0, deck.thickness))
        grip = deck.thickness + (FLANGE + _CLIP if steel else _SLOT_LEVEL + _SLOT / 2)
        _bolt(builder, place, top, grip, covered=abs(top[1]) > uncovered)
    builder.assumptions.append(
        "Two clips hold each panel to each beam. Their number and size are assumed."
        if steel
        else "Two brackets hold each panel to each girder. Their number, slots and bolts are assumed, and the slots "
        "are not deducted from the girders' section."
    )
