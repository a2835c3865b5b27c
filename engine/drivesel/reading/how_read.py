"""What the reader of a sheet chose or guessed, in words for its user."""

from collections.abc import Iterable, Iterator, Sequence

from drivesel.problems import Place, Problem
from drivesel.reading.headings import Field, heading_key, without_unit
from drivesel.reading.sheets import Sheet

_MOST_LISTED = 12


def how_read(sheet: Sheet, layout: Sequence[str], matches: Iterable[tuple[str, Field]]) -> tuple[Problem, ...]:
    """`layout` says where headings and units were found. A plain CSV file with exact headings needs no word."""
    return tuple(problem.at(Place(sheet.file)) for problem in _remarks(sheet, layout, matches))


def _remarks(sheet: Sheet, layout: Sequence[str], matches: Iterable[tuple[str, Field]]) -> Iterator[Problem]:
    if parts := [*([f"worksheet '{sheet.worksheet}'"] if sheet.worksheet else []), *layout]:
        yield Problem("sheet-read", "read " + ", ".join(parts), severity="info")
    if others := sheet.other_worksheets:
        message = f"not read, though with headings: worksheet{'s' * (len(others) > 1)} {_listed(map(repr, others))}"
        yield Problem("other-worksheets", message, f'pick one with --sheet "{others[0]}"', severity="warning")
    if sheet.is_encoding_guessed:
        message = f"the file is not UTF-8, and was read as Windows-{str(sheet.encoding).removeprefix('cp')} by a guess"
        hint = "if letters look wrong, state the code page, as in --encoding cp1250"
        yield Problem("guessed-encoding", message, hint, severity="warning")
    if hidden := sheet.hidden_rows:
        message = f"hidden rows were read like the others: {_listed(_stretches(hidden))}"
        yield Problem("hidden-rows", message, "delete any that should not count", severity="warning")
    taken = [
        _taken(text, field) for text, field in matches if heading_key(without_unit(text)) != heading_key(field.name)
    ]
    if taken:
        yield Problem("heading-matched", "took " + ", ".join(taken), severity="info")


def _taken(text: str, field: Field) -> str:
    is_plain = not field.label or heading_key(field.label) in (heading_key(without_unit(text)), heading_key(field.name))
    return f"'{' '.join(text.split())}' for {field.name}" + ("" if is_plain else f" ({field.label})")


def _stretches(rows: Sequence[int]) -> Iterator[str]:
    first = rows[0]
    for row, following in zip(rows, [*rows[1:], 0], strict=True):
        if following != row + 1:
            yield str(row) if row == first else f"{first} to {row}"
            first = following


def _listed(texts: Iterable[str]) -> str:
    every = list(texts)
    return ", ".join(every[:_MOST_LISTED]) + (" and more" if len(every) > _MOST_LISTED else "")
