import json
import re

import pytest

from tests.audit.helpers import HEAVY_ROW, edit, saved
from tests.support import EXAMPLE_LIBRARY, cli

EXAMPLE = ("--library", EXAMPLE_LIBRARY)


@pytest.mark.parametrize(
    "options",
    [
        *(("--format", form) for form in ("text", "json", "markdown", "html")),
        ("--why", "required_torque"),
        ("--part", "W-400", "--units", "imperial"),
    ],
)
def test_a_record_is_shown_as_it_was_when_it_was_made(tmp_path, options):
    path, log = tmp_path / "r.json", tmp_path / "log.db"
    cli("run", "boat-ramp", *EXAMPLE, "-o", path, "--log", log)
    first = cli("run", "boat-ramp", *EXAMPLE, *options)
    assert first.code == 0
    assert cli("show", path, *EXAMPLE, *options) == first
    assert cli("show", path, "--log", log, *options) == first
    if options[1] not in ("text", "markdown", "html"):  # These name the entry.
        assert cli("log", "show", log, 1, *options) == first


def test_log_show_gives_the_facts_and_the_entry(log_file):
    text = cli("log", "show", log_file, 1).out
    assert all(piece in text for piece in ("W-800", "4 kN", "Log entry 1", "A-1"))
    assert cli("log", "show", log_file, 3).code == 0
    assert "the last is 3" in cli("log", "show", log_file, 10**30).err


@pytest.mark.parametrize("form", ["text", "markdown", "html"])
def test_todays_rules_never_stand_in_for_the_records(record, example_copy, tmp_path, form):
    edit(example_copy / "rules/winch.yaml", HEAVY_ROW, "heavy:  [2.1,")
    ran = cli("show", saved(tmp_path, record), "--library", example_copy, "--format", form)
    assert ran.code == 0
    assert all(piece in ran.out for piece in ("the libraries differ in rules/winch.yaml", "640", "W-800", "--log"))
    assert "840 Nm" not in ran.out


def test_without_rules_the_record_still_answers(record, tmp_path):
    path = saved(tmp_path, record)
    assert "have no pack 'winch'" in cli("show", path).out
    assert json.loads(cli("show", path, "--format", "json").out) == record
    assert re.search(r"torque +fail +400 Nm +640 Nm +160 %", cli("show", path, "--part", "W-400").out)
    why = cli("show", path, "--why", "load_torque", "--units", "imperial").out
    assert "899.236 lbf" in why and "service_factor" not in why
    assert "did you mean 'load_torque'" in cli("show", path, "--why", "load_torq").err


def test_an_altered_record_is_never_shown_as_sound(record, tmp_path):
    record["parts"]["allowed"].reverse()
    ran = cli("show", saved(tmp_path, record), *EXAMPLE)
    assert (ran.code, "This record was altered" in ran.out) == (1, True)


@pytest.mark.parametrize("form", ["markdown", "html"])
def test_a_records_text_stays_text(record, tmp_path, form):
    record["summary"] = record["trace"][0]["how"] = record["parts"]["allowed"][0]["id"] = "<script>x</script>"
    ran = cli("show", saved(tmp_path, record), "--format", form)
    assert "&lt;script&gt;" in ran.out and "<script>x" not in ran.out
