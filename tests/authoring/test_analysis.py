import pytest

from drivesel.authoring.analysis import bisection
from tests.authoring.helpers import codes_of, problems_of


def table(declaration, *bands, rows="x", rules=""):
    values = "".join(f"        {band}: 1\n" for band in bands)
    return (
        f"inputs:\n  x: {{{declaration}}}\nrules:\n{rules}  r:\n    table:\n      rows: {rows}\n      values:\n{values}"
    )


def cases(*whens, hit="unique", inputs="x: {}, y: {}, o: {optional: true}", end=""):
    listed = "".join(f"      - when: {when}\n        then: 1\n" for when in whens)
    return f"inputs: {{{inputs}}}\nrules:\n  r:\n    hit: {hit}\n    cases:\n{listed}{end}"


def test_a_gap_names_its_stretch_a_value_in_it_and_the_bands_beside_it():
    (gap,) = problems_of(table("unit: h, range: over 0 up to 24", "up to 8 h", "over 10 h"))
    assert str(gap) == (
        "rules/p.yaml:10:9: table-gap: 'r' has no value for x over 8 h up to 10 h, such as x = 9 h\n"
        '  hint: widen "up to 8 h" (line 9) or "over 10 h", or add a band'
    )


@pytest.mark.parametrize("edge", ["8", "0", "-0.001", "1e20"])
def test_a_single_edge_point(edge):
    (gap,) = problems_of(table("", f"below {edge}", f"over {edge}"))
    (overlap,) = problems_of(table("", f"up to {edge}", f"from {edge}"))
    assert (gap.code, overlap.code) == ("table-gap", "table-overlap")
    assert f"x exactly {edge}" in gap.message
    assert f"x exactly {edge}" in overlap.message


def test_one_edge_in_two_units_is_one_edge():
    assert codes_of(table("unit: h", "up to 10 min", "over 600 s up to 0.7 h", "over 42 min")) == []


def test_no_whole_number_lies_between_two_and_three():
    assert codes_of(table("type: integer", "up to 2", "from 3")) == []
    assert codes_of(table("", "up to 2", "from 3")) == ["table-gap"]


def test_free_text_needs_a_catch_all():
    (gap,) = problems_of(table("type: text", "a or b"))
    assert "x any other text" in gap.message


@pytest.mark.parametrize(
    ("rule", "bands"),
    [
        ("formula: 2 * x + 1", ["over 1 up to 21"]),
        ("formula: 1 / x", ["from 0.1"]),
        ("table: {rows: x, values: {up to 5: 1.25, over 5: 2}}", ["1.25", "2"]),
        ("cases: [{when: x > 1, then: a}, {otherwise: b}], choices: [a, b, c]", ["a or b"]),
        ("formula: ceil(x / 5)", ["up to 1", "2"]),
    ],
)
def test_a_tested_rule_has_only_the_values_that_it_can_give(rule, bands):
    assert codes_of(table("range: over 0 up to 10", *bands, rows="d", rules=f"  d: {{{rule}}}\n")) == []


def test_a_gap_in_a_derived_value_says_that_it_may_not_occur():
    (gap,) = problems_of(table("range: from 0 up to 1", "from 0", rows="d", rules="  d: {formula: x - x}\n"))
    assert "d is derived: it is not proved that this can occur" in gap.message


def test_a_formula_that_is_not_analysed_is_never_an_error_and_never_a_proof():
    (doubt,) = problems_of(cases("x * y > 2", "x + y < 1"))
    assert (doubt.code, doubt.severity, doubt.line) == ("not-proved", "info", 7)
    assert "'r' has no gap and has no overlap" in doubt.message


def test_a_comparison_and_its_opposite_cover_everything():
    (doubt,) = problems_of(cases("x > 2 * y", "2 * y >= x"))
    assert "every case of 'r' can match" in doubt.message


def test_a_gap_that_no_formula_could_close_is_an_error():
    problems = problems_of(cases("x > 0 and x * y > 2", hit="first"))
    assert [problem.code for problem in problems] == ["case-gap", "not-proved"]
    assert "x up to 0" in problems[0].message


def test_given():
    assert codes_of(cases("given(o) and o > 1", "given(o) and o <= 1", "not given(o)")) == []
    (gap,) = problems_of(cases("given(o)"))
    assert "o not given" in gap.message


def test_a_gap_among_cases_is_at_the_case_beside_it():
    (gap,) = problems_of(cases("{x: up to 1}", "{x: over 1, y: below 5}", "{x: over 1, y: over 5}"))
    assert (gap.line, gap.column) == (11, 9)
    assert "x over 1 and y exactly 5" in gap.message


def test_overlapping_rows_of_a_lookup():
    catalog = {
        "catalogs/c.yaml": "columns: {k: {type: text}, a: {unit: mm}, b: {unit: cm}, v: {}}",
        "catalogs/c.csv": "k,a,b,v\nH,0,1,1\nH,10,2,2\nJ,0,2,3\nH,18,3,4\n",
    }
    pack = """
        inputs: {k: {choices: [H, J]}, d: {unit: mm}}
        rules:
          r: {lookup: {catalog: c, column: v, where: {k: k}, band: {value: d, over: a, up_to: b}}}
    """
    (overlap,) = problems_of(pack, catalog)
    assert (overlap.code, overlap.file, overlap.line) == ("lookup-overlap", "catalogs/c.csv", 5)
    assert "row 3 and row 5" in overlap.message
    assert "d over 18 mm up to 20 mm" in overlap.message


LARGE = {
    "bands": lambda n: table("range: over 0", *(f"over {i} up to {i + 1}" for i in range(n)), f"over {n}"),
    "nested": lambda n: cases(*(f"x <= {i}" for i in range(n)), hit="first", end="      - otherwise: 2\n"),
    "grid": lambda n: cases(
        *(f"{{x: {i // 25}, y: {i % 25}}}" for i in range(n)),
        inputs=f"x: {{type: integer, range: from 0 below {n // 25}}}, y: {{type: integer, range: from 0 below 25}}",
    ),
}


@pytest.mark.parametrize("shape", LARGE)
def test_work_grows_no_faster_than_n_log_n(shape, monkeypatch):
    steps, narrowed = [], bisection.narrowed
    monkeypatch.setattr(bisection, "narrowed", lambda *arguments: steps.append(1) or narrowed(*arguments))
    assert codes_of(LARGE[shape](1000)) == []
    assert 1000 < len(steps) < 3 * 1000 * 10


def test_a_chain_of_a_thousand_rules():
    rules = "".join(f"  d{i}: {{formula: d{i - 1} + 1}}\n" for i in range(1, 1001))
    pack = table("range: from 0 up to 1", "from 1000 up to 1001", rows="d1000", rules="  d0: {formula: x}\n" + rules)
    assert codes_of(pack) == []


def test_past_the_budget_nothing_is_claimed():
    names = [f"{letter}{index}" for index in range(30) for letter in "ab"]
    inputs = ", ".join(f"{name}: {{type: boolean}}" for name in names)
    whens = [f"a{index} and b{index}" for index in range(30)]
    (doubt,) = problems_of(cases(*whens, hit="first", inputs=inputs, end="      - otherwise: 2\n"))
    assert (doubt.code, doubt.severity) == ("not-proved", "info")
    assert "too many combinations" in doubt.message
