"""The bridge file's JSON Schema and its page of the manual, both made from the input model.

python dev.py docs
"""

import ast
import inspect
import json
import sys
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

from designer.inputs.bridge import Bridge
from designer.inputs.fields import Table

Schema = dict[str, Any]

SCHEMA_FILE, PAGE_FILE = "bridge.schema.json", "bridge-file.md"
_INTRODUCTION = f"""# The bridge file

<!-- Made from the input model by `python dev.py docs`. Edit the fields' docstrings, not this page. -->

A bridge file is TOML. `timberspan init SYSTEM` prints one to start from. A size that is given is checked, and a size
that is left out is chosen. Every quantity is text with its unit; [Typing input](reference/input.md) lists the
spellings. A key that does not apply to the system is an error, or is named in a warning.

For completion and checking in an editor, point it at [{SCHEMA_FILE}]({SCHEMA_FILE}).
The schema knows only the plain spellings of keys and choices.
"""
_TYPES = {
    "string": "text",
    "integer": "whole number",
    "number": "number",
    "boolean": "`true` or `false`",
    "object": "table",
}


def _tidied(node: Any) -> Any:
    """TOML has no null, and a default that is held in inches would mislead where the file needs a unit."""
    if isinstance(node, list):
        return [_tidied(item) for item in node]
    if not isinstance(node, dict):
        return node
    if "anyOf" in node:
        options = [option for option in node["anyOf"] if option.get("type") != "null"]
        node = {key: value for key, value in node.items() if key != "anyOf"} | (
            options[0] if len(options) == 1 else {"anyOf": options}
        )
    plain = "enum" in node or node.get("type") in ("boolean", "number", "integer")
    drops = {"default": not plain or node.get("default") is None, "title": isinstance(node.get("title"), str)}
    return {key: _tidied(value) for key, value in node.items() if not drops.get(key)}


def _docstrings(table: type[Table]) -> Iterator[tuple[str, str]]:
    """Each field's docstring. Pydantic could read them, but would do so at the start of every command."""
    for field, below in pairwise(ast.parse(inspect.getsource(table)).body[0].body):  # type: ignore[attr-defined]
        match field, below:
            case ast.AnnAssign(target=ast.Name(id=key)), ast.Expr(value=ast.Constant(value=str(text))):
                yield key, " ".join(text.split())


def json_schema() -> Schema:
    schema: Schema = _tidied(Bridge.model_json_schema())
    for table in Table.__subclasses__():
        for key, text in _docstrings(table) if table.__name__ in schema["$defs"] else ():
            schema["$defs"][table.__name__]["properties"][key]["description"] = text
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "timberspan bridge file", **schema}


def _takes(field: Schema) -> str:
    if "anyOf" in field:
        return ", or ".join(map(_takes, field["anyOf"]))
    if "$ref" in field:
        return f"table ([{field['$ref'].rpartition('/')[2]}](#{field['$ref'].rpartition('/')[2].lower()}))"
    if "enum" in field:
        return ", ".join(f"`{choice}`" for choice in field["enum"])
    if "x-measure" in field:
        return f"{field['x-measure']}, {field['x-range']}"
    if field.get("type") == "array":
        return f"list of {_takes(field['items'])}"
    bounds = f", {field['minimum']:g} to {field['maximum']:g}" if "minimum" in field and "maximum" in field else ""
    return _TYPES.get(field.get("type", ""), "text") + bounds


def _section(heading: str, table: Schema) -> Iterator[str]:
    yield from (
        "",
        f"## {heading}",
        "",
        " ".join(table["description"].split()),
        "",
        "| Key | Takes | Meaning |",
        "|---|---|---|",
    )
    for key, field in table["properties"].items():
        default = f" Default: `{json.dumps(field['default']).strip(chr(34))}`." if "default" in field else ""
        required = " Required." * (key in table.get("required", ()))
        yield f"| `{key}` | {_takes(field)} | {' '.join(field.get('description', '').split())}{default}{required} |"


def manual_page() -> str:
    schema = json_schema()
    inner = dict(schema["$defs"])
    lines: list[str] = []
    for name, field in schema["properties"].items():
        lines += _section(f"`[{name}]`", inner.pop(field["$ref"].rpartition("/")[2]))
    for name, table in inner.items():
        lines += _section(name, table)
    return _INTRODUCTION + "\n".join(lines) + "\n"


def reference_files() -> dict[str, str]:
    return {SCHEMA_FILE: json.dumps(json_schema(), indent=1) + "\n", PAGE_FILE: manual_page()}


if __name__ == "__main__":
    for file, text in reference_files().items():
        (Path(sys.argv[1]) / file).write_text(text, encoding="utf-8", newline="\n")
