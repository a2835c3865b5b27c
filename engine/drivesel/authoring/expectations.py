"""Holding a decision against what a scenario expects of it."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.display import EXACT, METRIC
from drivesel.explain.notices import ENGINE_NOTICES, Notice, decision_notices, own_notices
from drivesel.explain.verdict_text import headline, part_reasons, standing
from drivesel.language.documents import Spot
from drivesel.language.scenario import Expectation, ExpectedNotices, ExpectedValue, Scenario
from drivesel.problems import Problem, Refusal, suggest
from drivesel.reading.value_types import TOLERANCE, ValueType
from drivesel.reading.values import read_value


def unmet_expectations(scenario: Scenario, outcome: Outcome) -> Iterator[Problem]:
    expect = scenario.model.expect or Expectation()
    return _Comparison(outcome, scenario.model.tolerance).decision(expect, scenario.spot / "expect")


def _differs(spot: Spot, expected: object, actual: object, hint: str = "") -> Problem:
    subject = " ".join(str(step) for step in spot.path[spot.path.index("expect") + 1 :])
    return Problem("unexpected", f"{subject}: expected {expected}, got {actual}", hint).at(spot.place(key=True))


def _unknown(spot: Spot, kind: str, name: str, known: Iterable[str]) -> Problem:
    return Problem("unknown-name", f"there is no {kind} '{name}'", suggest(name, known)).at(spot.place(key=True))


def _words(names: Iterable[str]) -> str:
    return f"[{', '.join(names)}]"


class _Comparison:
    def __init__(self, outcome: Outcome, tolerance: float) -> None:
        self._outcome, self._pack, self._tolerance = outcome, outcome.pack, max(tolerance, TOLERANCE)

    def decision(self, expect: Expectation, spot: Spot) -> Iterator[Problem]:
        outcome = self._outcome
        best = outcome.best
        if expect.status and expect.status != outcome.status:
            yield _differs(spot / "status", expect.status, outcome.status, headline(outcome, METRIC))
        yield from self._values(expect.values, best or outcome, spot / "values")
        yield from self._checks(expect.checks, best or outcome, spot / "checks")
        if "best" in expect.model_fields_set and expect.best != (best and best.id):
            yield _differs(spot / "best", expect.best or "none", best.id if best else "none")
        if expect.allowed is not None and expect.allowed != (allowed := [part.id for part in outcome.allowed]):
            yield _differs(spot / "allowed", _words(expect.allowed), _words(allowed))
        if expect.missing is not None and set(expect.missing) != set(outcome.missing):
            yield _differs(spot / "missing", _words(expect.missing), _words(outcome.missing))
        if expect.notices is not None:
            yield from self._notices(expect.notices, decision_notices(outcome, METRIC), spot / "notices")
        for group, verdict in (("unverified", "unknown"), ("rejected", "fail")):
            yield from self._group(group, getattr(expect, group), verdict, spot / group)
        for part_id, expected in expect.parts.items():
            part_spot = spot / "parts" / part_id
            if (part := outcome.candidate(part_id)) is None:
                yield self._unknown_part(part_id, part_spot)
                continue
            yield from self._values(expected.model_extra or {}, part, part_spot)
            yield from self._checks(expected.checks, part, part_spot / "checks")
            if expected.notices is not None:
                yield from self._notices(expected.notices, own_notices(part, METRIC), part_spot / "notices")

    def _unknown_part(self, part_id: str, spot: Spot) -> Problem:
        return _unknown(spot, "part", part_id, (name for s in self._pack.stages for name in s.catalog.positions))

    def _values(self, expected: Mapping[str, ExpectedValue], view: View, spot: Spot) -> Iterator[Problem]:
        for name, text in expected.items():
            if name not in self._pack.nodes:
                yield _unknown(spot / name, "value", name, self._pack.nodes)
                continue
            type_, actual = self._pack.nodes[name].type, view.values.get(name)
            try:
                if not self._agrees(text, actual, type_):
                    shown = "unknown" if text is None else text if isinstance(text, str) else _words(text)
                    yield _differs(spot / name, shown, EXACT.value(actual, type_))
            except Refusal as refusal:
                yield from (problem.at((spot / name).place()) for problem in refusal.problems)

    def _agrees(self, text: ExpectedValue, actual: Any, type_: ValueType) -> bool:
        if text is None or actual is None or isinstance(actual, Unknown):
            return text is None and (actual is None or isinstance(actual, Unknown))
        if isinstance(text, list) or isinstance(actual, tuple):
            same_length = isinstance(text, list) and isinstance(actual, tuple) and len(text) == len(actual)
            return same_length and all(self._agrees(*pair, type_) for pair in zip(text, actual, strict=True))
        if isinstance(actual, str):
            return text == actual
        kind = ValueType("boolean") if isinstance(actual, bool) else replace(type_, kind="number", range=None)
        expected = read_value(text, kind, ".").value
        return isinstance(expected, float | bool) and math.isclose(expected, actual, rel_tol=self._tolerance)

    def _checks(self, expected: Mapping[str, str], view: View, spot: Spot) -> Iterator[Problem]:
        verdicts: dict[str, str] = {check.rule.name: check.verdict for check in (*self._outcome.checks, *view.checks)}
        for name, verdict in expected.items():
            if name not in self._pack.checks:
                yield _unknown(spot / name, "check", name, self._pack.checks)
            elif self._pack.checks[name].stage and not view.of_part:
                yield _differs(spot / name, verdict, "no best part", "expect it under 'parts' or 'rejected'")
            elif verdict != verdicts.get(name, "skipped"):
                yield _differs(spot / name, verdict, verdicts.get(name, "skipped"))

    def _notices(self, expected: ExpectedNotices, notices: list[Notice], spot: Spot) -> Iterator[Problem]:
        given = [notice.id for notice in notices]
        if expected == [] and (unwanted := [name for name in given if name != "confirm_figures"]):
            yield _differs(spot, "none", _words(unwanted))
        known = [
            *self._pack.notices,
            *(rule.name for rule in self._pack.contradictions.values()),
            *self._pack.nodes,
            *self._pack.checks,
            *ENGINE_NOTICES,
        ]
        for name, wanted in expected.items() if isinstance(expected, dict) else ((name, True) for name in expected):
            if name not in known:
                yield _unknown(spot / name, "notice", name, self._pack.notices)
            elif wanted != (name in given):
                yield _differs(spot / name, "it" if wanted else "no such notice", _words(given))

    def _group(self, group: str, expected: Any, verdict: str, spot: Spot) -> Iterator[Problem]:
        if expected is None:
            return
        if not expected and (actual := getattr(self._outcome, group)):
            yield _differs(spot, "none", _words(part.id for part in actual))
        for part_id in expected:
            checks = expected[part_id] if isinstance(expected, dict) else []
            part = self._outcome.candidate(part_id)
            if part is None:
                yield self._unknown_part(part_id, spot / part_id)
            elif (found := standing(part, self._outcome)) != group:
                yield _differs(spot / part_id, group, found, self._reasons(part))
            else:
                names = [checks] if isinstance(checks, str) else checks
                yield from self._checks(dict.fromkeys(names, verdict), part, spot / part_id)

    def _reasons(self, part: Candidate) -> str:
        return "; ".join(part_reasons(part, self._outcome, METRIC))
