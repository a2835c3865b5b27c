"""What can be told of a value before the facts are there, so that compiled rules need not test for it."""

from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import Any

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.language.mechanisms.cases import Case, Cases
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Input, Node, Pack
from drivesel.language.ranges import stays_in_range
from drivesel.language.terms import Term
from drivesel.reading.value_types import Band

_MOST_CASES_COMPARED = 40
MAY_RAISE = frozenset({"+", "-", "*", "/", "^", "call", "convert"})


class Inference:
    """With nothing to go by but the pack: a default is never unknown, nor is one of the `full_columns`."""

    _hands_faults_back = False

    def __init__(self, pack: Pack, full_columns: Iterable[str] = ()) -> None:
        defaults = (name for name, n in pack.inputs.items() if isinstance(n.how, Input) and n.how.default is not None)
        self._known = {*defaults, *full_columns}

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
        if term.op == "stated":
            return True
        return (self._hands_faults_back or term.op not in MAY_RAISE) and all(map(self.is_known, self.live_args(term)))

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


def may_leave_range(node: Node) -> bool:
    """Cells were held to the range at load, and so were the values that a rule only passes on."""
    how = node.how
    if node.type.range is None or node.type.range.is_any or isinstance(how, Table | Lookup):
        return False
    if isinstance(how, Cases) and how.hit != "sum":
        return not all(stays_in_range(case.result, node.type) for case in how.cases if isinstance(case.result, Term))
    return not (isinstance(how, Formula) and stays_in_range(how.term, node.type))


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
