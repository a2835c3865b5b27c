"""What the editor's page is told of an item, and of an edit to it."""

import difflib
import itertools
from collections.abc import Iterable

from drivesel.authoring.changes.diff_report import impact_lines
from drivesel.authoring.edits.draft import Draft, FileChange
from drivesel.authoring.edits.findings import Finding
from drivesel.authoring.edits.grid import Grid
from drivesel.authoring.edits.library_definitions import LibraryDefinition
from drivesel.authoring.edits.library_rows import LibraryRow, value_text
from drivesel.authoring.edits.reverting import KeptSave
from drivesel.authoring.edits.text_fields import text_fields
from drivesel.authoring.edits.typed_grid import cell_text
from drivesel.explain.record import Json
from drivesel.language.mechanisms.curve import Curve
from drivesel.problems import DriveselError
from drivesel.reading.value_types import NUMBER, ValueType
from drivesel.web.editing.desk import Desk, Edit, digest_of, label_of

_SLICE_SECONDS = 2


def item_view(desk: Desk, id_: str) -> Json:
    store = desk.store()
    item = desk.item(store, id_)
    locked = None if isinstance(item, KeptSave) else item.why_locked(desk.layer)
    shared = {
        "id": id_,
        "digest": digest_of(item),
        "label": label_of(item),
        "packs": [{"name": name, "title": store.pack(name).title} for name in item.packs],
        "locked": [problem.to_dict() for problem in locked.problems] if locked else [],
        "grids": [],
        "fields": [],
    }
    if isinstance(item, KeptSave):
        words = item.save.model_dump(include={"time", "reason", "reverts"})
        return shared | words | {"kind": "save", "number": item.number, "files": _files(item.changes)}
    return shared | (_row(item, desk.layer) if isinstance(item, LibraryRow) else _definition(item, desk.layer))


def _definition(item: LibraryDefinition, layer: int) -> Json:
    curve = item.node.how if item.node and isinstance(item.node.how, Curve) else None
    return {
        **_quantity(item.about.label, item.node.type if item.node else NUMBER),
        "kind": item.kind,
        "source": item.about.full_source,
        "at": item.about.at,
        "amends": item.rule.file.layer < layer,
        "axes": [_quantity(*axis) for axis in item.axes],
        "grids": list(map(_grid, item.grids)),
        "curves": [path[2] for path in item.grid_paths if path[2:]],
        "logarithmic": sorted(curve.logarithmic) if curve else [],
        "catalog": curve and curve.catalog,
        "fields": [
            {"key": field.key, "label": field.label, "text": field.text, "style": "prose" if field.is_prose else "code"}
            for field in text_fields(item.rule)
        ],
    }


def _row(item: LibraryRow, layer: int) -> Json:
    columns, cells = item.catalog.columns.items(), item.cells
    return {
        "kind": "row",
        "source": item.series.origin,
        "at": item.catalog.at(item.index),
        "amends": item.series.rows_file.layer < layer,
        "fields": [
            {"key": name, "text": value_text(cells[name]), "style": "cell", **_quantity(each.about.label, each.type)}
            for name, each in columns
        ],
    }


def _grid(grid: Grid) -> Json:
    return {
        "headings": [{"band": heading.band, "was": heading.was} for heading in grid.headings],
        "rows": [{"band": row.band, "was": row.was, "cells": list(map(cell_text, row.cells))} for row in grid.rows],
    }


def _quantity(label: str, type_: ValueType) -> Json:
    return {"label": label, "unit": type_.unit.text, "range": type_.range and type_.range.text}


def _files(changes: Iterable[FileChange]) -> list[Json]:
    def lines(change: FileChange) -> list[str]:
        before, after = (file.text.splitlines() if file else [] for file in (change.before, change.after))
        diff = itertools.islice(difflib.unified_diff(before, after, n=0, lineterm=""), 2, None)
        return [line for line in diff if not line.startswith("@@")]

    return [{"name": change.name, "lines": lines(change), "removed": change.after is None} for change in changes]


def _problems(findings: Iterable[Finding]) -> list[Json]:
    return [
        problem.to_dict()
        | {"at": {"row": at.row, "column": at.column}, "grid": at.grid, "field": at.field, "reading": reading}
        for problem, at, reading in findings
    ]


def draft_view(draft: Draft) -> Json:
    return {"problems": _problems(draft.first_findings()), "files": _files(draft.changes)}


def impact_view(desk: Desk, edit: Edit) -> Json:
    """The proof with every pack that it reaches. Scenarios whose status or best part changes come first."""
    draft = desk.draft(edit)
    proof = {"problems": _problems(draft.findings()), "wording": draft.is_wording}
    try:
        impacts, left = ([], 0) if draft.errors() else desk.impact_run(draft).advance(_SLICE_SECONDS)
    except DriveselError as error:
        return proof | {"untried": [problem.to_dict() for problem in error.problems]}
    moved = [
        {
            "name": impact.name,
            "decisive": (impact.old_status, impact.old_best) != (impact.new_status, impact.new_best),
            "lines": list(impact_lines(impact)),
        }
        for impact in impacts
        if impact.differs
    ]
    return proof | {
        "decided": len(impacts),
        "left": left,
        "moved": sorted(moved, key=lambda each: not each["decisive"]),
    }
