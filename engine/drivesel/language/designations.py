"""The designations of a sheet's rows: one for each, and each its own."""

from collections.abc import Mapping, Sequence

from drivesel.language.catalog import MOST_PROBLEMS
from drivesel.problems import Place, Problem, RuleError
from drivesel.reading.numbers import format_number
from drivesel.reading.value_types import Value


def designations(
    rows: Sequence[Mapping[str, Value]], places: Sequence[Place], id_column: str, id_with: Sequence[str]
) -> tuple[list[str], list[str]]:
    """With what to tell the user. One that repeats is completed by those of `id_with` that tell its rows apart."""
    written = [str(row.get(id_column, "")) for row in rows]
    names, remarks = list(written), []
    added: list[list[str]] = [[] for _ in rows]
    for column in id_with:
        groups: dict[str, list[int]] = {}
        for at, name in enumerate(names):
            groups.setdefault(name, []).append(at)
        differing = (
            group for name, group in groups.items() if name and len({rows[at].get(column) for at in group}) > 1
        )
        completed = [at for group in differing for at in group if column in rows[at]]
        for at in completed:
            cell = rows[at][column]
            added[at].append(f"{column.replace('_', ' ')} {format_number(cell, 10) if type(cell) is float else cell}")
            names[at] = f"{written[at]} ({', '.join(added[at])})"
        if completed:
            remarks.append(f"a designation that repeats is completed by its {column}, as in '{names[completed[0]]}'")
    _require_distinct(names, places)
    return names, remarks


def _require_distinct(names: Sequence[str], places: Sequence[Place]) -> None:
    first: dict[str, Place] = {}
    problems = []
    for name, place in zip(names, places, strict=True):
        if not name:
            hint = "fill it in, or remove the row"
            problems.append(Problem("missing-designation", "this row has no designation", hint).at(place))
        elif first.setdefault(name, place) != place:
            message = f"'{name}' is already in row {first[name].line}"
            problems.append(Problem("repeated-designation", message, "give each part its own designation").at(place))
    if problems:
        raise RuleError(*problems[:MOST_PROBLEMS])
