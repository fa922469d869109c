"""The rows of a table, each as the tables of a bridge file."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from designer.errors import InputError
from designer.spelling import squeezed
from timberspan.reading.decoding import decode, read_bytes
from timberspan.reading.inventory.cells import Habits, cell_value, habits
from timberspan.reading.inventory.columns import Column, is_unit, known_headings, read_header
from timberspan.reading.inventory.delimited import delimited_grid
from timberspan.reading.inventory.grid import HEADER_WITHIN, LARGEST_TABLE, Grid, Line, check_length

_EXAMPLE = "name,system,length,width,vehicle"
_REQUIRED = (("project", "name"), ("bridge", "system"), ("loads", "vehicle"))


@dataclass(frozen=True)
class Row:
    """One bridge, not yet validated. A row with a fault holds the cells that could be read."""

    number: int
    tables: dict[str, Any]
    fault: str = ""


@dataclass(frozen=True)
class Inventory:
    rows: tuple[Row, ...]
    notices: tuple[str, ...]
    """What was passed over."""


def _grid(data: bytes) -> Grid:
    if data.startswith(b"PK"):
        from timberspan.reading.inventory.workbook import workbook_grid

        return workbook_grid(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("it is an old XLS workbook, or has a password; save it as XLSX or CSV, with no password")
    return delimited_grid(decode(data))


def _put(tables: dict[str, Any], key: str, value: object) -> None:
    *path, last = key.split(".")
    for part in path:
        tables = tables.setdefault(part, {})
        if not isinstance(tables, dict):
            raise ValueError(f"{part} is given by name too; leave one of the two cells empty")
    if last in tables:
        raise ValueError("other cells define it too; leave this cell or those empty")
    tables[last] = value


def _row(line: Line, header: Line, columns: Sequence[Column], table: Habits) -> Row:
    tables: dict[str, Any] = {}
    faults = [line.fault] if line.fault else []
    if len(line.cells) > len(header.cells):
        faults.append(
            f'"{line.cells[-1][:60]}" is to the right of the last heading; head its column, or, if a cell holds the '
            "separator, put that cell in quotes"
        )
    for column in columns:
        text = line.cell(column.index)
        try:
            if (value := cell_value(text, column, table)) is not None:
                _put(tables, column.key, value)
        except ValueError as error:
            faults.append(f'{column.key} = "{text[:60]}": {error}')
    missing = [(home, key) for home, key in _REQUIRED if key not in tables.get(home, {})]
    faults = faults or [f"{home}.{key}: missing; give it in a column headed {key}" for home, key in missing]
    return Row(line.number, tables, "\n".join(faults))


def _gives_units(line: Line, header: Line, columns: Sequence[Column]) -> bool:
    """A row of units under the header, where a heading that is merged downward shows again."""
    cells = [cell for column in columns if (cell := line.cell(column.index)) != header.cell(column.index)]
    return all(is_unit(cell) or not cell.strip("-–—()[]%") for cell in cells)


def _is_no_bridge(line: Line, header: Line, columns: Sequence[Column]) -> bool:
    """A total, or the header again."""
    has_system = any(line.cell(column.index) for column in columns if column.key == "bridge.system")
    first = next(filter(None, line.cells))[:20]
    return line.cells == header.cells or (not has_system and bool(re.fullmatch("(grand|sub)?totals?", squeezed(first))))


def _header(grid: Grid) -> Line:
    if not grid.lines:
        raise InputError(f"the table is empty; give it a header such as {_EXAMPLE}, and a row for each bridge")
    header = max(grid.lines[:HEADER_WITHIN], key=known_headings)
    if known_headings(header) < 2:
        raise InputError(f"no header is found; head the columns with keys of the bridge file, such as {_EXAMPLE}")
    if header.fault:
        raise InputError(f"row {header.number}: {header.fault}")
    return header


def parse_inventory(data: bytes) -> Inventory:
    """A CSV or XLSX file's bytes. A fault of the whole table raises InputError; a row's fault stays with the row."""
    grid = _grid(data)
    header = _header(grid)
    columns, others = read_header(header)
    lines = [line for line in grid.lines if line.number > header.number]
    if lines and _gives_units(lines[0], header, columns):
        units = lines.pop(0)
        given = [units.cell(column.index).strip("()[]") for column in columns]
        columns = [
            replace(column, unit=unit) if is_unit(unit) or unit == "%" else column
            for column, unit in zip(columns, given, strict=True)
        ]
    passed = {line.number for line in lines if _is_no_bridge(line, header, columns)}
    lines = [line for line in lines if line.number not in passed]
    if not lines:
        raise InputError("there are no rows under the header; add a row for each bridge")
    check_length(len(lines))
    unheaded = [index for index, heading in enumerate(header.cells) if not heading]
    others += [f"column {index + 1}" for index in unheaded if any(line.cell(index) for line in lines)]
    notices = list(grid.notices)
    if others:
        notices.append(f"Not keys of a bridge file, so passed over: {', '.join(others)}.")
    if passed:
        notices.append(f"Totals or headers, so passed over: row {', '.join(map(str, sorted(passed)))}.")
    table = habits(grid, columns, lines)
    return Inventory(tuple(_row(line, header, columns, table) for line in lines), tuple(notices))


def read_inventory(path: Path) -> Inventory:
    """A title block's path is taken from the table's folder."""
    data = read_bytes(path, LARGEST_TABLE, "table")
    try:
        inventory = parse_inventory(data)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    for output in (row.tables.get("output", {}) for row in inventory.rows):
        if "title_block" in output:
            output["title_block"] = str(path.parent.absolute() / output["title_block"])
    return inventory
