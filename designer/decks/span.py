"""One span of deck between two beams: its length, its dead load, and what it may carry."""

from dataclasses import dataclass

from designer.calculation import Term, given, least
from designer.decks.allowables import Allowables, allowables
from designer.decks.deck import DeckSupports, TransverseDeck
from designer.decks.joints import spans_crossed
from designer.decks.wheels import Wheel
from designer.inputs.bridge import Bridge
from designer.inputs.fields import DeflectionLimit
from designer.result import Check, allowed_deflection
from designer.weights import slab_weight

PLANK_SET = "FPL-GTR-84, stringer set, sheet 5"


def follows_standard_plans(deck_type: str, method: str) -> bool:
    """FPL-GTR-84 has planks only; every other deck is designed by Ritter's chapter 7."""
    return deck_type == "plank" and method == "asd-1992"


def deflection_limit(bridge: Bridge, deck_type: str, method: str) -> DeflectionLimit:
    """The file's limit, or the one that the deck's procedure recommends."""
    if bridge.loads.deck_deflection_limit:
        return bridge.loads.deck_deflection_limit
    if follows_standard_plans(deck_type, method):
        return DeflectionLimit(distance=0.01)
    return DeflectionLimit(distance=0.1) if deck_type.endswith("panel") else DeflectionLimit(span_over=500)


@dataclass(frozen=True)
class DeckSpan:
    deck: TransverseDeck
    supports: DeckSupports
    thickness: Term
    spacing: Term
    beam_width: Term
    clear: Term
    length: Term
    dead_load: Term
    allowed: Allowables
    deflection_limit: Term | None

    @property
    def continuity(self) -> Term:
        source = "Ritter, Eq. 7-19"
        if spans_crossed(self.deck, self.supports) > 2:
            return given("Cc", 0.8, "", "Continuity factor, as every piece crosses more than two spans", source)
        return given("Cc", 1.0, "", "Continuity factor, as a piece crosses only one or two spans", source)


def deck_span(bridge: Bridge, supports: DeckSupports, deck: TransverseDeck) -> DeckSpan:
    thickness = given("t", deck.thickness, "in", "Deck thickness")
    width = given("b", supports.width, "in", "Flange width of a beam" if supports.steel else "Beam width")
    spacing = given("Sb", supports.spacing, "in", "Beam spacing")
    clear = (spacing - width).named("sc", "in", "Clear span of the deck")
    length = (clear + least(width / 2, thickness)).named("s", "in", "Effective span", "Ritter, Example 7-5")
    return DeckSpan(
        deck,
        supports,
        thickness,
        spacing,
        width,
        clear,
        length,
        slab_weight(bridge.surface, thickness).named("DL", "psi", "Dead load of deck and surface"),
        allowables(deck, bridge.bridge.values, bridge.deck.values, bridge.bridge.treatment, bridge.deck.incised),
        allowed_deflection(deflection_limit(bridge, deck.type, supports.method), length),
    )


def stress_check(wheel: Wheel, name: str, title: str, stress: Term, allowable: Term) -> Check:
    """A stress against its allowable value under the wheel's load group."""
    case = wheel.case
    return Check(name + case.suffix, case.titled(title), stress, case.allowable(allowable), stress.source)
