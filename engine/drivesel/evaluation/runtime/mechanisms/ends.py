"""Where a number lies among others, and what holds past the first and the last."""

from bisect import bisect_right
from collections.abc import Iterable
from typing import Any

from drivesel.evaluation.runtime.unknown import Cause, Unknown, halted
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.ends import End
from drivesel.language.pack import Node
from drivesel.reading.value_types import band_of_sign


class Ruler:
    def __init__(self, marks: Iterable[float]) -> None:
        self.marks = tuple(marks)
        self._edges = [edge for mark in self.marks for edge in band_of_sign("==", mark).thresholds()]

    def around(self, number: float) -> tuple[tuple[int, ...], str | None]:
        """The mark that it is at or the two that it lies between; past an end, the last mark and which end."""
        index, is_at_mark = divmod(bisect_right(self._edges, number), 2)
        if is_at_mark:
            return (index,), None
        if index == 0:
            return (0,), "below"
        return ((index - 1,), "above") if index == len(self.marks) else ((index - 1, index), None)


def result_of(node: Node, written: End | None, gap: str) -> Any:
    """A number, an unknown or `level`."""
    if written is None:
        return Unknown(Cause("fault", node.name, gap))
    return halted(node, written) if isinstance(written, Halt) else written
