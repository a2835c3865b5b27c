"""The columns that a row of headings names."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from drivesel.problems import Place, Problem, Refusal, refuse
from drivesel.reading.delimited import Row
from drivesel.reading.headings import Field, HeadingMatcher


class Column(NamedTuple):
    position: int
    heading: str
    field: Field
    unit: str


def match_columns(headings: Sequence[str], matcher: HeadingMatcher, row: Place) -> tuple[Column, ...]:
    columns: dict[str, Column] = {}
    problems: list[Problem] = []
    for index, text in enumerate(headings):
        place = row._replace(column=index + 1)
        try:
            heading = matcher.match(text)
        except Refusal as refusal:
            for problem in refusal.problems:
                problems.append(replace(problem, message=f"in the heading '{text}', {problem.message}").at(place))
            continue
        if heading and (first := columns.get(heading.field.name)):
            message = f"'{text}' and '{first.heading}' in column {first.position + 1} both give {heading.field.name}"
            problems.append(Problem("repeated-heading", message, "remove or rename one of the two").at(place))
        elif heading:
            columns[heading.field.name] = Column(index, text, *heading)
    if problems:
        raise Refusal(*problems)
    return tuple(columns.values())


def repeated_headings(
    row: Row, columns: Sequence[Column], matcher: HeadingMatcher, file: str
) -> dict[Column, str] | None:
    """The units that the headings state, if this row repeats them. Refuses the headings of a different table.

    None for a row with only some of them in their places, as headings merged downwards leave in a row of units.
    """
    number, cells = row
    if sum(map(matcher.is_known, cells)) < min(2, len(columns)):
        return None
    texts = [cell if isinstance(cell, str) else "" for cell in cells]
    again, first = match_columns(texts, matcher, Place(file, number)), {column.position: column for column in columns}
    for column in again:
        if column.position not in first or first[column.position].field.name != column.field.name:
            raise second_table(Place(file, number, column.position + 1))
    if len(again) < len(columns):
        return None
    return {first[column.position]: column.unit for column in again if column.unit}


def second_table(place: Place) -> Refusal:
    message = "a second table starts here, with other columns than the first"
    return refuse("second-table", message, "give it the same columns, or a file or worksheet of its own", place)
