"""Catalogs in series, candidates, contradictions and what is not checked, as a program sees them."""

import json

import pytest

import drivesel
from tests.support import CONVEYOR, cli, write_files

HOOKS = {
    "rules/hook.yaml": """
        format: 1
        inputs: {load: {unit: kg}, maker: {choices: [Alpha, Beta, Gamma], default: Alpha}}
        checks: {carries: {require: part.capacity >= load}}
        notices:
          rope: {not_checked: true, text: The rope is not covered.}
          latch: {not_checked: true, when: part.added, text: The latch is not covered.}
        select: {catalog: hooks, candidates: part.maker == maker}
    """,
    "catalogs/hooks.yaml": "{format: 1, id: name, source: A, columns: {maker: {type: text}, capacity: {unit: kg}}}",
    "catalogs/hooks.csv": "name,maker,capacity\nA1,Alpha,100\nA2,Alpha,200\nB0,Beta,10\n",
    "catalogs/beta.yaml": "{format: 1, adds_to: hooks, source: B, notice: Ask Beta., every_row: {maker: Beta}}",
    "catalogs/beta.csv": "name,capacity\nB2,200\n",
    "catalogs/gamma.yaml": "{format: 1, adds_to: hooks, source: C, every_row: {maker: Gamma}}",
    "catalogs/gamma.csv": "name,capacity\nG1,heavy\n",
}


@pytest.fixture
def hooks(tmp_path):
    return drivesel.load(write_files(tmp_path, HOOKS))


def test_each_part_names_its_own_origin(hooks):
    decision = hooks.decide("hook", {"load": 150, "maker": "Beta"})
    assert [(part.id, part.origin) for part in (*decision.allowed, *decision.rejected)] == [("B2", "B"), ("B0", "A")]
    assert ("Ask Beta.", "B") in [(notice.text, notice.source) for notice in decision.notices]
    assert decision.to_dict()["catalogs"] == [{"name": "hooks", "origin": "B"}]


def test_a_series_that_cannot_take_part_is_not_read(hooks, tmp_path):
    assert [part.id for part in hooks.decide("hook", {"load": 150}).rejected] == ["A1"]
    with pytest.raises(drivesel.RuleError, match=r"gamma\.csv:2"):
        hooks.decide("hook", {"load": 150, "maker": "Gamma"})
    assert "gamma.csv:2" in "".join(cli("check", tmp_path)[1:])


def test_a_row_that_takes_no_part_is_not_judged(tmp_path):
    hooks = drivesel.load(write_files(tmp_path, {name: text for name, text in HOOKS.items() if "gamma" not in name}))
    with pytest.raises(drivesel.InputError, match="takes no part"):
        hooks.decide("hook", {"load": 1, "maker": "Beta"}).part("A1")


def test_one_s_own_sheet_stands_in_for_every_series(hooks, tmp_path):
    write_files(tmp_path, {"mine.csv": "name,maker,capacity\nM1,Beta,500\n"})
    decision = hooks.with_catalog("hooks", tmp_path / "mine.csv").decide("hook", {"load": 1, "maker": "Beta"})
    assert [part.id for part in decision.allowed] == ["M1"]


def test_a_logged_order_with_a_series_replays_without_its_files(tmp_path):
    library, log = write_files(tmp_path / "library", HOOKS), tmp_path / "orders.db"
    ran = cli("run", "hook", "load=150", "maker=Beta", "--library", library, "--log", log, "-o", tmp_path / "r.json")
    assert ran.code == 0
    assert json.loads(cli("replay", tmp_path / "r.json", "--log", log, "--format", "json").out)["result"] == "same"


def test_what_is_not_checked_stands_beside_the_status(hooks, tmp_path):
    decision = hooks.decide("hook", {"load": 150, "maker": "Beta"})
    assert [notice.id for notice in decision.not_checked] == ["rope", "latch"]
    assert [notice["id"] for notice in decision.to_dict()["not_checked"]] == ["rope", "latch"]
    assert decision.not_checked[0] in decision.notices
    text = cli("run", "hook", "load=150", "--library", tmp_path).out
    assert text.count("rope is not covered") == 1
    assert text.index("rope is not covered") < text.rindex("Tightest")


@pytest.mark.parametrize(
    ("facts", "figures"),
    [
        ({"overload_ratio": 1, "peak_torque": 1500}, ("as 1,", "imply 5.")),
        ({"radial_load": 500, "transmission": "v_belt", "pitch_diameter": 80}, ("500 N", "18750 N")),
    ],
)
def test_a_mild_fact_does_not_override_the_others(facts, figures):
    decision = drivesel.load().decide("gear-unit", CONVEYOR | facts)
    [text] = [notice.text for notice in decision.notices if notice.id.endswith(".contradicted")]
    assert (decision.status, decision.best) == ("unverified", None)
    assert all(figure in text.replace("18,750", "18750") for figure in figures)
