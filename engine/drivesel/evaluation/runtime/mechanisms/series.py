"""Taking a size from a series."""

from itertools import pairwise
from math import isfinite
from typing import Any

from drivesel.evaluation.runtime.mechanisms.ends import Ruler, result_of
from drivesel.evaluation.runtime.unknown import Cause, Unknown
from drivesel.evaluation.verdicts import Match
from drivesel.language.mechanisms.series import SizeSeries
from drivesel.language.pack import Node
from drivesel.reading.value_types import band_of_sign


class SizeTaker:
    def __init__(self, node: Node, series: SizeSeries) -> None:
        self._sizes, self._take = Ruler(series.sizes), series.take
        self._ends = {side: result_of(node, series.end(side), "series-gap") for side in ("below", "above")}
        self._upper_halves = [band_of_sign(">=", (low + high) / 2) for low, high in pairwise(series.sizes)]
        self._overflow = Unknown(Cause("fault", node.name, "overflow"))

    def __call__(self, wanted: Any) -> tuple[Any, Match | None]:
        if type(wanted) is Unknown:
            return wanted, None
        if not isfinite(wanted):
            return self._overflow, None
        around, side = self._sizes.around(wanted)
        if side and self._ends[side] != "level":
            return self._ends[side], Match(ends=(side,))
        goes_up = self._take == "up"
        if self._take == "nearest" and len(around) == 2:
            goes_up = wanted in self._upper_halves[around[0]]
        index = around[-1 if goes_up else 0]
        return self._sizes.marks[index], Match(
            index, points=tuple((0, at) for at in around), ends=(side,) if side else ()
        )
