"""The toenails of the blocks at the supports, which keep stringers from rolling under a force at the deck."""

import math
from collections.abc import Iterator

from designer.calculation import given
from designer.checks import Check
from designer.components.stringers.member import Attachment, Stringers
from designer.connections.bolt_checks import Link
from designer.connections.fasteners import Fastener, Wood, nds
from designer.connections.forces import SupportForces
from designer.connections.growth import least_that_passes
from designer.connections.yield_limits import Joint
from designer.tolerance import whole_down

_NAILS = Link("blocking", "Toenails of the blocking")
_TOENAIL = given("Ctn", 0.83, "", "Toenail factor on a lateral value", nds("section 12.5.4"))
_40D, _LENGTH = Fastener("nail", 0.225), 5.0
_SLANT = math.radians(30)
_CLOSEST = 1.5
"""Assumed, up the face of a block, in lead holes."""


def nail_checks(beams: Stringers, gravity: float, forces: SupportForces, nails: int) -> Iterator[Check]:
    """A block is a strut from the top of one stringer to the foot of the next, and its nails keep it from turning."""
    in_the_block = _LENGTH / 3
    joint = Joint(_40D, Wood(gravity, _LENGTH * math.cos(_SLANT) - in_the_block), Wood(gravity, in_the_block))
    depth, count = given("d", beams.depth, "in", "Beam depth"), given("nn", nails, "", "Nails at one end of a block")
    across = given("Wb", 2 * beams.lines[-1], "in", "Distance between the outside stringers")
    for case in forces.cases:
        shear = (case.across * depth / across).named("Q", "lb", "Vertical shear in one block", "statics")
        yield _NAILS.in_wood(case, shear / count, joint, _TOENAIL)


def nails_needed(beams: Stringers, gravity: float, forces: SupportForces) -> int:
    """In pairs, one on each face."""
    most = 2 * whole_down(beams.depth / _CLOSEST - 1)
    counts = range(Attachment().block_nails, most + 1, 2)
    return least_that_passes(counts, lambda nails: nail_checks(beams, gravity, forces, nails))
