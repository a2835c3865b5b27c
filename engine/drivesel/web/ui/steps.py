"""One step of a derivation. Each value that it uses opens the next."""

from dataclasses import asdict

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.content.rows import check_row, quantity
from drivesel.explain.derivation import step_of
from drivesel.explain.display import Display
from drivesel.explain.formula_text import formula_lines
from drivesel.explain.mechanisms.dispatch import explainer_of
from drivesel.explain.plots import chart_svg
from drivesel.explain.record import Json
from drivesel.explain.why import view_for
from drivesel.language.pack import CheckRule, Node
from drivesel.problems import InputError, Problem
from drivesel.web.ui.row_json import check_entry, value_entry

_ORIGINS = {
    "given": "Given",
    "assumed": "Assumed, as it was not given",
    "absent": "Not given",
    "catalog": "From the catalog",
    "nameplate": "From the nameplate",
}


def step_details(outcome: Outcome, name: str, is_check: bool, part_id: str | None, display: Display) -> Json:
    """A check may share its name with a value."""
    pack = outcome.pack
    view = view_for(outcome, name, part_id)
    if name in pack.checks and (is_check or name not in pack.nodes):
        if pack.checks[name].stage and not view.of_part:
            raise InputError(
                Problem("needs-part", f"the check '{name}' differs from part to part", "name the part too")
            )
        step, stage = _check_step(pack.checks[name], outcome, view, display), pack.checks[name].stage
    else:
        step, stage = _value_step(pack.nodes[name], view, display), pack.nodes[name].stage
    return step | {"part": view.id if stage and isinstance(view, Candidate) else None}


def _uses(names: list[str], view: View, display: Display) -> list[Json]:
    nodes = (view.pack.nodes[name] for name in names)
    return [value_entry(quantity(node.name, view, display)) | {"symbol": node.about.symbol} for node in nodes]


def _value_step(node: Node, view: View, display: Display) -> Json:
    step, explainer = step_of(node, view, display), explainer_of(node, view)
    grid = explainer.grid(display)
    return value_entry(quantity(node.name, view, display)) | {
        "origin": _ORIGINS.get(step.origin),
        "how": [] if grid and grid.matched else step.how,
        "grid": asdict(grid) if grid else None,
        "chart": chart_svg(explainer.chart(display)),
        "uses": _uses(list(step.uses), view, display),
        "notes": step.notes,
        "source": step.full_source,
        "at": step.at,
    }


def _check_step(rule: CheckRule, outcome: Outcome, view: View, display: Display) -> Json:
    result = next((each for each in (*outcome.checks, *view.checks) if each.rule is rule), None)
    term = rule.require if result or not rule.when else rule.when
    return {
        "label": rule.about.label,
        "text": None if result else "does not apply",
        "check": check_entry(check_row(result, view, display)) if result else None,
        "how": formula_lines(term, view, display),
        "uses": _uses(view.reads([term]), view, display),
        "notes": [rule.about.note.strip()] if rule.about.note else [],
        "source": rule.about.full_source,
        "at": rule.about.at,
    }
