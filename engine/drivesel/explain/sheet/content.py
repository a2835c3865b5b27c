"""What a sheet says. It is filled from a decision or from a stored record, and all its strings are plain text."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from drivesel.explain.blocks import Grid
from drivesel.explain.plots import Figure
from drivesel.explain.table_grid import TableGrid


class Quantity(NamedTuple):
    label: str
    value: str
    name: str = ""
    symbol: str = ""
    origin: str = ""
    is_assumed: bool = False


class Remark(NamedTuple):
    level: str
    text: str
    source: str = ""
    subject: str = ""


class CheckRow(NamedTuple):
    label: str
    verdict: str
    required: str = ""
    provided: str = ""
    share: float | None = None
    remark: str = ""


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


class Chapter(NamedTuple):
    heading: str
    workings: Sequence[Working]


class CatalogRow(NamedTuple):
    heading: str
    origin: str
    cells: Sequence[Quantity] = ()
    note: str = ""


class PassedOver(NamedTuple):
    """A part that is not allowed, with the checks that keep it out."""

    id: str
    checks: Sequence[CheckRow]


class Subject(NamedTuple):
    """The part that the sheet works through."""

    role: str
    id: str
    values: Sequence[Quantity]
    further: Sequence[Quantity] = ()
    """Values that the result does not rest on, such as limits for a drawing."""


@dataclass(frozen=True, slots=True)
class Sheet:
    title: str
    pack: str
    status: str
    summary: str
    engine: str
    fingerprint: str
    description: str = ""
    cautions: Sequence[str] = ()
    """About the sheet itself: what it could not show."""
    outputs: Sequence[Quantity] = ()
    subject: Subject | None = None
    to_supply: Grid | None = None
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
    tally: str = ""
    allowed: Grid | None = None
    unverified: Sequence[PassedOver] = ()
    rejected: Sequence[PassedOver] = ()
    dropped: Grid | None = None
    sources: Sequence[str] = ()
    files: Sequence[tuple[str, str]] = ()
    """Name and SHA-256."""


ROLES = {"allowed": "Selected", "unverified": "Not verified", "rejected": "Nearest miss, rejected"}
PARTS_SHOWN = 5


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
