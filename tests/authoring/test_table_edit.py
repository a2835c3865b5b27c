import codecs
import difflib
import re
import textwrap
from dataclasses import replace

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import drivesel
from drivesel.authoring.edits.amending import amend_table
from drivesel.authoring.edits.file_writer import save_file
from drivesel.authoring.edits.grid import Grid, Heading, Row, grid_of
from drivesel.authoring.edits.library_definitions import find_definitions
from drivesel.authoring.edits.patching import patch_table
from drivesel.authoring.written_definitions import data_at
from drivesel.language.documents import Spot
from drivesel.language.fixed_results import Halt
from drivesel.language.source_file import SourceFile
from drivesel.library.loading import store_of
from drivesel.problems import InputError, Refusal
from drivesel.reading.yaml_document import read_yaml


def find_tables(store):
    return {name: each for name, each in find_definitions(store).items() if each.kind == "table"}


BUNDLED = find_tables(store_of(drivesel.load()))
ALIGNED = """\
    # Коэффициент
    table:
      headings: [up to 8 h, over 8 h]  # printed so
      values:
        # The usual case.
        I:   [0.8,  1.0]     # table 1
        II:  [1.05, 1.25]    # table 2
        # The rare one.
        III: {stop: Ask us.}

    # The end.
    after: 1
"""
BLOCKS = """\
    table:
      headings:
      - up to 8 h  # short
      - over 8 h
      values:
        light:
          - 1.0
          # Doubtful.
          - '1.1'  # long
        heavy:
          stop: >-
            The guide
            ends here.

        # Last.
        "very heavy":
          - unknown: Not printed.
          - 2  # guessed"""
BRACKETS = """\
    table: {headings: [a,b], values: {
      x: [1.0, 2.0],
      y: [3.0, {stop: "No, never."}],
    }}
"""


def spot_in(text):
    data = text if isinstance(text, bytes) else textwrap.dedent(text).encode()
    file = SourceFile("rules/t.yaml", data, "t.yaml")
    return Spot(file, read_yaml(file.text, file.shown), ("table",))


def with_cell(grid, row, column, cell):
    rows = list(grid.rows)
    rows[row] = replace(rows[row], cells=(*rows[row].cells[:column], cell, *rows[row].cells[column + 1 :]))
    return replace(grid, rows=tuple(rows))


def patched(text, edit):
    spot = spot_in(text)
    return patch_table(spot, edit(grid_of(data_at(spot)))).file


def changed_lines(text, edit):
    lines = difflib.ndiff(spot_in(text).file.text.splitlines(), patched(text, edit).text.splitlines())
    return [line[0] + line[1:].strip() for line in lines if line[0] in "+-"]


def test_a_cell_keeps_the_columns_and_its_comment_in_line():
    assert changed_lines(ALIGNED, lambda grid: with_cell(with_cell(grid, 1, 0, "1.1"), 1, 1, "1.3")) == [
        "-II:  [1.05, 1.25]    # table 2",
        "+II:  [1.1,  1.3]     # table 2",
    ]


def test_rows_come_and_go_and_comments_on_their_own_lines_stay():
    def edit(grid):
        return replace(grid, rows=(replace(grid.rows[1], band="IV"), Row("V", ("2", "3")), grid.rows[2]))

    assert patched(ALIGNED, edit).text == textwrap.dedent("""\
        # Коэффициент
        table:
          headings: [up to 8 h, over 8 h]  # printed so
          values:
            # The usual case.
            IV:  [1.05, 1.25]    # table 2
            V:   [2,    3]
            # The rare one.
            III: {stop: Ask us.}

        # The end.
        after: 1
    """)


def test_a_new_column_leaves_a_row_that_is_one_stop_alone():
    def edit(grid):
        added = ("1.5", "1.75", Halt("stop", "Ask us."))
        rows = tuple(replace(row, cells=(*row.cells, cell)) for row, cell in zip(grid.rows, added, strict=True))
        return Grid((*grid.headings, Heading("over 16 h")), rows)

    assert [line for line in changed_lines(ALIGNED, edit) if line[0] == "+"] == [
        "+headings: [up to 8 h, over 8 h, over 16 h]  # printed so",
        "+I:   [0.8,  1.0,  1.5]  # table 1",
        "+II:  [1.05, 1.25, 1.75]  # table 2",
    ]


def test_one_value_in_a_stopped_row_spells_the_row_out():
    assert changed_lines(ALIGNED, lambda grid: with_cell(grid, 2, 0, "2"))[1] == "+III: [2,    {stop: Ask us.}]"


def test_a_block_list_changes_in_one_line():
    assert changed_lines(BLOCKS, lambda grid: with_cell(grid, 0, 1, "1.2")) == ["-- '1.1'  # long", "+- 1.2    # long"]


@pytest.mark.parametrize(
    ("mark", "codec"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
        (b"", "cp1251"),
    ],
)
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encoding_mark_and_line_endings_are_kept(mark, codec, ending):
    text = textwrap.dedent(ALIGNED).replace("\n", ending)
    file = patched(mark + text.encode(codec), lambda grid: with_cell(grid, 0, 0, "0.9"))
    assert file.data == mark + text.replace("0.8", "0.9").encode(codec)


def test_mixed_line_endings_stay_mixed():
    text = textwrap.dedent(ALIGNED).replace("\n", "\r\n", 2)
    assert patched(text.encode(), lambda grid: with_cell(grid, 0, 0, "0.9")).data == text.replace("0.8", "0.9").encode()


def test_a_letter_that_the_encoding_lacks_is_refused():
    with pytest.raises(Refusal, match="save the file as UTF-8"):
        patched(textwrap.dedent(ALIGNED).encode("cp1251"), lambda grid: with_cell(grid, 0, 0, Halt("stop", "π")))


@pytest.mark.parametrize(
    "text",
    [
        "table:\n  values:\n    a: &one 1\n    b: 2\nother: *one\n",
        "one: &one 1\ntable:\n  values:\n    a: *one\n",
        "other: &all {values: {a: 1}}\ntable: *all\n",
        "other: &some {a: 1}\ntable:\n  values:\n    <<: *some\n    b: 2\n",
    ],
)
def test_shared_text_is_refused(text):
    with pytest.raises(Refusal, match="anchor"):
        patched(text, lambda grid: with_cell(grid, 0, 0, "3"))


def test_comments_inside_brackets_allow_a_new_value_but_no_new_row():
    text = "table:\n  values: {a: 1,  # first\n           b: 2}\n"
    assert patched(text, lambda grid: with_cell(grid, 0, 0, "3")).text == text.replace("1", "3")
    with pytest.raises(Refusal, match="comments inside its brackets"):
        patched(text, lambda grid: replace(grid, rows=grid.rows[1:]))


def test_a_patch_that_would_not_mean_the_grid_is_refused():
    with pytest.raises(Refusal, match="cannot be changed safely"):
        patched(
            "table:\n  values:\n    ? a\n    : 1\n", lambda grid: replace(grid, rows=(*grid.rows, Row("b", ("2",))))
        )


YAML_LOOKALIKES = [
    "a: b",
    "x #y",
    "1], z: [2",
    "*a",
    "&a",
    "!!int 1",
    "<<",
    "null",
    "~",
    "- x",
    "1\nafter: 2",
    '"',
    "|",
]
TEXTS = st.sampled_from(["1.25", "7", "over 8 h up to 9 h", *YAML_LOOKALIKES]) | st.text(min_size=1, max_size=8)
CELLS = TEXTS | st.builds(Halt, st.sampled_from(["stop", "unknown"]), TEXTS)


@st.composite
def edits_of(draw, grid):
    def positions(count):
        kept = [position for position in range(count) if draw(st.integers(0, 4))]
        for _ in range(draw(st.integers(0 if kept else 1, 2))):
            kept.insert(draw(st.integers(0, len(kept))), None)
        return kept

    def sometimes(old, new):
        return old if old is not None and draw(st.integers(0, 3)) else draw(new)

    columns = positions(len(grid.headings)) if grid.headings and draw(st.booleans()) else grid.columns_were
    headings = [
        Heading(sometimes(None if c is None else grid.headings[c].band, TEXTS), c) for c in columns if grid.headings
    ]
    rows = {}
    for was in positions(len(grid.rows)):
        band = sometimes(None if was is None else grid.rows[was].band, TEXTS)
        cells = (sometimes(None if None in (was, c) else grid.rows[was].cells[c], CELLS) for c in columns)
        rows.setdefault(band, Row(band, tuple(cells), was))
    return Grid(tuple(headings), tuple(rows.values()))


def plain_cell(cell):
    return cell if isinstance(cell, str) else {cell.kind: cell.reason}


def test_there_are_bundled_tables_of_both_shapes():
    assert {bool(table.grids[0].headings) for table in BUNDLED.values()} == {True, False}


SPOTS = {name: table.rule / "table" for name, table in BUNDLED.items()}
SPOTS |= {"aligned": spot_in(ALIGNED), "blocks": spot_in(BLOCKS), "brackets": spot_in(BRACKETS)}


@pytest.mark.parametrize("name", SPOTS)
@settings(max_examples=15, derandomize=True, deadline=None, database=None)
@given(data=st.data())
def test_any_edit_means_the_grid_and_touches_nothing_else(name, data):
    spot = SPOTS[name]
    before = grid_of(data_at(spot))
    assert patch_table(spot, before).file.data == spot.file.data
    grid = data.draw(edits_of(before))
    old, new = spot.file.text, patch_table(spot, grid).file.text

    table = yaml.load(new, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    for step in spot.path:
        table = table[step]
    assert table.get("headings", []) == [heading.band for heading in grid.headings]
    assert list(table["values"]) == [row.band for row in grid.rows]
    for row, written in zip(grid.rows, table["values"].values(), strict=True):
        assert list(map(plain_cell, row.cells)) == (
            written if isinstance(written, list) else [written] * len(row.cells)
        )

    node = spot.document.node(*spot.path)
    assert new.startswith(old[: node.start_mark.index]) and new.endswith(old[node.end_mark.index :])
    if name != "blocks":  # There, a comment inside a row goes with the row.
        assert re.findall(r"(?m)^ *#.*", new) == re.findall(r"(?m)^ *#.*", old)
    values = spot.document.node(*spot.path, "values")
    for row in grid.rows:
        if not values.flow_style and row in before.rows and grid.columns_were == before.columns_were:
            assert old.splitlines()[values.value[row.was][0].start_mark.line] in new.splitlines()


def bands_of(table):
    return [axis.bands for axis in (table.rows, table.columns) if axis]


def test_every_bundled_table_means_the_same_as_an_amendment(tmp_path):
    store = store_of(drivesel.load(tmp_path))
    for table in BUNDLED.values():
        save_file(tmp_path, amend_table(store, 1, table.rule, table.grids[0]).file, None)
    amended = find_tables(store_of(drivesel.load(tmp_path)))
    assert amended.keys() == BUNDLED.keys()
    for name, old in BUNDLED.items():
        new = amended[name]
        assert (new.rule.file.layer, new.packs, new.node.how.cells) == (1, old.packs, old.node.how.cells)
        assert bands_of(new.node.how) == bands_of(old.node.how)
        assert (new.node.type, new.node.about.full_source) == (old.node.type, old.node.about.full_source)


@pytest.mark.parametrize("before", [None, SourceFile("rules/t.yaml", b"old", "t.yaml")])
def test_saving_leaves_a_file_that_is_not_the_expected_one(tmp_path, before):
    (path := tmp_path / "rules" / "t.yaml").parent.mkdir()
    path.write_bytes(b"by hand")
    with pytest.raises(InputError, match="changed-meanwhile"):
        save_file(tmp_path, SourceFile("rules/t.yaml", b"new", "t.yaml"), before)
    assert [each.read_bytes() for each in path.parent.iterdir()] == [b"by hand"]
