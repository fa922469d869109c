"""The sheets of girder bridges and of panel decks on steel beams."""

import re
from functools import cache

import pytest

from designer.units import feet_inches
from drafting.components.girders.build import GIRDER
from drafting.model.parts import Kind
from sheets.ink.items import Bubble, Group, Text, flattened
from tests.soundness import assert_sheets_are_legible, model

CASES = {
    "worksheet": ("girder-lrfd", {}),
    "skewed": (
        "minimal",
        {
            "bridge__system": "girder",
            "bridge__length": "25 ft",
            "bridge__width": "14 ft",
            "bridge__skew": "25 deg",
            "loads__vehicle": "HL-93",
            "beams__bracing": "diaphragm",
            "deck__type": "doweled-panel",
            "surface__type": "none",
            "supports__type": "concrete",
        },
    ),
    "steel": (
        "minimal",
        {"bridge__system": "deck-replacement", "beams__count": 4, "beams__spacing": "54 in", "beams__width": "8 in"},
    ),
}


@cache
def drawn(name):
    example, changes = CASES[name]
    assembly = model(example, **changes)
    return assembly, assert_sheets_are_legible(assembly)


def sheets(name, title):
    return [item for sheet in drawn(name)[1].sheets if sheet.title.startswith(title) for item in sheet.items]


def words(name, title):
    return " ".join(item.text for _, item in flattened(sheets(name, title)) if isinstance(item, Text))


def bubbles(items):
    inner = (bubbles(item.items) for item in items if isinstance(item, Group))
    return {item.mark for item in items if isinstance(item, Bubble)}.union(*inner)


@pytest.mark.parametrize("name", CASES)
def test_the_layouts_locate_every_girder_brace_and_panel_mark(name):
    assembly, _ = drawn(name)
    assert {part.mark for part in assembly.of(Kind.DECK)} <= bubbles(sheets(name, "Panel layout"))
    assert {part.mark for part in assembly.of(Kind.BEAM, Kind.BRACE)} <= bubbles(sheets(name, "Framing plan"))


@pytest.mark.parametrize(
    ("name", "titles"),
    [
        ("worksheet", ["BEARING SECTION", "DECK BRACKET SECTION", "CROSS FRAME SECTION", "not crash tested", "fillet"]),
        ("skewed", ["DIAPHRAGM SECTION", "DOWEL SECTION", "NOSING ANGLE SECTION", "epoxy grout"]),
        ("steel", ["DECK CLIP SECTION", "DRAINAGE OPENING"]),
    ],
)
def test_each_connection_has_its_detail(name, titles):
    assert [title for title in titles if title not in words(name, "")] == []


def test_the_fabrication_notes_account_for_every_slot_in_the_girders():
    assembly, _ = drawn("worksheet")
    lists = re.findall(r"Slot centers.*?left end: (.*?\")\.", words("worksheet", "Timber fabrication"))
    entries = [entry for each in lists for entry in re.split(", |; and ", each)]
    listed = sum(int(run[1]) if (run := re.match(r"then (\d+)", entry)) else 1 for entry in entries)
    girders = {part.mark: part for part in assembly.of(GIRDER)}.values()
    slots = [bore for part in girders for bore in part.bores if bore.slot]
    assert listed == len(slots)
    assert entries[0] == feet_inches(min(bore.start[0] for bore in slots))
