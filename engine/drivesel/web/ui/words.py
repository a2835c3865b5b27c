"""Values, checks and notices as the component lists them."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.verdicts import CheckResult
from drivesel.evaluation.views import View
from drivesel.explain.display import Display, percent
from drivesel.explain.notices import Notice
from drivesel.explain.verdicts import check_text
from drivesel.language.pack import CheckRule, Node, Pack
from drivesel.reading.value_types import ValueType

Json = dict[str, Any]


def spoken(value: Any, type_: ValueType, display: Display) -> str:
    """As `Display` has it, but with no underscores in a choice, and yes or no for a boolean."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    text = display.value(value, type_)
    return text.replace("_", " ") if type_.choices else text


def value_entry(node: Node, view: View, display: Display) -> Json:
    return {"name": node.name, "label": node.about.label, "text": spoken(view.values[node.name], node.type, display)}


def known_entries(names: Iterable[str], view: View, display: Display) -> list[Json]:
    return [
        value_entry(view.pack.nodes[name], view, display)
        for name in names
        if not isinstance(view.values[name], Unknown)
    ]


def check_label(rule: CheckRule, pack: Pack) -> str:
    """Two members of a set may each have a check with the same label."""
    stage = next((each for each in pack.stages if rule.name.startswith(f"{each.name}.")), None)
    return f"{stage.label} · {rule.about.label}" if stage else rule.about.label


def check_entry(check: CheckResult, view: View, display: Display) -> Json:
    share = check.utilisation
    return {
        "name": check.rule.name,
        "label": check_label(check.rule, view.pack),
        "verdict": check.verdict,
        "share": share,
        "percent": None if share is None else percent(share),
        "text": check_text(check, view, display).removeprefix(f"{check.rule.about.label} "),
    }


def notice_entries(notices: Iterable[Notice]) -> list[Json]:
    return [asdict(notice) for notice in notices]
