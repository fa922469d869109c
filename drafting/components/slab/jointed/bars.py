"""The bars of a deck: full width, from an edge to a step, or coupled from panel to panel."""

from designer.components.slab.jointed.deck import BarLine, JointedDeck
from drafting.components.slab.jointed.laminations import faces
from drafting.components.slab.jointed.panels import place_coupled_bar, supply_shipping_anchorages
from drafting.components.slab.stressed.bars import ANCHOR_PLATE, BEARING_PLATE, BarEnd, place_bar
from drafting.model.builder import Builder
from drafting.model.places import Group, Place


def _end(deck: JointedDeck, y: float, outward: int, at_edge: bool) -> BarEnd:
    if not at_edge:
        assert deck.step_plates, "a deck with corner bars has plates for them"
        return BarEnd(y, dict(zip((BEARING_PLATE, ANCHOR_PLATE), deck.step_plates, strict=True)))
    plates = {BEARING_PLATE: deck.bearing_plate} | ({ANCHOR_PLATE: deck.anchor_plate} if deck.anchor_plate else {})
    return BarEnd(y + outward * (deck.channel.web_thickness if deck.channel else 0.0), plates)


def _reaches_left_edge(deck: JointedDeck, bar: BarLine) -> bool:
    return bar.last == len(deck.lines) - 1


def place_bars(builder: Builder, deck: JointedDeck) -> None:
    """Every bar is jacked at an edge of the deck, so that none needs to be reached behind a backwall."""
    z = -deck.laminations.depth / 2
    for number, bar in enumerate(deck.bar_lines, 1):
        place, (right, left) = Place.of(Group.STRESSING, bar=number), faces(deck, bar.first, bar.last)
        ends = _end(deck, right, -1, bar.first == 0), _end(deck, left, 1, _reaches_left_edge(deck, bar))
        if len(deck.panels) > 1:
            place_coupled_bar(builder, place, deck, bar.x, ends)
        else:
            place_bar(builder, place, deck.bars, bar.x, z, ends, jacked_left=_reaches_left_edge(deck, bar))
    if len(deck.panels) > 1:
        supply_shipping_anchorages(builder, deck)
