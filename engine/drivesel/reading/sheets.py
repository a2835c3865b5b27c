"""A CSV file or a workbook as numbered rows of cells."""

import itertools
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from drivesel import limits
from drivesel.problems import Refusal
from drivesel.reading.delimited import Row, find_delimiter, split_rows
from drivesel.reading.numbers import DOUBTFUL_MARK, shown_decimal_marks
from drivesel.reading.sheet_options import NO_OPTIONS, SheetOptions
from drivesel.reading.text import check_size, find_encoding, open_bytes, read_lines, rereadable

WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
"""The first bytes of an xlsx or ods file, and of an xls file or an xlsx file with a password."""

SAMPLE_ROWS = 1000


@dataclass(frozen=True, slots=True)
class Sheet:
    """Iterates the rows that hold anything, as often as needed. A CSV file is read anew each time, in flat memory.

    A cell is trimmed text, "" if empty. In a workbook it may also be a number, a boolean, a date, a time or a
    `BrokenCell`. `delimiter` is None for a workbook.
    """

    file: str
    source: Path | bytes | list[Row]
    encoding: str | None = None
    delimiter: str | None = None
    is_encoding_guessed: bool = False
    worksheet: str | None = None
    other_worksheets: tuple[str, ...] = ()
    hidden_rows: tuple[int, ...] = ()

    def __iter__(self) -> Iterator[Row]:
        if isinstance(self.source, list):
            return iter(self.source)
        return split_rows(read_lines(self.source, self.file, self.encoding), self.delimiter or ",", self.file)

    @property
    def rows(self) -> Iterator[Row]:
        return iter(self)

    @property
    def decimal_mark(self) -> str | None:
        """The file's convention, to hand to `read_value`."""
        return self.decimal_mark_of(cell for _, cells in self.sample() for cell in cells)

    def sample(self) -> list[Row]:
        """The first rows. A fault below the first is left for whoever reads that far."""
        rows: list[Row] = []
        try:
            rows.extend(itertools.islice(self, SAMPLE_ROWS))
        except Refusal:
            if not rows:
                raise
        return rows

    def decimal_mark_of(self, cells: Iterable[object]) -> str | None:
        """The one mark that these cells show. Semicolons hint at decimal commas, but prove nothing."""
        marks = shown_decimal_marks(cells)
        if len(marks) == 1:
            return marks.pop()
        return DOUBTFUL_MARK if self.delimiter == ";" else None


def read_sheet(
    source: Path | bytes, file: str, is_known: Callable[[str], bool] | None = None, options: SheetOptions = NO_OPTIONS
) -> Sheet:
    """The kind of file is told by its content. `is_known` recognises headings, which helps pick delimiter or sheet."""
    source, count_known = rereadable(source), partial(_count_known, is_known)
    with open_bytes(source, file) as stream:
        start = stream.read(4)
        packed = start + stream.read(limits.FILE_BYTES) if start in WORKBOOK_STARTS else None
    if packed:
        from drivesel.reading.workbook import read_workbook

        check_size(len(packed), limits.FILE_BYTES, file)
        name, rows, hidden_rows, others = read_workbook(packed, file, count_known, options.worksheet)
        return Sheet(file, rows, worksheet=name, other_worksheets=others, hidden_rows=hidden_rows)
    encoding = find_encoding(source, file, options.encoding)
    filled = (line for line in read_lines(source, file, encoding) if line.strip(" \t\n,;"))
    delimiter = find_delimiter(list(itertools.islice(filled, 200)), count_known)
    return Sheet(file, source, encoding, delimiter, not options.encoding and not encoding.startswith("utf"))


def _count_known(is_known: Callable[[str], bool] | None, rows: list[Row]) -> int:
    texts = {cell for _, cells in rows for cell in cells if isinstance(cell, str)}
    return sum(map(is_known, texts)) if is_known else 0
