"""A plot's curve: even samples, and more wherever it jumps or ends."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

from drivesel.evaluation.views import View
from drivesel.explain.chart import Point
from drivesel.explain.plots.sampling import Sample, Sampler, point_of
from drivesel.language.pack import Plot

_FINEST = 1e-11
"""Of the swept span: finer than the tolerance at a band's edge."""
_MOST_SAMPLES = 30_000
_LOPSIDED = 0.75
"""A smooth curve shares its change between the halves of a short stretch. A jump keeps it all in one."""
_POLE_GROWTH = 1000
_NARROWEST_SEEN = 1 / 200


@dataclass(frozen=True, slots=True)
class Curve:
    """In the declared units."""

    span: tuple[float, float]
    runs: tuple[tuple[Point, ...], ...]
    """Nothing is known between two runs."""
    slivers: tuple[Point, ...]
    """Stretches between jumps that are too narrow to be seen as a line."""
    has_blanks: bool
    operating_point: Point | None
    is_assumed: bool


def sweep(plot: Plot, view: View) -> Curve | None:
    """None where the plot does not apply, or has nothing to show."""
    start, end = view.evaluate(plot.start), view.evaluate(plot.end)
    if view.evaluate(plot.when) is not True or not (isinstance(start, float) and isinstance(end, float)):
        return None
    start, end = sorted((start, end))
    if not 0 < end - start < math.inf:
        return None
    sampler = Sampler(plot, view)
    places = {start + (end - start) * (index / (plot.points - 1)) for index in range(plot.points - 1)} | {end}
    places |= {at for at in (*sampler.edges(), view.values[plot.sweep]) if isinstance(at, float) and start <= at <= end}
    runs: list[tuple[Point, ...]]
    if sampler.swept.type.kind == "integer":
        samples = [sampler.sample(at) for at in sorted({round(at, 0) for at in places}) if start <= at <= end]
        runs = [(sample.point,) for sample in samples if sample.point]
    else:
        samples = _Refiner(sampler, (end - start) * _FINEST).refined([sampler.sample(at) for at in sorted(places)])
        stretches = groupby((sample.point for sample in samples), key=bool)
        runs = [tuple(filter(None, points)) for is_known, points in stretches if is_known]
    if not runs:
        return None
    has_blanks = any(sample.point is None for sample in samples)
    is_function = plot.x == plot.sweep and sampler.swept.type.kind != "integer"
    slivers = tuple(point for run in runs for point in _slivers(run, end - start)) if is_function else ()
    return Curve((start, end), tuple(runs), slivers, has_blanks, *_operating_point(sampler, samples))


def _slivers(run: tuple[Point, ...], span: float) -> Iterator[Point]:
    stretches = [[run[0]]]
    for before, point in pairwise(run):
        if point[0] - before[0] <= span * _FINEST and not math.isclose(point[1], before[1], rel_tol=1e-6, abs_tol=1e-6):
            stretches.append([])
        stretches[-1].append(point)
    return (each[len(each) // 2] for each in stretches if each[-1][0] - each[0][0] < span * _NARROWEST_SEEN)


def _operating_point(sampler: Sampler, samples: list[Sample]) -> tuple[Point | None, bool]:
    plot, view = sampler.plot, sampler.view
    point, y = point_of(plot, view), view.values[plot.y]
    if point or plot.x != plot.sweep or not isinstance(y, float):
        return point, False
    known = [sample.at for sample in samples if sample.point]
    at = sampler.assumed_position([known[0], known[len(known) // 2], known[-1]])
    return (None, False) if at is None else ((at, y), True)


class _Refiner:
    def __init__(self, sampler: Sampler, finest: float) -> None:
        self._sampler, self._finest = sampler, finest

    def refined(self, samples: list[Sample]) -> list[Sample]:
        return [samples[0], *(each for a, b in pairwise(samples) for each in (*self._between(a, b), b))]

    def _middle(self, a: Sample, b: Sample) -> Sample | None:
        at = a.at + (b.at - a.at) / 2
        return self._sampler.sample(at) if b.at - a.at > self._finest and a.at < at < b.at else None

    def _between(self, a: Sample, b: Sample) -> Iterator[Sample]:
        if a.is_pole or b.is_pole or (a.regime == b.regime and not self._change(a, b)):
            return
        if self._sampler.taken > _MOST_SAMPLES:
            yield Sample(a.at, None)
        elif a.regime == b.regime:
            yield from self._jumps(a, b)
        elif middle := self._middle(a, b):
            yield from (*self._between(a, middle), middle, *self._between(middle, b))

    def _jumps(self, a: Sample, b: Sample) -> Iterator[Sample]:
        """Those that no test announces, as of `ceil`. One that grows as it is narrowed down is a pole."""
        left, right = a, b
        while middle := self._middle(left, right):
            if middle.regime != a.regime:
                yield from (*self._between(a, middle), middle, *self._between(middle, b))
                return
            first, second = self._change(left, middle), self._change(middle, right)
            if max(first, second) <= _LOPSIDED * self._change(left, right) or not (first or second):
                return
            left, right = (left, middle) if first > second else (middle, right)
        if self._change(left, right) > _POLE_GROWTH * self._change(a, b):
            yield Sample(left.at, None)
            return
        yield from (*self._between(a, left), left) if left is not a else ()
        yield from (right, *self._between(right, b)) if right is not b else ()

    def _change(self, a: Sample, b: Sample) -> float:
        if a.point is None or b.point is None:
            return 0
        plot = self._sampler.plot
        change = abs(a.point[1] - b.point[1]) if plot.x == plot.sweep else math.dist(a.point, b.point)
        return change if change > 1e-12 * abs(a.point[1]) else 0
