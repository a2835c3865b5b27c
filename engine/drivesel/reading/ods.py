"""Worksheets of an OpenDocument workbook. Read from its XML, since calamine drops the unit that a cell shows."""

import datetime
import math
import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from drivesel.reading.cell_formats import LABEL, Labelled, unmistakable
from drivesel.reading.values import BrokenCell
from drivesel.reading.worksheet import NEVER_CALCULATED, Cells, Worksheet

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_SHOWN = re.compile(r"(\D*?)[-−]?(\d(?:[\d.,'’\s]*\d)?)(?:[eE][-+]\d+|/\d+)?(.*)", re.DOTALL)


def ods_worksheets(archive: zipfile.ZipFile, file: str) -> list[Worksheet]:
    worksheets, hidden_styles = [], set()
    cells, row = Cells(file), 0
    merged: list[tuple[int, int, int]] = []
    with archive.open("content.xml") as stream:
        for _, element in iterparse(stream):
            if element.tag == f"{_TABLE}table-row":
                rows = range(row, row := row + int(element.get(f"{_TABLE}number-rows-repeated", 1)))
                _put_rows(element, rows, cells, merged)
                element.clear()
            elif element.tag == f"{_TABLE}table":
                cells.fill_down(merged)
                is_visible = element.get(f"{_TABLE}style-name") not in hidden_styles
                worksheets.append(_worksheet(element.get(f"{_TABLE}name", "?"), is_visible, cells))
                cells, row, merged = Cells(file), 0, []
            elif element.tag == f"{_STYLE}style" and any(own.get(f"{_TABLE}display") == "false" for own in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
    return worksheets


def _worksheet(name: str, is_visible: bool, cells: Cells) -> Worksheet:
    return Worksheet(name, is_visible, lambda: cells)


def _put_rows(element: Element, rows: range, cells: Cells, merged: list[tuple[int, int, int]]) -> None:
    column = 0
    for cell in element:
        columns = range(column, column := column + int(cell.get(f"{_TABLE}number-columns-repeated", 1)))
        if cell.tag == f"{_TABLE}table-cell" and (value := _value(cell)) != "":
            for row in rows:
                for each in columns:
                    cells.put(row, each, value)
            if (height := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                merged.append((rows[0], rows[0] + height - 1, columns[0]))
    if rows[0] in cells.by_row and element.get(f"{_TABLE}visibility", "visible") != "visible":
        cells.hidden.append(rows)


def _value(cell: Element) -> object:
    shown = "\n".join("".join(_text(paragraph)) for paragraph in cell.iterfind(f"{_TEXT}p")).strip()
    kind = cell.get(f"{_OFFICE}value-type")
    if cell.get(_CALC_TYPE) == "error":
        return BrokenCell(shown or "an error")
    if kind == "percentage":
        return f"{unmistakable(float(cell.attrib[f'{_OFFICE}value']) * 100)} %"
    if kind in ("float", "currency"):
        stored = cell.get(f"{_OFFICE}value")
        return _number(float(stored), shown) if stored else NEVER_CALCULATED
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value") == "true"
    if kind == "date":
        text = cell.attrib[f"{_OFFICE}date-value"]
        return datetime.datetime.fromisoformat(text) if "T" in text else datetime.date.fromisoformat(text)
    if kind == "time" and (parts := _DURATION.fullmatch(cell.attrib[f"{_OFFICE}time-value"])):
        days, hours, minutes, seconds = (float(part or 0) for part in parts.groups()[1:])
        return datetime.timedelta(days, seconds, minutes=minutes, hours=hours) * (-1 if parts[1] else 1)
    if kind is None and cell.get(f"{_TABLE}formula") and not len(cell):
        return NEVER_CALCULATED
    return shown or cell.get(f"{_OFFICE}string-value", "").strip()


def _number(stored: float, shown: str) -> float:
    parts = _SHOWN.fullmatch(shown)
    if not parts or not LABEL.search(parts[1] + parts[3]):
        return stored
    return Labelled.of(stored, parts[1].strip(), parts[3].strip(), _as_scaled(stored, parts[2]))


def _as_scaled(stored: float, digits: str) -> float:
    """A format may show 1200 as 1.2. The shown digits are rounded, so they only tell the scale."""
    head, _, tail = re.sub(r"[^\d.,]", "", digits).replace(",", ".").rpartition(".")
    whole = head.replace(".", "")
    readings = [(float(f"{whole}.{tail}"), 10.0 ** -len(tail))] if head else []
    if not head or len(tail) == 3:
        readings.append((float(whole + tail), 1.0))
    scaled = (stored / 1000**power for power in range(4))
    fitting = (each for each in scaled if any(math.isclose(abs(each), seen, abs_tol=step) for seen, step in readings))
    return next(fitting, stored)


def _text(element: Element) -> Iterator[str]:
    yield element.text or ""
    for inner in element:
        if inner.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
            yield " " * min(int(inner.get(f"{_TEXT}c", 1)), 100)
        yield from _text(inner)
        yield inner.tail or ""
