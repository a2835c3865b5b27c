"""Interval arithmetic. Each result holds every value that the operation can give, and may hold more."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from drivesel.language.terms import cancelled
from drivesel.reading.value_types import Band


class End(NamedTuple):
    value: float
    included: bool = True


class Interval(NamedTuple):
    low: End
    high: End

    def band(self) -> Band:
        low, high = (end.value if math.isfinite(end.value) else None for end in self)
        return Band("", low, high, self.low.included, self.high.included)


_ZERO, _INFINITY = End(0.0), End(math.inf, False)
EVERYTHING = Interval(End(-math.inf, False), _INFINITY)
NOT_NEGATIVE = Interval(_ZERO, _INFINITY)
POSITIVE = Interval(End(0.0, False), _INFINITY)


def between(low: float, high: float) -> Interval:
    return Interval(End(low), End(high))


def of_band(band: Band | None) -> Interval:
    low = EVERYTHING.low if band is None or band.low is None else End(band.low, band.includes_low)
    return Interval(low, _INFINITY if band is None or band.high is None else End(band.high, band.includes_high))


def _lowness(end: End) -> tuple[float, bool]:
    return end.value, not end.included


def _spanning(ends: Sequence[End]) -> Interval:
    if any(math.isnan(end.value) for end in ends):
        return EVERYTHING
    return Interval(min(ends, key=_lowness), max(ends))


def hull(intervals: Iterable[Interval]) -> Interval:
    return _spanning([end for interval in intervals for end in interval])


def common(a: Interval, b: Interval) -> Interval | None:
    both = Interval(max(a.low, b.low, key=_lowness), min(a.high, b.high))
    first, second = both.band().thresholds()
    return both if first < second else None


def negated(a: Interval) -> Interval:
    return Interval(End(-a.high.value, a.high.included), End(-a.low.value, a.low.included))


def added(a: Interval, b: Interval) -> Interval:
    ends = zip(a, b, strict=True)
    return _spanning([End(cancelled(x.value + y.value, x.value), x.included and y.included) for x, y in ends])


def multiplied(a: Interval, b: Interval) -> Interval:
    def product(x: End, y: End) -> End:
        value = x.value * y.value if x.value and y.value else 0.0
        return End(value, (x.included and y.included) or _ZERO in (x, y))

    return _spanning([product(x, y) for x in a for y in b])


def larger(a: Interval, b: Interval) -> Interval:
    return Interval(max(a.low, b.low, key=_lowness), max(a.high, b.high))


def smaller(a: Interval, b: Interval) -> Interval:
    return negated(larger(negated(a), negated(b)))


def absolute(a: Interval) -> Interval:
    if a.low.value >= 0:
        return a
    return negated(a) if a.high.value <= 0 else Interval(_ZERO, max(a.high, negated(a).high))


def raised(a: Interval, exponent: float) -> Interval:
    """A root of a negative number and a division by zero give no value, so they add none."""
    if a.low.value < 0:
        if exponent % 2 == 1:
            return negated(raised(negated(a), exponent)) if a.high.value <= 0 else EVERYTHING
        a = absolute(a) if exponent % 2 == 0 else Interval(_ZERO, max(a.high, _ZERO))

    def power(end: End) -> End:
        try:
            return End(end.value**exponent, end.included or not exponent)
        except ArithmeticError:
            return _INFINITY

    return _spanning([power(end) for end in a])


def mapped(a: Interval, function: Callable[[float], float], first: float, last: float) -> Interval:
    """For a function that only rises or only falls from `first` to `last`, and gives no value elsewhere."""

    def image(end: End) -> End:
        number = min(max(end.value, first), last)
        try:
            return End(function(number), end.included or number != end.value or math.isinf(number))
        except OverflowError:
            return _INFINITY
        except ValueError:
            return EVERYTHING.low

    return _spanning([image(end) for end in a])


def remainder(a: Interval, divisor: Interval) -> Interval:
    if a.low.value >= 0 and a.high.value < divisor.low.value * (1 - 1e-6):
        return a
    return _spanning([_ZERO, End(divisor.low.value, False), End(divisor.high.value, False)])


def rounded(a: Interval, function: str, step: float) -> Interval:
    def multiple(number: float, upwards: bool) -> float:
        steps = number / step
        return step * (math.ceil(steps) if upwards else math.floor(steps)) if math.isfinite(steps) else number

    # An edge within the tolerance of a multiple is rounded to that multiple, whichever the direction.
    low, high = a.low.value, a.high.value
    if function == "ceil":
        low = multiple(a.band().thresholds()[0] - abs(low) * 1e-8, upwards=True)
    return between(low if function == "ceil" else multiple(low, upwards=False), multiple(high, upwards=True))
