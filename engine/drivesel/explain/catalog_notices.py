"""What there is to say of how a catalog's sheet was read, and of the order that the user asked for."""

from collections.abc import Iterator
from typing import NamedTuple

from drivesel.explain.display import listed
from drivesel.language.catalog import Series
from drivesel.language.models import Level
from drivesel.language.pack import Pack
from drivesel.reading.heading_hints import option

GUESSED_ENCODING = "guessed_encoding"
"""The one notice that depends on a file's bytes. A fingerprint and a log hold its text."""


class SheetRemark(NamedTuple):
    id: str
    level: Level
    text: str


def sheet_remarks(series: Series) -> Iterator[SheetRemark]:
    """A library's sheet matches its description, so only a doubt about it is told."""
    sheet, is_users = series.sheet, bool(series.rows_file.stands_in)
    if absent := sheet.absent_columns:
        text = f"{series.origin} has no column {listed(list(absent), 'or')}; those cells count as empty."
        yield SheetRemark("absent_columns", "warning", text)
    for heading, name in sheet.near_misses if is_users else ():
        text = f"{series.origin}: no rule reads '{heading}'. If it is {name}, add {option('map', heading, name)}."
        yield SheetRemark("unread_columns", "warning", text)
    for problem in sheet.how_read:
        if is_users or problem.severity != "info" or problem.code == "worked-out":
            text = f"{series.origin}: {problem.message}{f'; {problem.hint}' if problem.hint else ''}."
            id_ = GUESSED_ENCODING if problem.code == "guessed-encoding" else "how_read"
            yield SheetRemark(id_, "info" if problem.severity == "info" else "warning", text)


def rank_remark(pack: Pack) -> str:
    ranking = pack.rankings[0][1]
    members = [pack.stages[at].label.lower() for at, _ in pack.rankings] if pack.is_staged else []
    whose = f"{', summed over' if members[1:] else ' of'} the {listed(members)}" if members else ""
    first = "highest" if ranking.is_descending else "lowest"
    return f"Ranked by {ranking.column}{whose}: the {first} first, and empty cells last."
