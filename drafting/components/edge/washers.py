"""Plate washers, and what each head and nut of an edge bears on."""

from designer.components.edge.washers import Seat
from designer.components.edge.woods import EdgeWood
from drafting.components.edge.sides import Side
from drafting.joinery.connections import SHOP_CLEARANCE
from drafting.model.builder import Builder
from drafting.model.frames import AHEAD, Vec, along
from drafting.model.parts import Kind, Piece, Role
from drafting.model.pieces import plate
from drafting.model.places import Place

PLATE_WASHER = Role("Plate washer", Kind.PLATE, "PL")

WASHER_SIZE, WASHER_THICKNESS = 4.0, 0.25
"""As in FPL-GTR-84's stringer set."""
WASHER = plate(PLATE_WASHER, WASHER_SIZE, WASHER_SIZE, WASHER_THICKNESS)
CLOSEST_WASHERS = WASHER_SIZE + 0.25


def place_washer(builder: Builder, side: Side, place: Place, point: Vec, outward: Vec, piece: Piece = WASHER) -> None:
    builder.add(piece, side.frame.place(along(point, AHEAD, outward)), place)


def seat(wood: EdgeWood, diameter: float, fitting: Piece, on: Piece | None = None) -> Seat:
    """Of a bolt's head, a nut or a round washer, on the wood itself or `on` a plate."""
    _, width, thickness = on.extent.size if on else (0.0, 0.0, 0.0)
    across = min(fitting.extent.size[1:])
    return Seat(wood=wood, across=across, hole=diameter + SHOP_CLEARANCE, plate_size=width, plate_thickness=thickness)
