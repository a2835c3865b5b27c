"""Which columns of a user's sheet are read, and which stay the user's own.

A name that a column or input gains later must not break a sheet that loaded before. So a heading that matches only by
an other name, or that matches a tentative field, gives way to a firmer one, and is set aside if it does not read.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from drivesel import limits
from drivesel.problems import Place, Problem, Refusal, refuse, suggest
from drivesel.reading.headed_sheet import Records, RowReader, records_of
from drivesel.reading.heading_hints import mapping_hint, option
from drivesel.reading.headings import Field, HeadingMatcher, heading_key, without_unit
from drivesel.reading.numbers import format_number
from drivesel.reading.sheet_options import SheetOptions
from drivesel.reading.sheets import read_sheet
from drivesel.reading.values import read_value

_MAPPED, _FIRM, _TENTATIVE, _OTHER_NAME = range(4)
_DENOMINATORS = (2, 3, 4, 6, 8, 16, 32, 64)


class Leniency(NamedTuple):
    """`bad_share` is the share of its filled cells that must fail before a column is set aside; 0 for any cell."""

    bad_share: float
    id_column: str | None = None
    doubts_other_names: bool = True


class HeadingChoice:
    """`options` is what to read the sheet with, and `remarks` tells of each column that was set aside."""

    def __init__(
        self, headings: Sequence[str], row: Place, fields: Sequence[Field], options: SheetOptions, leniency: Leniency
    ) -> None:
        self._headings, self._row, self._leniency = headings, row, leniency
        self.options = replace(options, mapping=_with_whole_headings(options, headings, row))
        self.remarks: list[Problem] = []
        self._doubted: dict[int, str] = {}
        """By position: the field that a heading may be taken from again."""
        matcher = HeadingMatcher(fields, self.options)
        claims: dict[str, list[tuple[int, int]]] = {}
        for at, heading in enumerate(headings):
            if claim := _claim(heading, matcher, leniency):
                claims.setdefault(claim[1], []).append((claim[0], at))
                self._doubted |= {at: claim[1]} if claim[0] > _FIRM else {}
        for name, rivals in claims.items():
            (best, first), *others = sorted(rivals)
            is_tie = bool(others) and others[0][0] == best > _FIRM
            for firmness, at in rivals if is_tie else others:
                if is_tie or firmness > best:
                    rival = headings[first if at != first else others[0][1]]
                    self._set_aside(at, name, f"'{rival}' {'could be' if is_tie else 'is'} that")
        self._doubted = {at: name for at, name in self._doubted.items() if name != leniency.id_column}

    @property
    def known_as_own(self) -> frozenset[str]:
        return frozenset(heading for heading, target in self.options.mapping if not target)

    def _set_aside(self, at: int, name: str, reason: str) -> None:
        heading = self._headings[at]
        self._doubted.pop(at, None)
        self.options = replace(self.options, mapping=(*self.options.mapping, (heading, "")))
        message = f"'{heading}' is kept as a column of your own, and not read as {name}: {reason}"
        hint = f"{option('map', heading, name)} insists on it, and {option('map', heading, '')} confirms it as your own"
        self.remarks.append(
            Problem("own-column", message, hint, severity="warning").at(self._row._replace(column=at + 1))
        )

    def gives_up(self, refusal: Refusal) -> bool:
        """Sets aside the doubted columns that these faults lie in. False if there is none."""
        faults = {p.column - 1: p for p in refusal.problems if p.column and p.column - 1 in self._doubted}
        for at, problem in faults.items():
            self._set_aside(at, self._doubted[at], problem.message)
        return bool(faults)

    def gives_up_cells(self, reader: RowReader, rows: Iterable[tuple[int, list[object] | Problem]]) -> bool:
        """Sets aside the doubted columns whose cells do not read. False if there is none."""
        doubted = {column.field.name: column for column in reader.columns if column.position in self._doubted}
        probe = replace(reader, columns=tuple(doubted.values()))
        filled = dict.fromkeys(doubted, 0)
        faults: dict[str, tuple[int, str]] = {}
        for number, cells in rows if doubted else ():
            try:
                typed = {} if isinstance(cells, Problem) else probe.raw(cells)
            except Refusal:
                continue  # The fault is the row's, and is told when the row is read.
            for name, raw in typed.items():
                filled[name] += 1
                try:
                    if doubted[name].field.type.unit.text or doubted[name].field.type.kind == "integer":
                        _forbid_alternatives(raw)
                    read_value(raw, doubted[name].field.type, reader.decimal_mark)
                except Refusal as refusal:
                    count, first = faults.get(name, (0, f"in row {number}, {refusal.problems[0].message}"))
                    faults[name] = count + 1, first
        bad = {name: why for name, (count, why) in faults.items() if count >= self._leniency.bad_share * filled[name]}
        for name, why in bad.items():
            self._set_aside(doubted[name].position, name, why)
        return bool(bad)


def _forbid_alternatives(raw: object) -> None:
    """`50/60` would read as a fraction. Real ones are those of inches and horsepower, such as 3/4."""
    pair = re.search(r"(\d{1,9})\s*/\s*(\d{1,9})", raw) if isinstance(raw, str) else None
    if pair and not (int(pair[1]) < int(pair[2]) and int(pair[2]) in _DENOMINATORS):
        raise refuse("not-a-number", f"'{pair[0]}' is two figures")


def _claim(heading: str, matcher: HeadingMatcher, leniency: Leniency) -> tuple[int, str] | None:
    """How firmly a heading names a field, and which."""
    fields = matcher.fields_named(heading)
    if not fields:
        return None
    name = " or ".join(field.name for field in fields)
    if matcher.is_mapped(heading):
        return _MAPPED, name
    if leniency.doubts_other_names and matcher.is_other_name(heading):
        return _OTHER_NAME, name
    return _TENTATIVE if all(field.is_tentative for field in fields) else _FIRM, name


def _with_whole_headings(options: SheetOptions, headings: Sequence[str], row: Place) -> tuple[tuple[str, str], ...]:
    """A mapping may leave the heading's brackets off."""
    found: dict[str, tuple[str, str]] = {}
    for written, target in options.mapping:
        key = heading_key(written)
        meant = [text for text in headings if text and heading_key(text) == key][:1]
        meant = meant or [text for text in headings if text and heading_key(without_unit(text)) == key]
        if not meant:
            hint = suggest(written, filter(None, headings))
            raise refuse("missing-column", f"there is no heading '{written}' to map", hint, row)
        if meant[1:]:
            raise refuse(
                "ambiguous-heading", f"'{written}' could be '{meant[0]}' or '{meant[1]}'", "map it in full", row
            )
        if found.setdefault(heading_key(meant[0]), (meant[0], target))[1] != target:
            raise refuse("repeated-heading", f"'{meant[0]}' is mapped twice", "keep one", row)
    return tuple(found.values())


def read_chosen_records(
    source: Path | bytes, file: str, fields: Sequence[Field], options: SheetOptions, leniency: Leniency
) -> tuple[Records, frozenset[str]]:
    """The records, and the headings that are known to be the user's own."""
    matcher = HeadingMatcher(fields, options)
    mapped = {heading_key(heading) for heading, _ in options.mapping}

    def is_known(cell: object) -> bool:
        is_mapped = (
            isinstance(cell, str) and bool(cell) and bool({heading_key(cell), heading_key(without_unit(cell))} & mapped)
        )
        return is_mapped or matcher.is_known(cell)

    def merit(row: tuple[int, list[object]]) -> tuple[int, int]:
        known, words = sum(map(is_known, row[1])), sum(isinstance(cell, str) and bool(cell) for cell in row[1])
        return known, min(words, 2) if known else words

    sheet = read_sheet(source, file, is_known, options)
    number, cells = max(sheet.sample()[: limits.TITLE_ROWS + 1], key=merit, default=(1, []))
    headings = [format_number(cell, 15) if isinstance(cell, float) else str(cell) for cell in cells]
    choice = HeadingChoice(headings, Place(file, number), fields, options, leniency)
    while True:
        try:
            records = records_of(sheet, fields, choice.options)
            if not choice.gives_up_cells(records.reader, records):
                return replace(records, how_read=(*records.how_read, *choice.remarks)), choice.known_as_own
        except Refusal as refusal:
            if (first := refusal.problems[0]).code == "no-headings" and any(headings):
                hint = mapping_hint(list(filter(None, headings)), fields, leniency.id_column)
                raise Refusal(replace(first, hint=hint), *choice.remarks) from None
            if not choice.gives_up(refusal):
                raise
