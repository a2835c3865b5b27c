"""Walking an input outwards from its value, to the nearest number at which something stands in the way.

Between two numbers at which every gauge lies between the same marks, no rule changes its row, case or branch, and no
check turns. Any other stretch is cut where a gauge meets its mark, so both sides of every step are tried.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator
from typing import Any, NamedTuple

from drivesel.evaluation.headroom.gauges import Gauges
from drivesel.evaluation.headroom.trial import Limit, Trial
from drivesel.reading.value_types import TOLERANCE, Band, ValueType

_RESOLUTION = 4 * TOLERANCE
"""Just outside the distance within which two numbers are equal."""
_STRIDES = (1 / 8, 1 / 4, 1 / 2, 3 / 4, 1, 2, 4, 8, 16, 64, 256, 1e3, 1e4, 1e6, 1e9)
"""In multiples of the present value."""
_MOST_TRIALS = 3000
"""After so many on one side, as with a rule that oscillates, only the strides are left."""
_NO_READING = -1


class Edge(NamedTuple):
    at: float
    is_included: bool
    limit: Limit


class _Point(NamedTuple):
    at: float
    limit: Limit | None
    readings: tuple[tuple[Any, Any], ...]
    places: list[int]
    """For each gauge: 2 n below mark n, and 2 n + 1 on it."""


def _place(reading: tuple[Any, Any], marks: tuple[float, ...]) -> int:
    value, against = reading
    if type(value) is not float or type(against) is not float or not math.isfinite(number := value - against):
        return _NO_READING
    slack = abs(value) * TOLERANCE
    above = bisect_left(marks, number - slack)
    return 2 * above + (above < len(marks) and marks[above] <= number + slack)


class EdgeSearch:
    def __init__(self, name: str, type_: ValueType, present: float, trial: Trial, gauges: Gauges) -> None:
        self._name, self._type, self._trial, self._gauges = name, type_, trial, gauges
        self._is_whole, self._scale, self._trials = type_.kind == "integer", abs(present) or 1.0, 0
        self.start = self._try(present)

    def edge(self, direction: int) -> Edge | None:
        end, is_included = self._range_end(direction)
        near, self._trials = self.start, 0
        for at in self._strides(direction, end if is_included else end - direction * self._step(end)):
            far = self._try(at)
            if found := self._between(near, far, 1):
                return found
            near = far
        return Edge(end, is_included, Limit("range", f"{self._name}.range")) if math.isfinite(end) else None

    def _range_end(self, direction: int) -> tuple[float, bool]:
        band, unit = self._type.range or Band(""), self._type.unit
        end = band.high if direction > 0 else band.low
        if end is None:
            is_absolute_zero = direction < 0 and unit.offset
            return (-unit.offset / unit.scale, False) if is_absolute_zero else (direction * math.inf, True)
        if self._is_whole:
            whole = float(round(end))
            return whole if whole in band else whole - direction, True
        return end, end in band

    def _strides(self, direction: int, last: float) -> Iterator[float]:
        for stride in _STRIDES:
            at = self._allowed_number(self.start.at + direction * stride * self._scale)
            if (last - at) * direction <= 0 or not math.isfinite(at):
                break
            yield at
        if math.isfinite(last) and (last - self.start.at) * direction > 0:
            yield last

    def _allowed_number(self, at: float) -> float:
        return round(at, 0) if self._is_whole else at

    def _step(self, at: float) -> float:
        return 1.0 if self._is_whole else _RESOLUTION * max(abs(at), self._scale * 1e-3)

    def _try(self, at: float) -> _Point:
        self._trials += 1
        limit, values = self._trial(at)
        readings = self._gauges.read(values)
        return _Point(at, limit, readings, list(map(_place, readings, self._gauges.marks)))

    def _between(self, near: _Point, far: _Point, depth: int) -> Edge | None:
        """Nothing stands in the way at `near`."""
        if far.limit is None and (near.places == far.places or self._trials > _MOST_TRIALS):
            return None
        low, high = sorted((near.at, far.at))
        if high - low < 1.5 * max(self._step(low), self._step(high)):
            return self._edge(near, far.limit) if far.limit else None
        # Interpolation alone may creep up on an edge from one side.
        share = self._share_to_mark(near, far) if depth % 4 else 0.5
        at = near.at + share * (far.at - near.at)
        margin = min(self._step(at), (high - low) / 2)
        cut = self._try(self._allowed_number(min(max(at, low + margin), high - margin)))
        return self._between(near, cut, depth + 1) or self._between(cut, far, depth + 1)

    def _share_to_mark(self, near: _Point, far: _Point) -> float:
        """How far along the first gauge that changes its place meets a mark."""
        for at, (here, there) in enumerate(zip(near.places, far.places, strict=True)):
            if here != there and _NO_READING not in (here, there):
                start, end = (float(point.readings[at][0] - point.readings[at][1]) for point in (near, far))
                mark = self._gauges.marks[at][here // 2 if there > here else (here - 1) // 2]
                return min(max((mark - start) / (end - start), 0.0), 1.0) if start != end else 0.5
        return 0.5

    def _edge(self, near: _Point, limit: Limit) -> Edge:
        """An edge that a rule writes, such as 8 h, is told as that, and may itself be outside."""
        step = self._step(near.at)
        written = 0.0 if abs(near.at) <= 2 * step else float(f"{near.at:.6g}")
        is_in_range = self._type.range is None or written in self._type.range
        if self._is_whole or abs(written - near.at) > 2 * step or not is_in_range:
            return Edge(near.at, True, limit)
        return Edge(written, self._trial(written)[0] is None, limit)
