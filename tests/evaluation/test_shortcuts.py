"""Whatever makes a decision quicker must not change it."""

import pytest

import drivesel
from drivesel.decision import outcome_of
from drivesel.evaluation.optimizer import specialization
from drivesel.evaluation.optimizer.search import SearchWriter
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.library.loading import store_of
from tests.evaluation.duties import random_duties
from tests.language.test_examples import EXAMPLES, libraries
from tests.support import write_files

PACKS = drivesel.load().packs()


def plain(value):
    if isinstance(value, Unknown):
        return [(cause.kind, cause.name, cause.reason, plain(cause.via)) for cause in value.causes]
    return [plain(item) for item in value] if isinstance(value, tuple) else (value, type(value))


def assert_shapes_change_nothing(library, pack, duties):
    program = store_of(library).program(pack)
    compiled = set()
    for facts in duties:
        assert plain(program.run(facts, True)) == plain(program.run_general(facts, True)), facts
        compiled.add(program.run)
    assert len(compiled) > 1


@pytest.mark.parametrize("pack", PACKS)
def test_code_for_a_shape_of_facts_gives_the_same_trace(pack, monkeypatch):
    monkeypatch.setattr(specialization, "DECISIONS_BEFORE_COMPILING", 1)
    library = drivesel.load()
    assert_shapes_change_nothing(library, pack, random_duties(library, pack, shapes=16, each=40))


@pytest.mark.parametrize("name", EXAMPLES)
def test_code_for_a_shape_of_facts_in_each_language_example(name, tmp_path, monkeypatch):
    monkeypatch.setattr(specialization, "DECISIONS_BEFORE_COMPILING", 1)
    library = drivesel.load(*libraries(tmp_path, EXAMPLES[name]))
    starts = [
        outcome_of(library.decide("demo", scenario.get("facts", {}))).facts.values
        for scenario in EXAMPLES[name]["scenarios"]
        if "pack" not in scenario
    ]
    assert_shapes_change_nothing(library, "demo", random_duties(library, "demo", 30, 30, starts))


def test_bad_facts_are_still_refused_once_a_shape_is_compiled():
    library = drivesel.load()
    facts = {"hours_per_day": 8, "starts_per_hour": 0, "stated_class": "II", "transmission": "gear"}
    for _ in range(2 * specialization.DECISIONS_BEFORE_COMPILING):
        assert library.decide("service-factor", facts).values["service_factor"] == 1.05
    for bad in (25, True, float("nan"), 10**400, [], "8 kg"):
        with pytest.raises(drivesel.InputError):
            library.decide("service-factor", facts | {"hours_per_day": bad})
    misspelt = {"hours_per_dy" if name == "hours_per_day" else name: value for name, value in facts.items()}
    with pytest.raises(drivesel.InputError, match="hours_per_day"):
        library.decide("service-factor", misspelt)
    assert library.decide("service-factor", facts | {"hours_per_day": None}).missing == ["hours_per_day"]
    assert library.decide("service-factor", facts | {"hours_per_day": "960 min"}).values["service_factor"] == 1.25


def assert_search_agrees_with_each_part(library, pack, duties):
    kept = 0
    for facts in duties:
        try:
            outcome = outcome_of(library.decide(pack, facts))
        except drivesel.InputError:
            continue
        if outcome.status != "out_of_scope":
            staying = {
                part.rows[0]: part.unknown is None
                for part in outcome.each_row_once()
                if not any(c.verdict == "fail" for c in part.checks)
            }
            found = outcome.found
            assert {e[-1]: True for e in found.passed} | {e[-2]: False for e in found.open} == staying, facts
            assert sum(found.dropped) + len(staying) == len(outcome.pools[0].rows)
            kept += len(staying)
    assert kept


@pytest.mark.parametrize("pack", ["gear-unit", "jaw-coupling", "motor", "roller-clutch"])
def test_the_search_keeps_exactly_the_parts_that_fail_no_check(library, pack):
    assert_search_agrees_with_each_part(library, pack, random_duties(library, pack, shapes=25, each=3))


def test_the_leading_set_is_the_first_of_the_whole_search(library):
    paused = 0
    for facts in random_duties(library, "drive-train", shapes=20, each=3):
        decision = library.decide("drive-train", facts)
        best, paused = decision.best, paused + (not outcome_of(decision)._found.is_whole)
        assert best == next(iter(decision.allowed), None), facts
        assert outcome_of(decision).found.blocked is None or decision.status != "ok"
    assert paused > 2


@pytest.mark.parametrize("pack", ["conveyor-drive", "hoist-drive"])
def test_shortcuts_over_all_makers_change_no_answer(library, pack, monkeypatch):
    def answer(facts):
        try:
            decision = library.decide(pack, facts)
        except drivesel.InputError as error:
            return str(error)
        return decision.status, decision.missing, decision.best and decision.best.id

    duties = [facts | {"gear_type": "worm"} for facts in random_duties(library, pack, shapes=6, each=1)]
    quick = list(map(answer, duties))
    monkeypatch.setattr(Outcome, "_parts_to_ask", Outcome.each_row_once)
    monkeypatch.setattr(SearchWriter, "_bound_test", lambda *_: [])
    store_of(library).program(pack).search.cache_clear()
    plain_way = list(map(answer, duties))
    store_of(library).program(pack).search.cache_clear()
    assert quick == plain_way


def test_a_bound_keeps_the_leader_of_sets_that_rank_by_a_product(library):
    paused = 0
    for facts in random_duties(library, "drive-train", shapes=8, each=1):
        decision = library.decide("drive-train", facts | {"maker": "SEW"})
        best, paused = decision.best, paused + (not outcome_of(decision)._found.is_whole)
        assert best == next(iter(decision.allowed), None), facts
    assert paused


@pytest.mark.parametrize(
    "require",
    [
        "part.x >= a",
        "a > part.x * b",
        "abs(a / part.x - b) <= 1",
        "abs(part.x - a) > b",
        "b - part.x / a < 1",
        "2 <= (a + part.x) * b",
        "a / part.x >= b",
        "a / (part.x + b) < 1 / b",
    ],
)
def test_an_index_drops_no_part_that_its_check_would_keep(require, tmp_path):
    rows = "".join(f"P{x},{x / 2},{'ab'[x % 2]}\n" for x in range(1, 13))
    files = {
        "rules/demo.yaml": f"""
            format: 1
            inputs: {{a: {{}}, b: {{}}, kind: {{choices: [a, b, c], optional: true}}}}
            checks: {{kind: {{require: kind == part.kind}}, window: {{require: "{require}"}}}}
            select: {{catalog: demo}}
            """,
        "catalogs/demo.yaml": "{format: 1, id: name, columns: {x: {}, kind: {type: text}}}",
        "catalogs/demo.csv": f"name,x,kind\n{rows}",
    }
    numbers = (-3, -0.5, 0, 0.1 * 30, 1, 1 - 5e-10, 2, 6)
    duties = ({"a": a, "b": b, "kind": kind} for a in numbers for b in numbers for kind in ("a", "c", None))
    assert_search_agrees_with_each_part(drivesel.load(write_files(tmp_path, files)), "demo", duties)
