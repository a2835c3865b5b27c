"""The rows under the headings, each number with the unit that the sheet states for it."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from drivesel.problems import Place
from drivesel.reading.cell_formats import Labelled, LabelledText
from drivesel.reading.columns import Column, second_table
from drivesel.reading.delimited import Row
from drivesel.reading.headings import DASHES, HeadingMatcher
from drivesel.reading.sheets import SAMPLE_ROWS
from drivesel.reading.unit_columns import UnitColumns, find_unit_columns
from drivesel.reading.unit_mentions import lacks_unit, with_shown_unit, written_with
from drivesel.reading.unit_rows import UnitRows


@dataclass(frozen=True, slots=True)
class TableBody:
    """`columns` have the units that hold for the first row. `unit_rows` are the rows that gave any of them."""

    columns: tuple[Column, ...]
    width: int
    last_heading_row: int
    unit_rows: tuple[int, ...]
    unit_columns: UnitColumns
    at_start: UnitRows

    def rows(self, sheet: Iterable[Row]) -> Iterator[Row]:
        """A unit other than that of `columns` is written into its cell, so a row can be read, or copied, alone."""
        follower, first_units = self.at_start.copy(), self.at_start.units
        fields = {column.position: column.field for column in self.columns}
        for number, found in sheet:
            if number <= self.last_heading_row or all(cell == "" or cell in DASHES for cell in found):
                continue
            cells = _padded(found, self.width)
            if not {Labelled, LabelledText}.isdisjoint(map(type, cells)):
                cells = [with_shown_unit(cell, fields.get(at)) for at, cell in enumerate(cells)]
            if follower.take((number, cells)):
                continue
            self.unit_columns.apply(number, cells, follower.units)
            if follower.units != first_units:
                for at, unit in follower.units.items():
                    cells[at] = written_with(cells[at], unit if unit != first_units[at] else "")
            yield number, cells


def find_body(
    file: str,
    sample: list[Row],
    position: int,
    headings: Sequence[str],
    columns: Sequence[Column],
    matcher: HeadingMatcher,
) -> TableBody:
    """`position` is that of the headings in the sample."""
    above, (heading_row, _) = sample[:position], sample[position]
    if _holds_a_table(above, matcher):
        raise second_table(Place(file, heading_row))
    body = [(number, _padded(cells, len(headings))) for number, cells in sample[position + 1 :]]
    follower = UnitRows(file, columns, matcher, _bare_positions(columns, body, len(sample) < SAMPLE_ROWS))
    unit_rows = [row[0] for row in above if follower.take_title(row)]
    last_heading_row = heading_row
    while body and follower.take_label(body[0]):
        last_heading_row = body.pop(0)[0]
        unit_rows.append(last_heading_row)
    with_units = tuple(column._replace(unit=follower.units.get(column.position, "")) for column in columns)
    unit_columns = find_unit_columns(file, headings, with_units, body)
    follower.bare -= {column.position for at, column in unit_columns.owners.items() if _is_full(at, column, body)}
    # A unit in the cell next to its heading heads nothing.
    idle = [text if at in unit_columns.others and _is_empty(at, body) else "" for at, text in enumerate(headings)]
    follower.check_spans()
    follower.check_notes((heading_row, list(idle)), whole_cells=True)
    for row in above:
        follower.check_notes(row)
    return TableBody(with_units, len(headings), last_heading_row, tuple(unit_rows), unit_columns, follower)


def _holds_a_table(rows: list[Row], matcher: HeadingMatcher) -> bool:
    """Its rows would be skipped as titles."""
    for (_, upper), (_, lower) in itertools.pairwise(rows):
        under_headings = [cell for heading, cell in zip(upper, lower, strict=False) if matcher.is_known(heading)]
        if len(under_headings) > 1 and any(map(lacks_unit, under_headings)):
            return True
    return False


def _padded(cells: list[object], width: int) -> list[object]:
    return [*cells, *[""] * (width - len(cells))]


def _is_empty(at: int, body: list[Row]) -> bool:
    return all(cells[at] == "" for _, cells in body)


def _is_full(at: int, column: Column, body: list[Row]) -> bool:
    return all(cells[at] != "" for _, cells in body if lacks_unit(cells[column.position]))


def _bare_positions(columns: Sequence[Column], body: list[Row], is_whole: bool) -> frozenset[int]:
    """A column is spared only if the sample is the whole sheet, and no number in it lacks a unit."""
    return frozenset(
        column.position
        for column in columns
        if not is_whole or any(lacks_unit(with_shown_unit(cells[column.position], column.field)) for _, cells in body)
    )
