"""A beam that bolts pull across its grain, near its end."""

from designer.calculation import Term, given
from designer.connections.fasteners import nds
from designer.units import Inches

SOURCE = nds("Eq. 3.4-6")


def shear_at_bolts(allowable_shear: Term, width: Inches, depth: Inches, engaged: Inches) -> Term:
    """`engaged` runs from the loaded edge to the farthest bolt. This is the rule within five depths of the end."""
    breadth, whole = given("b", width, "in", "Beam width"), given("d", depth, "in", "Beam depth")
    effective = given("de", engaged, "in", "From the loaded edge to the farthest bolt")
    return (2 * allowable_shear * breadth * effective / 3 * (effective / whole) ** 2).named(
        "Vr′", "lb", "Shear that the beam can take at the bolts", SOURCE
    )
