"""Sheets as makers and plants have them: other headings, mapped ones, columns worked out, and names that came later."""

import csv
import json
import re
import shlex
from pathlib import Path

import pytest

import drivesel
from tests.reading.helpers import workbook
from tests.support import cli

LB_IN = 0.45359237 * 9.80665 * 0.0254
HP = 0.74569987158
MOTORS = "Designation,Rated power [kW],Rated speed"


@pytest.fixture(autouse=True)
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def sheet(content, name="own.csv"):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return name


def listing(catalog, content, *flags):
    ran = cli("parts", catalog, "--catalog", sheet(content), *flags, "--format", "json")
    assert ran.code == 0, ran.err
    found = json.loads(ran.out)
    parts = {part["id"]: {n: v["value"] for n, v in part["values"].items()} for part in found["parts"]}
    own = [part.get("own_columns") for part in found["parts"]]
    return parts, own, " ".join(notice["text"] for notice in found["notices"])


def test_a_table_of_geared_motors_gives_ratings_and_input_speeds():
    parts, own, said = listing(
        "gear-unit",
        "model_type,motor_hp,output_rpm,output_torque_lb_in,service_factor_cat,total_ratio\n"
        "W31,0.16,17,200,0.9,100\nW31,0.16,21,180,1.1,80\nW40,0.25,35,300,,50\n",
    )
    assert list(parts) == ["W31 (ratio 100)", "W31 (ratio 80)", "W40"]
    assert [part["rated_input_speed"] for part in parts.values()] == [1700, 1680, 1750]
    assert [part.get("rated_torque") for part in parts.values()] == [pytest.approx(t * LB_IN) for t in (180, 198)] + [
        None
    ]
    assert own[0] == {"motor_hp": "0.16"}
    assert "rated_torque is worked out as listed_torque * listed_service_factor" in said
    assert "completed by its ratio" in said


def test_a_stated_rating_is_not_worked_out_and_a_torque_alone_is_no_rating():
    assert (
        listing("gear-unit", "Model,Rated torque,Output torque,Service factor\nA,500,100,2\n")[0]["A"]["rated_torque"]
        == 500
    )
    assert "rated_torque" not in listing("gear-unit", "Model,Output torque\nA,100\n")[0]["A"]


def test_a_row_that_is_there_twice_is_still_refused():
    ran = cli("parts", "gear-unit", "--catalog", sheet("Model,Ratio\nA,10\nA,10\n"))
    assert "own.csv:3:1: repeated-designation" in ran.err


def test_common_headings_match():
    parts, _, _ = listing("motor", "Motorname,Nominal Power [W],Nominal speed [rpm],Inertia [kgcm2]\nS1,900,1500,5.2\n")
    assert parts == {"S1": {"rated_power": 0.9, "rated_speed": 1500, "rotor_inertia": pytest.approx(5.2e-4)}}


def test_a_motor_of_another_pole_number_does_not_drive_directly():
    own = sheet(f"{MOTORS}\nM-2,5.5,2900\nM-4,5.5,1440\nM-6,5.5,960\n")
    decision = drivesel.load().with_catalog("motor", own).decide("motor", {"load_torque": 40, "output_speed": 960})
    assert [part.id for part in decision.allowed] == ["M-6"]


@pytest.mark.parametrize(
    ("heading", "mapping", "kilowatts"),
    [
        ("P", "P=rated_power", 3),
        ("P", "P=rated_power [W]", 0.003),
        ("P [W]", "P=rated_power", 0.003),
        ("P [W]", "P [W]=Rated power", 0.003),
        ("motor_hp", "motor_hp=rated_power", 3 * HP),
        ("HP", "hp=rated_power", 3 * HP),
        ("P/W", "P/W=rated_power", 0.003),
        ("P (S1=100%)", "P (S1=100%)=rated_power [kW]", 3),
    ],
)
def test_a_mapped_heading_keeps_its_unit(heading, mapping, kilowatts):
    parts, _, _ = listing("motor", f"Designation,{heading}\nA,3\n", "--map", mapping)
    assert parts["A"]["rated_power"] == pytest.approx(kilowatts)


@pytest.mark.parametrize(
    ("heading", "flags", "told"),
    [
        ("P [W]", ["--map", "P=rated_power [kW]"], "the mapping says kW"),
        ("HP at 60 Hz", ["--map", "HP at 60 Hz=rated_power"], "'HP' may be a unit"),
        ("P [Nm]", ["--map", "P=rated_power"], "wrong-unit"),
        ("P_Nm", ["--map", "P_Nm=rated_power"], "wrong-unit"),
        ("P", ["--map", "Q=rated_power"], "there is no heading 'Q'"),
        ("P", ["--map", "P=rated_pwer"], "did you mean 'rated_power'"),
        ("P", ["--map", "P"], "is not HEADING=NAME"),
        ("P", ["--map", "P=rated_power", "--map", "p=mass"], "mapped twice"),
        ("rated_power", ["--fill", "rated_power=4"], "there already"),
        ("P", ["--fill", "rated_speed=fast"], "cannot fill 'rated_speed'"),
        ("P", ["--fill", "colour=red"], "no such column"),
    ],
)
def test_what_cannot_be_meant_is_refused(heading, flags, told):
    ran = cli("parts", "motor", "--catalog", sheet(f"Designation,{heading}\nA,3\n"), *flags)
    assert ran.code == 2
    assert told in ran.err


def test_a_heading_is_ignored_and_a_column_filled():
    flags = "--map", "Rated speed=", "--fill", "rated_speed=25 rps"
    parts, own, said = listing("motor", f"{MOTORS}\nA,3,n/a\n", *flags)
    assert (parts["A"]["rated_speed"], own) == (1500, [{"Rated speed": "n/a"}])
    assert "rated_speed is 25 rps in every row" in said


def test_the_options_in_the_error_can_be_pasted():
    content = "Typ's $name;Leistung [W];Drehzahl [1/min];Preis\nA;900;1400;12\n"
    told = cli("parts", "motor", "--catalog", sheet(content)).err
    parts, own, _ = listing("motor", content, *shlex.split(re.search(r"add: (.*)", told)[1]))
    assert (parts, own) == ({"A": {"rated_power": 0.9, "rated_speed": 1400}}, [{"Preis": "12"}])
    in_batch = cli("batch", "motor", sheet("load_power\n1\n", "list.csv"), "-o", "r.csv", "--catalog", "own.csv").err
    assert '--map "motors:Leistung [W]=rated_power"' in in_batch


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Frequency", "50/60"),
        ("Poles", "8/4"),
        ("Mass", "heavy"),
        ("Mass [l]", "3"),
        ("Nominal power", "9"),
        ("Model", "B"),
        ("Mass,Mass [lb]", "1,2"),
    ],
)
def test_a_name_that_came_later_breaks_no_sheet(headings, cells):
    parts, own, said = listing("motor", f"{headings},{MOTORS}\n{cells},A,3,1400\n")
    assert parts == {"A": {"rated_power": 3, "rated_speed": 1400}}
    assert own == [dict(zip(headings.split(","), cells.split(","), strict=True))]
    assert "is kept as a column of your own" in said


def test_a_near_miss_is_pointed_out_and_a_price_is_not():
    said = listing("motor", "Designation,Rated powr,Price,Stock,Link\nA,3,1,2,x\n")[2]
    assert '--map "Rated powr=rated_power"' in said
    assert not re.search("Price|Stock|Link", said)


def test_what_is_stated_is_in_the_record_and_replays():
    own = sheet("Тип;P;Цена\nАИР80;3;20\nАИР90;4;10\n".encode("cp1251"))
    flags = ["--map", "Тип=designation", "--map", "P=rated_power", "--fill", "rated_speed=1400", "--encoding", "cp1251"]
    command = "run", "motor", "load_power=1", "--catalog", own, "--format", "json", *flags
    assert cli(*command, "--rank", "Цена", "--log", "log.db", "-o", "record.json").code == 0
    record = json.loads(Path("record.json").read_bytes())
    assert [part["id"] for part in record["parts"]["allowed"]] == ["АИР90", "АИР80"]
    assert record["fingerprint"] != json.loads(cli(*command).out)["fingerprint"]
    for source in (["--catalog", own], ["--log", "log.db"]):
        assert json.loads(cli("replay", "record.json", *source, "--format", "json").out)["result"] == "same"
    assert cli("log", "replay", "log.db").code == 0
    next(file for file in record["files"] if "options" in file)["options"]["fill"]["rated_speed"] = "1410"
    assert (
        "altered" in cli("replay", sheet(json.dumps(record), "edited.json"), "--log", "log.db", "--format", "json").out
    )


def test_python_takes_the_same_options():
    own = sheet(workbook([["Typ", "P", "Price"], ["A", 3, 20.5], ["B", 4, 10]]), "own.xlsx")
    mapping = {"Typ": "designation", "P": "rated_power", "Price": None}
    library = drivesel.load().with_catalog("motors", own, mapping=mapping, fill={"rated_speed": 1400}, rank="price")
    allowed = library.decide("motor", {"load_power": 1}).allowed
    assert [(part.id, dict(part.own_columns)) for part in allowed] == [("B", {"Price": "10"}), ("A", {"Price": "20.5"})]


def results(pack, content, *flags, name="list.csv"):
    ran = cli("batch", pack, sheet(content, name), "-o", "r.csv", *flags)
    with Path("r.csv").open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream)), ran.err


@pytest.mark.parametrize(
    ("name", "content"),
    [("list.csv", "Need [W],efficiency\n2000,0.5\n"), ("list.jsonl", '{"Need [W]": 2000, "efficiency": 0.5}\n')],
)
def test_a_list_is_mapped(name, content):
    rows, told = results("motor", content, "--map", "Need=load_power", "--map", "efficiency=", name=name)
    assert rows[0]["required_power [kW]"] == "2"
    assert "passed-through" not in told


def test_a_later_input_gives_way_unless_most_cells_read(tmp_path):
    (tmp_path / "rules").mkdir()
    sheet(
        "format: 1\nlater_inputs: [altitude]\n"
        "inputs: {power: {unit: kW, other_names: [need]}, altitude: {unit: m, default: 0}}\n"
        "rules: {height: {unit: m, formula: altitude}}\noutputs: [height]\n",
        "rules/site.yaml",
    )
    rows, told = results("site", "power,Need,Altitude\n1,urgent,high\n", "--library", ".")
    assert (rows[0]["status"], rows[0]["height [m]"]) == ("ok", "0")
    assert all(
        f"'{heading}' is kept as" in text for heading in ("Need", "Altitude") for text in (told, rows[0]["notices"])
    )
    rows, _ = results("site", "power,Altitude\n1,3000\n1,2000\n1,30o0\n", "--library", ".")
    assert [row["status"] for row in rows] == ["ok", "ok", "error"]


def test_a_heading_taken_for_another_name_is_told_before_the_rows():
    _, told = results("motor", "asset,load_power,efficiency_pct\nA,21,92\nB,x,92\n")
    assert told.index("'efficiency_pct' for efficiency (Efficiency of the drive)") < told.index("list.csv:3")


def test_a_stated_worksheet_or_code_page_reaches_the_reader():
    ran = cli("parts", "motor", "--catalog", sheet(workbook([["Designation"], ["A"]]), "own.xlsx"), "--sheet", "2031")
    assert (ran.code, "2031" in ran.err) == (2, True)
    parts, _, said = listing("motor", "Designation,Rated power\nΩ-80,3\n".encode("cp1253"), "--encoding", "cp1253")
    assert (list(parts), "guess" in said) == (["Ω-80"], False)


def test_a_guessed_code_page_does_not_keep_a_record_from_replaying():
    content = f"{MOTORS}\nДвигатель,3,1400\n"
    cli("run", "motor", "load_power=1", "--catalog", sheet(content.encode("cp1251")), "-o", "r.json", "--log", "log.db")
    assert "guessed_encoding" in Path("r.json").read_text(encoding="utf-8")
    assert cli("replay", "r.json", "--log", "log.db").code == 0
    assert cli("replay", "r.json", "--catalog", sheet(content)).code == 0
