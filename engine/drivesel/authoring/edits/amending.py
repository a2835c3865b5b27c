"""A rule or check of an earlier library, restated as an amendment."""

import itertools
import textwrap
from collections.abc import Iterator
from contextlib import suppress

from drivesel.authoring.edits.alignment import widest
from drivesel.authoring.edits.grid import Grid, grid_of
from drivesel.authoring.edits.patching import new_row, require_own_text
from drivesel.authoring.edits.splicing import cannot_patch, span
from drivesel.authoring.written_definitions import data_at
from drivesel.authoring.yaml_text import inline, scalar
from drivesel.language.declarations import TYPE_KEYS
from drivesel.language.documents import Spot, read_document
from drivesel.language.models import PackModel
from drivesel.language.source_file import SourceFile
from drivesel.library.store import Store
from drivesel.problems import Refusal, RuleError


def amend_table(store: Store, layer: int, rule: Spot, grid: Grid) -> Spot:
    """The table's spot in a new file of that layer. Nothing is written."""
    lines = [f"{scalar(str(rule.path[-1]))}:", *(f"  {line}" for line in _rule_lines(rule, grid))]
    table = _amendment(store, layer, rule, lines) / "table"
    if grid_of(data_at(table)).meaning() != grid.meaning():
        raise cannot_patch("the amendment would not say what the grid says")
    return table


def amend_definition(store: Store, layer: int, rule: Spot) -> Spot:
    """A copy of a rule or check in a new file of that layer, with its comments where its text can stand alone."""
    text, node = rule.document.text, rule.document.node(*rule.path)
    assert node is not None
    lines = text.split("\n")[(rule.place(key=True).line or 1) - 1 : text.count("\n", 0, span(text, node)[1]) + 1]
    with suppress(Refusal, RuleError, LookupError):
        require_own_text(rule)
        copy = _amendment(store, layer, rule, textwrap.dedent("\n".join(lines)).split("\n"))
        if copy.document.data[rule.path[0]] == {rule.path[-1]: data_at(rule)}:
            return copy
    keys = (f"  {scalar(key)}: {inline(value)}" for key, value in data_at(rule).items())
    return _amendment(store, layer, rule, [f"{scalar(str(rule.path[-1]))}:", *keys])


def noting_the_change(note: str, kind: str = "table") -> str:
    noun = kind if kind in ("table", "curve", "check") else "rule"
    sentence = f"Changed locally: this {noun} may differ from its source."
    return note if sentence in note else f"{note} {sentence}".lstrip()


def _amendment(store: Store, layer: int, rule: Spot, definition: list[str]) -> Spot:
    names = (name for name, file in store.files.packs.items() if file == rule.file)
    pack, (section, name) = rule.document.data.get("amends") or next(names), map(str, rule.path)
    stem = free_stem(store, f"{pack}-{name}".replace("_", "-").replace(".", "-"))
    lines = ["format: 1", f"amends: {scalar(pack)}", "", f"{section}:", *(line and f"  {line}" for line in definition)]
    file = new_file(store, layer, f"rules/amendments/{stem}.yaml", "".join(f"{line}\n" for line in lines))
    return read_document(file, PackModel).spot / section / name


def new_file(store: Store, layer: int, name: str, text: str) -> SourceFile:
    return SourceFile(name, text.encode(), str(store.folders[layer] / name), layer)


def free_stem(store: Store, wanted: str) -> str:
    """A file would replace an earlier library's file of the same stem, with all else that it holds."""
    taken = {file.stem.casefold() for file in store.files.all}
    stems = itertools.chain([wanted], (f"{wanted}-{number}" for number in itertools.count(2)))
    return next(stem for stem in stems if stem.casefold() not in taken)


def _rule_lines(rule: Spot, grid: Grid) -> Iterator[str]:
    """Label, symbol and help are left out: an amendment inherits them."""
    written = data_at(rule)
    yield from (
        f"{key}: {inline(written[key])}" for key in (*TYPE_KEYS, "range", "source") if written.get(key) is not None
    )
    note = " ".join((written.get("note") or "").split())
    yield f"note: {scalar(noting_the_change(note))}"
    yield "table:"
    yield f"  rows: {scalar(written['table']['rows'])}"
    if grid.headings:
        yield f"  columns: {scalar(written['table']['columns'])}"
        yield f"  headings: {inline([heading.band for heading in grid.headings])}"
    yield "  values:"
    band_pitch = max(len(scalar(row.band)) for row in grid.rows) + 2 if grid.headings else None
    pitches: list[int | None] = [widest(grid, column) + 2 for column in range(len(grid.headings))]
    yield from (f"    {new_row(row, band_pitch, pitches, bool(grid.headings))}" for row in grid.rows)
