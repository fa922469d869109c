"""Asphalt on a geotextile, between two retainer strips (FPL-GTR-84, sheet 2)."""

import math
from collections.abc import Sequence
from itertools import pairwise

from designer.geometry import Geometry
from designer.tolerance import DUST
from designer.units import inches
from drafting.components.edge.sides import Side
from drafting.components.edge.surface_depth import edge_depth
from drafting.joinery import connections
from drafting.joinery.spacing import centred, evenly, nearest_clear, widened
from drafting.model.builder import Builder
from drafting.model.frames import DOWN, Frame, Point
from drafting.model.parts import FASTENERS, Kind, Piece, Role
from drafting.model.pieces import wood
from drafting.model.places import Group, Place
from drafting.model.shapes import block, from_plan, from_section
from drafting.model.stock import GEOTEXTILE, Family, Material, common_lumber

ASPHALT = Role("Asphalt", Kind.SURFACING, "A")
FABRIC = Role("Geotextile fabric", Kind.MEMBRANE, "F")
RETAINER = Role("Retainer strip", Kind.BLOCK, "RS")

RETAINER_WIDTH = 3.5
_LONGEST_RETAINER = 192.0
_LAG, _LAG_SPACING, _LAG_BITE = 0.375, 16.0, 2.5
_LAG_ROOM = 2.0
_FABRIC, _WRAP = 1 / 32, 24.0


def _place_retainer(builder: Builder, side: Side, height: float) -> None:
    design = builder.design
    material = common_lumber(design.bridge.bridge.treatment)
    deep = math.ceil(height + 0.5 - DUST)
    nominal = (deep, 4) if deep <= 4 else (4, deep + deep % 2)
    inner, lag_length = design.geometry.edge_width, height + min(_LAG_BITE, side.deck_thickness - 0.5)
    band = (inner + (RETAINER_WIDTH - 1) / 2, inner + (RETAINER_WIDTH + 1) / 2)
    barred = widened(side.obstacles(builder, band, (height - lag_length, 0.0), lambda part: part.kind in FASTENERS), 1)
    for number, (start, end) in enumerate(pairwise(evenly(0.0, side.length, _LONGEST_RETAINER)), 1):
        place = Place.of(Group.SURFACE, side=side.hand).named(f"retainer-{number}")
        builder.add(
            wood(RETAINER, material, block(end - start, RETAINER_WIDTH, height), nominal),
            side.at(start, inner, 0.0),
            place,
        )
        # A screw that moves to miss other steel stays in its own strip, and clear of the last screw.
        taken = [(-math.inf, start + _LAG_ROOM), (end - _LAG_ROOM, math.inf)]
        for index, wanted in enumerate(centred(end - start, _LAG_SPACING, 4.0), 1):
            x = nearest_clear(start + wanted, [*taken, *barred])
            taken.append((x - _LAG_ROOM, x + _LAG_ROOM))
            head = side.frame.point((x, inner + RETAINER_WIDTH / 2, height))
            connections.lag_screw(
                builder, place.named(f"lag-{index}"), head, DOWN, _LAG, math.floor(lag_length * 2) / 2
            )


def _half_width(geometry: Geometry) -> float:
    return geometry.roadway / 2 - RETAINER_WIDTH


def _plan(geometry: Geometry, start: float, end: float) -> list[Point]:
    """What lies between the retainers, from one skew line to another."""
    half = _half_width(geometry)
    lead = half * geometry.skew_slope
    return [(start - lead, -half), (end - lead, -half), (end + lead, half), (start + lead, half)]


def _place_fabric(builder: Builder, overrun: float) -> None:
    geometry = builder.design.geometry
    half, first, last = _half_width(geometry), -overrun, geometry.length + overrun
    flaps = (from_plan(_plan(geometry, x, x + _FABRIC), _WRAP + _FABRIC, -_WRAP) for x in (first - _FABRIC, last))
    fabric = Piece(
        FABRIC,
        GEOTEXTILE,
        f'Turned down {_WRAP:g}" at each end',
        (from_plan(_plan(geometry, first, last), _FABRIC), *flaps),
        made=False,
        unit="yd2",
        area=2 * half * (last - first + 2 * _WRAP / math.cos(math.radians(geometry.skew))),
        has_length=False,
    )
    builder.add(fabric, Frame(), Place.of(Group.SURFACE).named("fabric"))


def _place_paving(builder: Builder) -> None:
    design = builder.design
    geometry, surface, edge = design.geometry, design.bridge.surface, edge_depth(design)
    half = _half_width(geometry)
    if geometry.skew:
        prism = from_plan(_plan(geometry, 0.0, geometry.length), edge - _FABRIC, _FABRIC)
        builder.assumptions.append("The asphalt is shown level. Shape it to drain, within the thickness shown.")
    else:
        prism = from_section(
            [(-half, _FABRIC), (half, _FABRIC), (half, edge), (0.0, surface.depth), (-half, edge)], geometry.length
        )
    size = (
        f'{inches(edge)}" thick'
        if edge == surface.depth
        else f'{inches(surface.depth)}" at crown, {inches(edge)}" at edges'
    )
    material = Material("Asphalt concrete", Family.ASPHALT, surface.density)
    builder.add(
        Piece(ASPHALT, material, size, (prism,), made=False, unit="yd3", has_length=False),
        Frame(),
        Place.of(Group.SURFACE).named("asphalt"),
    )
    if edge < surface.depth and not design.bridge.gives("surface.crown"):
        builder.assumptions.append(
            f"The asphalt is assumed to fall to {inches(edge)} in at its edges; the dead load takes its full thickness."
        )


def build_asphalt(builder: Builder, sides: Sequence[Side], overrun: float = 0.0) -> None:
    """`overrun` is how far stepped deck ends stand past the skew line; the fabric turns down beyond them."""
    for side in sides:
        _place_retainer(builder, side, edge_depth(builder.design))
    _place_fabric(builder, overrun)
    _place_paving(builder)
