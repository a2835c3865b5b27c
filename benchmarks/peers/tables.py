"""The two small decisions as first-hit tables, from which the rules of both peer engines are written."""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import Any, NamedTuple

from benchmarks.peers.plain import AMPLIFYING, F1, F2_MULTI_SHIFT, F2_ONE_SHIFT, HOIST_FACTORS, NEUTRAL


@dataclass(frozen=True)
class Band:
    over: float = -inf
    up_to: float = inf


Condition = Band | tuple[str | bool, ...]
When = dict[str, Condition]
CLASS = "duty_class"


class Logic(NamedTuple):
    """The facts give a class. The class and the facts give a factor, and that gives the answer."""

    name: str
    classes: list[tuple[When, str]]
    factors: list[tuple[When, float]]
    expression: str
    """The answer in zen's language, with {} for the factor."""
    answer: Callable[[Any, float], float]
    """The answer from a durable-rules message and the factor."""

    def merged(self) -> list[tuple[When, float]]:
        """One table from the facts straight to the factor: harder to keep, but one step for the engine."""
        rows = [
            (_both(by_class, by_factor), factor)
            for by_class, name in self.classes
            for by_factor, factor in self.factors
            if by_factor[CLASS] == (name,)
        ]
        return [(when, factor) for when, factor in rows if not any(map(_is_empty, when.values()))]


def _both(one: When, other: When) -> When:
    when = one | other
    for name in one.keys() & other.keys():
        first, second = one[name], other[name]
        assert isinstance(first, Band) and isinstance(second, Band)
        when[name] = Band(max(first.over, second.over), min(first.up_to, second.up_to))
    del when[CLASS]
    return when


def _is_empty(condition: Condition) -> bool:
    return isinstance(condition, Band) and condition.over >= condition.up_to


def _cells(grid: tuple[tuple[float, ...], ...], columns: list[When]) -> list[tuple[When, float]]:
    return [
        ({CLASS: (name,), **column}, factor)
        for name, row in zip(("I", "II", "III"), grid, strict=True)
        for column, factor in zip(columns, row, strict=True)
    ]


_HOURS = (Band(up_to=8), Band(8, 16), Band(16))
_STARTS = (Band(1, 100), Band(100, 1000), Band(1000))

HELICAL = Logic(
    "helical",
    classes=[
        ({"transmission": AMPLIFYING}, "III"),
        ({"inertia_factor": Band(4)}, "III"),
        ({"overload_ratio": Band(1.6)}, "III"),
        ({"inertia_factor": Band(1.3)}, "II"),
        ({"overload_ratio": Band(1)}, "II"),
        ({"transmission": NEUTRAL, "starts_per_hour": Band(1)}, "II"),
        ({"inertia_factor": Band(up_to=1.3)}, "I"),
    ],
    factors=[
        *_cells(F1, [{"starts_per_hour": Band(up_to=1), "hours_per_day": hours} for hours in _HOURS]),
        *_cells(F2_ONE_SHIFT, [{"starts_per_hour": starts, "hours_per_day": Band(up_to=8)} for starts in _STARTS]),
        *_cells(F2_MULTI_SHIFT, [{"starts_per_hour": starts, "hours_per_day": Band(8)} for starts in _STARTS]),
    ],
    expression="{}",
    answer=lambda _, factor: factor,
)

HOIST = Logic(
    "hoist",
    classes=[
        ({"starts_per_hour": Band(120)}, "III"),
        ({"load": ("snatching",)}, "III"),
        ({"load": ("swinging",), "outdoors": (True,)}, "III"),
        ({"starts_per_hour": Band(30)}, "II"),
        ({"load": ("swinging",)}, "II"),
        ({"load": ("steady",)}, "I"),
    ],
    factors=_cells(HOIST_FACTORS, [{"hours_per_day": hours} for hours in _HOURS]),
    expression="{} * rope_pull * drum_diameter / 2",
    answer=lambda message, factor: factor * message.rope_pull * message.drum_diameter / 2,
)
