"""Arranging blocks on sheets, in order: as few sheets as their usual sizes need, then each block as large as fits."""

import math
from collections.abc import Sequence
from itertools import product

from designer.errors import InputError
from drafting.model.frames import Point
from sheets.ink.items import Rect
from sheets.layout.blocks import Block, Panel, Topic
from sheets.layout.figures import Figure, Stack

GAP = 0.55
_FEW = 3
_WIDEST_TEXT_GAP = 0.9

_Size = tuple[float, float]
_Bands = list[list[list[int]]]
"""Bands, each a run of cells, each a stack of panels."""


def _length(sizes: Sequence[float]) -> float:
    return sum(sizes) + GAP * (len(sizes) - 1)


def _band_size(band: list[list[int]], sizes: Sequence[_Size]) -> _Size:
    widths = [max(sizes[index][0] for index in cell) for cell in band]
    return _length(widths), max(_length([sizes[index][1] for index in cell]) for cell in band)


def _bands(sizes: Sequence[_Size], room: _Size, depth: float) -> _Bands | None:
    """Fill bands across the room. A panel goes under the last one if the band is, or may become, deep enough."""
    bands: _Bands = []
    for index in range(len(sizes)):
        options = []
        if bands:
            *earlier, last = bands[-1]
            stacked = [*earlier, [*last, index]]
            if _band_size(stacked, sizes)[1] <= max(depth, _band_size(bands[-1], sizes)[1]):
                options.append([*bands[:-1], stacked])
            options.append([*bands[:-1], [*bands[-1], [index]]])
        for option in [*options, [*bands, [[index]]]]:
            measured = [_band_size(band, sizes) for band in option]
            if measured[-1][0] <= room[0] and _length([size[1] for size in measured]) <= room[1]:
                bands = option
                break
        else:
            return None
    return bands


def _arranged(panels: Sequence[Panel], area: Rect, columns: bool) -> tuple[_Bands, bool] | None:
    """The first way that fits: in rows or in columns, with shallow or deep bands."""
    for turned in (columns, not columns):
        sizes = [(panel.height, panel.width) if turned else (panel.width, panel.height) for panel in panels]
        room = (area.height, area.width) if turned else (area.width, area.height)
        for share in (0.0, 0.5, 1.0):
            if bands := _bands(sizes, room, share * room[1]):
                return bands, turned
    return None


def _shared_out(sizes: Sequence[float], room: float, most_gap: float = 1e9, ends: float = 0.5) -> list[float]:
    """Where each of some lengths starts when the spare room goes between them, and a share of a gap at each end."""
    slots = len(sizes) - 1 + 2 * ends
    extra = min((room - _length(sizes)) / slots, most_gap - GAP) if slots else 0.0
    return [extra * ends + sum(sizes[:index]) + (GAP + extra) * index for index in range(len(sizes))]


def _origins(panels: Sequence[Panel], bands: _Bands, turned: bool, area: Rect) -> list[Point]:
    """Text hangs from the top of the sheet, close together. Figures spread out, and in a row stand on their titles."""
    sizes = [(panel.height, panel.width) if turned else (panel.width, panel.height) for panel in panels]
    room = (area.height, area.width) if turned else (area.width, area.height)

    def placed(lengths: Sequence[float], length: float, downward: bool, indices: Sequence[int]) -> list[float]:
        hangs = downward and not any(panels[index].figures for index in indices)
        return _shared_out(lengths, length, _WIDEST_TEXT_GAP, ends=0.0) if hangs else _shared_out(lengths, length)

    depths = [_band_size(band, sizes)[1] for band in bands]
    origins: dict[int, Point] = {}
    for band, depth, start in zip(bands, depths, placed(depths, room[1], not turned, range(len(panels))), strict=True):
        widths = [max(sizes[index][0] for index in cell) for cell in band]
        places = placed(widths, room[0], turned, [index for cell in band for index in cell])
        for cell, width, along in zip(band, widths, places, strict=True):
            offsets = _shared_out([sizes[index][1] for index in cell], depth, 2.0, ends=0.0)
            spare = depth - offsets[-1] - sizes[cell[-1]][1]
            for index, offset in zip(cell, offsets, strict=True):
                panel = panels[index]
                if turned:
                    x, down = start + offset, along
                    if panel.figures:
                        x, down = x + spare / 2, down + (width - panel.height)
                else:
                    x, down = along, start + offset
                    if panel.figures:
                        x += (width - panel.width) / 2
                    if panels[cell[-1]].figures:
                        down += spare
                origins[index] = area.x0 + x, area.y1 - down - panel.height
    return [origins[index] for index in range(len(panels))]


def _fits(blocks: Sequence[Block], sizes: Sequence[int], area: Rect, columns: bool) -> bool:
    return _arranged([block.panel(size) for block, size in zip(blocks, sizes, strict=True)], area, columns) is not None


def _paged(blocks: Sequence[Block], sizes: Sequence[int], area: Rect, columns: bool) -> list[range]:
    pages, first = [], 0
    for index in range(1, len(blocks)):
        if not _fits(blocks[first : index + 1], sizes[first : index + 1], area, columns):
            pages.append(range(first, index))
            first = index
    return [*pages, range(first, len(blocks))]


def _balanced(blocks: Sequence[Block], sizes: Sequence[int], area: Rect, columns: bool) -> list[range]:
    """The same number of sheets, but with the last no emptier than it need be."""
    pages = _paged(blocks, sizes, area, columns)
    for share in (0.9, 0.8, 0.7, 0.6) if len(pages) > 1 else ():
        smaller = area._replace(y0=area.y1 - share * area.height)
        trial = _paged(blocks, sizes, smaller, columns)
        if len(trial) > len(pages):
            break
        # The arranging is greedy, so what fits a smaller area may not fit the whole.
        if all(_fits(blocks[each.start : each.stop], sizes[each.start : each.stop], area, columns) for each in trial):
            pages = trial
    return pages


def _grown(blocks: Sequence[Block], sizes: list[int], area: Rect, columns: bool) -> list[int]:
    """Enlarge figures in turn, then all text together, while the sheet holds them. Like figures share a scale."""
    alike: dict[object, list[int]] = {}
    for index, block in sorted(enumerate(blocks), key=lambda each: not isinstance(each[1], Figure | Stack)):
        key = (
            (block.family or block.title)
            if isinstance(block, Figure)
            else index
            if isinstance(block, Stack) or block.sizes == 1
            else None
        )
        alike.setdefault(key, []).append(index)
    least = {index: min(sizes[each] for each in group) for key, group in alike.items() if key for index in group}
    level = [least.get(index, size) for index, size in enumerate(sizes)]
    sizes = level if level == sizes or _fits(blocks, level, area, columns) else sizes
    growing = list(alike.values())
    while growing:
        for group in list(growing):
            trial = [size + (index in group) for index, size in enumerate(sizes)]
            if all(trial[index] < blocks[index].sizes for index in group) and _fits(blocks, trial, area, columns):
                sizes = trial
            else:
                growing.remove(group)
    return sizes


def _fullness(panels: Sequence[Panel]) -> float:
    """Counts length rather than area, so that one huge figure does not starve the rest."""
    return sum(math.sqrt(panel.width * panel.height) for panel in panels)


def _best_sizes(blocks: Sequence[Block], sizes: list[int], area: Rect, columns: bool) -> list[int]:
    """With only a few figures, every combination of scales is tried."""
    if len(blocks) > _FEW or not all(
        isinstance(block, Stack) or (isinstance(block, Figure) and not block.mark) for block in blocks
    ):
        return _grown(blocks, sizes, area, columns)
    choices = [
        range(size, _grown([block], [size], area, columns)[0] + 1) for block, size in zip(blocks, sizes, strict=True)
    ]
    trials = sorted(
        product(*choices),
        key=lambda trial: -_fullness([block.panel(size) for block, size in zip(blocks, trial, strict=True)]),
    )
    return list(next((trial for trial in trials if _fits(blocks, trial, area, columns)), sizes))


def _packed(topic: Topic, area: Rect) -> list[list[tuple[Panel, Point]]]:
    blocks, columns = topic.blocks, topic.columns
    usual = [
        next((size for size in range(block.usual, 0, -1) if _fits([block], [size], area, columns)), 0)
        for block in blocks
    ]
    sizes, pages = usual, _balanced(blocks, usual, area, columns)
    if len(pages) > 1:
        smaller = [max(0, size - 1) for size in usual]
        if len(fewer := _balanced(blocks, smaller, area, columns)) < len(pages):
            sizes, pages = smaller, fewer
    sheets = []
    for page in pages:
        own = blocks[page.start : page.stop]
        chosen = _best_sizes(own, sizes[page.start : page.stop], area, columns)
        panels = [block.panel(size) for block, size in zip(own, chosen, strict=True)]
        arranged = _arranged(panels, area, columns)
        if arranged is None:
            raise InputError(f"the {topic.title.lower()} sheet cannot be laid out: part of it is larger than the paper")
        sheets.append(list(zip(panels, _origins(panels, *arranged, area), strict=True)))
    return sheets


def pack(topic: Topic, area: Rect) -> list[list[tuple[Panel, Point]]]:
    """For each sheet of a topic, its panels with their lower left corners."""

    def merit(sheets: list[list[tuple[Panel, Point]]]) -> tuple[int, float]:
        areas = [panel.width * panel.height for sheet in sheets for panel, _ in sheet]
        # The first block is the main one, and counts twice.
        return -len(sheets), sum(areas) + areas[0]

    return max((_packed(each, area) for each in (topic, *topic.alternatives)), key=merit)
