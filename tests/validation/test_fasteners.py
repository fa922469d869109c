"""Fastener values beside the NDS's tables and two worked examples."""

import pytest

from designer.calculation import Term, steps
from designer.connections import adjustments, distances, steel
from designer.connections.adjustments import STEEL_MODULUS, Stiffness, group_action
from designer.connections.fasteners import Fastener, Steel, Wood, specific_gravity
from designer.connections.withdrawal import at_an_angle, thread_in_the_wood, withdrawal_value
from designer.connections.yield_limits import Joint

PLATE = None
# Table, fastener, diameter, main, side, double shear, then Z along, with the side, the main and both across the grain.
ROWS = [
    ("12A", "bolt", 0.5, 1.5, 1.5, False, (480, 300, 300, 220)),
    ("12A", "bolt", 0.75, 1.5, 1.5, False, (720, 420, 420, 270)),
    ("12A", "bolt", 0.75, 3.5, 1.5, False, (1200, 590, 610, 510)),
    ("12B", "bolt", 0.5, 1.5, PLATE, False, (580, None, 310, None)),
    ("12B", "bolt", 0.75, 1.5, PLATE, False, (870, None, None, None)),
    ("12B", "bolt", 1.0, 3.5, PLATE, False, (2270, None, None, None)),
    ("12F", "bolt", 0.5, 1.5, 1.5, True, (1050, 730, 470, None)),
    ("12F", "bolt", 0.75, 3.5, 1.5, True, (2400, None, 1370, None)),
    ("12G", "bolt", 0.75, 3.5, PLATE, True, (3340, None, 1370, None)),
    ("12J", "lag screw", 0.5, 4.156, 1.5, False, (390, 220, 270, 200)),
    ("12K", "lag screw", 0.5, 4.156, PLATE, False, (520, None, 320, None)),
]
CELLS = [
    (*row, angles, value)
    for *row, values in ROWS
    for angles, value in zip(((0, 0), (0, 90), (90, 0), (90, 90)), values, strict=True)
    if value
]


def test_there_are_29_cells():
    assert len(CELLS) == 29


@pytest.mark.parametrize(("table", "kind", "diameter", "main", "side", "double", "angles", "published"), CELLS)
def test_a_cell_of_the_tables(table, kind, diameter, main, side, double, angles, published):
    side_member = Steel(0.25) if side is PLATE else Wood(0.5, side, angles[1])
    joint = Joint(Fastener(kind, diameter), Wood(0.5, main, angles[0]), side_member, double)
    assert joint.lateral_value.value == pytest.approx(published, abs=5)


@pytest.mark.parametrize(
    ("steel_sides", "sides", "main", "count", "published"),
    [
        (False, 12, 12, 4, 0.96),
        (False, 5, 10, 8, 0.55),
        (False, 64, 64, 12, 0.88),
        (True, 5 / 12, 5, 6, 0.62),
        (True, 0.8, 40, 12, 0.51),
    ],
)
def test_group_action(steel_sides, sides, main, count, published):
    in_sides = Stiffness(STEEL_MODULUS if steel_sides else 1.4e6, sides)
    factor = group_action(Fastener("bolt", 1.0), count, 4, Stiffness(1.4e6, main), in_sides, steel_sides)
    assert factor.value == pytest.approx(published, abs=0.005)


def test_caltrans_falsework_example_13():
    bolt = Fastener("bolt", 0.625)
    joint = Joint(bolt, Wood(0.5, 12, 50), Wood(0.5, 1.5), double_shear=True, tabulated=False)
    found = {step.symbol: step.value for step in steps(joint.lateral_value)}
    published = {"Fem⊥": 2824, "Fem": 3551, "Z(Im)": 5846, "Z(Is)": 2305, "Z(IIIs)": 1389, "Z(IV)": 1731, "Z": 1389}
    assert {symbol: found[symbol] for symbol in published} == pytest.approx(published, abs=1.5)
    group = group_action(bolt, 3, 2.5, Stiffness(1.3e6, 144), Stiffness(1.6e6, 2 * 1.5 * 7.25))
    assert group.value == pytest.approx(0.99, abs=0.005)
    whole = 6 * joint.lateral_value * adjustments.BRIEF_DURATION * group
    assert whole.value == pytest.approx(13_201, rel=0.002)


def test_awc_example_of_a_lag_screw_in_withdrawal():
    screw = Fastener("lag screw", 0.5)
    thread = thread_in_the_wood(screw, length=4, through=1.5)
    value = withdrawal_value(screw, specific_gravity("SP"), thread)
    assert (thread, value.value / thread, value.value) == pytest.approx((2.1875, 436.6, 955), rel=2e-4)


def test_a_nail_by_hand():
    """A 0.192 in nail through 1.5 in of Southern Pine and 2.5 in into it bends in two places."""
    nail, wood = Fastener("nail", 0.192), 50 * round(16_600 * 0.55**1.84 / 50)
    joint = Joint(nail, Wood(0.55, 2.5, 90), Wood(0.55, 1.5))
    assert joint.lateral_value.value == pytest.approx(0.192**2 / 2.42 * (2 * wood * 80_000 / 6) ** 0.5)
    assert withdrawal_value(nail, 0.55, 2.5).value == pytest.approx(1380 * 0.55**2.5 * 0.192 * 2.5)


@pytest.mark.parametrize(("kind", "at_45"), [("lag screw", 300 * 600 / 450), ("nail", 300 * 600 / (900 * 0.5**0.5))])
def test_withdrawal_with_lateral_load(kind, at_45):
    fastener = Fastener(kind, 0.375)
    values = [at_an_angle(fastener, Term(300.0), Term(600.0), angle).value for angle in (0, 45, 90)]
    assert values == pytest.approx([600, at_45, 300])


@pytest.mark.parametrize(
    ("made_wet", "wet", "bolt", "screw", "nail"),
    [(False, False, 1, 1, 1), (True, False, 0.4, 1, 0.25), (False, True, 0.7, 0.7, 0.25), (True, True, 0.7, 0.7, 1)],
)
def test_wet_service(made_wet, wet, bolt, screw, nail):
    assert adjustments.wet_lateral(Fastener("bolt", 0.75), made_wet, wet).value == bolt
    assert adjustments.wet_withdrawal(Fastener("lag screw", 0.5), made_wet, wet).value == screw
    assert adjustments.wet_withdrawal(Fastener("nail", 0.2), made_wet, wet).value == nail


def test_the_geometry_factor_is_the_least_share_and_stops_at_the_least_distances():
    bolt = Fastener("bolt", 0.75)
    assert distances.geometry_factor(bolt, end=5.25, toward_the_end=True, spacing=3).value == 1
    assert distances.geometry_factor(bolt, end=2.625, toward_the_end=True).value == pytest.approx(0.5)
    assert distances.geometry_factor(bolt, end=2.625, toward_the_end=False, spacing=2.25).value == pytest.approx(0.75)
    with pytest.raises(ValueError, match="End distance"):
        distances.geometry_factor(bolt, end=2.5, toward_the_end=True)
    rows = [distances.least_between_rows_across_the_grain(bolt, length) for length in (1, 3, 6)]
    assert rows == pytest.approx([1.875, (15 + 7.5) / 8, 3.75])


def test_a_fastener_over_an_inch_has_no_value():
    with pytest.raises(ValueError, match="stops at 1 in"):
        Fastener("bolt", 1.25)


def test_a_bolt_as_steel_and_the_wood_under_its_washer():
    bolt = Fastener("bolt", 0.75)
    assert steel.bolt_tension(bolt).value == pytest.approx(19_800 * 3.14159 * 0.579**2 / 4, rel=1e-5)
    assert steel.bolt_shear(bolt).value == pytest.approx(steel.bolt_tension(bolt).value / 3**0.5)
    assert steel.washer_bearing(Term(400.0), 4, 1, square=True).value == pytest.approx(400 * (16 - 0.785398), rel=1e-6)
