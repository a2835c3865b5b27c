"""Columns that hold the unit of another column, row by row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from drivesel.problems import Place
from drivesel.reading.columns import Column
from drivesel.reading.delimited import Row
from drivesel.reading.headings import DASHES, heading_key
from drivesel.reading.unit_mentions import (
    fitting_unit,
    is_same_unit,
    is_unit,
    lacks_unit,
    may_mention_unit,
    mentioned_units,
    mentions_any_unit,
    unclear_unit,
    written_with,
)

_CELLS_JUDGED = 100


@dataclass(frozen=True, slots=True)
class UnitColumns:
    """`owners` maps the position of a column of units to the column that it serves. `others` are read by nobody."""

    file: str
    numeric: Sequence[Column]
    owners: dict[int, Column]
    others: tuple[int, ...]
    all_units: frozenset[int]
    """Of the others, those that hold nothing but what reads as a unit."""

    def apply(self, number: int, cells: list[object], units: dict[int, str]) -> None:
        """Writes each unit into the cell of its number, and refuses one that stands anywhere else in the row."""
        for at, column in self.owners.items():
            text, stated = str(cells[at]), units[column.position]
            if text == "" or text in DASHES or not lacks_unit(cells[column.position]):
                continue
            unit = fitting_unit(text, column.field) or text
            if stated and not is_same_unit(unit, stated, column.field):
                raise unclear_unit(unit, column.heading, column.field, Place(self.file, number, at + 1), stated)
            cells[column.position] = written_with(cells[column.position], unit)
        for at in self.others:
            if may_mention_unit(cells[at]) and mentions_any_unit(cells[at]):
                self._check_stray(number, cells, at, units)

    def _check_stray(self, number: int, cells: list[object], at: int, units: dict[int, str]) -> None:
        text = str(cells[at])
        for column in self.numeric:
            # Among other words, a lone letter is rather a series or a size.
            is_size = len(text) == 1 and at != column.position + 1 and at not in self.all_units
            if units[column.position] or is_size or cells[column.position] == "":
                continue
            if not column.field.type.unit.text and at != column.position + 1:
                continue
            for unit in mentioned_units(text, column.field):
                if lacks_unit(cells[column.position]) and not is_same_unit(unit, "", column.field):
                    raise unclear_unit(unit, column.heading, column.field, Place(self.file, number, at + 1))


def find_unit_columns(file: str, headings: Sequence[str], columns: Sequence[Column], body: list[Row]) -> UnitColumns:
    """A column of units is told by what it holds. Its place, or its heading, tells whose units they are."""
    numeric = [column for column in columns if column.field.type.is_numeric]
    free = [at for at in range(len(headings)) if all(column.position != at for column in columns)]
    owners: dict[int, Column] = {}
    all_units = set()
    for at in free:
        filled = [cells[at] for _, cells in body if at < len(cells) and cells[at] not in ("", *DASHES)][:_CELLS_JUDGED]
        texts = [str(cell) for cell in filled if may_mention_unit(cell) and mentions_any_unit(cell)]
        if len(texts) == len(filled):
            all_units.add(at)
        if 2 * len(texts) > len(filled):
            unserved = [column for column in numeric if column not in owners.values()]
            if owner := next(_owners(at, headings[at], texts, len(filled), unserved), None):
                owners[at] = owner
    return UnitColumns(file, numeric, owners, tuple(at for at in free if at not in owners), frozenset(all_units))


def _owners(at: int, heading: str, texts: list[str], count: int, numeric: list[Column]) -> Iterator[Column]:
    key = heading_key(heading)
    named = [
        column for column in numeric if heading_key(column.field.name) in key or heading_key(column.heading) in key
    ]
    left = [column for column in numeric if column.position == at - 1]
    right = [column for column in numeric if column.position == at + 1]
    # Lone letters before a column are rather sizes.
    for column in named + left + (right if any(len(text) > 1 for text in texts) else []):
        if 2 * sum(bool(fitting_unit(text, column.field)) for text in texts) > count:
            yield column
    # Units of the wrong kind, such as kN for kNm, must come to light too.
    if 2 * sum(is_unit(text) and " " not in text for text in texts) > count and not any(
        fitting_unit(texts[0], each.field) for each in numeric
    ):
        yield from (column for column in left if column.field.type.unit.text and not column.unit)
