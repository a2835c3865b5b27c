import os
import threading

import pytest

from drivesel.reading.facts_file import read_facts_file
from drivesel.reading.values import read_value
from tests.reading.helpers import FIELDS, problem, workbook

TYPES = {field.name: field.type for field in FIELDS}


def read(source):
    return read_facts_file(source.encode() if isinstance(source, str) else source, "-", FIELDS)


@pytest.mark.parametrize(
    "source",
    [
        "torque: 1125 Nm\nhours: 7.5\n",
        "# Conveyor, east\nRated torque [kNm]: 1,125\nDaily running time: 7,5\n",
        "pack: any\nfacts:\n  torque: {value: 1.125, unit: kNm}\n  hours: 7:30\n",
        '{\n\t"facts": {"torque":1125, "hours": {"value": 450, "unit": "min"}}\n}'.encode("utf-16"),
        "torque,1125\nhours,7:30\n",
        "Привод: конвейер\n\nПараметр;Значение;Ед. изм.\nRated torque;1,125;кН·м\nhours;7,5;ч\n".encode("cp1251"),
        "name\tunit\tvalue\tremark\ntorque\tkNm\t1.125\tmeasured\nhours\t\t7.5\n",
        "name,value,comment\ntorque,1125,measured\nhours,7.5,\n",
        "torque [kNm],hours\n1.125,7.5\n",
        workbook([["Conveyor"], [], ["", "torque", 1.125, "kNm"], ["", "hours", "7,5"]]),
    ],
    ids=range(10),
)
def test_every_form_gives_the_same_facts(source):
    found = read(source)
    values = {name: read_value(raw, TYPES[name], found.decimal_mark).value for name, raw in found.facts.items()}
    assert values == {"torque": 1125, "hours": 7.5}
    assert found.places.keys() == found.facts.keys()


@pytest.mark.parametrize("text", ["torqe: 3\nhours: 8\n", "torqe,3\nhours,8\n", "torqe,speed,hours\n3,1,8\n"])
def test_a_misspelt_name_is_kept(text):
    assert read(text).facts["torqe"] == "3"


def test_a_fact_without_its_delimiter_is_no_title():
    assert "torque 300" in read("torque 300\nhours,8\nspeed,3\n").facts


def test_a_sheet_of_values_alone_is_refused():
    assert problem(read_facts_file, b"300\n8\n", "f.csv", FIELDS).code == "not-facts"


def test_places():
    assert read("hours: 8\ntorque:  3\n").places["torque"] == ("-", 2, 10)
    assert read("Title\nhours;8\n").places["hours"] == ("-", 2, 2)


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("torque: 1\nRated torque: 2\n", "repeated-key", 2),
        ("torque;1\ntorque;2\n", "repeated-key", 2),
        ("torque [kW]: 1\n", "wrong-unit", 1),
        ("hours,8\ntorque,1,450\n", "extra-cells", 2),
        ("{torque: 1,5}", "decimal-comma", 1),
        ("- 1\n", "not-facts", 1),
        ("torque=300\n", "not-facts", 1),
        ("hours: 8\nfacts: {torque: 1}\n", "not-facts", 1),
        ("torque,hours\n1,2\n3,4\n", "not-facts", 3),
    ],
)
def test_refusals(text, code, line):
    found = problem(read, text)
    assert (found.code, found.line) == (code, line)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_read_once(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    threading.Thread(target=pipe.write_text, args=["hours;8\n"], daemon=True).start()
    assert read_facts_file(pipe, "pipe", FIELDS).facts == {"hours": "8"}
