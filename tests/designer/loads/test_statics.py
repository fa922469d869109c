"""The exact maxima, held against a truck stepped across the span."""

import numpy as np
import pytest
from hypothesis import given as for_all
from hypothesis import strategies as st

from designer.calculation import given
from designer.geometry import Geometry
from designer.inputs.vehicles import MOST_AXLES, Truck, Vehicle, named_vehicle
from designer.loads import effects, statics
from designer.site.supports import distinct_supports, lane_reaction

spans = st.floats(60, 360) | st.floats(60, 1800)
shares = st.floats(0, 1)


@st.composite
def trucks(draw):
    count = draw(st.integers(1, 8) | st.integers(1, MOST_AXLES))
    axles = st.floats(100, 200_000) | st.sampled_from((8000.0, 32_000.0))
    spacings = st.floats(12, 240) | st.floats(12, 2400) | st.sampled_from((48.0, 168.0))
    return Truck("random", draw(st.tuples(*[axles] * count)), draw(st.tuples(*[spacings] * (count - 1))))


def moment_line(place, section, span):
    return (span - place) / span * section - np.maximum(section - place, 0)


def shear_line(place, section, span):
    return (span - place) / span - (place < section - 1e-7)


def deflection_line(place, section, span):
    """Macaulay's form, which the product does not use."""
    rest = span - place
    return (rest * section * (span**2 - rest**2 - section**2) / span + np.maximum(section - place, 0) ** 3) / 6


def stepped(truck, span, steps, start=0.0):
    """Each axle in turn is stepped over the span in both headings: the loads that are on it, and their places."""
    for heading in (truck, truck.turned()):
        offsets = np.array(heading.offsets)
        for offset in offsets:
            near = np.abs(offsets - offset) <= span
            places = np.linspace(start, span, steps)[:, None] + offsets[near] - offset
            yield np.array(heading.axles)[near] * ((places >= 0) & (places <= span)), places


def brute_force(line, truck, span, sections, steps, start=0.0):
    sections = np.reshape(sections, (-1, 1, 1))
    positions = stepped(truck, span, steps, start)
    return max((loads * line(places, sections, span)).sum(axis=-1).max() for loads, places in positions)


def assert_is_the_maximum(position, line, truck, span, stepped_maximum, within):
    """No stepped position does more, one comes close, and the reported axles do give the reported value."""
    assert position.value * (1 - within) - 1e-3 <= stepped_maximum <= position.value * (1 + 1e-7) + 1e-3
    loads, places = np.array(position.axles).T
    assert set(loads) <= set(truck.axles)
    assert (loads * line(places, position.section, span)).sum() == pytest.approx(position.value, rel=1e-9, abs=1e-3)


@for_all(trucks(), spans)
def test_greatest_moment(truck, span):
    found = brute_force(moment_line, truck, span, np.linspace(0, span, 41), 41)
    assert_is_the_maximum(statics.max_moment(truck, span), moment_line, truck, span, found, 0.003)


@for_all(trucks(), spans)
def test_greatest_deflection(truck, span):
    found = brute_force(deflection_line, truck, span, np.linspace(0.4 * span, 0.6 * span, 11), 101)
    assert_is_the_maximum(statics.max_deflection(truck, span), deflection_line, truck, span, found, 0.001)


@for_all(trucks(), spans, shares)
def test_moment_at_a_section(truck, span, share):
    found = brute_force(moment_line, truck, span, share * span, 200, share * span)
    assert_is_the_maximum(statics.moment_at(truck, span, share * span), moment_line, truck, span, found, 1e-7)


@for_all(trucks(), spans, shares)
def test_shear_at_a_section(truck, span, share):
    found = brute_force(shear_line, truck, span, share * span, 200, share * span)
    assert_is_the_maximum(statics.shear_at(truck, span, share * span), shear_line, truck, span, found, 1e-7)


@for_all(trucks(), spans)
def test_reaction(truck, span):
    effect = effects.reaction(Vehicle("random", (truck,), "test"), given("L", span, "in", "Span"))
    assert effect.value == pytest.approx(brute_force(shear_line, truck, span, 0.0, 200))


@for_all(trucks(), spans, spans)
def test_reaction_at_a_bent(truck, one, other):
    bent = distinct_supports(Geometry((one, other), 10, 240, 216, 1))[-1]
    exact = lane_reaction(Vehicle("random", (truck,), "test"), bent, "R").value

    def line(place, section, length):
        return np.where(place < section, place / one, (length - place) / other)

    assert exact == pytest.approx(brute_force(line, truck, one + other, one, 200, one))


@for_all(trucks(), spans, shares)
def test_the_written_formulas_give_the_exact_maxima(truck, span, share):
    vehicle, length, section = Vehicle("random", (truck,), "test"), given("L", span, "in", "Span"), share * span
    assert effects.moment(vehicle, length).value == pytest.approx(statics.max_moment(truck, span).value)
    assert effects.deflection(vehicle, length).value == pytest.approx(statics.max_deflection(truck, span).value)
    either_sign = max(statics.shear_at(truck, span, at).value for at in (section, span - section))
    assert effects.shear_at(vehicle, length, section).value == pytest.approx(either_sign)


@pytest.mark.parametrize("name", ["H15", "HS20", "HL-93", "Military", "U80", "Type 3-3", "SU7", "EV3"])
def test_maxima_never_fall_as_the_span_grows(name):
    """Whole feet put axles exactly on the supports."""
    lengths = [given("L", 12.0 * feet, "in", "Span") for feet in range(5, 151)]
    for effect in (effects.moment, effects.reaction, effects.deflection):
        values = [effect(named_vehicle(name), length).value for length in lengths]
        assert np.diff(values).min() >= -1e-6


def test_lane_load_on_a_long_span():
    vehicle, span = named_vehicle("H20"), given("L", 1200.0, "in", "Span")
    assert effects.moment_at(vehicle, span, 300).value / 12 == pytest.approx(640 * 25 * 75 / 2 + 18_000 * 25 * 0.75)
    assert effects.shear_at(vehicle, span, 900).value == pytest.approx(640 * 75**2 / 200 + 26_000 * 0.75)
    assert effects.deflection(vehicle, span).value == pytest.approx(5 * 64_000 * 1200**3 / 384 + 18_000 * 1200**3 / 48)
