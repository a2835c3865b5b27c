"""What a sheet adds to the answer, for a decision or a stored record. All its strings are plain text."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from drivesel.explain.blocks import Grid
from drivesel.explain.content.model import Answer, CheckRow, PartRow, Quantity
from drivesel.explain.plots import Figure
from drivesel.explain.table_grid import TableGrid


class Remark(NamedTuple):
    level: str
    text: str
    source: str = ""
    subject: str = ""


class Line(NamedTuple):
    text: str
    is_formula: bool = False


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
class Sheet:
    answer: Answer
    description: str = ""
    drawing: str | None = None
    """SVG that is safe inside HTML."""
    cautions: Sequence[str] = ()
    """About the sheet itself: what it could not show."""
    subject: Subject | None = None
    checks: Sequence[CheckRow] = ()
    idle_checks: Sequence[str] = ()
    remarks: Sequence[Remark] = ()
    facts: Sequence[Quantity] = ()
    catalog_rows: Sequence[CatalogRow] = ()
    chapters: Sequence[Chapter] = ()
    underived: Sequence[tuple[str, str]] = ()
    """Values, and the reason that they share."""
    check_workings: Sequence[Working] = ()
    figures: Sequence[Figure] = ()
    rejected: Sequence[PartRow] = ()
    sources: Sequence[str] = ()
    files: Sequence[tuple[str, str]] = ()
    """Name and SHA-256."""

    @property
    def dropped(self) -> Grid:
        dropped = self.answer.selection.dropped if self.answer.selection else ()
        rows = [(each.stage.label, each.check.full_label, each.count) for each in dropped]
        return Grid("", ("At the stage", "By the check", "Count"), rows)


ROLES = {"allowed": "Selected", "unverified": "Not verified", "rejected": "Nearest miss, rejected"}


class Sources:
    """Numbers each citation where it is first used."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}

    def cite(self, citation: str | None, clause: str = "") -> str:
        if not citation:
            return ""
        return f"[{self._numbers.setdefault(citation, len(self._numbers) + 1)}]{clause}"

    @property
    def cited(self) -> list[str]:
        return list(self._numbers)
