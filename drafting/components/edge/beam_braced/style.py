"""The beam-braced edge, as `build_edges` takes it."""

from collections.abc import Sequence
from dataclasses import dataclass

from designer.components.beams.beam_set import BeamSet
from drafting.components.edge.beam_braced.curb import ButtedCurb, bolt_scupper, choose_curb
from drafting.components.edge.beam_braced.layout import scupper_centres
from drafting.components.edge.beam_braced.rail import place_post, place_rail
from drafting.components.edge.beam_braced.runs import place_butted
from drafting.components.edge.curb import CURB, DEEP_SCUPPERS, USUAL_SCUPPER
from drafting.components.edge.rail import assumed_dimensions, has_rail
from drafting.components.edge.sides import Side
from drafting.model.builder import Builder
from drafting.model.places import Place

NOT_CRASH_TESTED = (
    "The rail is not crash tested. FPL-GTR-84 rates its post at 4,000 lb outward, against the 10,000 lb that AASHTO "
    "requires. The details here are partly assumed, and their strength is not checked."
)
_INTO_THE_BEAM = {
    "lag": "The stringers leave no room for plates under the curb, so it is lag screwed into the stringers below. "
    "The checks do not deduct those holes.",
    "flange": "Beams lie under the curb, so its bolts pass through their top flanges. Check the beams "
    "with those holes before drilling, or widen the deck.",
}


@dataclass(frozen=True)
class BeamBraced:
    beams: BeamSet

    def lay_out(self, builder: Builder, sides: Sequence[Side]) -> list[tuple[ButtedCurb, list[float]]]:
        curb = choose_curb(builder, self.beams)
        return [(curb, centres) for centres in scupper_centres(builder, sides, self.beams, curb)]

    def place_curb(self, builder: Builder, side: Side, curb: ButtedCurb, centres: Sequence[float]) -> None:
        place_butted(builder, side, CURB, centres, nominal_width=curb.nominal_width, face=curb.face, top=curb.top)

    def bolt_scupper(self, builder: Builder, side: Side, curb: ButtedCurb, place: Place, centre: float) -> None:
        bolt_scupper(builder, side, curb, place, centre)

    def place_rail(self, builder: Builder, side: Side, curb: ButtedCurb, posts: Sequence[float]) -> None:
        place_rail(builder, side, curb, posts)

    def place_post(self, builder: Builder, side: Side, curb: ButtedCurb, place: Place, x: float) -> None:
        place_post(builder, side, self.beams, curb, place, x)

    def remark(self, builder: Builder, curb: ButtedCurb) -> None:
        if has_rail(builder):
            assumed = assumed_dimensions(builder, "the other timber sizes, the bolts, and how the pieces are arranged.")
            builder.assumptions.append(
                "The rail's posts, plates, angles and plate washers are the sizes of FPL-GTR-84's stringer set. "
                f"These are assumed: {assumed}"
            )
            builder.warnings.append(NOT_CRASH_TESTED)
        else:
            builder.assumptions.append(
                "The curb's plates are the sizes of FPL-GTR-84's stringer set. The timber sizes, scupper spacing and "
                "bolts are assumed."
            )
        if curb.nominal_scupper_depth != USUAL_SCUPPER:
            builder.assumptions.append(DEEP_SCUPPERS)
        if curb.hold in _INTO_THE_BEAM:
            builder.warnings.append(_INTO_THE_BEAM[curb.hold])
