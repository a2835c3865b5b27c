"""The values that an input, a rule or a formula can take: never fewer than it can, sometimes more."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import reduce

from drivesel.authoring.analysis import intervals as arithmetic
from drivesel.authoring.analysis.intervals import EVERYTHING, NOT_NEGATIVE, POSITIVE, Interval, between, hull
from drivesel.language.terms import Term
from drivesel.reading.value_types import Value, ValueType

_MOST_PAIRS = 256
_MOST_INTERVALS = 4096
_BOUNDED = {"sin": 1.0, "cos": 1.0, "atan": math.pi / 2, "atan2": math.pi}
_Operation = Callable[[Interval, Interval], Interval]
_OPERATIONS: dict[str, _Operation] = {
    "+": arithmetic.added,
    "-": lambda a, b: arithmetic.added(a, arithmetic.negated(b)),
    "*": arithmetic.multiplied,
    "/": lambda a, b: arithmetic.multiplied(a, arithmetic.raised(b, -1)),
    "max": arithmetic.larger,
    "min": arithmetic.smaller,
    "mod": arithmetic.remainder,
}
_MONOTONE: dict[str, tuple[Callable[[float], float], float, float]] = {
    "asin": (math.asin, -1.0, 1.0),
    "acos": (math.acos, -1.0, 1.0),
    "exp": (math.exp, -math.inf, math.inf),
    "ln": (math.log, 0.0, math.inf),
    "log10": (math.log10, 0.0, math.inf),
}


@dataclass(frozen=True, slots=True)
class Domain:
    intervals: tuple[Interval, ...] = ()
    whole: bool = False
    words: frozenset[Value] | None = None
    """For what is not a number. None is any text."""


def declared_domain(type_: ValueType) -> Domain:
    if type_.is_numeric:
        return Domain((arithmetic.of_band(type_.range),), type_.kind == "integer")
    return Domain(words=frozenset((False, True) if type_.kind == "boolean" else type_.choices) or None)


def in_range(domain: Domain, type_: ValueType) -> Domain:
    """What is left of it in the range of a rule, which gives no value outside."""
    if type_.range is None:
        return domain
    parts = (arithmetic.common(each, arithmetic.of_band(type_.range)) for each in domain.intervals)
    return Domain(tuple(filter(None, parts)) or declared_domain(type_).intervals, domain.whole)


class TermDomains:
    of_name: dict[str, Domain]

    def of(self, term: Term) -> Domain:
        if term.op == "ref":
            return self.of_name[term.value]
        if term.op == "const":
            return one_of([term.value], term.type)
        if term.op == "if":
            return either([self.of(branch) for branch in term.args[1:]], term.type)
        if term.op == "call" and term.value in ("min", "max") and term.type.scale:
            return _extreme_word(term.value, [self.of(arg) for arg in term.args], term.type)
        return self._number(term) if term.type.is_numeric else declared_domain(term.type)

    def _number(self, term: Term) -> Domain:
        name = term.value if term.op == "call" else term.op
        args = [self.of(arg) for arg in term.args]
        first = args[0]
        if name in _OPERATIONS:
            return reduce(lambda a, b: _pairwise(_OPERATIONS[name], a, b, keeps_whole=name != "/"), args)
        if name == "convert":
            factor, offset = (between(number, number) for number in term.value)
            scaled = _each(lambda a: arithmetic.added(arithmetic.multiplied(a, factor), offset), first)
            return first if term.value == (1.0, 0.0) else scaled
        if name in ("neg", "abs"):
            return _each(arithmetic.negated if name == "neg" else arithmetic.absolute, first, first.whole)
        if name in ("^", "sqrt"):
            exponent = 0.5 if name == "sqrt" else term.args[1].fixed_number()
            if exponent is not None:
                return _each(lambda a: arithmetic.raised(a, exponent), first)
            return _each(lambda a: POSITIVE if a.low.value > 0 else EVERYTHING, first)
        if name in ("round", "ceil", "floor") and (step := term.args[1].fixed_number() if args[1:] else 1.0):
            return _each(lambda a: arithmetic.rounded(a, name, abs(step)), first, step.is_integer())
        if name in _MONOTONE:
            return _each(lambda a: arithmetic.mapped(a, *_MONOTONE[name]), first)
        if name in _BOUNDED:
            return Domain((between(-_BOUNDED[name], _BOUNDED[name]),))
        return Domain((NOT_NEGATIVE if name == "hypot" else EVERYTHING,))


def _numbers(intervals: Iterable[Interval], whole: bool) -> Domain:
    distinct = tuple(dict.fromkeys(intervals))
    return Domain(distinct if len(distinct) <= _MOST_INTERVALS else (hull(distinct),), whole)


def one_of(values: Iterable[Value], type_: ValueType) -> Domain:
    if not type_.is_numeric:
        return Domain(words=frozenset(values))
    numbers = [float(value) for value in values]
    return _numbers((between(number, number) for number in numbers), all(map(float.is_integer, numbers)))


def _each(function: Callable[[Interval], Interval], domain: Domain, whole: bool = False) -> Domain:
    return _numbers(map(function, _few(domain, _MOST_PAIRS)), whole)


def _few(domain: Domain, most: int) -> tuple[Interval, ...]:
    return domain.intervals if len(domain.intervals) <= most else (hull(domain.intervals),)


def _pairwise(operation: _Operation, first: Domain, second: Domain, keeps_whole: bool) -> Domain:
    lefts = _few(first, _MOST_PAIRS)
    rights = _few(second, _MOST_PAIRS // max(len(lefts), 1))
    return _numbers((operation(a, b) for a in lefts for b in rights), keeps_whole and first.whole and second.whole)


def either(domains: Sequence[Domain], type_: ValueType) -> Domain:
    if type_.is_numeric:
        return _numbers((each for domain in domains for each in domain.intervals), all(d.whole for d in domains))
    if any(domain.words is None for domain in domains):
        return declared_domain(type_)
    return Domain(words=frozenset(word for domain in domains for word in domain.words or ()))


def any_sum(addends: Sequence[Domain]) -> Domain:
    zero = between(0.0, 0.0)
    total = reduce(arithmetic.added, (hull([zero, *addend.intervals]) for addend in addends), zero)
    return Domain((total,), all(addend.whole for addend in addends))


def _extreme_word(function: str, args: Sequence[Domain], type_: ValueType) -> Domain:
    order = type_.choices if function == "max" else type_.choices[::-1]
    ranks = [[rank for rank, word in enumerate(order) if arg.words is None or word in arg.words] for arg in args]
    floor = max(min(each, default=len(order)) for each in ranks)
    return Domain(words=frozenset(order[rank] for each in ranks for rank in each if rank >= floor))
