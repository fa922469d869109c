from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from designer.errors import InputError
from designer.inputs.prices import Lumber, Price
from drafting.takeoff.cost import cost
from drafting.takeoff.cutting import Cut, cutting_plan
from drafting.takeoff.ordering import lumber_order, order_basis
from drafting.takeoff.quantities import quantities
from tests.bridges import bridge
from tests.soundness import model


def boards(length, count, **lumber):
    return [(each.stock / 12, each.boards) for each in cutting_plan({Cut("A", length): count}, Lumber(**lumber))]


def test_a_kerf_is_needed_only_between_pieces():
    assert boards(192, 5) == [(16, 5)]
    assert boards(120, 2, stock_lengths=["20 ft"]) == [(20, 2)]
    assert boards(120, 2, stock_lengths=["20 ft"], kerf="0 in") == [(20, 1)]
    assert boards(119.9375, 2, stock_lengths=["20 ft"]) == [(20, 1)]


def test_end_trim_and_long_pieces_take_a_longer_board():
    assert boards(192, 1, end_trim="1 in") == [(18, 1)]
    assert boards(270, 3) == [(24, 3)]


def test_six_posts_come_from_two_boards_rather_than_five_from_one():
    assert boards(42.75, 6) == [(12, 2)]


@given(
    st.lists(st.tuples(st.floats(4, 300), st.integers(1, 200)), min_size=1, max_size=6),
    st.sets(st.sampled_from(["8 ft", "12 ft", "4.9 m", "20 ft"]), min_size=1),
    st.sampled_from(["0 in", "1/8 in", "5 mm"]),
    st.sampled_from(["0 in", "2 in"]),
)
def test_a_plan_yields_exactly_the_pieces_and_every_board_holds_its_cuts(pieces, stock, kerf, trim):
    wanted = {Cut(f"M{index}", length): count for index, (length, count) in enumerate(pieces)}
    lumber, made = Lumber(stock_lengths=sorted(stock), kerf=kerf, end_trim=trim), Counter()
    for pattern in cutting_plan(wanted, lumber):
        kerfs = (sum(count for _, count in pattern.cuts) - 1) * lumber.kerf
        assert pattern.used + kerfs + lumber.end_trim <= pattern.stock + 1e-5
        too_long = pattern.cuts[0][0].length + lumber.end_trim > max(lumber.stock_lengths)
        assert pattern.stock in lumber.stock_lengths or too_long
        made.update({cut: count * pattern.boards for cut, count in pattern.cuts})
    assert made == wanted


@pytest.fixture(scope="module")
def priced():
    prices = {"sawn": "$2,000/MBF", "glulam": "60 per cu. ft", "steel": "3/lb", "asphalt": "100/ton", "bars": "0/kg"}
    return model("sawn-deck", prices=prices, lumber__kerf="1/4 in")


def test_the_order_less_its_waste_is_the_timber_with_its_extra_pieces(priced):
    order, rows = lumber_order(priced), quantities(priced)
    net = sum(line.board_feet - line.waste for line in order)
    assert net == pytest.approx(sum(row.board_feet * row.with_extra for row in rows))
    laminations = next(line for line in order if line.marks == ["L1"])
    assert (laminations.length, laminations.boards, laminations.board_feet) == (192, 190, pytest.approx(190 * 80 / 3))
    rail = next(line for line in order if line.marks == ["R1"])
    assert (rail.supply, rail.waste) == ("Made to length", 0)


def test_only_what_the_file_leaves_out_is_called_assumed(priced):
    assert ["assumed" in line for line in order_basis(priced.design.bridge.lumber)] == [True, False, True]


def test_cost_is_quantity_times_price_and_names_what_is_unpriced(priced):
    estimate, rows = cost(priced), quantities(priced)
    expected = {
        "sawn": 2 * sum(line.board_feet for line in lumber_order(priced) if line.supply != "Made to length"),
        "glulam": 60 * sum(row.volume for row in rows if "glulam" in row.material),
        "steel": 3 * sum(row.weight for row in rows if row.category == "Steel"),
        "bars": 0,
        "asphalt": sum(row.weight for row in rows if row.unit == "yd3") / 20,
    }
    amounts = {line.key: line.amount for line in estimate.lines if line.price is not None}
    assert amounts == pytest.approx(expected, rel=2e-4)
    assert estimate.total == pytest.approx(sum(expected.values()), rel=2e-4)
    assert [line.key for line in estimate.unpriced] == ["treatment", "hardware", "fabric"]


def test_without_prices_all_is_unpriced_and_no_hardware_is_lost():
    assembly = model("minimal", bridge__treatment="cca")
    estimate = cost(assembly)
    assert (estimate.total, estimate.unpriced) == (0, estimate.lines)
    bought = sum(line.quantity for line in estimate.lines if line.key in ("bars", "hardware", "plastics"))
    hardware = sum(row.weight for row in quantities(assembly) if row.category == "Hardware")
    assert bought == pytest.approx(hardware, abs=0.01)


@pytest.mark.parametrize("typed", ["$2.50/bf", "2.5 per board foot", "2,50 / bd. ft", " $ 2.50/BF"])
def test_spellings_of_a_price(typed):
    assert bridge(prices__sawn=typed).prices.sawn == Price(2.5, "bf")


@pytest.mark.parametrize(
    ("typed", "cause"),
    [(2.5, "write it like"), ("-2/bf", "zero or more"), ("2/lb", "per bf or MBF"), ("1.2.3/bf", "not a number")],
)
def test_a_bad_price_is_refused(typed, cause):
    with pytest.raises(InputError, match=f"prices.sawn = .*{cause}"):
        bridge(prices__sawn=typed)
