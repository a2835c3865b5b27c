"""A table: the row and column that matched, in words and as a grid."""

from drivesel.explain.chart import label_of
from drivesel.explain.display import Display
from drivesel.explain.mechanisms.interface import Explainer
from drivesel.explain.table_grid import GridAxis, GridCell, TableGrid
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.table import Axis, Table
from drivesel.language.terms import Term
from drivesel.reading.headings import heading_with_unit
from drivesel.reading.value_types import Band

_HALT_TEXTS = {"stop": "not covered", "unknown": "no value"}


class TableExplainer(Explainer[Table]):
    def lines(self, display: Display, symbols: bool) -> list[str]:
        bands = [
            f"{word} '{axis.bands[index].text}' ({axis.term.value} = {self._looked_up(axis, display)})"
            for word, axis, index in zip(("row", "column"), self._axes(), self._matched() or (), strict=False)
        ]
        return [f"table {', '.join(bands)}"] if bands else []

    def grid(self, display: Display) -> TableGrid:
        table, matched = self.how, self._matched()
        cells = tuple(
            tuple(
                GridCell(_HALT_TEXTS[cell.kind], cell.reason.strip(), (row, column) == matched)
                if isinstance(cell, Halt)
                else GridCell(display.value(cell, self.node.type), None, (row, column) == matched)
                for column, cell in enumerate(line)
            )
            for row, line in enumerate(table.cells)
        )
        columns = self._grid_axis(table.columns, display) if table.columns else None
        return TableGrid(self._grid_axis(table.rows, display), columns, cells, matched)

    def bands(self) -> list[tuple[Term, tuple[Band, ...]]]:
        return [(axis.term, axis.bands) for axis in self._axes()]

    def _axes(self) -> list[Axis]:
        return [axis for axis in (self.how.rows, self.how.columns) if axis]

    def _matched(self) -> tuple[int, int] | None:
        match = self.view.match(self.node)
        return None if match is None or match.row is None else (match.row, match.column or 0)

    def _looked_up(self, axis: Axis, display: Display) -> str:
        value = self.view.evaluate(axis.term)
        if isinstance(value, float):
            edges = (edge for band in axis.bands for edge in (band.low, band.high) if edge is not None)
            display = display.telling_apart(value, *edges)
        return display.value(value, axis.term.type)

    def _grid_axis(self, axis: Axis, display: Display) -> GridAxis:
        term = axis.term
        # Bands stay as the source prints them, so a converted value is also given in their unit.
        shown, declared = (self._looked_up(axis, each) for each in (display, display._replace(imperial=False)))
        return GridAxis(
            heading_with_unit(label_of(term, self.view.pack), term.type.unit.text),
            shown if shown == declared else f"{shown} ({declared})",
            tuple(band.text for band in axis.bands),
        )
