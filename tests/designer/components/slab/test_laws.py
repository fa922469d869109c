"""The laws of statics, on seeded slabs by both methods. SLAB_SEEDS=300 runs many more of them."""

import os
from random import Random

import pytest

from designer.calculation import given
from designer.loads import effects
from designer.loads.lanes import lane_reduction
from designer.loads.weights import ModelWeights
from designer.systems.dispatch import design
from tests.bridges import bridge, check, step

STANDARD, JOINTED = "asd-1992", "asd-1983"
SEEDS = int(os.environ.get("SLAB_SEEDS", "3"))
DEPTHS = {
    "sawn": (7.25, 9.25, 11.25, 13.25, 15.25),
    "glulam": tuple(1.375 * plies for plies in range(6, 21)),
}
SEARCH_STEP = 0.005
"""The plate is searched on a grid, which leaves its maxima about this far short."""

seeded = pytest.mark.parametrize(("method", "seed"), [(each, n) for each in (STANDARD, JOINTED) for n in range(SEEDS)])


def custom(axles, spacings):
    return {"axles": [f"{each} kip" for each in axles], "spacings": [f"{each} ft" for each in spacings]}


def any_axles(random):
    loads = [random.randint(6, 50) for _ in range(2)]
    axles = [random.choice(loads) for _ in range(random.randint(1, 4))]
    return axles, [random.choice([4, 4.5, 6, 10, 14, 30]) for _ in axles[1:]]


def any_slab(method, random):
    """The changes to the smallest bridge file that make a slab of a given thickness."""
    kind = "glulam" if method == STANDARD and random.random() < 0.5 else "sawn"
    length = random.randint(10, 45 if kind == "glulam" else 32)
    depths = DEPTHS[kind]
    depth = min(depths, key=lambda each: abs(each - length * random.uniform(0.5, 0.7)))
    slab = {
        "bridge__method": method,
        "bridge__length": f"{length * 12 + random.choice([0, 3, 7])} in",
        "bridge__width": f"{random.randint(120, 330)} in",
        "bridge__bearing_length": "12 in",
        "bridge__edge": random.choice(["curb", "curb", "rail", "none"]),
        "loads__vehicle": random.choice(["H15", "H20", "HS20", "HS25", "SU4", "EV2"]),
        "loads__deflection_limit": random.choice(["L/360", "L/500"]),
        "deck__type": kind,
        "deck__thickness": f"{depth} in",
    }
    if method == JOINTED:
        slab["deck__anchorage"] = random.choice(["plate", "channel"])
        slab["deck__incised"] = random.choice([True, False])
    return slab


def with_set_hardware(slab):
    """A channel's weight and a bar's hole change with the prestress, and would make it another deck."""
    if slab["bridge__method"] == STANDARD:
        return slab
    return slab | {"deck__anchorage": "plate", "deck__bar_hole": "1.5 in"}


def designed(slab, **changes):
    return design(bridge(**slab | changes), ModelWeights())


def demands(result):
    """What the loads ask of the wood, and the prestress. The hardware is chosen to suit, so it may go either way."""
    wood = {each.id: each.demand.value for each in result.checks if each.id in WOOD_CHECKS}
    return wood | {"prestress": result.members[0].bars.prestress}


WOOD_CHECKS = {
    f"deck.{name}{group}"
    for name in ("bending", "deflection", "bearing")
    for group in ("", ".overload", ".ia.overload")
}


def assert_no_demand_falls(before, after):
    lighter, heavier = demands(before), demands(after)
    assert lighter.keys() <= heavier.keys()
    for name, value in lighter.items():
        from_plate = before.bridge.bridge.method == JOINTED or name == "prestress"
        assert heavier[name] >= value * (1 - (SEARCH_STEP if from_plate else 1e-9)), name


@seeded
def test_another_axle_or_a_heavier_one_never_lowers_a_demand(method, seed):
    random = Random(seed)
    slab, (axles, spacings) = with_set_hardware(any_slab(method, random)), any_axles(random)
    key = random.choice(["loads__vehicle", "loads__overload"])
    before = designed(slab, **{key: custom(axles, spacings)})
    added = custom([*axles, random.randint(2, 80)], [*spacings, random.choice([2, 4, 8, 15, 50])])
    assert_no_demand_falls(before, designed(slab, **{key: added}))
    axles[random.randrange(len(axles))] += random.randint(1, 25)
    assert_no_demand_falls(before, designed(slab, **{key: custom(axles, spacings)}))


@seeded
def test_another_load_never_lowers_a_demand(method, seed):
    slab = with_set_hardware(any_slab(method, Random(100 + seed)))
    before = designed(slab)
    for load in (
        {"loads__military": True},
        {"loads__overload": "U80"},
        {"loads__edge_weight": "300 lb/ft"},
        {"surface__thickness": "5 in"},
    ):
        assert_no_demand_falls(before, designed(slab, **load))


@seeded
def test_another_lane_never_lowers_a_demand(method, seed):
    random = Random(200 + seed)
    lanes = random.choice([1, 1, 2])
    slab = with_set_hardware(any_slab(method, random))
    slab |= {"bridge__width": f"{(lanes + 1) * 120 + random.randint(24, 80)} in"}
    assert_no_demand_falls(designed(slab, bridge__lanes=lanes), designed(slab, bridge__lanes=lanes + 1))


@seeded
def test_no_slab_bends_or_deflects_less_than_its_whole_width(method, seed):
    random = Random(300 + seed)
    result = designed(any_slab(method, random), bridge__width=f"{random.choice([120, 132, 264, 270, 456])} in")
    geometry, vehicle, depth = result.geometry, result.bridge.loads.vehicle, result.depth
    span, lanes = given("L", geometry.span, "in", ""), geometry.lanes * lane_reduction(geometry.lanes)
    bending, deflection = check(result, "deck.bending"), check(result, "deck.deflection")
    width = geometry.width * (step(deflection, "CB") if method == JOINTED else 1)
    stiffness = step(deflection, "E′") * width * depth**3 / 12
    assert deflection.demand.value >= lanes * effects.deflection(vehicle, span).value / stiffness * (1 - 1e-9)
    moment = lanes * effects.moment(vehicle, span).value + result.dead_load * geometry.span**2 / 8
    assert bending.demand.value >= moment / (width * depth**2 / 6) * (1 - 1e-9)


def stronger_inputs(slab, random):
    """Pairs of changes: the weaker, and the stronger."""
    jointed, sawn = slab["bridge__method"] == JOINTED, slab["deck__type"] == "sawn"
    yield {}, {"loads__deflection_limit": "L/300"}
    yield {}, {"bridge__bearing_length": "16 in"}
    # Both values of Fb are over 1,150 psi, below which the wet service factor is waived.
    yield tuple(
        {"deck__values": {"Fb": f"{1300 * more} psi", "E": f"{1.5e6 * more} psi", "Fcp": f"{450 * more} psi"}}
        for more in (1, random.choice([1.05, 1.3]))
    )
    if sawn:
        species = "DF-L" if jointed else random.choice(["SP", "DF-L"])
        grades = ["No. 2", "No. 1", "No. 1 & Btr" if species == "DF-L" else "No. 1", "Select Structural"]
        index = random.randrange(3)
        yield tuple({"deck__material": f"{species} {grade}"} for grade in grades[index : index + 2])
    if jointed:
        fewer = random.choice(["1 in 5", "1 in 6", "none"])
        yield tuple({"deck__stock_length": "40 ft", "deck__butt_joints": each} for each in ("1 in 4", fewer))


@seeded
def test_a_stronger_input_never_fails_where_a_weaker_passes(method, seed):
    random = Random(400 + seed)
    slab = any_slab(method, random)
    for sizes in ({}, {"deck__thickness": None}):
        for weaker, stronger in stronger_inputs(slab, random):
            weak, strong = designed(slab | sizes, **weaker), designed(slab | sizes, **stronger)
            assert strong.ok or not weak.ok, stronger
            assert strong.depth <= weak.depth or not weak.ok, stronger


@seeded
def test_every_deck_thicker_than_one_that_passes_passes_and_the_search_finds_one(method, seed):
    random = Random(500 + seed)
    slab = any_slab(method, random) | {"loads__overload": random.choice([None, None, "U80"])}
    if slab["deck__type"] == "sawn":
        # One lamination thickness at every depth, so that the width and the lanes stay as they are.
        slab |= {"deck__material": "DF-L No. 1", "deck__piece_width": "3.5 in" if method == JOINTED else None}
    verdicts = [designed(slab, deck__thickness=f"{depth} in").ok for depth in DEPTHS[slab["deck__type"]]]
    assert verdicts == sorted(verdicts)
    assert designed(slab, deck__thickness=None).ok or not any(verdicts)
