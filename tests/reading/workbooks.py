"""Tables saved in each kind of file. A `Shown` number has a unit in its cell's format."""

import csv
import io
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape

import xlsxwriter
import xlwt


class Shown(NamedTuple):
    number: float
    unit: str

    @property
    def code(self):
        return f'#,##0.00" {self.unit}"'

    def __str__(self):
        return f"{self.number} {self.unit}"


def as_csv(rows, delimiter=","):
    text, width = io.StringIO(), max(map(len, rows))
    csv.writer(text, delimiter=delimiter).writerows([*row, *[""] * (width - len(row))] for row in rows)
    return text.getvalue().encode()


def as_xlsx(rows, hidden=()):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        sheet = book.add_worksheet("List")
        for row, column, cell in _filled(rows):
            shown = (cell.number, book.add_format({"num_format": cell.code})) if isinstance(cell, Shown) else (cell,)
            sheet.write(row, column, *shown)
        for row in hidden:
            sheet.set_row(row, options={"hidden": True})
    return stream.getvalue()


def as_xls(rows, hidden=()):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("List")
    for row, column, cell in _filled(rows):
        shown = (cell.number, xlwt.easyxf(num_format_str=cell.code)) if isinstance(cell, Shown) else (cell,)
        sheet.write(row, column, *shown)
    for row in hidden:
        sheet.row(row).hidden = True
    book.save(stream)
    return stream.getvalue()


def as_ods(rows, hidden=()):
    return ods_of(
        "".join(
            f'<table:table-row table:visibility="{"collapse" if at in hidden else "visible"}">'
            f"{''.join(map(ods_cell, cells))}</table:table-row>"
            for at, cells in enumerate(rows)
        )
    )


def ods_of(rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    table = f'<office:spreadsheet><table:table table:name="List">{rows}</table:table></office:spreadsheet>'
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        content = f"<office:document-content {spaces}><office:body>{table}</office:body></office:document-content>"
        archive.writestr("content.xml", content)
    return stream.getvalue()


def ods_cell(cell, attributes=None):
    number = cell.number if isinstance(cell, Shown) else cell
    kind = '"string"' if isinstance(cell, str) else f'"float" office:value="{number}"'
    attributes = attributes or f"office:value-type={kind}"
    return f"<table:table-cell {attributes}><text:p>{escape(str(cell))}</text:p></table:table-cell>"


def _filled(rows):
    return ((row, column, cell) for row, cells in enumerate(rows) for column, cell in enumerate(cells) if cell != "")
