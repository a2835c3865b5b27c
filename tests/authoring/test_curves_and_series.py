"""What `check`, coverage, `diff`, the schema and amendments make of curves and series."""

import itertools
import json
import random

import jsonschema
import pytest

import drivesel
from drivesel.authoring.json_schemas import json_schemas
from drivesel.library import store
from drivesel.reading.yaml_document import read_yaml
from tests.authoring.helpers import codes_of, edit, problems_of
from tests.language.test_examples import EXAMPLES, libraries
from tests.support import cli, write_files

DEMO = "rules/demo.yaml"


@pytest.fixture(autouse=True)
def nothing_bundled(monkeypatch, tmp_path_factory):
    empty = tmp_path_factory.mktemp("nothing")
    monkeypatch.setattr(store, "bundled_folder", lambda: empty)


def pack_with(rule):
    inputs = "{x: {range: from 0 up to 4}, f: {range: from 0 up to 4}}"
    return f"inputs: {inputs}\nrules:\n  y: {rule}\noutputs: [y]\n"


def test_check_finds_a_gap_exactly_where_some_facts_meet_one(tmp_path):
    chance, seen = random.Random(1), set()
    for number in range(40):
        curves = {
            f: {chance.choice([0, 0, 1]): 1, chance.choice([3, 4, 4]): 2}
            for f in (chance.choice([0, 1]), 2, chance.choice([3, 4]))
        }
        sides = [side for side in ("below", "above", "family_below", "family_above") if chance.random() < 0.7]
        ends = "".join(f", {side}: {chance.choice(['level', '3', '{unknown: no}'])}" for side in sides)
        pack = pack_with(f"{{curve: {{of: x, family: f, points: {curves}{ends}}}}}")
        library, meets_gap = drivesel.load(write_files(tmp_path / str(number), {DEMO: f"format: 1\n{pack}"})), False
        for x, f in itertools.product(range(9), repeat=2):
            try:
                library.decide("demo", {"x": x / 2, "f": f / 2})
            except drivesel.InputError:
                meets_gap = True
        assert ("curve-gap" in codes_of(pack)) == meets_gap, pack
        seen.add(meets_gap)
    assert seen == {True, False}


@pytest.mark.parametrize(
    ("take", "gaps"), [("up", ["over 3"]), ("down", ["below 1"]), ("nearest", ["below 1", "over 3"])]
)
def test_the_gaps_of_a_series(take, gaps):
    problems = problems_of(pack_with(f"{{series: {{of: x, sizes: [1, 3], take: {take}}}}}"))
    assert [problem.code for problem in problems] == ["series-gap"] * len(gaps)
    assert all(gap in problem.message for gap, problem in zip(gaps, problems, strict=True))


@pytest.mark.parametrize(
    ("rule", "codes"),
    [
        ("{series: {of: x, sizes: [1, 4], take: up}}", []),
        ("{curve: {of: x, points: {0: 1, 4: 4}}}", ["table-gap"]),
    ],
)
def test_their_values_serve_other_proofs(rule, codes):
    assert codes_of(pack_with("{table: {rows: z, values: {1: 1, 4: 2}}}" + f"\n  z: {rule}")) == codes


def test_a_point_out_of_line():
    (problem,) = problems_of(pack_with("{curve: {of: x, points: {0: 1, 1: 0.9, 2: 8, 3: 0.7, 4: 0.6}}}"))
    assert "the point at 2 breaks an otherwise falling curve" in problem.message


@pytest.mark.parametrize(
    ("old", "new", "code", "line"),
    [
        ("1000,50,90", "1000,40,90", "repeated-point", 4),
        ("1000,50,90", "1000,5,90", "unsorted-point", 4),
        ("1000,50,90", "1000,,90", "empty-value", 4),
        ("2000,50,70", "2000,50,700", "out-of-range", 5),
        ("2000,50,70", "200,50,70", "too-few-points", 5),
    ],
)
def test_a_slip_in_a_catalog_is_told_at_its_row(old, new, code, line, tmp_path):
    libraries(tmp_path, EXAMPLES["curve-family"])
    edit(tmp_path, old, new, "catalogs/site.csv")
    with pytest.raises(drivesel.RuleError) as caught:
        drivesel.load(tmp_path).decide("demo", {})
    assert [(each.code, each.file[-8:], each.line) for each in caught.value.problems] == [(code, "site.csv", line)]


def test_coverage(tmp_path):
    rules = (
        "{curve: {of: z, points: {0: 1, 2: 2, 4: 3}, below: level}}\n  z: {series: {of: x, sizes: [1, 4], take: up}}"
    )
    scenario = "{pack: demo, facts: {x: 0.5}, expect: {values: {y: 1.5}}}"
    write_files(tmp_path, {DEMO: f"format: 1\n{pack_with(rules)}", "scenarios/one.yaml": scenario})
    out = cli("test", tmp_path, "--coverage").out
    unreached = [line.partition("not reached: ")[2] for line in out.splitlines() if "not reached" in line]
    assert unreached == ["points y: 4; below", "point z: 4"]
    assert "3 of 6 points" in out


@pytest.mark.parametrize(
    ("name", "old", "new", "changes"),
    [
        ("curve", "30: 0.93", "30: 0.95", [("point 30 degC", "0.93", "0.95")]),
        ("curve", "30: 0.93", "86 degF: 0.930", []),
        ("curve", "30: 0.93, ", "", [("point 30 degC", "0.93", None)]),
        ("curve", "below: 0.5", "below: level", [("below", "0.5", "level")]),
        ("curve", "[of, value]", "[of]", [("logarithmic", "of, value", "of")]),
        ("curve-family", "101: 1.7", "101: 1.8", [("point II or III, 101", "1.7", "1.8")]),
        ("series", "take: up", "take: down", [("take", "up", "down")]),
        ("series", "71, 80", "75, 8 cm", [("size", None, "75 mm"), ("size", "71 mm", None)]),
    ],
)
def test_diff(name, old, new, changes, tmp_path):
    (before,), (after,) = (libraries(tmp_path / side, EXAMPLES[name]) for side in "ab")
    edit(after, old, new, DEMO)
    report = json.loads(cli("diff", before, after, "--format", "json").out)
    assert [(each["aspect"], each["old"], each["new"]) for each in report["changes"]] == changes


@pytest.mark.parametrize("name", ["curve", "curve-family", "series"])
def test_the_schema_accepts_the_example(name):
    pack = read_yaml(EXAMPLES[name]["pack"], name).data
    jsonschema.Draft7Validator(json_schemas()["pack"]).validate(pack)


def test_an_amendment_builds_on_a_curve_with_a_series(tmp_path):
    amendment = """
        format: 1
        amends: demo
        rules:
          heat_factor: {series: {of: base(heat_factor), sizes: [0.8, 0.85, 0.9], take: down}}
          life: {curve: {of: base(life), points: {0: 0, 10000: 5000}}}
        """
    folders = [
        *libraries(tmp_path / "a", EXAMPLES["curve"]),
        write_files(tmp_path / "b", {"rules/own.yaml": amendment}),
    ]
    values = drivesel.load(*folders).decide("demo", {"ambient_temperature": 37}).values
    assert (values["heat_factor"], values["life"]) == (0.85, 5000)
