"""The draft of an edit to a rule or a check: its table or points, its formulas and its note."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from drivesel.authoring.edits.amending import amend_definition, amend_table, noting_the_change
from drivesel.authoring.edits.draft import Draft, EditedStore, FileChange, errors_among, refused
from drivesel.authoring.edits.findings import Finding, Position
from drivesel.authoring.edits.grid import Grid
from drivesel.authoring.edits.library_definitions import LibraryDefinition, find_definitions, spot_under
from drivesel.authoring.edits.patching import patch_points, patch_table
from drivesel.authoring.edits.splicing import cannot_patch, span
from drivesel.authoring.edits.text_fields import NOTE, TextField, one_line, patch_text, read_text, text_fields
from drivesel.authoring.edits.typed_grid import read_typed
from drivesel.authoring.written_definitions import data_at
from drivesel.language.documents import Spot
from drivesel.library.store import Store
from drivesel.problems import InputError, Place, Problem, Refusal, RuleError


def draft_definition(
    store: Store, layer: int, definition: LibraryDefinition, typed: Sequence[Grid], texts: Mapping[str, str]
) -> Draft:
    """A definition of that layer is changed in place, and one of an earlier layer by an amendment."""
    grids, findings = _changed_grids(definition, typed)
    changed = _changed_texts(definition, texts, findings)
    if errors_among(findings) or not (grids or changed):
        return Draft(store, store, definition.packs, findings, locate=partial(_locate, definition, definition.rule))
    try:
        if refusal := definition.why_locked(layer):
            raise refusal
        rule = _written(store, layer, definition, grids, changed)
    except (Refusal, RuleError) as error:
        return refused(store, definition.packs, findings, error)
    before = definition.rule.file
    changes = [FileChange(rule.file.name, before if before.layer == layer else None, rule.file)]
    new = EditedStore(store, changes)
    is_wording = not grids and all(field.is_prose for field in changed)
    locate, further = partial(_locate, definition, rule), partial(_further_problems, definition, rule, new)
    return Draft(store, new, definition.packs, findings, changes, locate, further, is_wording)


def _changed_grids(definition: LibraryDefinition, typed: Sequence[Grid]) -> tuple[dict[int, Grid], list[Finding]]:
    if len(typed) != len(definition.grids):
        raise InputError(Problem("bad-grid", "the edit must have one grid for each table or curve of the rule"))
    changed, findings = {}, list[Finding]()
    for number, (before, each) in enumerate(zip(definition.grids, typed, strict=True)):
        assert definition.node
        grid, found = read_typed(before, each, definition.node.type, [type_ for _, type_ in definition.axes])
        findings += (finding._replace(position=finding.position._replace(grid=number)) for finding in found)
        if grid.meaning() != before.meaning():
            changed[number] = grid
    return changed, findings


def _changed_texts(
    definition: LibraryDefinition, texts: Mapping[str, str], findings: list[Finding]
) -> dict[TextField, str]:
    fields, changed = {field.key: field for field in text_fields(definition.rule)}, {}
    for key, typed in texts.items():
        if key not in fields:
            raise InputError(Problem("bad-request", f"there is no field '{key[:200]}' here"))
        try:
            if one_line(typed) != one_line(fields[key].text):
                changed[fields[key]] = read_text(fields[key], typed)
        except Refusal as refusal:
            findings += (Finding(problem, Position(field=key)) for problem in refusal.problems)
    return changed


def _written(
    store: Store, layer: int, definition: LibraryDefinition, grids: dict[int, Grid], texts: dict[TextField, str]
) -> Spot:
    rule, is_table = definition.rule, definition.kind == "table"
    if rule.file.layer != layer:
        texts = texts | _marked_as_changed(definition, texts)
        if is_table:
            table = amend_table(store, layer, rule, grids.get(0, definition.grids[0]))
            rule, grids = Spot(table.file, table.document, table.path[:-1]), {}
        else:
            rule = amend_definition(store, layer, rule)
    for number, grid in grids.items():
        patched = (patch_table if is_table else patch_points)(spot_under(rule, definition.grid_paths[number]), grid)
        rule = Spot(patched.file, patched.document, rule.path)
    for field, text in texts.items():
        rule = patch_text(rule, field, text)
    return rule


def _marked_as_changed(definition: LibraryDefinition, texts: dict[TextField, str]) -> dict[TextField, str]:
    note = next(field for field in text_fields(definition.rule) if field.path == NOTE)
    return {note: noting_the_change(texts.get(note, note.text), definition.kind)}


def _further_problems(definition: LibraryDefinition, rule: Spot, new: Store, packs: Sequence[str]) -> Iterator[Problem]:
    if (edited := find_definitions(new, packs).get(definition.id)) is None:
        return
    if edited.rule.file != rule.file:
        yield from cannot_patch(f"it would have no effect, as {edited.about.at} holds in its place").problems
    elif definition.node and edited.node:
        # A rule that declares no type takes it from its first cell, so one cell could change what all the others mean.
        before, after = definition.node.type, edited.node.type
        if (before.is_numeric, before.unit) != (after.is_numeric, after.unit):
            message = "this would change the unit, or the kind of value, of the whole rule"
            yield Problem("type-mismatch", message, "give the rule a 'unit' or 'choices' in its file first")


def _locate(definition: LibraryDefinition, rule: Spot, problem: Problem) -> Position | None:
    if problem.file != rule.file.shown or not problem.line:
        return None
    if not (rule.place(key=True).line or 1) <= problem.line <= _extent(rule)[1][0]:
        return None
    if definition.kind == "formula" and problem.severity == "error":
        return Position(field="formula")  # Also where it points at the rule's unit, which is not edited.
    for field in text_fields(rule):
        if rule.document.node(*rule.path, *field.path):
            first, last = _extent(spot_under(rule, field.path))
            if first <= (problem.line, problem.column or 1) <= last:
                return Position(field=field.key)
    return _grid_positions(definition, rule).get(Place(problem.file, problem.line, problem.column), Position())


def _extent(spot: Spot) -> list[tuple[int, int]]:
    """The line and column of its first letter, and of the place after its last."""
    text, node = spot.document.text, spot.document.node(*spot.path)
    assert node is not None
    return [(text.count("\n", 0, index) + 1, index - text.rfind("\n", 0, index)) for index in span(text, node)]


def _grid_positions(definition: LibraryDefinition, rule: Spot) -> dict[Place, Position]:
    """By the place at which `check` points to each band and cell."""
    positions: dict[Place, Position] = {}
    for grid, path in enumerate(definition.grid_paths):
        values = spot_under(rule, path)
        if definition.kind == "table":
            columns = range(len(data_at(values).get("headings") or ()))
            positions |= {(values / "headings" / column).place(): Position(column=column) for column in columns}
            values /= "values"
        for row, (band, cells) in enumerate(data_at(values).items()):
            spot = values / band
            positions[spot.place(key=True)] = Position(row, None, grid)
            spots = [spot / column for column in range(len(cells))] if isinstance(cells, list) else [spot]
            positions |= {cell.place(): Position(row, column, grid) for column, cell in enumerate(spots)}
    return positions
