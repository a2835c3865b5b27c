"""durable-rules in its own DSL. The facts go in as an event, which the first rule to fire uses up. It has no trace."""

from collections.abc import Callable
from functools import partial, reduce
from math import inf
from operator import and_, or_
from typing import Any

from durable.engine import Host
from durable.lang import m, pri, ruleset, when_all

from benchmarks.peers.tables import CLASS, Band, Condition, Logic, When
from benchmarks.timing import Decide

Action = Callable[[Any], None]


class _HostWithoutTimers(Host):  # type: ignore[misc]
    def _run(self) -> None:
        """These rules need no timers, whose thread now and then takes an action, so that `post` gives no answer."""


def chained(logic: Logic) -> Decide:
    """The rule that finds the class posts it on, with the facts, to the rules for the factor."""
    factors = [(when, _answering(logic, factor)) for when, factor in logic.factors]
    classes = [(when, _classing(name)) for when, name in logic.classes]
    return _decider(f"{logic.name}-chained", factors + classes)


def merged(logic: Logic) -> Decide:
    return _decider(f"{logic.name}-merged", [(when, _answering(logic, factor)) for when, factor in logic.merged()])


def _classing(name: str) -> Action:
    return lambda c: c.post({**dict(c.m.items()), CLASS: name})


def _answering(logic: Logic, factor: float) -> Action:
    def answer(c: Any) -> None:
        c.s.answer = logic.answer(c.m, factor)

    return answer


def _test(name: str, condition: Condition) -> Any:
    if not isinstance(condition, Band):
        return reduce(or_, (getattr(m, name) == choice for choice in condition))
    over = [getattr(m, name) > condition.over] if condition.over > -inf else []
    up_to = [getattr(m, name) <= condition.up_to] if condition.up_to < inf else []
    return reduce(and_, over + up_to)


def _decider(name: str, rules: list[tuple[When, Action]]) -> Decide:
    written = ruleset(name)
    with written:
        for priority, (when, action) in enumerate(rules):
            when_all(pri(priority), reduce(and_, map(_test, when, when.values())))(action)
    post = partial(_HostWithoutTimers(dict([written.define()])).post, name)
    return lambda facts: post(facts)["answer"]
