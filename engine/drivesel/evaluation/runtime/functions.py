"""What compiled rules call. Each function passes an unknown on."""

import math
from bisect import bisect_right
from collections.abc import Callable, Mapping
from typing import Any

from drivesel.evaluation.runtime.unknown import Unknown, join_all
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


FUNCTIONS: Mapping[str, Callable[..., Number]] = {
    **{name: _lifted(getattr(math, name)) for name in ("sqrt", "hypot", "sin", "cos", "tan", "atan", "atan2")},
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
