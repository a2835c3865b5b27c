"""Results as a workbook."""

import datetime
import re
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError, FileSizeError

from drivesel.batch.cells import as_text, number_in_fact, number_in_other
from drivesel.batch.formats import Write
from drivesel.problems import InputError, Problem
from drivesel.writing import filling, replacing, scratch_folder

SHEET_ROWS = 1_048_576
_DATE_FORMATS = {
    datetime.datetime: "yyyy-mm-dd hh:mm:ss",
    datetime.date: "yyyy-mm-dd",
    datetime.time: "h:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}
_SURROGATE = re.compile("[\ud800-\udfff]")


@contextmanager
def new_workbook(target: Path, **options: bool) -> Iterator[Any]:
    with replacing(target) as draft, scratch_folder() as scratch:
        # Packed in the scratch folder too, as XlsxWriter's errors do not tell which disk they came from.
        workbook = xlsxwriter.Workbook(packed := scratch / "packed.xlsx", {"tmpdir": str(scratch), **options})
        with filling(scratch):
            try:
                yield workbook
                workbook.close()
            except FileCreateError as error:
                raise error.args[0] from None
            except FileSizeError:
                raise too_large(target, "the results are too large for a workbook") from None
            finally:
                for sheet in workbook.worksheets():
                    if sheet.row_data_fh:  # Windows cannot remove a file that is open.
                        with suppress(OSError):
                            sheet.row_data_fh.close()
        shutil.copyfile(packed, draft)


def too_large(target: Path, message: str) -> InputError:
    return InputError(Problem("limit", message, "write .csv or .jsonl instead", str(target)))


def write_string(sheet: Any, row: int, column: int, text: str, *style: Any) -> int:
    """Never a formula or a link. Returns XlsxWriter's code, which is 0 if all was written."""
    text = _SURROGATE.sub("\ufffd", text)
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take this for its own markup.
        return int(sheet.write_rich_string(row, column, text[0], text[1], text[2:], *style))
    return int(sheet.write_string(row, column, text, *style))


@dataclass(frozen=True, slots=True)
class Xlsx:
    """CSV has only text, so the numbers in these columns of it are made numbers again."""

    fact_columns: tuple[int, ...] = ()
    other_columns: tuple[int, ...] = ()
    decimal_mark: str | None = None

    def render(self, rows: list[list[Any]]) -> list[list[Any]]:
        for row in rows:
            for at in self.fact_columns:
                row[at] = number_in_fact(row[at], self.decimal_mark)
            for at in self.other_columns:
                row[at] = number_in_other(row[at], self.decimal_mark)
        return rows

    @contextmanager
    def writing(self, target: Path, headings: Sequence[str]) -> Iterator[Write]:
        with new_workbook(target, constant_memory=True) as workbook:
            sheet = _Sheet(workbook, target, headings)
            yield sheet.add
            sheet.cells.autofilter(0, 0, sheet.last_row, len(headings) - 1)


class _Sheet:
    def __init__(self, workbook: Any, target: Path, headings: Sequence[str]) -> None:
        self.cells, self.last_row, self._target = workbook.add_worksheet("Results"), 0, target
        self._dates = {kind: workbook.add_format({"num_format": code}) for kind, code in _DATE_FORMATS.items()}
        bold = workbook.add_format({"bold": True})
        self.cells.freeze_panes(1, 0)
        for column, heading in enumerate(headings):
            self.cells.set_column(column, column, min(max(len(heading) + 4, 18), 60))
            write_string(self.cells, 0, column, heading, bold)

    def add(self, rows: list[list[object]]) -> None:
        for row in rows:
            self.last_row += 1
            for column, cell in enumerate(row):
                if cell != "" and cell is not None and self._put(column, cell):
                    message = f"row {self.last_row + 1}, column {column + 1} is more than a worksheet can hold"
                    raise too_large(self._target, message)

    def _put(self, column: int, cell: object) -> Any:
        if isinstance(cell, bool):
            return self.cells.write_boolean(self.last_row, column, cell)
        if isinstance(cell, float) or (isinstance(cell, int) and abs(cell) < 1e15):
            return self.cells.write_number(self.last_row, column, cell)
        if style := self._dates.get(type(cell)):
            return self.cells.write_datetime(self.last_row, column, cell, style)
        return write_string(self.cells, self.last_row, column, as_text(cell))
