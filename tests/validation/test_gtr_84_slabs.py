"""FPL-GTR-84's sawn and glulam sets, recomputed."""

import pytest

from designer.calculation import steps
from designer.loads.weights import ModelWeights
from designer.systems.dispatch import design
from tests.bridges import bridge, check, step

COLUMNS = (("HS20", "L/360"), ("HS20", "L/500"), ("HS25", "L/360"), ("HS25", "L/500"))
THICKNESS = {
    ("sawn", 10): (7.25, 9.25, 9.25, 9.25),
    ("sawn", 12): (9.25, 9.25, 9.25, 9.25),
    ("sawn", 14): (9.25, 9.25, 9.25, 11.25),
    ("sawn", 16): (9.25, 11.25, 11.25, 11.25),
    ("sawn", 18): (11.25, 11.25, 11.25, 11.25),
    ("sawn", 20): (11.25, None, 11.25, None),
    ("glulam", 20): (11, 12.375, 11, 12.375),
    ("glulam", 22): (11, 12.375, 12.375, 13.75),
    ("glulam", 24): (12.375, 13.75, 13.75, 13.75),
    ("glulam", 26): (13.75, 15.125, 13.75, 15.125),
    ("glulam", 28): (13.75, 15.125, 15.125, 16.5),
    ("glulam", 30): (15.125, 16.5, 15.125, None),
    ("glulam", 32): (15.125, 16.5, 16.5, None),
}
DEEPEST_PUBLISHED = 16.5
NEAR_MISSES = {("sawn", 18, "HS25", "L/500"): 499, ("glulam", 32, "HS20", "L/500"): 494}

# Deck, length, thickness, vehicle: Fb', fb, deflection, L over deflection, dead and live reactions, bearing stress.
ROWS = {
    ("sawn", 10, 7.25, "HS20"): (1760, 1573, 0.24, 450, 1405, 16000, 50.5),
    ("sawn", 10, 9.25, "HS20"): (1811, 880, 0.11, 1043, 1701, 16000, 46.0),
    ("sawn", 10, 9.25, "HS25"): (1811, 1022, 0.12, 885, 1805, 20000, 53.4),
    ("sawn", 12, 9.25, "HS20"): (1811, 1092, 0.19, 703, 2041, 16000, 46.9),
    ("sawn", 12, 9.25, "HS25"): (1811, 1266, 0.22, 597, 2167, 20000, 54.3),
    ("sawn", 16, 9.25, "HS20"): (1811, 1540, 0.48, 381, 2722, 17230, 51.8),
    ("sawn", 16, 11.25, "HS20"): (1682, 968, 0.24, 756, 3241, 17230, 48.2),
    ("sawn", 16, 11.25, "HS25"): (1682, 1118, 0.28, 639, 3421, 21540, 55.6),
    ("sawn", 18, 11.25, "HS20"): (1682, 1119, 0.35, 590, 3646, 18950, 53.2),
    ("sawn", 18, 11.25, "HS25"): (1682, 1288, 0.41, 499, 3848, 23690, 61.4),
    ("sawn", 20, 11.25, "HS20"): (1682, 1275, 0.49, 474, 4051, 20310, 57.3),
    ("sawn", 20, 11.25, "HS25"): (1682, 1464, 0.58, 400, 4275, 25390, 66.1),
    ("glulam", 20, 11, "HS20"): (2197, 1344, 0.51, 456, 3967, 20310, 57.8),
    ("glulam", 20, 12.375, "HS20"): (2184, 1020, 0.33, 691, 4440, 20310, 55.3),
    ("glulam", 20, 12.375, "HS25"): (2184, 1171, 0.40, 582, 4674, 25390, 63.8),
    ("glulam", 22, 11, "HS20"): (2186, 1514, 0.68, 374, 4363, 21420, 61.4),
    ("glulam", 22, 12.375, "HS20"): (2174, 1151, 0.45, 567, 4884, 21420, 58.8),
    ("glulam", 22, 12.375, "HS25"): (2174, 1318, 0.53, 477, 5142, 26770, 67.7),
    ("glulam", 22, 13.75, "HS25"): (2162, 1030, 0.37, 693, 5704, 26770, 65.1),
    ("glulam", 24, 12.375, "HS20"): (2164, 1287, 0.66, 420, 5328, 22330, 61.8),
    ("glulam", 24, 13.75, "HS20"): (2152, 1009, 0.45, 612, 5928, 22330, 59.5),
    ("glulam", 24, 13.75, "HS25"): (2152, 1150, 0.54, 514, 6222, 27910, 68.5),
    ("glulam", 28, 13.75, "HS20"): (2135, 1326, 0.87, 374, 6916, 23750, 64.6),
    ("glulam", 28, 15.125, "HS20"): (2125, 1066, 0.62, 526, 7652, 23750, 62.5),
    ("glulam", 28, 15.125, "HS25"): (2125, 1211, 0.74, 441, 8011, 29690, 71.7),
    ("glulam", 28, 16.5, "HS25"): (2116, 992, 0.54, 602, 8800, 29690, 69.5),
    ("glulam", 30, 15.125, "HS20"): (2118, 1208, 0.81, 431, 8198, 24480, 65.0),
    ("glulam", 30, 15.125, "HS25"): (2118, 1372, 0.97, 361, 8584, 30600, 74.6),
    ("glulam", 30, 16.5, "HS20"): (2109, 992, 0.59, 590, 9027, 24480, 63.2),
    ("glulam", 32, 15.125, "HS20"): (2111, 1355, 1.04, 361, 8745, 25220, 67.6),
    ("glulam", 32, 16.5, "HS20"): (2102, 1113, 0.76, 494, 9628, 25220, 65.8),
    ("glulam", 32, 16.5, "HS25"): (2102, 1260, 0.91, 413, 10057, 31520, 75.1),
}
# Cells whose last printed digit is one away from the computed value; the manual gives each.
LAST_DIGIT = {
    ("sawn", 10, 7.25, "HS20", "fc"): -1,
    ("sawn", 12, 9.25, "HS25", "RDL"): -1,
    ("sawn", 20, 11.25, "HS25", "RDL"): 1,
    ("sawn", 12, 9.25, "HS25", "fc"): -1,
    ("glulam", 30, 15.125, "HS25", "fc"): -1,
    ("glulam", 20, 11, "HS20", "deflection"): -1,
    ("glulam", 22, 12.375, "HS25", "fb"): -1,
    ("glulam", 30, 15.125, "HS25", "RDL"): -1,
    ("glulam", 30, 16.5, "HS20", "Fb"): -1,
}
# Length, thickness: dead load deflection and three times it (Table 8), and the camber on sheet 6.
CAMBER = {
    (20, 11): (0.17, 0.52, 0.5),
    (20, 12.375): (0.13, 0.38, 0.5),
    (22, 11): (0.26, 0.77, 0.75),
    (22, 12.375): (0.19, 0.57, 0.75),
    (22, 13.75): (0.14, 0.43, 0.5),
    (24, 12.375): (0.27, 0.82, 1),
    (24, 13.75): (0.21, 0.62, 0.75),
    (28, 13.75): (0.39, 1.18, 1.25),
    (28, 15.125): (0.31, 0.93, 1),
    (28, 16.5): (0.25, 0.74, 0.75),
    (30, 15.125): (0.41, 1.23, 1.25),
    (30, 16.5): (0.33, 0.99, 1),
    (32, 15.125): (0.53, 1.60, 1.75),
    (32, 16.5): (0.43, 1.29, 1.5),
}
# Deck, thickness: bar force, bar area needed, plate area needed and given, plate thickness needed and supplied.
ANCHORAGES = {
    ("sawn", 7.25): (17400, 0.166, 46.0, 49, 0.35, 1),
    ("sawn", 9.25): (22200, 0.211, 58.6, 81, 0.51, 1),
    ("sawn", 11.25): (27000, 0.257, 71.3, 121, 0.64, 1),
    ("glulam", 11): (52800, 0.503, 153.3, 154, 0.91, 1),
    ("glulam", 12.375): (59400, 0.566, 172.4, 174, 0.96, 1),
    ("glulam", 13.75): (66000, 0.629, 191.6, 195, 1.01, 1.125),
    ("glulam", 15.125): (72600, 0.691, 210.7, 217.5, 0.95, 1),
    ("glulam", 16.5): (79200, 0.754, 229.9, 232, 1.02, 1.125),
}


def deck(kind, length, vehicle="HS20", limit="L/360", thickness=None, **changes):
    described = bridge(
        f"{kind}-deck",
        bridge__length=f"{length} ft",
        loads__vehicle=vehicle,
        loads__deflection_limit=limit,
        deck__thickness=thickness and f"{thickness} in",
        **changes,
    )
    return design(described, ModelWeights())


@pytest.mark.parametrize(("kind", "length"), THICKNESS)
def test_thickness_tables(kind, length):
    for (vehicle, limit), published in zip(COLUMNS, THICKNESS[kind, length], strict=True):
        result = deck(kind, length, vehicle, limit)
        if miss := NEAR_MISSES.get((kind, length, vehicle, limit)):
            assert not result.ok or result.depth > DEEPEST_PUBLISHED
            result = deck(kind, length, vehicle, limit, thickness=published)
            assert not result.ok
            assert round(result.sizes["span"] / check(result, "deck.deflection").demand.value) == miss
            result = deck(kind, length, vehicle, limit, loads__tolerance=0.015)
            assert any("tolerance" in warning for warning in result.warnings)
        assert (result.depth if result.ok and result.depth <= DEEPEST_PUBLISHED else None) == published


@pytest.mark.parametrize(("length", "vehicle"), [(30, "HS25"), (32, "HS20"), (32, "HS25")])
def test_one_more_lamination_passes_where_the_glulam_table_ends(length, vehicle):
    result = deck("glulam", length, vehicle, "L/500")
    assert (result.ok, result.depth) == (True, 17.875)


@pytest.mark.parametrize(("kind", "length", "thickness", "vehicle"), ROWS)
def test_stress_deflection_and_bearing_rows(kind, length, thickness, vehicle):
    allowable, stress, deflection, span_over, dead, live, pressure = ROWS[kind, length, thickness, vehicle]
    result = deck(kind, length, vehicle, thickness=thickness)
    bending, sag, bearing = (check(result, f"deck.{name}") for name in ("bending", "deflection", "bearing"))
    cells = {
        "Fb": (bending.capacity.value, allowable, 1),
        "fb": (bending.demand.value, stress, 1),
        "deflection": (sag.demand.value, deflection, 0.01),
        "L over": (result.sizes["span"] / sag.demand.value, span_over, 1),
        "RDL": (step(bearing, "RDL"), dead, 1),
        "RLL": (step(bearing, "RLL"), live, 10),
        "fc": (bearing.demand.value, pressure, 0.1),
    }
    for name, (computed, printed, last_digit) in cells.items():
        off = LAST_DIGIT.get((kind, length, thickness, vehicle, name), 0)
        assert abs(computed - (printed + off * last_digit)) <= last_digit * 0.5001, name


@pytest.mark.parametrize(("length", "thickness"), CAMBER)
def test_camber(length, thickness):
    sag, least, printed = CAMBER[length, thickness]
    result = deck("glulam", length, thickness=thickness)
    values = {each.symbol: each.value for each in steps(*result.findings.results)}
    assert values["ΔDL"] == pytest.approx(sag, abs=0.0051)
    # 0.8147 and 0.9250 (less a hair) are printed as 0.82 and 0.93.
    assert round(values["Cmin"], 2) == {(24, 12.375): 0.81, (28, 15.125): 0.92}.get((length, thickness), least)
    # The two 11 in rows are printed rounded down, below the least camber.
    assert result.sizes["camber"] == printed + (0.25 if thickness == 11 else 0)


@pytest.mark.parametrize(("kind", "thickness"), ANCHORAGES)
def test_bars_and_plates(kind, thickness):
    force, steel, area, supplied, needed, plate = ANCHORAGES[kind, thickness]
    result = deck(kind, 20, thickness=thickness)
    assert result.sizes["bar_force"] == pytest.approx(force)
    assert check(result, "bar.area").demand.value == pytest.approx(steel, abs=0.00051)
    assert check(result, "bar.steel_ratio").ok
    assert check(result, "plate.area").demand.value == pytest.approx(area, abs=0.051)
    assert check(result, "plate.area").capacity.value == supplied
    assert check(result, "plate.thickness").demand.value == pytest.approx(needed, abs=0.0051)
    assert check(result, "plate.thickness").capacity.value == plate
