"""The builder, marks and clash check, on parts that belong to no bridge."""

from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drafting.joinery import connections
from drafting.joinery.spacing import Spacing, stations
from drafting.model.builder import Builder, Hole, Line
from drafting.model.clashes import clashes
from drafting.model.frames import DOWN, LEFT, at
from drafting.model.parts import Kind, Role
from drafting.model.pieces import wood
from drafting.model.places import Group, Place
from drafting.model.shapes import block, from_side
from drafting.model.stock import Family, Material

TIMBER = Role("Timber", Kind.BEAM, "T")
PINE, OAK, GLULAM = (
    Material("Pine", Family.SAWN, 0.03),
    Material("Oak", Family.SAWN, 0.03),
    Material("Glulam", Family.GLULAM, 0.03),
)


def timber(material=PINE):
    return wood(TIMBER, material, block(48, 4, 6))


def stacked():
    builder = Builder(None)
    for level in (0, 1):
        builder.add(timber(), at(0, 0, 6 * level), Place.of(Group.DECK).named(f"timber-{level}"))
    return builder


def test_a_bolt_bores_what_it_crosses_and_takes_its_length_from_the_grip():
    builder = stacked()
    bolt = connections.bolt(builder, Place.of(Group.DECK).named("bolt"), Line((10, 2, 20), DOWN, 40), 0.75)
    assembly = builder.finish()
    assert bolt.piece.length == 14
    assert [(len(part.bores), part.bores[0].diameter) for part in assembly.of(TIMBER)] == [(1, 0.875)] * 2
    assert clashes(assembly) == []


def test_a_bolt_without_its_hole_clashes():
    builder = stacked()
    connections.bolt(builder, Place.of(Group.DECK).named("bolt"), Line((10, 2, 20), DOWN, 40), 0.75)
    assembly = builder.finish()
    first, *others = assembly.parts
    shifted = first.bores[0]._replace(start=(first.bores[0].start[0] + 0.25, *first.bores[0].start[1:]))
    for bores in (
        (),
        (shifted,),
        (first.bores[0]._replace(diameter=0.5),),
        (first.bores[0]._replace(through=False, length=3),),
    ):
        found = clashes(replace(assembly, parts=(replace(first, bores=bores), *others)))
        assert [(clash.first.place.path, clash.second.place.path) for clash in found] == [
            ("deck/timber-0", "deck/bolt")
        ]


def test_crossing_bolts_clash():
    builder = stacked()
    connections.bolt(builder, Place.of(Group.DECK).named("down"), Line((10, 2, 20), DOWN, 40), 0.75)
    connections.bolt(builder, Place.of(Group.DECK).named("across"), Line((10.5, -5, 3), LEFT, 40), 0.75)
    assert [{clash.first.place.path, clash.second.place.path} for clash in clashes(builder.finish())] == [
        {"deck/down", "deck/across"}
    ]


@pytest.mark.parametrize(
    ("frame", "count"), [(at(48, 0, 0), 0), (at(47.9, 0, 0), 1), (at(30, 0, 0, 45), 1), (at(52, 0, 0, 45), 0)]
)
def test_timbers_may_touch_but_not_overlap(frame, count):
    builder = Builder(None)
    builder.add(timber(), at(0, 0, 0), Place.of(Group.DECK).named("first"))
    builder.add(timber(), frame, Place.of(Group.DECK).named("second"))
    assert len(clashes(builder.finish())) == count


def marks_of_drilled(*drillings):
    builder = Builder(None)
    for index, (piece, x, z, field) in enumerate(drillings):
        builder.add(piece, at(0, 10 * index, 0), Place.of(Group.DECK).named(f"{index}"))
        builder.drill(Line((x, 10 * index - 1, z), LEFT, 6), lambda part, field=field: Hole(1.0, field), 0.5)
    assembly = builder.finish()
    for part, (_, x, z, _) in zip(assembly.parts, drillings, strict=True):
        hole = part.frame.point(part.bores[0].start)
        assert (hole[0], hole[2]) == pytest.approx((x, z))
    return [part.mark for part in assembly.parts]


def test_marks_come_from_material_shape_and_shop_holes():
    same, turned, over = (timber(), 10, 2, False), (timber(), 38, 2, False), (timber(), 10, 4, False)
    moved, oak = (timber(), 11, 2, False), (timber(OAK), 10, 2, False)
    on_site = [(timber(), 10, 2, True), (timber(), 20, 3, True)]
    assert marks_of_drilled(same, turned, over, moved, oak, *on_site) == ["T1", "T1", "T1", "T2", "T3", "T4", "T4"]


def test_glulam_is_never_turned_over():
    assert marks_of_drilled(*((timber(GLULAM), x, z, False) for x, z in ((10, 2), (38, 2), (10, 4)))) == [
        "T1",
        "T1",
        "T2",
    ]


def test_shapes_that_are_the_same_when_turned_share_a_mark():
    lower = wood(TIMBER, PINE, from_side([(0, 0), (48, 0), (48, 3), (40, 3), (40, 6), (0, 6)], 4))
    upper = wood(TIMBER, PINE, from_side([(0, 3), (8, 3), (8, 0), (48, 0), (48, 6), (0, 6)], 4))
    assert marks_of_drilled((lower, 10, 2, False), (upper, 38, 4, False)) == ["T1", "T1"]


@given(st.floats(120, 1400), st.floats(20, 50), st.floats(0, 12))
def test_stations_keep_their_rules(length, pitch, width):
    barred = [(pitch * index, pitch * index + width) for index in range(int(length / pitch) + 1)]
    row = stations(length, barred, Spacing(least=32, most=75, end=24, least_end=15, most_end=36))
    assert row[0] >= 15 - 1e-6
    assert row[-1] <= length - 15 + 1e-6
    assert all(32 - 1e-6 <= second - first <= 75 + 1e-6 for first, second in pairwise(row))
    assert not any(start + 1e-6 < place < end - 1e-6 for place in row for start, end in barred)
