"""Matching values to the bands of tables and `when` maps: the one part of evaluation that a back end can replace."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from math import inf
from typing import Any

from drivesel.evaluation.compiler.emitter import Emitter
from drivesel.language.mechanisms.table import Axis
from drivesel.language.terms import Term
from drivesel.reading.value_types import Band

GAP, OVERLAP = -2, -1
"""In place of a band's index. Cell grids end in two more rows and columns, which these reach."""

_MOST_EDGES_IN_A_ROW = 8


def only_match(indices: list[int]) -> int:
    return indices[0] if len(indices) == 1 else OVERLAP if indices else GAP


def _stretches(axis: Axis) -> tuple[list[float], list[int]]:
    """The edges inside the tested value's range, and the band of each stretch before, between and after them."""
    edges = sorted({-inf, inf, *(edge for band in axis.bands for edge in band.thresholds())})
    stretches: list[list[int]] = [[] for _ in edges[1:]]
    for index, band in enumerate(axis.bands):
        first, second = (bisect_left(edges, edge) for edge in band.thresholds())
        for stretch in stretches[first:second]:
            stretch.append(index)
    lowest, beyond = axis.term.type.range.thresholds() if axis.term.type.range else (-inf, inf)
    first, last = bisect_right(edges, lowest), bisect_left(edges, beyond)
    return edges[first:last], list(map(only_match, stretches[first - 1 : last]))


def _words(axis: Axis) -> tuple[dict[Any, int], int]:
    """The band of each word, and that of any other word."""
    for_any = [index for index, band in enumerate(axis.bands) if band.is_any]
    by_word: dict[Any, list[int]] = {word: list(for_any) for word in axis.term.type.choices}
    for index, band in enumerate(axis.bands):
        for word in band.choices or ():
            by_word.setdefault(word, list(for_any)).append(index)
    return {word: only_match(found) for word, found in by_word.items()}, only_match(for_any)


def covers_once(axis: Axis) -> bool:
    if axis.term.type.is_numeric:
        return min(_stretches(axis)[1]) >= 0
    by_word, other_words = _words(axis)
    return min([*by_word.values(), *([] if axis.term.type.kind == "choice" else [other_words])]) >= 0


def within(value: str, band: Band, emitter: Emitter) -> str:
    if band.choices is not None:
        if len(band.choices) > 1:
            return f"{value} in {emitter.constant(band.choices)}"
        (only,) = band.choices
        return f"{value} {'is' if isinstance(only, bool) else '=='} {emitter.constant(only)}"
    first, second = map(emitter.constant, band.thresholds())
    if band.high is None:
        return f"{value} >= {first}"
    return f"{value} < {second}" if band.low is None else f"({value} >= {first} and {value} < {second})"


class Matcher:
    """The default: comparisons and binary searches, written straight into the compiled rules.

    The first two methods give code. `value` is the variable that holds the tested value, which is known.
    """

    def band_index(self, axis: Axis, value: str, emitter: Emitter) -> str:
        """The index of the one band that holds the value, or GAP or OVERLAP."""
        if not axis.term.type.is_numeric:
            by_word, other_words = _words(axis)
            indices = emitter.constant(by_word)
            return (
                f"{indices}[{value}]" if axis.term.type.kind == "choice" else f"{indices}.get({value}, {other_words})"
            )
        edges, found = _stretches(axis)
        if len(edges) > _MOST_EDGES_IN_A_ROW:
            return f"{emitter.constant(tuple(found))}[bisect_right({emitter.constant(tuple(edges))}, {value})]"
        tests = (f"{index} if {value} < {edge!r} else " for index, edge in zip(found, edges, strict=False))
        return f"({''.join(tests)}{found[-1]})"

    def band_test(self, test: Term, value: str, emitter: Emitter) -> str:
        """Whether the value lies in the band of one entry of a `when` map."""
        return within(value, test.value, emitter)

    def wrap(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """A compiled function as it is to be called."""
        return function
