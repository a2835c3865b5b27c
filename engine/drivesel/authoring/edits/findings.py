"""A problem of an edit, and the field that it is about."""

from typing import NamedTuple

from drivesel.problems import Problem


class Position(NamedTuple):
    """A cell has row and column; a row's band has no column, and a heading no row. With nothing it is the whole."""

    row: int | None = None
    column: int | None = None
    grid: int = 0
    """Which curve of a family."""
    field: str | None = None
    """The key of a text, such as a formula or a catalog's column."""


class Finding(NamedTuple):
    problem: Problem
    position: Position = Position()
    reading: str | None = None
    """The words that a heading in signs stands for."""
