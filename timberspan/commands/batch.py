"""timberspan batch"""

import sys
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from timberspan.outputs.registry import OUTPUTS
from timberspan.process.status import Status


def batch(
    table: Annotated[Path, typer.Argument(help="A CSV or XLSX table with one bridge in each row.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder for the sets.")],
    jobs: Annotated[
        int | None, typer.Option("--jobs", "-j", metavar="N", help="Rows built at once. Left out, one for each core.")
    ] = None,
    only: Annotated[
        list[str] | None, typer.Option(help=f"Write only these, separated by commas: {', '.join(OUTPUTS)}.")
    ] = None,
) -> None:
    """Write a set for each row of a table, and summary.csv. Rows that are done and unchanged are skipped."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    from timberspan.batching.run import read_rows, run_batch
    from timberspan.batching.summary import SUMMARY

    inventory = read_rows(table, output)
    for notice in inventory.notices:
        print(f"Warning: {notice}", file=sys.stderr)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    try:
        with Progress(*columns, console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
            task = bar.add_task("Building", total=len(inventory.rows))
            outcomes = run_batch(inventory.rows, output, None, jobs, only, lambda _: bar.advance(task))
    except KeyboardInterrupt:
        print("Interrupted. The same command goes on from here.", file=sys.stderr)
        raise typer.Exit(Status.INTERRUPTED) from None
    for each in outcomes:
        if each.message:
            name = "".join(filter(str.isprintable, each.name[:120])) or "no name"
            print(f"Row {each.row}, {name}: {each.status}: {each.message}".replace("\n", "\n  "), file=sys.stderr)
    counts = Counter(
        "unchanged" if each.skipped else "built" if each.status == "ok" else each.status for each in outcomes
    )
    print(f"{', '.join(f'{count} {word}' for word, count in sorted(counts.items()))}; see {output / SUMMARY}")
    if counts["bad input"]:
        raise typer.Exit(Status.CANNOT_READ_OR_WRITE)
    if counts["crashed"]:
        raise typer.Exit(Status.OWN_FAULT)
    if any(each.status != "ok" for each in outcomes):
        raise typer.Exit(Status.DESIGN_FAILS)
