"""An edit tried out in memory: the file that it gives, what is wrong with it, and what it would move."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from drivesel.authoring.changes.impact import Impact, impacts, scenario_duties
from drivesel.authoring.checking.definition_problems import definition_problems, each_once
from drivesel.authoring.table_edit.amending import amend_table
from drivesel.authoring.table_edit.grid import Grid
from drivesel.authoring.table_edit.library_tables import LibraryTable, find_tables
from drivesel.authoring.table_edit.patching import patch_table
from drivesel.authoring.table_edit.splicing import span
from drivesel.authoring.table_edit.typed_grid import Finding, Position, read_typed
from drivesel.authoring.written_definitions import data_at
from drivesel.language.documents import Spot
from drivesel.language.source_file import SourceFile
from drivesel.library.store import Store
from drivesel.problems import Place, Problem, Refusal, RuleError


@dataclass(frozen=True)
class Draft:
    table: LibraryTable
    old: Store
    findings: list[Finding]
    file: SourceFile | None = None
    """None if nothing changed, or if the grid could not be written down."""
    new: Store | None = None

    @property
    def errors(self) -> list[Problem]:
        return [problem for problem, _ in self.findings if problem.severity == "error"]

    @property
    def file_before(self) -> SourceFile | None:
        """None for a new amendment."""
        before = self.table.rule.file
        return before if self.file and self.file.layer == before.layer else None

    def impacts(self) -> list[Impact]:
        """One for each scenario of the packs that use the table, whether or not it moves."""
        if (new := self.new) is None:
            return []
        duties = (duty for duty in scenario_duties(self.old, new) if duty.pack in self.table.packs)
        return list(impacts(self.old, new, duties))


def draft_edit(store: Store, layer: int, table: LibraryTable, typed: Grid) -> Draft:
    """A table of that layer is changed in place, and one of an earlier layer by an amendment."""
    grid, findings = read_typed(table, typed)
    if (unread := Draft(table, store, findings)).errors:
        return unread
    if grid.meaning() == table.grid.meaning():
        return Draft(table, store, findings + _checked(store, store, table, table.spot))
    try:
        if refusal := table.why_locked(layer):
            raise refusal
        is_own = table.rule.file.layer == layer
        spot = patch_table(table.spot, grid) if is_own else amend_table(store, layer, table.rule, grid)
    except (Refusal, RuleError) as error:
        return Draft(table, store, findings + [Finding(problem, Position()) for problem in error.problems])
    new = store.with_file(spot.file)
    return Draft(table, store, findings + _checked(store, new, table, spot), spot.file, new)


def _checked(old: Store, new: Store, table: LibraryTable, spot: Spot) -> list[Finding]:
    """What `drivesel check` says of the rule, and what the edit makes it say elsewhere."""
    problems = _problems(new, table.packs)
    known = {(problem.code, problem.message) for problem in _problems(old, table.packs)} if problems else set()
    positions, lines = _positions(spot), _lines_of_rule(spot)
    findings = []
    for problem in problems:
        if problem.file == spot.file.shown and problem.line in lines:
            position = positions.get(Place(problem.file, problem.line, problem.column), Position())
            findings.append(Finding(_without_lines(problem), position))
        elif (problem.code, problem.message) not in known:
            findings.append(Finding(problem, Position()))
    return findings + [Finding(problem, Position()) for problem in _changed_type(table, new)]


def _without_lines(problem: Problem) -> Problem:
    """They are lines of a file that is not written yet."""
    message, hint = (re.sub(r" \(line \d+\)", "", text) for text in (problem.message, problem.hint))
    return Problem(problem.code, message, hint, severity=problem.severity)


def _problems(store: Store, names: list[str]) -> list[Problem]:
    packs, errors = [], []
    for name in names:
        try:
            packs.append(store.pack(name))
        except RuleError as error:
            errors.append(error.problems)
    return each_once([*errors, definition_problems(packs)])


def _changed_type(table: LibraryTable, new: Store) -> Iterator[Problem]:
    """A rule that declares no type takes it from its first cell, so one cell could change what all the others mean."""
    if edited := find_tables(new, table.packs).get(table.id):
        before, after = table.node.type, edited.node.type
        if (before.is_numeric, before.unit) != (after.is_numeric, after.unit):
            message = "this would change the unit, or the kind of value, of the whole table"
            yield Problem("type-mismatch", message, "give the rule a 'unit' or 'choices' in its file first")


def _positions(table: Spot) -> dict[Place, Position]:
    """By the place at which `check` points to each band and cell."""
    written = data_at(table)
    columns = range(len(written.get("headings") or ()))
    positions = {(table / "headings" / column).place(): Position(column=column) for column in columns}
    for row, (band, cells) in enumerate(written["values"].items()):
        spot = table / "values" / band
        positions[spot.place(key=True)] = Position(row)
        spots = [spot / column for column in range(len(cells))] if isinstance(cells, list) else [spot]
        positions |= {cell.place(): Position(row, column) for column, cell in enumerate(spots)}
    return positions


def _lines_of_rule(table: Spot) -> range:
    rule = replace(table, path=table.path[:-1])
    text, node = rule.document.text, rule.document.node(*rule.path)
    assert node is not None
    return range(rule.place(key=True).line or 1, text.count("\n", 0, span(text, node)[1]) + 2)
