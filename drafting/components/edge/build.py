"""The curb or the glulam rail that the bridge file asks for, on both sides."""

from collections.abc import Sequence

from drafting.components.edge.curb import build_curb
from drafting.components.edge.rail import build_rail
from drafting.components.edge.sides import Side
from drafting.model.builder import Builder


def build_edges(builder: Builder, sides: Sequence[Side], rail_warning: str, standoff: float = 0.0) -> None:
    """`rail_warning` says what is known of the rail's crash-test status on this deck."""
    edge = builder.design.bridge.bridge.edge
    for side in sides:
        if edge == "rail":
            build_rail(builder, side, standoff)
            builder.warnings.append(rail_warning)
        elif edge == "curb":
            build_curb(builder, side)
