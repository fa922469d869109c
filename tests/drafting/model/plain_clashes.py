"""A second clash check to hold the product's against: an R-tree, every axis of every pair, and nothing remembered."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from drafting.model.frames import Box, Frame, Vec, between, box_around, dot, moved
from drafting.model.parts import FASTENERS, Assembly, Bore, Kind, Part
from drafting.model.shapes import Prism, sides

TOLERANCE = 1 / 128
_LAID_OVER_HEADS = frozenset({Kind.SURFACING, Kind.MEMBRANE})


@dataclass(frozen=True)
class Clash:
    first: Part
    second: Part

    def __str__(self) -> str:
        return " and ".join(f"the {part.role.name.lower()} at {part.place}" for part in (self.first, self.second))


class _Solid(NamedTuple):
    """A prism in bridge coordinates."""

    prism: Prism
    frame: Frame
    box: Box
    fills_box: bool


def _solids(part: Part) -> list[_Solid]:
    square, frames = part.frame.is_square, (part.frame.place(prism.frame) for prism in part.piece.shape)
    alone = len(part.piece.shape) == 1
    return [
        _Solid(
            prism,
            frame,
            part.box if alone else box_around(map(part.frame.point, prism.corners)),
            square and prism.is_box,
        )
        for prism, frame in zip(part.piece.shape, frames, strict=True)
    ]


def _fits(start: Vec, axis: Vec, prism: Prism, bore: Bore) -> bool:
    """Whether a round prism, given in the frame of the bored part, lies within the bore."""
    offset = between(bore.start, start)
    depth, heading = dot(offset, bore.axis), dot(axis, bore.axis)
    offset = moved(offset, bore.axis, -depth)
    if bore.slot:
        offset = moved(offset, bore.slot_axis, -max(-bore.slot / 2, min(bore.slot / 2, dot(offset, bore.slot_axis))))
    wander = 2 * math.hypot(*offset)
    if abs(heading) < 1 - 1e-6 or prism.diameter + wander > max(bore.diameter, bore.driven) + TOLERANCE:
        return False
    if bore.core and prism.bore - wander < bore.core - TOLERANCE:
        return False
    return bore.through or max(depth, depth + heading * prism.length) <= bore.length + TOLERANCE


def _housed(solid: _Solid, host: _Solid, part: Part) -> bool:
    if not solid.prism.diameter:
        return False
    if host.prism.bore:
        tube = Bore(host.frame.origin, host.frame.z, host.prism.length, host.prism.bore)
        if _fits(solid.frame.origin, solid.frame.z, solid.prism, tube):
            return True
    start, axis = part.frame.local(solid.frame.origin), part.frame.local_direction(solid.frame.z)
    # A long lamination has many holes; only one that is level with the prism along the part can hold it.
    reach = math.inf if abs(axis[0]) > 1e-9 else solid.prism.diameter
    return any(
        _fits(start, axis, solid.prism, bore)
        for bore in part.bores
        if abs(bore.start[0] - start[0]) <= reach + bore.slot
    )


def _convex(solid: _Solid) -> Iterator[tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.float64]]]:
    """Corners, face normals and edge directions of each convex piece."""
    origin, axes = np.array(solid.frame.origin), np.array(solid.frame[1:])
    for piece in solid.prism.convex_pieces:
        corners = np.array([(u, v, w) for w in (0.0, solid.prism.length) for u, v in piece])
        runs = [(b[0] - a[0], b[1] - a[1]) for a, b in sides(piece)]
        normals = np.array([(0.0, 0.0, 1.0), *((dv, -du, 0.0) for du, dv in runs)])
        edges = np.array([(0.0, 0.0, 1.0), *((du, dv, 0.0) for du, dv in runs)])
        yield corners @ axes + origin, normals @ axes, edges @ axes


def _overlap(first: _Solid, second: _Solid) -> bool:
    """By separating axes."""
    for (a, a_normals, a_edges), (b, b_normals, b_edges) in product(_convex(first), list(_convex(second))):
        if not _apart(a, b, np.concatenate([a_normals, b_normals])) and not _apart(
            a, b, np.cross(a_edges[:, None], b_edges[None]).reshape(-1, 3)
        ):
            return True
    return False


def _apart(a: NDArray[np.float64], b: NDArray[np.float64], axes: NDArray[np.float64]) -> bool:
    lengths = np.linalg.norm(axes, axis=1)
    axes = axes[lengths > 1e-9] / lengths[lengths > 1e-9, None]
    on_a, on_b = a @ axes.T, b @ axes.T
    return bool((np.minimum(on_a.max(0) - on_b.min(0), on_b.max(0) - on_a.min(0)) <= TOLERANCE).any())


def clashes(assembly: Assembly) -> list[Clash]:
    """Every pair of parts that overlap by more than 1/128 in. Surfacing is laid over fastener heads."""
    parts = assembly.everything
    solids = [(part, solid) for part in parts for solid in _solids(part)]
    boxes = np.array([solid.box for _, solid in solids])
    low, high = boxes[:, :3] + TOLERANCE / 2, boxes[:, 3:] - TOLERANCE / 2
    plans = shapely.box(low[:, 0], low[:, 1], high[:, 0], high[:, 1])
    left, right = shapely.STRtree(plans).query(plans)
    near = (left < right) & (low[left, 2] < high[right, 2]) & (low[right, 2] < high[left, 2])
    found = {}
    for one, other in sorted(zip(left[near].tolist(), right[near].tolist(), strict=True)):
        (a_part, a), (b_part, b) = solids[one], solids[other]
        kinds = {a_part.kind, b_part.kind}
        if a_part is b_part or kinds == {Kind.BY_OTHERS} or (kinds & _LAID_OVER_HEADS and kinds & FASTENERS):
            continue
        if _housed(b, a, a_part) or _housed(a, b, b_part):
            continue
        if (a.fills_box and b.fills_box) or _overlap(a, b):
            found[a_part.place, b_part.place] = Clash(a_part, b_part)
    return list(found.values())
