"""Formulas that are easily misread: each gives the right number, or a warning with what to write."""

import math

import pytest

import drivesel
from drivesel.explain.formula_text import in_names
from drivesel.explain.sheet.typesetting import typeset
from tests.authoring.helpers import problems_of, store_with
from tests.support import cli, write_files

INPUTS = """
inputs:
  count: {type: integer, default: 4}
  bolts: {default: 5}
  s: {unit: mm, default: 3}
  share: {unit: "%", default: 50}
  angle: {unit: deg, default: 90}
  laps: {unit: rev, default: 2}
  time: {unit: s, default: 2}
  speed: {unit: rpm, default: 60}
  mains: {unit: Hz, default: 50}
  inertia: {unit: kgm2, default: 3}
  power: {unit: kW, default: 2}
  air: {unit: degC, default: 20}
  a: {default: 30.2}
  b: {default: 20.1}
  c: {default: 10.1}
  yes_: {type: boolean, default: true}
rules:
  swept: {unit: deg, formula: 2 * pi * speed * time}
  radians: {formula: 2 * pi * laps}
"""


def pack(formula, unit=""):
    return f"{INPUTS}  y:\n    formula: {formula}\n" + f'    unit: "{unit}"\n' * bool(unit) + "outputs: [y]\n"


def decide(text, facts=None, others=None):
    return drivesel.Library(store_with(text, others)).decide("p", facts or {})


def value(text, facts=None):
    return decide(text, facts).to_dict()["values"]["y"]["value"]


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("10 kN/count", "kN", 2.5),
        ("10 kN*count + 5 kN/bolts", "kN", 41),
        ("32 kN/count^2", "kN", 2),
        ("80 Nm / 10 mm/count", "kN", 2),
        ("if yes_ then 15 else 0", "deg", 15),
        ("max(7.5, 10)", "deg", 10),
        ("-30", "arcmin", -30),
        ("pi / 12", "deg", 15),
        ("1 rev", "deg", 360),
        ("laps", "rad", 4 * math.pi),
        ("angle", "rev", 0.25),
        ("angle + 0.5 rev", "deg", 270),
        ("sin(0.25 rev)", "", 1),
        ("swept", "rev", 2),
        ("swept < 3 rev", "", True),
        ("2 * pi * laps", "deg", 720),
        ("radians", "deg", 720),
        ("laps * 360 deg", "deg", 720),
        ("angle / (2 * pi)", "rev", 0.25),
        ("speed * 5 mm", "mm/s", 5),
        ("a - b - c", "", 0),
        ("-a + b + c", "", 0),
        ("0.3 - 0.1 - 0.2", "", 0),
        ("sqrt(a - b - c)", "", 0),
        ("a - 30.1999", "", 0.0001),
        ("cos(angle)", "", 0),
        ("sin(2 * angle) + tan(4 * angle)", "", 0),
        ("sin(1e-12 rad)", "", 1e-12),
        ("share * count", "", 2),
        ("count * 25 %", "", 1),
        ("count / bolts * 100 %", "", 80),
        ("share * bolts", "%", 250),
        ("air + 45 K", "degC", 65),
        ("10 K + air", "degF", 86),
    ],
)
def test_the_right_value_and_no_warning(formula, unit, expected):
    assert value(pack(formula, unit)) == pytest.approx(expected, rel=1e-9, abs=0)
    assert problems_of(pack(formula, unit)) == []


@pytest.mark.parametrize(
    ("formula", "unit", "code", "advice", "advised"),
    [
        ("6 m/s", "", "name-as-unit", "6 m / s", 2000),
        ("if yes_ then 2 else 1", "%", "bare-number", "2 %", 2),
        ("cos(60)", "", "bare-number", "60 deg", None),
        ("0.2618", "deg", "bare-number", "0.2618 rad", 15),
        ("360 / count", "deg", "converted-twice", "2 * pi / count", 90),
        ("bolts * 3", "deg", "bare-number", "bolts * 3 * 1 deg", 15),
        ("share * 10", "", "bare-number", "type: number", None),
        ("share * bolts", "", "bare-number", "type: number", None),
        ("angle / time", "rpm", "missing-pi", "angle / time / (2 * pi)", 7.5),
        ("speed * time", "deg", "missing-pi", "2 * pi * speed * time", 720),
        ("speed / time", "rad/s2", "missing-pi", "2 * pi * speed / time", math.pi),
        ("inertia * speed / time", "Nm", "missing-pi", "2 * pi * inertia * speed / time", 3 * math.pi),
        ("inertia * speed ^ 2 / 2", "J", "missing-pi", "(2 * pi) ^ 2 * inertia * speed ^ 2 / 2", 6 * math.pi**2),
        ("2 kg * s * speed ^ 2", "N", "missing-pi", "(2 * pi) ^ 2 * 2 kg * s * speed ^ 2", 0.024 * math.pi**2),
        ("angle / 1 rev", "", "missing-pi", "angle / 1 rev / (2 * pi)", None),
        ("120 * mains / count", "rpm", "converted-twice", "2 * mains / count", 1500),
        ("1000 * power", "W", "converted-twice", "power", 2000),
        ("pi * s * speed / 60000", "m/s", "converted-twice", "pi * s * speed", 0.003 * math.pi),
        ("100 * count / bolts", "%", "converted-twice", "count / bolts", 80),
        ("sin(angle * pi / 180)", "", "converted-twice", "angle", None),
        ("round(a / 7, 2)", "", "round-step", "round(a / 7, 0.01)", 4.31),
        ("round(a, 0)", "", "division-by-zero", "round(a)", 30),
        ("ceil(s, 0)", "mm", "division-by-zero", "ceil(s, 1 mm)", 3),
    ],
)
def test_a_warning_with_the_formula_to_write(formula, unit, code, advice, advised):
    text = pack(formula, unit)
    (problem,) = problems_of(text)
    assert (problem.code, problem.severity) == (code, "error" if code == "division-by-zero" else "warning")
    assert formula in ("format: 1" + text).splitlines()[problem.line - 1]
    assert advice in problem.hint
    if advised is not None:
        assert value(pack(advice, unit)) == pytest.approx(advised, rel=1e-5)
        assert problems_of(pack(advice, unit)) == []


@pytest.mark.parametrize(
    ("formula", "unit", "kept"),
    [("6 m/s", "m/s", 6), ("0.02", "%", 2), ("0.5", "deg", 90 / math.pi), ("round(c, 2)", "", 10)],
)
def test_what_could_have_been_meant_keeps_its_value(formula, unit, kept):
    assert value(pack(formula, unit)) == pytest.approx(kept)


def test_a_rule_may_be_named_like_a_word_of_its_own_unit():
    text = "rules:\n  cycles: {formula: 10 s / 2 s/cycles}\n  y: {formula: cycles}\noutputs: [y]"
    assert value(text) == 5


def test_two_temperatures_still_do_not_add():
    assert [problem.code for problem in problems_of(pack("air + air"))] == ["unit-mismatch"]


@pytest.mark.parametrize("band", ["up to 4", "up to 400 %"])
def test_a_share_of_a_count_falls_in_the_band_of_that_count(band):
    table = f"  y: {{table: {{rows: part_of, values: {{{band}: 1, over 4: 2}}}}}}\noutputs: [y]"
    assert value(f"{INPUTS}  part_of: {{formula: share * count}}\n{table}") == 1


def test_a_sum_of_cases_cancels():
    cases = ", ".join(f"{{when: yes_, then: {number}}}" for number in (0.3, -0.1, -0.2))
    assert value(f"{INPUTS}  y: {{hit: sum, cases: [{cases}]}}\noutputs: [y]") == 0


@pytest.mark.parametrize(
    ("rule", "warns"),
    [
        ("cases: [{otherwise: bolts}]", True),
        ("table: {rows: count, values: {any: bolts}}", True),
        ("choices: [bolts], cases: [{otherwise: bolts}]", False),
        ("cases: [{otherwise: rivets}]", False),
    ],
)
def test_a_name_where_a_word_stands(rule, warns):
    problems = problems_of(f"{INPUTS}  y: {{{rule}}}")
    assert [(each.code, "formula: bolts" in each.hint) for each in problems] == [("name-as-word", True)] * warns


@pytest.mark.parametrize("hub", [76.20000001, "76.20000001 mm"])
def test_a_fact_within_the_tolerance_of_its_range_is_its_edge(hub):
    text = """
        inputs: {hub: {unit: mm, range: from 0 up to 76.2}}
        rules:
          room: {unit: mm, formula: 1000 * (hub - 76.1999 mm)}
          y: {table: {rows: room, values: {up to 0.1: 1}}}
        outputs: [y]
    """
    assert value(text, {"hub": hub}) == 1


@pytest.mark.parametrize(
    ("band", "rows", "gap"),
    [
        ("from 0 up to 1500", "0,800,1\n800,1500,2", "z exactly 1500"),
        ("from 0", "0,800,1\n900,1500,2", "z from 800 below 900"),
        ("from 0 below 1500", "0,800,1\n800,1500,2", None),
    ],
)
def test_the_gap_of_a_lookup(band, rows, gap):
    catalog = {
        "catalogs/c.yaml": "{format: 1, columns: {lo: {}, hi: {}, f: {}}}",
        "catalogs/c.csv": f"lo,hi,f\n{rows}\n",
    }
    lookup = "{catalog: c, column: f, band: {value: z, from: lo, below: hi}}"
    problems = problems_of(f"inputs: {{z: {{range: {band}}}}}\nrules: {{y: {{lookup: {lookup}}}}}", catalog)
    assert [(each.code, gap in each.message) for each in problems] == [("lookup-gap", True)] * bool(gap)


@pytest.mark.parametrize(
    "select",
    [
        "{catalog: c, rank: [part.x, part.y]}",
        "{catalog: c, rank: [part.x * 1, part.y]}",
        "{stages: {one: {catalog: c}}, rank: [one.part.x, one.part.y]}",
    ],
)
def test_noise_breaks_no_tie_of_rank(select):
    catalog = {
        "catalogs/c.yaml": "{format: 1, id: id, columns: {x: {}, y: {}}}",
        "catalogs/c.csv": "id,x,y\nA,0.3,9\nB,0.30000000000000004,1\nC,0.31,0\n",
    }
    decision = decide(f"select: {select}", others=catalog)
    assert decision.best.id == "B"
    assert [part.id for part in decision.allowed] == ["B", "A", "C"]


def test_a_divisor_with_a_compound_unit_is_in_brackets():
    assert in_names(store_with(pack("2 m / 5 km/h / 2 h")).pack("p").nodes["y"].how.term) == "2 m / (5 km/h) / 2 h"


def test_the_functions_are_set_as_in_print():
    assert "".join(typeset("asin(x) * log10(y)")) == "arcsin(x) · log₁₀(y)"


@pytest.mark.parametrize(
    ("formula", "band"),
    [
        ("ln(x)", "up to 0"),
        ("log10(x)", "up to 0"),
        ("exp(x)", "over 1 up to 2.72"),
        ("asin(x)", "over 0 up to 1.571"),
        ("acos(x)", "from 0 below 1.571"),
        ("mod(9 * x, 2)", "from 0 below 2"),
    ],
)
def test_check_knows_what_a_function_can_give(formula, band):
    def codes(rows):
        rules = f"  f: {{formula: '{formula}'}}\n  y: {{table: {{rows: f, values: {{{rows}: 1}}}}}}"
        return [each.code for each in problems_of(f"inputs: {{x: {{range: over 0 up to 1}}}}\nrules:\n{rules}")]

    assert codes(band) == []
    assert "table-gap" in codes("from -1 up to 1.2")


def test_a_replaced_rule_keeps_its_range_unless_it_states_one(tmp_path):
    def run(rule):
        write_files(
            tmp_path, {"rules/house.yaml": f"format: 1\namends: service-factor\nrules:\n  service_factor: {rule}"}
        )
        return cli("run", "pallet-conveyor", "--library", tmp_path)

    for rule in ("{formula: -1}", "{type: number, formula: 0}", "{formula: base(service_factor) - 5}"):
        assert run(rule).code == 2
        assert "from 0.5 up to 20" in run(rule).err
    assert run("{range: over 0, formula: 0.4}").code == 0


def test_a_looked_up_column_is_held_to_the_range_at_its_row():
    catalog = {"catalogs/c.yaml": "{format: 1, columns: {k: {}, f: {}}}", "catalogs/c.csv": "k,f\n1,1.2\n2,-1\n"}
    text = "inputs: {k: {}}\nrules: {y: {range: from 1, lookup: {catalog: c, column: f, where: {k: k}}}}"
    assert [(each.code, each.file, each.line) for each in problems_of(text, catalog)] == [
        ("out-of-range", "catalogs/c.csv", 3)
    ]


@pytest.mark.parametrize(
    "how", ["curve: {of: x, points: {1: 1, 2: -1}}", "series: {of: x, sizes: [-1, 1, 2], take: up}"]
)
def test_points_and_sizes_are_held_to_the_range(how):
    text = f"inputs: {{x: {{range: from 1 up to 2}}}}\nrules: {{y: {{range: over 0, {how}}}}}"
    assert [each.code for each in problems_of(text)] == ["out-of-range"]


def test_the_range_still_holds_once_the_rules_are_compiled_for_these_facts():
    text = "inputs: {x: {}}\nrules:\n  f: {range: from 1, formula: x / 2}\n  y: {formula: 'max(f, 1)'}\noutputs: [y]"
    library = drivesel.Library(store_with(text))
    assert all(library.decide("p", {"x": 4.0}).status == "ok" for _ in range(60))
    with pytest.raises(drivesel.InputError, match="beyond its range"):
        library.decide("p", {"x": 1.0})
