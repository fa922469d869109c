"""Rows of dimensions along each axis of the bridge."""

from collections.abc import Iterable

from sheets.views.dimensions import Row, Side


def x_row(
    side: Side, xs: Iterable[float], y: float = 0.0, z: float = 0.0, label: str = "", grouped: bool = False
) -> Row:
    """Dimensions along the bridge, with extension lines that start at y in a plan and at z in an elevation."""
    return Row(side, [(x, y, z) for x in xs], label, grouped)


def y_row(
    side: Side, ys: Iterable[float], x: float = 0.0, z: float = 0.0, label: str = "", grouped: bool = False
) -> Row:
    return Row(side, [(x, y, z) for y in ys], label, grouped)


def z_row(side: Side, zs: Iterable[float], x: float = 0.0, y: float = 0.0, label: str = "") -> Row:
    return Row(side, [(x, y, z) for z in zs], label)
