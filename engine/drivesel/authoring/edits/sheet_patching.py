"""A CSV file with some cells of one row changed, or with one row more."""

import re
from collections.abc import Mapping

from drivesel.authoring.edits.encoding import with_text
from drivesel.authoring.edits.library_rows import value_text
from drivesel.authoring.edits.splicing import cannot_patch, unsafe_layout
from drivesel.language.catalog import Catalog
from drivesel.language.source_file import SourceFile
from drivesel.reading.headed_sheet import Records, read_records
from drivesel.reading.headings import heading_with_unit
from drivesel.reading.value_types import Value

Cells = Mapping[str, Value | None]


def heading_line(catalog: Catalog) -> str:
    units = ((name, column.type.unit.text) for name, column in catalog.columns.items())
    headings = [catalog.id_column or "", *(heading_with_unit(name, unit) for name, unit in units)]
    return ",".join(_quoted(heading, ",") for heading in headings) + "\n"


def with_cells(file: SourceFile, catalog: Catalog, number: int, cells: Cells) -> SourceFile:
    """`number` is the row's, as a spreadsheet counts. The other cells keep their text."""
    records = _records(file, catalog)
    delimiter = records.sheet.delimiter or ","
    rows = _split(file.text, delimiter)
    if number > len(rows):
        raise unsafe_layout("its sheet")
    _fill(rows[number - 1], records, catalog, cells)
    return with_text(file, "\n".join(map(delimiter.join, rows)))


def with_row(file: SourceFile, catalog: Catalog, cells: Cells) -> SourceFile:
    records = _records(file, catalog)
    row = [""] * len(records.headings)
    _fill(row, records, catalog, {name: value for name, value in cells.items() if value is not None})
    line = (records.sheet.delimiter or ",").join(row)
    return with_text(file, file.text.removesuffix("\n") + f"\n{line}\n")


def _records(file: SourceFile, catalog: Catalog) -> Records:
    return read_records(file.data, file.shown, catalog.fields)


def _split(text: str, delimiter: str) -> list[list[str]]:
    """Each cell as it is written, with its quotes."""
    end = re.escape(delimiter)
    rows: list[list[str]] = [[]]
    for cell, after in re.findall(rf'((?: *"(?:[^"]|"")*")?[^{end}\n]*)([{end}\n])', text + "\n"):
        rows[-1].append(cell)
        if after == "\n":
            rows.append([])
    return rows[:-1]


def _fill(row: list[str], records: Records, catalog: Catalog, cells: Cells) -> None:
    columns = {column.field.name: column for column in records.reader.columns}
    for name, value in cells.items():
        if name not in columns:
            raise cannot_patch(f"its sheet has no column '{name}'", f"add the column to {records.sheet.file}")
        column, text = columns[name], value_text(value)
        if isinstance(value, str):
            text = "'" * value.startswith(("=", "+", "-", "@")) + text  # Or a spreadsheet would run it.
        elif text and not isinstance(value, bool):
            unit = catalog.columns[name].type.unit.text
            text = text.replace(".", ",") if records.reader.decimal_mark == "," else text
            text += f" {unit}" if column.unit not in ("", unit) else ""
        row += [""] * (column.position + 1 - len(row))
        row[column.position] = _quoted(text, records.sheet.delimiter or ",")


def _quoted(text: str, delimiter: str) -> str:
    return '"' + text.replace('"', '""') + '"' if set(text) & {delimiter, '"', "\n"} else text
