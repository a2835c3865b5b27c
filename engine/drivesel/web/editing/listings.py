"""The lists of the editor's page: rules and checks, catalog rows, and saves."""

import itertools
from typing import Any

from drivesel.authoring.edits.library_rows import row_id, usable_catalogs, value_text
from drivesel.authoring.edits.reverting import SAVE_PREFIX
from drivesel.problems import InputError
from drivesel.web.editing.desk import Desk
from drivesel.web.library_provider import without_server_paths

_MOST_ROWS = 30
_SAVES_A_PAGE = 30


def library_view(desk: Desk) -> dict[str, Any]:
    """Each definition once, under the title of the file that first has it."""
    store = desk.store()
    definitions = desk.definitions(store).values()
    titles = {each.rule.file.stem: each.rule.document.data.get("title") for each in definitions}
    groups: dict[str, list[dict[str, Any]]] = {}
    for each in sorted(definitions, key=lambda each: each.kind not in ("table", "curve")):
        stem, is_local = each.id.partition("/")[0], 0 < desk.layer == each.rule.file.layer
        if stem not in titles:
            titles[stem] = store.header(stem).title if stem in store.files.packs else None
        entry = {"id": each.id, "label": each.about.label, "kind": each.kind, "local": is_local}
        groups.setdefault(titles[stem] or stem, []).append(entry)
    return {
        "groups": [{"title": title, "items": items} for title, items in sorted(groups.items())],
        "problems": [problem.to_dict() for problem in without_server_paths(desk.rules.problems, desk.rules.library())],
    }


def rows_view(desk: Desk, sought: str) -> dict[str, Any]:
    """The rows that have every word in their designation or the title of their series."""
    words = sought.casefold().split()

    def label(row: tuple[Any, ...], has_id: bool) -> str:
        return str(row[0]) if has_id else ", ".join(map(value_text, row[1:5]))

    rows = (
        (catalog, index, label(row, bool(catalog.id_column)), catalog.series_of(index))
        for catalog in usable_catalogs(desk.store())
        for index, row in catalog.rows.items()
    )
    found = (
        {
            "id": row_id(catalog, index),
            "label": text,
            "kind": series.title,
            "local": 0 < desk.layer == series.rows_file.layer,
        }
        for catalog, index, text, series in rows
        if all(word in f"{text} {series.title}".casefold() for word in words)
    )
    first = list(itertools.islice(found, _MOST_ROWS + 1))
    return {"items": first[:_MOST_ROWS], "more": len(first) > _MOST_ROWS}


def history_view(desk: Desk, pages: int) -> dict[str, Any]:
    """A save that cannot be read is listed, and tells why when it is opened."""

    def entry(number: int) -> dict[str, Any]:
        try:
            words = desk.history.read(number).model_dump(include={"time", "reason", "label", "reverts"})
        except InputError as error:
            words = {"label": "Unreadable", "reason": error.problems[0].message}
        return {"id": f"{SAVE_PREFIX}{number}", "number": number, **words}

    numbers, most = desk.history.numbers(), pages * _SAVES_A_PAGE
    return {"items": list(map(entry, numbers[:most])), "more": len(numbers) > most}
