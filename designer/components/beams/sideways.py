"""A beam's design values for load on its side."""

from dataclasses import replace

from designer.calculation import Term, given
from designer.inputs.overrides import Overrides
from designer.materials.factors import wet_factor
from designer.materials.library import CURRENT_EDITION, Grade, Values, glulam_values

_WEAKEST_ON_ITS_SIDE = Grade("SP", "24F-V4", glulam=True)
_FLAT_TIMBER = given("Cfu", 0.74, "", "Factor on a sawn timber that is bent the flat way", "assumed")


def on_its_side(values: Values) -> Values:
    """Glulam takes today's weak axis values, or else the library's lowest. None is above the strong axis's."""
    if values.family != "glulam":
        return values
    grades = (values.grade, _WEAKEST_ON_ITS_SIDE)
    found = (glulam_values(grade, CURRENT_EDITION, "y", Overrides.model_construct(), values.key) for grade in grades)
    weak = next(each for each in found if each.has("Fb", "Fcp"))
    return replace(weak, numbers={name: min(own, values.numbers.get(name, own)) for name, own in weak.numbers.items()})


def sideways_bending_value(values: Values, upright: Term, wet: bool) -> Term:
    """`upright` is the bending stress in service about the strong axis."""
    if values.family != "glulam":
        return upright * _FLAT_TIMBER if values.family == "timber" else upright
    weak = on_its_side(values)
    value = replace(weak["Fb"], symbol="Fby", meaning=f"{weak['Fb'].meaning}, about the weak axis")
    return value * wet_factor(values, "Fb") if wet else value
