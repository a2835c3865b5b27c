"""What a catalog holds: its series, its rows, or one part."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from drivesel.explain.blocks import Block, Bullets, Grid, Paragraph, Title
from drivesel.explain.catalog_notices import sheet_remarks
from drivesel.explain.description import typed
from drivesel.explain.display import Display, counted, json_entry
from drivesel.explain.record import Json
from drivesel.language.catalog import Catalog, Row, Series
from drivesel.problems import InputError, Problem, Refusal
from drivesel.reading.headings import heading_with_unit
from drivesel.reading.numbers import format_number
from drivesel.reading.value_types import ValueType
from drivesel.reading.values import read_value


def rows_where(catalog: Catalog, wanted: Mapping[str, str]) -> dict[int, Row]:
    """The rows that have these cells."""
    rows = catalog.rows
    for name, text in wanted.items():
        if name not in catalog.columns:
            raise InputError(Problem(*catalog.unknown_column(name)))
        position, type_ = catalog.position(name), catalog.columns[name].type
        try:
            value = read_value(
                text, ValueType("choice", choices=catalog.words(name)) if type_.kind == "text" else type_
            ).value
        except Refusal as refusal:
            raise InputError(*(replace(problem, fact=name) for problem in refusal.problems)) from None
        rows = {index: row for index, row in rows.items() if row[position] == value}
    return rows


def catalog_description(catalog: Catalog, rows: Mapping[int, Row]) -> Json:
    def part(index: int, row: Row) -> Json:
        listed = ((name, row[column.position], column.type) for name, column in catalog.columns.items())
        values = {name: json_entry(cell, type_) for name, cell, type_ in listed if cell is not None}
        own = {"own_columns": cells} if (cells := catalog.own_cells(index)) else {}
        return {"id": row[0], "series": catalog.series_of(index).name, "values": values, **own}

    def words(series: Series) -> Json:
        return {"name": series.name, "title": series.title, "origin": series.origin, "note": series.note}

    return words(catalog.own) | {
        "columns": [{"name": n, "label": c.about.label, **typed(c.type)} for n, c in catalog.columns.items()],
        "series": [words(series) | {"rows": count} for series, count in _counts(catalog, rows).items()],
        "parts": [part(index, row) for index, row in rows.items()],
        "notices": [remark._asdict() for series in catalog.series for remark in sheet_remarks(series)],
    }


def _counts(catalog: Catalog, rows: Mapping[int, Row]) -> Counter[Series]:
    return Counter(map(catalog.series_of, rows))


def _provenance(series: Series) -> list[Block]:
    origin = [Paragraph(f"Origin: {series.origin}"), Paragraph(series.note or ""), Paragraph(series.notice or "")]
    return [_how_read([series]), *origin]


def _how_read(series: Iterable[Series]) -> Block:
    return Bullets("How it was read", [f"{each.level}: {each.text}" for one in series for each in sheet_remarks(one)])


def catalog_report(catalog: Catalog, rows: Mapping[int, Row], display: Display) -> list[Block]:
    """The series stand last, where a terminal leaves them in view."""

    def cell(value: Any, type_: ValueType) -> str:
        if isinstance(value, float):
            return format_number(display.converted(value, type_.unit)[0])
        return "" if value is None else display.value(value, type_)

    filled = {n: c for n, c in catalog.columns.items() if any(row[c.position] is not None for row in rows.values())}
    units = [display.converted(0, column.type.unit)[1].text for column in filled.values()]
    headings = [heading_with_unit(name, unit) for name, unit in zip(filled, units, strict=True)]
    lines = [(str(row[0]), *(cell(row[c.position], c.type) for c in filled.values())) for row in rows.values()]
    counts = _counts(catalog, rows)
    own = list(dict.fromkeys(heading for series in counts for heading in series.sheet.own_headings))
    own_cells = map(catalog.own_cells, rows)
    lines = [
        (*line, *(cells.get(heading, "") for heading in own)) for line, cells in zip(lines, own_cells, strict=True)
    ]
    grid = Grid("", (catalog.id_column or "", *headings, *own), lines)
    if len(counts) == 1:
        [series] = counts
        return [Title(f"{series.title}: {counted(len(rows), 'row')}"), grid, *_provenance(series)]
    return [
        Title(f"{catalog.name}: {counted(len(rows), 'row')} in {len(counts)} series"),
        grid,
        _how_read(counts),
        Bullets("How far the figures are checked", [f"{each.title}. {each.note}" for each in counts if each.note]),
        Grid(
            "Series", ("Series", "Rows", "Origin"), [(s.title, f"{count:,}", s.origin) for s, count in counts.items()]
        ),
        Paragraph("Add COLUMN=VALUE to list only the rows that have that cell."),
    ]


def row_report(catalog: Catalog, index: int, display: Display) -> list[Block]:
    row = catalog.rows[index]
    cells = [
        (c.about.label, cell_text(row[c.position], c.type, display), name)
        for name, c in catalog.columns_of(row).items()
    ]
    cells += [(heading, cell, "") for heading, cell in catalog.own_cells(index).items()]
    return [
        Title(f"{row[0]} ({catalog.at(index)})"),
        Grid("", ("", "", ""), cells),
        *_provenance(catalog.series_of(index)),
    ]


def cell_text(cell: Any, type_: ValueType, display: Display) -> str:
    return "not listed" if cell is None else display.value(cell, type_)
