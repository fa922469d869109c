"""The deck-mounted edge, as `build_edges` takes it."""

from collections.abc import Sequence
from dataclasses import dataclass

from drafting.components.edge.curb import DEEP_SCUPPERS, USUAL_SCUPPER
from drafting.components.edge.deck_mounted.curb import LappedCurb, bolt_scupper, place_plain_curb, place_rail_curb
from drafting.components.edge.deck_mounted.layout import lay_out_curb, lay_out_rail
from drafting.components.edge.deck_mounted.rail import place_post, place_rail
from drafting.components.edge.rail import assumed_dimensions, has_rail
from drafting.components.edge.sides import Side
from drafting.model.builder import Builder
from drafting.model.places import Place


@dataclass(frozen=True, kw_only=True)
class DeckMounted:
    rail_warning: str
    """What is known of the rail's crash-test status on this deck."""
    standoff: float = 0.0
    """Holds the posts out from the deck, past a bulkhead."""

    def lay_out(self, builder: Builder, sides: Sequence[Side]) -> list[tuple[LappedCurb, list[float]]]:
        if has_rail(builder):
            return [lay_out_rail(builder, side, self.standoff) for side in sides]
        return [lay_out_curb(builder, side) for side in sides]

    def place_curb(self, builder: Builder, side: Side, curb: LappedCurb, centres: Sequence[float]) -> None:
        if has_rail(builder):
            place_rail_curb(builder, side, curb, centres)
        else:
            place_plain_curb(builder, side, curb, centres)

    def bolt_scupper(self, builder: Builder, side: Side, curb: LappedCurb, place: Place, centre: float) -> None:
        bolt_scupper(builder, side, curb, place, centre)

    def place_rail(self, builder: Builder, side: Side, curb: LappedCurb, posts: Sequence[float]) -> None:
        place_rail(builder, side, curb, posts)

    def place_post(self, builder: Builder, side: Side, curb: LappedCurb, place: Place, x: float) -> None:
        place_post(builder, side, curb, place, x, self.standoff)

    def remark(self, builder: Builder, curb: LappedCurb) -> None:
        if not has_rail(builder):
            builder.assumptions.append(
                "The curb follows FPL-GTR-84's member sizes. Its scupper length and spacing, bolt pattern and splice "
                "are assumed."
            )
            return
        if curb.nominal_scupper_depth != USUAL_SCUPPER:
            builder.assumptions.append(DEEP_SCUPPERS)
        assumed = assumed_dimensions(builder, "scupper length, bolt patterns, plate washers and splices.")
        builder.assumptions.append(
            f"The rail follows FPL-GTR-84's member sizes and hardware. These dimensions are assumed: {assumed}"
        )
        builder.warnings.append(self.rail_warning)
