"""The range of one input, or of each given number, in which a result stands."""

import math
from typing import NamedTuple

from drivesel.evaluation.headroom.edge_search import Edge, EdgeSearch
from drivesel.evaluation.headroom.gauges import gauges_for
from drivesel.evaluation.headroom.trial import Trial
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import Candidate
from drivesel.language.pack import Node, Pack
from drivesel.problems import InputError, Problem, suggest


class Range(NamedTuple):
    node: Node
    value: float
    low: Edge | None
    high: Edge | None

    @property
    def tightness(self) -> tuple[bool, float]:
        """Smallest first: the nearer edge as a share of the value, of a temperature in K. Its own range counts last."""
        unit = self.node.type.unit
        size = abs(self.value + unit.offset / unit.scale)
        gaps = [abs(edge.at - self.value) for edge in (self.low, self.high) if edge and edge.limit.kind != "range"]
        return not gaps, min((gap / size if size else math.inf if gap else 0 for gap in gaps), default=0)


def number_input(pack: Pack, written: str) -> Node:
    name = pack.input_named(written)
    if name is None or not pack.inputs[name].type.is_numeric:
        hint = suggest(str(written), (name for name, node in pack.inputs.items() if node.type.is_numeric))
        message = f"headroom is that of a number among the inputs of '{pack.name}', and '{written}' is not one"
        raise InputError(Problem("unknown-name", message, hint))
    return pack.inputs[name]


def why_no_headroom(outcome: Outcome, part: Candidate | None) -> str | None:
    """Where a check is open or fails already, any range would promise too much."""
    if outcome.status is not Status.OK:
        return f"the decision is {outcome.status}"
    if part and part.rows not in {entry[-len(part.rows) :] for entry in outcome.found.passed}:
        return f"{part.id} is not allowed as it is"
    return None


def ranges(outcome: Outcome, part: Candidate | None = None, name: str | None = None) -> list[Range]:
    """For `part`, or the best one. Without a name: each given number, the tightest first."""
    inputs = outcome.pack.inputs.values()
    given = [node for node in inputs if node.type.is_numeric and outcome.is_given(node.name)]
    nodes = given if name is None else [number_input(outcome.pack, name)]
    if reason := why_no_headroom(outcome, part):
        raise InputError(Problem("no-headroom", f"there is no headroom: {reason}", "settle its checks first"))
    return sorted((_range(outcome, part or outcome.best, node) for node in nodes), key=lambda each: each.tightness)


def _range(outcome: Outcome, part: Candidate | None, node: Node) -> Range:
    name, value = node.name, (part or outcome).values[node.name]
    if not isinstance(value, float):
        raise InputError(Problem("no-headroom", "it has no value to start from", "give it one", fact=name))
    search = EdgeSearch(name, node.type, value, Trial(outcome, part, name), gauges_for(outcome.pack, name))
    if limit := search.start.limit:
        message = f"once it is given, even its present value is ruled out by {limit.name}"
        raise InputError(Problem("no-headroom", message, "give it, and decide again", fact=name))
    return Range(node, value, search.edge(-1), search.edge(1))
