"""Ritter's chapter 6, and the vehicle maxima that chapter 7 and the LRFD worksheet print, recomputed."""

import pytest

from designer.calculation import given
from designer.inputs.vehicles import Truck, Vehicle, named_vehicle
from designer.loads import effects, statics
from designer.site.groups import load_groups


def span(feet):
    return given("L", 12 * feet, "in", "Span")


def truck(name):
    return effects.trucks_only(named_vehicle(name))


def lane(name):
    return Vehicle(name, (), "test", named_vehicle(name).lane)


def root(difference, low, high):
    """By bisection."""
    assert difference(low) > 0 > difference(high)
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if difference(middle) > 0 else (low, middle)
    return low


@pytest.mark.parametrize(
    ("name", "axles", "lane_load"),
    [("H 10-44", (4000, 16_000), (320, 9000, 13_000)), ("HS 25-44", (10_000, 40_000, 40_000), (800, 22_500, 32_500))],
)
def test_example_6_1(name, axles, lane_load):
    vehicle = named_vehicle(name)
    assert vehicle.trucks[0].axles == pytest.approx(axles)
    assert (12 * vehicle.lane.uniform, vehicle.lane.for_moment, vehicle.lane.for_shear) == pytest.approx(lane_load)


def test_example_6_3():
    moment = effects.moment(named_vehicle("HS20"), span(23))
    assert moment.value / 12 == pytest.approx(184_000)
    assert moment.axles == ((32_000, pytest.approx(11.5 * 12)),)
    assert effects.moment(lane("HS20"), span(23)).value / 12 == pytest.approx(145_820)
    assert effects.reaction(named_vehicle("HS20"), span(23)).value == pytest.approx(44_522, abs=0.5)
    assert effects.reaction(lane("HS20"), span(23)).value == pytest.approx(33_360)


def test_example_6_3_with_both_heavy_axles():
    """The example rounds the reaction to a pound before it multiplies by 8 ft."""
    assert effects.moment_at(truck("HS20"), span(23), 8 * 12).value / 12 == pytest.approx(178_088, abs=4)


def test_one_axle_governs_hs_moment_to_23_9_ft():
    pair = Truck("two axles", (32_000, 32_000), (168,))

    def one_over_two(feet):
        return 32_000 * 12 * feet / 4 - statics.moment_at(pair, 12 * feet, 6 * feet - 42).value

    crossover = root(one_over_two, 22, 28)
    assert crossover == pytest.approx(23.9, abs=0.05)
    on_span = [len(effects.moment(truck("HS20"), span(crossover + change)).axles) for change in (-0.01, 0.01)]
    assert on_span == [1, 2]


@pytest.mark.parametrize(
    ("effect", "shorter", "longer", "published"),
    [
        (effects.moment, truck("H20"), lane("H20"), 56.7),
        (effects.moment, truck("HS20"), lane("HS20"), 144.8),
        (effects.reaction, truck("H20"), lane("H20"), 33.2),
        (effects.moment, truck("Military"), truck("HS20"), 37.1),  # Printed as 41.3 ft.
        (effects.reaction, truck("Military"), truck("HS20"), 22.0),
    ],
)
def test_crossover_spans(effect, shorter, longer, published):
    crossover = root(lambda feet: effect(shorter, span(feet)).value - effect(longer, span(feet)).value, 15, 200)
    assert crossover == pytest.approx(published, abs=0.05)


def test_the_hs_reaction_crossover_is_printed_rounded_up():
    """In kips and feet, 72 - 672 / L = 26 + 0.32 L gives 127.247 ft. Lane load governs from the printed 127.3."""

    def truck_over_lane(feet):
        return effects.reaction(truck("HS20"), span(feet)).value - effects.reaction(lane("HS20"), span(feet)).value

    assert root(truck_over_lane, 127.2, 127.3) == pytest.approx((46 + (46**2 - 4 * 0.32 * 672) ** 0.5) / 0.64)


def test_hs20_already_governs_at_the_printed_military_crossover():
    military, hs20 = (effects.moment(named_vehicle(name), span(41.3)).value for name in ("Military", "HS20"))
    assert hs20 > 1.04 * military


@pytest.mark.parametrize(
    ("name", "moment", "deflection", "shear"), [("H20", 212_820, 7.40e10, 14_070), ("U80", 572_590, 2.35e11, 37_770)]
)
def test_example_7_4_wheel_lines(name, moment, deflection, shear):
    vehicle = named_vehicle(name)
    assert effects.moment(vehicle, span(48)).value / 24 == pytest.approx(moment, rel=0.001)
    assert effects.deflection(vehicle, span(48)).value / 2 == pytest.approx(deflection, rel=0.003)
    assert effects.shear_at(vehicle, span(48), 144).value / 2 == pytest.approx(shear, abs=5)


def test_hl93_on_the_worksheets_50_ft():
    vehicle = named_vehicle("HL-93")
    assert effects.moment(vehicle, span(50)).value / 12_000 == pytest.approx(827.84, abs=0.005)
    assert effects.reaction(vehicle, span(50)).value / 1000 == pytest.approx(74.56, abs=0.005)


def test_table_6_4():
    groups = {group.name: group for group in load_groups()}
    assert " ".join(groups) == "I IA IB II III IV V VI VII VIII IX X"
    assert [group.percent for group in groups.values()] == [100, 150, 133, 125, 125, 125, 140, 140, 133, 140, 150, 100]
    # Section 6.19 spells out Group III in words.
    third = {symbol: value for symbol, value in groups["III"].coefficients.items() if value}
    assert third == {"D": 1, "L": 1, "CF": 1, "E": 1, "B": 1, "SF": 1, "W": 0.3, "WL": 1, "LF": 1}
    for plain, thermal in (("I", "IV"), ("II", "V"), ("III", "VI")):
        assert groups[thermal].coefficients == {**groups[plain].coefficients, "RST": 1}
