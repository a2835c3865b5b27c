"""The `table` mechanism: a value from a grid of bands."""

from collections.abc import Iterator
from typing import NamedTuple

from drivesel.language.context import Context, Findings
from drivesel.language.declarations import forbid_decimal_commas, read_band, read_fixed
from drivesel.language.documents import DECIMAL_COMMA_HINT, Spot
from drivesel.language.fixed_results import Halt, HaltModel, halt, infer_type
from drivesel.language.keys import Model, Scalar, key
from drivesel.language.terms import Term
from drivesel.reading.value_types import Band, Value, ValueType


class TableModel(Model):
    rows: Scalar = key("The value that picks the row", ...)
    columns: Scalar | None = key("The value that picks the column")
    headings: list[Scalar] | None = key("The band of each column")
    values: dict[str, Scalar | HaltModel | list[Scalar | HaltModel]] = key("Each row's band and its cells", ...)


class Axis(NamedTuple):
    term: Term
    bands: tuple[Band, ...]


class Table(NamedTuple):
    rows: Axis
    columns: Axis | None
    cells: tuple[tuple[Value | Halt, ...], ...]

    def terms(self) -> Iterator[Term]:
        yield from (axis.term for axis in (self.rows, self.columns) if axis)


def build_table(model: TableModel, spot: Spot, declared: ValueType | None, context: Context) -> tuple[Table, ValueType]:
    if (model.columns is None) != (model.headings is None):
        present, absent = ("columns", "headings") if model.columns else ("headings", "columns")
        raise (spot / present).error("missing-key", f"'{present}' needs '{absent}' beside it", "add it", key=True)
    if not model.values or model.headings == []:
        raise (spot / ("headings" if model.values else "values")).error("empty-value", "the table is empty")
    findings = Findings()
    columns = None
    with findings.step():
        rows = _axis(model.rows, spot / "rows", [(text, spot / "values" / text) for text in model.values], context)
    if model.columns is not None and model.headings is not None:
        with findings.step():
            forbid_decimal_commas(spot / "headings")
            headings = [(text, spot / "headings" / index) for index, text in enumerate(model.headings)]
            columns = _axis(model.columns, spot / "columns", headings, context)
    written = []
    for band, row in model.values.items():
        with findings.step():
            written.append(_written_row(row, spot / "values" / band, len(model.headings or [None])))
    type_ = declared or infer_type([(cell, at) for row in written for cell, at in row if isinstance(cell, str)])
    cells: list[list[Value | Halt]] = [[] for _ in written]
    for read, written_row in zip(cells, written, strict=True):
        for cell, cell_spot in written_row:
            with findings.step():
                read.append(read_fixed(cell, type_, cell_spot) if isinstance(cell, str) else halt(cell, cell_spot))
    findings.close()
    return Table(rows, columns, tuple(map(tuple, cells))), type_


def _axis(name: str, spot: Spot, bands: list[tuple[str, Spot]], context: Context) -> Axis:
    term = context.tested(name, spot)
    read, findings = [], Findings()
    for text, band_spot in bands:
        with findings.step():
            read.append(read_band(text, term.type, band_spot, key=isinstance(band_spot.path[-1], str)))
    findings.close()
    return Axis(term, tuple(read))


def _written_row(
    row: str | HaltModel | list[str | HaltModel], spot: Spot, width: int
) -> list[tuple[str | HaltModel, Spot]]:
    if isinstance(row, HaltModel):
        return [(row, spot)] * width
    cells = [(cell, spot / index) for index, cell in enumerate(row)] if isinstance(row, list) else [(row, spot)]
    forbid_decimal_commas(spot)
    if len(cells) != width:
        too_many_whole_numbers = len(cells) > width and all(isinstance(c, str) and c.isdigit() for c, _ in cells)
        hint = DECIMAL_COMMA_HINT if too_many_whole_numbers else "give one cell for each heading"
        raise spot.error("row-length", f"this row has {len(cells)} cell{'s' * (len(cells) != 1)}, not {width}", hint)
    return list(cells)
