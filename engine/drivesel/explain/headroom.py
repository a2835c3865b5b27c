"""Headroom as a table for people, and as JSON."""

from typing import Any

from drivesel.evaluation.headroom.edge_search import Edge
from drivesel.evaluation.headroom.ranges import Range, ranges, why_no_headroom
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate
from drivesel.explain.blocks import Grid
from drivesel.explain.display import Display, json_value

_ENDINGS = {
    "fails": "{name} fails",
    "open": "{name} cannot be checked",
    "stop": "the method ends ({name})",
    "contradiction": "the other facts contradict {subject}",
    "missing": "needs {subject}",
    "no_value": "{name} has no value",
    "candidates": "the part is no candidate",
    "stage": "the set changes ({subject})",
    "range": "the input's range",
}


def headroom_grid(outcome: Outcome, display: Display, part: Candidate | None = None, name: str | None = None) -> Grid:
    """Without a name: each given number, the tightest first. It has no rows unless the result stands."""
    chosen = part or outcome.best
    rows = [
        (
            each.node.name,
            display.value(each.value, each.node.type),
            *_side(each, each.low, "over", display),
            *_side(each, each.high, "below", display),
        )
        for each in (() if why_no_headroom(outcome, part) else ranges(outcome, part, name))
    ]
    heading = f"Headroom of {chosen.id}" if chosen else "Headroom"
    return Grid(f"{heading}, one fact at a time", ("Fact", "Now", "Lowest", "Below it", "Highest", "Above it"), rows)


def _side(found: Range, edge: Edge | None, if_excluded: str, display: Display) -> tuple[str, str]:
    if edge is None:
        return "no limit", ""
    number, (kind, name) = (
        display.value(edge.at, found.node.type, "up" if if_excluded == "over" else "down"),
        edge.limit,
    )
    ending = _ENDINGS[kind].format(name=name, subject=name.rpartition(".")[0])
    return number if edge.is_included else f"{if_excluded} {number}", ending


def headroom_entry(found: Range) -> dict[str, Any]:
    """In the input's declared unit."""
    type_ = found.node.type

    def plain(number: float) -> float:
        return int(number) if type_.kind == "integer" else float(json_value(number))

    entry: dict[str, Any] = {"name": found.node.name, "value": plain(found.value), "unit": type_.unit.text or None}
    for side, edge in (("low", found.low), ("high", found.high)):
        entry[side] = plain(edge.at) if edge else None
        entry[f"{side}_check"] = edge.limit.name if edge else None
        entry[f"includes_{side}"] = bool(edge and edge.is_included)
    return entry
