"""How thick the wearing surface is beside the curb, which sets the depth of the scuppers and the top of the rail."""

from designer.design import Design

THINNEST_ASPHALT = 1.5


def edge_depth(design: Design) -> float:
    """The thickness beside the curb. Asphalt is crowned, except on a skew, where it is modelled level."""
    surface = design.bridge.surface
    if surface.type != "asphalt" or design.geometry.skew:
        return surface.depth
    return max(THINNEST_ASPHALT, surface.depth - surface.crown)


def dam_height(design: Design) -> float:
    """What water must cross to reach the scuppers. Wearing planks stop short of the curb, and hold none back."""
    return edge_depth(design) if design.bridge.surface.type == "asphalt" else 0.0
