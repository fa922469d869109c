"""Fastener distances measured in an IFC file, from its placements and extrusions alone."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np
import shapely
from ifcopenshell.util.element import get_psets, get_type
from ifcopenshell.util.placement import get_axis2placement, get_local_placement

from tests.files import elements_of

# NDS Tables 12.5.1A to D, in diameters.
END, EDGE, IN_A_ROW, BETWEEN_ROWS = 3.5, 1.5, 3.0, 1.5
SHOP_TOLERANCE = 1 / 32
STEP = 0.25


@dataclass
class Timber:
    path: str
    is_lamination: bool
    grain: np.ndarray
    prisms: list
    """Each is the matrix from the bridge's coordinates to its own, its outline, and its depth."""
    low: np.ndarray
    high: np.ndarray

    def holds(self, points, slack=0.0):
        inside = np.zeros(len(points), dtype=bool)
        for to_local, outline, depth in self.prisms:
            u, v, w = (points @ to_local[:3, :3].T + to_local[:3, 3]).T
            in_outline = shapely.dwithin(outline, shapely.points(u, v), slack)
            inside |= in_outline & (w >= -slack) & (w <= depth + slack)
        return inside


def _solids(element):
    """A piece that is sawn on site has a body of its own, and any other has its type's."""
    items = element.Representation.Representations[0].Items
    return items[0].MappingSource.MappedRepresentation.Items if items[0].is_a("IfcMappedItem") else items


def _timber(element):
    placement, prisms, corners = get_local_placement(element.ObjectPlacement), [], []
    for solid in _solids(element):
        outline = [point.Coordinates for point in solid.SweptArea.OuterCurve.Points]
        aslant = np.eye(4)
        aslant[:3, 2] = solid.ExtrudedDirection.DirectionRatios
        to_bridge = placement @ get_axis2placement(solid.Position) @ aslant
        prisms.append((np.linalg.inv(to_bridge), shapely.Polygon(outline), solid.Depth))
        corners += [(to_bridge @ (u, v, w, 1))[:3] for u, v in outline for w in (0, solid.Depth)]
    is_lamination = "lamination" in element.Name.lower()
    return Timber(element.Description, is_lamination, placement[:3, 0], prisms, np.min(corners, 0), np.max(corners, 0))


def timbers_of(file):
    wooden = {each for each in file.by_type("IfcElementType") if "Species" in get_psets(each)["Timberspan_Part"]}
    return [_timber(element) for element in elements_of(file) if get_type(element) in wooden]


def fasteners_of(file):
    """The path, diameter, axis, and points along the shank, of each bolt, screw and pin."""
    for element in file.by_type("IfcMechanicalFastener"):
        kind = get_type(element)
        if kind.PredefinedType in ("BOLT", "ANCHORBOLT", "SCREW", "DOWEL"):
            placement = get_local_placement(element.ObjectPlacement)
            depths = np.arange(STEP / 2.1, kind.NominalLength, STEP)
            axis = placement[:3, 0]
            yield element.Description, kind.NominalDiameter, axis, placement[:3, 3] + np.outer(depths, axis)


@dataclass
class Measured:
    passages: int
    """How many times a fastener crosses a timber."""
    too_near: list[str]


def measure(file):
    timbers, too_near, crossed = timbers_of(file), [], {}
    lows, highs = np.array([each.low for each in timbers]), np.array([each.high for each in timbers])

    def near(points):
        meets = (lows <= points.max(0) + SHOP_TOLERANCE).all(1) & (highs >= points.min(0) - SHOP_TOLERANCE).all(1)
        return [timbers[index] for index in np.flatnonzero(meets)]

    for path, diameter, axis, shank in fasteners_of(file):
        for timber in near(shank):
            inside = shank[timber.holds(shank)]
            if not len(inside):
                continue
            middle = inside[len(inside) // 2]
            crossed.setdefault(timber.path, []).append((path, diameter, axis, inside, timber.grain))
            across = np.cross(axis, timber.grain)
            if np.linalg.norm(across) < 0.01:
                continue
            reaches = {"end": END * timber.grain, "edge": EDGE * across / np.linalg.norm(across)}
            for face, reach in reaches.items():
                probes = middle + np.outer(np.linspace(-1, 1, 9), reach * diameter)
                as_one = [each for each in near(probes) if each.is_lamination] if timber.is_lamination else [timber]
                if not np.any([each.holds(probes, SHOP_TOLERANCE) for each in as_one], axis=0).all():
                    too_near.append(f"{path} is too near an {face} of {timber.path}")

    for timber_path, passages in crossed.items():
        too_near += [
            f"{one[0]} is too near {other[0]} in {timber_path}"
            for one, other in combinations(passages, 2)
            if _crowd(one, other)
        ]
    return Measured(sum(map(len, crossed.values())), too_near)


def _crowd(one, other):
    """Whether two parallel fasteners, in the same depth of wood, are both too near in a row and between rows."""
    (_, size, axis, points, grain), (_, other_size, other_axis, other_points, _) = one, other
    diameter, offset = max(size, other_size), other_points[0] - points[0]
    along = abs(offset @ grain)
    if along >= IN_A_ROW * diameter - SHOP_TOLERANCE or abs(axis @ other_axis) < 0.99 or abs(axis @ grain) > 0.99:
        return False
    depths, other_depths = points @ axis, other_points @ axis
    level = max(depths.min(), other_depths.min()) < min(depths.max(), other_depths.max())
    return level and abs(offset @ np.cross(axis, grain)) < BETWEEN_ROWS * diameter - SHOP_TOLERANCE
