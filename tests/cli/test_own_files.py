"""A user's own facts and catalogs, through the command line. Figures follow from the example library's tables."""

import io
import json

import pytest

import drivesel
from tests.reading.helpers import workbook
from tests.support import EXAMPLE_LIBRARY, cli

FACTS = {
    "yaml": b"rope_pull: 4500 N\nDaily running time [min]: 450\nstarts_per_hour: 40\nload: Swinging\n",
    "json": b'{"rope_pull": {"value": 4.5, "unit": "kN"}, "hours_per_day": 7.5, "starts": 40, "load": "swinging"}',
    "csv": "Лебёдка\nимя;значение\nrope_pull;4,5 кН\nhours_per_day;7:30\nstarts;40\nload;swinging\n".encode("cp1251"),
    "tsv": "rope_pull\thours_per_day\tstarts\tload\r\n4.5\t7.5\t40\tswinging\r\n".encode("utf-16"),
    "xlsx": workbook([["rope_pull", 4500, "N"], ["hours_per_day", 7.5], ["starts", 40], ["load", "swinging"]]),
}
HEADINGS = "designation,rated_torque,max_rope_diameter,mass\n"
OWN = {
    "own.csv": "Designation;Rated torque [kNm];THICKEST ROPE;Mass\n010;0,65;10;20\n1E5;0,6;12;10\n".encode("cp1252"),
    "own.xlsx": workbook([["Our winches"], HEADINGS.strip().split(","), ["010", 650, 10, 20], ["1E5", 600, 12, 10]]),
}


def run(*arguments):
    return cli("run", *arguments, "--library", EXAMPLE_LIBRARY)


def record(*arguments):
    return json.loads(run(*arguments, "--format", "json").out)


def saved(folder, name, content):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / name


@pytest.mark.parametrize("form", FACTS)
def test_facts_from_a_file_and_from_standard_input(tmp_path, monkeypatch, form):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(FACTS[form])))
    for source in (saved(tmp_path, f"facts.{form}", FACTS[form]), "-"):
        assert record("winch", "--facts", source)["values"]["required_torque"]["value"] == 450 * 1.25


def test_an_argument_overrides_the_file(tmp_path):
    facts = saved(tmp_path, "facts.yaml", FACTS["yaml"])
    assert record("winch", "--facts", facts, "hours_per_day=20")["values"]["service_factor"]["value"] == 1.6


def test_every_bad_fact_in_a_file_has_its_place(tmp_path):
    ran = run("winch", "--facts", saved(tmp_path, "facts.csv", "rope_pull,4 kW\nhours_per_dya,8\nload,steady\n"))
    assert (ran.code, ran.out) == (2, "")
    assert "facts.csv:1:2: rope_pull: wrong-unit" in ran.err
    assert "facts.csv:2:2: hours_per_dya: unknown-fact" in ran.err
    assert "did you mean 'hours_per_day'?" in ran.err


@pytest.mark.parametrize("prefix", ["", "winches="])
@pytest.mark.parametrize("name", OWN)
def test_an_own_catalog_stands_in_and_is_named_as_the_origin(tmp_path, name, prefix):
    found = record("boat-ramp", "--catalog", f"{prefix}{saved(tmp_path, name, OWN[name])}")
    assert [[part["id"] for part in found["parts"][group]] for group in ("allowed", "rejected")] == [["010"], ["1E5"]]
    assert found["catalogs"] == [{"name": "winches", "origin": name}]
    assert found["fingerprint"] != record("boat-ramp")["fingerprint"]
    assert tmp_path.name not in json.dumps(found)


def test_the_bundled_maker_is_not_named_for_own_rows(tmp_path):
    own = saved(tmp_path, "own.csv", "designation,gear_type,ratio,rated_torque\nX-29,helical,29,900\n")
    for form in ("text", "json", "html"):
        shown = run("pallet-conveyor", "--catalog", own, "--format", form).out
        assert "own.csv" in shown
        assert "Motovario H helical" not in shown
        assert "against Motovario" not in shown


def test_a_missing_column_is_named_once_and_verifies_nothing(tmp_path):
    ran = run("boat-ramp", "--catalog", saved(tmp_path, "own.csv", "designation,rated_torque,mass\nA,700,1\nB,800,2\n"))
    assert (ran.code, ": unverified" in ran.out) == (1, True)
    assert (ran.out + ran.err).count("has no column max_rope_diameter") == 1


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (HEADINGS + "A,700,10,1\nB,lots,10,1\n", "own.csv:3:2: not-a-number"),
        (HEADINGS + "A,700,10,1\nA,800,10,1\n", "own.csv:3:1: repeated-designation: 'A' is already in row 2"),
        (HEADINGS + "A,400,10,1\nB,400,10,1\nTotal:,800,20,2\n", "own.csv:4:1: totals-row"),
        ("rated_torque,mass\n700,1\n", "own.csv:1:1: missing-column"),
        ("designation,rated_torque [kW]\nA,1\n", "own.csv:1:2: wrong-unit"),
    ],
)
def test_a_bad_catalog_is_refused_with_row_and_column(tmp_path, library, content, message):
    own = saved(tmp_path, "own.csv", content)
    ran = run("boat-ramp", "--catalog", own)
    assert (ran.code, ran.out, message in ran.err) == (2, "", True)
    with pytest.raises(drivesel.RuleError, match=message):
        library.with_catalog("winches", own)


@pytest.mark.parametrize(
    ("target", "prefix", "code"),
    [
        ("boat-ramp", "motors=", "unknown-catalog"),
        ("drive-train", "", "which-catalog"),
        ("service-factor", "", "which-catalog"),
    ],
)
def test_a_catalog_that_has_no_clear_place_is_refused(tmp_path, target, prefix, code):
    ran = run(target, "--catalog", f"{prefix}{saved(tmp_path, 'own.csv', OWN['own.csv'])}")
    assert (ran.code, code in ran.err) == (2, True)


def test_with_catalog_leaves_the_first_library_as_it_was(tmp_path, library):
    facts = {"load_torque": 620, "hours_per_day": 6, "starts_per_hour": 0, "load": "steady"}
    own = library.with_catalog("winch", saved(tmp_path, "own.xlsx", OWN["own.xlsx"]))
    assert (own.decide("winch", facts).best.id, library.decide("winch", facts).best.id) == ("010", "W-900")


def test_imperial_units_are_for_people_only():
    assert "5665 lb-in" in run("boat-ramp", "--units", "imperial").out  # 640 Nm is 5664.48, rounded up
    assert "899.2 lbf" in run("boat-ramp", "--units", "imperial", "--why", "required_torque").out  # 4 kN
    assert record("boat-ramp", "--units", "imperial") == record("boat-ramp")
