"""The `table` mechanism."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple, Self

from drivesel.authoring.analysis.conditions import Translator
from drivesel.authoring.analysis.domains import Domain, TermDomains, one_of
from drivesel.authoring.analysis.gaps_and_overlaps import Branch, Proof
from drivesel.authoring.analysis.out_of_line_cells import Order, cells_out_of_line, hint_unless_accepted
from drivesel.authoring.changes.change import Aspect, Aspects, Change, banded, changed, fixed, formula, paired
from drivesel.authoring.mechanisms.interface import Rule
from drivesel.authoring.written_definitions import data_at, written_name
from drivesel.evaluation.verdicts import Match
from drivesel.explain.display import EXACT
from drivesel.language.documents import Spot
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.table import Axis, Table
from drivesel.language.pack import Node
from drivesel.language.terms import Term
from drivesel.problems import Place, Problem


class _Line(NamedTuple):
    """A row or a column."""

    band: Aspect
    cells: str
    place: Place


class TableRule(Rule[Table]):
    def possible_values(self, domains: TermDomains) -> Domain:
        return one_of((cell for row in self.how.cells for cell in row if not isinstance(cell, Halt)), self.node.type)

    def formulas(self) -> Iterable[tuple[Term, Spot]]:
        return ()

    def problems(self, translator: Translator) -> Iterable[Problem]:
        for key, (axis, places) in self._axes.items():
            conditions = translator.finish([translator.within(axis.term, band) for band in axis.bands])
            bands = [Branch(f'"{band.text}"', place) for band, place in zip(axis.bands, places, strict=True)]
            proof = Proof(self.node, self.node.about.spot / "table" / key, bands, conditions)
            yield from proof.gaps("table-gap", "add a band")
            yield from proof.overlaps("table-overlap", "change one of them: 'from' and 'up to' include their edge")
            yield from proof.unreached(f"{axis.term.value} never has such a value; check the band and its unit")
            yield from proof.unfinished()
        if self.node.type.is_numeric:
            yield from self._likely_slips()

    def coverage_points(self) -> Iterable[tuple[Spot, str, str]]:
        for row, spots in enumerate(self._cell_spots):
            for column, spot in enumerate(spots):
                is_whole_row = isinstance(spot.path[-1], str)
                yield spot, "cell", self.how.rows.bands[row].text if is_whole_row else self._cell_name(row, column)

    def points_reached(self, match: Match) -> Iterable[Spot]:
        return () if match.row is None else [self._cell_spots[match.row][match.column or 0]]

    def aspects(self) -> Aspects:
        return dict(zip(("rows", "columns"), map(formula, self.how.terms()), strict=False))

    def entry_changes(self, old: Self, subject: str) -> Iterable[Change]:
        shared: dict[str, list[tuple[int, int]]] = {"row": [], "column": []}
        for noun, pairs in shared.items():
            before, after = old._lines(noun), self._lines(noun)
            for was, now in paired(*([line.band.meaning for line in side] for side in (before, after))):
                if was is not None and now is not None:
                    pairs.append((was, now))
                    yield from changed(subject, f"{noun} band", before[was].band, after[now].band, after[now].place)
                elif now is not None:
                    yield Change(subject, f"{noun} {after[now].band.text}", None, after[now].cells, after[now].place)
                elif was is not None:
                    yield Change(subject, f"{noun} {before[was].band.text}", before[was].cells, None, before[was].place)
        for old_row, row in shared["row"]:
            for old_column, column in shared["column"] if self.how.columns or old.how.columns else [(0, 0)]:
                cells = old._cells[old_row][old_column], self._cells[row][column]
                if cells[0].meaning != cells[1].meaning:
                    place = self._cell_spots[row][column].place()
                    yield from changed(subject, f"cell {self._cell_name(row, column)}", *cells, place)

    def _likely_slips(self) -> Iterable[Problem]:
        orders = _order(self.how.rows), _order(self.how.columns) if self.how.columns else Order([0], False)
        for (row, column), trend, neighbours in cells_out_of_line(self.how.cells, *orders):
            around = ", ".join(EXACT.value(value, self.node.type) for value in neighbours)
            subject = f"{self._cells[row][column].text} ({self._cell_name(row, column)})"
            message = f"in '{written_name(self.node)}', {subject} breaks an otherwise {trend}: {around}"
            if hint := hint_unless_accepted(subject, self.node.about.note):
                yield Problem("out-of-line", message, hint, severity="warning").at(
                    self._cell_spots[row][column].place()
                )

    @cached_property
    def _axes(self) -> dict[str, tuple[Axis, list[Place]]]:
        """By the key that its bands are written under, and with the place of each."""
        axes = {"values": (self.how.rows, row_places(self.node))}
        if columns := self.how.columns:
            headings = self.node.about.spot / "table" / "headings"
            axes["headings"] = columns, [(headings / index).place() for index in range(len(columns.bands))]
        return axes

    def _lines(self, noun: str) -> list[_Line]:
        key, lines = ("values", self._cells) if noun == "row" else ("headings", list(zip(*self._cells, strict=True)))
        if key not in self._axes:
            return []
        axis, places = self._axes[key]
        return [
            _Line(banded(band, axis.term.type), ", ".join(cell.text for cell in cells), place)
            for band, cells, place in zip(axis.bands, lines, places, strict=True)
        ]

    @cached_property
    def _cells(self) -> Sequence[Sequence[Aspect]]:
        return [[fixed(cell, self.node.type) for cell in row] for row in self.how.cells]

    @cached_property
    def _cell_spots(self) -> list[list[Spot]]:
        """Where one value stands for a whole row, each cell of that row has its spot."""
        values, columns = self.node.about.spot / "table" / "values", range(len(self.how.cells[0]))
        return [
            [values / band / column if isinstance(row, list) else values / band for column in columns]
            for band, row in data_at(values).items()
        ]

    def _cell_name(self, row: int, column: int) -> str:
        rows, columns = self.how.rows, self.how.columns
        return rows.bands[row].text + (f", {columns.bands[column].text}" if columns else "")


def row_places(node: Node) -> list[Place]:
    values = node.about.spot / "table" / "values"
    return [(values / band).place(key=True) for band in data_at(values)]


def _order(axis: Axis) -> Order:
    type_ = axis.term.type
    ranks = {word: rank for rank, word in enumerate(type_.choices)}

    def position(index: int) -> float:
        band = axis.bands[index]
        return min(ranks[str(word)] for word in band.choices) if band.choices else band.thresholds()[0]

    is_natural = type_.is_numeric or type_.scale is not None
    return Order(sorted(range(len(axis.bands)), key=position if is_natural else int), is_natural)
