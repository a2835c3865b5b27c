"""What a decision has to say at each field of the form."""

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown, join_all
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import View
from drivesel.explain.description import input_of
from drivesel.explain.display import EXACT, METRIC, Display, listed
from drivesel.explain.record import Json
from drivesel.explain.unknown_text import derived_from
from drivesel.language.pack import Node

_OR_DERIVED = "If you know it. Otherwise it follows from {}"


def field_states(outcome: Outcome, display: Display) -> dict[str, Json]:
    """A field is `given`, `needed`, `wanted` to settle a check, `open` to change the result, or `idle`."""
    views: list[View] = [outcome, *filter(None, [outcome.leading])]
    relevant = outcome.relevant.union(*map(_read_by_warnings, views))
    asked = _asked_for(outcome, views)
    warnings = dict(outcome.facts.warnings)

    def state(name: str, node: Node) -> Json:
        value = outcome.values.get(name)
        if outcome.is_given(name):
            return {"state": "given", "note": warnings.get(name) or _understood(node, outcome, display)}
        if name in asked:
            return asked[name]
        derived = value is not None and not isinstance(value, Unknown) and name not in outcome.assumed
        return {
            "state": "open" if name in relevant else "idle",
            "derived": Display(display.imperial, 4, typeset=True).spoken(value, node.type) if derived else None,
        }

    return {name: state(name, node) for name, node in outcome.pack.inputs.items()}


def _read_by_warnings(view: View) -> set[str]:
    notices = (rule for rule in view.pack.notices.values() if rule.level == "warning")
    return view.reached(view.reads(rule.when for rule in notices if bool(rule.stage) == view.of_part))


def _asked_for(outcome: Outcome, views: list[View]) -> dict[str, Json]:
    inputs = outcome.pack.inputs
    asked: dict[str, Json] = {}
    if outcome.status is Status.INCOMPLETE:
        state, note, causes = "needed", "Needed", outcome.causes("fact")
    elif outcome.status is Status.UNVERIFIED:
        unknown = join_all(outcome.blockers, *(view.unknown for view in views))
        state, note = "wanted", "Needed to verify the result"
        causes = [] if unknown is None else unknown.of_kind("fact", "optional_fact")
    else:
        return asked
    lacking = {cause.name: cause for cause in causes if cause.name in inputs}
    for name, cause in lacking.items():
        sources = [each for each in derived_from(cause) if each in inputs]
        others = [each for each in sources if each not in lacking]
        if sources and not others:
            # It follows from facts that are asked for anyway.
            if not input_of(inputs[name]).is_assumed:
                asked[name] = {"state": "open", "is_asked": True, "note": _OR_DERIVED.format(_labels(sources, outcome))}
            continue
        instead = f", or give {_labels(others, outcome)}" if others else ""
        asked[name] = {"state": state, "note": note + instead, "instead": others}
        for other in others:
            asked.setdefault(other, {"state": "open", "is_asked": True})
    return asked


def _labels(names: list[str], outcome: Outcome) -> str:
    return listed([f"“{outcome.pack.inputs[name].about.label}”" for name in names])


def _understood(node: Node, outcome: Outcome, display: Display) -> str | None:
    """Only where the field does not already show it."""
    value, typed = outcome.facts.values[node.name], str(outcome.facts.given[node.name]).strip()
    if not node.type.is_numeric:
        return None
    declared, shown = METRIC.value(value, node.type), Display(display.imperial).value(value, node.type)
    is_plain = any(f"{text} ".startswith(f"{typed} ") for text in (declared, EXACT.value(value, node.type)))
    if is_plain or typed == declared.replace(" ", ""):
        return None if shown == declared else f"= {shown}"
    return f"Read as {declared}" + ("" if shown in (declared, typed) else f" = {shown}")
