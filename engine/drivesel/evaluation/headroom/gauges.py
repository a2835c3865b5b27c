"""The numbers in a pack that an input moves, each with the marks at which a rule or a check may turn."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import combinations, pairwise
from typing import Any, NamedTuple, assert_never
from weakref import WeakKeyDictionary

from drivesel.evaluation.compiler.backend import Matcher
from drivesel.evaluation.compiler.emitter import Emitter, tuple_of
from drivesel.evaluation.compiler.expressions import Expressions
from drivesel.evaluation.runtime.frame import FACTS_SLOT
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.curve import Curve
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.series import SizeSeries
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Column, Input, Node, Pack
from drivesel.language.terms import Term
from drivesel.reading.value_types import Band


class Gauge(NamedTuple):
    """`term`, less `against` if there is one, is held against `marks`."""

    term: Term
    marks: tuple[float, ...] = (0.0,)
    against: Term | None = None


class Gauges(NamedTuple):
    marks: list[tuple[float, ...]]
    read: Callable[[Mapping[str, Any]], tuple[tuple[Any, Any], ...]]
    """From the values of a decision or a part: each gauge's `term` and `against`."""


_compiled: WeakKeyDictionary[Pack, dict[str, Gauges]] = WeakKeyDictionary()


def gauges_for(pack: Pack, name: str) -> Gauges:
    """In the order that the rules fire, so that a cause comes before its effects."""
    kept = _compiled.setdefault(pack, {})
    if name not in kept:
        kept[name] = _compile(pack, list(_moved_by(pack, name)))
    return kept[name]


def _moved_by(pack: Pack, name: str) -> Iterator[Gauge]:
    roots = [term for rule in pack.requirements for term in rule.terms()]
    roots += [term for stage in pack.stages for term in (stage.when, stage.candidates)]
    counting = pack.read_by([*pack.outputs, *(read for term in roots for read in term.names())])
    moved, found = {name}, list[Gauge]()
    for node in pack.nodes.values():
        if node.name in counting and not moved.isdisjoint(node.reads):
            moved.add(node.name)
            found += [*_of_terms(node.how.terms()), *_of_mechanism(node)]
    for gauge in (*found, *_of_terms(roots)):
        names = (*gauge.term.names(), *(gauge.against.names() if gauge.against else ()))
        if gauge.term.type.is_numeric and gauge.marks and not moved.isdisjoint(names):
            yield gauge


def _of_terms(terms: Iterable[Term]) -> Iterator[Gauge]:
    for term in terms:
        yield from _of_terms(term.args)
        if term.op == "band":
            yield Gauge(term.args[0], _edges([term.value]))
        elif term.op == "compare":
            yield from (Gauge(left, against=right) for left, right in pairwise(term.args))
        elif term.op == "in":
            yield from (Gauge(term.args[0], against=other) for other in term.args[1:])
        elif term.op == "call" and term.value in ("min", "max"):
            yield from (Gauge(left, against=right) for left, right in combinations(term.args, 2))
        elif term.op == "^" or (term.op == "call" and term.value == "abs"):
            yield Gauge(term.args[0])
        elif term.op == "/":
            yield Gauge(term.args[1])


def _of_mechanism(node: Node) -> Iterator[Gauge]:
    match how := node.how:
        case Table():
            yield from (Gauge(axis.term, _edges(axis.bands)) for axis in (how.rows, how.columns) if axis)
        case Curve():
            yield Gauge(how.of, _numbers(point.x for line in how.lines for point in line.points))
            yield from [Gauge(how.family, _numbers(line.key for line in how.lines))] if how.family else []
        case SizeSeries():
            halfway = [(low + high) / 2 for low, high in pairwise(how.sizes) if how.take == "nearest"]
            yield Gauge(how.of, _numbers([*how.sizes, *halfway]))
        case Lookup():
            for test in how.conditions:
                position = how.catalog.position(test.column)
                yield Gauge(test.term, _numbers(row[position] for row in how.catalog.rows.values()))
        case Input() | Column() | Formula() | Cases():
            pass  # They turn only where their terms do.
        case _:
            assert_never(how)
    if node.type.range:
        yield Gauge(node.ref(), _edges([node.type.range]))


def _edges(bands: Iterable[Band]) -> tuple[float, ...]:
    return _numbers(edge for band in bands for edge in (band.low, band.high))


def _numbers(values: Iterable[object]) -> tuple[float, ...]:
    return tuple(sorted({value for value in values if isinstance(value, float)}))


def _compile(pack: Pack, gauges: list[Gauge]) -> Gauges:
    emitter = Emitter(pack)
    code = Expressions(emitter, Matcher())
    terms = [term for gauge in gauges for term in (gauge.term, gauge.against) if term]
    slots = dict.fromkeys((FACTS_SLOT, *(name for term in terms for name in term.names())))
    lines = [f"{emitter.variable(slot)} = values[{emitter.constant(slot)}]" for slot in slots]
    marks: dict[str, set[float]] = {}
    for gauge in gauges:
        pair = tuple_of([code.of(gauge.term), code.of(gauge.against) if gauge.against else "0.0"])
        marks.setdefault(pair, set()).update(gauge.marks)
    for at, pair in enumerate(marks):
        lines += [f"try: gauge{at} = {pair}", f"except ARITHMETIC: gauge{at} = None, None"]
    lines.append(f"return {tuple_of(f'gauge{at}' for at in range(len(marks)))}")
    return Gauges(list(map(_numbers, marks.values())), emitter.function("values", lines))
