"""A cell that breaks an otherwise rising or falling row or column is most often a typing slip."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from drivesel.authoring.places import cell_name, cell_spots, written_name
from drivesel.explain.display import EXACT
from drivesel.language.mechanisms.table import Axis, Table
from drivesel.language.pack import Node
from drivesel.problems import Problem

CHANGED_LOCALLY = "Changed locally: this table may differ from its source."
"""The editor ends a note with this. Nobody wrote such a note about the new cells, so it accepts none."""

_Cell = tuple[int, int]
_Line = list[tuple[_Cell, float]]


def cells_out_of_line(node: Node) -> Iterator[Problem]:
    table = node.how
    is_accepted = node.about.note and not node.about.note.rstrip().endswith(CHANGED_LOCALLY)
    if not isinstance(table, Table) or not node.type.is_numeric or is_accepted:
        return
    breaks = list(_breaks(table))
    suspicion = Counter(cell for _, _, suspects in breaks for cell in suspects)
    spots = cell_spots(node) if breaks else []
    told = set()
    for trend, line, suspects in breaks:
        values, usual = dict(line), median(value for _, value in line)
        row, column = cell = max(suspects, key=lambda each: (suspicion[each], _distance(values[each], usual)))
        if cell not in told:
            told.add(cell)
            at = list(values).index(cell)
            around = ", ".join(EXACT.value(value, node.type) for _, value in line[max(at - 2, 0) : at + 3])
            subject = f"{EXACT.value(values[cell], node.type)} ({cell_name(table, row, column)})"
            message = f"in '{written_name(node)}', {subject} breaks an otherwise {trend}: {around}"
            hint = "check it against the source; if it is right, say so at the end of the rule's 'note'"
            yield Problem("out-of-line", message, hint, severity="warning").at(spots[row][column].place())


def _breaks(table: Table) -> Iterator[tuple[str, _Line, list[_Cell]]]:
    rows, columns = _order(table.rows), _order(table.columns) if table.columns else [0]
    across = [[(row, column) for column in columns] for row in rows]
    down = [[(row, column) for row in rows] for column in columns]
    for noun, axis, paths in (("row", table.columns, across), ("column", table.rows, down)):
        lines = [[((r, c), v) for r, c in path if isinstance(v := table.cells[r][c], float)] for path in paths]
        directions = Counter(_direction([value for _, value in line]) for line in lines)
        usual = [sign for sign in (1, -1) if directions[sign] and not directions[-sign]]
        if directions[1] and directions[-1]:
            usual = [sign for sign in (1, -1) if directions[-sign] == 1 and directions[sign] > 1]
        # Choices have no order of their own. Only the other lines can show that the written order is one.
        if axis is None or not (_is_ordered(axis) or (usual and directions[usual[0]] >= max(2, len(lines) - 1))):
            continue
        for line in lines:
            values = [value for _, value in line]
            for sign in usual or (() if _direction(values) else (1, -1) if len(values) > 3 else (1,)):
                if suspects := _suspects([sign * value for value in values]):
                    yield f"{'rising' if sign > 0 else 'falling'} {noun}", line, [line[at][0] for at in suspects]
                    break


def _is_ordered(axis: Axis) -> bool:
    return axis.term.type.is_numeric or axis.term.type.scale is not None


def _order(axis: Axis) -> list[int]:
    ranks = {word: rank for rank, word in enumerate(axis.term.type.choices)}

    def position(index: int) -> float:
        band = axis.bands[index]
        return min(ranks[str(word)] for word in band.choices) if band.choices else band.thresholds()[0]

    return sorted(range(len(axis.bands)), key=position if _is_ordered(axis) else int)


def _direction(values: list[float]) -> int:
    signs = {1 if after > before else -1 for before, after in pairwise(values) if after != before}
    return signs.pop() if len(signs) == 1 else 0


def _suspects(values: list[float]) -> list[int]:
    """The positions without any one of which the values would never fall."""
    falls = [at for at, (before, after) in enumerate(pairwise(values)) if after < before]
    if len(falls) != 1:
        return []
    ends = (0, len(values) - 1)
    return [at for at in (falls[0], falls[0] + 1) if at in ends or values[at - 1] <= values[at + 1]]


def _distance(value: float, usual: float) -> float:
    return abs(math.log(abs(value)) - math.log(abs(usual))) if value * usual > 0 else math.inf if value != usual else 0
