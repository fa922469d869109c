"""The load cases of a slab, in which every truck is checked on a strip of its own."""

from collections.abc import Iterable
from dataclasses import replace

from designer.checks import Check
from designer.inputs.loads import Loads
from designer.inputs.vehicles import Truck, Vehicle, named_vehicle
from designer.loads.cases import LiveCase, live_cases
from designer.units import KIP, Pounds


def slab_cases(loads: Loads) -> list[LiveCase]:
    """The design vehicle first. The military load is a case apart, since its wheels spread differently."""
    first, *overloads = live_cases(loads)
    cases = [replace(first, vehicle=loads.vehicle)]
    if loads.military:
        cases.append(replace(first, vehicle=named_vehicle("military")))
    return cases + overloads


def _held_to(vehicle: Vehicle, limit: Pounds) -> Vehicle:
    trucks = tuple(
        Truck(
            name=f"{truck.name}, with no axle taken above {limit / KIP:g} kip",
            axles=tuple(min(axle, limit) for axle in truck.axles),
            spacings=truck.spacings,
        )
        for truck in vehicle.trucks
    )
    return Vehicle(vehicle.name, trucks, vehicle.source)


def by_wheel_load(case: LiveCase) -> list[LiveCase]:
    """The case, and the same with its axles held to each lighter axle load in turn.

    A strip widens with the heaviest wheel. Lighter wheels must not gain from one that is off the span or adds little,
    so they are also checked on their own strip. The worst of these never falls as an axle is added or made heavier.
    """
    _, *lighter = sorted({axle for truck in case.vehicle.trucks for axle in truck.axles}, reverse=True)
    return [case, *(replace(case, vehicle=_held_to(case.vehicle, limit)) for limit in lighter)]


def worst_of_each(checks: Iterable[Check]) -> list[Check]:
    """One check for each id: the first with the greatest ratio."""
    worst: dict[str, Check] = {}
    for check in checks:
        if check.id not in worst or check.ratio > worst[check.id].ratio:
            worst[check.id] = check
    return list(worst.values())
