"""An axis with round ticks."""

import math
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
