"""A table as it is written: bands and cells as text."""

from dataclasses import dataclass
from typing import Any

from drivesel.authoring.yaml_text import scalar
from drivesel.language.fixed_results import Halt

Cell = str | Halt


@dataclass(frozen=True, slots=True)
class Heading:
    band: str
    was: int | None = None
    """Its position before the edit; None if it is new."""


@dataclass(frozen=True, slots=True)
class Row:
    band: str
    cells: tuple[Cell, ...]
    was: int | None = None


@dataclass(frozen=True, slots=True)
class Grid:
    headings: tuple[Heading, ...]
    """Empty in a table without columns, whose rows have one cell each."""
    rows: tuple[Row, ...]

    @property
    def columns_were(self) -> list[int | None]:
        return [heading.was for heading in self.headings] or [0]

    def meaning(self) -> tuple[list[str], list[tuple[str, tuple[Cell, ...]]]]:
        return [heading.band for heading in self.headings], [(row.band, row.cells) for row in self.rows]


def grid_of(table: dict[str, Any]) -> Grid:
    """From the data under a rule's `table` key."""
    headings = tuple(Heading(band, position) for position, band in enumerate(table.get("headings") or ()))
    rows = (
        Row(band, _cells(written, len(headings) or 1), position)
        for position, (band, written) in enumerate(table["values"].items())
    )
    return Grid(headings, tuple(rows))


def _cells(written: Any, width: int) -> tuple[Cell, ...]:
    return tuple(map(_cell, written)) if isinstance(written, list) else (_cell(written),) * width


def _cell(written: Any) -> Cell:
    if not isinstance(written, dict):
        return str(written)
    return Halt("stop", written["stop"]) if written.get("stop") else Halt("unknown", written["unknown"])


def cell_yaml(cell: Cell) -> str:
    return scalar(cell) if isinstance(cell, str) else f"{{{cell.kind}: {scalar(cell.reason)}}}"
