"""The order that a user asks for, by a column of the catalog or of their own."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from drivesel.language.catalog import Catalog
from drivesel.problems import Problem, Refusal, RuleError
from drivesel.reading.headings import DASHES, heading_key, without_unit
from drivesel.reading.numbers import shown_decimal_marks, split_number, tidy

_CURRENCY_FIRST = re.compile(r"([A-Z]{0,2}[$€£¥₹₽]|[A-Z]{3} )?\s*(.*)", re.DOTALL)


class Ranking(NamedTuple):
    """`column` is a column's name, or a heading of the user's own. `cells` holds the filled ones, by row."""

    column: str
    is_descending: bool
    cells: Mapping[int, float | str]
    unit: str = ""


def rank_columns(catalog: Catalog) -> list[str]:
    return [*dict.fromkeys(heading for each in catalog.series for heading in each.sheet.own_headings), *catalog.columns]


def rank_column(catalog: Catalog, written: str) -> str | None:
    """The user's own heading comes first: one that was set aside may have the name of a column."""
    key, names = heading_key(written), rank_columns(catalog)
    labels = {name: column.about.label for name, column in catalog.columns.items()}
    loosely = (name for name in names if key in map(heading_key, (without_unit(name), labels.get(name, name))))
    return next((name for name in names if heading_key(name) == key), None) or next(loosely, None)


def rankings_of(catalogs: Sequence[Catalog]) -> tuple[tuple[int, Ranking], ...]:
    """A set counts by the sum of its members, so they must all be ranked by the same thing."""
    rankings = tuple((at, ranking) for at, catalog in enumerate(catalogs) if (ranking := ranking_of(catalog)))
    kinds = {(heading_key(without_unit(each.column)), each.is_descending) for _, each in rankings}
    if len(kinds) > 1 or len({each.unit.casefold() for _, each in rankings if each.unit}) > 1:
        asked = (
            f"{without_unit(each.column)} {each.unit}".strip() + f" in {catalogs[at].name}" for at, each in rankings
        )
        hint = f"rank by one catalog, as in '{catalogs[rankings[0][0]].name}:{rankings[0][1].column}'"
        raise RuleError(Problem("bad-rank", f"a set cannot be ranked by the sum of {' and '.join(asked)}", hint))
    return rankings


def ranking_of(catalog: Catalog) -> Ranking | None:
    written = catalog.own.rows_file.options.rank
    if not written:
        return None
    column, is_descending = rank_column(catalog, written), written.startswith("-")
    if column is None:
        message = f"there is no column '{written.removeprefix('-')}' to rank by"
        hint = f"known: {', '.join(rank_columns(catalog))}"
        raise RuleError(Problem("unknown-column", message, hint, catalog.own.rows_file.shown))
    if any(column in series.sheet.own_headings for series in catalog.series):
        cells, unit = _own_cells(catalog, column)
        return Ranking(column, is_descending, cells, unit)
    type_, position = catalog.columns[column].type, catalog.position(column)
    listed = {index: cell for index, row in catalog.rows.items() if (cell := row[position]) is not None}
    if type_.scale:
        listed = {index: float(type_.choices.index(str(cell))) for index, cell in listed.items()}
    ordered = {index: cell.casefold() if isinstance(cell, str) else float(cell) for index, cell in listed.items()}
    return Ranking(column, is_descending, ordered, type_.unit.text)


def _own_cells(catalog: Catalog, heading: str) -> tuple[dict[int, float | str], str]:
    """With the unit of the numbers. A doubtful number, or two currencies, would give a false order."""
    texts = {index: tidy(text) for index in catalog.rows if (text := catalog.own_cells(index).get(heading))}
    pieces = {i: found.groups("") for i, text in texts.items() if (found := _CURRENCY_FIRST.fullmatch(text))}
    marks = shown_decimal_marks(figure for _, figure in pieces.values())
    cells: dict[int, float | str] = {}
    unit = ""
    for index, (currency, figure) in pieces.items():
        mark = next(iter(marks)) if len(marks) == 1 else catalog.series_of(index).sheet.decimal_mark
        readings, rest = _number(figure, mark)
        if not readings:
            cells |= {} if texts[index] in DASHES else {index: texts[index].casefold()}
            continue
        beside = (currency + rest.strip(",.-–")).strip()
        fault = "can be read in two ways" if readings[1:] else ""
        if unit and beside and unit.casefold().rstrip("s") != beside.casefold().rstrip("s"):
            fault = f"cannot be ranked beside figures in {unit}"
        if fault:
            hint = "write all figures of the column in one unit, and without a mark for thousands"
            problem = Problem("bad-rank", f"under '{heading}', '{texts[index]}' {fault}", hint)
            raise RuleError(problem.at(catalog.place(index)))
        cells[index], unit = readings[0], unit or beside
    return cells, unit or heading.removeprefix(without_unit(heading)).strip(" ,_[]()")


def _number(text: str, mark: str | None) -> tuple[tuple[float, ...], str]:
    """No readings for a date or an article number."""
    try:
        readings, rest = split_number(text, mark)
    except Refusal:
        return (), ""
    return ((), "") if any(map(str.isdigit, rest)) else (readings, rest)
