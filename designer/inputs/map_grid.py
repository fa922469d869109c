"""Map grids, from the EPSG database that comes with pyproj, and the coordinates and bearings typed on them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Annotated

from pydantic import BeforeValidator, WithJsonSchema

from designer.inputs.fields import Measured
from designer.inputs.quantity import ANGLE, LENGTH
from designer.spelling import plain
from designer.units import FOOT, Degrees, Inches

if TYPE_CHECKING:
    from pyproj import CRS

METRES_PER_INCH = 0.0254
_STRAY = 3.0
"""Degrees by which a place may lie outside a grid's area of use: some states carry one zone past its edge."""
_EXAMPLE = "give the code of a state plane or UTM zone, such as 2264"


@dataclass(frozen=True)
class Coordinate:
    """A distance on a map, which remembers whether it was typed in feet."""

    inches: Inches
    metric: bool


@dataclass(frozen=True)
class MapGrid:
    code: int
    crs: CRS

    @property
    def unit(self) -> str:
        return self.crs.axis_info[0].unit_name

    @property
    def metres(self) -> float:
        """In one unit of the grid."""
        return self.crs.axis_info[0].unit_conversion_factor

    def units(self, coordinate: Coordinate) -> float:
        """Feet are the grid's own feet. The survey foot is two millionths longer, which is feet at a large easting."""
        if "foot" in self.unit and not coordinate.metric:
            return coordinate.inches / FOOT
        return coordinate.inches * METRES_PER_INCH / self.metres

    def locate(self, easting: Coordinate, northing: Coordinate) -> tuple[Degrees, Degrees]:
        """Longitude and latitude. The datum stays the grid's own, so no shift file is ever fetched."""
        from pyproj import Proj

        longitude, latitude = Proj(self.crs.to_2d())(self.units(easting), self.units(northing), inverse=True)
        if area := self.crs.area_of_use:
            eastward = (longitude - area.west + _STRAY) % 360 if math.isfinite(longitude) else math.inf
            span = area.east - area.west
            if span < 0:
                span += 360
            if eastward > span + 2 * _STRAY or not area.south - _STRAY <= latitude <= area.north + _STRAY:
                raise ValueError(
                    f"easting and northing lie far outside the area of EPSG {self.code}, {self.crs.name}; check the "
                    "code, the units, and that the two are not swapped"
                )
        return longitude, latitude


@cache
def map_grid(code: int) -> MapGrid:
    from pyproj import CRS
    from pyproj.exceptions import ProjError

    try:
        crs = CRS.from_epsg(code)
    except ProjError:
        raise ValueError(f"no coordinate system has this EPSG code; {_EXAMPLE}") from None
    if not crs.is_projected:
        raise ValueError(f"{crs.name} is not a projected system, so it has no eastings and northings; {_EXAMPLE}")
    if {axis.direction for axis in crs.axis_info[:2]} != {"east", "north"}:
        raise ValueError(f"the axes of {crs.name} do not run east and north; {_EXAMPLE}")
    return MapGrid(code, crs)


def _code(value: object) -> int:
    match = re.fullmatch(r"(?:epsg[: ]*)?(\d{1,9})", plain(str(value)), re.ASCII)
    if not match:
        raise ValueError(f"this is not an EPSG code; {_EXAMPLE}")
    return map_grid(int(match[1])).code


def _coordinate(least: str, most: str) -> BeforeValidator:
    def read(value: object) -> Coordinate:
        return Coordinate(Measured(LENGTH, least, most).read(value), "m" in plain(str(value)))

    return BeforeValidator(read)


def _bearing(value: object) -> Degrees:
    """Clockwise from north, from that angle or from a surveyor's N 62°30'15" E."""
    pattern = r"([ns]) ?(\d+(?:\.\d+)?)[ °-]*(?:deg ?)?(?:(\d+)[ '-]*(?:(\d+(?:\.\d+)?)[ \"]*)?)?([ew])"
    if not (match := re.fullmatch(pattern, plain(str(value)), re.ASCII)):
        try:
            return Measured(ANGLE, "0 deg", "360 deg").read(value)
        except ValueError:
            raise ValueError('write it from "0 deg" to "360 deg", or like "N 62-30-15 E"') from None
    degrees, minutes, seconds = (float(part or 0) for part in match.group(2, 3, 4))
    angle = degrees + minutes / 60 + seconds / 3600
    if angle > 90 or max(minutes, seconds) >= 60:
        raise ValueError("a quadrant bearing is at most 90 degrees, with minutes and seconds under 60")
    return {"ne": angle, "se": 180 - angle, "sw": 180 + angle, "nw": 360 - angle}[match[1] + match[5]]


_TEXT = WithJsonSchema({"type": "string"})
EpsgCode = Annotated[int, BeforeValidator(_code)]
GridDistance = Annotated[Coordinate, _coordinate("-100000000 m", "100000000 m"), _TEXT]
Elevation = Annotated[Coordinate, _coordinate("-1500 ft", "20000 ft"), _TEXT]
Bearing = Annotated[Degrees, BeforeValidator(_bearing), _TEXT]
