"""The draft of an edit to a catalog row."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from drivesel.authoring.edits.amending import free_stem, new_file
from drivesel.authoring.edits.draft import Draft, EditedStore, FileChange, errors_among, refused
from drivesel.authoring.edits.findings import Finding, Position
from drivesel.authoring.edits.library_rows import LibraryRow, value_text
from drivesel.authoring.edits.sheet_patching import Cells, heading_line, with_cells, with_row
from drivesel.authoring.edits.splicing import cannot_patch
from drivesel.authoring.edits.text_fields import one_line
from drivesel.authoring.yaml_text import scalar
from drivesel.language.catalog import Row
from drivesel.library.store import Store
from drivesel.problems import InputError, Problem, Refusal, RuleError
from drivesel.reading.value_types import TOLERANCE, Value
from drivesel.reading.values import read_value

_CHANGED_LOCALLY = "changed locally"


def draft_row(store: Store, layer: int, row: LibraryRow, texts: Mapping[str, str]) -> Draft:
    """A row of that layer is changed in place. One of an earlier layer is restated in a series of that layer."""
    cells, findings = _changed_cells(row, texts)
    if errors_among(findings) or not cells:
        return Draft(store, store, row.packs, findings)
    file = row.series.rows_file
    try:
        if refusal := row.why_locked(layer):
            raise refusal
        if file.layer == layer:
            file = next(each for each in store.files.all if (each.layer, each.name) == (layer, file.name))
            patched = with_cells(file, row.catalog, row.catalog.place(row.index).line or 0, cells)
            changes = [FileChange(file.name, file, patched)]
        else:
            changes = _restated(store, layer, row, row.cells | dict(cells))
            findings += _becomes_added(store, row)
        new = EditedStore(store, changes)
    except (Refusal, RuleError) as error:
        return refused(store, row.packs, findings, error)
    return Draft(store, new, row.packs, findings, changes, further_proof=partial(_read_back, new, row, cells))


def _changed_cells(row: LibraryRow, texts: Mapping[str, str]) -> tuple[Cells, list[Finding]]:
    cells: dict[str, Value | None] = {}
    findings: list[Finding] = []
    for name, typed in texts.items():
        if name not in row.catalog.columns:
            raise InputError(Problem("bad-request", f"the catalog has no column '{name[:200]}'"))
        text, before, at = one_line(typed), row.cells[name], Position(field=name)
        if text == one_line(value_text(before)):
            continue
        try:
            value, warning = read_value(text, row.catalog.columns[name].type, strict=True)
        except Refusal as refusal:
            findings += (Finding(problem, at) for problem in refusal.problems)
            continue
        if warning:
            findings.append(Finding(Problem("doubtful-value", warning, severity="warning"), at))
        if not _is_same(value, before):
            cells[name] = value
    return cells, findings


def _restated(store: Store, layer: int, row: LibraryRow, cells: Cells) -> list[FileChange]:
    """One series for the changed rows of each maker's series, so that they keep its source and notice."""
    catalog, series = row.catalog, row.series
    source, cells = f"{series.origin}; {_CHANGED_LOCALLY}", {catalog.id_column or "": row.designation, **cells}
    for own in catalog.series:
        file = own.rows_file
        if (own.origin, own.notice, file.layer) == (source, series.notice, layer) and file.name.endswith(".csv"):
            return [FileChange(file.name, file, with_row(file, catalog, cells))]
    stem = "catalogs/amendments/" + free_stem(store, f"{series.rows_file.stem}-changes")
    words = {"adds_to": catalog.name, "title": f"{series.title}, {_CHANGED_LOCALLY}", "source": source}
    note = f"These rows were {_CHANGED_LOCALLY}, and may differ from their source. {series.note or ''}".strip()
    stated = (words | {"note": note} | ({"notice": series.notice} if series.notice else {})).items()
    description = "format: 1\n" + "".join(f"{key}: {scalar(text)}\n" for key, text in stated)
    sheet = with_row(new_file(store, layer, f"{stem}.csv", heading_line(catalog)), catalog, cells)
    # The sheet goes first: alone it is passed over, but a description alone is an error.
    return [FileChange(file.name, None, file) for file in (sheet, new_file(store, layer, f"{stem}.yaml", description))]


def _becomes_added(store: Store, row: LibraryRow) -> Iterator[Finding]:
    packs = (store.pack(name) for name in row.packs)
    matters = any(pack.rank_with_series or any(name.endswith("part.added") for name in pack.nodes) for pack in packs)
    if matters and not row.series.number:
        message = "once changed, this row is of an added series, and the rules offer and rank such rows differently"
        yield Finding(Problem("becomes-added", message, "try a case that should give this part", severity="warning"))


def _read_back(new: Store, row: LibraryRow, cells: Cells, _packs: Sequence[str]) -> list[Problem]:
    """The catalog must say what was typed, and all else as before."""
    old = row.catalog
    wanted = old.rows | {row.index: (row.designation, *(row.cells | dict(cells)).values())}
    try:
        found = new.catalog(old.name).rows
    except RuleError as error:
        return error.problems
    pairs = zip(_in_order(wanted), _in_order(found), strict=False)
    if len(found) == len(wanted) and all(a == b or all(map(_is_same, a, b)) for a, b in pairs):
        return []
    return cannot_patch("its sheet would not say what was typed").problems


def _in_order(rows: Mapping[int, Row]) -> list[Row]:
    return sorted(rows.values(), key=lambda row: str(row[0]))


def _is_same(first: Value | None, second: Value | None) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=TOLERANCE)
    return first == second
