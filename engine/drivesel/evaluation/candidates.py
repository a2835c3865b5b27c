"""The rows of a stage that take part in a decision."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from drivesel.evaluation.nameplate import NAMEPLATE, gap, nameplate_series
from drivesel.evaluation.runtime.unknown import Cause, Unknown
from drivesel.language.catalog import Row, Series
from drivesel.language.pack import Pack, Stage
from drivesel.language.terms import Term

LEFT_OUT = -1
"""In place of a row's index, for a stage that is left out."""

Cells = tuple[Any, ...]
"""A row as compiled rules read it: with an unknown in each empty cell, then `part.added`, and last its index."""

_MOST_POOLS = 32
_NOT_READ = Unknown(Cause("fault", "a series", "not-read"))
"""Of a series that is not read, nothing can be told of a cell, not even that it is empty. `given` passes a fault on."""


@dataclass(frozen=True, eq=False)
class Pool:
    """The rows that take part, and the series that they are of."""

    rows: list[Cells]
    series: tuple[Series, ...] = ()

    @cached_property
    def is_left_out(self) -> bool:
        return bool(self.rows) and not self.series

    @cached_property
    def is_nameplate(self) -> bool:
        return bool(self.rows) and self.rows[0][-1] == NAMEPLATE

    @cached_property
    def has_added_rows(self) -> bool:
        return any(series.number for series in self.series)

    @cached_property
    def positions(self) -> dict[str, int]:
        return {row[0]: row[-1] for row in self.rows}

    @cached_property
    def first_of_each_kind(self) -> list[int]:
        """Places in `rows`. Rows are of one kind if they have the same words, and their figures in the same columns."""
        first: dict[tuple[Any, ...], int] = {}
        for at, row in enumerate(self.rows):
            first.setdefault(tuple(float if type(cell) is float else cell for cell in row[1:-1]), at)
        return list(first.values())

    def is_full(self, position: int) -> bool:
        return not any(type(row[position]) is Unknown for row in self.rows)


class StageRows:
    def __init__(self, stage: Stage, takes_part: Callable[..., Any]) -> None:
        """`takes_part` gets a row's cells, and the values of the decision that `candidates` reads."""
        self._catalog, self._takes_part = stage.catalog, takes_part
        self._empty = [None] + [
            Unknown(Cause("no_data", stage.fact_for(name), f"the catalog has no figure for '{column.about.label}'"))
            for name, column in stage.catalog.columns.items()
        ]
        no_part = Unknown(Cause("no_data", stage.name, f"the set has no {stage.label.lower()}"))
        self.left_out = Pool([(*[no_part] * (len(self._empty) + 1), LEFT_OUT)])
        self._cells: dict[int, Cells] = {LEFT_OUT: self.left_out.rows[0]}
        self._stage, self._gaps = stage, [None, *(gap(stage.fact_for(name)) for name in stage.catalog.columns)]
        self.nameplate = lru_cache(_MOST_POOLS)(self._nameplate)
        self.pool = lru_cache(_MOST_POOLS)(self._candidates)
        self._pool_of = lru_cache(_MOST_POOLS)(self._new_pool)

    def __getitem__(self, index: int) -> Cells:
        return self._cells.get(index) or self._add(index, self._catalog.row(index))

    def _add(self, index: int, row: Row) -> Cells:
        cells = [empty if cell is None else cell for cell, empty in zip(row, self._empty, strict=True)]
        return self._cells.setdefault(index, (*cells, self._catalog.series_of(index).number > 0, index))

    def _nameplate(self, row: Row) -> Pool:
        cells = [empty if cell is None else cell for cell, empty in zip(row, self._gaps, strict=True)]
        return Pool([(*cells, False, NAMEPLATE)], (nameplate_series(self._stage, row),))

    def _candidates(self, *values: Any) -> Pool:
        """A row of which it cannot be told takes part: the checks then judge it."""
        rows: dict[int, Row] = {}
        for series in self._catalog.series:
            stated = (series.every_row.get(name, _NOT_READ) for name in self._catalog.columns)
            for_all = self._takes_part((_NOT_READ, *stated, series.number > 0), *values)
            if for_all is not False:
                rows |= {
                    index: row
                    for index, row in series.rows.items()
                    if for_all is True or self._takes_part(self[index], *values) is not False
                }
        return self._pool_of(tuple(self._catalog.joined(rows)))

    def _new_pool(self, indices: tuple[int, ...]) -> Pool:
        """Facts that pick the same rows share one pool, and so one compiled search."""
        return Pool([self[index] for index in indices], tuple(dict.fromkeys(map(self._catalog.series_of, indices))))


def left_out_prefixes(pack: Pack, pools: Iterable[Pool]) -> tuple[str, ...]:
    """What the names of the stages that are left out start with."""
    return tuple(f"{stage.name}." for stage, pool in zip(pack.stages, pools, strict=True) if pool.is_left_out)


def rank_of(pack: Pack, pools: Iterable[Pool]) -> dict[str, Term]:
    """The formulas that order these rows, each under the name that its errors are told by."""
    with_series = pack.rank_with_series and any(pool.has_added_rows for pool in pools)
    first, terms = (len(pack.rank), pack.rank_with_series) if with_series else (0, pack.rank)
    return {f"rank {at}": term for at, term in enumerate(terms, first)}
