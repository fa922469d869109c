"""Sawn stringers on their caps: lapped side by side at bents, with the outside ones butted (FPL-GTR-84)."""

from functools import cache

from designer.components.stringers.member import Stringers
from drafting.components.beams.lines import cap_limits, span_lines
from drafting.components.stringers.attachment import CAP_PAST_THE_EDGE, attach_stringers
from drafting.components.stringers.blocking import place_blocking
from drafting.components.supports import place_support
from drafting.model.builder import Builder
from drafting.model.frames import at
from drafting.model.parts import Kind, Piece, Role
from drafting.model.pieces import wood
from drafting.model.places import Group, Place
from drafting.model.shapes import from_plan
from drafting.model.stock import timber

STRINGER = Role("Stringer", Kind.BEAM, "B")


def _place_stringers(builder: Builder, beams: Stringers, bottom: float) -> None:
    """Ends are cut to the skew, so that each keeps its whole bearing area and none stands past the deck."""
    geometry, half = builder.design.geometry, beams.width / 2
    if beams.grade is None:
        raise ValueError("sawn stringers need a grade")
    material, slope = timber(beams.grade, builder.design.bridge.bridge.treatment), geometry.skew_slope

    @cache
    def piece(length: float) -> Piece:
        lead = half * slope
        outline = [(-lead, -half), (length - lead, -half), (length + lead, half), (lead, half)]
        return wood(STRINGER, material, from_plan(outline, beams.depth), beams.nominal)

    last = len(geometry.spans) - 1
    for span in range(last + 1):
        lapped = cap_limits(geometry, span)[0], cap_limits(geometry, span + 1)[1]
        butted = geometry.supports[span] if span else 0.0, geometry.supports[span + 1] if span < last else lapped[1]
        for number, y in enumerate(span_lines(beams, span), 1):
            start, end = lapped if 1 < number < beams.count else butted
            builder.add(
                piece(round(end - start, 6)),
                at(start + y * slope, y, bottom),
                Place.of(Group.BEAMS, span=span + 1).named(f"stringer-{number}", beam=number).in_turn(number),
            )


def build(builder: Builder, beams: Stringers) -> None:
    geometry, bottom = builder.design.geometry, -builder.design.depth
    for support in range(len(geometry.supports)):
        place_support(builder, support + 1, *cap_limits(geometry, support), bottom, CAP_PAST_THE_EDGE)
    _place_stringers(builder, beams, bottom)
    attach_stringers(builder, beams)
    place_blocking(builder, beams)
