"""How a table's rows line up in its file."""

from collections.abc import Iterable
from typing import NamedTuple

import yaml

from drivesel.authoring.edits.grid import Grid, cell_yaml


class Alignment(NamedTuple):
    """Distances from the start of one thing to the start of the next; None where the rows do not agree on one."""

    band: int | None
    cells: list[int | None]


def alignment_of(values: yaml.Node, grid: Grid) -> Alignment:
    """For the columns of the edited grid, from the rows as they stand under `values`."""
    lists = [row.value for _, row in values.value if isinstance(row, yaml.SequenceNode) and row.flow_style]
    width = len(lists[0]) if lists else 0
    pitches = [_agreed((row[column], row[column + 1]) for row in lists) for column in range(width - 1)]
    cells = []
    for column, was in enumerate(grid.columns_were):
        if was is not None and was < len(pitches):
            cells.append(pitches[was])
        else:
            cells.append(widest(grid, column) + 2 if pitches and all(pitches) else None)
    is_padded = any(row.start_mark.index > band.end_mark.index + 2 for band, row in values.value)
    return Alignment(_agreed(values.value) if is_padded else None, cells)


def widest(grid: Grid, column: int) -> int:
    """Of the values: a reason is too long to line up with."""
    cells = (row.cells[column] for row in grid.rows)
    return max((len(cell_yaml(cell)) for cell in cells if isinstance(cell, str)), default=0)


def _agreed(pairs: Iterable[tuple[yaml.Node, yaml.Node]]) -> int | None:
    marks = [(first.start_mark, second.start_mark) for first, second in pairs]
    distances = {second.column - first.column for first, second in marks if first.line == second.line}
    return distances.pop() if len(distances) == 1 and len(marks) > 1 else None
