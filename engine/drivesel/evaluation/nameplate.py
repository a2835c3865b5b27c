"""A part that facts such as `part.ratio` describe, in place of a catalog's rows."""

from collections.abc import Mapping
from typing import Any

from drivesel.evaluation.runtime.unknown import Cause, Unknown
from drivesel.language.catalog import Row, Series, SeriesRows
from drivesel.language.pack import NoticeRule, Stage
from drivesel.language.source_file import SourceFile
from drivesel.reading.value_types import Value

NAMEPLATE = 2**50
"""In place of a row's index."""

ORIGIN = "the nameplate"


class WithNameplate(dict[str, Value]):
    """The facts of a frame, where some describe a part. Their type alone tells so, which costs plain facts nothing."""


def nameplate_row(stage: Stage, facts: Mapping[str, Any]) -> Row | None:
    """None if no fact describes the stage's part."""
    cells = [facts.get(stage.fact_for(column)) for column in stage.catalog.columns]
    if all(cell is None for cell in cells):
        return None
    return facts.get(stage.fact_for("id")) or f"your {stage.label.lower() if stage.name else 'part'}", *cells


def nameplate_series(stage: Stage, row: Row) -> Series:
    sheet, file = SeriesRows((row,), (1,)), SourceFile(ORIGIN, b"", ORIGIN)
    return Series("nameplate", 0, "Your figures", ORIGIN, None, None, {}, stage.catalog.own.spot, file, lambda: sheet)


def is_about_series(rule: NoticeRule) -> bool:
    """A hint on what else a catalog holds is of no use to one who has the part."""
    return rule.level == "info" and any(term.text == "catalog.has_series" for term in rule.when.walk())


def gap(fact: str) -> Unknown:
    """What an empty cell is. As in a catalog, it leaves checks open, and does not hold up the decision."""
    return Unknown(Cause("no_data", fact, f"needs {fact}"))


def is_gap(cause: Cause) -> bool:
    return cause.kind == "no_data" and cause.reason == f"needs {cause.name}"
