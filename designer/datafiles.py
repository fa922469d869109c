"""Reading the tables that ship with the designer."""

import csv
from functools import cache
from pathlib import Path


@cache
def _kept(path: Path) -> list[dict[str, str]]:
    return rows(path)


def find_row(path: Path, **wanted: object) -> dict[str, str] | None:
    """The first row of a table whose cells are those wanted."""
    return next((row for row in _kept(path) if all(row[key] == str(value) for key, value in wanted.items())), None)


def rows(path: Path) -> list[dict[str, str]]:
    """The rows of a CSV table. Lines that start with # are comments."""
    lines = path.read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if line and not line.startswith("#")))
