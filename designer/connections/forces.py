"""What the end of a span must pass to its support, besides its weight and traffic."""

from dataclasses import dataclass

from designer.calculation import Term


@dataclass(frozen=True)
class GroupForces:
    """One load group at the end of the span that it is worst for."""

    group: str
    stress_factor: Term
    """The group's percentage of the allowable stresses."""
    duration: Term
    """CD, for the briefest load in the group."""
    transverse: Term
    longitudinal: Term
    """Both are for the whole width. Either end of a span may take all of its longitudinal force."""
    uplift: Term
    """On one outer bearing, or one corner of a slab, by section 6.11. It is 0 where there is none."""

    def titled(self, title: str) -> str:
        return f"{title}, Group {self.group}"


@dataclass(frozen=True)
class SupportForces:
    groups: tuple[GroupForces, ...]
    wind: Term
    """Across the bridge, on each inch of its length."""

    @property
    def lifts(self) -> bool:
        return any(each.uplift.value > 0 for each in self.groups)
