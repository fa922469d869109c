"""The curb or rail of a lumber deck, on both sides."""

from collections.abc import Sequence

from designer.components.beams.beam_set import BeamSet
from designer.units import feet_inches
from drafting.components.edge.curb import DEEP_SCUPPERS
from drafting.components.edge.lumber_curb import (
    USUAL_SCUPPER,
    Curb,
    choose_curb,
    place_curb,
    scupper_places,
    splices_between,
)
from drafting.components.edge.lumber_rail import place_rail, post_places, shares_a_bay
from drafting.components.edge.sides import Side, deck_sides
from drafting.joinery.spacing import closest_that_fits
from drafting.model.builder import Builder
from drafting.model.errors import PostsTooClose, no_room_for_blocks

NOT_CRASH_TESTED = (
    "The rail is not crash tested. FPL-GTR-84 rates its post at 4,000 lb outward, against the 10,000 lb that AASHTO "
    "requires. The details here are partly assumed, and their strength is not checked."
)
_WIDEST_SCUPPER_SPACING = 84.0
_IN_THE_WAY = "supports and blocking"
_INTO_THE_BEAM = {
    "lag": "The stringers leave no room for plates under the curb, so it is lag screwed into the stringers below. "
    "The checks do not deduct those holes.",
    "flange": "Beams lie under the curb, so its bolts pass through their top flanges. Check the beams "
    "with those holes before drilling, or widen the deck.",
}


def _places(builder: Builder, sides: Sequence[Side], beams: BeamSet, curb: Curb) -> list[list[float]]:
    """The scupper centres of each side. The two share them, and so their marks, where that takes no more blocks."""
    bridge, length = builder.design.bridge, sides[0].length
    has_posts = bridge.bridge.edge == "rail"

    def clear_on(some: Sequence[Side], most: float) -> list[float]:
        if has_posts:
            return post_places(builder, some, beams, curb, most)
        return scupper_places(builder, some, curb, (), most)

    most = bridge.rail.post_spacing if has_posts else _WIDEST_SCUPPER_SPACING
    if not all(own := [clear_on([side], most) for side in sides]):
        needed = closest_that_fits(lambda wider: all(clear_on([side], wider) for side in sides), most, length)
        if needed is None:
            raise no_room_for_blocks(length, _IN_THE_WAY)
        if has_posts:
            raise PostsTooClose(needed=needed, allowed=most, past=_IN_THE_WAY)
        builder.warnings.append(
            f"To miss the {_IN_THE_WAY}, scupper blocks stand up to {feet_inches(needed)} apart, not the usual "
            f"{feet_inches(most)}. The curb is not checked for that."
        )
        most, own = needed, [clear_on([side], needed) for side in sides]
    if has_posts and shares_a_bay(beams):
        right, left = sides
        taken = [left.frame.local(right.frame.point((x, 0.0, 0.0)))[0] for x in own[0]]
        return [own[0], post_places(builder, [left], beams, curb, most, taken) or own[1]]
    shared = clear_on(sides, most)
    return [shared] * len(sides) if len(shared) == max(map(len, own)) else own


def _assumption(builder: Builder) -> str:
    bridge = builder.design.bridge
    if bridge.bridge.edge == "curb":
        return (
            "The curb's plates are the sizes of FPL-GTR-84's stringer set. The timber sizes, scupper spacing and bolts "
            "are assumed."
        )
    defaults = {
        "rail.post_spacing": f"posts at most {feet_inches(bridge.rail.post_spacing)} apart",
        "rail.height": f"the rail top {feet_inches(bridge.rail.height)} above the wearing surface",
    }
    assumed = [text for key, text in defaults.items() if not bridge.gives(key)]
    return (
        "The rail's posts, plates, angles and plate washers are the sizes of FPL-GTR-84's stringer set. These are "
        f"assumed: {'; '.join([*assumed, 'the other timber sizes, the bolts, and how the pieces are arranged.'])}"
    )


def build_edges(builder: Builder, beams: BeamSet, deck_thickness: float) -> None:
    geometry, edge = builder.design.geometry, builder.design.bridge.bridge.edge
    if edge == "none":
        return
    curb = choose_curb(builder, beams)
    sides = deck_sides(geometry, deck_thickness, geometry.edge_width)
    for side, centres in zip(sides, _places(builder, sides, beams, curb), strict=True):
        splices = splices_between(builder, side, centres)
        place_curb(builder, side, curb, centres, splices)
        if edge == "rail":
            place_rail(builder, side, beams, curb, centres, splices)
    builder.assumptions.append(_assumption(builder))
    if curb.nominal_scupper != USUAL_SCUPPER:
        builder.assumptions.append(DEEP_SCUPPERS)
    if edge == "rail":
        builder.warnings.append(NOT_CRASH_TESTED)
    if curb.hold in _INTO_THE_BEAM:
        builder.warnings.append(_INTO_THE_BEAM[curb.hold])
