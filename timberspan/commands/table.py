"""timberspan table"""

import json
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from designer.errors import DesignError
from designer.inputs.bridge import Bridge
from designer.inputs.reading import read_bridge
from designer.units import FOOT, feet_inches
from timberspan.outputs.folder import check_writable, write_set
from timberspan.outputs.record import FORMAT
from timberspan.reading.bridge_file import read_tables
from timberspan.studies.selection import Cell, Selection, selection
from timberspan.studies.variants import with_default


def _grid(plan: Selection, cells: Sequence[Cell]) -> list[list[str]]:
    sizes = {(cell.distance, cell.column): cell.size or "-" for cell in cells}
    rows = [
        [feet_inches(distance), *(sizes[distance, column] for column in plan.columns)] for distance in plan.distances
    ]
    return [[plan.measure.capitalize(), *plan.columns], *rows]


def _caption(bridge: Bridge) -> str:
    layout = bridge.bridge
    width = f"{feet_inches(layout.width)} wide" if layout.width else f"{feet_inches(layout.roadway or 0)} roadway"
    return (
        f"{layout.system.capitalize()}, {width}, edge {layout.edge}, {layout.values.upper().replace('-', ' ')} "
        "values. A dash means that no size works."
    )


def _files(bridge: Bridge, plan: Selection, cells: Sequence[Cell]) -> dict[str, bytes]:
    from sheets.report.selection import selection_pdf
    from sheets.writers.plots import depth_chart, picture_bytes
    from timberspan.outputs.tables import csv_bytes

    header = (f"{plan.measure}_ft", "case", "size", "depth_in", "ratio", "governs")
    rows = (
        (
            round(cell.distance / FOOT, 4),
            cell.column,
            cell.size,
            cell.depth,
            cell.ratio and round(cell.ratio, 3),
            cell.note,
        )
        for cell in cells
    )
    curves = {
        column: [(cell.distance, cell.depth) for cell in cells if cell.column == column] for column in plan.columns
    }
    chart = depth_chart(bridge.project.name, plan.measure, curves)
    return {
        "table.csv": csv_bytes([header, *rows]),
        "table.pdf": selection_pdf(bridge.project.name, _caption(bridge), _grid(plan, cells)),
        "chart.png": picture_bytes(chart, "png"),
    }


def table(
    file: Annotated[
        Path, typer.Argument(help="A bridge file. Its [table] gives the range, vehicles, grades and limits.")
    ],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="DIR", help="Write table.csv, table.pdf and chart.png here."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, in inches.")] = False,
) -> None:
    """Make a selection table and chart over a range of spans."""
    from timberspan.commands.terminal import print_table, progress

    bridge = read_bridge(with_default(read_tables(file), ("length", "span"), "20 ft")[0])
    plan = selection(bridge)
    if output:
        check_writable(output)
    cells = list(progress(plan.cells(), len(plan.distances) * len(plan.columns), "Designing"))
    if as_json:
        print(json.dumps({"format": FORMAT, "measure": plan.measure, "cells": list(map(asdict, cells))}, indent=1))
    else:
        print(f"{bridge.project.name}. {_caption(bridge)}")
        headings, *rows = _grid(plan, cells)
        print_table(headings, rows, (0,))
    if not any(cell.size for cell in cells):
        raise DesignError(f"No cell has a size. At {feet_inches(cells[0].distance)}: {cells[0].note}")
    if output:
        notices = write_set(output, _files(bridge, plan, cells), manifest=".timberspan-table.json")
        typer.echo("\n".join((f"Wrote to {output}: table.csv, table.pdf, chart.png", *notices)), err=as_json)
    elif not as_json:
        print("Add -o DIR to write the table and its chart.")
