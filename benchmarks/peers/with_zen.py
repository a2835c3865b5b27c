"""zen-engine as its manual advises: decision tables, compiled once, evaluated without a trace.

The manual shows two ways in. `ZenEngine.evaluate` with a loader is taken, because in 2.1.3 a call of
`create_decision(...).evaluate` costs over ten times as much, even for an empty graph.
"""

import json
from itertools import pairwise
from math import inf
from typing import Any

import zen

from benchmarks.peers.tables import CLASS, Band, Condition, Logic, When
from benchmarks.timing import Decide


def chained(logic: Logic, trace: bool = False) -> Decide:
    classes = _table(CLASS, [(when, json.dumps(name)) for when, name in logic.classes], pass_through=True)
    return _decider(classes, _answers(logic, logic.factors), trace=trace)


def merged(logic: Logic) -> Decide:
    return _decider(_answers(logic, logic.merged()))


def _answers(logic: Logic, rows: list[tuple[When, float]]) -> dict[str, Any]:
    return _table("answer", [(when, logic.expression.format(factor)) for when, factor in rows], pass_through=False)


def _table(output: str, rows: list[tuple[When, str]], pass_through: bool) -> dict[str, Any]:
    fields = list(dict.fromkeys(name for when, _ in rows for name in when))
    content = {
        "hitPolicy": "first",
        "passThrough": pass_through,
        "inputs": [{"id": name, "name": name, "field": name} for name in fields],
        "outputs": [{"id": output, "name": output, "field": output}],
        "rules": [
            {"_id": str(at), **{name: _cell(when.get(name, ())) for name in fields}, output: result}
            for at, (when, result) in enumerate(rows)
        ],
    }
    return {"id": output, "name": output, "type": "decisionTableNode", "content": content}


def _cell(condition: Condition) -> str:
    if not isinstance(condition, Band):
        return ", ".join(map(json.dumps, condition))
    if condition.over == -inf:
        return f"<= {condition.up_to}"
    return f"> {condition.over}" if condition.up_to == inf else f"({condition.over}..{condition.up_to}]"


def _decider(*tables: dict[str, Any], trace: bool = False) -> Decide:
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        *tables,
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": source["id"], "sourceId": source["id"], "targetId": to["id"]} for source, to in pairwise(nodes)]
    graph = {"nodes": nodes, "edges": edges}
    evaluate = zen.ZenEngine({"loader": {"type": "static", "content": {"graph": graph}}}).evaluate
    if trace:
        return lambda facts: evaluate("graph", facts, {"trace": True})["result"]["answer"]
    return lambda facts: evaluate("graph", facts)["result"]["answer"]
