"""A table of an earlier library, restated as an amendment."""

import itertools
from collections.abc import Iterator

from drivesel.authoring.mechanisms.table import CHANGED_LOCALLY
from drivesel.authoring.table_edit.alignment import widest
from drivesel.authoring.table_edit.grid import Grid, grid_of
from drivesel.authoring.table_edit.patching import new_row
from drivesel.authoring.table_edit.splicing import cannot_patch
from drivesel.authoring.written_definitions import data_at
from drivesel.authoring.yaml_text import inline, scalar
from drivesel.language.declarations import TYPE_KEYS
from drivesel.language.documents import Spot, read_document
from drivesel.language.models import PackModel
from drivesel.language.source_file import SourceFile
from drivesel.library.store import Store


def amend_table(store: Store, layer: int, rule: Spot, grid: Grid) -> Spot:
    """The table's spot in a new file of that layer. Nothing is written."""
    pack, name = rule.document.data.get("amends") or rule.file.stem, str(rule.path[-1])
    path = _free_name(store, f"{pack}-{name}".replace("_", "-"))
    lines = ["format: 1", f"amends: {scalar(pack)}", "", "rules:", f"  {scalar(name)}:"]
    lines += (f"    {line}" for line in _rule_lines(rule, grid))
    file = SourceFile(path, "".join(f"{line}\n" for line in lines).encode(), str(store.folders[layer] / path), layer)
    table = read_document(file, PackModel).spot / "rules" / name / "table"
    if grid_of(data_at(table)).meaning() != grid.meaning():
        raise cannot_patch("the amendment would not say what the grid says")
    return table


def _free_name(store: Store, wanted: str) -> str:
    """A file would replace an earlier library's file of the same stem, with all else that it holds."""
    taken = {file.stem.casefold() for file in store.files.all}
    stems = itertools.chain([wanted], (f"{wanted}-{number}" for number in itertools.count(2)))
    return f"rules/amendments/{next(stem for stem in stems if stem.casefold() not in taken)}.yaml"


def _rule_lines(rule: Spot, grid: Grid) -> Iterator[str]:
    """Label, symbol and help are left out: an amendment inherits them."""
    written = data_at(rule)
    yield from (f"{key}: {inline(written[key])}" for key in (*TYPE_KEYS, "source") if written.get(key) is not None)
    note = " ".join((written.get("note") or "").split())
    yield f"note: {scalar(note if CHANGED_LOCALLY in note else f'{note} {CHANGED_LOCALLY}'.lstrip())}"
    yield "table:"
    yield f"  rows: {scalar(written['table']['rows'])}"
    if grid.headings:
        yield f"  columns: {scalar(written['table']['columns'])}"
        yield f"  headings: {inline([heading.band for heading in grid.headings])}"
    yield "  values:"
    band_pitch = max(len(scalar(row.band)) for row in grid.rows) + 2 if grid.headings else None
    pitches: list[int | None] = [widest(grid, column) + 2 for column in range(len(grid.headings))]
    yield from (f"    {new_row(row, band_pitch, pitches, bool(grid.headings))}" for row in grid.rows)
