"""The outlines of timbers that are spliced with half laps."""

from collections.abc import Iterator, Sequence

from drafting.model.frames import Point


def half_laps(
    whole: float, depth: float, splices: Sequence[float], lap: float, backward: bool = False
) -> Iterator[tuple[float, list[Point]]]:
    """Each piece's start and outline. It has the upper half of the lap at its start and the lower at its end, or the
    other way round if the run is laid `backward`."""
    starts = [0.0, *(splice - lap / 2 for splice in splices)]
    ends, half = [*(splice + lap / 2 for splice in splices), whole], depth / 2
    for index, (start, end) in enumerate(zip(starts, ends, strict=True)):
        length = end - start
        first = [(0.0, depth), (0.0, half), (lap, half), (lap, 0.0)] if index else [(0.0, depth), (0.0, 0.0)]
        last = (
            [(length, half), (length - lap, half), (length - lap, depth)] if index < len(splices) else [(length, depth)]
        )
        yield start, [(x, depth - z if backward else z) for x, z in (*first, (length, 0.0), *last)]
