"""A file with one of its tables or curves changed."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import yaml

from drivesel.authoring.edits.alignment import alignment_of
from drivesel.authoring.edits.encoding import with_text
from drivesel.authoring.edits.grid import Cell, Grid, Row, cell_yaml, grid_of
from drivesel.authoring.edits.splicing import Entry, Splice, cannot_patch, span, splice_entries, spliced, unsafe_layout
from drivesel.authoring.written_definitions import data_at
from drivesel.authoring.yaml_text import scalar
from drivesel.language.documents import Spot, YamlPath
from drivesel.language.fixed_results import Halt
from drivesel.problems import Refusal
from drivesel.reading.yaml_document import read_yaml


def patch_table(table: Spot, grid: Grid) -> Spot:
    """The same spot in a file that holds this grid there, and is otherwise the same. Nothing is written."""
    return _patch(table, grid, is_table=True)


def patch_points(points: Spot, grid: Grid) -> Spot:
    """As `patch_table`, for the points of one curve."""
    return _patch(points, grid, is_table=False)


def _patch(spot: Spot, grid: Grid, is_table: bool) -> Spot:
    def grid_at(each: Spot) -> Grid:
        return grid_of(data_at(each) if is_table else {"values": data_at(each)})

    require_own_text(spot)
    file = with_text(spot.file, _Patcher(spot, spot / "values" if is_table else spot, grid_at(spot), grid).patched())
    try:
        patched = replace(spot, file=file, document=read_yaml(file.text, file.shown))
        is_right = grid_at(patched).meaning() == grid.meaning()
        is_right = is_right and _outside(patched, is_table) == _outside(spot, is_table)
    except (Refusal, LookupError, TypeError, AttributeError):  # Whatever shape a wrong patch gave the file.
        is_right = False
    if not is_right:
        raise unsafe_layout()
    return patched


def require_own_text(table: Spot) -> None:
    """An anchor, alias or merge makes one piece of text stand in several places."""
    above = [table.document.node(*table.path[:length]) for length in range(len(table.path))]
    for node in (*above, *_within(_node(table))):
        merges = isinstance(node, yaml.MappingNode) and any(key.value == "<<" for key, _ in node.value)
        if merges or (node and table.document.text.startswith("&", node.start_mark.index)):
            raise cannot_patch("it shares text with another place through an anchor (&) or an alias (*)")


def _within(node: yaml.Node) -> Iterator[yaml.Node]:
    yield node
    if isinstance(node, yaml.CollectionNode):
        for child in node.value:
            for part in child if isinstance(child, tuple) else (child,):
                yield from _within(part)


def _node(spot: Spot) -> yaml.Node:
    node = spot.document.node(*spot.path)
    assert node is not None
    return node


def _outside(table: Spot, is_table: bool) -> Any:
    """All that the file says, in its order, but for the table's bands and cells, or the curve's points."""

    def without(data: dict[Any, Any], path: YamlPath) -> list[Any]:
        if not path:
            return [item for item in data.items() if is_table and item[0] not in ("headings", "values")]
        return [(key, without(value, path[1:]) if key == path[0] else value) for key, value in data.items()]

    return without(table.document.data, table.path)


def new_row(row: Row, band_pitch: int | None, cell_pitches: list[int | None], has_columns: bool) -> str:
    return f"{scalar(row.band)}: ".ljust(band_pitch or 0) + _new_cells(row, cell_pitches, has_columns)


def _new_cells(row: Row, pitches: list[int | None], has_columns: bool) -> str:
    if not has_columns or _is_one_halt(row):
        return cell_yaml(row.cells[0])
    padded = (f"{cell_yaml(cell)}, ".ljust(pitch or 0) for cell, pitch in zip(row.cells[:-1], pitches, strict=False))
    return f"[{''.join(padded)}{cell_yaml(row.cells[-1])}]"


def _is_one_halt(row: Row) -> bool:
    return isinstance(row.cells[0], Halt) and len(set(row.cells)) == 1


class _Patcher:
    def __init__(self, table: Spot, values: Spot, before: Grid, grid: Grid) -> None:
        self.table, self.grid, self.text = table, grid, table.document.text
        self.before = before
        self.values = _node(values)
        self.alignment = alignment_of(self.values, grid)

    def patched(self) -> str:
        splices = splice_entries(self.text, self.values, [self._row(row) for row in self.grid.rows])
        if self.grid.headings:
            node = _node(self.table / "headings")
            headings = [
                Entry(
                    scalar(each.band) if each.was is None else self._scalar(node.value[each.was], each.band), each.was
                )
                for each in self.grid.headings
            ]
            splices += splice_entries(self.text, node, headings)
        return spliced(self.text, 0, len(self.text), splices)

    def _row(self, row: Row) -> Entry:
        if row.was is None:
            return Entry(new_row(row, *self.alignment, bool(self.grid.headings)), None)
        key, value = self.values.value[row.was]
        band = Splice(*span(self.text, key), self._scalar(key, row.band))
        gap = self.text[band.end : value.start_mark.index]
        if self.alignment.band and row.band != key.value and gap.rstrip(" ") == ":":
            band = Splice(band.start, value.start_mark.index, f"{band.text}: ".ljust(self.alignment.band))
        return Entry([band, *self._cells(value, self.before.rows[row.was], row)], row.was)

    def _cells(self, node: yaml.Node, before: Row, row: Row) -> list[Splice]:
        if not isinstance(node, yaml.SequenceNode):
            if len(row.cells) == 1 or _is_one_halt(row):
                return [Splice(*span(self.text, node), self._cell(node, before.cells[0], row.cells[0]))]
            return [Splice(*span(self.text, node), _new_cells(row, self.alignment.cells, has_columns=True))]
        entries = [
            Entry(cell_yaml(cell) if was is None else self._cell(node.value[was], before.cells[was], cell), was, pitch)
            for cell, was, pitch in zip(row.cells, self.grid.columns_were, self.alignment.cells, strict=True)
        ]
        return splice_entries(self.text, node, entries)

    def _cell(self, node: yaml.Node, before: Cell, cell: Cell) -> str:
        start, end = span(self.text, node)
        if cell == before:
            return self.text[start:end]
        if isinstance(cell, str) and isinstance(before, str):
            return self._scalar(node, cell)
        if isinstance(cell, Halt) and isinstance(before, Halt) and len(node.value) == 1:
            words = zip(node.value[0], (cell.kind, cell.reason), strict=True)
            splices = [Splice(*span(self.text, part), self._scalar(part, word)) for part, word in words]
            return spliced(self.text, start, end, splices)
        return cell_yaml(cell)

    def _scalar(self, node: yaml.Node, text: str) -> str:
        start, end = span(self.text, node)
        return self.text[start:end] if text == node.value else scalar(text, quoted=self.text[start] == '"')
