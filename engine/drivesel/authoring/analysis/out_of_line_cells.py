"""A cell that breaks an otherwise rising or falling row or column is most often a typing slip."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

_Grid = Sequence[Sequence[object]]
_Cell = tuple[int, int]
_Line = list[tuple[_Cell, float]]


class Order(NamedTuple):
    indices: list[int]
    is_natural: bool
    """False for choices, which are taken as they are written."""


def cells_out_of_line(cells: _Grid, rows: Order, columns: Order) -> Iterator[tuple[_Cell, str, list[float]]]:
    """Each with the trend that it breaks, and the values around it."""
    breaks = list(_breaks(cells, rows, columns))
    suspicion = Counter(cell for _, _, suspects in breaks for cell in suspects)
    told = set()
    for trend, line, suspects in breaks:
        values, usual = dict(line), median(value for _, value in line)
        cell = max(suspects, key=lambda each: (suspicion[each], _distance(values[each], usual)))
        if cell not in told:
            told.add(cell)
            at = list(values).index(cell)
            yield cell, trend, [value for _, value in line[max(at - 2, 0) : at + 3]]


def hint_unless_accepted(cell: str, note: str | None) -> str | None:
    """A note accepts a cell by its value and its place, so that it accepts no other, nor a later slip in this one."""
    sentence = f"{cell} is right"
    if re.search(rf"(?<![\w.-]){re.escape(sentence)}", " ".join((note or "").split())):
        return None
    return f"check it against the source; if it agrees, add to the rule's 'note': {sentence}."


def _breaks(cells: _Grid, rows: Order, columns: Order) -> Iterator[tuple[str, _Line, list[_Cell]]]:
    across = [[(row, column) for column in columns.indices] for row in rows.indices]
    down = [[(row, column) for row in rows.indices] for column in columns.indices]
    for noun, order, paths in (("row", columns, across), ("column", rows, down)):
        lines = [[((r, c), v) for r, c in path if isinstance(v := cells[r][c], float)] for path in paths]
        directions = Counter(_direction([value for _, value in line]) for line in lines)
        usual = [sign for sign in (1, -1) if directions[sign] and not directions[-sign]]
        if directions[1] and directions[-1]:
            usual = [sign for sign in (1, -1) if directions[-sign] == 1 and directions[sign] > 1]
        # Choices have no order of their own. Only the other lines can show that the written order is one.
        if not (order.is_natural or (usual and directions[usual[0]] >= max(2, len(lines) - 1))):
            continue
        for line in lines:
            values = [value for _, value in line]
            for sign in usual or (() if _direction(values) else (1, -1) if len(values) > 3 else (1,)):
                if suspects := _suspects([sign * value for value in values]):
                    yield f"{'rising' if sign > 0 else 'falling'} {noun}", line, [line[at][0] for at in suspects]
                    break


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
