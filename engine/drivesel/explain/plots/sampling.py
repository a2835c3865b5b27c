"""A plot's decision made again at one value of the swept input."""

import math
from bisect import bisect_right
from collections.abc import Iterator
from typing import Any, NamedTuple

from drivesel.evaluation.runtime.frame import FACTS
from drivesel.evaluation.runtime.unknown import join_all
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.chart import Point
from drivesel.explain.mechanisms.dispatch import explainer_of
from drivesel.language.pack import Plot
from drivesel.language.terms import Term
from drivesel.reading.value_types import TOLERANCE


class Sample(NamedTuple):
    at: float
    point: Point | None
    """None where the method gives no value."""
    regime: tuple[Any, ...] = ()
    """The side of every edge that the rules test. Two samples that differ here have an edge between them."""
    is_pole: bool = False


class Sampler:
    def __init__(self, plot: Plot, view: View) -> None:
        self.plot, self.view, self.swept = plot, view, view.pack.nodes[plot.sweep]
        self.taken = 0
        self._moved = _moved_by(plot.sweep, view)
        nodes = [view.pack.nodes[name] for name in self._moved]
        terms = [term for node in nodes for term in node.how.terms()]
        terms += [rule.when for rule in view.pack.notices.values() if rule.level == "stop"]
        tests = [test for term in terms for test in term.walk() if self._moves(test)]
        explainers = [explainer_of(node, view) for node in nodes]
        banded = [each for explainer in explainers for each in explainer.bands()]
        banded += [(test.args[0], (test.value,)) for test in tests if test.op == "band"]
        self._banded = [
            (term, sorted({edge for band in bands for edge in band.thresholds()}), bands)
            for term, bands in banded
            if term.type.is_numeric and self._moves(term)
        ]
        self._compared = [test.args for test in tests if test.op in ("compare", "in") and test.args[0].type.is_numeric]
        self._jumping = [each.node for each in explainers if each.jumps_with_match()]

    def _moves(self, term: Term) -> bool:
        return (self.view.of_part or not term.stage) and any(name in self._moved for name in term.names())

    def edges(self) -> set[float]:
        """Those written for the swept input itself, so that a band of one number is hit exactly."""
        bands = [band for term, _, each in self._banded if term.value == self.plot.sweep for band in each]
        bands += filter(None, [self.swept.type.range])
        return {edge for band in bands for edge in (band.low, band.high) if edge is not None}

    def decide(self, at: float) -> View:
        """For the same part: the catalog is not searched again."""
        program = self.view.program
        frame = program.run_read({**self.view.frame[FACTS], self.plot.sweep: at})
        whole = View(program, frame)
        return Candidate(whole, self.view.rows) if isinstance(self.view, Candidate) else whole

    def sample(self, at: float) -> Sample:
        self.taken += 1
        if self.swept.type.range and at not in self.swept.type.range:
            return Sample(at, None)
        view = self.decide(at)
        axes = join_all(view.values[self.plot.x], view.values[self.plot.y])
        is_pole = axes is not None and any(c.reason in ("division-by-zero", "overflow") for c in axes.of_kind("fault"))
        point = None if _is_stopped(view) else point_of(self.plot, view)
        return Sample(at, point, (point is None, *self._regime(view)), is_pole)

    def _regime(self, view: View) -> Iterator[Any]:
        for term, thresholds, _ in self._banded:
            value = view.evaluate(term)
            yield bisect_right(thresholds, value) if isinstance(value, float) else None
        for terms in self._compared:
            values = [view.evaluate(term) for term in terms]
            yield tuple(_side(a, b) for index, a in enumerate(values) for b in values[index + 1 :])
        yield from map(view.match, self._jumping)

    def assumed_position(self, inside: list[float]) -> float | None:
        """What stood in for the swept input where it was not given: a value that equals it whenever it is given."""
        views = [(at, self.decide(at)) for at in inside]
        for name in self._moved:
            node, value = self.view.pack.nodes[name], self.view.values[name]
            if node.type.unit.dimension == self.swept.type.unit.dimension and isinstance(value, float):
                factor = node.type.unit.scale / self.swept.type.unit.scale
                if all(_side(view.values[name], at / factor) == 0 for at, view in views):
                    again = self.sample(value * factor).point
                    if again and _side(again[1], self.view.values[self.plot.y]) == 0:
                        return value * factor
        return None


def point_of(plot: Plot, view: View) -> Point | None:
    x, y = view.values[plot.x], view.values[plot.y]
    return (x, y) if isinstance(x, float) and isinstance(y, float) and math.isfinite(x + y) else None


def _moved_by(swept: str, view: View) -> dict[str, None]:
    """In firing order."""
    moved = {swept: None}
    for name, node in view.pack.nodes.items():
        if (view.of_part or not node.stage) and any(read in moved for read in node.reads):
            moved[name] = None
    return moved


def _side(a: object, b: object) -> int | None:
    if not (isinstance(a, float) and isinstance(b, float)):
        return None
    return 0 if math.isclose(a, b, rel_tol=TOLERANCE) else 1 if a > b else -1


def _is_stopped(view: View) -> bool:
    """A value may well be known where the method as a whole ends."""
    program = view.program
    needed = [view.frame[slot] for slot in (*program.output_slots, *program.verdict_slots)]
    unknown = join_all(*needed, view.unknown if view.of_part else None)
    return unknown is not None and bool(unknown.of_kind("stop", "part_stop"))
