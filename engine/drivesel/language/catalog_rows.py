"""Reading the sheet of one series of a catalog."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from drivesel import limits
from drivesel.language.catalog import MOST_PROBLEMS, SeriesRows
from drivesel.language.derived_columns import Derivation
from drivesel.language.designations import designations
from drivesel.language.sheet_plan import SheetPlan
from drivesel.language.source_file import SourceFile
from drivesel.problems import Place, Problem, Refusal, RuleError, suggest
from drivesel.reading.headed_sheet import Records
from drivesel.reading.heading_choice import Leniency, read_chosen_records
from drivesel.reading.heading_hints import mapping_hint, near_field
from drivesel.reading.headings import Field, HeadingMatcher, with_unit
from drivesel.reading.value_types import Value
from drivesel.reading.values import read_value

_MOST_DOUBTS = 3


def read_rows(file: SourceFile, plan: SheetPlan) -> SeriesRows:
    leniency = Leniency(0, plan.id_column, doubts_other_names=bool(file.stands_in))
    try:
        records, known_as_own = read_chosen_records(file.data, file.shown, plan.fields, file.options, leniency)
        filled = _filled(file, plan, records)
        present = {*records.columns, *filled, *plan.every_row}
        derivations = [each for each in plan.derivations if each.is_called_for(present)]
        present |= {each.column for each in derivations}
        absent = [field for field in plan.fields if field.name not in present]
        # A user's own sheet may lack any column but the designations. A library's must match its description.
        required = [plan.id_column, *(() if file.stands_in else plan.expected)]
        _require_columns(records, absent, required, plan.id_column, file)
        doubts: list[Problem] = []
        read = list(_rows(records, plan.every_row, filled, derivations, file.shown, doubts))
    except Refusal as refusal:
        raise RuleError(*refusal.problems) from None
    lines, values = [line for line, _, _ in read], [cells for _, cells, _ in read]
    names = [f"row {line}" for line in lines]
    remarks: list[str] = []
    if plan.id_column:
        places = [Place(file.shown, line, records.columns[plan.id_column] + 1) for line in lines]
        names, remarks = designations(values, places, plan.id_column, plan.id_with if file.stands_in else ())
    remarks += [f"{name} is {text} in every row, as you stated" for name, text in file.options.fill]
    remarks += [f"{each.column} is worked out as {each.text}" for each in derivations]
    columns = [field.name for field in plan.fields if field.name != plan.id_column]
    unclaimed = (heading for _, heading in records.unknown if heading not in known_as_own)
    return SeriesRows(
        rows=tuple((name, *map(cells.get, columns)) for name, cells in zip(names, values, strict=True)),
        lines=tuple(lines),
        absent_columns=tuple(field.name for field in absent if field.name in plan.expected),
        own_headings=_own_headings(records),
        own_cells=tuple(own for _, _, own in read),
        decimal_mark=records.reader.decimal_mark,
        near_misses=tuple((heading, near.name) for heading in unclaimed if (near := near_field(heading, absent))),
        how_read=(
            *records.how_read,
            *_first_doubts(doubts),
            *(Problem("worked-out", text, severity="info") for text in remarks),
        ),
    )


def _first_doubts(doubts: Sequence[Problem]) -> Iterator[Problem]:
    more = len(doubts) - _MOST_DOUBTS
    for at, doubt in enumerate(doubts[:_MOST_DOUBTS], 1):
        rest = f" ({more} more cells are in doubt)" if at == _MOST_DOUBTS and more > 0 else ""
        yield replace(doubt, message=f"in row {doubt.line}, {doubt.message}{rest}")


def _own_headings(records: Records) -> tuple[str, ...]:
    headings: list[str] = []
    for at, text in records.unknown:
        heading = " ".join(text.split())
        headings.append(f"{heading} (column {at + 1})" if heading in headings else heading)
    return tuple(headings)


def _own_text(cell: object, decimal_mark: str | None) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}".replace(".", "," if decimal_mark == "," else ".")
    return "" if cell is None else str(cell).removesuffix("" if isinstance(cell, str) else " 00:00:00")


def _filled(file: SourceFile, plan: SheetPlan, records: Records) -> dict[str, Value]:
    """The values that the user gives for columns that the sheet lacks."""
    fields = [field for field in plan.fields if field.name != plan.id_column]
    values: dict[str, Value] = {}
    for written, text in file.options.fill:
        try:
            heading = HeadingMatcher(fields).match(written)
            if heading is None:
                hint = suggest(written, (field.name for field in fields))
                raise Refusal(Problem("unknown-column", "the catalog has no such column", hint))
            if (name := heading.field.name) in records.columns or name in values:
                hint = "keep one: a heading that is mapped to nothing is not read"
                raise Refusal(Problem("repeated-heading", "that column is there already", hint))
            value = read_value(with_unit(text, heading.unit), heading.field.type, strict=True).value
            if value is None:
                raise Refusal(Problem("empty-value", "the value is empty", "give one"))
            values[name] = value
        except Refusal as refusal:
            problems = (replace(p, message=f"cannot fill '{written}': {p.message}") for p in refusal.problems)
            raise Refusal(*(problem.at(Place(file.shown)) for problem in problems)) from None
    return values


def _require_columns(
    records: Records, absent: Sequence[Field], required: Sequence[str | None], id_column: str | None, file: SourceFile
) -> None:
    unknown, problems = [heading for _, heading in records.unknown], []
    for name in (field.name for field in absent if field.name in required):
        near = suggest(name, unknown)
        hint = f"add the heading '{name}'" + (f", or correct one ({near})" if near else "")
        hint = mapping_hint(unknown, absent, id_column) if file.stands_in and unknown else hint
        problems.append(Problem("missing-column", f"there is no column '{name}'", hint))
    if problems:
        raise RuleError(*(problem.at(Place(file.shown, records.heading_row, 1)) for problem in problems))


def _rows(
    records: Records,
    every_row: Mapping[str, Value],
    filled: Mapping[str, Value],
    derivations: Sequence[Derivation],
    file: str,
    doubts: list[Problem],
) -> Iterator[tuple[int, dict[str, Value], tuple[str, ...]]]:
    """Each row's line, its values, and its cells in the user's own columns. Doubtful cells go to `doubts`."""
    problems: list[Problem] = []
    seen: dict[tuple[int, object], Value] = {}
    count = 0
    for count, (line, cells) in enumerate(records, 1):
        if count > limits.CATALOG_ROWS:
            message = f"the catalog has more rows than the limit of {limits.CATALOG_ROWS:,}"
            raise RuleError(Problem("limit", message, "split it").at(Place(file, line)))
        values, remarks = records.reader.read(line, cells, seen)
        problems += [remark for remark in remarks if remark.severity == "error"]
        doubts += [remark for remark in remarks if remark.severity != "error"]
        for name in every_row.keys() & values.keys():
            if values[name] != every_row[name]:
                message = f"{name} differs from what 'every_row' says of this sheet"
                problem = Problem("conflicting-keys", message, f"correct the cell, or take {name} out of 'every_row'")
                problems.append(problem.at(Place(file, line, records.columns[name] + 1)))
        values |= every_row
        values |= filled
        for each in derivations:
            try:
                values |= {} if (value := each.of(values)) is None else {each.column: value}
            except Refusal as refusal:
                fault = refusal.problems[0]
                message = f"{each.column}, worked out as {each.text}: {fault.message}"
                problems.append(replace(fault, message=message).at(Place(file, line)))
        if len(problems) >= MOST_PROBLEMS:
            problems.append(Problem("limit", f"reading stopped after {MOST_PROBLEMS} problems").at(Place(file, line)))
            break
        yield line, values, tuple(_own_text(cells[at], records.reader.decimal_mark) for at, _ in records.unknown)
    if not count:
        problems.append(Problem("missing-rows", "the sheet has no rows").at(Place(file, records.heading_row, 1)))
    if problems:
        raise RuleError(*problems)
