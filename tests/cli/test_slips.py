"""Easy slips that must lose nothing, and must not pass for an all-clear."""

import csv

from tests.support import ROOT, cli, write_files

HOUSE = "{format: 1, amends: motor, rules: {required_power: {formula: 2 * base(required_power)}}}"


def test_a_log_is_never_replaced_by_an_output(tmp_path):
    log = tmp_path / "orders.db"
    cli("run", "conveyor-motor", "--log", log)
    assert cli("run", "conveyor-motor", "-o", log).code == 2
    assert cli("log", "verify", log).code == 0
    assert cli("log", "replay", log, "--pack", "moter").code == 2


def test_diff_keeps_its_input_and_sees_past_a_standing_library(tmp_path, monkeypatch):
    (old := tmp_path / "old").mkdir()
    new = write_files(tmp_path / "new", {"rules/house.yaml": HOUSE, "duties.csv": "load_power\n1\n2\n"})
    monkeypatch.setenv("DRIVESEL_LIBRARY", str(new))
    assert cli("diff", old, new, "-o", tmp_path / "report.md").code == 1
    assert (tmp_path / "report.md").read_text().startswith("# ")
    duties = new / "duties.csv"
    assert cli("diff", old, new, "--pack", "motor", "--facts", duties, "-o", duties).code == 2
    assert duties.read_text() == "load_power\n1\n2\n"


def test_text_is_not_written_under_the_name_of_another_format(tmp_path):
    assert cli("run", "conveyor-motor", "-o", tmp_path / "sheet.docx").code == 2
    assert not list(tmp_path.iterdir())


def test_check_finds_a_misspelt_heading_in_rows_laid_over_a_catalog(tmp_path):
    rows = (ROOT / "catalogs" / "gear-units.csv").read_text().replace("thermal_power", "termal_power")
    ran = cli("check", write_files(tmp_path, {"catalogs/gear-units.csv": rows}))
    assert ran.code == 2
    assert "there is no column 'thermal_power'" in ran.out


def test_a_rule_file_that_is_not_text_is_named_as_the_cause(example_copy):
    rules = example_copy / "rules" / "winch.yaml"
    rules.write_bytes(rules.read_bytes().replace(b"Winch", "Wínch é \x00".encode()))
    ran = cli("run", "boat-ramp", "--library", example_copy)
    assert ran.code == 2
    assert ran.err.startswith(str(rules))


def test_a_sheet_for_a_huge_number_leaves_the_plot_out():
    assert cli("run", "pallet-conveyor", "starts_per_hour=1.7e308", "--format", "html").code == 0


def test_a_batch_of_sets_shows_each_sets_factors(tmp_path):
    write_files(tmp_path, {"in.csv": "machine_inertia\n0.5\n40\n"})
    facts = "load_torque=300 output_speed=48 hours_per_day=8 starts_per_hour=200 overload_ratio=1"
    arguments = [*facts.split(), "transmission=highly_flexible_coupling", "-o", tmp_path / "out.csv"]
    assert cli("batch", "drive-train", tmp_path / "in.csv", *arguments).code == 0
    rows = csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert [(row["load_class"], row["service_factor"]) for row in rows] == [("I", "1.1"), ("III", "1.6")]
