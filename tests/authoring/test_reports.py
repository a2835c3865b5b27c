"""The formats and files of `check`, `test` and `diff`, and facts typed for `diff`."""

import json

import pytest

from tests.authoring.helpers import WINCH, edit
from tests.support import EXAMPLE_LIBRARY, cli, write_files

DOUBLE = "format: 1\ninputs: {x: {}, y: {default: 0}}\nrules: {r: {formula: x * 2 + y}}\noutputs: [r]"


@pytest.fixture(autouse=True)
def no_bundled_library(tmp_path_factory, monkeypatch):
    """Each `diff` would load all of it twice."""
    empty = tmp_path_factory.mktemp("bundled")
    monkeypatch.setattr("drivesel.library.store.bundled_folder", lambda: empty)


@pytest.fixture
def sides(tmp_path):
    texts = {"old": DOUBLE, "new": DOUBLE.replace("* 2", "* 3")}
    return [write_files(tmp_path / name, {"rules/p.yaml": text}) for name, text in texts.items()]


@pytest.mark.parametrize("command", ["check", "test", "diff"])
def test_the_ending_gives_the_format_or_an_error(tmp_path, command):
    arguments = [command, *[EXAMPLE_LIBRARY] * (2 if command == "diff" else 1), "-o"]
    for name, start in {"a.html": "<!DOCTYPE html>", "a.md": "# ", "a.json": '{\n  "format": 1'}.items():
        assert cli(*arguments, tmp_path / name)[:2] == (0, "")
        assert (tmp_path / name).read_text().startswith(start)
    for name in ("a.pdf", "a.csv"):
        ran = cli(*arguments, tmp_path / name)
        assert (ran.code, "writes no" in ran.err, (tmp_path / name).exists()) == (2, True, False)


@pytest.mark.parametrize("command", ["check", "test"])
def test_a_report_replaces_no_rule_file(example_copy, command):
    before = (example_copy / WINCH).read_text()
    assert cli(command, example_copy, "--format", "text", "-o", example_copy / WINCH).code == 2
    assert (example_copy / WINCH).read_text() == before


def test_a_users_text_stays_text_in_html(example_copy):
    edit(example_copy, "    symbol: f\n", "    <script>: f\n")
    page = cli("check", example_copy, "--format", "html").out
    assert "&lt;script&gt;" in page and "<script>" not in page


def test_each_variant_runs_and_is_placed(sides):
    scenario = """
        pack: p
        facts: {x: 1, y: 10}
        expect: {values: {r: 12}}
        variants:
          - {facts: {x: 2}, expect: {values: {r: 14}}}
          - {facts: {y: null}, expect: {values: {r: 2}}}
          - {facts: {x: 3}, expect: {values: {r: 0}}}
          - {facts: {x: many}, expect: {status: ok}}
    """
    lines = write_files(sides[0], {"scenarios/s.yaml": scenario}).joinpath("scenarios/s.yaml").read_text().splitlines()
    ran = cli("test", sides[0], "--format", "json", "--coverage")
    report = json.loads(ran.out)
    assert (ran.code, report["counts"], report["coverage"]["unreached"]) == (2, {"passed": 3, "failed": 2}, [])
    wrong, unread = (each["problems"][0] for each in report["scenarios"][3:])
    assert wrong["message"] == "values r: expected 0, got 16"
    assert "x: 3" in lines[wrong["line"] - 1] and "many" in lines[unread["line"] - 1]
    assert "s, variant 1\n  - r: 14 -> 16" in cli("diff", *sides).out


def test_diff_takes_typed_facts(sides, tmp_path):
    assert "r: 10 -> 15" in cli("diff", *sides, "x=5", "--pack", "p").out
    assert "r: 11 -> 16" in cli("diff", *sides, "--facts", "x=5", "y=1", "--pack", "p").out
    cases = write_files(tmp_path, {"cases.csv": "x,y\n1,7\n2,7\n"}) / "cases.csv"
    out = cli("diff", *sides, "y=100", "--facts", cases, "--pack", "p").out
    assert "r: 102 -> 103" in out and "r: 104 -> 106" in out
    assert "add --pack" in cli("diff", *sides, "x=5").err
    assert cli("diff", *sides, "z=5", "--pack", "p").code == 2
