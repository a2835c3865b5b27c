"""Halving the space of values until every condition is settled in each part of it."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import median_low

from drivesel.authoring.analysis.conditions import Box, Condition, Test, narrowed, pieces_of, tests_in
from drivesel.authoring.analysis.variables import Origin, Variable

_STEPS_AT_LEAST = 100_000
_STEPS_PER_TEST = 60
_Live = list[tuple[int, Condition]]


@dataclass
class Findings:
    gaps: list[Box] = field(default_factory=list)
    overlaps: dict[int, tuple[int, Box]] = field(default_factory=dict)
    """For a condition, an earlier one that holds together with it, and where."""
    reached: set[int] = field(default_factory=set)
    may_have_gap: bool = False
    may_overlap: bool = False
    """These two are set where the answer hangs on a formula that is not analysed."""
    is_complete: bool = True


def search(conditions: Sequence[Condition], hit: str, seeks_gaps: bool = True) -> Findings:
    """The work is bounded by a multiple of the number of tests. Past that, `is_complete` is false."""
    found = Findings()
    sizes = [1 + sum(1 for _ in tests_in(condition)) for condition in conditions]
    steps_left = _STEPS_AT_LEAST + _STEPS_PER_TEST * sum(sizes)
    waiting: list[tuple[Box, _Live]] = [({}, list(enumerate(conditions)))]
    while waiting:
        box, live = waiting.pop()
        steps_left -= len(box) + sum(sizes[index] for index, _ in live)
        if steps_left < 0:
            found.is_complete = False
            break
        live = _settle(live, box, hit, seeks_gaps, found)
        if tests := [list(tests_in(condition)) for _, condition in live if condition is not True]:
            variable, middle = _where_to_cut(tests, box)
            pieces = pieces_of(variable, box)
            halves = range(middle, pieces.stop), range(pieces.start, middle)
            waiting += [(box | {variable: half}, live) for half in halves]
    return found


def _settle(live: _Live, box: Box, hit: str, seeks_gaps: bool, found: Findings) -> _Live:
    """Note what holds throughout the box. Returns the conditions that still have something to tell."""
    left: _Live = []
    holding: int | None = None
    for index, whole in live:
        condition = narrowed(whole, box)
        if condition is True and holding is not None:
            found.reached.add(index)
            if hit == "unique" and _is_certain(box):
                found.overlaps.setdefault(index, (holding, box))
            elif hit == "unique":
                found.may_overlap = True
        elif condition is not False:
            left.append((index, condition))
            if condition is True:
                holding = index
                if hit != "first" or len(left) == 1:
                    found.reached.add(index)
                if hit == "first":
                    break
    if not left and seeks_gaps:
        if _is_certain(box):
            found.gaps.append(box)
        else:
            found.may_have_gap = True
    if holding is None and seeks_gaps:
        return left
    if hit == "unique":
        is_told = len(left) == 1 or all(index in found.overlaps for index, _ in left[1:])
        return [] if is_told and all(index in found.reached for index, _ in left) else left
    if hit == "first":
        return [] if all(index in found.reached for index, _ in left) else left
    return [(index, each) for index, each in left if each is True or index not in found.reached]


def _is_certain(box: Box) -> bool:
    """Not where it rests on a formula, or on the size of a value that is not given."""
    absent = {v.name for v, pieces in box.items() if v.origin is Origin.PRESENCE and not v.examples[pieces.start]}
    return not any(v.origin is Origin.FORMULA or (v.origin is Origin.NAME and v.name in absent) for v in box)


def _where_to_cut(tests: list[list[Test]], box: Box) -> tuple[Variable, int]:
    """The most tested variable of the first open condition, at its middle edge, so that each half keeps half."""
    counts = Counter(test.variable for each in tests for test in each)
    origin = min(variable.origin for variable in counts)
    first = next(found for each in tests if (found := [t.variable for t in each if t.variable.origin is origin]))
    variable = max(first, key=counts.__getitem__)
    pieces = pieces_of(variable, box)
    edges = [
        edge
        for each in tests
        for test in each
        if test.variable is variable
        for edge in test.switches[bisect_right(test.switches, pieces.start) : bisect_left(test.switches, pieces.stop)]
    ]
    return variable, median_low(edges)
