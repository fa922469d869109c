"""Properties of the laid-out deck: its joints, its stepped ends and its bars."""

import math
from itertools import pairwise

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from designer.components.slab.layout.framing import JACK_WIDTH, frame
from designer.components.slab.layout.joints import lay_joints
from designer.components.slab.member import Slab
from designer.errors import InputError
from designer.geometry import Geometry
from designer.loads.weights import ModelWeights
from designer.systems.dispatch import design
from tests.bridges import bridge

DUST = 1e-6
SKEWS = st.one_of(st.just(0.0), st.integers(-199, 199).map(lambda tenths: tenths / 10))


def holes(line, bars):
    return [bar.x for bar in bars if line.start < bar.x < line.end]


def marks(lines, bars):
    """The distinct pieces, by length and holes; a piece may be turned end for end."""
    found = set()
    for start, end in (piece for line in lines for piece in line.pieces):
        inside = [bar.x for bar in bars if start < bar.x < end]
        ways = (tuple(sorted(round(abs(x - origin), 3) for x in inside)) for origin in (start, end))
        found.add((round(end - start, 3), min(ways)))
    return found


def assert_joints_are_lawful(lines, bars, frequency, stock):
    for index in range(len(lines) - frequency + 1):
        joints = sorted(joint for line in lines[index : index + frequency] for joint in line.joints)
        assert all(second - first >= 48 - DUST for first, second in pairwise(joints))
    for line in lines:
        assert all(abs(joint - bar.x) >= 6 - DUST for joint in line.joints for bar in bars)
        for start, end in line.pieces:
            assert 30 - DUST <= end - start <= stock + DUST
            assert any(start < bar.x < end for bar in bars)


def assert_can_be_built(geometry, lines, bars, plate):
    slope, half = math.tan(math.radians(geometry.skew)), geometry.width / len(lines) / 2
    room = max(plate, JACK_WIDTH) / 2
    for index, line in enumerate(lines):
        for y in (line.y - half, line.y + half):
            assert line.start <= y * slope + DUST
            assert line.end >= geometry.length + y * slope - DUST
        crossing = [bar.x for bar in bars if bar.first <= index <= bar.last]
        assert crossing == holes(line, bars)
        assert min(crossing[0] - line.start, line.end - crossing[-1]) >= max(9, room) - DUST
        # Whatever a bar does not pass through leaves its plate and jack clear, all the way to the deck edge.
        assert all(bar.x + room < line.start or bar.x - room > line.end for bar in bars if bar.x not in crossing)
    assert all(second.x - first.x > plate for first, second in pairwise(bars))
    assert all(bar.first == 0 or bar.last == len(lines) - 1 for bar in bars)


@st.composite
def framed(draw):
    thickness = draw(st.sampled_from([1.5, 3.5, 3.6875, 4.0]))
    widths = (thickness,) * math.ceil(draw(st.integers(120, 480)) / thickness)
    span = draw(st.integers(400, 2400)) / 4
    geometry = Geometry((span,), 12.0, sum(widths), sum(widths) - 24, 1, draw(SKEWS))
    spacing, plate = draw(st.sampled_from([(18, 8), (24, 10), (26.5, 11), (40, 13), (48, 14), (50.5, 16), (58, 20)]))
    framing = frame(geometry, widths, spacing, plate)
    assume(framing)
    return geometry, framing, spacing, plate


@given(framed())
@settings(max_examples=100)
def test_every_anchorage_has_a_face_and_every_lamination_its_bearing(case):
    geometry, framing, spacing, plate = case
    assert_can_be_built(geometry, framing.lines, framing.bars, plate)
    assert all(second - first <= spacing + DUST for first, second in pairwise(framing.places))
    assert framing.corner_distance < spacing
    assert max(framing.overhangs) <= max(plate + 2, 15) + 4
    for line, opposite in zip(framing.lines, reversed(framing.lines), strict=True):
        assert line.start == pytest.approx(geometry.length - opposite.end)


@given(framed(), st.integers(4, 10), st.sampled_from([192, 240, 288, 360, 480]))
@settings(max_examples=100)
def test_joints_keep_the_frequency_and_miss_the_holes(case, frequency, stock):
    geometry, framing, spacing, _ = case
    jointing = lay_joints(framing, spacing, frequency, stock, geometry.bearing_length)
    pieces = [piece for line in jointing.lines for piece in line.pieces]
    assert_joints_are_lawful(jointing.lines, framing.bars, frequency, jointing.longest)
    assert jointing.longest == max(end - start for start, end in pieces)
    assert jointing.on_one_bar == sum(sum(start < x < end for x in framing.places) < 2 for start, end in pieces)


@given(framed())
def test_ample_stock_puts_two_bars_through_every_piece(case):
    geometry, framing, spacing, _ = case
    assume(spacing in (24, 48) and geometry.length > 400)
    jointing = lay_joints(framing, spacing, 4, 288, geometry.bearing_length)
    assert (jointing.on_one_bar, jointing.longest <= 288) == (0, True)
    assert len(marks(jointing.lines, framing.bars)) <= (40 if geometry.skew else 9)


def test_example_9_1_takes_five_pieces_each_on_two_bars_or_more():
    deck = design(bridge("butt-jointed-deck"), ModelWeights()).member(Slab)
    found = marks(deck.lines, deck.bar_lines)
    assert sorted((length, len(inside)) for length, inside in found) == [
        (84, 2),
        (132, 3),
        (180, 4),
        (192, 4),
        (228, 5),
    ]
    assert all(line.joints == other.joints for line, other in zip(deck.lines, deck.lines[4:], strict=False))


@given(
    span=st.integers(96, 440),
    width=st.integers(144, 400),
    skew=SKEWS,
    finish=st.sampled_from(["dressed", "rough", "full-sawn"]),
    anchorage=st.sampled_from(["plate", "channel"]),
    joints=st.sampled_from([(None, 20), ("1 in 4", 20), ("1 in 5", 24), ("1 in 6", 30)]),
)
@settings(max_examples=15)
def test_a_whole_design_can_be_built(span, width, skew, finish, anchorage, joints):
    changes = {"bridge__span": f"{span} in", "bridge__width": f"{width} in", "bridge__skew": f"{skew} deg"}
    changes |= {"deck__finish": finish, "deck__anchorage": anchorage, "deck__butt_joints": joints[0]}
    changes |= {"deck__stock_length": f"{joints[1]} ft", "bridge__roadway": None, "deck__distribution_width": None}
    try:
        result = design(bridge("butt-jointed-deck", **changes), ModelWeights())
    except InputError as error:
        assert "short and wide" in str(error) or (joints[1] > 20 and "deck.stock_length" in str(error))
        return
    deck = result.member(Slab)
    assume(result.ok)
    plate = max(each.length for each in (deck.bearing_plate, *(deck.step_plates or ())))
    assert_can_be_built(result.geometry, deck.lines, deck.bar_lines, plate)
    assert_joints_are_lawful(deck.lines, deck.bar_lines, deck.butt_joints or 1, deck.stock_length)
    assert deck.bars.spacing - deck.bearing_plate.length > 7.5
    for line in deck.lines:
        pressure = deck.bars.force * len(holes(line, deck.bar_lines)) / ((line.end - line.start) * result.depth)
        assert pressure >= deck.bars.prestress - DUST >= 100 - 2 * DUST
