"""Worksheets of an xls workbook. Read with xlrd, since calamine drops number formats and so their units."""

import datetime
import io
from functools import partial
from typing import Any

from drivesel.reading.cell_formats import as_formatted, as_formatted_text
from drivesel.reading.values import BrokenCell
from drivesel.reading.worksheet import Cells, Worksheet


def xls_worksheets(data: bytes, file: str) -> list[Worksheet]:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    return [Worksheet(sheet.name, not sheet.visibility, partial(_read, sheet, file)) for sheet in book.sheets()]


def _read(sheet: Any, file: str) -> Cells:
    cells = Cells(file)
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            if cell.value != "":
                cells.put(row, column, _value(cell, sheet.book))
    cells.fill_down((top, below - 1, left) for top, below, left, _ in sheet.merged_cells)
    cells.hidden += (range(row, row + 1) for row, about in sorted(sheet.rowinfo_map.items()) if about.hidden)
    return cells


def _value(cell: Any, book: Any) -> object:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return BrokenCell(xlrd.error_text_from_code.get(cell.value, "an error"))
    number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
    code = (number_format and number_format.format_str) or ""
    if cell.ctype == xlrd.XL_CELL_TEXT:
        return as_formatted_text(cell.value, code)
    if (formatted := as_formatted(cell.value, code)) is not None:
        return formatted
    if cell.ctype != xlrd.XL_CELL_DATE:
        return cell.value
    try:
        moment: datetime.datetime = xlrd.xldate_as_datetime(cell.value, book.datemode)
    except OverflowError:
        return BrokenCell("a date out of range")
    return moment.time() if 0 <= cell.value < 1 else moment if cell.value % 1 else moment.date()
