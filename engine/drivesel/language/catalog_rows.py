"""Reading the sheet of one series of a catalog."""

from collections.abc import Mapping, Sequence

from drivesel import limits
from drivesel.language.catalog import Row, SeriesRows
from drivesel.language.source_file import SourceFile
from drivesel.problems import Place, Problem, Refusal, RuleError, suggest
from drivesel.reading.headed_sheet import Field, Records, read_records
from drivesel.reading.value_types import Value

_MOST_PROBLEMS = 200


def read_rows(
    file: SourceFile,
    fields: Sequence[Field],
    id_column: str | None,
    expected: Sequence[str],
    every_row: Mapping[str, Value],
) -> SeriesRows:
    """`expected` are the columns that the sheet's own description lists. It may lack any other."""
    try:
        records = read_records(file.data, file.shown, fields)
        absent = tuple(name for name in records.absent if name in expected)
        # A user's own sheet may lack any column but the designations. A library's must match its description.
        required = [id_column, *(() if file.stands_in else absent)]
        _require_columns(records, [name for name in records.absent if name in required], file)
        names = [field.name for field in fields if field.name != id_column]
        rows, lines = _rows(records, id_column, names, file.shown, every_row)
    except Refusal as refusal:
        raise RuleError(*refusal.problems) from None
    return SeriesRows(rows, lines, absent, tuple(heading for _, heading in records.unknown))


def _require_columns(records: Records, lacking: Sequence[str], file: SourceFile) -> None:
    problems = []
    for name in lacking:
        near = suggest(name, (heading for _, heading in records.unknown))
        hint = f"add the heading '{name}'" + (f", or correct one ({near})" if near else "")
        problems.append(Problem("missing-column", f"there is no column '{name}'", hint))
    if problems:
        raise RuleError(*(problem.at(Place(file.shown, records.heading_row, 1)) for problem in problems))


def _rows(
    records: Records, id_column: str | None, names: list[str], file: str, every_row: Mapping[str, Value]
) -> tuple[tuple[Row, ...], tuple[int, ...]]:
    rows: list[Row] = []
    first_line: dict[Value, int] = {}
    problems: list[Problem] = []
    seen: dict[tuple[int, object], Value] = {}
    for line, cells in records:
        if len(rows) == limits.CATALOG_ROWS:
            message = f"the catalog has more rows than the limit of {limits.CATALOG_ROWS:,}"
            raise RuleError(Problem("limit", message, "split it").at(Place(file, line)))
        values, remarks = records.reader.read(line, cells, seen)
        bad_cells = [remark for remark in remarks if remark.severity == "error"]
        for name in every_row.keys() & values.keys():
            if values[name] != every_row[name]:
                message = f"{name} differs from what 'every_row' says of this sheet"
                problem = Problem("conflicting-keys", message, f"correct the cell, or take {name} out of 'every_row'")
                bad_cells.append(problem.at(Place(file, line, records.columns[name] + 1)))
        values |= every_row
        problems += bad_cells
        designation = values.get(id_column, "") if id_column else f"row {line}"
        if id_column and not bad_cells and (not designation or designation in first_line):
            problem = _bad_designation(designation, first_line)
            problems.append(problem.at(Place(file, line, records.columns[id_column] + 1)))
        if len(problems) >= _MOST_PROBLEMS:
            problems.append(Problem("limit", f"reading stopped after {_MOST_PROBLEMS} problems").at(Place(file, line)))
            break
        first_line.setdefault(designation, line)
        rows.append((designation, *map(values.get, names)))
    if not rows and not problems:
        problems.append(Problem("missing-rows", "the sheet has no rows").at(Place(file, records.heading_row, 1)))
    if problems:
        raise RuleError(*problems)
    return tuple(rows), tuple(first_line.values())


def _bad_designation(designation: Value, first_line: Mapping[Value, int]) -> Problem:
    if not designation:
        return Problem("missing-designation", "this row has no designation", "fill it in, or remove the row")
    message = f"'{designation}' is already in row {first_line[designation]}"
    return Problem("repeated-designation", message, "give each part its own designation")
