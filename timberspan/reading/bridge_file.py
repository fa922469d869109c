"""Reading a TOML file."""

import tomllib
from contextlib import suppress
from pathlib import Path
from typing import Any

from designer.errors import InputError
from designer.inputs.reading import respelled
from timberspan.reading.decoding import decode, read_bytes
from timberspan.reading.toml_typing import explain, mended

LARGEST_FILE = 100_000
LONGEST_LINE = 2_000
_DEEPEST = 8


def _is_shallow(value: object, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return True
    items = value.values() if isinstance(value, dict) else value
    return levels > 0 and all(_is_shallow(item, levels - 1) for item in items)


def _parsed(text: str) -> dict[str, Any]:
    """Valid TOML is never mended."""
    with suppress(tomllib.TOMLDecodeError):
        return tomllib.loads(text)
    try:
        return tomllib.loads(mended(text))
    except tomllib.TOMLDecodeError as error:
        raise InputError(explain(text, error)) from None


def parse_tables(data: bytes) -> dict[str, Any]:
    """The tables in a bridge file's bytes, with known keys as the manual spells them."""
    text = decode(data)
    if not text.strip():
        raise InputError("the file is empty; `timberspan init` prints one to start from")
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > LONGEST_LINE:
            raise InputError(f"line {number}: it is over {LONGEST_LINE:,} characters long; shorten or split it")
    with suppress(RecursionError):
        if _is_shallow(tables := _parsed(text), _DEEPEST):
            return respelled(tables)
    raise InputError(f"lists or tables are nested over {_DEEPEST} deep; check the brackets and the dots in keys")


def read_tables(path: Path) -> dict[str, Any]:
    data = read_bytes(path, LARGEST_FILE, "bridge file")
    try:
        return parse_tables(data)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
