"""timberspan init"""

from importlib.resources import files
from typing import Annotated

import typer

from designer.errors import InputError
from designer.spelling import nearest, squeezed
from designer.systems.dispatch import METHODS


def init(system: Annotated[str, typer.Argument(help=f"One of {', '.join(METHODS)}.")]) -> None:
    """Print a commented bridge file that builds as it stands."""
    name = next((name for name in METHODS if squeezed(name) == squeezed(system)), None)
    if name is None:
        raise InputError(f'system "{system}": unknown; {nearest(system, METHODS)}choose one of {", ".join(METHODS)}')
    templates = files("timberspan.commands") / "templates"
    print("\n".join((templates / f"{part}.toml").read_text(encoding="utf-8") for part in ("project", name)), end="")
