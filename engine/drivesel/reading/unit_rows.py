"""The units that rows without values state for the columns: above the headings, below them, or between tables."""

import copy
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Self

from drivesel.problems import Place, Refusal, refuse
from drivesel.reading.columns import Column, repeated_headings
from drivesel.reading.delimited import Row
from drivesel.reading.headings import DASHES, HeadingMatcher, stated_unit
from drivesel.reading.unit_mentions import (
    fitting_unit,
    is_same_unit,
    is_unit,
    may_mention_unit,
    mentioned_units,
    other_unit,
    unclear_unit,
)

_NUMBER_START = re.compile(r"[-+−.,Øø' ]*\d")
_PER = re.compile(r"1 ?/ ?[^\W\d]")


@dataclass(slots=True)
class UnitRows:
    """Follows a sheet from the top. `units` holds the unit now in force for each numeric column, by position.

    `bare` are the positions of the columns that may hold numbers without a unit.
    """

    file: str
    columns: Sequence[Column]
    matcher: HeadingMatcher
    bare: frozenset[int]
    units: dict[int, str] = field(init=False)
    numeric: list[Column] = field(init=False)
    _fresh: dict[int, str] = field(init=False)
    """Those stated since the last row of values. They must agree."""
    _spans: list[tuple[int, Column, str, Sequence[object]]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.numeric = [column for column in self.columns if column.field.type.is_numeric]
        self.units = {column.position: column.unit for column in self.numeric}
        self._fresh = {position: unit for position, unit in self.units.items() if unit}

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin.units, twin._fresh, twin._spans = dict(self.units), dict(self._fresh), []
        return twin

    def take_title(self, row: Row) -> bool:
        """Whether this row above the headings gave a unit."""
        number, cells = row
        stated = self._stated(cells)
        for column, text in self._texts(cells).items():
            if column not in stated and column.field.type.unit.text and is_unit(text):
                self._checked(text, column, number)
        self._take(stated, row)
        return bool(stated)

    def take_label(self, row: Row) -> bool:
        """Whether this row below the headings holds units or headings, and so is no data."""
        texts = self._texts(row[1])
        return bool(texts) and (self._take_headings(row) or self._take_units(row, texts))

    def take(self, row: Row) -> bool:
        """As `take_label`, and refuses a unit that stands among values, or in a note."""
        number, cells = row
        if not self._fresh and self._is_plain(cells):
            return False
        texts = self._texts(cells)
        if texts and self.take_label(row):
            return True
        for column, text in texts.items():
            unit = "" if _PER.match(text) else fitting_unit(text, column.field)
            if unit and not is_same_unit(unit, self.units[column.position], column.field):
                raise self._unclear(unit, column, number, column.position)
        if not self._has_values(cells):
            self.check_notes(row, overrules=True)
        elif self._fresh:
            self.check_spans()
            self._fresh = {}
        return False

    def check_notes(self, row: Row, overrules: bool = False, whole_cells: bool = False) -> None:
        """Refuses a unit that may be meant for a column which it does not stand in.

        A column's own unit answers a note above it. One that `overrules` may open a part in other units.
        """
        number, cells = row
        used = {column.position for column in self._stated(cells)}
        for at, cell in enumerate(cells):
            if not may_mention_unit(cell) or not isinstance(cell, str) or at in used:
                continue
            for column in self.numeric:
                current = self.units[column.position]
                is_settled = current and not overrules
                if is_settled or column.position not in self.bare or not column.field.type.unit.text:
                    continue
                if len(cell) == 1 and abs(at - column.position) > 1:
                    continue
                units = [fitting_unit(cell, column.field)] if whole_cells else mentioned_units(cell, column.field, True)
                if unit := other_unit(units, current, column.field):
                    raise self._unclear(unit, column, number, at)

    def _is_plain(self, cells: Sequence[object]) -> bool:
        """Most rows hold just numbers, and skip the rest."""
        has_number = False
        for column in self.numeric:
            if (cell := cells[column.position]) != "":
                if type(cell) is str and (not cell[0].isdigit() or "/" in cell):
                    return False
                has_number = True
        return has_number

    def _texts(self, cells: Sequence[object]) -> dict[Column, str]:
        """What stands in the numeric columns and is no number. 1/min may be either."""
        return {
            column: cell
            for column in self.numeric
            if column.position < len(cells) and type(cell := cells[column.position]) is str
            if cell and cell not in DASHES and (not _NUMBER_START.match(cell) or _PER.match(cell))
        }

    def _has_values(self, cells: Sequence[object], but: Sequence[object] = ()) -> bool:
        for column in self.numeric:
            cell = cells[column.position]
            is_value = type(cell) is not str or (_NUMBER_START.match(cell) and not _PER.match(cell))
            if is_value and (column.field.type.unit.text or cell not in but):
                return True
        return False

    def _stated(self, cells: Sequence[object]) -> dict[Column, str]:
        """Prose that is alone in its row is a note on the whole sheet, whichever column it stands in."""
        is_alone = sum(cell != "" for cell in cells) == 1
        stated = {}
        for column, text in self._texts(cells).items():
            if unit := fitting_unit(text, column.field):
                stated[column] = unit
            elif not is_alone and not re.search(r"\d\d", text):
                heading = self.matcher.match(text) if self._names(text, column) else None
                units = [heading.unit] if heading and heading.unit else mentioned_units(text, column.field)
                if len(units) == 1:
                    stated[column] = units[0]
        return stated

    def _names(self, text: str, column: Column) -> bool:
        try:
            heading = self.matcher.match(text)
        except Refusal:
            return False
        return heading is not None and heading.field.name == column.field.name

    def _take_units(self, row: Row, texts: dict[Column, str]) -> bool:
        number, cells = row
        if self._has_values(cells, but=("1", 1)):
            return False
        stated = self._stated(cells)
        is_bracketed = any(text[0] in "[(" and text[-1] in "])" for text in texts.values())
        is_certain = any(not _PER.match(unit) for unit in stated.values()) or any(map(_is_no_value, texts.values()))
        # 1/min alone is also a value: once a minute.
        is_lone = stated and len(self.columns) > 1 and sum(cell not in ("", *DASHES) for cell in cells) == len(stated)
        if not is_certain and not is_lone and not (is_bracketed and self._has_only_remarks(cells)):
            return False
        if self._holds_a_choice(cells):
            return False
        for column, text in texts.items():
            is_remark = self._names(text, column) or not (column.field.type.unit.text or is_unit(text))
            if column not in stated and not is_remark:
                self._checked(text, column, number)
        self._take(stated, row)
        self.check_notes(row)
        return True

    def _has_only_remarks(self, cells: Sequence[object]) -> bool:
        words = (cells[column.position] for column in self.columns if column not in self.numeric)
        return all(word in ("", *DASHES) or str(word)[0] in "[(" for word in words)

    def _holds_a_choice(self, cells: Sequence[object]) -> bool:
        return any(cells[column.position] in column.field.type.choices for column in self.columns)

    def _take_headings(self, row: Row) -> bool:
        number, cells = row
        if self._has_values(cells):
            return False
        stated = repeated_headings(row, self.columns, self.matcher, self.file)
        if stated is None:
            return False
        for column in self.numeric:
            at, unit = column.position, self.units[column.position]
            is_silent = column not in stated and cells[at] != column.heading and at not in self._fresh
            if is_silent and other_unit([unit], "", column.field):
                message = f"'{cells[at]}' states no unit, but the rows above are in {unit}"
                hint = "state the unit in this heading too"
                raise refuse("unclear-unit", message, hint, Place(self.file, number, at + 1))
        self._take(stated, row, may_span=False)
        return True

    def _take(self, stated: dict[Column, str], row: Row, may_span: bool = True) -> None:
        number, cells = row
        for column, unit in stated.items():
            at = column.position
            if at in self._fresh and not is_same_unit(unit, self._fresh[at], column.field):
                raise self._unclear(unit, column, number, at)
            self.units[at] = self._fresh.setdefault(at, unit)
        if may_span:
            self._spans += [(number, column, unit, cells) for column, unit in stated.items()]

    def check_spans(self) -> None:
        """A unit with an empty cell to its right may have been merged across both columns."""
        spans, self._spans = self._spans, []
        by_position = {column.position: column for column in self.numeric if column.field.type.unit.text}
        for number, first, unit, cells in spans:
            at = first.position + 1
            column = by_position.get(at)
            is_open = at in self.bare and not self.units.get(at) and (at >= len(cells) or cells[at] == "")
            if column and is_open and other_unit([fitting_unit(unit, column.field)], "", column.field):
                raise self._unclear(unit, column, number, first.position)

    def _checked(self, text: str, column: Column, number: int) -> None:
        try:
            stated_unit(text, column.field)
        except Refusal as refusal:
            place = Place(self.file, number, column.position + 1)
            raise Refusal(*(problem.at(place) for problem in refusal.problems)) from None

    def _unclear(self, unit: str, column: Column, number: int, at: int) -> Refusal:
        place = Place(self.file, number, at + 1)
        return unclear_unit(unit, column.heading, column.field, place, self.units[column.position])


def _is_no_value(text: str) -> bool:
    return is_unit(text) and not _PER.match(text)
