"""A sheet is read once for the same bytes and the same description: in one process, and between commands."""

from functools import lru_cache
from typing import Any

from drivesel import cache
from drivesel.language.catalog import SeriesRows
from drivesel.language.sheet_plan import SheetPlan
from drivesel.language.source_file import SourceFile
from drivesel.problems import Problem

_LARGEST_KEPT = 256 * 1024
_MOST_SHEETS = 64


def rows_of(file: SourceFile, plan: SheetPlan) -> SeriesRows:
    """A sheet that is given for one run, such as a stock list, leaves no copy behind."""
    if file.stands_in or len(file.data) > _LARGEST_KEPT:
        return _read(file, plan)
    described = plan._replace(derivations=()), [(each.column, each.text) for each in plan.derivations]
    key = cache.digest_of(file.data, repr((file.name, file.shown, file.options, described)))
    held = _holder(key)
    if not held:
        if (data := cache.recall(key)) is not None:
            held.append(_from_data(*data))
        else:
            held.append(rows := _read(file, plan))
            cache.keep(key, "", [*rows[:-1], [problem.to_dict() for problem in rows.how_read]])
    return held[0]


@lru_cache(_MOST_SHEETS)
def _holder(_key: str) -> list[SeriesRows]:
    return []


def _read(file: SourceFile, plan: SheetPlan) -> SeriesRows:
    from drivesel.language.catalog_rows import read_rows

    return read_rows(file, plan)


def _from_data(*fields: Any) -> SeriesRows:
    *plain, how_read = fields
    return SeriesRows._make([*map(_with_tuples, plain), tuple(Problem(**each) for each in how_read)])


def _with_tuples(field: Any) -> Any:
    return tuple(tuple(item) if type(item) is list else item for item in field) if type(field) is list else field
