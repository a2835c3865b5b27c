"""The `cases` mechanism."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from drivesel.language.about import About
from drivesel.language.context import Context, Findings, placed
from drivesel.language.declarations import read_fixed
from drivesel.language.documents import Spot
from drivesel.language.fixed_results import Halt, HaltModel, halt, infer_type
from drivesel.language.keys import Condition, Scalar, key
from drivesel.language.ranges import require_fixed_results_in_range, without_range
from drivesel.language.terms import Term, constant
from drivesel.language.unifying import conform, expect, require_order, unify
from drivesel.language.unit_algebra import forbid_temperatures, named
from drivesel.reading.numbers import format_number
from drivesel.reading.value_types import NUMBER, Value, ValueType

Hit = Literal["unique", "first", "all", "min", "max", "sum"]
_RESULT_KEYS = ("then", "otherwise", "formula", "stop", "unknown")
_Written = tuple[str | Term | Halt, Spot]


class ResultModel(HaltModel):
    formula: Scalar | None = key("The result as a formula")


class CaseModel(ResultModel):
    when: Condition | None = key("A map of name to band, or a formula")
    then: Scalar | ResultModel | None = key("The result as a fixed value")
    otherwise: Scalar | ResultModel | None = key("The result when no case matches")
    source: Scalar | None = key("The clause behind this case")
    note: Scalar | None = key("How an unclear source was read for this case")


class Case(NamedTuple):
    when: Term | None
    """None for `otherwise`. A map becomes an `and` of `band` terms."""
    result: Term | Halt
    about: About


class Cases(NamedTuple):
    hit: Hit
    cases: tuple[Case, ...]

    def terms(self) -> Iterator[Term]:
        for case in self.cases:
            yield from (part for part in (case.when, case.result) if isinstance(part, Term))


def build_cases(
    models: list[CaseModel], hit: Hit, spot: Spot, declared: ValueType | None, context: Context
) -> tuple[Cases, ValueType]:
    if not models:
        raise (spot / "cases").error("empty-value", "there are no cases", "add one")
    findings = Findings()
    conditions: list[Term | None] = []
    written: list[_Written] = []
    for index, model in enumerate(models):
        with findings.step():
            conditions.append(_condition(model, spot / "cases" / index, index == len(models) - 1, context))
        with findings.step():
            written.append(_result(model, spot / "cases" / index, context))
    findings.close()
    type_ = declared or _common_type(written, spot / "cases")
    each_type = without_range(type_) if hit == "sum" else type_
    cases = []
    for index, (model, when, (result, result_spot)) in enumerate(zip(models, conditions, written, strict=True)):
        with findings.step(), placed(result_spot):
            if isinstance(result, str):
                result = fixed_term(read_fixed(result, each_type, result_spot), each_type)
            elif isinstance(result, Term):
                result = conform(result, type_)
                require_fixed_results_in_range(result, each_type, result_spot)
            about = context.about("", spot / "cases" / index, {"source": model.source, "note": model.note})
            cases.append(Case(when, result, about))
    findings.close()
    results = [case.result for case in cases if isinstance(case.result, Term)]
    if hit == "all" and type_.range:
        raise (spot / "hit").error("conflicting-keys", "a list has no range", "remove 'range', or take another 'hit'")
    with placed(spot / "hit"):
        if hit in ("min", "max"):
            require_order(type_)
        for term in results if hit == "sum" else ():
            expect(term, NUMBER, "'sum'")
            forbid_temperatures(term)
    return Cases(hit, tuple(cases)), replace(type_, kind="list") if hit == "all" else type_


def fixed_term(value: Value, type_: ValueType) -> Term:
    if isinstance(value, str):
        return constant(value, type_, f'"{value}"')
    text = str(value).lower() if isinstance(value, bool) else f"{format_number(value, 12)} {type_.unit.text}".strip()
    return constant(value, type_, text)


def _condition(model: CaseModel, spot: Spot, is_last: bool, context: Context) -> Term | None:
    if model.otherwise is None:
        if model.when is None:
            raise spot.error(
                "missing-key", "this case has no 'when'", "add it; the last case may be 'otherwise: VALUE'"
            )
        return context.condition(model.when, spot / "when")
    if model.when is not None or not is_last:
        hint = "start it with '- ' on a line of its own, after all others"
        raise (spot / "otherwise").error("misplaced-otherwise", "'otherwise' must be the last case", hint, key=True)
    return None


def _result(model: ResultModel, spot: Spot, context: Context) -> _Written:
    keys = [name for name in _RESULT_KEYS if getattr(model, name, None) is not None]
    if len(keys) != 1:
        problem = ("conflicting-keys", "has two results") if keys else ("missing-key", "has no result")
        raise spot.error(problem[0], f"this case {problem[1]}", "give one of 'then', 'formula', 'stop' or 'unknown'")
    value = getattr(model, keys[0])
    if isinstance(value, ResultModel):
        return _result(value, spot / keys[0], context)
    if keys[0] == "formula":
        return context.formula(value, spot / "formula"), spot / "formula"
    return halt(model, spot) if keys[0] in ("stop", "unknown") else value, spot / keys[0]


def _common_type(written: list[_Written], spot: Spot) -> ValueType:
    terms = [result for result, _ in written if isinstance(result, Term)]
    with placed(spot):
        of_formulas = unify([named(term) for term in terms], "mix")[1] if terms else None
    return infer_type([(result, at) for result, at in written if isinstance(result, str)], of_formulas)
