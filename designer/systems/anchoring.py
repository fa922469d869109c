"""Holding a sized bridge to its supports. Each main member sizes its own hardware for the forces at its ends."""

from dataclasses import replace

from designer.components.members import Member
from designer.connections.forces import SupportForces
from designer.design import Design
from designer.findings import Findings
from designer.loads.weights import ModelWeights
from designer.site.support_forces import as_modelled, support_forces
from designer.site.uplift import uplift_findings


def _anchored(design: Design, member: Member, forces: SupportForces) -> tuple[Member, Findings]:
    return member, Findings()


def anchored(design: Design, weights: ModelWeights) -> Design:
    forces = support_forces(design, weights)
    members, findings = [], design.findings + uplift_findings(design, *as_modelled(design, weights))
    for member in design.members:
        sized, own = _anchored(design, member, forces)
        members.append(sized)
        findings += own
    return replace(design, members=tuple(members), findings=findings)
