"""Ritter's deck examples and span tables (chapter 7), and FPL-GTR-84's plank selection table."""

import pytest

from designer.loads.weights import ModelWeights
from designer.systems.dispatch import design
from tests.bridges import bridge, step
from tests.decks import checks, described, sized

BARE = {"type": "none"}


def printed(value, rel=0.005):
    """Ritter rounds as he goes, so his stresses hold to about half a percent."""
    return pytest.approx(value, rel=rel)


def assert_stresses(found, published):
    for name, (demand, capacity) in published.items():
        assert found[name].demand.value == pytest.approx(demand, rel=0.005, abs=0.6), name
        assert found[name].capacity.value == printed(capacity), name


def example_7_5(limit):
    described_deck = described(
        {"type": "glulam-panel", "material": "SP 47"},
        vehicle="HS20",
        edge="rail",
        rail={"post_spacing": "7 ft"},
        loads={"deck_deflection_limit": limit},
    )
    return sized(described_deck, 5, 60, 12.25, overhang=30, curb=6, lanes=2, edge_weight=300 / 84)


def test_example_7_5_noninterconnected_panels():
    deck = example_7_5("0.12 in")
    found = checks(deck)
    assert (deck.deck.thickness, deck.deck.piece_width, deck.sizes["deck_span"]) == (5, 46.75, 52.75)
    assert step(found["deck.bending"], "MLL") == printed(132_267, 1e-4)
    assert step(found["deck.shear"], "VLL") == printed(8_893, 1e-4)
    assert_stresses(found, {"deck.bending": (1297, 1540), "deck.shear": (109, 153), "deck.overhang.shear": (111, 153)})
    assert round(found["deck.deflection"].demand.value, 2) == 0.11
    # Ritter rounds the wheel's lever from 8.94 to 9 in.
    assert found["deck.overhang.bending"].demand.value == printed(1429 - 12_000 * (9 - 8.9375) / 83.33, 0.001)


def test_example_7_5_misses_its_own_deflection_limit():
    deck = example_7_5("0.1 in")
    assert deck.deck.thickness == 6.75
    assert deck.findings.rejections[0].check.id == "deck.deflection"


def test_example_7_6_overload():
    panels = described(
        {"type": "glulam-panel", "material": "DF 1"},
        vehicle="H20",
        surface={"type": "timber", "thickness": "4 in"},
        loads={"overload": "U80"},
    )
    deck = sized(panels, 3, 66, 8.5, overhang=30, edge_weight=50 / 12)
    found = checks(deck)
    assert (deck.deck.thickness, deck.deck.piece_width) == (6.75, 48)
    assert_stresses(
        found,
        {
            "deck.bending": (984, 1241),
            "deck.shear": (71, 127),
            "deck.bending.overload": (1448, 1651),
            "deck.shear.overload": (105, 169),
        },
    )
    assert round(found["deck.deflection"].demand.value, 2) == 0.08
    overhang = found["deck.overhang.bending.overload"]
    assert step(overhang, "MLL") == printed(92_047, 0.001)
    # Ritter stops the wearing surface at the curb; here its weight runs to the deck edge.
    assert overhang.demand.value == printed(581 + 2.5 * 12 * 21.87 / 165.16, 0.002)
    assert found["deck.overhang.shear.overload"].demand.value == printed(1.5 * (6_982 + 2.5 * 12) / 192.38, 0.002)


def test_example_7_7_doweled_panels():
    panels = described({"type": "doweled-panel", "material": "DF 1"}, vehicle="HS20")
    deck = sized(panels, 5, 72, 12.25, overhang=33, curb=9, lanes=2)
    found = checks(deck)
    bending, shear = found["deck.bending"], found["deck.shear"]
    assert deck.findings.ok and deck.deck.thickness == 6.75
    assert (step(bending, "Mx"), step(bending, "MDLx")) == (printed(6_681, 0.001), printed(247.2, 0.001))
    assert (step(shear, "Rx"), step(shear, "RDLx")) == (printed(544), printed(11.9))
    assert (round(6.75 * bending.ratio**0.5, 1), round(6.75 * shear.ratio, 1)) == (5.2, 6.6)
    assert round(found["deck.deflection"].demand.value, 2) == 0.06
    count, stress = found["deck.dowel.count"], found["deck.dowel.stress"]
    assert (step(count, "My"), step(count, "Ry")) == (printed(33_841, 0.001), printed(5_571, 0.001))
    assert round(count.demand.value, 1) == 5.8
    assert (stress.demand.value, stress.capacity.value) == (printed(19_921, 0.001), 28_800)
    assert [deck.sizes[f"dowel_{name}"] for name in ("count", "diameter", "length", "spacing")] == [6, 1.5, 19.5, 12]


def test_example_7_11_nail_laminated():
    lumber = described({"type": "nail-laminated", "material": "SP No. 2"}, surface={"type": "timber"})
    deck = sized(lumber, 13, 24, 5.5, overhang=10, curb=10, lanes=2)
    found = checks(deck)
    assert deck.findings.ok and (deck.deck.nominal, deck.sizes["deck_span"]) == ((2, 4), 21.25)
    assert_stresses(found, {"deck.bending": (804, 1300), "deck.shear": (119, 170)})
    assert step(found["deck.shear"], "VLL") == printed(5_133, 0.001)
    assert round(found["deck.deflection"].demand.value, 2) == 0.02


def test_example_7_13_planks():
    planks = described({"type": "plank", "material": "DF-L No. 2"}, surface={"type": "timber", "thickness": "1.5 in"})
    deck = sized(planks, 8, 24, 7.5)
    found = checks(deck)
    assert deck.findings.ok and (deck.deck.nominal, deck.sizes["deck_span"]) == ((4, 12), 20)
    assert_stresses(found, {"deck.bending": (1188, 1193), "deck.shear": (180, 184)})
    assert step(found["deck.shear"], "VLL") == printed(4_715, 0.001)
    assert round(found["deck.deflection"].demand.value, 2) == 0.02


def reaches(table, name, span, **more):
    """Whether one check passes on this effective span, with one lane and a deck continuous over four spans."""
    unjointed = {"butt_joints": "none"} | table
    return checks(sized(described(unjointed, **more), 5, span + 2, 4))[name].ok


def assert_longest_span(table, name, span, **more):
    """The longest span, to a tenth, is within 1 in of this one. A negative span stands for 'more than'."""
    assert reaches(table, name, -span if span < 0 else span - 1.05, **more), (table, span)
    assert span < 0 or not reaches(table, name, span + 1.05, **more), (table, span)


def entered(**values):
    return {name: f"{value} psi" for name, value in values.items()}


def panel(thickness, kind="glulam-panel", **values):
    return {"type": kind, "material": "SP 47", "thickness": f"{thickness} in", "values": entered(**values)}


def lumber(kind, thickness, width=None, **values):
    size = {"thickness": f"{thickness} in", **({"piece_width": f"{width} in"} if width else {})}
    return {
        "type": kind,
        "material": "DF-L No. 2",
        **size,
        "values": entered(**{"Fb": 1000, "Fv": 90, "E": 1.5e6, **values}),
    }


# One column serves for 5 and 5-1/8 in. Each row gives the thickness that its figure was worked for.
@pytest.mark.parametrize(
    ("bending", "thin", "spans"),
    [
        (1450, 5, (52, 91, -120)),
        (1750, 5, (61, 107, -120)),
        (1800, 5.125, (65, 109, -120)),
        (2000, 5, (68, 120, -120)),
        (2100, 5.125, (74, -120, -120)),
    ],
)
def test_table_7_8(bending, thin, spans):
    for thickness, span in zip((thin, 6.75, 8.5), spans, strict=True):
        assert_longest_span(panel(thickness, Fb=bending), "deck.bending", span)


# Printed as 94 in the second row, out of step with its column: Eq. 7-21 gives 92.3.
@pytest.mark.parametrize(
    ("modulus", "spans"),
    [(1.3, (50, 68, 91)), (1.4, (51, 70, 92)), (1.5, (53, 72, 95)), (1.7, (56, 75, 99)), (1.8, (57, 76, 101))],
)
def test_table_7_9(modulus, spans):
    for thickness, span in zip((5.125, 6.75, 8.75), spans, strict=True):
        assert_longest_span(panel(thickness, E=modulus * 1e6), "deck.deflection", span)


@pytest.mark.parametrize(
    ("modulus", "thin", "light", "heavy"),
    [
        (1.3, 5, (58, 88), (51, 77)),
        (1.4, 5, (60, 91), (53, 80)),
        (1.5, 5.125, (64, 94), (57, 82)),
        (1.7, 5.125, (68, 100), (60, 87)),
        (1.8, 5.125, (70, 103), (61, 90)),
    ],
)
def test_table_7_11(modulus, thin, light, heavy):
    for vehicle, spans in (("HS15", light), ("HS20", heavy)):
        for thickness, span in zip((thin, 6.75, 8.75), (*spans, -110), strict=True):
            table = panel(thickness, "doweled-panel", E=modulus * 1e6)
            assert_longest_span(table, "deck.deflection", span, vehicle=vehicle)


def rows(text):
    """A table typed as 'value: span span ...' entries."""
    entries = (entry.split(":") for entry in text.split(","))
    return [(float(value), [int(span) for span in spans.split()]) for value, spans in entries]


TABLE_7_15 = """1100: 23 29 49 58, 1150: 24 29 51 60, 1200: 25 30 53 62, 1250: 26 31 54 64, 1300: 26 32 56 66,
1350: 27 33 58 69, 1400: 28 34 60 71, 1450: 28 35 62 73, 1500: 29 36 64 75, 1550: 30 37 65 77, 1600: 30 38 67 80,
1650: 31 38 69 82, 1700: 32 39 71 84, 1750: 32 40 73 86, 1800: 33 41 74 88, 1850: 34 42 76 91, 1900: 34 43 78 93,
1950: 35 44 80 95, 2000: 36 45 82 97"""
# The first row's third span is printed as 62, out of step with its column: Eq. 7-48 gives 65.4.
TABLE_7_16 = "1.5e6: 33 40 65 -72, 1.6e6: 34 41 67 -72, 1.7e6: 35 42 69 -72, 1.8e6: 36 44 71 -72"
TABLE_7_18 = """100: 40 68 -72 -72, 95: 36 57 -72 -72, 90: 32 48 -72 -72, 85: 30 41 -72 -72, 80: 27 36 -72 -72,
75: 25 33 -72 -72"""
TABLE_7_19 = """1900: 22 26 28 32, 1850: 22 25 28 32, 1800: 22 24 27 31, 1750: 21 24 27 30, 1700: 21 24 26 30,
1650: 21 23 26 29, 1600: 20 23 25 28, 1550: 20 22 25 28, 1500: 19 22 24 27, 1450: 19 21 24 27, 1400: 19 21 23 26,
1350: 18 20 22 25, 1300: 18 20 22 25, 1250: 18 20 21 24, 1200: 17 19 21 23, 1150: 17 19 20 23, 1100: 16 18 20 22,
1050: 16 18 19 22, 1000: 16 17 19 21"""
TABLE_7_20 = """100: 18 21 22 26, 95: 17 20 21 24, 90: 17 19 20 23, 85: 16 18 19 22, 80: 15 18 19 21, 75: 15 17 18 20,
70: 14 16 17 19, 65: 14 15 16 18, 60: 13 15 15 17"""


@pytest.mark.parametrize(
    ("table", "value", "name"),
    [(TABLE_7_15, "Fb", "deck.bending"), (TABLE_7_16, "E", "deck.deflection"), (TABLE_7_18, "Fv", "deck.shear")],
    ids=["7-15", "7-16", "7-18"],
)
def test_nail_laminated_tables(table, value, name):
    for number, spans in rows(table):
        for thickness, span in zip((3.5, 4, 5.5, 6), spans, strict=True):
            assert_longest_span(lumber("nail-laminated", thickness, **{value: number}), name, span, surface=BARE)


@pytest.mark.parametrize(
    ("table", "value", "name"),
    [(TABLE_7_19, "Fb", "deck.bending"), (TABLE_7_20, "Fv", "deck.shear")],
    ids=["7-19", "7-20"],
)
def test_plank_tables(table, value, name):
    """These two tables drop the fraction, so each span is compared at the middle of its inch."""
    for number, spans in rows(table):
        for size, span in zip(((3.5, 9.25), (3.5, 11.25), (4, 10), (4, 12)), spans, strict=True):
            assert_longest_span(lumber("plank", *size, **{value: number}), name, span + 0.5, surface=BARE)


def standard_plank(stringer, spacing, joints, **table):
    planks = described({"butt_joints": joints, **table}, vehicle="HS20", values="nds-1991")
    return sized(planks, 13, spacing, stringer - 0.375, method="asd-1992")


@pytest.mark.parametrize(
    ("stringer", "spacing", "continuous", "jointed"),
    [
        (6, 12, (3, 8), (3, 8)),
        (6, 14, (3, 8), (3, 8)),
        (6, 16, (3, 10), (4, 8)),
        (6, 18, (4, 8), (4, 10)),
        (6, 20, (4, 12), (5, 8)),
        (8, 16, (3, 8), (3, 8)),
        (8, 18, (3, 10), (4, 8)),
        (8, 20, (4, 10), (4, 10)),
        (8, 22, (5, 10), (5, 10)),
    ],
)
def test_fpl_gtr_84_table_2_no_2_planks(stringer, spacing, continuous, jointed):
    """Each choice is one that the table lists."""
    for joints, listed in (("none", continuous), ("1 in 4", jointed)):
        deck = standard_plank(stringer, spacing, joints)
        assert deck.findings.ok and deck.deck.nominal == listed


def test_fpl_gtr_84_table_2_continuous_no_1_dense_planks_with_todays_values():
    """The 1991 values of this grade are not printed, so today's stand in."""
    planks = described({"butt_joints": "none", "material": "SP No. 1 Dense"}, vehicle="HS20", values="nds-2024")
    listed = {
        6: {12: (3, 8), 14: (3, 8), 16: (3, 10), 18: (4, 8), 20: (4, 10)},
        8: {16: (3, 8), 18: (3, 10), 20: (4, 8), 22: (4, 12), 24: (5, 10)},
    }
    for stringer, by_spacing in listed.items():
        for spacing, nominal in by_spacing.items():
            deck = sized(planks, 13, spacing, stringer - 0.375, method="asd-1992")
            assert deck.findings.ok and deck.deck.nominal == nominal


def test_fpl_gtr_84_table_2_has_no_no_2_plank_at_24_in():
    assert not standard_plank(8, 24, "none").findings.ok


@pytest.mark.parametrize(("spacing", "thickness", "excess"), [(16, "2-11/16 in", 0.01), (20, "3-11/16 in", 0.03)])
def test_fpl_gtr_84_table_2_jointed_12_in_planks_just_miss_in_shear(spacing, thickness, excess):
    deck = standard_plank(6, spacing, "1 in 4", thickness=thickness, piece_width="11-5/8 in")
    assert deck.findings.governing.id == "deck.shear"
    assert deck.findings.governing.ratio == pytest.approx(1 + excess, abs=0.006)


def test_a_deck_replacement_gives_example_7_5s_stress():
    steel = bridge("girder-asd", bridge__system="deck-replacement", beams__material=None)
    result = design(steel, ModelWeights())
    assert result.ok and checks(result)["deck.bending"].demand.value == printed(1297, 0.001)
