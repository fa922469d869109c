"""The bridge systems, by the name and method that a bridge file gives."""

from collections.abc import Callable
from dataclasses import replace
from importlib import import_module

from designer.caveats import common_findings
from designer.errors import InputError
from designer.inputs.bridge import Bridge
from designer.result import Design, ModelWeights

Designer = Callable[[Bridge, ModelWeights], Design]

# System, then method, to the module whose `design` function sizes it. See `default_method` for the one that is taken.
SYSTEMS: dict[str, dict[str, str]] = {
    "stress-laminated": {"asd-1992": "designer.stressed.standard", "asd-1983": "designer.jointed.procedure"},
    "stringer": dict.fromkeys(("asd-1992", "asd-1983", "lrfd"), "designer.beams.stringer_bridge"),
    "girder": dict.fromkeys(("asd-1983", "lrfd"), "designer.beams.girder_bridge"),
    "deck-replacement": dict.fromkeys(("asd-1983", "asd-1992", "lrfd"), "designer.decks.replacement"),
}


def default_method(bridge: Bridge) -> str:
    """The vehicle decides: LRFD's factors go with HL-93, and any other takes the system's first method."""
    methods, loads = SYSTEMS[bridge.bridge.system], bridge.loads
    is_lrfd_load = any(vehicle.lane_acts_with_truck for vehicle in (loads.vehicle, loads.overload) if vehicle)
    return "lrfd" if is_lrfd_load and "lrfd" in methods else next(iter(methods))


def design(bridge: Bridge, weights: ModelWeights) -> Design:
    """Size and check a bridge. When nothing works, the result is the strongest size tried, and is not `ok`."""
    layout = bridge.bridge
    methods = SYSTEMS[layout.system]
    method = layout.method or default_method(bridge)
    if method not in methods:
        raise InputError(f'bridge.method = "{method}": a {layout.system} bridge is designed by {" or ".join(methods)}')
    designer: Designer = import_module(methods[method]).design
    result = designer(bridge.model_copy(update={"bridge": layout.model_copy(update={"method": method})}), weights)
    return replace(result, findings=result.findings + common_findings(result))
