import shutil

import pytest

from tests.authoring.helpers import checked, codes_of, edit, line_of, problems_of
from tests.support import EXAMPLE_LIBRARY, ROOT, cli, write_files


def test_the_bundled_and_the_example_library_are_clean():
    ran = cli("check", "--library", EXAMPLE_LIBRARY)
    assert ran.out.splitlines()[-1].startswith("0 errors, 0 warnings"), ran.out
    assert ran.code == 0


@pytest.mark.parametrize(
    ("old", "new", "code", "at", "said"),
    [
        ("over 30 up to 120", "over 40 up to 120", "table-gap", "over 40 up", "over 30 1/h up to 40 1/h"),
        ("over 30 up to 120", "over 20 up to 120", "table-overlap", "over 20 up", "over 20 1/h up to 30 1/h"),
        ("[up to 8 h,", "[below 8 h,", "table-gap", "headings:", "exactly 8 h"),
        ("over 16 h]", "from 16 h]", "table-overlap", "headings:", "exactly 16 h"),
        ("        over 30 up to 120: medium\n", "", "table-gap", "over 120 up", "over 30 1/h up to 120 1/h"),
        ("        medium: [1.25, 1.4,  1.6]\n", "", "table-gap", "values:\n        light", "duty_class medium"),
        ("      - otherwise: light\n", "", "case-gap", "cases:", "load steady"),
        ("    hit: first\n", "", "case-overlap", "{load: swinging}", "load swinging and outdoors true"),
        ("{load: snatching}", "{load: snaching}", "unknown-choice", "snaching", "snaching"),
        ("medium: [1.25", "medum: [1.25", "unknown-choice", "medum", "medum"),
        ("service_factor * load", "service_facter * load", "unknown-name", "service_facter", "service_facter"),
        ("Required torque\n    unit: Nm", "Required torque\n    unit: kW", "unit-mismatch", "unit: kW", "kW"),
        ("over 16 h]", "over 16 kg]", "wrong-unit", "headings:", "kg"),
    ],
)
def test_an_edit_to_the_example_is_one_error_at_its_line(example_copy, old, new, code, at, said):
    edit(example_copy, old, new)
    (error,) = (problem for problem in checked(example_copy) if problem["severity"] == "error")
    text = (example_copy / "rules/winch.yaml").read_text()
    assert (error["code"], error["line"]) == (code, text[: text.index(at)].count("\n") + 1)
    assert error["file"] == str(example_copy / "rules/winch.yaml")
    assert said in error["message"]
    assert error["hint"]
    assert error["column"]


def test_all_problems_come_in_one_run_and_each_once(example_copy):
    edit(example_copy, "over 30 up to 120", "over 40 up to 120")
    edit(example_copy, "hours_per_day > 20 h", "hours > 20 h")
    write_files(
        example_copy,
        {
            "rules/user.yaml": "format: 1\nuse: [winch]\nselect: {catalog: winches}\n",
            "catalogs/ropes.yaml": "columns: {size: {unit: mmm}}",
            "catalogs/ropes.csv": "size\n1\n",
            "scenarios/typo.yaml": "pack: service-factor\nfacts: {hours_per_dy: 8}",
            "scenarios/stale.yaml": "pack: service-factor\nexpect: {status: ok, values: {factr: 1}}",
        },
    )
    assert [(problem["file"].rpartition("/")[2], problem["code"]) for problem in checked(example_copy)] == [
        ("ropes.yaml", "unknown-unit"),
        ("winch.yaml", "table-gap"),
        ("winch.yaml", "unknown-name"),
        ("stale.yaml", "unknown-name"),
        ("typo.yaml", "unknown-fact"),
    ]


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("[1.25, 1.4,  1.6]", "[1.25, 14,  1.6]", "out-of-line"),
        ("        over 600:", "        below 0: light\n        over 600:", "never-matches"),
        ("  outdoors: {label", "  spare: {unit: kg}\n  outdoors: {label", "unused"),
        ("  reserve:\n", "  spare: {formula: '1', source: guide}\n  reserve:\n", "unused"),
        ("  class_by_starts:\n    scale: severity\n    source: guide, table 1", "  class_by_starts:", "no-source"),
        ("source: guide, table 2", "source: gide, table 2", "unknown-source"),
        ("title: Winch selection", "example: boat-rmp", "unknown-example"),
    ],
)
def test_an_edit_to_the_example_is_one_warning_at_its_line(example_copy, old, new, code):
    line = edit(example_copy, old, new + "\n    scale: severity" * (code == "no-source"))
    assert [(each["code"], each["severity"], each["line"]) for each in checked(example_copy)] == [
        (code, "warning", line)
    ]


@pytest.mark.parametrize("cell", range(9))
@pytest.mark.parametrize("slip", [10, 0.1])
def test_a_slipped_decimal_point_is_placed_at_its_cell(cell, slip):
    cells = [1.0, 1.1, 1.25, 1.25, 1.4, 1.6, 1.6, 1.8, 2.0]
    cells[cell] = round(cells[cell] * slip, 3)
    lines = [
        f"        {band}: {cells[at : at + 3]}" for band, at in (("over 2", 6), ("up to 1", 0), ("over 1 up to 2", 3))
    ]
    pack = "inputs: {x: {}, y: {}}\nrules:\n  r:\n    table:\n      rows: x\n      columns: y\n"
    pack += "      headings: [up to 1, over 1 up to 2, over 2]\n      values:\n" + "\n".join(lines)
    found = problems_of(pack)
    if (cell, slip) in ((0, 0.1), (8, 10)):
        assert found == []  # Still rising everywhere.
        return
    (warning,) = found
    assert pack.splitlines()[warning.line - 2][warning.column - 1 :].startswith(str(cells[cell]))
    sentence = warning.hint.partition("'note': ")[2]
    assert codes_of(pack.replace("  r:\n", f"  r:\n    note: As printed. {sentence}\n")) == []


def test_choices_without_a_scale_have_no_trend():
    assert (
        codes_of("inputs: {c: {choices: [a, b, d]}}\nrules: {r: {table: {rows: c, values: {a: 1, b: 9, d: 2}}}}") == []
    )


@pytest.mark.parametrize(
    ("rule", "warns"),
    [
        ("unit: kW, formula: m * n", True),
        ("unit: Nm, formula: 9550 * p / n", True),
        ("unit: rpm, formula: p / m", True),
        ("formula: p > 1.2 * m * n", True),
        ("unit: kW, formula: 2 * pi * n * m", False),
        ("unit: Nm, formula: p / (2 * pi * n)", False),
        ("unit: kW, formula: omega * m", False),
        ("unit: kW, formula: z * m", False),
        ("unit: kW, formula: p * n / n * m / m", False),
    ],
)
def test_power_torque_and_speed_need_pi(rule, warns):
    pack = "inputs: {p: {unit: kW}, m: {unit: Nm}, n: {unit: rpm}, z: {unit: 1/h}}\n"
    assert codes_of(pack + f"rules:\n  omega: {{formula: 2 * pi * n}}\n  r: {{{rule}}}") == ["missing-pi"] * warns


def test_what_one_pack_uses_or_can_match_is_not_reported_for_another():
    shared = """
        format: 1
        internal: true
        inputs: {x: {range: from 0}, y: {}}
        rules:
          r: {table: {rows: x, values: {up to 5: 1, over 5: 2}}}
          idle: {formula: "1"}
    """
    others = {
        "rules/shared.yaml": shared,
        "rules/q.yaml": "format: 1\nuse: [shared]\ninputs: {y: {default: 1}}\noutputs: [r, y]",
    }
    narrow = "use: [shared]\ninputs: {x: {range: from 0 up to 2}}\noutputs: [x]"
    (unused,) = problems_of(narrow, others, ignore=["no-source"])
    assert "'idle'" in unused.message


def test_an_internal_pack_that_nothing_uses_is_still_read():
    pack = "internal: true\nrules: {a: {formula: part.size}, b: {formula: 1 kg + 1 m}}"
    assert [problem.code for problem in problems_of(pack, ignore=())] == ["unused", "unit-mismatch"]


HOUSE = "format: 1\namends: service-factor\n"


def test_a_misspelt_replacement_names_the_nearest_rule(tmp_path):
    write_files(tmp_path, {"rules/house.yaml": HOUSE + "rules:\n  service_facter: {formula: '2', source: bauer}"})
    (warning,) = checked(tmp_path)
    assert (warning["code"], warning["line"]) == ("replaces-nothing", 4)
    assert "did you mean 'service_factor'?" in warning["hint"]


def test_an_amendment_that_opens_a_gap_in_a_bundled_table(tmp_path):
    write_files(
        tmp_path,
        {"rules/house.yaml": HOUSE + "inputs:\n  starts_per_hour: {range: any}\n  hours_per_day: {range: over 0}"},
    )
    gaps = [(each["file"], each["line"]) for each in checked(tmp_path) if each["code"] == "table-gap"]
    assert len(gaps) == len(set(gaps))
    assert "rules/gears/helical-factors.yaml" in dict(gaps)


def test_a_replacement_that_breaks_a_bundled_pack(tmp_path):
    write_files(
        tmp_path,
        {"catalogs/gear-units.yaml": "id: name\ncolumns: {mass: {}}", "catalogs/gear-units.csv": "name,mass\nA,1"},
    )
    [problem] = checked(tmp_path)
    assert (problem["code"], "The first fault is rules/" in problem["hint"]) == ("replaces-file", True)


def test_the_faults_of_another_library_are_not_those_of_the_folder(example_copy, tmp_path):
    other = write_files(tmp_path / "other", {"rules/broken.yaml": "format: 1\nrules: {a: {formula: b}}"})
    assert checked(example_copy, "--library", other) == []
    assert cli("check", "--library", other).code == 2


def test_files_that_would_be_ignored(example_copy):
    shutil.copy(ROOT / "catalogs/motors.csv", example_copy / "catalogs/motor.csv")
    strays = {"house.yaml": HOUSE, "rule/more.yml": HOUSE, "rules/notepad.yaml.txt": HOUSE}
    write_files(
        example_copy, strays | {"mkdocs.yml": "site_name: x", "rules/README.txt": "", "old/rules/a.yaml": HOUSE}
    )
    problems = checked(example_copy)
    assert {each["code"] for each in problems} == {"ignored-file"}
    assert [each["file"] for each in problems] == [str(example_copy / name) for name in ("catalogs/motor.csv", *strays)]
    assert "did you mean 'motors'?" in problems[0]["hint"]


def test_markdown_keeps_a_name_as_text(example_copy):
    edit(example_copy, "{load: snatching}", "{load: <b>|x}")
    ran = cli("check", example_copy, "--format", "markdown")
    assert ran.out.startswith("# 1 error, 0 warnings")
    assert f":{line_of(example_copy, '<b>')}:" in ran.out
    assert "&lt;b&gt;\\|x" in ran.out


def test_a_folder_that_is_no_library(tmp_path):
    assert [each["code"] for each in checked(tmp_path / "absent")] == ["not-a-library"]
