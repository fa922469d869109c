"""A stress-laminated deck of full-length laminations, with everything that stands on it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, lru_cache
from itertools import accumulate

from designer.components.slab.stressed.deck import Laminations, StressedDeck
from drafting.components.edge.build import build_edges
from drafting.components.edge.drip_strip import build_drip_strips
from drafting.components.edge.sides import Side, deck_sides
from drafting.components.slab.stressed.attachment import attach_deck
from drafting.components.slab.stressed.bars import ANCHOR_PLATE, BEARING_PLATE, BarEnd, place_bar
from drafting.components.supports import place_support
from drafting.components.surface.build import build_surface
from drafting.model.builder import Builder
from drafting.model.frames import at, box_around
from drafting.model.parts import Kind, Piece, Role
from drafting.model.pieces import wood
from drafting.model.places import Group, Place
from drafting.model.shapes import block
from drafting.model.stock import timber

LAMINATION = Role("Interior lamination", Kind.DECK, "L")
EXTERIOR_LAMINATION = Role("Exterior lamination", Kind.DECK, "L")

CRASH_TEST_WARNING = (
    "The rail is not certified. Its dimensions are partly assumed, so its crash-test status needs a check against "
    "FPL-GTR-87."
)


@lru_cache(maxsize=512)
def lamination_piece(laminations: Laminations, exterior: bool, width: float, length: float, treatment: str) -> Piece:
    role, grade = (EXTERIOR_LAMINATION, laminations.exterior_grade) if exterior else (LAMINATION, laminations.grade)
    return wood(role, timber(grade, treatment), block(length, width, laminations.depth), laminations.nominal)


def _place_laminations(builder: Builder, deck: StressedDeck) -> None:
    laminations, geometry = deck.laminations, builder.design.geometry
    widths, outer = laminations.widths, laminations.exterior_count
    common = max(widths)

    @cache
    def piece(exterior: bool, width: float) -> Piece:
        plain = lamination_piece(laminations, exterior, width, geometry.length, builder.design.bridge.bridge.treatment)
        # The allowance for narrowing is a share of the whole width, and is all made up in the common interior mark.
        share = (
            0.0
            if exterior or width < common
            else laminations.narrowing * geometry.width / common / (widths.count(common) - 2 * outer)
        )
        return replace(plain, camber=deck.camber, extra=share)

    edges = list(accumulate(widths, initial=-geometry.width / 2))
    for index in sorted(range(len(widths)), key=lambda index: not outer <= index < len(widths) - outer):
        exterior = not outer <= index < len(widths) - outer
        builder.add(
            piece(exterior, widths[index]),
            at(0.0, edges[index], -laminations.depth),
            Place.of(Group.DECK).named(f"lamination-{index + 1}", line=index + 1),
        )


def _clear_of_joints(builder: Builder, sides: Sequence[Side]) -> list[Side]:
    """Each side keeps its bolts clear of the butt joints under both curbs, so that the two are laid out alike."""
    reach, joints = builder.design.geometry.edge_width, set()
    for side in sides:
        under = (side.frame.point((0.0, 0.0, 0.0)), side.frame.point((side.length, reach, -side.deck_thickness)))
        for part in builder.within(box_around(under)):
            if part.kind is Kind.DECK:
                joints |= {round(side.frame.local(end)[0], 6) for end in (part.box.low, part.box.high)}
    inside = tuple((x, x) for x in sorted(joints) if 0 < x < sides[0].length)
    return [replace(side, joints=inside) for side in sides]


def finish_deck(builder: Builder, thickness: float, overrun: float = 0.0, standoff: float = 0.0) -> None:
    """Supports, attachment, edges, flashing and surface, for any longitudinal deck whose bars are placed.

    `overrun` is how far stepped ends run past the skew line; the supports reach back that far, to carry them.
    `standoff` is how far a bulkhead stands off the edge.
    """
    geometry = builder.design.geometry
    place_support(builder, 1, -overrun, geometry.bearing_length, -thickness)
    place_support(builder, 2, geometry.length - geometry.bearing_length, geometry.length + overrun, -thickness)
    attach_deck(builder, thickness)
    # A skew leaves an odd length of edge; cut back to whole inches each way, it gives the posts round dimensions.
    odd = deck_sides(geometry, thickness, geometry.edge_width)[0].length / 2 % 1 if geometry.skew else 0.0
    sides = _clear_of_joints(builder, deck_sides(geometry, thickness, geometry.edge_width, odd))
    build_edges(builder, sides, CRASH_TEST_WARNING, standoff)
    build_surface(builder, thickness, overrun)
    for side in sides:
        build_drip_strips(builder, side, 2.0 + standoff)


def build(builder: Builder, deck: StressedDeck) -> None:
    geometry, bars, thickness = builder.design.geometry, deck.bars, deck.laminations.depth
    _place_laminations(builder, deck)
    plates = {BEARING_PLATE: deck.bearing_plate, ANCHOR_PLATE: deck.anchor_plate}
    ends = BarEnd(-geometry.width / 2, plates), BarEnd(geometry.width / 2, plates)
    for index in range(bars.count):
        x = geometry.length / 2 + (index - (bars.count - 1) / 2) * bars.spacing
        place_bar(builder, Place.of(Group.STRESSING, bar=index + 1), bars, x, -thickness / 2, ends)
    finish_deck(builder, thickness)
