"""Ritter's glulam beam examples and Table 7-3, recomputed."""

import pytest

from designer.calculation import steps
from designer.components.beams.beam_set import BeamSet
from designer.components.beams.distribution import CrossSection
from designer.loads.weights import ModelWeights
from designer.systems.dispatch import design
from tests.bridges import bridge, check, step

KIP_FT = 12_000


def near(value, share=0.003):
    return pytest.approx(value, rel=share)


def designed(**changes):
    return design(bridge("girder-asd", **changes), ModelWeights())


def result(design, symbol):
    return next(each.value for each in steps(*design.findings.results) if each.symbol == symbol)


@pytest.mark.parametrize(
    ("roadway", "lanes", "count", "spacing", "factor"),
    [
        (14, 1, 3, 5.5, 0.92),
        (16, 1, 3, 6, 1),
        (24, 2, 5, 5, 1),
        (26, 2, 5, 5.5, 1.1),
        (28, 2, 5, 6, 1.2),
        (34, 2, 6, 6, 1.2),
    ],
)
@pytest.mark.parametrize("side", ["interior", "exterior"])
def test_table_7_3(roadway, lanes, count, spacing, factor, side):
    across = CrossSection(count, spacing * 12, roadway * 12, lanes, "glulam-panel", 5.125)
    assert across.wheel_lines(side, lanes).value == pytest.approx(factor, abs=0.005)


@pytest.mark.parametrize(("side", "reaction_factor"), [("interior", 4 / 3), ("exterior", 1.0)])
def test_example_7_1(side, reaction_factor):
    """The printed interior reaction factor is 1.0; a wheel of the next lane, 4 ft away, adds a third."""
    example = designed(
        bridge__span="52 ft",
        bridge__roadway="28 ft",
        deck__thickness="6.75 in",
        beams__spacing="6 ft",
        beams__depth="43.5 in",
    )
    bending, shear, bearing = (check(example, f"beam.{side}.{name}") for name in ("bending", "shear", "bearing"))
    assert step(bending, "MWL") / KIP_FT == near(331.77, 1e-4)
    assert step(bending, "MLL") / KIP_FT == near(398.12, 1e-4)
    assert [step(shear, symbol) for symbol in ("VLU", "VLD", "VLL")] == near([22_010, 26_410, 19_810], 5e-4)
    assert step(bearing, "RWL") == near(29_540, 5e-4)
    assert step(bearing, "DFr") == near(reaction_factor)


def test_example_7_3():
    # Ritter's deck is a foot narrower than ours and paved to its edge; this rail weight makes up his 339.5 lb/ft.
    example = designed(deck__thickness="5.125 in", loads__edge_weight="53.3 lb/ft")
    bending, shear = check(example, "beam.exterior.bending"), check(example, "beam.exterior.shear")
    assert step(bending, "wDL") * 12 == near(613.8, 5e-4)
    assert step(bending, "MLL") / KIP_FT == near(708.09, 1e-4)
    assert (bending.demand.value, bending.capacity.value) == near((1958, 1992), 1e-3)
    assert check(example, "beam.interior.bending").demand.value == near(1888, 1e-3)
    assert [step(bending, symbol) for symbol in ("lu", "le", "Cs", "Ck")] == near([282, 653.16, 16.76, 26.18], 5e-4)
    assert [round(step(bending, symbol), 2) for symbol in ("CF", "CL")] == [0.83, 0.94]
    assert check(example, "beam.exterior.deflection").demand.value == near(2.07)
    assert [step(shear, symbol) for symbol in ("VDL", "VLU", "VLL")] == near([25_549, 26_250, 21_000], 1e-3)
    assert (round(shear.demand.value), shear.capacity.value) == (88, 165)
    bearing = check(example, "beam.exterior.bearing")
    assert [step(bearing, symbol) for symbol in ("RDL", "RLL", "fc⊥", "Fc⊥′")] == near([29_309, 32_430, 280, 345])
    assert result(example, "ΔDL") == near(2.19)
    assert example.sizes["camber"] == 4.5


def test_example_7_3_gets_more_on_an_interior_bearing_from_the_next_lane_and_shows_both():
    example = designed()
    bearing = check(example, "beam.interior.bearing")
    assert step(bearing, "DFr") == near(1.2)
    assert bearing.demand.value - result(example, "fc⊥1") == near(0.2 * 32_430 / (12.25 * 18))


def test_the_example_file_passes_with_the_figures_in_its_comment():
    example = designed()
    bending = check(example, "beam.exterior.bending")
    assert example.ok
    assert (bending.demand.value, bending.capacity.value) == near((1950, 1992), 0.005)
    assert designed(beams__depth=None).sizes["beam_depth"] == 64.5


def example_7_4(**changes):
    keys = {
        "bridge__span": "48 ft",
        "bridge__roadway": "14 ft",
        "bridge__bearing_length": "24 in",
        "loads__vehicle": "H20",
        "loads__overload": "U80",
        "loads__edge_weight": "50 lb/ft",
        "surface__type": "timber",
        "surface__thickness": "4 in",
        "deck__thickness": "6.75 in",
        "deck__watertight": False,
        "beams__material": "SP 24F-V2",
        "beams__count": 3,
        "beams__spacing": "5.5 ft",
        "beams__width": "8.5 in",
        "beams__depth": "50-7/8 in",
    }
    return designed(**keys | changes)


@pytest.mark.parametrize(
    ("name", "demand", "capacity"),
    [
        ("exterior.bending", 1035, 1632),
        ("exterior.bending.overload", 2119, 2171),
        ("interior.bending.overload", 2098, 2171),
        ("exterior.shear", 66, 175),
        ("exterior.shear.overload", 128, 233),
        ("exterior.bearing.overload", 308, 345),
        ("exterior.deflection", 0.37, 1.6),
    ],
)
def test_example_7_4_summary(name, demand, capacity):
    """Ritter rounds the distribution factor up from 0.917 to 0.92."""
    record = check(example_7_4(), f"beam.{name}")
    assert record.demand.value == pytest.approx(demand, rel=0.004, abs=0.5 if demand > 1 else 0.005)
    assert record.capacity.value == near(capacity)


def test_example_7_4_stability_camber_and_sizes():
    example = example_7_4(beams__depth=None)
    bending = check(example, "beam.exterior.bending")
    assert example.sizes["beam_depth"] == 50.875
    assert example.member(BeamSet).braced_bays == 2
    assert [step(bending, symbol) for symbol in ("le", "Cs", "Ck", "CL")] == near([622.08, 20.93, 25.96, 0.86])
    assert result(example, "ΔDL") == near(0.38, 0.01)
    assert example.sizes["camber"] == 1
    assert next(each.value for each in example.findings.results if "U80" in each.meaning) == near(1.19, 0.004)
    assert example_7_4(bridge__bearing_length=None).sizes["bearing_length"] == 22


def test_example_7_4_leaves_a_wheel_out_of_its_interior_reaction():
    example = example_7_4()
    assert step(check(example, "beam.exterior.bearing.overload"), "DFr") == near(5 / 5.5)
    assert step(check(example, "beam.interior.bearing.overload"), "DFr") == near(4.5 / 5.5 + 0.5 / 5.5)
