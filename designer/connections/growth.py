"""Hardware grows until it passes, and then reports one check for each link."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from designer.checks import Check

Size = TypeVar("Size")


def least_that_passes(sizes: Iterable[Size], checks: Callable[[Size], Iterable[Check]]) -> Size:
    """The first size that passes, or else the one that fails least."""
    tried = []
    for size in sizes:
        if all(check.ok for check in checks(size)):
            return size
        tried.append(size)
    return min(tried, key=lambda size: max(check.ratio for check in checks(size)))


def governing(checks: Iterable[Check]) -> tuple[Check, ...]:
    """For each id, the load case and the way of failing that come nearest to the limit."""
    worst: dict[str, Check] = {}
    for check in checks:
        if check.id not in worst or check.ratio > worst[check.id].ratio:
            worst[check.id] = check
    return tuple(worst.values())
