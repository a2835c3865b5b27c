"""Facts in a sheet, one to a row: name, value and perhaps unit."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from drivesel.problems import Place, Refusal, refuse
from drivesel.reading.cell_formats import Labelled
from drivesel.reading.delimited import Row
from drivesel.reading.headings import DASHES, Heading, HeadingMatcher
from drivesel.reading.sheets import Sheet
from drivesel.reading.unit_mentions import (
    fitting_unit,
    is_unit,
    lacks_unit,
    mentioned_units,
    other_unit,
    unclear_unit,
    with_shown_unit,
)

_NAME_WORDS = ("name", "fact", "input", "parameter", "field", "key", "quantity", "größe", "параметр", "имя", "название")
_VALUE_WORDS = ("value", "values", "wert", "значение")
_UNIT_WORDS = ("unit", "units", "uom", "einheit", "единица", "единицы", "единица измерения", "ед. изм.", "ед.изм.")


class Entry(NamedTuple):
    """One fact as written, with the place of its value."""

    name: str
    value: object
    unit: str
    place: Place
    is_formatted: bool = False
    """The value's text was made from a number and its format, so it shows no decimal mark."""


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
    notes: list[tuple[str, Place]] = []
    unitless: list[Entry] = []
    for number, cells in sheet:
        if number <= layout.heading_row:
            notes += _texts(cells, Place(sheet.file, number))
            continue
        filled = [index for index, cell in enumerate(cells) if cell != ""]
        is_title = is_title and len(filled) == 1 and not _starts_with_name(cells[filled[0]], matcher)
        if is_title or str(cells[filled[0]]).startswith("#"):
            if not _starts_with_name(str(cells[filled[0]]).lstrip("# "), matcher):
                notes += _texts(cells, Place(sheet.file, number))
            continue
        name, value, unit = (
            "" if index is None or index >= len(cells) else cells[index]
            for index in (layout.name, layout.value, layout.unit)
        )
        place = Place(sheet.file, number, layout.value + 1)
        after = cells[layout.value + 1] if layout.value + 1 < len(cells) else ""
        is_cut = sheet.delimiter == "," and str(value)[-1:].isdigit() and re.match(r"(?!1 ?/)\d", str(after))
        if is_cut or (filled[-1] >= layout.width and (sheet.delimiter or not layout.heading_row)):
            hint = 'give name, value and unit only; write a decimal comma as 7.5, or as "7,5" in quotes'
            raise refuse("extra-cells", "this row has more cells than a fact needs", hint, place)
        if name == "" and value != "":
            raise refuse("not-facts", "this value has no name beside it", "name it, or clear the cell", place)
        if name == "":
            notes += _texts(cells, place)
            continue
        heading, is_formatted = _match(name, matcher), isinstance(value, Labelled)
        value = with_shown_unit(value, heading.field if heading else None)
        entry = Entry(str(name), None if value == "" or value in DASHES else value, str(unit), place, is_formatted)
        if heading and lacks_unit(value) and unit in ("", *DASHES) and not heading.unit:
            unitless.append(entry)
            beside = ["" if index in (layout.name, layout.value) else cell for index, cell in enumerate(cells)]
            _refuse_lost_unit(entry, matcher, _texts(beside, place), is_title=False)
        elif heading and heading.unit and lacks_unit(value):
            own = fitting_unit(str(unit), heading.field)
            if other_unit([own], heading.unit, heading.field):
                raise unclear_unit(own, entry.name, heading.field, place, heading.unit)
        yield entry
    for entry in unitless:
        _refuse_lost_unit(entry, matcher, notes, is_title=True)
    if is_title and not layout.heading_row:
        hint = "write one fact in each row: its name, then its value"
        raise refuse("not-facts", "the sheet does not hold names with values", hint, Place(sheet.file, sample[0][0]))


def _texts(cells: list[object], row: Place) -> list[tuple[str, Place]]:
    return [(cell, row._replace(column=at)) for at, cell in enumerate(cells, 1) if cell and isinstance(cell, str)]


def _match(name: object, matcher: HeadingMatcher) -> Heading | None:
    """A faulty name is reported later, together with the others."""
    try:
        return matcher.match(name) if isinstance(name, str) else None
    except Refusal:
        return None


def _refuse_lost_unit(entry: Entry, matcher: HeadingMatcher, texts: list[tuple[str, Place]], is_title: bool) -> None:
    if heading := _match(entry.name, matcher):
        for text, place in texts:
            if unit := other_unit(mentioned_units(text, heading.field, is_title), "", heading.field):
                raise unclear_unit(unit, entry.name, heading.field, place)


def _unit_columns(sample: list[Row], name: int, matcher: HeadingMatcher) -> list[int]:
    """Those in which most of what stands beside a number's name is a unit, whatever their headings."""
    votes: Counter[int] = Counter()
    for _, cells in sample:
        heading = _match(cells[name], matcher) if name < len(cells) else None
        if heading and heading.field.type.is_numeric:
            for index, cell in enumerate(cells):
                if index != name and cell not in ("", *DASHES):
                    reads_as_unit = isinstance(cell, str) and (fitting_unit(cell, heading.field) or is_unit(cell))
                    # 1/h may be a value, too.
                    votes[index] += 0 if str(cell).startswith("1/") else 1 if reads_as_unit else -1
    return [index for index, count in votes.items() if count > 0]


def _starts_with_name(cell: object, matcher: HeadingMatcher) -> bool:
    """`load_torque 300` in one cell is a fact that lacks its delimiter, not a title."""
    return matcher.is_known(cell) or matcher.is_known(re.split(r"[:=]|\s\d", str(cell))[0].strip())


def _find_layout(sample: list[Row], matcher: HeadingMatcher) -> _Layout:
    known = [(number, index) for number, cells in sample for index, cell in enumerate(cells) if matcher.is_known(cell)]
    used = sorted({index for _, cells in sample for index, cell in enumerate(cells) if cell != ""})
    name = Counter(index for _, index in known).most_common(1)[0][0] if known else used[0]
    units = _unit_columns(sample, name, matcher)
    value = next((index for index in used if index > name and index not in units), max(used) + 1)
    unit = next((index for index in used if index > value), max(*used, value) + 1)
    for number, cells in sample:
        words = [str(cell).casefold() for cell in cells]
        if any(word in _VALUE_WORDS for word in words) or (name < len(words) and words[name] in _NAME_WORDS):
            if name < len(words) and matcher.is_known(cells[name]) and not set(words) & set(_VALUE_WORDS):
                break
            headed_value = next((index for index, word in enumerate(words) if word in _VALUE_WORDS), value)
            headed_unit = next((index for index, word in enumerate(words) if word in _UNIT_WORDS), None)
            if headed_unit is None:
                headed_unit = _nearest(units, headed_value)
            if headed_unit is None and not any(words[unit:]) and headed_value == value:
                headed_unit = unit
            return _Layout(name, headed_value, headed_unit, max(len(words), unit + 1), number)
        if known and number >= known[0][0]:
            break
    found = _nearest(units, value)
    return _Layout(name, value, unit if found is None else found, max(value, unit if found is None else found) + 1, 0)


def _nearest(units: list[int], value: int) -> int | None:
    return min(units, key=lambda index: (abs(index - value), index < value), default=None)
