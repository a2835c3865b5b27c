"""Checks, notices and plots: the definitions that read values and are read by none."""

import re
from collections.abc import Callable

from drivesel.language.context import Context, Findings, placed
from drivesel.language.definitions import Definition
from drivesel.language.documents import Spot
from drivesel.language.models import CheckModel, NoticeModel, PlotModel
from drivesel.language.pack import CheckRule, Input, NoticeRule, Plot
from drivesel.language.scopes import Resolver, Scope
from drivesel.language.syntax import FormulaError
from drivesel.language.terms import TRUE, Term, all_of, combine
from drivesel.language.unifying import expect
from drivesel.reading.value_types import BOOLEAN, NUMBER

_PLACEHOLDER = re.compile(r"\{\s*([^{}]*?)\s*\}")


def build_check(resolver: Resolver, scope: Scope, name: str, definition: Definition, stage_when: Term) -> CheckRule:
    model: CheckModel = definition.last.model
    spot = definition.last.spot
    plain = resolver.context(scope)

    def find_base(sought: str) -> Term:
        replaced = definition.replaced()
        if sought != name or replaced is None:
            return plain.checker_for(spot.file).find_base(sought)
        earlier = build_check(resolver, scope, name, replaced, TRUE)
        return combine("if", BOOLEAN, earlier.when, earlier.require, TRUE) if earlier.when else earlier.require

    context = resolver.context(scope, find_base)
    findings = Findings()
    with findings.step():
        when = all_of(stage_when, _when(model, spot, context))
    with findings.step():
        require = context.condition(model.require, spot / "require")
    findings.close()
    return CheckRule(
        name=scope.prefix + name,
        about=context.about(name, spot, vars(model) | {"label": definition.merged.label}),
        when=None if when is TRUE else when,
        require=require,
        proves_nothing=model.else_ == "unverified",
        advice=model.advice,
        stage=max(when.stage, require.stage),
        is_margin=definition.merged.margin,
    )


def build_notice(resolver: Resolver, scope: Scope, name: str, definition: Definition, stage_when: Term) -> NoticeRule:
    model: NoticeModel = definition.last.model
    spot = definition.last.spot
    context = resolver.context(scope)
    when = all_of(stage_when, _when(model, spot, context))
    text = _template(model.text, spot / "text", context.checker_for(spot.file).find)
    if model.not_checked and model.level == "stop":
        message = "a stop ends the method, so it cannot stand beside a result as not checked"
        raise (spot / "not_checked").error("conflicting-keys", message, "use 'info' or 'warning'", key=True)
    stage = max([when.stage, *(piece.stage for piece in text if isinstance(piece, Term))])
    about = context.about(name, spot, vars(model))
    return NoticeRule(scope.prefix + name, about, when, model.level, text, stage, model.not_checked, model.to_order)


def build_plot(resolver: Resolver, definition: Definition) -> Plot:
    model: PlotModel = definition.last.model
    name, spot = definition.last.name, definition.last.spot
    context = resolver.context(resolver.outer)
    axes = {}
    for key, text in (("sweep", model.sweep), ("x", model.x or model.sweep), ("y", model.y)):
        axes[key] = context.name(text, spot / key)
        with placed(spot / key):
            expect(axes[key], NUMBER, "a plot")
    swept = axes["sweep"]
    if not isinstance(resolver.nodes[swept.value].how, Input):
        raise (spot / "sweep").error("type-mismatch", f"'{model.sweep}' is not an input", "only an input can be swept")
    return Plot(
        name=name,
        about=context.about(name, spot, vars(model)),
        sweep=swept.value,
        start=context.formula(model.from_, spot / "from", swept.type),
        end=context.formula(model.to, spot / "to", swept.type),
        x=axes["x"].value,
        y=axes["y"].value,
        points=model.points,
        when=_when(model, spot, context),
        true_proportions=model.true_proportions,
    )


def _when(model: CheckModel | NoticeModel | PlotModel, spot: Spot, context: Context) -> Term:
    if model.when is None and "when" in model.model_fields_set:
        raise (spot / "when").error("empty-value", "'when' has an empty value", "fill it in or remove it", key=True)
    return TRUE if model.when is None else context.condition(model.when, spot / "when")


def _template(text: str, spot: Spot, find: Callable[[str], Term]) -> tuple[str | Term, ...]:
    pieces: list[str | Term] = []
    done = 0
    for match in _PLACEHOLDER.finditer(text):
        try:
            pieces += (text[done : match.start()], find(match[1]))
        except FormulaError as error:
            raise spot.error(error.code, error.message, error.hint, offset=match.start(1)) from None
        done = match.end()
    return (*pieces, text[done:])
