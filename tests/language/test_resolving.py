"""Cases that a rule file could get wrong in silence."""

import pytest

import drivesel
from tests.support import write_files

CATALOG = {
    "catalogs/c.yaml": "{format: 1, id: name, columns: {size: {unit: mm}}}",
    "catalogs/c.csv": "name,size\nA,1\nB,9\n",
}


def decide(folder, pack, facts=None, **others):
    files = {f"rules/{name}.yaml": f"{{format: 1, {text}}}" for name, text in {"demo": pack, **others}.items()}
    return drivesel.load(write_files(folder, CATALOG | files)).decide("demo", facts or {})


def test_a_rank_asks_for_its_facts(tmp_path):
    pack = "inputs: {near: {unit: mm}}, select: {catalog: c, rank: [abs(part.size - near)]}"
    assert decide(tmp_path, pack).missing == ["near"]
    assert decide(tmp_path, pack, {"near": 8}).best.id == "B"


def test_a_stages_when_is_needed(tmp_path):
    pack = "inputs: {n: {%s}}, select: {stages: {u: {catalog: c}, v: {catalog: c, when: 1 / n < 1}}}"
    assert decide(tmp_path, pack % "").missing == ["n"]
    assert decide(tmp_path, pack % "optional: true").status == "unverified"
    assert [decide(tmp_path, pack % "", {"n": n}).best.id for n in (1, 2)] == ["A", "A+A"]
    with pytest.raises(drivesel.InputError, match="'v' divides by zero for n = 0"):
        decide(tmp_path, pack % "", {"n": 0})


def test_an_amendment_cannot_change_the_unit_that_bands_are_read_in(tmp_path):
    with pytest.raises(drivesel.RuleError, match="must keep the unit"):
        decide(tmp_path, "rules: {t: {formula: 1 kNm}}", house="amends: demo, rules: {t: {unit: Nm, formula: base(t)}}")


def test_two_used_packs_that_differ_on_a_default_must_be_settled(tmp_path):
    used = {"root": "inputs: {x: {unit: Nm}}, outputs: [x]"}
    used |= {side: f"use: [root], inputs: {{x: {{default: {n}}}}}" for side, n in (("left", 7), ("right", 8))}
    pack = "use: [left, right], inputs: {x: {%s}}, rules: {y: {formula: x}}, outputs: [y]"
    with pytest.raises(drivesel.RuleError, match="name-clash"):
        decide(tmp_path, pack % "label: X", **used)
    assert decide(tmp_path, pack % "default: 9, unit: N*m, type: number", **used).values["y"] == 9
    assert decide(tmp_path, pack.replace(", right", "") % "optional: false", **used).missing == ["x"]


def test_results_with_a_leading_zero_stay_words(tmp_path):
    pack = "inputs: {x: {}}, rules: {y: {table: {rows: x, values: {up to 1: 010, over 1: 100}}}}"
    assert decide(tmp_path, pack, {"x": 0}).values["y"] == "010"


@pytest.mark.parametrize("own", ["", "scales: {grade: [low, high]}, "])
def test_a_column_may_be_on_a_scale(tmp_path, own):
    files = {
        "catalogs/g.yaml": f"{{format: 1, id: name, {own}columns: {{grade: {{scale: grade}}}}}}",
        "catalogs/g.csv": "name,grade\nL,low\nH,high\n",
    }
    pack = "scales: {grade: [low, high]}, inputs: {asked: {scale: grade}}, select: {catalog: g}, "
    pack += "checks: {grade: {require: part.grade >= asked}}"
    assert [part.id for part in decide(write_files(tmp_path, files), pack, {"asked": "high"}).allowed] == ["H"]


def test_a_number_picks_the_choice_that_it_equals(tmp_path):
    pack = "inputs: {module: {choices: [1.0, 1.5, 2.0]}}, rules: {y: {formula: module}}"
    assert [decide(tmp_path, pack, {"module": given}).values["y"] for given in (1.0, 1.5, 2)] == ["1.0", "1.5", "2.0"]
