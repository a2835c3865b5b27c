"""A catalog: typed columns, and rows from one sheet or from several series."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from drivesel.language.about import About
from drivesel.language.documents import Spot
from drivesel.language.source_file import SourceFile
from drivesel.problems import Place, Problem, RuleError, suggest
from drivesel.reading.headings import Field
from drivesel.reading.value_types import Value, ValueType

Row = tuple[Value | None, ...]
"""The designation, then a cell for each column. None is an empty cell."""

MOST_PROBLEMS = 200
"""Told of one sheet."""

_SERIES_SPAN = 2**20
"""A row's index is its series' number times this, plus its place there: it is known with other series unread."""


class CatalogColumn(NamedTuple):
    type: ValueType
    about: About
    position: int
    same_as: str | None = None
    """The input that says the same of a part which facts describe."""
    is_main: bool = False


class SeriesRows(NamedTuple):
    rows: tuple[Row, ...]
    """Without an `id_column`, a row's designation is `row N`."""
    lines: tuple[int, ...]
    absent_columns: tuple[str, ...] = ()
    own_headings: tuple[str, ...] = ()
    """Those of the user's own columns, which no rule reads."""
    own_cells: tuple[tuple[str, ...], ...] = ()
    decimal_mark: str | None = None
    near_misses: tuple[tuple[str, str], ...] = ()
    """An own heading, and the absent column that it may be meant for."""
    how_read: tuple[Problem, ...] = ()


@dataclass(frozen=True, eq=False)
class Series:
    """The rows of one sheet, with their origin. The sheet is read when it is first needed."""

    name: str
    number: int
    """0 for the catalog's own rows; the others are added to them."""
    title: str
    origin: str
    note: str | None
    notice: str | None
    every_row: Mapping[str, Value]
    spot: Spot = field(repr=False)
    rows_file: SourceFile
    read: Callable[[], SeriesRows] = field(repr=False)

    @cached_property
    def sheet(self) -> SeriesRows:
        return self.read()

    @cached_property
    def rows(self) -> dict[int, Row]:
        """By their index in the catalog."""
        return dict(enumerate(self.sheet.rows, self.number * _SERIES_SPAN))


@dataclass(frozen=True, eq=False)
class Catalog:
    name: str
    id_column: str | None
    columns: Mapping[str, CatalogColumn]
    series: tuple[Series, ...]
    files: tuple[SourceFile, ...] = field(repr=False)
    """Each description, followed by its rows."""
    fields: tuple[Field, ...] = field(repr=False)
    """What the headings of its sheets are matched with."""
    optional: frozenset[str] = frozenset()
    """The columns that few sheets have. A part without one is not said to lack it."""

    def columns_of(self, row: Row) -> dict[str, CatalogColumn]:
        """Those to show of a part."""
        return {n: c for n, c in self.columns.items() if n not in self.optional or row[c.position] is not None}

    @property
    def own(self) -> Series:
        return self.series[0]

    @cached_property
    def rows(self) -> dict[int, Row]:
        """Of all series, by index."""
        return self.joined({index: row for series in self.series for index, row in series.rows.items()})

    @cached_property
    def positions(self) -> Mapping[str, int]:
        """Each designation's index."""
        return {str(row[0]): index for index, row in self.rows.items()}

    def joined(self, rows: dict[int, Row]) -> dict[int, Row]:
        """Rows of several series. Of two with one designation, that of the later library holds."""
        if not self.id_column or len(self.series) == 1:
            return rows
        indices: dict[Value | None, int] = {}
        for index, row in rows.items():
            first = indices.get(row[0], index)
            if first != index and self.series_of(first).spot.file.layer == self.series_of(index).spot.file.layer:
                message = f"'{row[0]}' is already in {self.at(first)}"
                problem = Problem("repeated-designation", message, "give each part its own designation")
                raise RuleError(problem.at(self.place(index)))
            indices[row[0]] = index
        return {index: row for index, row in rows.items() if indices[row[0]] == index}

    def series_of(self, index: int) -> Series:
        return self.series[index // _SERIES_SPAN]

    def row(self, index: int) -> Row:
        return self.series_of(index).rows[index]

    def own_cells(self, index: int) -> dict[str, str]:
        """A row's filled cells in the user's own columns, by heading."""
        sheet = self.series_of(index).sheet
        cells = zip(sheet.own_headings, sheet.own_cells[index % _SERIES_SPAN], strict=True)
        return {heading: cell for heading, cell in cells if cell}

    def position(self, column: str) -> int:
        """Of a column in a row. The designation is first, under any of its names."""
        return self.columns[column].position if column in self.columns else 0

    def unknown_column(self, column: str) -> tuple[str, str, str]:
        """The code, message and hint for a name that is not among its columns."""
        return "unknown-column", f"catalog '{self.name}' has no column '{column}'", suggest(column, self.columns)

    def words(self, column: str) -> tuple[str, ...]:
        """The different cells of a column. A series that states the column once is not read for it."""
        position = self.position(column)
        cells = (
            cell
            for series in self.series
            for cell in (
                [series.every_row[column]] if column in series.every_row else (r[position] for r in series.sheet.rows)
            )
        )
        return tuple({str(cell): None for cell in cells if cell is not None})

    def place(self, index: int) -> Place:
        series = self.series_of(index)
        return Place(series.rows_file.shown, series.sheet.lines[index % _SERIES_SPAN])

    def at(self, index: int) -> str:
        file = self.series_of(index).rows_file
        return f"{file.stands_in or file.name}:{self.place(index).line}"
