"""The quantities as CSV, and the design as JSON."""

import csv
from collections.abc import Iterable, Sequence
from io import StringIO

from drafting.takeoff.quantities import quantities
from timberspan.outputs.job import Files, Job
from timberspan.outputs.record import design_json

_COLUMNS = (
    "mark description quantity unit extra category material treatment size length_in board_feet volume_ft3 weight_lb"
)


def csv_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    """UTF-8. Text that a spreadsheet would run as a formula gets an apostrophe in front."""
    stream = StringIO()
    guarded = (
        [f"'{cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@")) else cell for cell in row]
        for row in rows
    )
    csv.writer(stream).writerows(guarded)
    text = stream.getvalue()
    # Excel reads UTF-8 only after a byte-order mark, which would trouble other readers of a plain ASCII file.
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def quantities_csv(job: Job) -> Files:
    rows = (
        (
            row.mark,
            row.description,
            round(row.quantity) if row.unit in ("ea", "pcs") else round(row.quantity, 2),
            row.unit,
            row.extra,
            row.category,
            row.material,
            row.treatment,
            row.size,
            round(row.length, 4) if row.length else "",
            round(row.board_feet, 1),
            round(row.volume, 3),
            round(row.weight, 1),
        )
        for row in quantities(job.assembly)
    )
    return {"quantities.csv": csv_bytes([_COLUMNS.split(), *rows])}


def design_record(job: Job) -> Files:
    return {"design.json": design_json(job.assembly.design).encode("ascii")}
