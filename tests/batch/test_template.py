import re
import zipfile

import pytest
from python_calamine import CalamineWorkbook

import drivesel
from drivesel.batch.case_file import read_cases
from drivesel.batch.template import write_template
from drivesel.library.loading import store_of
from tests.batch.helpers import batch, csv_rows
from tests.support import EXAMPLE_LIBRARY, cli


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
@pytest.mark.parametrize("name", drivesel.load().packs())
def test_every_heading_reads_back_as_its_fact_in_its_unit(tmp_path, library, name, ending):
    pack, target = store_of(library).pack(name), tmp_path / f"template{ending}"
    write_template(pack, target)
    layout, rows = read_cases(target, target.name, pack)
    units = [(column.field.name, column.unit) for column in layout.reader.columns]
    assert units == [(name, node.type.unit.text) for name, node in pack.inputs.items()]
    assert list(rows) == []


def test_a_filled_template_runs_and_is_not_overwritten(tmp_path):
    command = "describe", "winch", "--template", tmp_path / "in.csv", "--library", EXAMPLE_LIBRARY
    assert cli(*command).code == 0
    filled = (tmp_path / "in.csv").read_bytes() + b"4,,,6,40,swinging,yes,10\r\n"
    assert batch(tmp_path, filled, "out.csv").err.startswith("1 row: 1 ok.")
    assert csv_rows(tmp_path / "out.csv")[0]["best_part"] == "W-800"
    assert (cli(*command).code, (tmp_path / "in.csv").read_bytes()) == (2, filled)


def test_a_long_drop_down_comes_from_a_hidden_sheet(tmp_path, library):
    pack, target = store_of(library).pack("gear-unit"), tmp_path / "template.xlsx"
    write_template(pack, target)
    with zipfile.ZipFile(target) as archive:
        index, sheet, comments = (
            archive.read(f"xl/{part}.xml").decode() for part in ("workbook", "worksheets/sheet1", "comments1")
        )
    machines, position = pack.inputs["machine"].type.choices, list(pack.inputs).index("machine")
    letter = chr(ord("A") + position)
    assert re.search(rf'sqref="{letter}2:[^>]*><formula1>Lists!\${letter}\$1:\${letter}\${len(machines)}<', sheet)
    lists = CalamineWorkbook.from_path(str(target)).get_sheet_by_name("Lists").to_python(skip_empty_area=False)
    assert tuple(row[position] for row in lists) == machines
    assert re.search('name="Lists"[^>]*state="hidden"', index)
    assert "If empty: 1400 rpm." in comments
