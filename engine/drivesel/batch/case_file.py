"""The file of cases: its headings, how to read a row, and its rows."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from drivesel.batch.json_lines import read_json_lines
from drivesel.batch.result_columns import ResultColumns
from drivesel.evaluation.facts import fact_fields
from drivesel.explain.display import METRIC
from drivesel.language.pack import Pack
from drivesel.problems import Place, Problem, Refusal, refuse
from drivesel.reading.headed_sheet import RowReader, match_columns
from drivesel.reading.heading_choice import HeadingChoice, Leniency, read_chosen_records
from drivesel.reading.headings import Field, HeadingMatcher
from drivesel.reading.sheet_options import NO_OPTIONS, SheetOptions
from drivesel.reading.sheets import WORKBOOK_STARTS
from drivesel.reading.text import open_bytes, rereadable

JSON_ENDINGS = (".jsonl", ".ndjson")
CaseRow = tuple[int, list[object] | Problem]
# Where most cells read, the column is the fact, and a bad cell is its row's error.
_LENIENCY = Leniency(bad_share=0.5)
_OPENS_AN_OBJECT = re.compile(rb'\s*\{\s*"')


@dataclass(frozen=True, slots=True)
class Layout:
    """All of the file but its rows. Picklable."""

    headings: tuple[str, ...]
    reader: RowReader
    place: Place
    """Of the headings."""
    delimiter: str | None
    """None unless the file is CSV."""
    is_json: bool = False
    how_read: tuple[Problem, ...] = ()
    known_as_own: frozenset[str] = frozenset()
    """The headings that were mapped to nothing, or set aside."""

    @property
    def positions(self) -> dict[str, int]:
        return {column.field.name: column.position for column in self.reader.columns}

    def place_of(self, row: int | None, position: int | None) -> Place:
        """In JSON Lines a key has no column."""
        return Place(self.place.file, row, None if self.is_json or position is None else position + 1)


def read_cases(
    source: Path | bytes, file: str, pack: Pack, options: SheetOptions = NO_OPTIONS
) -> tuple[Layout, Iterable[CaseRow]]:
    """The rows can be gone through more than once."""
    layout, rows = _read(source, file, pack, options)
    # An earlier run's results show columns of the part that it chose. They describe no nameplate.
    earlier = ResultColumns(pack, METRIC, {}).earlier(layout.headings)
    columns = tuple(column for column in layout.reader.columns if column.position not in earlier)
    return replace(layout, reader=replace(layout.reader, columns=columns)), rows


def _read(source: Path | bytes, file: str, pack: Pack, options: SheetOptions) -> tuple[Layout, Iterable[CaseRow]]:
    source = rereadable(source)
    fields = [replace(field, is_tentative=field.name in pack.later_inputs) for field in fact_fields(pack)]
    if _is_json(source, file):
        return _read_json(source, file, fields, options)
    records, own = read_chosen_records(source, file, fields, options, _LENIENCY)
    headings = list(records.headings)
    if records.last_heading_row != records.heading_row:
        # The output has one row of headings, so these take in the row of units.
        for column in records.reader.columns:
            if column.unit and column.unit not in column.heading.removeprefix(column.field.name):
                headings[column.position] = f"{column.field.name} [{column.unit}]"
    place, delimiter = Place(file, records.heading_row), records.sheet.delimiter
    return Layout(tuple(headings), records.reader, place, delimiter, False, records.how_read, own), records


def _read_json(
    source: Path | bytes, file: str, fields: list[Field], options: SheetOptions
) -> tuple[Layout, Iterable[CaseRow]]:
    if options.worksheet or options.encoding:
        raise refuse("bad-usage", "JSON Lines has no worksheet or code page to choose", "leave it out", Place(file))
    lines = read_json_lines(source, file)
    choice = HeadingChoice(lines.keys, Place(file), fields, options, _LENIENCY)
    while True:
        try:
            columns = match_columns(lines.keys, HeadingMatcher(fields, choice.options), Place(file))
        except Refusal as refusal:
            if choice.gives_up(refusal):
                continue
            raise
        reader = RowReader(file, columns, None, len(lines.keys), None, ())
        if not choice.gives_up_cells(reader, lines):
            remarks = tuple(remark.at(Place(file)) for remark in choice.remarks)
            return Layout(lines.keys, reader, Place(file), None, True, remarks, choice.known_as_own), lines


def _is_json(source: Path | bytes, file: str) -> bool:
    with open_bytes(source, file) as stream:
        start = stream.read(1024)
    if start.startswith(WORKBOOK_STARTS):
        return False
    as_ascii = start.lstrip(b"\xef\xbb\xbf\xff\xfe").replace(b"\0", b"")
    return PurePath(file).suffix.lower() in (*JSON_ENDINGS, ".json") or bool(_OPENS_AN_OBJECT.match(as_ascii))
