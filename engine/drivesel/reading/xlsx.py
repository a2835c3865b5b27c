"""Worksheets of an xlsx workbook. Calamine reads the values; what it drops is taken from the sheet's XML."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any
from xml.etree import ElementTree

from drivesel.reading.cell_formats import as_formatted, as_formatted_text, changes_meaning
from drivesel.reading.values import BrokenCell
from drivesel.reading.worksheet import NEVER_CALCULATED, Cells, Worksheet, check_cell_count

_FILLED_CELL = re.compile(rb"""(<(?:\w+:)?c\s(?:[^<>]*?\s)?r=["'])([A-Z]+)(\d+)(["'][^<>]*(?<!/)>)""")
_EMPTY_CELL = re.compile(rb"<(?:\w+:)?c\s[^<>]*/>")
_CELL = re.compile(rb"<(?:\w+:)?c(\s[^<>]*)(?<!/)>([^<]*(?:<(?!/?(?:\w+:)?c[\s>])[^<]*)*)")
_HIDDEN_ROW = re.compile(rb"""<(?:\w+:)?row(?=[^<>]*\shidden=["'](?:1|true))[^<>]*?\sr=["'](\d+)""")
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s[^<>]*?ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)""")
_ATTRIBUTE = re.compile(rb"""(\w+)=["']([^"']*)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s/>]")
_VALUE = re.compile(rb"<(?:\w+:)?(?:v|is)(?:[\s/][^<>]*)?>([^<]*)")
_ERROR = re.compile(rb"""t=["']e["']""")
_BUILT_IN_FORMATS = {"9": "0%", "10": "0%"} | dict.fromkeys(("18", "19", "20", "21", "45", "47"), "h:mm")
_SMALL_RECTANGLE = 200_000


def xlsx_worksheets(archive: zipfile.ZipFile, data: bytes, file: str) -> list[Worksheet]:
    index = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = {link.get("Id"): link for link in ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))}
    is_uncalculated = any(item.get("fullCalcOnLoad") in ("1", "true") for item in index.iterfind("{*}calcPr"))
    book = _Book(archive, _open(data), file, _telling_formats(archive), is_uncalculated)
    worksheets = []
    for entry in index.iterfind("{*}sheets/{*}sheet"):
        link = links[next(value for name, value in entry.items() if name.endswith("}id"))]
        if link.attrib["Type"].endswith("/worksheet"):
            name, path = entry.attrib["name"], posixpath.normpath(posixpath.join("/xl", link.attrib["Target"]))
            is_visible = entry.get("state", "visible") == "visible"
            worksheets.append(Worksheet(name, is_visible, partial(book.read, name, path.lstrip("/"))))
    return worksheets


@dataclass(frozen=True, slots=True)
class _Book:
    archive: zipfile.ZipFile
    values: Any
    file: str
    formats: dict[bytes, str]
    is_uncalculated: bool

    def read(self, name: str, path: str) -> Cells:
        xml, cells = self.archive.read(path), Cells(self.file)
        for row, column, cell in self._values(name, path, xml):
            cells.put(row, column, cell)
        if self.formats or _ERROR.search(xml) or _FORMULA.search(xml):
            for row, column, cell in self._special_cells(xml, cells):
                cells.put(row, column, cell)
        if b"mergeCell" in xml:
            cells.fill_down((int(top) - 1, int(end) - 1, _column(left)) for left, top, end in _MERGED.findall(xml))
        if b"hidden=" in xml:
            cells.hidden += (range(int(row) - 1, int(row)) for row in _HIDDEN_ROW.findall(xml))
        return cells

    def _values(self, name: str, path: str, xml: bytes) -> Iterator[tuple[int, int, object]]:
        """Calamine fills the whole rectangle up to the farthest cell, which one stray entry can make vast."""
        letters, numbers = set(), set()
        for cell in _FILLED_CELL.finditer(xml):
            letters.add(cell[2])
            numbers.add(cell[3])
        rows, columns = sorted(int(number) - 1 for number in numbers), sorted(map(_column, letters))
        in_use = len(rows) * len(columns)
        check_cell_count(in_use, self.file)
        is_sparse = in_use and (rows[-1] + 1) * (columns[-1] + 1) > max(2 * in_use, _SMALL_RECTANGLE)
        book = _open(self._with_member(path, _closed_up(xml, rows, columns))) if is_sparse else self.values
        for row, cells in enumerate(book.get_sheet_by_name(name).to_python(skip_empty_area=False)):
            for column, value in enumerate(cells):
                if value != "":
                    yield (rows[row], columns[column], value) if is_sparse else (row, column, value)

    def _with_member(self, path: str, content: bytes) -> bytes:
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w") as copy:
            for member in self.archive.namelist():
                if member.endswith((".xml", ".rels")):
                    copy.writestr(member, content if member == path else self.archive.read(member))
        return stream.getvalue()

    def _special_cells(self, xml: bytes, cells: Cells) -> Iterator[tuple[int, int, object]]:
        """Errors and formulas without a result, which calamine gives as empty, and what a number's format says."""
        for cell in _CELL.finditer(xml):
            attributes, found = dict(_ATTRIBUTE.findall(cell[1])), _VALUE.search(cell[2])
            kind, stored = attributes.get(b"t", b"n"), found[1].decode().strip() if found else ""
            # Programs that write formulas without calculating them store nothing or 0, and ask for a calculation.
            lacks_result = not found or (kind == b"n" and (not stored or (self.is_uncalculated and stored == "0")))
            special: object = None
            if kind == b"e":
                special = BrokenCell(stored or "an error")
            elif lacks_result and _FORMULA.search(cell[2]):
                special = NEVER_CALCULATED
            elif code := self.formats.get(attributes.get(b"s", b"0")):
                if kind == b"n" and stored:
                    special = as_formatted(float(stored), code)
                elif isinstance(text := cells.at(*_position(attributes[b"r"])), str):
                    special = as_formatted_text(text, code)
            if special is not None:
                yield *_position(attributes[b"r"]), special


def _open(data: bytes) -> Any:
    from python_calamine import CalamineWorkbook

    return CalamineWorkbook.from_filelike(io.BytesIO(data))


def _closed_up(xml: bytes, rows: Sequence[int], columns: Sequence[int]) -> bytes:
    """The sheet without its empty rows and columns."""
    from xlsxwriter.utility import xl_col_to_name

    numbers = {row + 1: b"%d" % new for new, row in enumerate(rows, 1)}
    letters: dict[int, bytes] = {column: xl_col_to_name(new).encode() for new, column in enumerate(columns)}
    return _FILLED_CELL.sub(
        lambda cell: cell[1] + letters[_column(cell[2])] + numbers[int(cell[3])] + cell[4], _EMPTY_CELL.sub(b"", xml)
    )


def _position(reference: bytes) -> tuple[int, int]:
    letters = reference.rstrip(b"0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


def _column(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters[:8]))) - 1


def _telling_formats(archive: zipfile.ZipFile) -> dict[bytes, str]:
    """The number formats that say something about their numbers, by the number of the cell's style."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = _BUILT_IN_FORMATS | {
        own.get("numFmtId", ""): own.get("formatCode", "") for own in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    used = (codes.get(style.get("numFmtId", ""), "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % number: code for number, code in enumerate(used) if changes_meaning(code)}
