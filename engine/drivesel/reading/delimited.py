"""Rows of a CSV file, whatever its delimiter."""

import csv
import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress

from drivesel import limits
from drivesel.problems import Place, Refusal, refuse

Row = tuple[int, list[object]]
"""A row's number as a spreadsheet counts it, and its cells. An empty cell is ""."""

# In a tie the comma loses, as it also stands inside numbers and headings.
_DELIMITERS = "\t;|,"
_DECLARED = re.compile(r'"?sep=([^"\n])"?[,;\t ]*\n?', re.IGNORECASE)


def split_rows(lines: Iterable[str], delimiter: str, file: str) -> Iterator[Row]:
    """The rows that hold anything, with their cells trimmed."""
    taken: list[str] = []

    def take() -> Iterator[str]:
        for line in lines:
            taken.append(line)
            yield line
        taken.append("")  # Asked for within a row only when a quote is still open.

    number = width = 0
    try:
        for number, cells in enumerate(csv.reader(take(), delimiter=delimiter, skipinitialspace=True), 1):
            if len(taken) > 1 and not _is_well_quoted(taken, delimiter):
                raise _open_quote(Place(file, number))
            if (len(taken) > 1 or len(cells) < width) and _swallows_cells(cells, taken, delimiter):
                message = "a quote in this row runs on to the next quote, and swallows the cells between"
                hint = "if it is a ditto mark, write the value out; else remove it"
                raise refuse("open-quote", message, hint, Place(file, number))
            width = len(cells) or width
            is_declaration = number == 1 and _DECLARED.fullmatch(taken[0])
            taken.clear()
            trimmed: list[object] = [cell.strip() for cell in cells]
            if any(trimmed) and not is_declaration:
                yield number, trimmed
    except csv.Error:
        if len(taken) > 1:
            raise _open_quote(Place(file, number + 1)) from None
        message = f"a cell is longer than the limit of {csv.field_size_limit()} characters"
        raise refuse("value-too-long", message, "check that it is the right file", Place(file, number + 1)) from None


def _is_well_quoted(lines: list[str], delimiter: str) -> bool:
    """A cell may run over several lines, but a stray quote must not swallow the rows below it."""
    try:
        next(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    return True


def _swallows_cells(cells: list[str], lines: list[str], delimiter: str) -> bool:
    """Two stray quotes, such as ditto marks, make one well-formed cell of all that lies between them."""
    edges = (delimiter, "\n")
    if any(
        delimiter in cell and cell.strip(" ").startswith(edges) and cell.strip(" ").endswith(edges) for cell in cells
    ):
        return True
    return len(lines) > 1 and len(cells) > 3 and all(line.count(delimiter) == len(cells) - 1 for line in lines)


def _open_quote(place: Place) -> Refusal:
    return refuse("open-quote", "a quote that opens in this row is not closed", "remove it, or close it", place)


def find_delimiter(lines: list[str], count_known: Callable[[list[Row]], int]) -> str:
    """The one that a `sep=` line names; else the one that gives the most known headings, then the most even rows."""
    if lines and (declared := _DECLARED.fullmatch(lines[0])):
        return declared[1]

    def merit(delimiter: str) -> tuple[int, int]:
        rows: list[Row] = []
        with suppress(Refusal):
            rows.extend(itertools.islice(split_rows(lines, delimiter, ""), limits.TITLE_ROWS + 1))
        widths = Counter(len(cells) for _, cells in rows if len(cells) > 1)
        return count_known(rows), max(widths.values(), default=0)

    present = [delimiter for delimiter in _DELIMITERS if any(delimiter in line for line in lines)]
    return max(present, key=merit) if len(present) > 1 else present[0] if present else ","
