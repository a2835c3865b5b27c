"""A table as a grid that is indexed by the bands that match."""

from collections.abc import Iterator, Sequence
from typing import Any

from drivesel.evaluation.compiler.backend import GAP, OVERLAP
from drivesel.evaluation.compiler.emitter import indented
from drivesel.evaluation.compiler.expressions import Expressions
from drivesel.evaluation.runtime.unknown import Cause, Unknown, halted
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Node
from drivesel.language.terms import Term


def emit(code: Expressions, node: Node, table: Table, value: str, match_: str) -> list[str]:
    faults = [Unknown(Cause("fault", node.name, code)) for code in ("table-gap", "table-overlap")]
    halts = {cell: halted(node, cell) for row in table.cells for cell in row if isinstance(cell, Halt)}
    grid = [(*(halts[cell] if isinstance(cell, Halt) else cell for cell in row), *faults) for row in table.cells]
    grid += [(fault,) * len(grid[0]) for fault in faults]
    row = code.of(table.rows.term)
    row_index = code.matcher.band_index(table.rows, row, code.emitter)
    if table.columns is None:
        lines = [f"{value} = {code.emitter.constant(tuple(line[0] for line in grid))}[{match_} := {row_index}]"]
        return _unless_unknown(code, table.rows.term, [f"{value}, {match_} = {row}, None"], lines)
    column = code.of(table.columns.term)
    column_index = code.matcher.band_index(table.columns, column, code.emitter)
    cells = tuple(tuple((cell, (i, j)) for j, cell in _indexed(line)) for i, line in _indexed(grid))
    lines = [f"{value}, {match_} = {code.emitter.constant(cells)}[{row_index}][{column_index}]"]
    # A row that stops in every column stops whatever the column is.
    whole_rows = [line[0] if isinstance(line[0], Unknown) and len(set(line[:-2])) == 1 else None for line in grid]
    without_column = [
        f"{value}, {match_} = {code.emitter.constant(whole_rows)}[{row_index}], None",
        f"if {value} is None: {value} = {column}",
    ]
    lines = _unless_unknown(code, table.columns.term, without_column, lines)
    return _unless_unknown(code, table.rows.term, [f"{value}, {match_} = {row}.join({column}), None"], lines)


def _unless_unknown(code: Expressions, term: Term, if_unknown: list[str], lines: list[str]) -> list[str]:
    if code.inference.is_known(term):
        return lines
    return [f"if type({code.of(term)}) is Unknown:", *indented(if_unknown), "else:", *indented(lines)]


def _indexed(items: Sequence[Any]) -> Iterator[tuple[int, Any]]:
    return zip([*range(len(items) - 2), GAP, OVERLAP], items, strict=True)
