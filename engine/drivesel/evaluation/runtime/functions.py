"""What compiled rules call. Each function passes an unknown on."""

import math
from bisect import bisect_right
from collections.abc import Callable, Mapping
from typing import Any

from drivesel.evaluation.runtime.unknown import NoAngleError, NoLogarithmError, Unknown, join_all
from drivesel.reading.value_types import TOLERANCE

Number = float | Unknown


def finite(value: Number) -> Unknown:
    """Called for what is not a finite float. Python lets a product overflow in silence."""
    if isinstance(value, Unknown):
        return value
    raise OverflowError


def _lifted(function: Callable[..., float]) -> Callable[..., Number]:
    """The function must raise TypeError for an unknown, as `float` and those of `math` do."""

    def call(*args: Number) -> Number:
        try:
            return function(*args)
        except TypeError:
            unknown = join_all(*args)
            assert unknown is not None
            return unknown

    return call


def _power(base: float, exponent: float) -> float:
    if base == 0 and math.isfinite(exponent) and exponent < 0:
        raise ZeroDivisionError
    return math.pow(base, exponent)


def _stepped(to_whole: Callable[[float], float]) -> Callable[..., Number]:
    def call(value: float, step: float = 1.0) -> float:
        steps = float(value) / math.fabs(step)
        nearest_half = round(steps * 2) / 2
        if abs(steps - nearest_half) <= TOLERANCE * abs(steps):
            steps = nearest_half
        return float(f"{to_whole(steps) * abs(step) + 0.0:.15g}")

    return _lifted(call)


def _half_away_from_zero(value: float) -> float:
    return math.copysign(math.floor(abs(value) + 0.5), value)


def _of_angle(function: Callable[[float], float]) -> Callable[[Any], Number]:
    """An angle within the tolerance of one of the function's zeros gives 0."""

    def call(angle: Any) -> Number:
        if type(angle) is Unknown:
            return angle
        result = function(angle)
        return 0.0 if -1e-6 < result < 1e-6 and abs(result) < TOLERANCE * abs(angle) else result

    return call


def _to_angle(function: Callable[[float], float]) -> Callable[..., Number]:
    def call(value: float) -> float:
        size = math.fabs(value)
        if size > 1 + TOLERANCE:
            raise NoAngleError
        # Near 1 the slope is endless, so that noise in the last digit would show in the eighth.
        return function(math.copysign(1.0, value) if size > 1 - 1e-15 else value)

    return _lifted(call)


def _logarithm(function: Callable[[float], float]) -> Callable[..., Number]:
    def call(value: float) -> float:
        if float(value) <= 0:
            raise NoLogarithmError
        return 0.0 if abs(value - 1) < TOLERANCE else function(value)

    return _lifted(call)


def _remainder(value: float, divisor: float) -> float:
    """With the sign of the divisor, as in spreadsheets. Within the tolerance of a multiple, nothing remains."""
    rest = float(value) % float(divisor)
    noise = min(TOLERANCE * abs(value), 1e-6 * abs(divisor))
    return 0.0 if min(abs(rest), abs(divisor - rest)) <= noise else rest


FUNCTIONS: Mapping[str, Callable[..., Number]] = {
    **{name: _lifted(getattr(math, name)) for name in ("sqrt", "hypot", "atan", "atan2", "exp")},
    **{name: _of_angle(getattr(math, name)) for name in ("sin", "cos", "tan")},
    "asin": _to_angle(math.asin),
    "acos": _to_angle(math.acos),
    "ln": _logarithm(math.log),
    "log10": _logarithm(math.log10),
    "mod": _lifted(_remainder),
    "round": _stepped(_half_away_from_zero),
    "ceil": _stepped(math.ceil),
    "floor": _stepped(math.floor),
    "power": _lifted(_power),
}


class Ranks(dict[Any, Any]):
    """Each word's position on its scale."""

    def __missing__(self, unknown: Unknown) -> Unknown:
        return unknown


NAMESPACE: Mapping[str, Any] = {
    "__builtins__": {},
    "ARITHMETIC": (ArithmeticError, ValueError),
    "Unknown": Unknown,
    "INFINITY": math.inf,
    **{
        function.__name__: function
        for function in (abs, len, bool, dict, float, int, str, round, sorted, type, KeyError)
    },
    **{function.__name__: function for function in (bisect_right, finite, join_all)},
    **{f"call_{name}": function for name, function in FUNCTIONS.items()},
}
