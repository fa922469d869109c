"""Each of Ritter's other loads against a hand calculation in feet and pounds, and the [site] keys."""

import pytest

from designer.calculation import Term
from designer.errors import InputError
from designer.inputs.site import MPH
from designer.inputs.vehicles import named_vehicle
from designer.site import ground, snow, traffic, uplift, water, wind
from designer.units import PCF, PLF, PSF
from tests.bridges import bridge


def feet(value):
    return Term(12.0 * value)


@pytest.mark.parametrize(
    ("name", "load"),
    [("HS20", 640 * 50 + 18_000), ("H15", 480 * 50 + 13_500), ("U80", 160_000), ("HL-93", 640 * 50 + 72_000)],
)
def test_longitudinal_force(name, load):
    assert traffic.longitudinal_force(named_vehicle(name), feet(50)).value == pytest.approx(0.05 * load)


def test_centrifugal_force_is_mass_times_acceleration():
    assert traffic.centrifugal_share(Term(30), feet(300)).value == pytest.approx(44**2 / 300 / 32.2, rel=0.001)


@pytest.mark.parametrize(
    ("span", "width", "psf"), [(25, 5, 85), (26, 5, 60), (100, 10, 60), (150, 10, 45), (101, 2, 60)]
)
def test_sidewalk(span, width, psf):
    assert traffic.sidewalk_pressure(feet(span), feet(width)).value == pytest.approx(psf * PSF)


@pytest.mark.parametrize(("height", "lever"), [(8, 8), (12, 10)])
def test_curb(height, lever):
    assert traffic.curb_moment(Term(height)).value == pytest.approx(500 * PLF * lever)


@pytest.mark.parametrize(
    ("angle", "span", "structure", "vehicles"),
    [
        (None, 125, (50, 12), (100, 40)),
        (None, 126, (50, 19), (100, 38)),
        (0, 50, (50, 0), (100, 0)),
        (15, 50, (44, 6), (88, 12)),
        (30, 50, (41, 12), (82, 24)),
        (45, 50, (33, 16), (66, 32)),
        (60, 50, (17, 19), (34, 38)),
    ],
)
def test_wind_by_angle(angle, span, structure, vehicles):
    blowing = wind.wind(Term(100), angle, 12 * span)
    assert [term.value / PLF / 7 for term in wind.on_superstructure(blowing, feet(7))] == pytest.approx(structure)
    assert [term.value / PLF for term in wind.on_live_load(blowing)] == pytest.approx(vehicles)


def test_wind_has_a_least_value_and_goes_with_the_square_of_speed():
    blowing = wind.wind(Term(80), None, 600)
    assert wind.on_superstructure(blowing, feet(2))[0].value == pytest.approx(0.64 * 300 * PLF)
    assert wind.on_substructure(blowing, Term(10 * 144)).value == pytest.approx(0.64 * 400)
    assert wind.upward_force(blowing, feet(20), feet(10)).value == pytest.approx(0.64 * 4000)


def test_wind_overturning():
    assert wind.overturning_moment(Term(3000), feet(2), Term(4000), feet(20)).value / 12 == pytest.approx(26_000)


def test_earthquake():
    assert ground.earthquake_force(Term(0.12), Term(0.8), Term(50_000)).value == pytest.approx(4800)
    assert ground.vibration_period(Term(50_000), Term(200_000)).value == pytest.approx(0.16)


@pytest.mark.parametrize(("slab", "thrust", "height"), [(True, 648, 2), (False, 648 + 432, (648 * 2 + 432 * 3) / 1080)])
def test_earth_pressure(slab, thrust, height):
    surcharge = ground.surcharge(slab)
    assert ground.earth_thrust(Term(36 * PCF), feet(6), surcharge).value == pytest.approx(thrust * PLF)
    assert ground.thrust_height(feet(6), surcharge).value == pytest.approx(12 * height)


@pytest.mark.parametrize(("shape", "psf"), [("square", 49.5), ("round", 24), ("angled", 18)])
def test_stream_pressure(shape, psf):
    assert water.stream_pressure(Term(6), shape).value == pytest.approx(psf * PSF)


def test_buoyancy():
    assert water.buoyancy(Term(40 * 1728)).value == pytest.approx(2496)


def test_snow():
    assert snow.snow_weight(Term(100 * PSF), feet(20), feet(10)).value == pytest.approx(20_000)
    assert snow.equivalent_snow(Term(160_000 * 12), feet(10), feet(20)).value == pytest.approx(320 * PSF)


@pytest.mark.parametrize(("other", "live", "force"), [(1000, 0, 1500), (-3000, 4000, 5000), (-3000, 1000, 0)])
def test_uplift(other, live, force):
    assert uplift.anchorage_force(Term(other), Term(live)).value == force


@pytest.mark.parametrize(
    ("key", "typed", "value"),
    [
        ("wind_speed", "90 MPH", 90 * MPH),
        ("wind_speed", "160.9344 km/h", 100 * MPH),
        ("wind_speed", "132 ft/s", 90 * MPH),
        ("wind_speed", "44.704 m/s", 100 * MPH),
        *(("support_wind_area", typed, 1728) for typed in ("12 ft2", "12 ft²", "12 ft^2", "12 sq ft", "12 SF")),
        ("support_wind_area", "0.9290304 m2", 1440),
        *(("submerged_volume", typed, 27 * 1728) for typed in ("27 ft3", "27 ft³", "27 cu. ft", "1 yd3", "1 cy")),
    ],
)
def test_units(key, typed, value):
    assert getattr(bridge(**{f"site__{key}": typed}).site, key) == pytest.approx(value)


@pytest.mark.parametrize(
    ("key", "typed", "message"),
    [
        ("wind_speed", 100, "site.wind_speed = 100: a bare number"),
        ("wind_angle", "20 deg", "use 0, 15, 30, 45 or 60"),
        ("snow_load", "100 psi", "site.snow_load .* from 1 psf to 1000 psf"),
        ("seismic_coefficient", -0.1, "site.seismic_coefficient = -0.1"),
        ("submerged_volume", "12 ft2", '"12 ft2": .* not a unit of volume; write it like "40 ft3"'),
        ("fluid_weight", "25 pcf", "from 30 lb/ft3"),
        ("curve_radius", "300 ft", "add design_speed"),
        ("stream_velocity", "6 ft/s", "add stream_area"),
        ("framing_factor", 0.8, "add seismic_coefficient"),
        ("approach_slab", True, "add backfill_height"),
        ("sidewalks", 2, "add sidewalk_width"),
    ],
)
def test_a_bad_or_idle_key_is_refused(key, typed, message):
    with pytest.raises(InputError, match=message):
        bridge(**{f"site__{key}": typed})
