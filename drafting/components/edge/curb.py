"""A timber curb on scupper blocks, bolted through the deck, with half-lap splices at stock lengths (FPL-GTR-84)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from designer.calculation import given
from designer.materials.library import Grade
from designer.units import feet_inches
from drafting.components.edge.sides import Side
from drafting.components.surface.levels import dam_height
from drafting.joinery import connections
from drafting.joinery.spacing import Spacing, Stretch, stations, widened
from drafting.model.builder import Builder, line_in
from drafting.model.errors import LayoutError, no_room_for_blocks
from drafting.model.frames import DOWN, Point, along
from drafting.model.parts import Kind, Part, Role
from drafting.model.pieces import wood
from drafting.model.places import Joint
from drafting.model.shapes import block, from_side
from drafting.model.stock import Material, timber

CURB = Role("Curb", Kind.CURB, "C")
SCUPPER = Role("Scupper block", Kind.BLOCK, "S")

DEEP_SCUPPERS = "The scupper blocks are assumed to be 8 in deep, not 6 in, so that water drains over the thick asphalt."

BOLT = 0.75
_CLEAR_OF_STEEL = 1.5
"""From a bolt's centre to a bar or dowel inside the deck."""
_TIGHT = 0.75
"""The same, where there is no other place."""
_CLEAR_BELOW = 2.0
"""From a bolt's centre to anything beside its washer."""
_CLEAR_OF_JOINT = 2.5
_LEAST_DRAIN = 1.5
"""The least height of a scupper opening above the asphalt."""


@dataclass(frozen=True)
class CurbStyle:
    """Sizes in inches. Bolts are (along, across) from the middle of a scupper block."""

    nominal: tuple[int, int]
    width: float
    depth: float
    scupper_nominal: tuple[int, int]
    scupper_depth: float
    scupper_length: float
    bolts: tuple[Point, ...]
    inset: float = 0.0
    """From the deck edge to the back of the curb."""
    rings: bool = False

    @property
    def top(self) -> float:
        return self.scupper_depth + self.depth


def is_dammed(builder: Builder, scupper_depth: float) -> bool:
    """Whether the asphalt would all but close the openings between scupper blocks of this depth."""
    return scupper_depth - dam_height(builder.design) < _LEAST_DRAIN - 1e-6


def edge_timber(builder: Builder) -> Material:
    return timber(Grade("SP", "No. 1", False), builder.design.bridge.bridge.treatment)


def barred_in_deck(
    builder: Builder, side: Side, y: float, along_block: Sequence[float], tight: bool = False
) -> list[Stretch]:
    """Where a scupper block cannot be, because its bolts on one line would meet steel or a joint in the deck.

    A `tight` bolt passes steel with only a little wood between.
    """
    beside, ahead = (_TIGHT, _TIGHT) if tight else (_CLEAR_BELOW, _CLEAR_OF_STEEL)
    band, levels = (y - beside, y + beside), (-side.deck_thickness, 1.0)
    inside = side.obstacles(builder, band, levels, lambda part: part.kind is not Kind.DECK)
    joints = [*_joints(builder, side, y), *side.joints]
    return widened(inside, ahead, along_block) + widened(joints, _CLEAR_OF_JOINT, along_block)


def barred_by_bolts(builder: Builder, side: Side, style: CurbStyle) -> list[Stretch]:
    """Where a scupper block cannot be, because a bolt would meet something in the deck, or a support under it."""
    barred = []
    underside = -side.deck_thickness
    for across in dict.fromkeys(across for _, across in style.bolts):
        y, along_block = style.inset + style.width / 2 + across, [x for x, row in style.bolts if row == across]
        band = (y - _CLEAR_BELOW, y + _CLEAR_BELOW)
        below = side.obstacles(builder, band, (underside - 3, underside), lambda part: True)
        barred += barred_in_deck(builder, side, y, along_block) + widened(below, _CLEAR_BELOW, along_block)
    return barred


def _joints(builder: Builder, side: Side, y: float) -> list[Stretch]:
    """The ends of deck pieces that are long enough to hold a bolt clear of them."""
    line = line_in(side.frame, (0.0, y, -side.deck_thickness / 2), (1.0, 0.0, 0.0), side.length)
    crossings = builder.crossings(line, only=lambda part: part.kind is Kind.DECK)
    return [(end, end) for crossing in crossings if crossing.leaves - crossing.enters > 14 for end in crossing[:2]]


def splice_places(
    length: float,
    choices: Sequence[float],
    lap: float,
    stock: float,
    posts: Sequence[float] = (),
    key: str = "rail.curb_length",
) -> list[float]:
    """The fewest of the possible splice centres that keep every piece within the stock length, spread evenly.

    Given posts, every piece also reaches two of them. `key` is what gives the stock length.
    """
    best: dict[float, tuple[int, float, list[float]]] = {lap / 2: (0, 0.0, [])}
    end = length - lap / 2
    for place in [*sorted(choices), end]:
        options = [
            (count + 1, unevenness + (place - earlier) ** 2, [*places, place])
            for earlier, (count, unevenness, places) in best.items()
            if earlier + lap < place <= earlier + stock - lap + 1e-6
            and (not posts or sum(earlier < post < place for post in posts) > 1)
        ]
        if options:
            best[place] = min(options)
    if end not in best:
        places = [lap / 2, *sorted(choices), end]
        longest = max(last - first + lap for first, last in pairwise(places))
        raise LayoutError(
            "Length of a piece of curb or rail between the places where it can be spliced",
            needed=given("Lp", longest, "in", "Longest piece", "part model"),
            available=given("Ls", stock, "in", "Stock length"),
            remedy=f"Give a {key} of at least {feet_inches(longest)}.",
        )
    return best[end][2][:-1]


def half_laps(whole: float, depth: float, splices: Sequence[float], lap: float) -> Iterator[tuple[float, list[Point]]]:
    """Each piece's start and outline. It has the upper half of the lap at its start, and the lower at its end."""
    starts = [0.0, *(splice - lap / 2 for splice in splices)]
    ends, half = [*(splice + lap / 2 for splice in splices), whole], depth / 2
    for index, (start, end) in enumerate(zip(starts, ends, strict=True)):
        length = end - start
        first = [(0.0, depth), (0.0, half), (lap, half), (lap, 0.0)] if index else [(0.0, depth), (0.0, 0.0)]
        last = (
            [(length, half), (length - lap, half), (length - lap, depth)] if index < len(splices) else [(length, depth)]
        )
        yield start, [*first, (length, 0.0), *last]


def place_curb(builder: Builder, side: Side, style: CurbStyle, splices: Sequence[float], lap: float) -> None:
    for number, (start, outline) in enumerate(half_laps(side.length, style.depth, splices, lap), 1):
        piece = wood(CURB, edge_timber(builder), from_side(outline, style.width), style.nominal)
        builder.add(piece, side.at(start, style.inset, style.scupper_depth), side.place.named(f"curb-{number}"))


def place_scuppers(builder: Builder, side: Side, style: CurbStyle, centres: Sequence[float]) -> list[Part]:
    """Scupper blocks under a curb that is already placed, each with its bolts and rings."""
    shape = block(style.scupper_length, style.width, style.scupper_depth)
    piece = wood(SCUPPER, edge_timber(builder), shape, style.scupper_nominal)
    scuppers = []
    for number, centre in enumerate(centres, 1):
        place = side.place.named(f"scupper-{number}", joint=Joint.SCUPPER, number=number)
        scuppers.append(builder.add(piece, side.at(centre - style.scupper_length / 2, style.inset, 0.0), place))
        for index, (along_block, across) in enumerate(style.bolts, 1):
            x, y = centre + along_block, style.inset + style.width / 2 + across
            line = line_in(side.frame, (x, y, style.top), DOWN, style.top + side.deck_thickness)
            connections.bolt(builder, place.named(f"bolt-{index}"), line, BOLT)
            for name, level in (("upper", style.scupper_depth), ("lower", 0.0)) if style.rings else ():
                joint = side.frame.place(along((x, y, level), DOWN))
                connections.split_ring(builder, place.named(f"bolt-{index}").named(f"{name}-ring"), joint)
    return scuppers


_PLAIN = CurbStyle((6, 10), 9.5, 5.5, (8, 10), 7.5, 24.0, ((-6.0, 0.0), (6.0, 0.0)))
_WIDEST_OPENING = 108.0
_BOLT_SPREADS = (6.0, 5.0, 4.0, 3.0)
"""From the middle of a block to its bolts: the usual first, and closer where those would meet bars or joints."""


def _block_places(builder: Builder, side: Side, style: CurbStyle) -> list[float]:
    barred, length = barred_by_bolts(builder, side, style), style.scupper_length
    # The curb is spliced over a block, so its stock length reaches from one block to the next.
    widest = min(_WIDEST_OPENING, builder.design.bridge.rail.curb_length - length)
    # Even the shortest published bridge has three blocks a side, so try for three before accepting two.
    limits = (min(widest, side.length / 2 - 16), widest)
    rows = (stations(side.length, barred, Spacing(length + 6, most, 24.0, length / 2, 28.0)) for most in limits)
    return next(filter(None, rows), [])


def build_curb(builder: Builder, side: Side) -> None:
    """A 6x10 curb on 8x10 blocks, with its face on the roadway line. It is spliced over a block."""
    design = builder.design
    for spread in _BOLT_SPREADS:
        style = replace(_PLAIN, inset=design.geometry.edge_width - _PLAIN.width, bolts=((-spread, 0.0), (spread, 0.0)))
        if centres := _block_places(builder, side, style):
            break
    else:
        raise no_room_for_blocks(side.length, "supports and hardware")
    length = style.scupper_length
    splices = splice_places(side.length, centres[1:-1], length, design.bridge.rail.curb_length)
    place_curb(builder, side, style, splices, length)
    place_scuppers(builder, side, style, centres)
    builder.assumptions.append(
        "The curb follows FPL-GTR-84's member sizes. Its scupper length and spacing, bolt pattern and splice "
        "are assumed."
    )
