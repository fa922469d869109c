"""A nail-laminated deck, as the part model gets it."""

from dataclasses import dataclass

from designer.components.decks.lumber_deck import JointRule, LumberDeck


@dataclass(frozen=True)
class NailedDeck(LumberDeck):
    type = "nail-laminated"
    title = "Nail-laminated"
    pieces = "nail-laminated lumber"
    joint_rule = JointRule(shortest_piece=1, stagger=1, source="Ritter, Figure 7-36")
