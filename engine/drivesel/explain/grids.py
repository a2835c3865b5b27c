"""A rule's table as plain data, with the cell that matched."""

from dataclasses import dataclass

from drivesel.evaluation.views import View
from drivesel.explain.display import Display
from drivesel.explain.formula_text import in_names
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.table import Axis, Table
from drivesel.language.pack import Node

_HALT_TEXTS = {"stop": "not covered", "unknown": "no value"}


@dataclass(frozen=True, slots=True)
class GridAxis:
    label: str
    """With the unit that a bare number in a band is in."""
    value: str
    """The value that was looked up."""
    bands: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class GridCell:
    text: str
    reason: str | None
    """Why the cell has no value."""
    matched: bool


@dataclass(frozen=True, slots=True)
class TableGrid:
    rows: GridAxis
    columns: GridAxis | None
    cells: tuple[tuple[GridCell, ...], ...]
    matched: tuple[int, int] | None
    """Row and column."""


def table_grid(node: Node, view: View, display: Display) -> TableGrid | None:
    """None for a value that does not come from a table."""
    table = node.how
    if not isinstance(table, Table):
        return None
    match = view.match(node)
    matched = None if match is None or match.row is None else (match.row, match.column or 0)
    cells = tuple(
        tuple(
            GridCell(_HALT_TEXTS[cell.kind], cell.reason.strip(), (row, column) == matched)
            if isinstance(cell, Halt)
            else GridCell(display.value(cell, node.type), None, (row, column) == matched)
            for column, cell in enumerate(line)
        )
        for row, line in enumerate(table.cells)
    )
    columns = _axis(table.columns, view, display) if table.columns else None
    return TableGrid(_axis(table.rows, view, display), columns, cells, matched)


def _axis(axis: Axis, view: View, display: Display) -> GridAxis:
    term = axis.term
    label = view.pack.nodes[term.value].about.label if term.op == "ref" else in_names(term)
    value = view.evaluate(term)
    # Bands stay as the source prints them, so a converted value is also given in their unit.
    shown, declared = (each.value(value, term.type) for each in (display, Display(digits=display.digits)))
    return GridAxis(
        f"{label} [{term.type.unit.text}]" if term.type.unit.text else label,
        shown if shown == declared else f"{shown} ({declared})",
        tuple(band.text for band in axis.bands),
    )
