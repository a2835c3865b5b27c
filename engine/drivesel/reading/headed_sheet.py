"""A sheet under its headings, for catalogs and batches."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from drivesel import limits
from drivesel.problems import Place, Problem, Refusal, refuse
from drivesel.reading.columns import Column, match_columns
from drivesel.reading.delimited import Row
from drivesel.reading.headings import DASHES, Field, HeadingMatcher, with_unit
from drivesel.reading.how_read import how_read
from drivesel.reading.numbers import format_number, shown_decimal_marks
from drivesel.reading.sheet_options import NO_OPTIONS, SheetOptions
from drivesel.reading.sheets import Sheet, read_sheet
from drivesel.reading.table_body import TableBody, find_body
from drivesel.reading.value_types import Value
from drivesel.reading.values import read_value

__all__ = ["Field", "Records", "RowReader", "match_columns", "read_records"]

# In CSV, an apostrophe keeps a spreadsheet from taking "-10 °C" for a formula.
_KEPT_AS_TEXT = ("'-", "'+", "'=", "'@")
_TOTAL = re.compile(r"(?:(?:grand |sub-?)?totals?|sum|summe|gesamt|итого|всего)(?:\s*(?:$|[:(])|(\s))", re.IGNORECASE)

_MOST_CELLS_SEEN = 5000


@dataclass(frozen=True, slots=True)
class RowReader:
    """Reads the cells of one row. Small and picklable, so that workers can have it.

    `width` counts the columns up to the last heading. `comma_width` is the number of cells to expect where commas
    part them, and None elsewhere.
    """

    file: str
    columns: tuple[Column, ...]
    decimal_mark: str | None
    width: int
    comma_width: int | None
    unheaded: tuple[int, ...]

    def raw(self, cells: Sequence[object]) -> dict[str, object]:
        """What was typed, by field name. Refuses a row whose cells are not under their headings."""
        if misfit := self._misfit(cells):
            raise Refusal(misfit)
        return {column.field.name: with_unit(cell, column.unit) for column, cell in self._filled(cells)}

    def read(
        self, row_number: int, cells: Sequence[object], seen: dict[tuple[int, object], Value] | None = None
    ) -> tuple[dict[str, Value], list[Problem]]:
        """The values of the good cells, and a problem for each bad one. A problem may be a mere warning.

        `seen` remembers good cells from row to row, since the columns of a catalog repeat themselves.
        """
        if misfit := self._misfit(cells) or self._totals(cells):
            return {}, [replace(misfit, line=row_number)]
        values: dict[str, Value] = {}
        problems: list[Problem] = []
        for column, cell in self._filled(cells):
            if seen and (known := seen.get((column.position, cell))) is not None:
                values[column.field.name] = known
                continue
            try:
                value, warning = read_value(with_unit(cell, column.unit), column.field.type, self.decimal_mark)
            except Refusal as refusal:
                problems += (self._placed(problem, row_number, column) for problem in refusal.problems)
                continue
            if value is not None:
                values[column.field.name] = value
                if seen is not None and not warning and type(cell) is str and len(seen) < _MOST_CELLS_SEEN:
                    seen[column.position, cell] = value
            if warning:
                problems.append(
                    self._placed(Problem("read-as-percent", warning, severity="warning"), row_number, column)
                )
        return values, problems

    def _filled(self, cells: Sequence[object]) -> Iterator[tuple[Column, object]]:
        for column in self.columns:
            cell = cells[column.position] if column.position < len(cells) else ""
            if isinstance(cell, str) and cell.startswith(_KEPT_AS_TEXT):
                cell = cell[1:]
            if cell != "" and cell is not None and (cell not in DASHES or cell in column.field.type.choices):
                yield column, cell

    def _placed(self, problem: Problem, row_number: int, column: Column) -> Problem:
        named = replace(problem, message=f"under '{column.heading}', {problem.message}")
        return named.at(Place(self.file, row_number, column.position + 1))

    def _totals(self, cells: Sequence[object]) -> Problem | None:
        """Summed ratings would pass for the strongest part of a catalog."""
        position, first = next(((at, cell) for at, cell in enumerate(cells) if cell not in ("", None)), (0, None))
        if not isinstance(first, str) or not (total := _TOTAL.match(first)):
            return None
        # With more words it may be a part's name, so the row must also have a sum's gaps.
        if total[1] and sum(1 for _ in self._filled(cells)) == len(self.columns):
            return None
        if any(column.position == position and column.field.type.choices for column in self.columns):
            return None
        message = f"'{first}' opens a row of totals"
        return Problem("totals-row", message, "remove the row, or name it otherwise", self.file, None, position + 1)

    def _misfit(self, cells: Sequence[object]) -> Problem | None:
        if len(cells) <= self.width and not self.unheaded:
            return None
        outside = itertools.chain(self.unheaded, range(self.width, len(cells)))
        stray = next((index for index in outside if index < len(cells) and cells[index] not in ("", None)), None)
        # A cut number pushes even an empty last cell out of the table.
        if stray is None and self.comma_width is not None and len(cells) > self.comma_width and _has_cut_number(cells):
            stray = self.comma_width
        if stray is None:
            return None
        hint = "give the column a heading, or clear the cell"
        if self.comma_width is not None:
            hint = 'a decimal comma or a comma in a text cuts a cell in two: write 7.5, or "7,5" in quotes'
        return Problem(
            "extra-cells", "this row has more cells than there are headings", hint, self.file, None, stray + 1
        )


def _has_cut_number(cells: Sequence[object]) -> bool:
    pairs = itertools.pairwise(map(str, cells))
    return any(left.lstrip("+-−").isdigit() and right[:1].isdigit() for left, right in pairs)


@dataclass(frozen=True, slots=True)
class Records:
    """Iterates `(row number, cells)` below the headings, lazily. Each row has at least a cell for every heading.

    `columns` maps field names to indexes into `headings` and the cells. `unknown` holds `(index, heading)` for the
    headings that match no field, and `absent` the names of the fields with no column. `how_read` tells the user what
    the reader chose or guessed, each sentence as an info or a warning.
    """

    headings: tuple[str, ...]
    heading_row: int
    columns: dict[str, int]
    unknown: tuple[tuple[int, str], ...]
    absent: tuple[str, ...]
    reader: RowReader
    sheet: Sheet
    last_heading_row: int
    body: TableBody
    how_read: tuple[Problem, ...] = ()

    def __iter__(self) -> Iterator[Row]:
        return self.body.rows(self.sheet)


def read_records(
    source: Path | bytes, file: str, fields: Sequence[Field], options: SheetOptions = NO_OPTIONS
) -> Records:
    return records_of(read_sheet(source, file, HeadingMatcher(fields, options).is_known, options), fields, options)


def records_of(sheet: Sheet, fields: Sequence[Field], options: SheetOptions = NO_OPTIONS) -> Records:
    matcher, sample = HeadingMatcher(fields, options), sheet.sample()
    position = _find_heading_row(sample, matcher, sheet.file, fields)
    (heading_row, heading_cells), body = sample[position], sample[position + 1 :]
    texts = [format_number(cell, 15) if isinstance(cell, float) else str(cell) for cell in heading_cells]
    headings = tuple(texts[: max(index for index, text in enumerate(texts) if text) + 1])
    matched = match_columns(headings, matcher, Place(sheet.file, heading_row))
    table = find_body(sheet.file, sample, position, headings, matched, matcher)
    columns, body = table.columns, [row for row in body if row[0] > table.last_heading_row]

    numeric = [column.position for column in columns if column.field.type.is_numeric]
    evidence = [cells[index] for _, cells in body for index in numeric if index < len(cells)]
    # Other columns may hold item numbers such as 1.2, so they count only for the comma.
    if not shown_decimal_marks(evidence) and sheet.delimiter != "," and sheet.decimal_mark == ",":
        evidence = [cell for _, cells in body for cell in cells]
    comma_width = None
    unheaded: tuple[int, ...] = ()
    if sheet.delimiter == ",":
        widths = {len(cells) for _, cells in body}
        comma_width = max(len(texts), widths.pop() if len(widths) == 1 and len(body) > 1 else 0)
        first = next(index for index, text in enumerate(headings) if text)
        unheaded = tuple(index for index, text in enumerate(headings) if not text and index > first)
    reader = RowReader(sheet.file, columns, sheet.decimal_mark_of(evidence), len(headings), comma_width, unheaded)

    by_name = {column.field.name: column.position for column in columns}
    unknown = tuple((index, headings[index]) for index in table.unit_columns.others if headings[index])
    absent = tuple(field.name for field in fields if field.name not in by_name)
    told = how_read(sheet, _layout(sheet, heading_row, table), ((column.heading, column.field) for column in columns))
    # Whoever copies the table under one row of headings must not lose the units of the other rows.
    renamed = {new.position: f"{new.field.name} [{new.unit}]" for new in columns if new not in matched}
    headings = tuple(renamed.get(index, text) for index, text in enumerate(headings))
    return Records(headings, heading_row, by_name, unknown, absent, reader, sheet, table.last_heading_row, table, told)


def _layout(sheet: Sheet, heading_row: int, table: TableBody) -> list[str]:
    units = [f"units in row {row}" for row in table.unit_rows]
    units += (f"the unit of {owner.field.name} in column {at + 1}" for at, owner in table.unit_columns.owners.items())
    return [f"headings in row {heading_row}", *units] if units or sheet.worksheet or heading_row > 1 else []


def _find_heading_row(sample: list[Row], matcher: HeadingMatcher, file: str, fields: Sequence[Field]) -> int:
    """The first of the rows that name the most fields. A lone cell is rather a title."""
    merits = [
        (sum(map(matcher.is_known, cells)), len(cells) - cells.count("") > 1)
        for _, cells in sample[: limits.TITLE_ROWS + 1]
    ]
    if merits and max(merits)[0]:
        return merits.index(max(merits))
    hint = "head the columns with names such as " + ", ".join(field.name for field in fields[:6])
    message = f"no known heading is in the first {limits.TITLE_ROWS} rows" if sample else "the sheet is empty"
    raise refuse("no-headings", message, hint, Place(file, sample[0][0] if sample else None))
