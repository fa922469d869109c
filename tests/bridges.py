"""Bridges for tests, described by dotted keys."""

import tomllib
from pathlib import Path

from designer.inputs.reading import read_bridge

EXAMPLES = Path(__file__).parents[1] / "examples"
FAULTS = Path(__file__).with_name("faults")


def tables(example="minimal", **changes):
    """The tables of an example or a fault's file, with changes such as deck__type="sawn". None removes a key."""
    folder = EXAMPLES if (EXAMPLES / f"{example}.toml").exists() else FAULTS
    data = tomllib.loads((folder / f"{example}.toml").read_text(encoding="utf-8"))
    for name, value in changes.items():
        *path, key = name.split("__")
        table = data
        for part in path:
            table = table.setdefault(part, {})
        if value is None:
            table.pop(key, None)
        else:
            table[key] = value
    return data


def bridge(example="minimal", **changes):
    return read_bridge(tables(example, **changes))


def check(design, check_id):
    return next(each for each in design.checks if each.id == check_id)


def step(record, symbol):
    """The value of one step of a check."""
    return next(each.value for each in record.steps if each.symbol == symbol)
