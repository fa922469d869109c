"""What is sized for a deck only once its beams are chosen."""

from dataclasses import replace
from typing import Any

from designer.components.beams.beam_set import BeamSet
from designer.components.decks.deck import DeckSupports, TransverseDeck
from designer.components.decks.sizing import DeckDesigner
from designer.components.girders.member import Girders
from designer.components.members import Deck
from designer.components.panel_deck.edge_beam import size_edge_beam
from designer.components.panel_deck.member import PanelDeck
from designer.components.steel_beams.member import SteelBeams
from designer.design import Design
from designer.findings import Findings
from designer.loads.weights import ModelWeights
from designer.materials.library import glulam_values
from designer.systems.decks import DESIGNERS


def _designer(design: Design, beams: BeamSet, deck: Deck, weights: ModelWeights) -> DeckDesigner[Any]:
    supports = DeckSupports(
        geometry=design.geometry,
        method=str(design.bridge.bridge.method),
        count=beams.count,
        spacing=beams.spacing,
        width=beams.width,
        steel=isinstance(beams, SteelBeams),
        edge_weight=weights.edge_load(design.bridge).value,
        inset=beams.inset,
    )
    return DESIGNERS[deck.type](design.bridge, supports)


def _with_edge_beam(design: Design, designer: DeckDesigner[Any], deck: Deck) -> tuple[Deck, Findings]:
    girders, bridge = design.member(Girders), design.bridge
    if not (girders and girders.grade and isinstance(deck, PanelDeck) and deck.has_narrow_ends(design.geometry)):
        return deck, Findings()
    values = glulam_values(girders.grade, bridge.bridge.values, "x", bridge.beams.values, "beams")
    span = designer.loaded_strip(deck).span
    beam, findings = size_edge_beam(span, designer.wheels, deck.piece_width, values, girders.depth)
    return replace(deck, edge_beam=beam), findings


def with_deck_details(design: Design, weights: ModelWeights) -> Design:
    beams, deck = design.members
    assert isinstance(beams, BeamSet) and isinstance(deck, TransverseDeck)
    designer = _designer(design, beams, deck, weights)
    deck, findings = _with_edge_beam(design, designer, deck)
    return replace(design, members=(beams, deck), findings=design.findings + findings)
