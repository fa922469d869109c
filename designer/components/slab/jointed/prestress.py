"""The prestress that keeps the laminations together, and the bars that can give it (section 9.4, steps 12 and 13)."""

from collections.abc import Iterator, Sequence

from designer.calculation import Term, given, greatest
from designer.checks import Check
from designer.components.slab.jointed.distribution import Distribution
from designer.inputs.fields import Finish
from designer.units import Inches

_RATIO_SOURCE = "Ritter, Eq. 9-18"
_BAR_STRENGTH = given("fpu", 150_000, "psi", "Tensile strength of an ASTM A722 bar", "Ritter, Table 9-4")
_BAR_STRESS = (0.70 * _BAR_STRENGTH).named("fs", "psi", "Allowable bar stress after anchoring", "Ritter, Table 9-4")
_STEEL_RATIO = given("ρa", 0.0016, "", "Greatest ratio of bar area to wood area", _RATIO_SOURCE)
LEAST_PRESTRESS = given("Nmin", 40, "psi", "Least prestress in service", "Ritter, Eq. 9-16")


def _needs(share: Distribution, thickness: Term, friction: Term) -> Iterator[Term]:
    case = share.case
    against = (
        ("NM", "opening", 6 * share.transverse_moment / thickness**2),
        ("NV", "slip", 1.5 * share.transverse_shear / (thickness * friction)),
    )
    for symbol, fault, stress in against:
        # A real overload is taken in full, since no increase in wood stress helps friction. Group IA's doubled truck
        # is only a device, and keeps its percentage.
        if case.load_factor != 1:
            percentage = given("CG", case.stress_factor, "", f"Stress factor, Group {case.group}", "Ritter, Table 6-4")
            stress = case.factored(stress) / percentage
        yield stress.named(symbol + share.mark, "psi", case.titled(f"Prestress against {fault}"), "Ritter, Eq. 9-15")


def initial_prestress(shares: Sequence[Distribution], thickness: Term, finish: Finish | None) -> Term:
    """Ni: enough that the 40% left after creep meets every load case."""
    dressed = finish == "dressed"
    meaning = f"Coefficient of friction, {'surfaced lumber' if dressed else 'lumber surfaced on one side'}"
    friction = given("μ", 0.35 if dressed else 0.45, "", meaning, "Ritter, Eq. 9-15")
    needs = (need for share in shares for need in _needs(share, thickness, friction))
    service = greatest(*needs, LEAST_PRESTRESS).named("N", "psi", "Prestress in service", "Ritter, Eqs. 9-15 and 9-16")
    return (2.5 * service).named("Ni", "psi", "Prestress at installation", "Ritter, Eq. 9-17")


def spacing_term(spacing: Inches) -> Term:
    return given("Sp", spacing, "in", "Bar spacing")


def bar_force(prestress: Term, spacing: Inches, served: Inches, thickness: Term) -> Term:
    """`served` is more than the spacing where a skew leaves some laminations with fewer bars for their length."""
    length = spacing_term(spacing)
    if served > spacing:
        length = given("Se", served, "in", "Length of deck per bar, on the laminations with the fewest")
    return (prestress * length * thickness).named("Fps", "lb", "Bar force", "Ritter, Eq. 9-19")


def bar_checks(area: float, force: Term, spacing: Inches, thickness: Term) -> tuple[Check, Check]:
    """Enough steel for the force, and little enough that creep of the wood does not unload it."""
    steel = given("As", area, "in2", "Bar area", "Ritter, Table 9-4")
    needed = (force / _BAR_STRESS).named("As,min", "in2", "Bar area needed", _RATIO_SOURCE)
    ratio = (steel / (spacing_term(spacing) * thickness)).named("ρ", "", "Steel ratio", _RATIO_SOURCE)
    return (
        Check("bar.area", "Bar area", needed, steel, _RATIO_SOURCE),
        Check("bar.steel_ratio", "Steel ratio", ratio, _STEEL_RATIO, _RATIO_SOURCE),
    )
