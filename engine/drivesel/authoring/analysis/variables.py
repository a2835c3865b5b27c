"""A tested value, cut into pieces within which no condition changes its answer."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from enum import IntEnum
from itertools import pairwise

from drivesel.authoring.analysis.domains import Domain
from drivesel.explain.display import EXACT, listed
from drivesel.reading.value_types import Band, Value, ValueType

_OTHER_TEXT = "any other text"
_MOST_WORDS_NAMED = 8
_Edge = tuple[float, bool]
"""A number as it was written, and whether the piece above the edge holds it."""


class Origin(IntEnum):
    """In the order in which the search settles them."""

    PRESENCE = 0
    NAME = 1
    FORMULA = 2
    """A stand-in for a formula that is not analysed. It may take values here that no facts give it."""


class Variable:
    def __init__(self, name: str, type_: ValueType, domain: Domain, origin: Origin, is_free: bool) -> None:
        self.name, self.type, self.origin = name, type_, origin
        self.is_free = is_free
        """Whether a user can give it any of its values, whatever the others are."""
        self.bands: list[Band] = []
        self.examples: list[Value] = []
        """One value from each piece, in order. A piece that holds no possible value is left out."""
        self._domain = domain
        self._limits: list[tuple[_Edge | None, _Edge | None]] = []
        self._starts: list[float] = []
        self._positions: dict[Value, int] = {}

    def cut(self) -> None:
        """Call once every band that tests it is in `bands`."""
        if self.type.is_numeric:
            self._cut_numbers()
            return
        words = self._domain.words
        if words is None:
            named = {word for band in self.bands for word in band.choices or ()}
            self.examples = [*sorted(named, key=str), _OTHER_TEXT]
        else:
            order = {word: position for position, word in enumerate(self.type.choices)}
            self.examples = sorted(words, key=lambda word: (order.get(str(word), 0), str(word)))
        self._positions = {word: position for position, word in enumerate(self.examples)}

    def _cut_numbers(self) -> None:
        written: dict[float, _Edge] = {}
        possible = [interval.band() for interval in self._domain.intervals]
        for band in (*possible, *self.bands):
            first, second = band.thresholds()
            if band.low is not None:
                written[first] = band.low, band.includes_low
            if band.high is not None:
                written[second] = band.high, not band.includes_high
        thresholds = [-math.inf, *sorted(written), math.inf]
        opened = [0] * len(thresholds)
        for band in possible:
            first, second = (bisect_left(thresholds, edge) for edge in band.thresholds())
            opened[first] += 1
            opened[max(first, second)] -= 1
        depth = 0
        for (start, end), change in zip(pairwise(thresholds), opened, strict=False):
            depth += change
            # One edge written in two units may differ in its last digit. No fact can be typed into that sliver.
            if depth and not math.isclose(start, end, rel_tol=1e-13):
                low, high = written.get(start), written.get(end)
                inside = (x for x in _round_numbers(low, high, start, end) if start <= x < end)
                example = next((x for x in inside if not self._domain.whole or x.is_integer()), None)
                if example is not None:
                    self.examples.append(example + 0.0)
                    self._starts.append(start)
                    self._limits.append((low, high))

    def switches(self, band: Band) -> tuple[int, ...]:
        """The pieces at which the band starts or stops holding, in order."""
        if band.is_any:
            return (0,)
        if band.choices is None:
            first, second = (bisect_left(self._starts, edge) for edge in band.thresholds())
            return (first, second) if first < second else ()
        held = {self._positions[word] for word in band.choices if word in self._positions}
        return tuple(sorted(held ^ {position + 1 for position in held}))

    def describe(self, runs: Sequence[range]) -> str:
        if self.origin is Origin.PRESENCE:
            return f"{self.name} {'given' if self.examples[runs[0].start] else 'not given'}"
        if self.type.is_numeric:
            return f"{self.name} {listed([self._stretch(run) for run in runs], 'or')}"
        count = sum(map(len, runs))
        pieces = [piece for run in runs for piece in run[:_MOST_WORDS_NAMED]][:_MOST_WORDS_NAMED]
        words = [EXACT.value(self.examples[piece], self.type) for piece in pieces]
        return f"{self.name} {listed(words + [f'{count - len(words)} more'] * (count > len(words)), 'or')}"

    def has_closed_range(self) -> bool:
        """Whether it is a fact or a cell whose range states both ends."""
        band = self.type.range
        return self.is_free and band is not None and band.low is not None and band.high is not None

    def example(self, piece: int) -> str:
        return f"{self.name} = {EXACT.value(self.examples[piece], self.type)}"

    def _stretch(self, run: range) -> str:
        low, high = self._limits[run.start][0], self._limits[run.stop - 1][1]
        unit = self.type.unit
        if low and high and math.isclose(low[0], high[0], rel_tol=1e-12):
            return f"exactly {EXACT.number(low[0], unit)}"
        words = [f"{'from' if low[1] else 'over'} {EXACT.number(low[0], unit)}"] if low else []
        words += [f"{'below' if high[1] else 'up to'} {EXACT.number(high[0], unit)}"] if high else []
        return " ".join(words) or "of any value"


def _round_numbers(low: _Edge | None, high: _Edge | None, start: float, end: float) -> Iterator[float]:
    """Numbers that may lie in the piece, the easiest to read first."""
    if low is None or high is None:
        edge, outwards = (low, 1) if low else (high, -1)
        number = edge[0] if edge else 0.0
        yield from (number, float(math.floor(number) + outwards), number + outwards * abs(number))
        return
    middle = low[0] / 2 + high[0] / 2
    rounded = (float(f"{middle:.{digits}g}") for digits in range(1, 13))
    yield from (number for number in rounded if low[0] < number < high[0])
    yield from (low[0], high[0], float(math.ceil(start)) if math.isfinite(start) else end, start)
