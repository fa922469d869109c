"""Snow on a closed bridge, which takes the place of traffic (Ritter, section 6.9)."""

from dataclasses import dataclass

from designer.calculation import Term, given
from designer.checks import Check
from designer.inputs.site import Site


@dataclass(frozen=True)
class Snow:
    """An even pack over the whole deck. It acts with the dead load, at the allowable stresses of Group I."""

    pressure: Term
    suffix: str = ".snow"

    def titled(self, title: str) -> str:
        return f"{title}, snow"

    def allowable(self, stress: Term) -> Term:
        return stress

    def check(self, name: str, title: str, stress: Term, allowable: Term, source: str) -> Check:
        return Check(name + self.suffix, self.titled(title), stress, allowable, source)

    def on_width(self, width: Term) -> Term:
        return (self.pressure * width).named("wSN", "lb/in", "Snow on the member", "Ritter, section 6.9")


def snow_at(site: Site) -> Snow | None:
    return Snow(given("qs", site.snow_load, "psi", "Snow load", "bridge file")) if site.snow_load else None
