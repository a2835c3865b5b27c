import json
import os
import subprocess
import sys

import pytest

import drivesel
from drivesel.decision import outcome_of
from drivesel.explain.blocks import Verbatim, as_text
from drivesel.explain.display import METRIC
from drivesel.explain.report import decision_report
from drivesel.explain.why import why_text
from tests.support import CONVEYOR, EXAMPLE_LIBRARY, cli, write_files

FACTS = [f"{name}={value}" for name, value in CONVEYOR.items()]


def test_the_answer_comes_first_and_fits_a_screen():
    ran = cli("run", "gear-unit", *FACTS)
    assert (ran.code, ran.err) == (0, "")
    assert ran.out.startswith("Gear unit selection: ok, H062-29.33 leads 11 allowed parts\n")
    assert "11 allowed, 0 unverified, 337 rejected." in ran.out.splitlines()[:24]
    assert len(ran.out.splitlines()) <= 32
    assert "\x1b" not in ran.out


def test_json_is_the_record(library, tmp_path):
    expected = library.decide("gear-unit", {name: str(value) for name, value in CONVEYOR.items()}).to_dict()
    assert json.loads(cli("run", "gear-unit", *FACTS, "--format", "json").out) == expected
    assert cli("run", "gear-unit", *FACTS, "-o", tmp_path / "record.json") == (0, "", "")
    assert json.loads((tmp_path / "record.json").read_text()) == expected


def test_a_part_that_is_short_on_torque():
    out = cli("run", "pallet-conveyor", "--part", "H052-28.44").out
    assert out.startswith("H052-28.44: rejected")
    assert "torque 123 %: 604.8 Nm against 490 Nm, misses by 114.8 Nm" in out


def test_part_goes_with_every_format():
    arguments = ("run", "pallet-conveyor", "--part", "H062-32", "--format")
    part = json.loads(cli(*arguments, "json").out)["part"]
    assert (part["id"], part["values"]["actual_speed"]["value"]) == ("H062-32", 1400 / 32)
    assert "this sheet works through H062-32, which is allowed" in cli(*arguments, "html").out


def test_why_leads_down_to_the_facts_the_cell_and_the_clause():
    out = cli("run", "pallet-conveyor", "--full", "--why", "required_torque").out
    for text in ("= 1.6 * 300 Nm", "= 480 Nm", "row 'III'", "column 'over 100 up to 1000'", "bauer, 11.2.1"):
        assert text in out
    assert "transmission = roller_chain  (given)" in out
    assert "rules/gears/helical-factors.yaml:" in out
    assert "worm_f" not in out


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (
            ["pallet-conveyor", "peak_torque=330"],
            "peak_torque is not used, because overload_ratio is given as 1.3. Derived, it would be 1.1.",
        ),
        (["pallet-conveyor", "radial_load=6000"], "pitch_diameter and teeth are not used"),
        (["light-conveyor-train", "torsional_vibration=yes"], "not used, because these sets have no coupling"),
    ],
)
def test_a_fact_that_has_no_say_is_named(arguments, said):
    assert said in cli("run", *arguments).out


def test_facts_that_agree_or_are_read_elsewhere_raise_no_warning():
    assert "not used" not in cli("run", "pallet-conveyor", "peak_torque=391").out
    assert "not used" not in cli("run", "coupling-rotex-example").out


def test_part_and_why_do_not_hide_what_the_decision_says():
    for option in (["--part", "H062-29.33"], ["--why", "load_torque"]):
        assert "slip clutch" in cli("run", "pallet-conveyor", "overload_ratio=3", *option).out
    assert "sheds less heat" in cli("run", "pallet-conveyor", "ambient_temperature=50", "--part", "H062-29.33").out


def test_why_tells_both_the_value_and_the_check_of_one_name():
    out = cli(
        "run", "pallet-conveyor", "radial_load=20000", "--part", "H062-29.33", "--full", "--why", "radial_load"
    ).out
    assert "= 20000 N  (given)" in out
    assert "check radial_load: fail" in out


def test_a_word_that_fits_several_choices_lists_them_all():
    assert "roller_chain or toothed_chain" in cli("run", "gear-unit", "transmission=chain").err


def test_a_narrow_terminal_gets_no_broken_lines(library):
    outcome = outcome_of(library.decide("gear-unit", CONVEYOR))
    blocks = [*decision_report(outcome, METRIC), Verbatim(why_text(outcome, "load_class", None, METRIC))]
    narrow = as_text(blocks, 60)
    assert max(map(len, narrow.splitlines())) <= 60
    assert "H062-29.33" in narrow.split("Radial load")[1]


def test_why_for_a_check_of_a_named_part():
    out = cli("run", "pallet-conveyor", "--why", "torque", "--part", "H052-28.44").out
    assert "check torque: fail" in out
    assert "part.rating_hours = 8 h  [catalogs/gear-units.csv:71]" in out


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("load_torque=9000", ["failed, no part fits", "Nearest misses", "misses by"]),
        ("hours_per_day=", ["incomplete", "hours_per_day", "h, over 0 up to 24"]),
        ("transmission=", ["incomplete", "timing_belt"]),
        ("inertia_factor=", ["inertia_factor (or load_inertia and rotor_inertia)"]),
        ("pitch_diameter=", ["unverified", "radial_load: needs radial_load (or pitch_diameter)"]),
        ("overload_ratio=2.5", ["out_of_scope", "overload_ratio = 2.5", "slip clutch"]),
        ("transmission=hollow_shaft", ["unverified", "Bevel, parallel-shaft and worm units have one"]),
    ],
)
def test_any_other_status_exits_1_and_says_what_next(change, said):
    ran = cli("run", "pallet-conveyor", change)
    assert ran.code == 1
    for text in said:
        assert text in ran.out


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["run", "gear-unt"], "did you mean 'gear-unit'"),
        (["run", "gear-unit", "load_torque=300", "Nm"], '"load_torque=300 Nm"'),
        (["run", "gear-unit", "teeth=1", "teeth=2"], "given twice"),
        (["run", "gear-unit", "load_torq=1", "teeth=2 kW"], "did you mean 'load_torque'"),
        (["run", "pallet-conveyor", "--why", "servce_factor"], "did you mean 'service_factor'"),
        (["run", "pallet-conveyor", "--part", "H052-28.4"], "did you mean 'H052-28.44'"),
        (["run", "absent.yaml"], "absent.yaml"),
        (["run", "pallet-conveyor", "-o", "no/such/folder.txt"], "cannot-write"),
        (["describe", "moter"], "did you mean 'motor'"),
        (["parts", "motors", "90L4"], "did you mean '90L-4'"),
    ],
)
def test_bad_usage_exits_2_with_a_hint(arguments, said):
    ran = cli(*arguments)
    assert (ran.code, ran.out) == (2, "")
    assert said in ran.err


@pytest.mark.parametrize("option", ["--log", "--facts", "--catalog"])
def test_the_output_never_replaces_a_file_that_is_read(option, tmp_path):
    kept = write_files(tmp_path, {"kept.csv": "designation\nA\n"}) / "kept.csv"
    ran = cli("run", "pallet-conveyor", option, kept, "-o", kept)
    assert (ran.code, kept.read_text()) == (2, "designation\nA\n")
    assert "would replace" in ran.err


def test_packs_describe_and_parts(monkeypatch):
    monkeypatch.setenv("DRIVESEL_LIBRARY", str(EXAMPLE_LIBRARY))
    names = [pack["name"] for pack in json.loads(cli("packs", "--format", "json").out)]
    assert {"gear-unit", "winch"} <= set(names)
    assert "load-class" not in names
    assert "Drum diameter [mm, over 0], default 200 mm" in cli("describe", "winch").out
    assert "rated_torque [Nm]" in cli("parts", "winches").out
    one = cli("parts", "winch", "W-900", "--units", "imperial").out
    for text in ("7965.67 lb-in", "not listed", "Origin: Example sizing guide"):
        assert text in one


def test_test_shows_expected_beside_actual(example_copy):
    assert cli("test", example_copy) == (0, "3 passed, 0 failed\n", "")
    scenario = example_copy / "scenarios" / "exact-fit.yaml"
    scenario.write_text(scenario.read_text().replace("1.1}", "1.2}"))
    ran = cli("test", example_copy)
    assert ran.code == 1
    assert "exact-fit.yaml:5:12" in ran.out
    assert "expected 1.2, got 1.1" in ran.out


def test_a_users_text_stays_text(tmp_path):
    pack = 'format: 1\ntitle: "<b>x</b> | \\e[31m"\ninputs: {t: {type: text}}\noutputs: [t]\n'
    write_files(tmp_path, {"rules/demo.yaml": pack})
    arguments = ("run", "demo", "t=[a](b) | *c*", "--library", tmp_path)
    assert "\x1b" not in cli(*arguments).out
    markdown = cli(*arguments, "--format", "markdown").out
    assert "<b>" not in markdown
    assert r"| \[a\](b) \| \*c\* |" in markdown


def test_version_completion_and_a_light_help():
    assert cli("--version").out == f"drivesel {drivesel.__version__}\n"
    asking = {"_DRIVESEL_COMPLETE": "complete_bash", "COMP_WORDS": "drivesel run gear-u", "COMP_CWORD": "2"}
    command = [sys.executable, "-X", "importtime", "-m", "drivesel"]
    assert subprocess.run(command, env=os.environ | asking, capture_output=True, text=True).stdout == "gear-unit\n"
    imported = subprocess.run([*command, "--help"], capture_output=True, text=True, check=True).stderr
    assert "drivesel.cli" in imported
    assert "drivesel.language" not in imported
