"""A deck of planks, spiked to stringers or clipped to steel beams (FPL-GTR-84, sheet 3; Ritter, section 7.9)."""

import math
from collections.abc import Iterator, Sequence

from designer.components.beams.beam_set import BeamSet
from designer.components.plank_deck.member import PlankDeck
from designer.components.steel_beams.member import SteelBeams
from drafting.components.decks.clips import Clip, place_clips
from drafting.components.decks.courses import Laid, Lumber, lay_deck
from drafting.components.decks.topside import beams_under, finish_deck
from drafting.joinery.nails import Nail, spike
from drafting.model.builder import Builder
from drafting.model.parts import Kind, Role

PLANKS = Lumber(
    Role("Deck plank", Kind.DECK, "D", nailed=True),
    Role("End plank", Kind.DECK, "E", nailed=True),
    tip=2.0,
)
DECK_SPIKE = Role("Deck spike", Kind.DOWEL, "NL")

SPIKES_PER_STRINGER = 2


def deck_spike(deck: PlankDeck) -> Nail:
    """About twice as long as the plank is thick."""
    return spike(diameter=3 / 8, length=math.ceil(2 * deck.thickness))


def _clips(laid: Sequence[Laid], beams: BeamSet) -> Iterator[Clip]:
    """One for each plank on each beam, on alternate sides. At a joint each plank is clipped on its own side."""
    for plank in laid:
        x, middle, _ = plank.part.box.centre
        hand = 1 if plank.course % 2 else -1
        for beam in plank.beams:
            if beam in plank.butts:
                own = 1 if middle > beams.lines[beam] else -1
                yield Clip(f"course-{plank.course}-{'left' if own > 0 else 'right'}", x, beam, (own,))
            else:
                yield Clip(f"course-{plank.course}", x, beam, (hand, -hand))


def build(builder: Builder, deck: PlankDeck) -> None:
    beams = beams_under(builder.design)
    laid = lay_deck(builder, deck, beams, PLANKS)
    finish_deck(builder, deck.thickness)
    crossings = len(builder.of(PLANKS.end))
    if isinstance(beams, SteelBeams):
        place_clips(builder, beams, _clips(laid, beams), deck.thickness)
    else:
        crossings += sum(len(plank.beams) for plank in laid)
    if crossings:
        builder.supply(deck_spike(deck).supply(DECK_SPIKE, SPIKES_PER_STRINGER * crossings))
    builder.assumptions.append(
        "Deck planks are assumed to be unseasoned, and are laid tight. Seasoned planks need gaps of 1/4 to 1/2 in."
    )
