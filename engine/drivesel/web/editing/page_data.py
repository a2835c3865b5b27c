"""What the editor's page is told."""

import difflib
import itertools
from typing import Any

from drivesel.authoring.changes.diff_report import impact_lines
from drivesel.authoring.table_edit.draft import Draft
from drivesel.authoring.table_edit.library_tables import LibraryTable
from drivesel.authoring.table_edit.typed_grid import cell_text
from drivesel.reading.value_types import ValueType
from drivesel.web.editing.table_edits import Desk
from drivesel.web.library_provider import without_server_paths


def library_view(desk: Desk) -> dict[str, Any]:
    store = desk.store()
    by_pack: dict[str, list[dict[str, Any]]] = {}
    for table in desk.tables(store).values():
        is_local = 0 < desk.layer == table.rule.file.layer
        for pack in table.packs:
            by_pack.setdefault(pack, []).append({"id": table.id, "label": table.node.about.label, "local": is_local})
    return {
        "packs": [{"title": store.pack(name).title, "tables": tables} for name, tables in sorted(by_pack.items())],
        "problems": [problem.to_dict() for problem in without_server_paths(desk.rules.problems, desk.rules.library())],
    }


def table_view(table: LibraryTable, layer: int) -> dict[str, Any]:
    about, grid, locked = table.node.about, table.grid, table.why_locked(layer)
    return {
        "id": table.id,
        "digest": table.rule.file.digest,
        **_quantity(about.label, table.node.type),
        "source": about.full_source,
        "note": about.note,
        "at": about.at,
        "packs": table.packs,
        "amends": table.rule.file.layer < layer,
        "locked": [problem.to_dict() for problem in locked.problems] if locked else [],
        "axes": [_quantity(label, axis.term.type) for label, axis in table.axes],
        "grid": {
            "headings": [{"band": heading.band, "was": heading.was} for heading in grid.headings],
            "rows": [{"band": row.band, "was": row.was, "cells": list(map(cell_text, row.cells))} for row in grid.rows],
        },
    }


def _quantity(label: str, type_: ValueType) -> dict[str, Any]:
    return {"label": label, "unit": type_.unit.text}


def draft_view(draft: Draft) -> dict[str, Any]:
    before = draft.file_before.text.splitlines() if draft.file_before else []
    diff = difflib.unified_diff(before, draft.file.text.splitlines(), n=0, lineterm="") if draft.file else ()
    return {
        "problems": [{**problem.to_dict(), "at": position._asdict()} for problem, position in draft.findings],
        "file": draft.file and draft.file.name,
        "lines": [line for line in itertools.islice(diff, 2, None) if not line.startswith("@@")],
    }


def impact_view(draft: Draft) -> dict[str, Any]:
    """Those whose status or best part changes come first."""
    impacts = draft.impacts()
    moved = [
        {
            "name": impact.name,
            "decisive": (impact.old_status, impact.old_best) != (impact.new_status, impact.new_best),
            "lines": list(impact_lines(impact)),
        }
        for impact in impacts
        if impact.differs
    ]
    return {"decided": len(impacts), "moved": sorted(moved, key=lambda each: not each["decisive"])}
