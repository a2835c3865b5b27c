"""A catalog: its description in YAML, and its rows from a sheet."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, NamedTuple

from drivesel import limits
from drivesel.language.about import About, describe
from drivesel.language.declarations import declared_type, distinct_words, require_name
from drivesel.language.documents import Document, Spot, read_document
from drivesel.language.keys import ColumnModel, FormatVersion, Model, NoneIsEmpty, Scalar, key
from drivesel.language.source_file import SourceFile
from drivesel.problems import Place, Problem, Refusal, RuleError, suggest
from drivesel.reading.headed_sheet import Field, Records, read_records
from drivesel.reading.value_types import NUMBER, TEXT, Value, ValueType

_MOST_PROBLEMS = 200

PackScale = Callable[[str], tuple[str, ...] | None]
Row = tuple[Value | None, ...]
"""The designation, then a cell for each column. None is an empty cell."""


class CatalogModel(Model):
    format: FormatVersion = key("The version of the catalog format", "1")
    title: Scalar | None = key("Its name for people")
    source: Scalar | None = key("Whose figures these are")
    note: Scalar | None = key("How far they are checked")
    notice: Scalar | None = key("Said once with each result that offers a part")
    scales: Annotated[dict[str, list[Scalar]], NoneIsEmpty] = key("Ordered lists of choices", {})
    id: Scalar | None = key("The column of designations")
    columns: dict[str, Annotated[ColumnModel, NoneIsEmpty]] = key("Each column's type", ...)


class CatalogColumn(NamedTuple):
    type: ValueType
    about: About
    position: int


@dataclass(frozen=True, eq=False)
class Catalog:
    name: str
    title: str
    origin: str
    note: str | None
    notice: str | None
    id_column: str | None
    columns: Mapping[str, CatalogColumn]
    rows: tuple[Row, ...] = field(repr=False)
    """Without an `id_column`, a row's designation is `row N`."""
    lines: tuple[int, ...] = field(repr=False)
    absent_columns: tuple[str, ...]
    ignored_headings: tuple[str, ...]
    spot: Spot = field(repr=False)
    rows_file: SourceFile

    @cached_property
    def positions(self) -> Mapping[str, int]:
        """Each designation's index in `rows`."""
        return {str(row[0]): index for index, row in enumerate(self.rows)}

    def position(self, column: str) -> int:
        """Of a column in a row. The designation is first, under any of its names."""
        return self.columns[column].position if column in self.columns else 0

    def at(self, index: int) -> str:
        return f"{self.rows_file.stands_in or self.rows_file.name}:{self.lines[index]}"


def read_catalog(description: SourceFile, rows_file: SourceFile | None, pack_scale: PackScale) -> Catalog:
    document = read_document(description, CatalogModel)
    model, name = document.model, description.stem
    if rows_file is None:
        raise document.spot.error("missing-rows", f"catalog '{name}' has no rows", f"put {name}.csv beside this file")
    columns = _columns(document, _scales(document, pack_scale))
    fields = [Field(heading, column.about.label, column.type) for heading, column in columns.items()]
    if model.id:
        id_column = model.columns.get(model.id)
        fields.insert(0, Field(model.id, (id_column and id_column.label) or "Designation", TEXT))
    own = rows_file.stands_in
    try:
        records = read_records(rows_file.data, rows_file.shown, fields)
        _require_columns(records, model.id, rows_file)
        rows, lines = _rows(records, model.id, list(columns), rows_file.shown)
    except Refusal as refusal:
        raise RuleError(*refusal.problems) from None
    return Catalog(
        name=name,
        title=own or model.title or name,
        origin=own or model.source or rows_file.name,
        note=None if own else model.note,
        notice=f"Confirm the figures in {own} against the maker's current catalogue." if own else model.notice,
        id_column=model.id,
        columns=columns,
        rows=rows,
        lines=lines,
        absent_columns=tuple(records.absent),
        ignored_headings=tuple(heading for _, heading in records.unknown),
        spot=document.spot,
        rows_file=rows_file,
    )


def _no_designations(_name: str, spot: Spot) -> tuple[str, ...]:
    raise spot.error("wrong-shape", "a column lists its choices itself", "write them as [a, b]")


def _scales(document: Document[CatalogModel], pack_scale: PackScale) -> dict[str, tuple[str, ...]]:
    """Its own, and each further one that it names."""
    model = document.model
    scales = {name: distinct_words(words, document.spot / "scales" / name) for name, words in model.scales.items()}
    named = {column.scale for column in model.columns.values() if column.scale} - set(scales)
    return scales | {name: words for name in named if (words := pack_scale(name))}


def _columns(document: Document[CatalogModel], scales: Mapping[str, tuple[str, ...]]) -> dict[str, CatalogColumn]:
    columns: dict[str, CatalogColumn] = {}
    problems: list[Problem] = []
    for name, model in document.model.columns.items():
        if name == document.model.id:
            continue
        spot = document.spot / "columns" / name
        try:
            require_name(name, spot)
            type_ = declared_type(model, spot.__truediv__, scales, _no_designations) or NUMBER
            columns[name] = CatalogColumn(type_, describe(name, spot, vars(model), {}), len(columns) + 1)
        except RuleError as error:
            problems += error.problems
    if problems:
        raise RuleError(*problems)
    return columns


def _require_columns(records: Records, id_column: str | None, file: SourceFile) -> None:
    """A user's own sheet may lack any column but the designations. A library's must match its description."""
    lacking = [name for name in records.absent if name == id_column or not file.stands_in]
    problems = []
    for name in lacking:
        near = suggest(name, (heading for _, heading in records.unknown))
        hint = f"add the heading '{name}'" + (f", or correct one ({near})" if near else "")
        problems.append(Problem("missing-column", f"there is no column '{name}'", hint))
    if problems:
        raise RuleError(*(problem.at(Place(file.shown, records.heading_row, 1)) for problem in problems))


def _rows(
    records: Records, id_column: str | None, names: list[str], file: str
) -> tuple[tuple[Row, ...], tuple[int, ...]]:
    rows: list[Row] = []
    first_line: dict[Value, int] = {}
    problems: list[Problem] = []
    seen: dict[tuple[int, object], Value] = {}
    for line, cells in records:
        if len(rows) == limits.CATALOG_ROWS:
            message = f"the catalog has more rows than the limit of {limits.CATALOG_ROWS:,}"
            raise RuleError(Problem("limit", message, "split it").at(Place(file, line)))
        values, remarks = records.reader.read(line, cells, seen)
        bad_cells = [remark for remark in remarks if remark.severity == "error"]
        problems += bad_cells
        designation = values.get(id_column, "") if id_column else f"row {line}"
        if id_column and not bad_cells and (not designation or designation in first_line):
            problem = _bad_designation(designation, first_line)
            problems.append(problem.at(Place(file, line, records.columns[id_column] + 1)))
        if len(problems) >= _MOST_PROBLEMS:
            problems.append(Problem("limit", f"reading stopped after {_MOST_PROBLEMS} problems").at(Place(file, line)))
            break
        first_line.setdefault(designation, line)
        rows.append((designation, *map(values.get, names)))
    if not rows and not problems:
        problems.append(Problem("missing-rows", "the sheet has no rows").at(Place(file, records.heading_row, 1)))
    if problems:
        raise RuleError(*problems)
    return tuple(rows), tuple(first_line.values())


def _bad_designation(designation: Value, first_line: Mapping[Value, int]) -> Problem:
    if not designation:
        return Problem("missing-designation", "this row has no designation", "fill it in, or remove the row")
    message = f"'{designation}' is already in row {first_line[designation]}"
    return Problem("repeated-designation", message, "give each part its own designation")
