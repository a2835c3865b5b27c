"""What differs between two editions of a catalog."""

from collections import Counter
from collections.abc import Hashable, Iterator

from drivesel.authoring.changes.change import (
    Aspect,
    Aspects,
    Change,
    came_or_went,
    changed,
    changed_aspects,
    fixed,
    word,
)
from drivesel.authoring.changes.definition_fields import of_type, wording
from drivesel.language.catalog import Catalog


def catalog_changes(old: Catalog, new: Catalog) -> Iterator[Change]:
    subject = f"catalog {new.name}"
    yield from changed_aspects(subject, _description(old), _description(new), new.own.spot)
    for name, column in (dict(old.columns) | dict(new.columns)).items():
        if name in old.columns and name in new.columns:
            before, after = (
                of_type(each.type)
                | wording(each.about)
                | {"same_as": word(each.same_as), "main": word(each.is_main and "true", True)}
                for each in (old.columns[name], column)
            )
            yield from changed_aspects(subject, before, after, column.about.spot, f"column {name} ")
        else:
            yield came_or_went(subject, f"column {name}", "", column.about.spot.place(key=True), name in new.columns)
    shared = [name for name in new.columns if name in old.columns]
    yield from (_part_changes if old.id_column and new.id_column else _row_changes)(subject, old, new, shared)


def _description(catalog: Catalog) -> Aspects:
    aspects = {"id": word(catalog.id_column)}
    for series in catalog.series:
        words = {"title": series.title, "source": series.origin, "note": series.note, "notice": series.notice}
        prefix = f"series {series.name} " if series.number else ""
        aspects |= {prefix + key: word(text, True) for key, text in words.items()}
    return aspects


def _cell(catalog: Catalog, index: int, name: str) -> Aspect:
    column = catalog.columns[name]
    value = catalog.rows[index][column.position]
    return Aspect(None, "empty") if value is None else fixed(value, column.type)


def _row_text(catalog: Catalog, index: int) -> str:
    cells = ((name, _cell(catalog, index, name)) for name in catalog.columns)
    return ", ".join(f"{name} {cell.text}" for name, cell in cells if cell.meaning is not None)


def _part_changes(subject: str, old: Catalog, new: Catalog, shared: list[str]) -> Iterator[Change]:
    for part, index in new.positions.items():
        if part not in old.positions:
            yield Change(subject, f"part {part}", None, _row_text(new, index), new.place(index))
            continue
        for name in shared:
            cells = _cell(old, old.positions[part], name), _cell(new, index, name)
            yield from changed(subject, f"part {part} {name}", *cells, new.place(index))
    for part, index in old.positions.items():
        if part not in new.positions:
            yield Change(subject, f"part {part}", _row_text(old, index), None, old.place(index))


def _row_changes(subject: str, old: Catalog, new: Catalog, shared: list[str]) -> Iterator[Change]:
    """Rows with no designation are known only by their cells."""

    def contents(catalog: Catalog) -> list[Hashable]:
        return [tuple(_cell(catalog, at, name).meaning for name in shared) for at in catalog.rows]

    before, after = contents(old), contents(new)
    for catalog, own, others in ((old, before, Counter(after)), (new, after, Counter(before))):
        for index, content in zip(catalog.rows, own, strict=True):
            others[content] -= 1
            if others[content] < 0:
                yield came_or_went(subject, "row", _row_text(catalog, index), catalog.place(index), own is after)
