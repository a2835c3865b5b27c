"""What a sheet adds to the answer, for a decision or a stored record. All its strings are plain text."""

import datetime
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from drivesel.explain.blocks import Grid
from drivesel.explain.content.model import Answer, CheckRow, PartRow, Quantity
from drivesel.explain.notices import Notice
from drivesel.explain.plots import Figure
from drivesel.explain.table_grid import TableGrid
from drivesel.problems import InputError, Problem


class Filing(NamedTuple):
    """What is printed on the sheet and is no part of the record."""

    project: str = ""
    reference: str = ""
    date: str = ""
    """As `read_date` gives it."""
    entry: int | None = None


UNFILED = Filing()


def read_date(text: str | None) -> str:
    try:
        return datetime.date.fromisoformat(text.strip()).isoformat() if text else ""
    except ValueError:
        hint = "write year-month-day, as in 2025-03-31"
        raise InputError(Problem("bad-date", f"cannot read '{text}' as a date", hint)) from None


class Remark(NamedTuple):
    level: str
    text: str
    source: str = ""


class Line(NamedTuple):
    text: str
    is_formula: bool = False
    symbols: Collection[str] = ()


@dataclass(frozen=True, slots=True)
class Working:
    """How one value was derived, or one check made."""

    label: str
    name: str
    result: str
    lines: Sequence[Line]
    symbol: str = ""
    grid: TableGrid | None = None
    notes: Sequence[str] = ()
    source: str = ""
    at: str = ""
    chart: str | None = None
    """Markup, with all text in it escaped."""
    is_check: bool = False


class Chapter(NamedTuple):
    heading: str
    workings: Sequence[Working]


class CatalogRow(NamedTuple):
    heading: str
    origin: str
    cells: Sequence[Quantity] = ()
    note: str = ""


class Subject(NamedTuple):
    """The part that the sheet works through."""

    role: str
    id: str
    values: Sequence[Quantity]
    further: Sequence[Quantity] = ()
    """Values that the result does not rest on, such as limits for a drawing."""


@dataclass(frozen=True, slots=True)
class Appendix:
    files: Sequence[tuple[str, str]]
    """Name and SHA-256."""
    rejected: Sequence[PartRow]
    chapters: Sequence[Chapter] = ()
    underived: Sequence[tuple[str, str]] = ()
    """Values, and the reason that they share."""
    check_workings: Sequence[Working] = ()
    idle_checks: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class Sheet:
    answer: Answer
    description: str = ""
    drawing: str | None = None
    """SVG that is safe inside HTML."""
    cautions: Sequence[str] = ()
    """About the sheet itself: what it could not show."""
    subject: Subject | None = None
    checks: Sequence[CheckRow] = ()
    open_points: Sequence[Remark] = ()
    notes: Sequence[Remark] = ()
    facts: Sequence[Quantity] = ()
    catalog_rows: Sequence[CatalogRow] = ()
    chapters: Sequence[Chapter] = ()
    figures: Sequence[Figure] = ()
    sources: Sequence[str] = ()
    appendix: Appendix | None = None

    @property
    def dropped(self) -> Grid:
        dropped = self.answer.selection.dropped if self.answer.selection else ()
        rows = [(each.stage.label, each.check.full_label, each.count) for each in dropped]
        return Grid("", ("At the stage", "By the check", "Count"), rows)


ROLES = {"allowed": "Selected", "unverified": "Not verified", "rejected": "Nearest miss, rejected"}


def sorted_remarks(
    answer: Answer, notices: Sequence[Notice], cite: Callable[[str | None], str]
) -> tuple[list[Remark], list[Remark]]:
    """The open points, and the notes. What is to be ordered stands with the result."""
    rest = [each for each in dict.fromkeys(notices) if each not in (*answer.not_checked, *answer.to_order)]
    rest.sort(key=lambda each: each.level != "stop")
    points = [Remark(each.level, each.text, cite(each.source)) for each in rest if each.level != "info"]
    points += (Remark("not checked", each.text, cite(each.source)) for each in answer.not_checked)
    return points, [Remark(each.level, each.text, cite(each.source)) for each in rest if each.level == "info"]


class Sources:
    """Numbers each citation where it is first used."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}

    def cite(self, citation: str | None, clause: str = "") -> str:
        if not citation:
            return ""
        return f"[{self._numbers.setdefault(citation, len(self._numbers) + 1)}]{clause}"

    def cite_clause(self, source: str | None, full_source: str | None) -> str:
        clause = "".join((source or "").partition(",")[1:])
        if not full_source or full_source == source:
            return self.cite(source)
        return self.cite(full_source.removesuffix(clause), clause)

    @property
    def cited(self) -> list[str]:
        return list(self._numbers)
