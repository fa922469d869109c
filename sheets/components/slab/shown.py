"""The parts that views of a slab show."""

from drafting.model.parts import Assembly, Part
from drafting.model.places import Group


def deck_and_stressing(assembly: Assembly) -> list[Part]:
    return assembly.in_group(Group.DECK, Group.STRESSING)
