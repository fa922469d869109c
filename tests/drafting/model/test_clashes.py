"""The clash check finds just what a plainer and slower one does."""

from dataclasses import replace
from itertools import combinations
from random import Random

import pytest

from drafting.model.clashes import TOLERANCE, clashes
from drafting.model.frames import Box, along, at, moved, unit
from drafting.model.overlaps import meeting
from drafting.model.parts import placed_box
from tests.drafting.model import plain_clashes
from tests.soundness import model


def disturbed(part, dice):
    """Moved by anything from half the tolerance to an inch, and perhaps turned or stripped of its holes."""
    shift = unit([dice.uniform(-1, 1) for _ in range(3)])
    frame = part.frame._replace(origin=moved(part.frame.origin, shift, dice.choice((0.004, 0.01, 0.02, 0.2, 1.0))))
    match dice.randrange(8):
        case 0:
            frame = frame.place(at(0, 0, 0, turn=dice.uniform(-3, 3)))
        case 1 if part.piece.length < 30:
            frame = along(frame.origin, shift)
        case 2:
            return replace(part, bores=())
    return replace(part, frame=frame, box=placed_box(part.piece, frame))


def pairs(found):
    return [(clash.first.place, clash.second.place) for clash in found]


@pytest.mark.parametrize("name", ["sawn-deck", "stringer", "posts-do-not-fit", "skewed-girder-thick-asphalt"])
def test_it_agrees_with_the_plain_check_on_a_disturbed_bridge(name):
    assembly, dice = model(name), Random(name)
    parts = tuple(disturbed(part, dice) if dice.random() < 0.15 else part for part in assembly.parts)
    assembly = replace(assembly, parts=parts)
    found = clashes(assembly)
    assert len(found) > 50
    assert pairs(found) == pairs(plain_clashes.clashes(assembly))
    assert min(clash.depth for clash in found) > TOLERANCE


def test_boxes_are_paired_once_whatever_their_size():
    dice, boxes = Random(1), []
    for _ in range(300):
        low = [dice.uniform(-60, 60) for _ in range(3)]
        boxes.append(Box(*low, *(edge + dice.choice((0.03, 2, 20, 150)) for edge in low)))
    expected = [
        (one, other)
        for (one, a), (other, b) in combinations(enumerate(boxes), 2)
        if all(min(a[axis + 3] - b[axis], b[axis + 3] - a[axis]) > TOLERANCE for axis in range(3))
    ]
    assert len(expected) > 500
    assert meeting(boxes, TOLERANCE) == expected
