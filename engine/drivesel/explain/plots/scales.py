"""An axis with round ticks."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

_SLACK = 1e-7


@dataclass(frozen=True, slots=True)
class Scale:
    low: float
    high: float
    step: float

    @property
    def length(self) -> float:
        return self.high - self.low

    @property
    def ticks(self) -> list[float]:
        return [index * self.step for index in range(round(self.low / self.step), round(self.high / self.step) + 1)]

    def share(self, value: float) -> float:
        return (value - self.low) / self.length


@dataclass(frozen=True, slots=True)
class LogScale:
    ticks: list[float]

    @property
    def length(self) -> float:
        return math.log(self.ticks[-1]) - math.log(self.ticks[0])

    def share(self, value: float) -> float:
        return (math.log(value) - math.log(self.ticks[0])) / self.length


def log_scale_for(values: Sequence[float], most: int = 8) -> LogScale:
    """With ticks at 1, 2 and 5 times each power of ten, or as many of the powers as there is room for."""
    low, high = min(values), max(values)
    first, last = math.floor(math.log10(low)), math.floor(math.log10(high)) + 1
    stride = math.ceil((last - first) / most)
    for factors in ((1, 2, 5), (1,)):
        marks = [factor * 10.0**power for power in range(first, last + stride, stride) for factor in factors]
        start = max(bisect_right(marks, low * (1 + _SLACK)) - 1, 0)
        ticks = marks[start : max(bisect_left(marks, high * (1 - _SLACK)), start + 1) + 1]
        if len(ticks) <= most:
            break
    return LogScale(ticks)


def round_step(length: float, most: int = 7) -> float:
    """The least of 1, 2 or 5 times a power of ten that covers the length in `most` steps."""
    power = 10.0 ** math.floor(math.log10(length / most))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor * most >= length * (1 - _SLACK))


def scale_for(values: Sequence[float], margin: float = 0, step: float | None = None) -> Scale:
    """The margin is a share of the values' spread. It never takes the axis across zero."""
    least, most = min(values), max(values)
    spread = most - least
    room = spread * margin if spread > max(_SLACK * abs(most), 1e-300) else max(abs(most) / 10, 1e-300) if most else 1
    low = max(least - room, 0) if least >= 0 else least - room
    high = min(most + room, 0) if most < 0 else most + room
    step = step or round_step(high - low)
    first = math.floor(low / step + _SLACK)
    return Scale(first * step, max(math.ceil(high / step - _SLACK), first + 1) * step, step)
