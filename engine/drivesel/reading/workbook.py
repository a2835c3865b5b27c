"""Rows of an xlsx workbook. Calamine reads the values; what it drops is taken from the sheet's XML."""

import io
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from typing import Any
from xml.etree import ElementTree

from drivesel import limits
from drivesel.problems import Place, Refusal, refuse
from drivesel.reading.delimited import Row
from drivesel.reading.numbers import format_number
from drivesel.reading.values import BrokenCell

_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s(?:[^<>]*?\s)?r=["']([A-Z]+)(\d+)["'][^<>]*(?<!/)>""")
_CELL = re.compile(rb"<(?:\w+:)?c(\s[^<>]*)(?<!/)>([^<]*(?:<(?!/?(?:\w+:)?c[\s>])[^<]*)*)")
_ATTRIBUTE = re.compile(rb"""(\w+)=["']([^"']*)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s/>]")
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]*)")
_ERROR = re.compile(rb"""t=["']e["']""")
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|[\\_*].')
_BUILT_IN_PERCENT_FORMATS = {"9", "10"}


def read_workbook(data: bytes, file: str, count_known: Callable[[list[Row]], int]) -> list[Row]:
    """The rows of the first visible sheet among those with the most known headings."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.XLSX_UNPACKED_BYTES:
                message = f"unpacked, the workbook is over the limit of {limits.XLSX_UNPACKED_BYTES / 2**20:g} MiB"
                raise refuse("file-too-large", message, "save the sheet as CSV", Place(file))
            sheets = (rows for rows in _visible_sheets(archive, data, file) if rows)
            return max(sheets, key=lambda rows: count_known(rows[: limits.TITLE_ROWS + 1]), default=[])
    except (Refusal, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine's Rust code is no Exception.
        hint = "open it in a spreadsheet program, and save it as xlsx or CSV"
        raise refuse("bad-workbook", "the file is damaged, or is not an xlsx workbook", hint, Place(file)) from error


def _visible_sheets(archive: zipfile.ZipFile, data: bytes, file: str) -> Iterator[list[Row]]:
    from python_calamine import CalamineWorkbook

    index = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = {link.get("Id"): link for link in ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))}
    is_uncalculated = any(item.get("fullCalcOnLoad") in ("1", "true") for item in index.iterfind("{*}calcPr"))
    percent_styles = _percent_styles(archive)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for entry in index.iterfind("{*}sheets/{*}sheet"):
        link = links[next(value for name, value in entry.items() if name.endswith("}id"))]
        if entry.get("state", "visible") != "visible" or not link.attrib["Type"].endswith("/worksheet"):
            continue
        xml = archive.read(posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/"))
        _check_extent(xml, file)
        sheet = workbook.get_sheet_by_name(entry.attrib["name"])
        grid: list[list[Any]] = sheet.to_python(skip_empty_area=False)
        if percent_styles or _ERROR.search(xml) or _FORMULA.search(xml):
            for row, column, cell in _special_cells(xml, percent_styles, is_uncalculated):
                _put(grid, row, column, cell)
        if b"mergeCell" in xml:
            for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
                for row in range(top + 1, min(bottom + 1, len(grid))):
                    if left < len(grid[top]) and any(cell != "" for cell in grid[row]):
                        _put(grid, row, left, grid[top][left])
        trimmed = ([cell.strip() if type(cell) is str else cell for cell in cells] for cells in grid)
        yield [(number, cells) for number, cells in enumerate(trimmed, 1) if cells.count("") < len(cells)]


def _check_extent(xml: bytes, file: str) -> None:
    """Calamine fills the whole rectangle up to the farthest cell, which one stray entry can make vast."""
    letters, rows = set(), 0
    for cell in _FILLED_CELL.finditer(xml):
        letters.add(cell[1])
        rows = max(rows, int(cell[2]))
    columns = max(map(_column_number, letters), default=0)
    if rows * columns > limits.XLSX_CELLS:
        message = f"the sheet spans {rows} rows by {columns} columns; the limit is {limits.XLSX_CELLS} cells"
        raise refuse("file-too-large", message, "delete stray cells far from the table, or save it as CSV", Place(file))


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters[:8])))


def _percent_styles(archive: zipfile.ZipFile) -> set[bytes]:
    if "xl/styles.xml" not in archive.namelist():
        return set()
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = _BUILT_IN_PERCENT_FORMATS | {
        own.get("numFmtId")
        for own in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in _LITERAL_IN_FORMAT.sub("", own.get("formatCode", ""))
    }
    cell_styles = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % number for number, style in cell_styles if style.get("numFmtId") in formats}


def _special_cells(xml: bytes, percent_styles: set[bytes], is_uncalculated: bool) -> Iterator[tuple[int, int, object]]:
    """Errors and formulas without a result, which calamine gives as empty, and 10 %, which it gives as 0.1."""
    for cell in _CELL.finditer(xml):
        attributes, found = dict(_ATTRIBUTE.findall(cell[1])), _VALUE.search(cell[2])
        kind, stored = attributes.get(b"t", b"n"), found[1].decode() if found else ""
        special: object
        if kind == b"e":
            special = BrokenCell(stored or "an error")
        # Programs that write formulas without calculating them store nothing or 0, and ask for a calculation.
        elif kind == b"n" and (not stored or (is_uncalculated and stored == "0")) and _FORMULA.search(cell[2]):
            special = BrokenCell("a formula that was never calculated")
        elif kind == b"n" and stored and attributes.get(b"s") in percent_styles:
            special = f"{_unmistakable(float(stored) * 100)} %"
        else:
            continue
        letters = attributes[b"r"].rstrip(b"0123456789")
        yield int(attributes[b"r"][len(letters) :]) - 1, _column_number(letters) - 1, special


def _unmistakable(number: float) -> str:
    """With a fourth decimal, 1.125 cannot be taken for 1125 in a sheet that has decimal commas."""
    text = format_number(number, 14)
    return text + "0" if re.fullmatch(r"-?\d+\.\d{3}", text) else text


def _put(grid: list[list[Any]], row: int, column: int, cell: object) -> None:
    grid.extend([] for _ in range(row + 1 - len(grid)))
    grid[row].extend([""] * (column + 1 - len(grid[row])))
    grid[row][column] = cell
