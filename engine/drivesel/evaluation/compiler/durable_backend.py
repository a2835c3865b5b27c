"""Matching by the Rete network of durable-rules.

Each band of a table or a `when` map is a rule there. Each tested value, given or derived, is asserted as a fact, and
the rules that it fires decide the cell or case, whose value is asserted in its turn.
"""

import sys
import threading
import weakref
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from drivesel.evaluation.compiler.backend import Matcher, only_match
from drivesel.evaluation.compiler.emitter import Emitter
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.table import Axis, Table
from drivesel.language.pack import Pack
from drivesel.language.terms import Term
from drivesel.problems import InputError, Problem
from drivesel.reading.value_types import Band, Value

MOST_BANDS = 500
"""On one value. Each few bands take a ruleset, and every fact goes to them all."""
_RULES_IN_A_RULESET = 24
"""durable-rules fails when a fact passes many inequalities at once, and hangs above 512 equalities."""


def require_durable() -> None:
    try:
        import durable.engine  # noqa: F401
    except ImportError as error:
        hint = "install drivesel with its extra 'durable', which needs a C compiler; or use the default engine"
        if sys.version_info >= (3, 13):
            hint = "durable-rules does not run on Python 3.13 or later: use Python 3.11 or 3.12, or the default engine"
        raise InputError(Problem("engine-unavailable", f"cannot import durable-rules: {error}", hint)) from None


class _Field:
    """One tested value: its bands, and the fact that stands for it now."""

    def __init__(self) -> None:
        self.rulesets: list[Any] = []
        self.holding: list[Any] = []
        self.bands: dict[Band, int] = {}
        self.words: dict[Value, int] = {}
        self.edges: list[float] = []
        self.fact: dict[str, int] | None = None
        self.fired: set[int] = set()

    def _rank(self, number: float) -> int:
        """A small whole number that compares with the edges' ranks as the float does with the edges.

        durable-rules cannot read 5e-05, and holds a whole number in a C `long`, which has 32 bits on Windows.
        """
        return bisect_right(self.edges, number)

    def conditions(self, band: Band) -> Iterator[dict[str, Any]]:
        if band.choices is None:
            first, second = map(self._rank, band.thresholds())
            yield {"$and": [{"$gte": {"value": first}}, {"$lt": {"value": second}}]}
        for word in sorted(band.choices or ()):
            yield {"value": self.words.setdefault(word, len(self.words))}

    def encoded(self, value: Value) -> dict[str, int]:
        return {"value": self._rank(value) if isinstance(value, float) else self.words.get(value, -1)}


class DurableMatcher(Matcher):
    def __init__(self, pack: Pack) -> None:
        require_durable()
        import durable_rules_engine
        from durable import engine

        self._unmatched = engine.MessageNotHandledException
        self._lock = threading.RLock()
        self._fields: defaultdict[str, _Field] = defaultdict(_Field)
        rules: defaultdict[str, list[dict[str, Any]]] = defaultdict(list)
        bands = list(_bands(pack))
        for name, band, _ in bands:
            self._fields[name].edges += band.thresholds() if band.choices is None else ()
        for field in self._fields.values():
            field.edges = sorted(set(field.edges))
        for name, band, spot in bands:
            field = self._fields[name]
            if band not in field.bands:
                action = _action(field.fired, field.bands.setdefault(band, len(field.bands)))
                rules[name] += ({"all": [{"m": condition}], "run": action} for condition in field.conditions(band))
            if len(rules[name]) > MOST_BANDS:
                message = f"more than {MOST_BANDS} bands test '{name}', which is too many for durable-rules"
                raise spot.error("limit", message, "use the default engine, or a lookup in a catalog", key=True)
        for name, listed in rules.items():
            for start in range(0, len(listed), _RULES_IN_A_RULESET):
                some = {f"r{at}": rule for at, rule in enumerate(listed[start : start + _RULES_IN_A_RULESET])}
                ruleset = engine.Ruleset("bands", None, some)
                weakref.finalize(ruleset, durable_rules_engine.delete_ruleset, ruleset._handle).atexit = False
                self._fields[name].rulesets.append(ruleset)

    def band_index(self, axis: Axis, value: str, emitter: Emitter) -> str:
        field = self._fields[axis.term.value]
        numbers = [field.bands[band] for band in axis.bands]

        def index(tested: Value) -> int:
            fired = self._fire(field, tested)
            return only_match([at for at, number in enumerate(numbers) if number in fired])

        return f"{emitter.constant(index)}({value})"

    def band_test(self, test: Term, value: str, emitter: Emitter) -> str:
        field = self._fields[test.args[0].value]
        return f"{field.bands[test.value]} in {emitter.constant(partial(self._fire, field))}({value})"

    def wrap(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """One call at a time has the network, and takes its facts with it."""

        def call(*args: Any) -> Any:
            with self._lock:
                try:
                    return function(*args)
                finally:
                    for field in self._fields.values():
                        self._retract(field)

        return call

    def _fire(self, field: _Field, value: Value) -> set[int]:
        fact = field.encoded(value)
        if fact != field.fact:
            self._retract(field)
            field.fact = fact
            for ruleset in field.rulesets:
                with suppress(self._unmatched):
                    state = ruleset.assert_fact(fact)
                    field.holding.append(ruleset)
                    ruleset.do_actions(state, _raise_any)
        return field.fired

    def _retract(self, field: _Field) -> None:
        while field.holding:
            field.holding.pop().retract_fact(field.fact)
        field.fact = None
        field.fired.clear()


def _action(fired: set[int], number: int) -> Callable[[Any], None]:
    return lambda _closure: fired.add(number)


def _raise_any(error: BaseException | None, _state: Any) -> None:
    if error:
        raise error


def _bands(pack: Pack) -> Iterator[tuple[str, Band, Spot]]:
    for node in pack.nodes.values():
        for axis in (node.how.rows, node.how.columns) if isinstance(node.how, Table) else ():
            yield from ((axis.term.value, band, node.about.spot) for band in axis.bands) if axis else ()
    holders = [(node.how.terms(), node.about.spot) for node in pack.nodes.values()]
    holders += [(rule.terms(), rule.about.spot) for shelf in (pack.checks, pack.notices) for rule in shelf.values()]
    for terms, spot in holders:
        tests = (inner for term in terms for inner in term.walk() if inner.op == "band")
        yield from ((test.args[0].value, test.value, spot) for test in tests)
