"""The wearing surface that the bridge file asks for."""

from drafting.components.edge.sides import deck_sides
from drafting.components.surface.asphalt import RETAINER_WIDTH, build_asphalt
from drafting.components.surface.planks import build_planks
from drafting.model.builder import Builder


def build_surface(builder: Builder, deck_thickness: float, overrun: float = 0.0) -> None:
    """`overrun` is how far stepped deck ends run past the skew line."""
    geometry = builder.design.geometry
    match builder.design.bridge.surface.type:
        case "asphalt":
            sides = deck_sides(geometry, deck_thickness, geometry.edge_width + RETAINER_WIDTH)
            build_asphalt(builder, sides, overrun)
        case "timber":
            build_planks(builder, deck_thickness)
