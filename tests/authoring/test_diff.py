import json
import shutil

import pytest

from drivesel.authoring.changes.impact import scenario_impact
from drivesel.library import store
from tests.authoring.helpers import edit
from tests.support import EXAMPLE_LIBRARY, ROOT, cli, write_files

WINCHES = "catalogs/winches.csv"


@pytest.fixture
def alone(monkeypatch, tmp_path):
    """With nothing bundled, which is quicker."""
    (tmp_path / "nothing").mkdir()
    monkeypatch.setattr(store, "bundled_folder", lambda: tmp_path / "nothing")


def compared(new, *arguments, old=EXAMPLE_LIBRARY):
    ran = cli("diff", old, new, "--format", "json", *arguments)
    report = json.loads(ran.out)
    assert ran.code == (2 if report["refused"] else 1 if report["changes"] or report["impact"] else 0)
    return report


def changes(report, key="changes"):
    return [(each["subject"], each["aspect"], each["old"], each["new"]) for each in report[key]]


def test_comments_order_and_spelling_mean_nothing(alone, example_copy):
    light, medium = "        light:  [1.0,  1.1,  1.25]\n", "        medium: [1.25, 1.4,  1.6]\n"
    edit(example_copy, light + medium, f"{medium}        # A remark.\n{light.replace('1.1,', '1.10,')}")
    edit(example_copy, "[up to 8 h,", "[up to 480 min,")
    edit(example_copy, "service_factor * load_torque", "(load_torque*service_factor)")
    edit(example_copy, "{load: swinging, outdoors: true}", "{outdoors: true, load: swinging}")
    edit(example_copy, "part.rated_torque >= required_torque", "required_torque <= part.rated_torque")
    edit(example_copy, "label: Duty class", "label: Class of duty")
    edit(example_copy, "W-110,110,6,14\nW-400,400,8,31", "W-400,400.0,8,31\nW-110,110,6,14", WINCHES)
    report = compared(example_copy)
    assert (report["changes"], report["impact"]) == ([], [])
    assert changes(report, "wording") == [("rule duty_class", "label", "Duty class", "Class of duty")]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("[1.6,  1.8", "[1.7,  1.8", ("rule service_factor", "cell heavy, up to 8 h", "1.6", "1.7")),
        ("up to 30: light", "up to 30: medium", ("rule class_by_starts", "cell up to 30", "light", "medium")),
        (
            "over 16 h]",
            "over 16 h up to 24 h]",
            ("rule service_factor", "column band", "over 16 h", "over 16 h up to 24 h"),
        ),
        (
            "        up to 30:",
            "        below 0: heavy\n        up to 30:",
            ("rule class_by_starts", "row below 0", None, "heavy"),
        ),
        ("otherwise: light", "otherwise: heavy", ("rule class_by_load", "otherwise result", '"light"', '"heavy"')),
        ("hit: first", "hit: max", ("rule class_by_load", "hit", "first", "max")),
        ("default: 200 mm", "default: 0.25 m", ("input drum_diameter", "default", "200 mm", "250 mm")),
        ("snatching]", "snatching, idle]", ("input load", "choice idle", None, "")),
        ("> 20 h", "> 18 h", ("notice round_the_clock", "when", "hours_per_day > 20 h", "hours_per_day > 18 h")),
        ("    when: given(rope_diameter)\n", "", ("check rope", "when", "given(rope_diameter)", None)),
        ("rank: [part.mass]", "rank: [reserve]", ("pack winch", "rank", "part.mass", "reserve")),
        (
            "[light, medium, heavy]",
            "[medium, light, heavy]",
            ("scale severity", "order", "light, medium, heavy", "medium, light, heavy"),
        ),
    ],
)
def test_one_edit_is_one_change(alone, example_copy, old, new, expected):
    edit(example_copy, old, new)
    assert changes(compared(example_copy)) == [expected]


def test_the_order_of_cases_counts_where_the_first_is_taken(alone, example_copy):
    second = "      - when: {load: swinging, outdoors: true}\n        then: heavy\n"
    third = "      - when: {load: swinging}\n        then: medium\n"
    edit(example_copy, second + third, third + second)
    assert changes(compared(example_copy)) == [("rule class_by_load", "order of the cases", "1, 2, 3, 4", "1, 3, 2, 4")]


def test_the_impact_names_each_part_gained_or_lost(alone, example_copy):
    line = edit(example_copy, "[1.6,  1.8,  2.0]", "[2.1,  2.2,  2.3]")
    edit(example_copy, "W-1600,", "W-1000,1000,12,70\nW-1600,", WINCHES)
    report = compared(example_copy)
    assert report["changes"][0]["line"] == line
    assert changes(report)[-1][:3] == ("catalog winches", "part W-1000", None)
    ramp, exact_fit = report["impact"]
    assert (ramp["name"], ramp["gained"], ramp["lost"], ramp["new_best"]) == (
        "boat-ramp",
        ["W-1000"],
        ["W-800"],
        "W-1000",
    )
    assert {"name": "required_torque", "old": "640 Nm", "new": "840 Nm"} in ramp["values"]  # 400 Nm x 2.1
    assert (exact_fit["gained"], exact_fit["values"]) == (["W-1000"], [])
    markdown = cli("diff", EXAMPLE_LIBRARY, example_copy, "--format", "markdown").out
    assert "## boat-ramp\n\n- best: W-800 -&gt; W-1000" in markdown


def test_an_amendment_that_replaces_a_table_is_compared_cell_by_cell(alone, example_copy):
    house = """
        format: 1
        amends: winch
        rules:
          service_factor:
            source: guide, table 2
            table:
              rows: duty_class
              columns: hours_per_day
              headings: [up to 8 h, over 8 h up to 16 h, over 16 h]
              values: {light: [1, 1.1, 1.25], medium: [1.25, 1.5, 1.6], heavy: [1.6, 1.8, 2]}
    """
    report = compared(write_files(example_copy, {"rules/house.yaml": house}))
    assert changes(report) == [("rule service_factor", "cell medium, over 8 h up to 16 h", "1.4", "1.5")]


def test_a_house_rule_is_told_once_and_reaches_every_pack_that_uses_it(tmp_path):
    house = "format: 1\namends: service-factor\nrules: {service_factor: {formula: 'max(base(service_factor), 1.7)'}}"
    (tmp_path / "empty").mkdir()
    report = compared(write_files(tmp_path / "new", {"rules/house.yaml": house}), old=tmp_path / "empty")
    assert changes(report) == [("amendment of service_factor", "", None, "max(base(service_factor), 1.7)")]
    assert {"service-factor", "gear-unit", "drive-train"} <= {each["pack"] for each in report["impact"]}


def test_a_row_of_a_lookup_catalog(tmp_path):
    (tmp_path / "empty").mkdir()
    (tmp_path / "new/catalogs").mkdir(parents=True)
    for ending in ("yaml", "csv"):
        shutil.copy(ROOT / f"catalogs/iso286-limits.{ending}", tmp_path / "new/catalogs")
    rows = tmp_path / "new/catalogs/iso286-limits.csv"
    rows.write_text("".join(rows.read_text().splitlines(keepends=True)[:-1]))
    ((subject, aspect, _, new),) = changes(compared(tmp_path / "new", old=tmp_path / "empty"))
    assert (subject, aspect, new) == ("catalog iso286-limits", "row", None)


def test_a_decision_that_becomes_an_error(alone, example_copy):
    edit(example_copy, "over 30 up to 120", "over 50 up to 120")
    (impact,) = scenario_impact(*(store.open_store([folder]) for folder in (EXAMPLE_LIBRARY, example_copy)))
    assert (impact.old_status, impact.new_status, impact.lost) == ("ok", "error", ["W-800", "W-1600"])
    assert "class_by_starts" in impact.new_error


FACTS = {"load_torque": "0.3 kNm", "hours_per_day": 12, "starts_per_hour": 60, "load": "steady"}
DUTY_LISTS = {
    "list.csv": "Order;load_torque [kNm];hours_per_day;starts_per_hour;load\nA7;0,3;12;60;steady\nA8;0,3;2;60;steady\n",
    "list.jsonl": f"{json.dumps(FACTS)}\n{json.dumps(FACTS | {'hours_per_day': 2})}\n",
    "one.json": json.dumps(FACTS, indent=1),
    "one.yaml": "".join(f"{name}: {value}\n" for name, value in FACTS.items()),
    "one.csv": "".join(f"{name},{value}\n" for name, value in FACTS.items()),
}


@pytest.mark.parametrize("name", DUTY_LISTS)
def test_cases_of_the_user(alone, example_copy, tmp_path, name):
    edit(example_copy, "1.4,", "1.3,")
    write_files(tmp_path, {name: DUTY_LISTS[name]})
    (impact,) = compared(example_copy, "--facts", tmp_path / name, "--pack", "winch")["impact"]
    assert impact["gained"] == ["W-400"]  # 420 Nm before, 390 Nm now.
    assert impact["name"].endswith({"list.csv": "list.csv:2 (A7)", "list.jsonl": "list.jsonl:1"}.get(name, name))


def test_a_bad_row_does_not_pass_as_unchanged(alone, tmp_path):
    write_files(tmp_path, {"list.csv": DUTY_LISTS["list.csv"].replace(";2;", ";25;")})
    ran = cli("diff", EXAMPLE_LIBRARY, EXAMPLE_LIBRARY, "--facts", tmp_path / "list.csv", "--pack", "winch")
    assert ran.code == 2
    assert "list.csv:3 (A8): not compared" in ran.err


def test_cases_that_lack_a_fact_do_not_pass_in_silence(alone, tmp_path):
    write_files(tmp_path, {"list.csv": "load_torque,hours_per_day\n300,8\n400,8\n"})
    ran = cli("diff", EXAMPLE_LIBRARY, EXAMPLE_LIBRARY, "--facts", tmp_path / "list.csv", "--pack", "winch")
    assert "facts are missing in 2 of the cases" in ran.err


def test_rows_of_the_user_serve_both_sides(alone, example_copy, tmp_path):
    edit(example_copy, "[1.6,  1.8", "[1.7,  1.8")
    write_files(tmp_path, {"own.csv": "designation,rated_torque,max_rope_diameter,mass\nX,650,12,1\n"})
    (impact,) = compared(example_copy, "--catalog", f"winches={tmp_path / 'own.csv'}")["impact"]
    assert (impact["new_status"], impact["lost"]) == ("failed", ["X"])


def test_what_cannot_be_compared_is_an_error(alone, example_copy):
    assert "add --pack" in cli("diff", example_copy, example_copy, "--facts", "list.csv").err
    edit(example_copy, "service_factor * load", "factor * load")
    ran = cli("diff", EXAMPLE_LIBRARY, example_copy)
    assert (ran.code, ran.out) == (2, "")
    assert "unknown-name" in ran.err


HOIST = """format: 1
inputs:
  load: {unit: kN, usual: up to 50}
  duty: {choices: [light, heavy], choice_names: {light: [mixed]}, default: light}
rules:
  pull: {unit: kN, formula: 2 * load, round: up}
checks:
  strong: {require: part.rating >= pull, margin: true}
notices:
  brake: {when: duty == "heavy", level: info, text: Fit a brake., to_order: true}
select: {catalog: drums, try_other: [duty], max_parts: 9}
"""


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("up to 50", "up to 60", ("input load", "usual", "up to 50", "up to 60")),
        ("light: [mixed]", "heavy: [mixed]", ("input duty", "names of heavy", None, "mixed")),
        ("round: up", "round: down", ("rule pull", "round", "up", "down")),
        ("margin: true", "margin: false", ("check strong", "margin", "true", "false")),
        ("to_order: true", "to_order: false", ("notice brake", "to_order", "true", None)),
        ("try_other: [duty]", "try_other: []", ("pack hoist", "try_other", "duty", None)),
        ("max_parts: 9", "max_parts: 3", ("pack hoist", "max_parts", "9", "3")),
    ],
)
def test_a_key_that_steers_reading_or_the_answer_is_a_change(alone, tmp_path, old, new, expected):
    drums = {
        "catalogs/drums.yaml": "format: 1\nid: name\ncolumns: {rating: {unit: kN}}\n",
        "catalogs/drums.csv": "name,rating\nD1,10\n",
    }
    before = write_files(tmp_path / "before", drums | {"rules/hoist.yaml": HOIST})
    after = write_files(tmp_path / "after", drums | {"rules/hoist.yaml": HOIST.replace(old, new)})
    assert expected in changes(compared(after, old=before))
