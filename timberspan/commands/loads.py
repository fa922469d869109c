"""timberspan loads"""

import json
from pathlib import Path
from typing import Annotated

import typer
from pydantic import TypeAdapter, ValidationError

from designer.calculation import given
from designer.errors import InputError
from designer.inputs.fields import Measured
from designer.inputs.loads import NamedOrDefined
from designer.inputs.quantity import LENGTH
from designer.inputs.reading import explain
from designer.inputs.vehicles import Vehicle, named_vehicle
from designer.loads import effects
from designer.loads.effects import Effect
from designer.loads.envelopes import envelopes
from designer.units import KIP, PLF, customary, feet_inches, figure
from timberspan.outputs.folder import write_file
from timberspan.outputs.record import FORMAT
from timberspan.reading.bridge_file import read_tables


def _length(option: str, text: str, least: str, most: str) -> float:
    try:
        return Measured(LENGTH, least, most).read(text)
    except ValueError as error:
        raise InputError(f'{option} "{text}": {error}') from None


def _vehicle(name: str) -> Vehicle:
    """A name, or a TOML file that is a bridge file or holds only a vehicle's name, axles and spacings."""
    if not name.lower().endswith(".toml"):
        try:
            return named_vehicle(name)
        except InputError as error:
            raise InputError(f'vehicle "{name}": {error}') from None
    tables = read_tables(Path(name))
    described = tables["loads"].get("vehicle", "") if isinstance(tables.get("loads"), dict) else tables
    try:
        return TypeAdapter(NamedOrDefined).validate_python(described)
    except ValidationError as error:
        raise InputError(f"{name}: {explain(error)}") from None


def _position(effect: Effect) -> dict[str, object]:
    axles = [{"load": load, "at": round(place, 6)} for load, place in effect.axles]
    return {"case": effect.case, "section": round(effect.section, 6), "axles": axles, "uniform": effect.uniform}


def _row(name: str, effect: Effect) -> list[str]:
    value, unit = customary(effect.value, effect.term.unit)
    loads = [
        f"{figure(load / KIP)} kip at {feet_inches(place)}"
        for load, place in sorted(effect.axles, key=lambda axle: axle[1])
    ]
    if effect.uniform:
        loads.append(f"{figure(effect.uniform / PLF)} lb/ft from {feet_inches(effect.uniform_from)} on")
    return [
        name.replace("_", " ").capitalize(),
        figure(value),
        unit,
        feet_inches(effect.section),
        effect.case,
        "; ".join(loads),
    ]


def _plot(path: Path, title: str, vehicle: Vehicle, span: float) -> None:
    from sheets.writers.plots import FORMATS, envelope_plot, picture_bytes

    file_format = path.suffix.lower().removeprefix(".")
    if file_format not in FORMATS:
        raise InputError(f'--plot "{path}": the name must end in .png, .svg or .pdf')
    write_file(path, picture_bytes(envelope_plot(title, envelopes(vehicle, span)), file_format))


def loads(
    vehicle: Annotated[
        str, typer.Argument(help="A name such as HS20 or HL-93, or a TOML file with axles and spacings.")
    ],
    span: Annotated[str, typer.Option(help='The simple span, such as "50 ft".')],
    at: Annotated[
        str | None, typer.Option(help="Also give the greatest shear and moment at this distance from a support.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, in inches and pounds.")] = False,
    plot: Annotated[Path | None, typer.Option(help="Draw the envelopes to a .png, .svg or .pdf file.")] = None,
) -> None:
    """Print the maxima of one lane on a simple span, and where the loads stand for each."""
    chosen, length = _vehicle(vehicle), given("L", _length("--span", span, "1 ft", "1000 ft"), "in", "Span")
    found = {
        "moment": effects.moment(chosen, length),
        "reaction": effects.reaction(chosen, length),
        "deflection_coefficient": effects.deflection(chosen, length),
    }
    if at is not None:
        section = min(length.value, _length("--at", at, "0 ft", span))
        found |= {
            "shear": effects.shear_at(chosen, length, section),
            "moment_at": effects.moment_at(chosen, length, section),
        }
    title = f"{chosen.name} on a simple span of {feet_inches(length.value)}, one lane, no impact"
    if plot:
        _plot(plot, title, chosen, length.value)
    if as_json:
        record = {"format": FORMAT, "vehicle": chosen.name, "span": length.value} | {
            name: effect.value for name, effect in found.items()
        }
        print(json.dumps(record | {"positions": {name: _position(effect) for name, effect in found.items()}}, indent=1))
        return
    from timberspan.commands.terminal import print_table

    print(f"{title} [{chosen.source}]")
    print_table(
        ("Maximum", "Value", "Unit", "At", "Governed by", "Position"), (_row(*each) for each in found.items()), (1, 3)
    )
