"""Matching values to table bands and `when` maps: the one part of evaluation that a back end can replace."""

from bisect import bisect_left
from collections.abc import Callable
from typing import Any

from drivesel.evaluation.expressions import Expressions
from drivesel.language.pack import Axis, Node
from drivesel.language.terms import Term

GAP, OVERLAP = -2, -1
"""In place of a band's index. Cell grids end in two more rows and columns, which these reach."""


def only_match(indices: list[int]) -> int:
    return indices[0] if len(indices) == 1 else OVERLAP if indices else GAP


class Matcher:
    """The default: a binary search over the edges, or a look-up by word, written straight into the compiled rules."""

    def band_index(self, node: Node, axis: Axis, value: str, code: Expressions) -> str:
        """Code for the index of the band that holds the known value in the variable `value`."""
        constant = code.source.constant
        if axis.term.type.is_numeric:
            edges = sorted({edge for band in axis.bands for edge in band.thresholds()})
            stretches: list[list[int]] = [[] for _ in range(len(edges) + 1)]
            for index, band in enumerate(axis.bands):
                first, second = (bisect_left(edges, edge) + 1 for edge in band.thresholds())
                for stretch in stretches[first:second]:
                    stretch.append(index)
            return f"{constant(tuple(map(only_match, stretches)))}[bisect_right({constant(tuple(edges))}, {value})]"
        for_any = [index for index, band in enumerate(axis.bands) if band.is_any]
        by_word: dict[Any, list[int]] = {}
        for index, band in enumerate(axis.bands):
            for word in band.choices or ():
                by_word.setdefault(word, list(for_any)).append(index)
        indices = constant({word: only_match(found) for word, found in by_word.items()})
        return f"{indices}.get({value}, {only_match(for_any)})"

    def condition(self, node: Node, when: Term, code: Expressions) -> str:
        """Code for whether a case's condition holds: True, False or an unknown."""
        return code.of(when)

    def derived(self, node: Node, code: Expressions) -> list[str]:
        """Lines that follow the line that gives a node its value."""
        return []

    def wrap(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """A compiled function as it is to be called."""
        return function
