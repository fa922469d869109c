"""A stress-laminated deck by Ritter's chapter 9, with everything that stands on it."""

from designer.components.slab.jointed.deck import JointedDeck
from designer.units import inches, round_up
from drafting.components.slab.jointed.bars import place_bars
from drafting.components.slab.jointed.bulkhead import place_channels, place_post_blocks, standoff
from drafting.components.slab.jointed.laminations import overrun, place_laminations
from drafting.components.slab.stressed.deck import finish_deck
from drafting.model.builder import Builder


def build(builder: Builder, deck: JointedDeck) -> None:
    geometry = builder.design.geometry
    place_laminations(builder, deck)
    if deck.channel:
        place_channels(builder, deck, deck.channel)
    place_bars(builder, deck)
    reach = round_up(overrun(deck, geometry), 1.0)
    finish_deck(builder, deck.laminations.depth, reach, standoff(deck.channel) if deck.channel else 0.0)
    if deck.channel:
        place_post_blocks(builder, deck, deck.channel)
    if reach:
        builder.assumptions.append(
            f"Each support is assumed to reach {inches(reach)} in behind its bearing, measured along the bridge, so "
            "that it carries the stepped ends whole."
        )
