"""Curb bolts and rail posts, against hand arithmetic."""

from dataclasses import replace

import pytest

from designer.components.edge.anchors import Anchorage, screw_anchor
from designer.components.edge.curb_bolts import CurbBolts
from designer.components.edge.curb_load import curb_findings, length_held, longest_share
from designer.components.edge.post import Post
from designer.components.edge.washers import Seat
from designer.components.edge.woods import EdgeWood
from designer.connections.fasteners import Fastener
from designer.materials.library import Grade

TIMBER = EdgeWood(grade=Grade("SP", "No. 2", glulam=False), edition="nds-2024", nominal=(8, 8))
DOME = Seat(wood=TIMBER, across=2.25, hole=0.875)
PLATED = replace(DOME, plate_size=4.0, plate_thickness=0.25)
BOLTS = CurbBolts(
    diameter=0.75,
    per_row=4,
    rows=(4.75,),
    setback=0.0,
    curb=TIMBER,
    curb_depth=5.5,
    block_depth=7.5,
    block_length=24.0,
    deck=TIMBER,
    deck_thickness=9.25,
    deck_runs_across=False,
    seats=(PLATED,),
)
POST = Post(
    wood=TIMBER,
    size=5.5,
    rail_level=30.0,
    bolt_level=10.0,
    foot_level=-10.0,
    bolt=0.75,
    hole=0.875,
    seats=(PLATED,),
    foot_area=19.25,
    foot_wood=TIMBER,
    braced=True,
)


def near(value):
    return pytest.approx(value, rel=2e-3)


def test_a_plate_washer_counts_only_as_far_as_it_is_stiff():
    assert DOME.pull.value == near(375 * 3.1416 * (2.25**2 - 0.875**2) / 4)
    assert PLATED.pull.value == near(375 * (16 - 0.601))
    # Under a nut it reaches 0.25 x sqrt(19,800 / (3 x 375)) = 1.05 in further each way.
    assert replace(PLATED, across=1.125).pull.value == near(375 * (3.1875**2 - 0.601))


def test_four_bolts_hold_a_hundred_inches_of_curb():
    mode_iv = 0.75**2 / 4 * (2 * 2950 * 45_000 / 6) ** 0.5
    shear, tension, _ = curb_findings(BOLTS, 96.0).checks
    assert (shear.demand.value, shear.capacity.value) == (near(4000), near(4 * mode_iv * 1.6 * 0.7))
    pull = 4 * 19_800 * 3.1416 * 0.579**2 / 4
    assert tension.capacity.value == near(pull * (4.75 - pull / (2 * 375 * 24)) / 10)
    assert length_held(BOLTS) == near(100.6)


def test_a_bolt_near_the_end_of_a_plank_takes_less():
    far, close = (replace(BOLTS, deck_runs_across=True, rows=(y,)).sliding.value for y in (5.25, 3.0))
    mode_iv = 0.75**2 / 4 * (2 * 6150 * 45_000 / (3 * (1 + 6150 / 2950))) ** 0.5
    assert (far, close) == (near(BOLTS.sliding.value), near(4 * mode_iv * 1.6 * 0.7 * 3 / 5.25))


def test_an_overhang_levers_on_its_end_block():
    assert longest_share(200.0, [20.0, 100.0, 180.0]) == 80
    assert longest_share(240.0, [60.0, 140.0, 220.0]) == 140**2 / 160


def test_the_links_of_a_post():
    loads = [load.value for _, load in (*POST.own_links, *POST.fixing_links)]
    bending, shear = 850 * 1.6 * 4.625 * 5.5**2 / 6 / 20, 165 * 1.6 * 5.5**2 / 1.5
    assert loads == [near(each) for each in (bending, shear, 5213 / 2, 5775 / 2, 375 * 19.25)]
    assert POST.gives_way.value == near(bending)


def test_anchors_are_counted_for_the_post_to_give_way_first():
    anchor = screw_anchor(Fastener("lag screw", 0.75), length=10.0, through=4.0, head=DOME, beam_gravity=0.55)
    assert anchor.uplift.value == DOME.pull.value
    anchorage = Anchorage(post=POST, anchor=anchor, deck_thickness=4.0, reach=24.0)
    # Each pound on the rail pulls the deck with 2 lb, and lifts it with 2 x 12 / 24.
    used = 1 / anchor.uplift.value + 2 / anchor.shear.value
    assert anchorage.needed() == (2, 6)
    assert [load.value for _, load in anchorage.links(2, 6)] == [near(2 * anchor.uplift.value), near(6 / used)]
