"""The derivation of a value or a check as a person would write it: the result, the facts, and then a few steps."""

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.derivation import step_of
from drivesel.explain.display import Display
from drivesel.explain.formula_text import in_numbers, in_symbols
from drivesel.explain.short_way import ShortStep, ShortWay
from drivesel.explain.verdict_text import check_text, status_line
from drivesel.explain.why import subject_view, why_text
from drivesel.language.about import About
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.pack import Node

_FACTS = {"given": "Given", "assumed": "Assumed", "catalog": "From the catalog", "nameplate": "From the nameplate"}


def short_why(outcome: Outcome, name: str, part_id: str | None, display: Display) -> str:
    """A fact, and whatever has no value or verdict, gets the full derivation: the cause may lie in any step."""
    view = subject_view(outcome, name, part_id)
    node, rule = view.pack.nodes.get(name), view.pack.checks.get(name)
    check = next((each for each in (*outcome.checks, *view.checks) if each.rule is rule), None)
    is_fact = node and not rule and step_of(node, view, display).origin != "derived"
    is_open = rule and (check is None or check.verdict == "unknown")
    if is_fact or is_open or (node and isinstance(view.values[name], Unknown)):
        return why_text(outcome, name, part_id, display)
    way, head, rests_on = ShortWay(view, display), [], []
    if node:
        head.append(_equation(node, view, display))
        way.follow([name], whatever_they_are=True)
        rests_on.append(name)
    if check:
        shown = way.shown(check.rule.require)
        sides = [side for side in (check.required, check.provided) if side is not None]
        precise = display.telling_apart(*sides) if sides else display
        forms = dict.fromkeys((in_symbols(shown, view.pack), in_numbers(shown, view, precise)))
        head.append(f"check {name}: {check.verdict}, {check_text(check, view, display)}")
        head.append(f"    {', that is '.join(forms)}{_cited(check.rule.about.source, check.rule.about.at)}")
        way.follow(())
        rests_on += view.reads([check.rule.require])
    steps = way.steps
    paragraphs = [
        [status_line(outcome, display)],
        [f"For {view.id}:" if isinstance(view, Candidate) else "", *head],
        _facts(way.facts, view.reached(rests_on), view, display),
        [line for step in steps for line in _step_lines(step)],
        [*_citations(steps, check.rule.about if check else None), "--full gives every step, with the notes."],
    ]
    return "\n\n".join(filter(None, ("\n".join(filter(None, lines)) for lines in paragraphs)))


def _called(node: Node) -> str:
    symbol = node.about.symbol
    return f"{node.name} ({symbol})" if symbol and symbol != node.name else node.name


def _equation(node: Node, view: View, display: Display) -> str:
    return f"{_called(node)} = {display.of(node.name, view)}"


def _cited(source: str | None, at: str | None) -> str:
    return f"  [{' · '.join(filter(None, (source, at)))}]"


def _facts(shown: list[str], reached: set[str], view: View, display: Display) -> list[str]:
    """Every assumption is named, also one that only picked a branch."""
    by_origin: dict[str, list[str]] = {origin: [] for origin in _FACTS}
    rows: dict[str, None] = {}
    for name in dict.fromkeys((*shown, *(name for name in view.pack.inputs if name in reached))):
        step = step_of(view.pack.nodes[name], view, display)
        if step.origin in by_origin:
            by_origin[step.origin].append(_equation(step.node, view, display))
        if step.origin == "catalog" and step.at:
            rows[step.at] = None
    places = {"catalog": _cited(None, ", ".join(rows))} if rows else {}
    return [f"{_FACTS[key]}: {', '.join(facts)}{places.get(key, '')}" for key, facts in by_origin.items() if facts]


def _step_lines(step: ShortStep) -> list[str]:
    cited = _cited(step.worked.source, step.worked.at)
    if step.forms:
        return [f"{_called(step.node)} = {step.forms[0]}{cited}", f"    = {' = '.join((*step.forms[1:], step.value))}"]
    if isinstance(step.worked.node.how, Cases) and len(step.reasons) == 1:
        return [f"{_called(step.node)} = {step.value}, as {step.reasons[0]}{cited}"]
    return [f"{_called(step.node)} = {step.value}{cited}", *(f"    {reason}" for reason in step.reasons)]


def _citations(steps: list[ShortStep], of_check: About | None) -> list[str]:
    found = {of_check.source_key: of_check.citation} if of_check and of_check.citation else {}
    for worked in (step.worked for step in steps):
        if worked.source and worked.full_source and worked.full_source != worked.source:
            key, comma, clause = worked.source.partition(",")
            found[key] = worked.full_source.removesuffix(comma + clause)
    return [f"{key}: {citation}" for key, citation in found.items()]
