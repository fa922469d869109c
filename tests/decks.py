"""Transverse decks for tests, on beams given by a few numbers."""

from designer.components.decks.deck import DeckSupports
from designer.geometry import Geometry
from designer.inputs.reading import read_bridge
from designer.systems.decks import design_deck


def described(deck, *, vehicle="HS15", values="nds-1986", surface=None, loads=None, rail=None, **layout):
    return read_bridge(
        {
            "project": {"name": "Deck"},
            "bridge": {"system": "stringer", "span": "20 ft", "width": "16 ft", "values": values, **layout},
            "loads": {"vehicle": vehicle, **(loads or {})},
            "surface": surface or {},
            "rail": rail or {},
            "deck": deck,
        }
    )


def sized(bridge, count, spacing, width, *, overhang=None, curb=12.0, lanes=1, method="asd-1983", edge_weight=0.0):
    """The deck on these beams; flush with the outside ones unless an overhang is given."""
    across = (count - 1) * spacing + 2 * (overhang or width / 2)
    geometry = Geometry((240.0,), 12.0, across, across - 2 * curb, lanes)
    return design_deck(bridge, DeckSupports(geometry, method, count, spacing, width, False, edge_weight), "plank")


def checks(deck):
    return {check.id: check for check in deck.findings.checks}
