"""The plates at the end of a bar: a bearing plate on the wood, which bends beyond the anchor plate under the nut."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from designer.calculation import Term, given, greatest, sqrt
from designer.checks import Check
from designer.components.slab.member import Channel, Plate
from designer.datafiles import rows
from designer.units import Inches

GREATEST_PROPORTION = 2
"""Of a bearing plate's length to its width (Ritter, Eqs. 9-21 and 9-27)."""
PLATE_STEP = 1 / 8
"""Plate is rolled in thicknesses this far apart."""


@dataclass(frozen=True)
class Anchorage:
    """What one end of a bar bears on, and its checks."""

    bearing_plate: Plate
    anchor_plate: Plate | None
    channel: Channel | None
    checks: tuple[Check, ...]


@cache
def anchor_plate_for(bar_diameter: Inches) -> Plate:
    """The anchor plate that goes with a bar (Ritter, Table 9-6)."""
    table = rows(Path(__file__).with_name("anchor-plates.csv"))
    row = next(row for row in table if float(row["bar"]) == bar_diameter)
    return Plate(length=float(row["length"]), width=float(row["width"]), thickness=float(row["thickness"]))


def plate_sides(plate: Plate) -> tuple[Term, Term]:
    length = given("Lp", plate.length, "in", "Bearing plate length")
    width = given("Wp", plate.width, "in", "Bearing plate width")
    return length, width


def plate_thickness(plate: Plate) -> Term:
    return given("tp", plate.thickness, "in", "Bearing plate thickness")


def plate_overhang(length: Term, width: Term, anchor: Plate, source: str, anchor_source: str = "") -> Term:
    """How far a bearing plate of this length and width reaches past its anchor plate."""
    anchor_length = given("LA", anchor.length, "in", "Anchor plate length", anchor_source)
    anchor_width = given("WA", anchor.width, "in", "Anchor plate width", anchor_source)
    overhang = greatest((width - anchor_width) / 2, (length - anchor_length) / 2)
    return overhang.named("k", "in", "Overhang of the bearing plate", source)


def thickness_for_bending(stress: Term, overhang: Term, steel_stress: Term) -> Term:
    """The overhang is a cantilever under the stress on the wood."""
    return sqrt(3 * stress * overhang**2 / steel_stress)
