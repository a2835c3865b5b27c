"""The `cases` mechanism."""

from dataclasses import replace

from drivesel.language.context import Context, Findings, placed
from drivesel.language.declarations import read_fixed
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.table import halt, infer_type
from drivesel.language.models import CaseModel, ResultModel, RuleModel
from drivesel.language.pack import Case, Cases, Halt
from drivesel.language.terms import Term, constant
from drivesel.language.unifying import conform, expect, require_order, unify
from drivesel.language.unit_algebra import forbid_temperatures, named
from drivesel.reading.numbers import format_number
from drivesel.reading.value_types import NUMBER, Value, ValueType

_RESULT_KEYS = ("then", "otherwise", "formula", "stop", "unknown")
_Written = tuple[str | Term | Halt, Spot]


def build_cases(rule: RuleModel, spot: Spot, declared: ValueType | None, context: Context) -> tuple[Cases, ValueType]:
    models = rule.cases or []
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
    cases = []
    for index, (model, when, (result, result_spot)) in enumerate(zip(models, conditions, written, strict=True)):
        with findings.step(), placed(result_spot):
            if isinstance(result, str):
                result = fixed_term(read_fixed(result, type_, result_spot), type_)
            elif isinstance(result, Term):
                result = conform(result, type_)
            about = context.about("", spot / "cases" / index, {"source": model.source, "note": model.note})
            cases.append(Case(when, result, about))
    findings.close()
    results = [case.result for case in cases if isinstance(case.result, Term)]
    with placed(spot / "hit"):
        if rule.hit in ("min", "max"):
            require_order(type_)
        for term in results if rule.hit == "sum" else ():
            expect(term, NUMBER, "'sum'")
            forbid_temperatures(term)
    return Cases(rule.hit, tuple(cases)), replace(type_, kind="list") if rule.hit == "all" else type_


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
    keys = [key for key in _RESULT_KEYS if getattr(model, key, None) is not None]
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
