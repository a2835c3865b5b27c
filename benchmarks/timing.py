"""Contestants that must agree, and that take turns so that a busy moment slows them all."""

import math
from collections.abc import Callable, Mapping, Sequence
from statistics import median
from time import perf_counter
from typing import Any, TypeVar

from benchmarks.duties import Facts

Decide = Callable[[Facts], Any]
Key = TypeVar("Key")
Result = TypeVar("Result")


class BenchmarkError(Exception):
    """The figures would mean nothing, so none are given."""


def require_agreement(contestants: Mapping[str, Decide], cases: Sequence[Facts]) -> list[Any]:
    """Gives the answers that all share."""
    agreed = []
    for facts in cases:
        answers = {name: decide(facts) for name, decide in contestants.items()}
        first, *others = answers.values()
        if not all(_same(first, other) for other in others):
            raise BenchmarkError(f"the contestants disagree on {facts}: {answers}")
        agreed.append(first)
    if len(set(agreed)) < 2:
        raise BenchmarkError(f"the facts are not varied: every answer is {agreed[0]}")
    return agreed


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=1e-9)
    return bool(one == other)


def take_turns(trials: Mapping[Key, Callable[[], Result]], rounds: int) -> dict[Key, list[Result]]:
    """Each round starts with the next contestant."""
    keys = list(trials)
    results: dict[Key, list[Result]] = {key: [] for key in keys}
    for turn in range(rounds):
        start = turn % len(keys)
        for key in keys[start:] + keys[:start]:
            results[key].append(trials[key]())
    return results


def seconds_each(decide: Decide, cases: Sequence[Facts], clock: Callable[[], float] = perf_counter) -> float:
    start = clock()
    for facts in cases:
        decide(facts)
    return (clock() - start) / len(cases)


def medians(trials: Mapping[Key, Callable[[], float]], rounds: int) -> dict[Key, float]:
    return {key: median(results) for key, results in take_turns(trials, rounds).items()}
