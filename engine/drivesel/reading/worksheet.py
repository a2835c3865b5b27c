"""One worksheet, whatever the kind of workbook."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from drivesel import limits
from drivesel.problems import Place, refuse
from drivesel.reading.delimited import Row
from drivesel.reading.values import BrokenCell

NEVER_CALCULATED = BrokenCell("a formula that was never calculated")


@dataclass(slots=True)
class Cells:
    """Holds only the rows that are filled, each up to its last cell. Rows and columns count from 0."""

    file: str
    by_row: dict[int, list[object]] = field(default_factory=dict)
    hidden: list[range] = field(default_factory=list)
    _count: int = 0

    def put(self, row: int, column: int, cell: object) -> None:
        if type(cell) is str:
            cell = cell.strip()
        if cell == "":
            return
        cells = self.by_row.setdefault(row, [])
        if column >= len(cells):
            self._count += column + 1 - len(cells)
            check_cell_count(self._count, self.file)
            cells.extend([""] * (column + 1 - len(cells)))
        cells[column] = cell

    def at(self, row: int, column: int) -> object:
        cells = self.by_row.get(row, ())
        return cells[column] if column < len(cells) else ""

    def fill_down(self, merged: Iterable[tuple[int, int, int]]) -> None:
        """A cell merged downwards counts in each row. Each range is its top row, bottom row and left column."""
        for top, bottom, left in merged:
            if left < len(first := self.by_row.get(top, ())):
                for row in filter(self.by_row.__contains__, range(top + 1, bottom + 1)):
                    self.put(row, left, first[left])

    def rows(self) -> list[Row]:
        return [(row + 1, self.by_row[row]) for row in sorted(self.by_row)]

    def hidden_rows(self) -> tuple[int, ...]:
        return tuple(row + 1 for stretch in self.hidden for row in stretch if row in self.by_row)


class Worksheet(NamedTuple):
    """Its cells are read only if they are asked for."""

    name: str
    is_visible: bool
    read: Callable[[], Cells]


def check_cell_count(count: int, file: str) -> None:
    if count > limits.XLSX_CELLS:
        message = f"the rows and columns in use span more than the limit of {limits.XLSX_CELLS} cells"
        raise refuse("file-too-large", message, "delete stray cells far from the table, or save it as CSV", Place(file))
