import json

import pytest

import drivesel
from tests.audit.helpers import BOAT_RAMP, HEAVY_ROW, changes, edit, replayed, saved
from tests.support import cli, write_files

RULES, ROWS = "rules/winch.yaml", "catalogs/winches.csv"


def listing(log_file, library, reference="A-1"):
    return cli("log", "replay", log_file, "--library", library, "--reference", reference)


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        (RULES, "\ninputs:\n", "\ninputs:\n  altitude: {unit: m, default: 0}\n"),
        (RULES, "\nrules:\n", "\nrules:\n  spare: {formula: 2 * load_torque}\n"),
        (RULES, "\nchecks:\n", "\nchecks:\n  sane: {require: part.mass > 1 kg}\n"),
        (RULES, "outputs: [", "outputs: [class_by_load, "),
        (RULES, "class_by_starts", "class_by_switching"),
        (RULES, "over 30 up to 120: medium", "over 30 up to 120: light"),
        (RULES, "> 20 h", "> 2 h"),
        (RULES, "unit: Nm", "unit: kNm"),
        (ROWS, "W-110,", "W-50,50,4,9\nW-110,"),
        (ROWS, "W-110,", "W-950,950,,50\nW-110,"),
        (ROWS, "W-110,", "W-1000,1000,12,70\nW-110,"),
        (ROWS, "W-900,900,,55", "W-900,900,12,75"),
        (ROWS, "W-900,900,,55\n", ""),
        (ROWS, "W-1600,1600,", "W-1600,1500,"),
    ],
)
def test_details_do_not_list_an_order(log_file, example_copy, file, old, new):
    edit(example_copy / file, old, new)
    ran = listing(log_file, example_copy)
    assert (ran.code, ran.out.strip()) == (0, "1 entry decided with today's rules: none would differ")


@pytest.mark.parametrize(
    ("file", "old", "new", "told"),
    [
        (RULES, "\nchecks:\n", "\nchecks:\n  calm: {require: starts_per_hour < 9 1/h}\n", "status: ok -> failed"),
        (RULES, HEAVY_ROW, "heavy:  [2.1,", "part: W-800 -> W-1600; part W-800: allowed -> rejected"),
        (RULES, HEAVY_ROW, "heavy:  [1.7,", "service_factor: 1.6 -> 1.7; required_torque: 640 Nm -> 680 Nm"),
        (RULES, "default: 200 mm", "default: 210 mm", "required_torque: 640 Nm -> 672 Nm"),
        (RULES, ">= required_torque", ">= 1.1 * required_torque", "check torque, required: 640 Nm -> 704 Nm"),
        (RULES, "required_torque", "needed_torque", "required_torque: 640 Nm -> (none)"),
        (RULES, "unit: 1/h, range: from 0", "unit: 1/h, range: from 50", "fact starts_per_hour: 40 1/h -> refused"),
        (ROWS, "W-110,", "W-700,700,12,50\nW-110,", "first allowed part: W-800 -> W-700"),
        (ROWS, "W-1600,1600,16", "W-1600,1600,", "part W-1600: allowed -> unverified"),
        (ROWS, "W-800,800", "W-800,700", "part W-800, reserve: 160 Nm -> 60 Nm"),
    ],
)
def test_a_moved_answer_does(log_file, example_copy, file, old, new, told):
    edit(example_copy / file, old, new)
    ran = listing(log_file, example_copy)
    assert ran.code == 1
    assert told in " ".join(ran.out.split())


def test_the_leading_part_of_an_unverified_order_is_watched(example_copy, tmp_path):
    edit(example_copy / ROWS, "W-1600,1600,16", "W-1600,1600,")
    decision = drivesel.load(example_copy).decide("winch", BOAT_RAMP | {"rope_diameter": 14})
    drivesel.Log(tmp_path / "log.db").add(decision, "A-1")
    edit(example_copy / ROWS, "W-900,900,", "W-900,900,12")
    assert "part W-900: unverified -> rejected" in listing(tmp_path / "log.db", example_copy).out


def test_details_stay_within_reach(record, log_file, example_copy, tmp_path):
    edit(example_copy / RULES, "> 20 h", "> 2 h")
    assert list(changes(replayed(saved(tmp_path, record), "--library", example_copy))) == ["notice round_the_clock"]
    edit(example_copy / RULES, HEAVY_ROW, "heavy:  [1.7,")
    [entry] = json.loads(cli("log", "replay", log_file, "--library", example_copy, "--format", "json").out)["entries"]
    assert "notice round_the_clock" in changes(entry)


def move(library, name, folder):
    (library / name).parent.joinpath(folder).mkdir()
    return (library / name).rename((library / name).parent / folder / (library / name).name)


def test_a_file_in_another_folder_is_the_same_file(record, log_file, example_copy, tmp_path):
    moved, path = move(example_copy, RULES, "lifting"), saved(tmp_path, record)
    move(example_copy, "catalogs/winches.yaml", "z")
    report = replayed(path, "--library", example_copy)
    assert (report["result"], report["changed_files"], report["notices"]) == ("same", {}, [])
    assert "Required torque" in cli("show", path, "--library", example_copy).out
    assert cli("log", "replay", log_file, "--library", example_copy).code == 0
    edit(moved, HEAVY_ROW, "heavy:  [2.1,")
    assert replayed(path, "--library", example_copy)["changed_files"] == {"rules/lifting/winch.yaml": "changed"}


def test_amendments_in_another_order_are_a_change(example_copy, tmp_path):
    amendment = "format: 1\namends: winch\nrules: {service_factor: {formula: base(service_factor) %s}}\n"
    one = write_files(tmp_path / "one", {"rules/more.yaml": amendment % "+ 0.1"})
    two = write_files(tmp_path / "two", {"rules/times.yaml": amendment % "* 1.1"})
    path = saved(tmp_path, drivesel.load(example_copy, one, two).decide("winch", BOAT_RAMP).to_dict())
    report = replayed(path, "--library", example_copy, "--library", two, "--library", one)
    assert (report["result"], set(report["changed_files"].values())) == ("rules_changed", {"moved"})
