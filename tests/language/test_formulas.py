"""Properties of the formula grammar: only our errors, and what is printed reads back the same."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drivesel
from drivesel import limits
from drivesel.language.source_file import SourceFile
from drivesel.library.store import Store

seeded = settings(max_examples=150, derandomize=True, database=None, deadline=None)
FACTS = {"a": 2.0, "b": -3.0, "c": 0.5}
PIECES = [
    *"abc()+-*/^<>=,[]\"'.%é\n\\#{",
    *["if", "then", "else", "and", "or", "not", "in", "pi", "min", "max", "given", "base", "part.x"],
]
PIECES += ["1", "0", "2.5", "1e308", "8 h", "kW", "degC", "ceil", "sqrt", "true", "<=", "==", '"x"']


def decide(formula, facts=FACTS):
    quoted = "'" + formula.replace("'", "''") + "'"
    text = f"format: 1\ninputs: {{a: {{}}, b: {{}}, c: {{}}}}\nrules:\n  y:\n    formula: {quoted}\noutputs: [y]\n"
    store = Store([SourceFile("rules/demo.yaml", text.encode("utf-8", "replace"), "demo.yaml")])
    return drivesel.Library(store).decide("demo", facts)


def joined(inner):
    return st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner),
        st.builds("{} {} {}".format, inner, st.sampled_from("+-*/"), inner),
        st.builds("({}) ^ {}".format, inner, st.sampled_from(("2", "3", "-1"))),
        st.builds("-{}".format, inner),
        st.builds("max({}, {})".format, inner, inner),
    )


arithmetic = st.recursive(st.sampled_from(("a", "b", "c", "2.0", "0.25", "(-2.0)")), joined, max_leaves=10)


@seeded
@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(PIECES), max_size=9).map(" ".join)))
def test_any_text_gives_a_value_or_one_of_our_errors(text):
    try:
        assert decide(text).to_dict()["status"] == "ok"
    except drivesel.DriveselError as error:
        assert all(problem.line for problem in error.problems)


@seeded
@given(arithmetic)
def test_a_formula_and_its_printed_forms_give_what_python_gives(formula):
    try:
        expected = eval(formula.replace("^", "**"), {}, FACTS)
    except ZeroDivisionError:
        with pytest.raises(drivesel.InputError, match="divides by zero"):
            decide(formula)
        return
    decision = decide(formula)
    assert decision.values["y"] == pytest.approx(expected)
    for printed in decision.to_dict()["trace"][0]["how"].split(" = "):
        assert decide(printed).values["y"] == pytest.approx(expected), printed


@pytest.mark.parametrize(
    "formula",
    [
        "not (a > 1 and b > 1) or c > 1",
        "(a > 1 or b > 1) and c > 1",
        "(if a > 1 then b else c) * 2",
        "(a > b) == (b > c)",
        "2 ^ (a ^ b) + (2 ^ a) ^ b",
        "(a * 1 mm) ^ 2 / (c * 1 m) ^ 2",
        "a not in [1, 3] and 0 < a <= 2",
    ],
)
def test_other_operations_print_back_the_same(formula):
    decision = decide(formula)
    for printed in decision.to_dict()["trace"][0]["how"].split(" = "):
        assert decide(printed).values["y"] == decision.values["y"], printed


@pytest.mark.parametrize(
    "wrap", ["abs({} + 1)", "max({}, a * 2)", "1 / ({} + 9)", "(if a < {} < 3 then 1 else 2)", "2 ^ sin({})"]
)
def test_nesting_works_up_to_the_limit_and_is_refused_past_it(wrap):
    formula = "a"
    for _ in range((limits.FORMULA_DEPTH - 3) // 2):
        formula = wrap.format(formula)
    assert math.isfinite(decide(formula).values["y"])
    with pytest.raises(drivesel.RuleError, match=f"limit of {limits.FORMULA_DEPTH}"):
        decide(f"{'-' * 40}({formula})")


def test_long_formulas_are_refused_and_wide_ones_work():
    assert decide(f"max({', '.join(map(str, range(600)))})").values["y"] == 599
    assert decide(" and ".join(["a > 1"] * 300)).values["y"] is True
    assert decide(" / ".join(["a"] * limits.FORMULA_DEPTH)).values["y"] == 2.0 ** (2 - limits.FORMULA_DEPTH)
    assert decide("a / (" * 58 + "a * a" + ")" * 58).values["y"] == 4
    with pytest.raises(drivesel.RuleError, match=f"limit of {limits.FORMULA_LENGTH}"):
        decide("(" * 5000 + "a" + ")" * 5000)


def test_rule_text_is_never_run_as_python():
    word = "'); import os; os._exit(3) # {a} \\"
    assert decide(f'if a > 1 then "{word}" else "x"').values["y"] == word
