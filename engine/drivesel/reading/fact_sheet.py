"""Facts in a sheet, one to a row: name, value and perhaps unit."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from drivesel.problems import Place, refuse
from drivesel.reading.delimited import Row
from drivesel.reading.headings import DASHES, HeadingMatcher
from drivesel.reading.sheets import Sheet

_NAME_WORDS = ("name", "fact", "input", "parameter", "field", "key", "quantity", "größe", "параметр", "имя", "название")
_VALUE_WORDS = ("value", "values", "wert", "значение")
_UNIT_WORDS = ("unit", "units", "uom", "einheit", "единица", "единицы", "единица измерения", "ед. изм.", "ед.изм.")


class Entry(NamedTuple):
    """One fact as written, with the place of its value."""

    name: str
    value: object
    unit: str
    place: Place


class _Layout(NamedTuple):
    """Column indexes, and the number of the heading row, or 0 for none. A row ends at `width` cells."""

    name: int
    value: int
    unit: int | None
    width: int
    heading_row: int


def sheet_entries(sheet: Sheet, matcher: HeadingMatcher) -> Iterator[Entry]:
    sample = sheet.sample()
    if not sample:
        return
    layout, is_title = _find_layout(sample, matcher), True
    for number, cells in sheet:
        if number <= layout.heading_row:
            continue
        filled = [index for index, cell in enumerate(cells) if cell != ""]
        is_title = is_title and len(filled) == 1 and not _starts_with_name(cells[filled[0]], matcher)
        if is_title or str(cells[filled[0]]).startswith("#"):
            continue
        name, value, unit = (
            "" if index is None or index >= len(cells) else cells[index]
            for index in (layout.name, layout.value, layout.unit)
        )
        place = Place(sheet.file, number, layout.value + 1)
        after = cells[layout.value + 1] if layout.value + 1 < len(cells) else ""
        is_cut = sheet.delimiter == "," and str(value)[-1:].isdigit() and re.match(r"(?!1 ?/)\d", str(after))
        if is_cut or filled[-1] >= layout.width:
            hint = 'give name, value and unit only; write a decimal comma as 7.5, or as "7,5" in quotes'
            raise refuse("extra-cells", "this row has more cells than a fact needs", hint, place)
        if name == "" and value != "":
            raise refuse("not-facts", "this value has no name beside it", "name it, or clear the cell", place)
        if name != "":
            yield Entry(str(name), None if value == "" or value in DASHES else value, str(unit), place)
    if is_title and not layout.heading_row:
        hint = "write one fact in each row: its name, then its value"
        raise refuse("not-facts", "the sheet does not hold names with values", hint, Place(sheet.file, sample[0][0]))


def _starts_with_name(cell: object, matcher: HeadingMatcher) -> bool:
    """`load_torque 300` in one cell is a fact that lacks its delimiter, not a title."""
    return matcher.is_known(cell) or matcher.is_known(re.split(r"[:=]|\s\d", str(cell))[0].strip())


def _find_layout(sample: list[Row], matcher: HeadingMatcher) -> _Layout:
    known = [(number, index) for number, cells in sample for index, cell in enumerate(cells) if matcher.is_known(cell)]
    used = sorted({index for _, cells in sample for index, cell in enumerate(cells) if cell != ""})
    name = Counter(index for _, index in known).most_common(1)[0][0] if known else used[0]
    value, unit, *_ = [index for index in used if index > name] + [max(used) + 1, max(used) + 2]
    for number, cells in sample:
        words = [str(cell).casefold() for cell in cells]
        if any(word in _VALUE_WORDS for word in words) or (name < len(words) and words[name] in _NAME_WORDS):
            if name < len(words) and matcher.is_known(cells[name]) and not set(words) & set(_VALUE_WORDS):
                break
            headed_value = next((index for index, word in enumerate(words) if word in _VALUE_WORDS), value)
            headed_unit = next((index for index, word in enumerate(words) if word in _UNIT_WORDS), None)
            if headed_unit is None and not any(words[unit:]) and headed_value == value:
                headed_unit = unit
            return _Layout(name, headed_value, headed_unit, max(len(words), unit + 1), number)
        if known and number >= known[0][0]:
            break
    return _Layout(name, value, unit, unit + 1, 0)
