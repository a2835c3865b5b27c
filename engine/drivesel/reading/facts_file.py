"""A file of facts: YAML, JSON, or a sheet of names and values."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from drivesel import limits
from drivesel.problems import Place, Problem, Refusal, refuse
from drivesel.reading.fact_sheet import Entry, sheet_entries
from drivesel.reading.headed_sheet import records_of
from drivesel.reading.headings import Field, HeadingMatcher, stated_unit, with_unit
from drivesel.reading.how_read import how_read
from drivesel.reading.numbers import shown_decimal_marks
from drivesel.reading.sheet_options import NO_OPTIONS, SheetOptions
from drivesel.reading.sheets import WORKBOOK_STARTS, Sheet, read_sheet
from drivesel.reading.text import decode, open_bytes, read_stream
from drivesel.reading.yaml_document import YamlDocument, read_yaml

_YAML_LINE = re.compile(r"[^;\t]*?:(?:\s|$)")
_SHEET_LINE = re.compile(r"[,;\t|]")


@dataclass(frozen=True, slots=True)
class FactsFile:
    """`facts` holds what was typed, by field name; a name that matches no field is kept as written."""

    facts: dict[str, object]
    places: dict[str, Place]
    decimal_mark: str | None = None
    how_read: tuple[Problem, ...] = ()


def read_facts_file(
    source: Path | bytes, file: str, fields: Sequence[Field], options: SheetOptions = NO_OPTIONS
) -> FactsFile:
    with open_bytes(source, file) as stream:
        data = read_stream(stream, file)
    matcher = HeadingMatcher(fields, options)
    if not data.startswith(WORKBOOK_STARTS) and _is_yaml(text := decode(data, file, options.encoding), file):
        entries = list(_yaml_entries(read_yaml(text, file), matcher))
        return _collect(entries, matcher, _yaml_decimal_mark([entry.value for entry in entries]))
    sheet = read_sheet(data, file, matcher.is_known, options)
    known = [[matcher.is_known(cell) for cell in cells] for _, cells in sheet.sample()]
    if max(map(sum, known), default=0) > sum(map(any, known)):
        return _read_one_row(sheet, fields, options)
    if beyond := next(itertools.islice(sheet, limits.FACT_ROWS, None), None):
        message = f"a sheet of facts has more filled rows than the limit of {limits.FACT_ROWS:,}"
        raise refuse("limit", message, "check that it is the right file", Place(file, beyond[0]))
    entries = list(sheet_entries(sheet, matcher))
    found = _collect(
        entries, matcher, sheet.decimal_mark_of(entry.value for entry in entries if not entry.is_formatted)
    )
    matches = ((entry.name, heading.field) for entry in entries if (heading := matcher.match(entry.name)))
    return replace(found, how_read=how_read(sheet, (), matches))


def _is_yaml(text: str, file: str) -> bool:
    suffix = PurePath(file).suffix.lower()
    if suffix in (".yaml", ".yml", ".json", ".csv", ".tsv"):
        return suffix not in (".csv", ".tsv")
    lines = [line for line in text[:50_000].split("\n") if line.strip() and not line.lstrip().startswith("#")]
    if not lines or lines[0].lstrip().startswith(("{", "[", "---")):
        return True
    others = [line for line in lines if not _YAML_LINE.match(line.lstrip())]
    return sum(bool(_SHEET_LINE.search(line)) for line in others) <= (len(lines) - len(others)) / 2


def _yaml_entries(document: YamlDocument, matcher: HeadingMatcher) -> Iterator[Entry]:
    data, path = document.data, []
    if isinstance(data, dict) and "facts" in data and not isinstance(data["facts"], str):
        # The keys beside it are those of a scenario or a request. A fact among them would be lost.
        for name in filter(matcher.is_known, data):
            hint = "indent it under 'facts'"
            raise refuse("not-facts", f"'{name}' stands outside 'facts'", hint, document.place(name, key=True))
        data, path = data["facts"], ["facts"]
    if data is None:
        return
    if not isinstance(data, dict):
        hint = "write one fact on each line as 'name: value', with a space after the colon"
        raise refuse("not-facts", "the file does not hold names with values", hint, document.place(*path))
    for inner in (path, *([*path, name] for name in data)):
        if document.suspects_decimal_commas(*inner):
            hint = 'write 7.5, or "7,5" in quotes'
            raise refuse("decimal-comma", "a comma inside braces cuts a number in two", hint, document.place(*inner))
    for name, value in data.items():
        yield Entry(name, value, "", document.place(*path, name))


def _yaml_decimal_mark(values: list[object]) -> str | None:
    """The point is YAML's own, so it proves no convention, and one point anywhere disproves the comma."""
    values = [value.get("value") if isinstance(value, dict) else value for value in values]
    has_point = any(isinstance(value, str) and re.search(r"\d\.\d", value) for value in values)
    return "," if not has_point and shown_decimal_marks(values) == {","} else None


def _collect(entries: list[Entry], matcher: HeadingMatcher, decimal_mark: str | None) -> FactsFile:
    found = FactsFile({}, {}, decimal_mark)
    problems: list[Problem] = []
    for written, value, unit, place, _ in entries:
        name = written
        try:
            if heading := matcher.match(written):
                name = heading.field.name
                if isinstance(value, dict) and heading.unit and not value.get("unit"):
                    value = value | {"unit": heading.unit}
                value = with_unit(value, stated_unit(unit, heading.field) or heading.unit)
        except Refusal as refusal:
            problems += [replace(problem, fact=name).at(place) for problem in refusal.problems]
            continue
        if name in found.facts:
            message = f"'{name}' is given twice; the first is on line {found.places[name].line}"
            problems.append(Problem("repeated-key", message, "keep one of the two").at(place))
        else:
            found.facts[name], found.places[name] = value, place
    if problems:
        raise Refusal(*problems)
    return found


def _read_one_row(sheet: Sheet, fields: Sequence[Field], options: SheetOptions) -> FactsFile:
    """A batch sheet with a single row."""
    records = records_of(sheet, fields, options)
    rows = list(itertools.islice(records, 2))
    if len(rows) != 1:
        message = f"a facts file holds one case, but this sheet has {'several' if rows else 'none'} under its headings"
        hint = "for a list of cases, use 'drivesel batch'" if rows else "fill in one row"
        raise refuse("not-facts", message, hint, Place(sheet.file, rows[1][0] if rows else records.heading_row))
    number, cells = rows[0]
    try:
        facts = records.reader.raw(cells) | {heading: cells[index] for index, heading in records.unknown}
    except Refusal as refusal:
        raise Refusal(*(replace(problem, line=number) for problem in refusal.problems)) from None
    columns = records.columns | {heading: index for index, heading in records.unknown}
    places = {name: Place(sheet.file, number, columns[name] + 1) for name in facts}
    return FactsFile(facts, places, records.reader.decimal_mark, records.how_read)
