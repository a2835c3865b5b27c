"""The analysis against the engine itself, run on every value that can make a difference."""

import itertools
import json
import random
import re

import pytest

from drivesel import DriveselError
from drivesel.authoring.mechanisms.dispatch import Domains
from drivesel.authoring.mechanisms.table import row_places
from drivesel.library.loading import Library
from tests.authoring.helpers import problems_of, store_with

INPUTS = """
inputs:
  x: {range: over 0 up to 4}
  n: {type: integer, range: from 0 below 4}
  c: {scale: s}
  b: {type: boolean}
scales: {s: [p, q, r]}
"""
VALUES = {"x": [step / 2 for step in range(1, 9)], "n": [0, 1, 2, 3], "c": ["p", "q", "r"], "b": [False, True]}
GRID = [dict(zip(VALUES, values, strict=True)) for values in itertools.product(*VALUES.values())]
WORDS = {"from": ">=", "over": ">", "up to": "<=", "below": "<"}


def random_band(rng, name):
    """In the rule language, and in Python."""
    if name in "cb":
        words = rng.sample(VALUES[name], rng.randint(1, len(VALUES[name]) - 1))
        return " or ".join(str(word).lower() for word in words), f"{name} in {words}"
    low, high = sorted(rng.sample(range(6), 2))
    edges = [(rng.choice(["from", "over"]), low), (rng.choice(["up to", "below"]), high)]
    edges = rng.choice([edges, edges, edges[:1], edges[1:], []])
    if not edges:
        return str(low), f"{name} == {low}"
    return " ".join(f"{w} {edge}" for w, edge in edges), " and ".join(f"{name} {WORDS[w]} {e}" for w, e in edges)


def random_formula(rng, depth=2):
    """Reads the same in Python, where the words of the scale are in the order of the alphabet."""
    if depth and rng.random() < 0.6:
        first, second = random_formula(rng, depth - 1), random_formula(rng, depth - 1)
        return rng.choice([f"({first}) and ({second})", f"({first}) or ({second})", f"not ({first})"])
    name, sign, number = rng.choice("xn"), rng.choice(["<", "<=", ">", ">=", "==", "!="]), rng.randint(0, 4)
    word = rng.choice("pqr")
    numeric = [f"{name} {sign} {number}", f"{number} {sign} {name}", f"1 < {name} <= {number}", f"n in [{number}, 2]"]
    return rng.choice([*numeric, f'c {sign} "{word}"', f'c not in ["{word}"]', "b"])


def random_when(rng):
    if rng.random() < 0.5:
        return (formula := random_formula(rng)), formula
    bands = {name: random_band(rng, name) for name in rng.sample("xncb", rng.randint(1, 2))}
    return {name: band for name, (band, _) in bands.items()}, " and ".join(test for _, test in bands.values())


def hits(tests):
    compiled = [compile(test, "condition", "eval") for test in tests]
    return [[index for index, test in enumerate(compiled) if eval(test, {}, facts)] for facts in GRID]


def engine_errors(store, facts_list):
    codes = set()
    for facts in facts_list:
        try:
            Library(store).decide("p", facts)
        except DriveselError as error:
            codes.add(error.problems[0].code)
    return codes


def witnesses(problem):
    """Every point of the grid that agrees with the values which the message names."""
    numbers = dict(re.findall(r"\b([xn]) = ([\d.]+)", problem.message))
    named = dict(re.findall(r"\b([cb]) (p|q|r|true|false)\b", problem.message))
    return [dict(facts) for facts in {tuple((facts | numbers | named).items()) for facts in GRID}]


@pytest.mark.parametrize("seed", range(120))
def test_table(seed):
    rng = random.Random(seed)
    name = rng.choice("xnc")
    bands = dict(random_band(rng, name) for _ in range(rng.randint(1, 4)))
    rows = "".join(f"        {band}: 1\n" for band in bands)
    pack = f"{INPUTS}outputs: [r]\nrules:\n  r:\n    table:\n      rows: {name}\n      values:\n{rows}"
    matches, problems, store = hits(bands.values()), problems_of(pack), store_with(pack)

    expected = {"table-gap"} if [] in matches else set()
    expected |= {"table-overlap"} if any(len(each) > 1 for each in matches) else set()
    errors = [problem for problem in problems if problem.severity == "error"]
    assert {problem.code for problem in errors} == expected
    places = row_places(store.pack("p").nodes["r"])
    never = [place.line for index, place in enumerate(places) if not any(index in each for each in matches)]
    assert [problem.line for problem in problems if problem.code == "never-matches"] == never
    for problem in errors:
        assert engine_errors(store, witnesses(problem)[:5]) == {problem.code}


@pytest.mark.parametrize("seed", range(200))
def test_cases(seed):
    rng = random.Random(seed)
    hit, has_otherwise = rng.choice(["unique", "unique", "first", "first", "max", "sum"]), rng.random() < 0.3
    whens = [random_when(rng) for _ in range(rng.randint(1, 6))]
    cases = [{"when": when, "then": 1} for when, _ in whens] + [{"otherwise": 2}] * has_otherwise
    head = f"{INPUTS}outputs: [r]\nrules:\n  r:\n    hit: {hit}\n    cases:\n"
    pack = head + "".join(f"      - {json.dumps(case)}\n" for case in cases)
    matches, problems = hits(test for _, test in whens), problems_of(pack)

    expected = {"case-gap"} if [] in matches and not has_otherwise and hit != "sum" else set()
    expected |= {"case-overlap"} if hit == "unique" and any(len(each) > 1 for each in matches) else set()
    errors = [problem for problem in problems if problem.severity != "warning"]
    assert {problem.code for problem in errors} == expected
    taken = {index for each in matches for index in (each[:1] if hit == "first" else each) or [len(whens)]}
    never = [head.count("\n") + 1 + index for index in range(len(cases)) if index not in taken]
    assert [problem.line for problem in problems if problem.code == "never-matches"] == never
    store = store_with(pack)
    for problem in errors:
        assert "more gaps" in problem.message or engine_errors(store, witnesses(problem)) == {problem.code}


def random_arithmetic(rng, depth=3):
    if not depth or rng.random() < 0.2:
        return rng.choice(["x", "n", "(x - 2)", "(0 - n)", "2", "0.5", "0"])
    a, b = random_arithmetic(rng, depth - 1), random_arithmetic(rng, depth - 1)
    unary = [f"{name}({a})" for name in ("abs", "sqrt", "ceil", "floor", "round", "sin", "atan")]
    powers = [f"({a}) ^ {rng.choice(['2', '3', '(-1)', '(-2)', '0.5', '0', 'n'])}", f"ceil({a}, 0.4)"]
    binary = [f"({a} {sign} {b})" for sign in "+-*/"] + [f"{name}({a}, {b})" for name in ("min", "max", "hypot")]
    return rng.choice([rng.choice(unary), rng.choice(powers), *rng.sample(binary, 3), f"(if b then {a} else {b})"])


@pytest.mark.parametrize("seed", range(150))
def test_the_domain_of_a_formula_holds_every_value_that_it_gives(seed):
    formula = random_arithmetic(random.Random(seed))
    store = store_with(f"{INPUTS}rules:\n  r: {{formula: '{formula}'}}\n")
    pack = store.pack("p")
    domain = Domains(pack).of(pack.nodes["r"].ref())
    for facts in (facts for facts in GRID if facts["c"] == "p"):
        value = Library(store).decide("p", facts).values.get("r")
        if value is not None:
            assert any(value in interval.band() for interval in domain.intervals), (formula, facts)
            assert not domain.whole or float(value).is_integer()
