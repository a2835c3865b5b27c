"""Why something is unknown, in words."""

from collections.abc import Iterable

from drivesel.evaluation.nameplate import is_gap
from drivesel.evaluation.runtime.unknown import Cause, Unknown
from drivesel.evaluation.views import View
from drivesel.explain.display import EXACT, METRIC, Display, listed
from drivesel.language.about import About
from drivesel.language.pack import NoticeRule, Pack
from drivesel.language.terms import Term
from drivesel.problems import EvaluationError, InputError, Problem

_GUARD_IT = "check these facts, or guard the formula with 'if'"
_FAULTS = {
    "division-by-zero": ("divides by zero", "check these facts, or give the inputs a range that rules them out"),
    "negative-root": ("takes a root of a negative number", _GUARD_IT),
    "no-logarithm": ("takes the logarithm of a number that is not over 0", _GUARD_IT),
    "no-angle": ("takes asin or acos of a number outside -1 to 1", _GUARD_IT),
    "overflow": ("gives a number too large to hold", "check these facts and their units"),
    "table-gap": ("has no value in its table", "widen a band or add one; 'drivesel check' finds every gap"),
    "table-overlap": ("has two values in its table", "narrow a band; 'drivesel check' finds every overlap"),
    "case-gap": ("has no case that matches", "add a case or 'otherwise'; 'drivesel check' finds the gaps"),
    "case-overlap": ("has two cases that match", "narrow a case, or set 'hit: first'"),
    "lookup-overlap": ("finds two rows in its catalog", "remove one of the rows, or narrow the lookup"),
    "curve-gap": ("has no value on its chart", "add points, or say what holds there; 'drivesel check' finds every gap"),
    "series-gap": ("has no size", "add a size, or say what holds there with 'below' or 'above'"),
    "not-whole": ("is not a whole number", "round it, or take 'type: integer' away"),
    "out-of-range": ("comes out beyond its range", "check the facts that it is derived from"),
}


def notice_text(rule: NoticeRule, view: View, display: Display) -> str:
    def figure(term: Term) -> str:
        return display.of(term.value, view) if term.op == "ref" else display.value(view.evaluate(term), term.type)

    return "".join(piece if isinstance(piece, str) else figure(piece) for piece in rule.text).strip()


def why_unknown(unknown: Unknown, view: View, display: Display = METRIC) -> str:
    facts = [ways_to_supply(cause) for cause in unknown.of_kind("fact", "optional_fact")]
    facts += dict.fromkeys(cause.name for cause in _other_causes(unknown) if is_gap(cause))
    others = [cause_text(cause, view, display) for cause in _other_causes(unknown) if not is_gap(cause)]
    return "; ".join(dict.fromkeys([*([f"needs {listed(facts)}"] if facts else []), *others]))


def _other_causes(unknown: Unknown) -> list[Cause]:
    found = []
    for cause in unknown.causes:
        if cause.kind not in ("fact", "optional_fact"):
            found.append(cause)
        elif cause.via is not None:
            found += _other_causes(cause.via)
    return found


def derived_from(cause: Cause) -> list[str]:
    """The facts that would let a lacking one be derived. Empty if no facts would."""
    if cause.via is None or cause.via.of_kind("no_data"):
        return []
    return [inner.name for inner in cause.via.of_kind("fact", "optional_fact")]


def ways_to_supply(cause: Cause) -> str:
    others = derived_from(cause)
    return f"{cause.name} (or {listed(others)})" if others else cause.name


def cause_text(cause: Cause, view: View, display: Display = METRIC) -> str:
    kind, _, name = cause.name.partition(" ")
    if cause.kind == "fault":
        return f"'{name or kind}' {_FAULTS[cause.reason][0]}"
    if kind == "stop" and name:
        return notice_text(view.pack.notice(name), view, display).rstrip(".")
    return cause.reason.strip().rstrip(".")


def _culprit(cause: Cause, pack: Pack) -> tuple[str, About, Iterable[Term]]:
    """What to call the definition where it began, its words, and its formulas."""
    kind, _, name = cause.name.partition(" ")
    if kind == "rank" and name:
        key, at = (
            ("rank", int(name)) if int(name) < len(pack.rank) else ("rank_with_series", int(name) - len(pack.rank))
        )
        return "the rank", About(pack.select_spots[key] / at, "Rank"), [getattr(pack, key)[at]]
    if kind == "stage" and name:
        stage = pack.stages[int(name)]
        return f"'{stage.name}'", About(pack.select_spots["stages"] / stage.name, stage.label), [stage.when]
    if not name:
        return f"'{kind}'", pack.nodes[kind].about, pack.nodes[kind].how.terms()
    rule = pack.checks[name] if kind == "check" else pack.notice(name)
    return f"'{name}'", rule.about, rule.terms()


def about_cause(cause: Cause, pack: Pack) -> About:
    return _culprit(cause, pack)[1]


def fault_error(cause: Cause, view: View, part_id: str | None) -> InputError:
    pack, node = view.pack, view.pack.nodes.get(cause.name)
    subject, about, terms = _culprit(cause, pack)
    reads = view.uses(node) if node else view.reads(terms)
    inputs = ", ".join(f"{read} = {EXACT.of(read, view)}" for read in reads)
    happening, hint = _FAULTS[cause.reason]
    if cause.reason == "out-of-range" and node and (band := node.type.range):
        happening += f" ({band.text})"
    message = f"{subject} {happening}" + (f" for {inputs}" if inputs else "") + (f", part {part_id}" if part_id else "")
    problem = Problem(cause.reason, message, hint, fact=cause.name if cause.name in pack.inputs else None)
    return EvaluationError(problem.at(about.spot.place(key=True)))
