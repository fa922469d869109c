"""The curbs and bolt patterns that are strong enough for a beam-braced edge, best first."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from designer.components.beams.beam_set import BeamSet
from designer.components.edge.curb_load import length_held
from designer.components.panel_deck.member import PanelDeck
from designer.components.plank_deck.member import PlankDeck
from designer.tolerance import at_least
from designer.units import round_down
from drafting.components.edge.beam_braced.curb import ButtedCurb, bolts_of, curb_sections
from drafting.components.edge.beam_braced.rail import post_of
from drafting.components.edge.curb import in_a_row
from drafting.components.edge.rail import has_rail
from drafting.components.edge.sides import Side
from drafting.components.edge.washers import CLOSEST_WASHERS
from drafting.model.builder import Builder

WIDEST_SCUPPER_SPACING = 84.0
_COUNTS = (2, 3, 4, 6, 8)
_PITCHES = {2: (8.0,), 3: (8.0, 5.0), 4: (6.0, CLOSEST_WASHERS, 8.0), 6: (CLOSEST_WASHERS, 6.0), 8: (CLOSEST_WASHERS,)}
"""On a deck that has no plank joints to miss."""
_LONGEST_ROW = 40.0
_USUAL_COUNT = 4


class Bolting(NamedTuple):
    curb: ButtedCurb
    margin: float
    """What it can take, over what is wanted of it: the pull of a post, or a curb's load at the widest spacing."""


def _patterns(builder: Builder) -> Iterator[tuple[float, ...]]:
    """On planks, one bolt or two to a plank, with the joints between. A post bolt takes the middle of a block."""
    planks, panels = builder.design.member(PlankDeck), builder.design.member(PanelDeck)
    for count in _COUNTS:
        pitches: tuple[float, ...] = (planks.piece_width / 2, planks.piece_width) if planks else _PITCHES[count]
        if panels and count == _USUAL_COUNT:
            # These fall between a panel's joints and its connectors, which are at its quarter points.
            pitches += (round_down(panels.piece_width / 4, 0.125),)
        for pitch in pitches:
            if (
                pitch >= CLOSEST_WASHERS
                and (count - 1) * pitch <= _LONGEST_ROW
                and not (count % 2 and has_rail(builder))
            ):
                yield in_a_row(count, pitch)


def _margin(builder: Builder, side: Side, beams: BeamSet, curb: ButtedCurb) -> float:
    bolts = bolts_of(builder, side, curb)
    if not has_rail(builder):
        return length_held(bolts) / WIDEST_SCUPPER_SPACING
    post = post_of(builder, side, beams, curb)
    return min(load.value for _, load in post.curb_links(bolts)) / post.gives_way.value


def _with_each_pattern(builder: Builder, side: Side, beams: BeamSet, sections: list[ButtedCurb]) -> Iterator[Bolting]:
    """The first of some curbs that is strong enough, or else the strongest."""
    for stations in _patterns(builder):
        tried = []
        for section in sections:
            curb = section.bolted_at(stations)
            tried.append(Bolting(curb, _margin(builder, side, beams, curb)))
            if at_least(tried[-1].margin, 1.0):
                break
        yield max(tried, key=lambda each: round(each.margin, 3))


def boltings(builder: Builder, side: Side, beams: BeamSet, every_way: bool) -> list[Bolting]:
    """The best with the usual bolt or, for a crowded edge, the best for each size and each way to hold the curb.

    Fewer bolts come first, but a plate comes before a fixing into a beam if it takes no more than the usual number.
    """
    sections = curb_sections(builder, beams)
    groups: defaultdict[tuple[float, str], list[ButtedCurb]] = defaultdict(list)
    for section in sections:
        if every_way or section.diameter == sections[0].diameter:
            groups[section.diameter, section.hold if every_way else ""].append(section)
    found = [each for group in groups.values() for each in _with_each_pattern(builder, side, beams, group)]
    return sorted(found, key=lambda each: (len(each.curb.bolt_stations) > _USUAL_COUNT, each.curb.hold != "plate"))
