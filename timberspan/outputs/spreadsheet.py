"""Tables as an Excel workbook that is ready to read and to print, and has the same bytes every time."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from io import BytesIO
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

Value = str | float | None

_HEADING_ROW = 4
_WIDEST, _LINE = 48, 15.0
_NO_DATE = datetime(1980, 1, 1)
_PLAIN, _BOLD = Font("Calibri", 11), Font("Calibri", 11, bold=True)
_RULE = Side("thin", color="C8C8C8")
_STYLES = {
    "heading": (Font("Calibri", 11, bold=True, color="FFFFFF"), PatternFill("solid", fgColor="3B4A5A"), Border()),
    "row": (_PLAIN, PatternFill(), Border(bottom=_RULE)),
    "total": (_BOLD, PatternFill("solid", fgColor="EEF1F4"), Border(top=Side("thin"), bottom=_RULE)),
}


class Column(NamedTuple):
    heading: str
    number_format: str = ""
    """Empty for text."""


@dataclass(frozen=True)
class Tab:
    name: str
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Value]]
    total: Sequence[Value] = ()
    """Numbers, not formulas: a viewer that does not recalculate would show a formula as empty."""
    notes: Sequence[str] = ()


def _put(sheet: Worksheet, row: int, column: int, value: Value, font: Font, alignment: Alignment) -> None:
    cell = sheet.cell(row, column)
    if isinstance(value, str):
        # Excel reads _x0041_ as a letter, and openpyxl takes a leading = for a formula.
        cell.value = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", value)
        cell.data_type = "s"
        cell.quotePrefix = value.startswith(tuple("=+-@"))
    elif value is not None:
        cell.value = round(value, 6)
    cell.font, cell.alignment = font, alignment


def _width(column: Column, values: Sequence[Value]) -> int:
    """In characters. A heading may take two lines."""
    shown = [value if isinstance(value, str) else f"{value:,.3f}" for value in values if value is not None]
    return min(_WIDEST, max([6, *map(len, [*shown, *column.heading.split("\n")])]) + 3)


def _lines(value: Value, width: float) -> int:
    return sum(math.ceil(len(line) / (width - 3)) for line in value.split("\n")) if isinstance(value, str) else 1


def _table_row(sheet: Worksheet, row: int, tab: Tab, values: Sequence[Value], widths: list[int], style: str) -> None:
    font, fill, border = _STYLES[style]
    for index, (column, value) in enumerate(zip(tab.columns, values, strict=True), 1):
        side = "right" if column.number_format else "left"
        _put(sheet, row, index, value, font, Alignment(side, "center", wrap_text=True, indent=int(side == "left")))
        cell = sheet.cell(row, index)
        cell.fill, cell.border = fill, border
        cell.number_format = f"{column.number_format}_)" if column.number_format else "General"
    sheet.row_dimensions[row].height = _LINE * max(map(_lines, values, widths)) + 3


def _across(sheet: Worksheet, row: int, text: str, widths: list[int], font: Font) -> None:
    """Text over the whole width of the table."""
    scale = (font.size or 11) / 11
    _put(sheet, row, 1, text, font, Alignment("left", "top", wrap_text=True))
    sheet.merge_cells(start_row=row, end_row=row, start_column=1, end_column=len(widths))
    sheet.row_dimensions[row].height = _LINE * scale * _lines(text, sum(widths) / scale) + 1


def _set_up_printing(sheet: Worksheet) -> None:
    sheet.print_title_rows = f"1:{_HEADING_ROW}"
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", 1
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 1, 0
    margins = sheet.page_margins
    margins.left, margins.right, margins.top, margins.bottom, margins.footer = 0.5, 0.5, 0.6, 0.75, 0.4
    assert sheet.oddFooter is not None
    sheet.oddFooter.left.text, sheet.oddFooter.right.text = "&A", "Page &P of &N"


def _fill(sheet: Worksheet, project: str, tab: Tab) -> None:
    body = [*tab.rows, tab.total] if tab.total else list(tab.rows)
    widths = [_width(column, [row[index] for row in body]) for index, column in enumerate(tab.columns)]
    for index, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(index)].width = width
    _across(sheet, 1, project, widths, Font("Calibri", 14, bold=True))
    _across(sheet, 2, tab.title, widths, _PLAIN)
    _table_row(sheet, _HEADING_ROW, tab, [column.heading for column in tab.columns], widths, "heading")
    for index, values in enumerate(body):
        _table_row(sheet, _HEADING_ROW + 1 + index, tab, values, widths, "row" if index < len(tab.rows) else "total")
    for row, note in enumerate(tab.notes, _HEADING_ROW + len(body) + 2):
        _across(sheet, row, note, widths, _PLAIN)
    sheet.freeze_panes = f"A{_HEADING_ROW + 1}"
    sheet.sheet_view.showGridLines = False
    _set_up_printing(sheet)


def workbook_bytes(project: str, tabs: Sequence[Tab]) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    for tab in tabs:
        _fill(book.create_sheet(tab.name), project, tab)
    book.properties.title, book.properties.creator = project, "timberspan"
    book.properties.created = book.properties.modified = _NO_DATE
    # Workbook.save stamps the time on the properties, and ZipFile on each member.
    dated, undated = BytesIO(), BytesIO()
    ExcelWriter(book, ZipFile(dated, "w")).save()
    with ZipFile(dated) as source, ZipFile(undated, "w") as target:
        for name in source.namelist():
            member = ZipInfo(name)
            member.create_system = 0
            target.writestr(member, source.read(name), ZIP_DEFLATED)
    return undated.getvalue()
