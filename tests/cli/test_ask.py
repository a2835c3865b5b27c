import io
import json
import shlex

import pytest

from drivesel.cli.repeating import _windows_quoted
from tests.support import cli, write_files

ROPE = """
    format: 1
    inputs:
      force: {label: Rope force, unit: N, range: over 0, derive: mass * 10 m/s2, help: From the load plan.}
      mass: {label: Hanging mass, unit: kg}
      lay: {choices: [left hand, right hand]}
      strength: {unit: N, optional: true}
    rules:
      needed: {unit: N, formula: 'force * (if lay == "left hand" then 2 else 3)'}
    checks:
      holds: {require: strength >= needed}
    outputs: [needed]
"""


class Keys(io.BytesIO):
    def readline(self):
        if (line := super().readline()) == b"^C\n":
            raise KeyboardInterrupt
        return line


@pytest.fixture
def ask(tmp_path, monkeypatch):
    folder = write_files(tmp_path / "Ann's rules", {"rules/rope.yaml": ROPE})

    def run(answers, *arguments):
        monkeypatch.setenv("DRIVESEL_LIBRARY", str(folder))
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(Keys("".join(f"{a}\n" for a in answers).encode()), "utf-8"))
        ran = cli("run", "rope", "--ask", *arguments)
        monkeypatch.delenv("DRIVESEL_LIBRARY")
        return ran

    return run


def last_command(ran):
    return shlex.split(ran.err.splitlines()[-1])[1:]


def test_the_printed_command_repeats_the_result(ask):
    ran = ask(["", "heavy", "0.05 t", "?", "left hand", "2 kN"], "mass=", "--units", "imperial", "--why", "needed")
    for words in ("Rope force: N, over 0", "From the load plan.", "give Hanging mass", "not a number", "Optional"):
        assert words in ran.err
    assert (ran.code, ran.err.count("mass = ")) == (0, 2)
    assert "224.9 lbf" in ran.out  # 50 kg * 10 m/s2 * 2 = 224.809 lbf, rounded up
    again = cli(*last_command(ran))
    assert (again.code, again.out) == (0, ran.out)


@pytest.mark.parametrize(
    ("answers", "status"),
    [(["5", "left hand", ""], "unverified"), (["5", "left hand"], "unverified"), (["", "", ""], "incomplete")],
)
def test_what_is_skipped_is_not_asked_again(ask, answers, status):
    ran = ask(answers, "--format", "json")
    assert (ran.code, json.loads(ran.out)["status"]) == (1, status)


@pytest.mark.parametrize(("answers", "code"), [(["5 kN", "^C"], 130), (["5 kN"], 1)])
def test_stopping_keeps_the_answers_and_writes_nothing(ask, tmp_path, answers, code):
    kept = tmp_path / "kept.txt"
    kept.write_text("earlier")
    ran = ask(answers, "-o", kept, "--log", tmp_path / "log.db")
    assert (ran.code, kept.read_text(), (tmp_path / "log.db").exists()) == (code, "earlier", False)
    assert {"force=5 kN", "--ask", str(kept)} <= set(last_command(ran))


def test_facts_and_answers_cannot_share_standard_input(ask):
    assert "--ask needs standard input" in ask([], "--facts", "-").err


def test_quoting_for_windows():
    words = ["a=1", "a=2 kN", 'd=2"', "C:\\our rules\\"]
    assert list(map(_windows_quoted, words)) == ["a=1", '"a=2 kN"', '"d=2"""', '"C:\\our rules\\\\"']


@pytest.mark.parametrize(("answer", "status"), [("bevel", "ok"), ("", "unverified")])
def test_an_assumed_choice_that_allows_no_part_is_asked_for(monkeypatch, answer, status):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(Keys(f"{answer}\n".encode()), "utf-8"))
    facts = "load_torque=300 output_speed=48 hours_per_day=8 starts_per_hour=1 inertia_factor=1.2 overload_ratio=1"
    ran = cli("run", "gear-unit", "--ask", *facts.split(), "transmission=hollow_shaft", "maker=any", "--format", "json")
    assert "The assumed helical allows no part; bevel" in " ".join(ran.err.split())
    assert (ran.err.count("gear_type = "), json.loads(ran.out)["status"]) == (1, status)
