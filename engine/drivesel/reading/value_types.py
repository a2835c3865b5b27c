"""What a value is: its kind, unit, choices and range."""

import math
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

TOLERANCE = 1e-9
"""Two numbers within this relative distance are equal."""

Value = float | bool | str
Dimension = tuple[tuple[str, Fraction], ...]
"""Base dimensions with their powers, sorted by name. Angles and shares have none."""

Kind = Literal["number", "integer", "boolean", "text", "choice", "list"]


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit as it was written. A value in it is `value * scale + offset` in SI units."""

    text: str
    dimension: Dimension = ()
    scale: float = 1.0
    offset: float = 0.0
    is_implied: bool = field(default=False, compare=False)
    """No file names it: it stands for a product of units."""


NO_UNIT = Unit("")


@dataclass(frozen=True, slots=True)
class Band:
    """A stretch of numbers, in the unit of the value it tests, or a set of choices. With neither it is `any`."""

    text: str
    low: float | None = None
    high: float | None = None
    includes_low: bool = False
    includes_high: bool = False
    choices: frozenset[Value] | None = None
    _thresholds: tuple[float, float] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        first = -math.inf if self.low is None else _edge(self.low, above=not self.includes_low)
        second = math.inf if self.high is None else _edge(self.high, above=self.includes_high)
        object.__setattr__(self, "_thresholds", (first, second))

    @property
    def is_any(self) -> bool:
        return self.low is None and self.high is None and self.choices is None

    def thresholds(self) -> tuple[float, float]:
        """The edges moved by the tolerance, such that a number is in the band when `first <= x < second`."""
        return self._thresholds

    def exact_thresholds(self) -> tuple[float, float]:
        """As `thresholds`, without the numbers that only the tolerance lets in."""
        first, second = self._thresholds
        low = -math.inf if self.low is None else self.low
        high = math.inf if self.high is None else math.nextafter(self.high, math.inf)
        return max(first, low), min(second, high)

    def clamped(self, number: float) -> float:
        if self.low is not None and number < self.low:
            return self.low
        return self.high if self.high is not None and number > self.high else number

    def __contains__(self, value: Value) -> bool:
        if self.choices is not None:
            return value in self.choices
        if isinstance(value, str):
            return self.is_any
        first, second = self._thresholds
        return first <= value < second


def band_of_sign(sign: str, edge: float) -> Band:
    """The numbers x for which `x SIGN edge` holds. The sign is not `!=`."""
    return Band("", None if "<" in sign else edge, None if ">" in sign else edge, "=" in sign, "=" in sign)


def _edge(number: float, above: bool) -> float:
    slack = abs(number) * TOLERANCE
    return math.nextafter(number + slack, math.inf) if above else number - slack


@dataclass(frozen=True, slots=True)
class ValueType:
    """Numbers and integers are held as floats in `unit`. `scale` names the order that `choices` stand in."""

    kind: Kind
    unit: Unit = NO_UNIT
    choices: tuple[str, ...] = ()
    scale: str | None = None
    range: Band | None = None
    usual: Band | None = field(default=None, compare=False)
    """Where a value nearly always lies. It settles how a doubtful number is read."""
    labels: tuple[tuple[str, str, str], ...] = field(default=(), compare=False)
    """A choice, its name for people, and the heading that it stands under."""
    other_names: tuple[tuple[str, str], ...] = field(default=(), compare=False)
    """What people call a choice, and that choice. One name may stand for several."""

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "integer")


NUMBER = ValueType("number")
BOOLEAN = ValueType("boolean")
TEXT = ValueType("text")
