"""The laminations, butted end to end in lines that are numbered from the right edge."""

from functools import cache

from designer.components.slab.jointed.deck import JointedDeck
from designer.geometry import Geometry
from drafting.model.builder import Builder
from drafting.model.frames import at
from drafting.model.parts import Kind, Piece, Role
from drafting.model.pieces import wood
from drafting.model.places import Group, Place
from drafting.model.shapes import block
from drafting.model.stock import timber

LAMINATION = Role("Lamination", Kind.DECK, "L")


def faces(deck: JointedDeck, first: int, last: int) -> tuple[float, float]:
    """The right face of one line and the left face of another."""
    widths = deck.laminations.widths
    return deck.lines[first].y - widths[first] / 2, deck.lines[last].y + widths[last] / 2


def overrun(deck: JointedDeck, geometry: Geometry) -> float:
    """The most that a stepped end runs past the skew line, along the bridge. The two ends are alike."""
    return max(
        y * geometry.skew_slope - line.start for index, line in enumerate(deck.lines) for y in faces(deck, index, index)
    )


def place_laminations(builder: Builder, deck: JointedDeck) -> None:
    """The pieces are straight and level: camber is made at the joints, and shown only by the blocking diagram."""
    laminations = deck.laminations
    material = timber(laminations.grade, builder.design.bridge.bridge.treatment)

    @cache
    def piece(length: float, width: float) -> Piece:
        return wood(LAMINATION, material, block(length, width, laminations.depth), laminations.nominal)

    for number, (line, width) in enumerate(zip(deck.lines, laminations.widths, strict=True), 1):
        for index, (start, end) in enumerate(line.pieces, 1):
            frame = at(start, line.y - width / 2, -laminations.depth)
            builder.add(
                piece(round(end - start, 6), width), frame, Place.of(Group.DECK, line=number).named(f"piece-{index}")
            )
