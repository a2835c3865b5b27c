"""The slips that people make in rule files, through the commands that they would run."""

import json

import pytest

from tests.authoring.helpers import checked, edit, line_of
from tests.support import cli, write_files


@pytest.mark.parametrize(
    ("old", "new", "code", "said"),
    [
        ("[1.25, 1.4,  1.6]", "[1,05, 1,25, 1,45]", "decimal-comma", "decimal commas"),
        ("[1.25, 1.4,  1.6]", "[1.25, 1.4]", "row-length", "2 cells, not 3"),
        ("medium: [1.25", "light: [1.25", "repeated-key", "light"),
        ("        medium: [1.25", "\tmedium: [1.25", "tab-indentation", "spaces"),
        ("over 600:", "> 600:", None, "over"),
        ("over 600:", ">= 600:", None, "from"),
        ("over 600:", "'> 600':", "bad-band", "'over 10' (>)"),
        ("up to 30:", "[0..30):", None, "below"),
        ("up to 30:", "'[0..30)':", "bad-band", "from 0 below 10"),
        ("[up to 8 h,", "[<= 8 h,", "bad-band", "up to"),
        ("range: from 0}", "range: >= 0}", None, "from"),
        ("service_factor * load_torque", "1 kW + load_torque", "unit-mismatch", "power"),
        ("unit: Nm\n    source: guide, section 3\n    formula: service_factor * load_torque",
         "unit: Nm\n    source: guide, section 3\n    formula: 1 kW * 50 rpm", "unit-mismatch", "Nm"),
        ("when: {load: snatching}", "when: load = = snatching", None, ""),
    ],
)  # fmt: skip
def test_a_slip_is_an_error_at_its_line_in_check_and_in_run(example_copy, old, new, code, said):
    line = edit(example_copy, old, new)
    (error,) = checked(example_copy)
    assert (error["severity"], error["line"], error["code"]) == ("error", line, code or error["code"])
    assert said in f"{error['message']} {error['hint']}"
    ran = cli("run", "boat-ramp", "--library", example_copy)
    assert (ran.code, ran.out) == (2, "")
    assert f"winch.yaml:{line}:" in ran.err


def test_a_cycle_is_shown(example_copy):
    edit(example_copy, "max(class_by_starts, class_by_load)", 'if service_factor > 1 then "heavy" else class_by_load')
    (error,) = checked(example_copy)
    assert "duty_class -> service_factor -> duty_class" in error["message"]
    assert error["line"] == line_of(example_copy, "  duty_class:")


def decided(folder, pack, *facts):
    write_files(folder, {"rules/p.yaml": f"format: 1\n{pack}"})
    ran = cli("run", "p", *facts, "--library", folder, "--format", "json")
    return json.loads(ran.out) if ran.out else ran.err


@pytest.mark.parametrize(("choice", "value"), [("NO", 1), ("on", 2), ("010", 3), ("10:1", 4)])
def test_choices_stay_as_written(tmp_path, choice, value):
    pack = "inputs:\n  c:\n    choices: [NO, on, 010, 10:1]\noutputs: [r]\nrules:\n  r:\n    table:\n      rows: c\n"
    record = decided(tmp_path, pack + "      values: {NO: 1, on: 2, 010: 3, 10:1: 4}", f"c={choice}")
    assert (record["facts"]["c"]["value"], record["values"]["r"]["value"]) == (choice, value)
    assert [problem["code"] for problem in checked(tmp_path)] == ["no-source"]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("1 kW + 500 W", {"value": 1.5, "unit": "kW"}),
        ("1 m / 10 cm + 2", {"value": 12}),
        ("1000 W / 80 %", {"value": 1250, "unit": "W"}),
    ],
)
def test_units_convert(tmp_path, formula, expected):
    assert decided(tmp_path, f"rules: {{r: {{formula: {formula}}}}}")["values"]["r"] == expected


def test_a_case_that_fails_while_deciding_never_gives_the_otherwise_value(tmp_path):
    pack = (
        "inputs: {x: {}}\noutputs: [r]\nrules: {r: {hit: first, cases: [{when: 1 / x > 2, then: 1}, {otherwise: 2}]}}"
    )
    assert "division-by-zero" in decided(tmp_path, pack, "x=0")


@pytest.mark.parametrize(("formula", "value"), [("a * (b + c)", 14), ("a / (b * c)", 1 / 6), ("(-2)^2", 4)])
def test_the_printed_formula_gives_the_same_value(tmp_path, formula, value):
    pack = f"inputs: {{a: {{}}, b: {{}}, c: {{}}}}\nrules: {{r: {{formula: {formula}}}}}"
    (step,) = decided(tmp_path, pack, "a=2", "b=3", "c=4")["trace"]
    for printed in step["how"].split(" = "):
        assert eval(printed.replace("^", "**"), {"a": 2, "b": 3, "c": 4}) == pytest.approx(value)
