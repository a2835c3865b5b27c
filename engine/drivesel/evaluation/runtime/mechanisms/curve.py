"""Reading a value off a curve, or off a family of curves."""

from collections.abc import Sequence
from math import exp, isfinite, log
from typing import Any

from drivesel.evaluation.runtime.mechanisms.ends import Ruler, result_of
from drivesel.evaluation.runtime.unknown import Cause, Unknown, halted, join_all
from drivesel.evaluation.verdicts import Match
from drivesel.language.mechanisms.curve import Curve
from drivesel.language.pack import Node
from drivesel.reading.value_types import Band

_GAP = "curve-gap"


class CurveReader:
    def __init__(self, node: Node, curve: Curve) -> None:
        lines = curve.lines
        self._logarithmic = curve.logarithmic
        self._rulers = [Ruler(point.x for point in line.points) for line in lines]
        self._values = [[result_of(node, point.value, _GAP) for point in line.points] for line in lines]
        self._halts = [halted(node, line.halt) if line.halt else None for line in lines]
        sides = ("below", "above", "family_below", "family_above")
        self._ends = {side: result_of(node, curve.ends.get(side), _GAP) for side in sides}
        self._family = Ruler(line.key for line in lines if isinstance(line.key, float))
        self._by_choice = {
            choice: index
            for index, line in enumerate(lines)
            for choice in ((line.key.choices or ()) if isinstance(line.key, Band) else [None])
        }
        self._gap, self._overflow = (Unknown(Cause("fault", node.name, code)) for code in (_GAP, "overflow"))

    def __call__(self, x: Any, family: Any = None) -> tuple[Any, Match | None]:
        if type(family) is Unknown:
            return join_all(x, family), None
        if any(type(each) is float and not isfinite(each) for each in (x, family)):
            return self._overflow, None
        ends: tuple[str, ...] = ()
        if self._family.marks:
            lines, side = self._family.around(family)
            if side:
                ends = (f"family_{side}",)
                if (end := self._ends[ends[0]]) != "level":
                    return end, Match(ends=ends)
        elif family in self._by_choice:
            lines = (self._by_choice[family],)
        else:
            return self._gap, None
        # A curve that stops as a whole stops wherever it is read.
        if (halt := join_all(*(self._halts[line] for line in lines))) is not None:
            return halt, Match(ends=ends, lines=lines)
        if type(x) is Unknown:
            return x, None
        values, points = [], list[tuple[int, int]]()
        for line in lines:
            value, around, side = self.on_line(line, x)
            values.append(value)
            points += [(line, index) for index in around]
            ends += (side,) if side and side not in ends else ()
        if len(lines) == 2:
            values = [self._between(family, [self._family.marks[line] for line in lines], values, "family")]
        return values[0], Match(points=tuple(points), ends=ends, lines=lines)

    def on_line(self, line: int, x: float) -> tuple[Any, tuple[int, ...], str | None]:
        """The value of one curve, the points that it comes from, and the end that was passed."""
        ruler, values = self._rulers[line], self._values[line]
        around, side = ruler.around(x)
        if side and self._ends[side] != "level":
            return self._ends[side], (), side
        if len(around) == 1:
            return values[around[0]], around, side
        pair = slice(around[0], around[1] + 1)
        return self._between(x, ruler.marks[pair], values[pair], "of"), around, None

    def _between(self, x: float, marks: Sequence[float], values: Sequence[Any], axis: str) -> Any:
        if (unknown := join_all(*values)) is not None:
            return unknown
        (low, high), (first, second) = marks, values
        share = log(x / low) / log(high / low) if axis in self._logarithmic else (x - low) / (high - low)
        if "value" in self._logarithmic:
            return first * exp(share * log(second / first))
        return first + share * (second - first)
