"""A bridge file that is being drawn at random."""

import json
from collections.abc import Sequence
from random import Random
from typing import Any, TypeVar

_Item = TypeVar("_Item")


class Draft:
    """Values by dotted key, and the dice that choose them."""

    def __init__(self, seed: str) -> None:
        self.dice = Random(seed)
        self.values: dict[str, Any] = {}

    def chance(self, share: float) -> bool:
        return self.dice.random() < share

    def one_of(self, *choices: _Item) -> _Item:
        return self.dice.choice(choices)

    def some_of(self, choices: Sequence[_Item]) -> list[_Item]:
        return self.dice.sample(choices, self.dice.randint(1, len(choices)))

    def number(self, low: float, high: float, step: float = 1.0) -> float:
        """A step from low to high. The two ends come up more often than the rest."""
        if self.chance(0.1):
            return self.one_of(low, high)
        return low + step * self.dice.randint(0, int((high - low) / step + 1e-9))

    def quantity(self, low: float, high: float, unit: str, step: float = 1.0) -> str:
        return f"{self.number(low, high, step):.10g} {unit}"

    def give(self, key: str, value: object, share: float = 1.0) -> bool:
        """Give a key in a share of the files, and say whether this is one."""
        if given := self.chance(share):
            self.values[key] = value
        return given

    def tables(self) -> dict[str, Any]:
        tables: dict[str, Any] = {}
        for key, value in self.values.items():
            *path, name = key.split(".")
            table = tables
            for part in path:
                table = table.setdefault(part, {})
            table[name] = value
        return tables

    def toml(self) -> str:
        sections = (
            "\n".join([f"[{name}]", *(f"{key} = {_written(value)}" for key, value in table.items())])
            for name, table in self.tables().items()
        )
        return "\n\n".join(sections) + "\n"


def _written(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {_written(item)}" for key, item in value.items()) + " }"
    if isinstance(value, list) and any(isinstance(row, dict) for row in value):
        return "[\n" + "".join(f"  {_written(row)},\n" for row in value) + "]"
    if isinstance(value, list):
        return f"[{', '.join(map(_written, value))}]"
    return json.dumps(value, ensure_ascii=False)
