"""A grid as a person typed or pasted it, turned into what a rule file should say."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

from drivesel.authoring.edits.findings import Finding, Position
from drivesel.authoring.edits.grid import Cell, Grid, Heading, Row
from drivesel.authoring.edits.signed_bands import band_in_words
from drivesel.language.fixed_results import Halt
from drivesel.problems import InputError, Problem, Refusal, refuse
from drivesel.reading.bands import parse_band
from drivesel.reading.numbers import format_number, tidy
from drivesel.reading.quantities import is_bare
from drivesel.reading.value_types import ValueType
from drivesel.reading.values import read_value

T = TypeVar("T")
_HALT = re.compile(r"(\{ ?)?(stop|unknown) ?(?:: ?(.*?))?(?(1) ?\})", re.IGNORECASE)
_PLAIN_NUMBER = re.compile(r"-?\d+(?:\.\d+)?", re.ASCII)
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell.kind}: {' '.join(cell.reason.split())}"


def read_typed(before: Grid, typed: Grid, type_: ValueType, axes: Sequence[ValueType]) -> tuple[Grid, list[Finding]]:
    """Every cell of `typed` is text. What was not touched stays as it is written."""
    findings: list[Finding] = []
    _require_shape(before, typed)

    def attempt(position: Position, read: Callable[[str], T], text: str) -> T | str:
        try:
            return read(" ".join(text.split()))
        except Refusal as refusal:
            findings.extend(Finding(problem, position) for problem in refusal.problems)
            return text

    def band(position: Position, entry: Heading | Row, earlier: Sequence[Heading | Row]) -> str:
        if entry.was is not None and entry.band == earlier[entry.was].band:
            return entry.band
        axis = axes[-1 if position.row is None else 0]
        entries: Sequence[Heading | Row] = typed.headings if position.row is None else typed.rows
        others = [" ".join(other.band.split()) for other in entries if other is not entry]

        def read(text: str) -> str:
            words = band_in_words(text, others, axis)
            written = _read_band(axis, words)
            if words != text:
                note = Problem("band-read", f"'{text}' is read as '{written}'", severity="info")
                findings.append(Finding(note, position, written))
            return written

        return attempt(position, read, entry.band)

    def cell(position: Position, text: str, row_was: int | None, column_was: int | None) -> Cell:
        if row_was is not None and column_was is not None:
            written = before.rows[row_was].cells[column_was]
            if text == cell_text(written):
                return written
        return attempt(
            position, partial(_read_cell, before, type_, lambda note: findings.append(Finding(note, position))), text
        )

    headings = [
        replace(heading, band=band(Position(column=column), heading, before.headings))
        for column, heading in enumerate(typed.headings)
    ]
    rows: list[Row] = []
    for number, row in enumerate(typed.rows):
        text = band(Position(number), row, before.rows)
        if text and any(other.band == text for other in rows):
            findings.append(Finding(Problem("repeated-key", f"'{text}' is given twice", "keep one"), Position(number)))
        columns = enumerate(zip(row.cells, typed.columns_were, strict=True))
        cells = (cell(Position(number, column), str(each), row.was, was) for column, (each, was) in columns)
        rows.append(Row(text, tuple(cells), row.was))
    return Grid(tuple(headings), tuple(rows)), findings


def _require_shape(before: Grid, typed: Grid) -> None:
    def are_in_order(entries: Sequence[Heading | Row], count: int) -> bool:
        were = [entry.was for entry in entries if entry.was is not None]
        return were == sorted(set(were).intersection(range(count)))

    if not typed.rows or bool(typed.headings) != bool(before.headings):
        cause = "it needs a row, and headings only if the table has columns"
    elif any(len(row.cells) != len(typed.columns_were) for row in typed.rows):
        cause = "each row needs one cell for each column"
    elif not (are_in_order(typed.rows, len(before.rows)) and are_in_order(typed.headings, len(before.headings))):
        cause = "the rows and columns that it keeps must be the table's, in their order"
    else:
        return
    raise InputError(Problem("bad-grid", f"the grid does not fit the table: {cause}"))


def _read_band(type_: ValueType, text: str) -> str:
    """Rule files take `7,5` in a band, but inside brackets it is too easily read as two entries."""
    band = parse_band(text, type_)
    if type_.is_numeric and (pointed := _DECIMAL_COMMA.sub(".", text)) != text:
        try:
            return pointed if replace(parse_band(pointed, type_), text=text) == band else text
        except Refusal:
            return text
    return text


def _read_cell(before: Grid, type_: ValueType, warn: Callable[[Problem], None], text: str) -> Cell:
    if not text.isprintable():
        raise refuse("bad-value", "the cell holds an invisible character", "clear it and type it again")
    if (halt := _HALT.fullmatch(text)) and text not in type_.choices:
        if not halt[3]:
            raise refuse("empty-value", f"'{halt[2]}' needs a reason", f"write it as '{halt[2]}: why'")
        return Halt("stop" if halt[2].lower() == "stop" else "unknown", halt[3])
    try:
        value, warning = read_value(text, type_, strict=True)
    except Refusal:
        if type_.kind == "choice":
            return text  # The pack decides: a table that declares no choices takes any word.
        raise
    if warning:
        warn(Problem("doubtful-value", warning, severity="warning"))
    if value is None:
        raise refuse("empty-value", "the cell is empty", "fill it in, or write 'unknown: why' or 'stop: why'")
    if isinstance(value, bool):
        return str(value).lower()
    return value if isinstance(value, str) else _number_text(before, type_, text, value)


def _number_text(before: Grid, type_: ValueType, text: str, value: float) -> str:
    """As typed where that is plain, so that 1,20 keeps its zero. Cells that carry their unit go on doing so."""
    first = next((cell for row in before.rows for cell in row.cells if isinstance(cell, str)), "0")
    unit = "" if is_bare(first) else f" {type_.unit.text}"
    plain = _DECIMAL_COMMA.sub(".", tidy(text))
    is_plain = _PLAIN_NUMBER.fullmatch(plain) and float(plain) == value
    return ((plain if is_plain else format_number(value, 15)) + unit).strip()
