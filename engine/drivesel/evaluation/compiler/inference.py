"""What can be told of a value before the facts are there, so that compiled rules need not test for it."""

from collections.abc import Callable, Collection, Iterator, Mapping
from itertools import combinations
from typing import Any

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.cases import Case, Cases
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Column, Input, Node, Pack
from drivesel.language.terms import Term
from drivesel.reading.value_types import Band

_MOST_CASES_COMPARED = 40
_MAY_RAISE = frozenset({"+", "-", "*", "/", "^", "call", "convert"})
_PASSING_UNKNOWNS_ON = frozenset({"+", "-", "*", "/", "^", "compare"})


class Foresight:
    """With nothing to go by but the pack: a default and a full column are never unknown."""

    _hands_faults_back = False

    def __init__(self, pack: Pack) -> None:
        self._known = {
            name
            for name, node in pack.nodes.items()
            if (isinstance(node.how, Column) and not node.how.has_empty_cells)
            or (isinstance(node.how, Input) and node.how.default is not None)
        }

    def is_fixed(self, term: Term) -> bool:
        """Whether it is the same in every decision. `value` then gives it."""
        return term.op == "const"

    def value(self, term: Term) -> Any:
        return term.value

    def is_settled(self, term: Term, as_: bool) -> bool:
        return self.is_fixed(term) and self.value(term) is as_

    def is_known(self, term: Term) -> bool:
        """Whether it is never an unknown."""
        if self.is_fixed(term):
            return not isinstance(self.value(term), Unknown)
        if term.op == "ref":
            return term.value in self._known
        return (self._hands_faults_back or term.op not in _MAY_RAISE) and all(map(self.is_known, self.live_args(term)))

    def live_args(self, term: Term) -> tuple[Term, ...]:
        """Without the branch that is never taken."""
        if term.op == "if" and self.is_fixed(term.args[0]):
            condition = self.value(term.args[0])
            return (term.args[0 if isinstance(condition, Unknown) else 2 - condition],)
        return term.args

    def live_cases(self, cases: Cases) -> Iterator[tuple[int, Case]]:
        """Of cases that are tried in order, those that can be reached and can match."""
        for index, case in enumerate(cases.cases):
            if case.when is None or not self.is_settled(case.when, False):
                yield index, case
                if case.when is None or self.is_settled(case.when, True):
                    return


class ForesightOfShape(Foresight):
    """Knowing which facts are given, though not their values. `sample` is the trace of one such decision.

    It takes for granted that nothing is a fault or a stop. Code that relies on it must hand such a decision back.
    """

    _hands_faults_back = True

    def __init__(
        self,
        pack: Pack,
        given: Collection[str],
        sample: Mapping[str, Any],
        evaluate: Callable[[Term, Mapping[str, Any]], Any],
    ) -> None:
        self.sample, self._evaluate = sample, evaluate
        self._known = set()
        self.fixed: set[str] = set()
        self._fixed_terms: dict[Term, bool] = {}
        for name, node in pack.nodes.items():
            if node.stage:
                continue
            if name not in given and self._is_fixed_node(node):
                self.fixed.add(name)
            elif name in given or self._is_known_node(node):
                self._known.add(name)

    @property
    def holds_for_sample(self) -> bool:
        return not any(isinstance(self.sample[name], Unknown) for name in self._known)

    def is_fixed(self, term: Term) -> bool:
        if term not in self._fixed_terms:
            self._fixed_terms[term] = self._is_fixed(term) and not getattr(self.value(term), "faulty", False)
        return self._fixed_terms[term]

    def value(self, term: Term) -> Any:
        return term.value if term.op == "const" else self._evaluate(term, self.sample)

    def _is_fixed(self, term: Term) -> bool:
        op, args = term.op, self.live_args(term)
        if op == "ref":
            return term.value in self.fixed
        if op == "given" and self.is_known(args[0]):
            return True
        if op in ("and", "or"):
            for arg in args:
                if self.is_settled(arg, op == "or"):
                    return True
                if _may_raise(arg) and not self.is_fixed(arg):
                    return False
        varying = [arg for arg in args if not self.is_fixed(arg)]
        if op in _PASSING_UNKNOWNS_ON and len(args) == 2 and len(varying) == 1 and varying[0].op == "ref":
            other = args[1] if varying[0] is args[0] else args[0]
            return self.is_known(varying[0]) and not self.is_known(other)
        return not varying

    def _deciding(self, node: Node) -> list[Term | Halt]:
        how = node.how
        if isinstance(how, Cases):
            cases = [case for _, case in self.live_cases(how)] if is_tried_in_order(how) else how.cases
            return [part for case in cases for part in (case.when, case.result) if part is not None]
        halts = [cell for row in how.cells for cell in row if isinstance(cell, Halt)] if isinstance(how, Table) else []
        return [*how.terms(), *halts]

    def _is_fixed_node(self, node: Node) -> bool:
        if isinstance(node.how, Cases) and node.how.hit == "unique" and isinstance(self.sample[node.name], Unknown):
            return all(map(self.is_fixed, node.how.terms()))
        return all(isinstance(part, Halt) or self.is_fixed(part) for part in self._deciding(node))

    def _is_known_node(self, node: Node) -> bool:
        if isinstance(node.how, Lookup) or (isinstance(node.how, Formula) and node.how.binds_input and node.type.range):
            return False
        return all(
            part.kind == "stop" if isinstance(part, Halt) else self.is_known(part) for part in self._deciding(node)
        )


def _may_raise(term: Term) -> bool:
    return any(inner.op in _MAY_RAISE for inner in term.walk())


def is_tried_in_order(cases: Cases) -> bool:
    """Also true of unique cases that exclude each other: the first that matches is then the only one."""
    if cases.hit != "unique":
        return cases.hit == "first"
    boxes = [dict(_bands(case.when)) for case in cases.cases if case.when]
    return len(boxes) <= _MOST_CASES_COMPARED and all(
        any(_apart(band, second[name]) for name, band in first.items() if name in second)
        for first, second in combinations(boxes, 2)
    )


def _bands(when: Term) -> Iterator[tuple[str, Band]]:
    if when.op == "band":
        yield when.args[0].value, when.value
    elif when.op == "and":
        for arg in when.args:
            yield from _bands(arg)


def _apart(first: Band, second: Band) -> bool:
    if first.choices is not None and second.choices is not None:
        return first.choices.isdisjoint(second.choices)
    (a, b), (c, d) = first.thresholds(), second.thresholds()
    return b <= c or d <= a
