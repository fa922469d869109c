"""What the details at a support say of the cap, which is by others."""

from drafting.components.supports import GROUT
from drafting.model.parts import Assembly


def grout(assembly: Assembly) -> str:
    """Its name and mark, for a sentence."""
    return f"epoxy grout ({next(each.mark for each in assembly.supplies if each.role is GROUT)})"


def anchor_loads(assembly: Assembly) -> str:
    loads = dict(assembly.design.findings.facts)["Anchor loads"]
    whose = "The cap" if assembly.design.bridge.supports.type == "timber" else "Anchorage into the concrete"
    return f"{whose} is by others. Anchor loads: {loads[0].lower()}{loads[1:]}."
