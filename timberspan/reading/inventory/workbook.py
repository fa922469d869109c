"""The grid of an XLSX workbook."""

import re
import warnings
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from io import BytesIO
from itertools import islice
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries

from designer.errors import InputError
from timberspan.reading.inventory.columns import known_headings
from timberspan.reading.inventory.grid import HEADER_WITHIN, MOST_COLUMNS, MOST_ROWS, Grid, Line, check_length, line_of

LARGEST_UNPACKED = 20_000_000
MOST_CELLS = 2_000_000
"""Empty cells between filled or formatted ones count, and so does every empty row."""
_MOST_SHEETS = 100

_MERGED = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})""")
_UNSAVED_FORMULA = re.compile(
    rb"""<c r="([A-Z]{1,3}\d{1,7})"(?![^<>]*t="str")[^<>]*><f\b[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>"""
)


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime):
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        # A structure number such as 0042 is a number with a format of zeros.
        return f"{value:.15g}".zfill(len(cell.number_format) if set(cell.number_format) == {"0"} else 0)
    return "" if value is None else str(value).replace("_x000D_", "")


def _lines(sheet: Any, cells_read: Counter[str]) -> Iterator[Line]:
    # The size that a sheet declares is often wrong.
    sheet.reset_dimensions()
    for number, row in enumerate(sheet.iter_rows(), 1):
        cells_read[sheet.title] += len(row) or 1
        if cells_read.total() > MOST_CELLS:
            raise InputError(
                f'sheet "{sheet.title}" spreads over more than {MOST_CELLS:,} cells, the limit; '
                "copy the table to a new workbook"
            )
        width = max((cell.column for cell in row if cell.value is not None), default=0) if row else 0
        if width and (line := line_of(number, list(map(_text, row[:width])))).cells:
            yield line


def _with_hidden_faults(lines: list[Line], xml: bytes) -> tuple[Line, ...]:
    """Cells that look filled in a spreadsheet and are empty in the file must not pass for keys left out."""
    by_number = {line.number: line for line in lines}
    for reference in _UNSAVED_FORMULA.findall(xml):
        if line := by_number.get(int(re.sub(rb"\D", b"", reference))):
            fault = f"cell {reference.decode()} is a formula with no saved result; open the workbook and save it"
            by_number[line.number] = replace(line, fault=fault)
    merged_cells = 0
    for reference in _MERGED.findall(xml):
        left, top, _, bottom = (bound or 0 for bound in range_boundaries(reference.decode()))
        value = by_number[top].cell(left - 1) if top in by_number else ""
        for number in range(top + 1, bottom + 1) if value and left <= MOST_COLUMNS else ():
            merged_cells += 1
            if merged_cells > MOST_ROWS * 20:
                raise InputError("it has too many merged cells; copy the table's values to a new workbook")
            if line := by_number.get(number):
                cells = (*map(line.cell, range(left - 1)), value, *line.cells[left:])
                by_number[number] = replace(line, cells=cells)
    return tuple(by_number.values())


def _grid(data: bytes) -> Grid:
    archive = ZipFile(BytesIO(data))
    if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED:
        raise InputError(f"it unpacks to over {LARGEST_UNPACKED // 10**6} MB, the limit; save the table alone, as CSV")
    workbook = load_workbook(BytesIO(data), read_only=True, data_only=True, keep_links=False)
    sheets: list[Any] = [sheet for sheet in workbook.worksheets if sheet.sheet_state == "visible"][:_MOST_SHEETS]
    cells_read = Counter[str]()
    for sheet in sheets:
        lines = _lines(sheet, cells_read)
        found = list(islice(lines, HEADER_WITHIN))
        if sheet is sheets[-1] or any(known_headings(line) > 1 for line in found):
            found += islice(lines, MOST_ROWS + 1)
            check_length(len(found) - HEADER_WITHIN)
            notices = [f'Only the sheet "{sheet.title}" is read.'] if len(sheets) > 1 else []
            # A workbook opened to be streamed does not give its merged cells, so they are read from the sheet's part.
            return Grid(_with_hidden_faults(found, archive.read(sheet._worksheet_path)), notices=tuple(notices))
    return Grid(())


def workbook_grid(data: bytes) -> Grid:
    """The first visible sheet that has a header."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return _grid(data)
    except InputError:
        raise
    except Exception as error:  # openpyxl raises errors of every kind on a damaged file
        raise InputError(
            f"it is damaged, or not an XLSX workbook ({type(error).__name__}); save it again as XLSX or CSV"
        ) from None
