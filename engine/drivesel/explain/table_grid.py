"""A rule's table as plain data, with the cell that matched."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class GridAxis:
    label: str
    """With the unit that a bare number in a band is in."""
    value: str
    """The value that was looked up."""
    bands: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class GridCell:
    text: str
    reason: str | None
    """Why the cell has no value."""
    matched: bool


@dataclass(frozen=True, slots=True)
class TableGrid:
    rows: GridAxis
    columns: GridAxis | None
    cells: tuple[tuple[GridCell, ...], ...]
    matched: tuple[int, int] | None
    """Row and column."""
