"""Skipping rows that a stage's first checks are sure to reject, as a database uses an index.

Two kinds of check are understood: a column that must equal a word, and an inequality that can be solved for one column.
The rows that remain still go through those checks, so a window that is too wide costs time but changes no verdict.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import inf
from typing import Any, NamedTuple

from drivesel.language.mechanisms.formula import Formula
from drivesel.language.pack import CheckRule, Pack
from drivesel.language.terms import Term, constant
from drivesel.reading.value_types import NUMBER

Rows = Sequence[tuple[Any, ...]]
"""A catalog's rows with an unknown in each empty cell, and the row's index as its last item."""

FullColumns = Mapping[str, int]
"""The position of each column that has no empty cell in the rows that take part."""

_SLACK = 1e-6


class Equality(NamedTuple):
    position: int
    word: Term


class Window(NamedTuple):
    position: int
    is_upper_bound: bool
    bound: Term
    steps: tuple[tuple[str, Term], ...]
    """The operations from the comparison down to the column, each with its other operand."""


def full_column(term: Term, full: FullColumns, stage: int) -> int | None:
    return full.get(term.value) if term.op == "ref" and term.stage == stage else None


def _plain_comparison(rule: object) -> list[tuple[Term, str, Term]]:
    """Its two readings, with either side first."""
    if not isinstance(rule, CheckRule) or rule.when or rule.proves_nothing:
        return []
    if rule.require.op != "compare" or len(rule.require.args) != 2:
        return []
    (left, right), sign = rule.require.args, rule.require.value[0]
    readings = [(left, sign, right), (right, sign.translate({60: ">", 62: "<"}), left)]
    return [reading for reading in readings if reading[2].stage < rule.stage]


def equality_of(rule: object, full: FullColumns) -> Equality | None:
    for side, sign, word in _plain_comparison(rule):
        position = full_column(side, full, side.stage)
        if sign == "==" and position is not None and not side.type.is_numeric:
            return Equality(position, word)
    return None


def window_of(rule: object, pack: Pack, full: FullColumns) -> Window | None:
    for side, sign, bound in _plain_comparison(rule):
        if sign[0] in "<>" and side.type.is_numeric and (solved := _path_to_column(side, pack, full)):
            return Window(solved[0], sign[0] == "<", bound, solved[1])
    return None


def _path_to_column(term: Term, pack: Pack, full: FullColumns) -> tuple[int, tuple[tuple[str, Term], ...]] | None:
    stage, steps = term.stage, []
    while (position := full_column(term, full, stage)) is None:
        varying = [at for at, arg in enumerate(term.args) if arg.stage == stage]
        if term.op == "ref":
            node = pack.nodes[term.value]
            if not isinstance(node.how, Formula) or node.type.range or node.type.kind == "integer":
                return None
            term = node.how.term
            continue
        if term.op == "convert" and not term.value[1]:
            steps.append(("x*", constant(term.value[0], NUMBER, "")))
        elif term.op == "call" and term.value == "abs":
            steps.append(("abs", constant(0.0, NUMBER, "")))
        elif term.op in ("+", "-", "*", "/") and len(varying) == 1:
            is_commuting = varying == [0] or term.op in "+*"
            steps.append((f"x{term.op}" if is_commuting else f"{term.op}x", term.args[1 - varying[0]]))
        else:
            return None
        term = term.args[varying[0]]
    return None if any(op == "/x" for op, _ in steps[:-1]) else (position, tuple(steps))


class Index:
    """Called with the word and the window's operands, it gives the rows to try and how many each check has dropped."""

    def __init__(self, rows: Rows, equality: Equality | None, window: Window | None) -> None:
        groups: defaultdict[Any, list[tuple[Any, ...]]] = defaultdict(list)
        for row in sorted(rows, key=lambda row: row[window.position]) if window else rows:
            groups[row[equality.position] if equality else None].append(row)
        self._rows, self._window = rows, window
        self._groups = {
            word: (group, [row[window.position] for row in group] if window else []) for word, group in groups.items()
        }
        self._operations = tuple(op for op, _ in window.steps) if window else ()
        if window and "/x" in self._operations and min(row[window.position] for row in rows) <= 0:
            self._window = None

    def __call__(self, word: Any, bound: Any = None, *operands: Any) -> tuple[Rows, int, int]:
        if word not in self._groups:
            return ((), len(self._rows), 0) if isinstance(word, str | bool) else (self._rows, 0, 0)
        group, cells = self._groups[word]
        other_words = len(self._rows) - len(group)
        if self._window is None or type(bound) is not float:
            return group, other_words, 0
        slack = abs(bound) * _SLACK
        low, high = (-inf, bound + slack) if self._window.is_upper_bound else (bound - slack, inf)
        low, high = _solve(low, high, self._operations, operands)
        kept = group[bisect_left(cells, low - abs(low) * _SLACK) : bisect_right(cells, high + abs(high) * _SLACK)]
        return kept, other_words, len(group) - len(kept)


def _solve(low: float, high: float, operations: Sequence[str], operands: Sequence[Any]) -> tuple[float, float]:
    """The span of the column for which the expression lies between `low` and `high`. In doubt, everything."""
    for operation, other in zip(operations, operands, strict=True):
        if type(other) is not float:
            return -inf, inf
        if operation == "abs":
            low, high = -high, high
        elif operation in ("x+", "x-", "-x"):
            slack = abs(other) * _SLACK
            if operation == "-x":
                low, high = -high, -low
            shift = -other if operation == "x+" else other
            low, high = low + shift - slack, high + shift + slack
        elif not 1e-30 < other < 1e30:
            return -inf, inf
        elif operation == "x*":
            low, high = low / other, high / other
        elif operation == "x/":
            low, high = low * other, high * other
        elif high <= 0:
            return -inf, inf
        else:
            low, high = other / high, other / low if low > 0 else inf
    return (low, high) if low < 1e300 and high > -1e300 else (-inf, inf)
