"""Conditions in the one form that the search knows: tests of a variable against a band, joined by all and any."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from drivesel.authoring.analysis.domains import Domain, TermDomains, declared_domain
from drivesel.authoring.analysis.variables import Origin, Variable
from drivesel.explain.formula_text import in_names
from drivesel.language.pack import Column, Input, Pack
from drivesel.language.terms import Term
from drivesel.reading.value_types import BOOLEAN, NUMBER, Band, Value, ValueType, band_of_sign

_FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "=="}
_IS_TRUE = Band("true", choices=frozenset([True]))


@dataclass(slots=True, eq=False)
class Test:
    variable: Variable
    band: Band
    wanted: bool = True
    switches: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class Joined:
    needs_all: bool
    parts: tuple["Test | Joined", ...]


Condition = Test | Joined | bool
Box = dict[Variable, range]
"""The pieces that each variable is held to. One that is absent may be anything."""


def join(needs_all: bool, parts: list[Condition]) -> Condition:
    if any(part is (not needs_all) for part in parts):
        return not needs_all
    open_parts = tuple(part for part in parts if not isinstance(part, bool))
    return Joined(needs_all, open_parts) if len(open_parts) > 1 else open_parts[0] if open_parts else needs_all


def negated(condition: Condition) -> Condition:
    if isinstance(condition, Joined):
        return join(not condition.needs_all, [negated(part) for part in condition.parts])
    if isinstance(condition, Test):
        return Test(condition.variable, condition.band, not condition.wanted)
    return not condition


def tests_in(condition: Condition) -> Iterator[Test]:
    if isinstance(condition, Test):
        yield condition
    elif isinstance(condition, Joined):
        for part in condition.parts:
            yield from tests_in(part)


def pieces_of(variable: Variable, box: Box) -> range:
    return box.get(variable) or range(len(variable.examples))


def narrowed(condition: Condition, box: Box) -> Condition:
    """What is left of it inside the box: True or False where the box settles it."""
    if isinstance(condition, Joined):
        return join(condition.needs_all, [narrowed(part, box) for part in condition.parts])
    if isinstance(condition, Test):
        pieces = pieces_of(condition.variable, box)
        passed = bisect_right(condition.switches, pieces.start)
        if passed >= bisect_left(condition.switches, pieces.stop):
            return (passed % 2 == 1) == condition.wanted
    return condition


class Translator:
    """The conditions that it gives share their variables, until `finish` closes that group and starts the next."""

    def __init__(self, pack: Pack, domains: TermDomains) -> None:
        self._pack, self._domains = pack, domains
        self._variables: dict[tuple[str, Origin], Variable] = {}

    def finish(self, conditions: list[Condition]) -> list[Condition]:
        tests = [test for condition in conditions for test in tests_in(condition)]
        for test in tests:
            test.variable.bands.append(test.band)
        for variable in self._variables.values():
            variable.cut()
        self._variables = {}
        for test in tests:
            test.switches = test.variable.switches(test.band)
        return conditions

    def condition(self, term: Term) -> Condition:
        args = term.args
        match term.op:
            case "const":
                return bool(term.value)
            case "and" | "or":
                return join(term.op == "and", [self.condition(arg) for arg in args])
            case "not":
                return negated(self.condition(args[0]))
            case "band":
                return self.within(args[0], term.value)
            case "in":
                return join(False, [self._comparison(args[0], "==", option) for option in args[1:]])
            case "compare":
                signed = zip(pairwise(args), term.value, strict=True)
                return join(True, [self._comparison(left, sign, right) for (left, right), sign in signed])
            case "given":
                return self._given(args[0].value)
        return self.within(term, _IS_TRUE)

    def within(self, term: Term, band: Band) -> Condition:
        if term.op == "const":
            return term.value in band
        if term.op != "ref":
            return Test(self._variable(in_names(term), term.type, self._domains.of(term), Origin.FORMULA), band)
        node = self._pack.nodes[term.value]
        is_free = isinstance(node.how, Input | Column)
        return Test(self._variable(node.name, node.type, self._domains.of(term), Origin.NAME, is_free), band)

    def against(self, term: Term, sign: str, fixed: Value) -> Condition:
        if isinstance(fixed, float):
            while term.op == "convert":
                (factor, offset), term = term.value, term.args[0]
                fixed = (fixed - offset) / factor
            return self.within(term, band_of_sign(sign, fixed))
        if sign == "==":
            return self.within(term, Band("", choices=frozenset([fixed])))
        ranks = band_of_sign(sign, term.type.choices.index(str(fixed)))
        return self.within(
            term, Band("", choices=frozenset(w for at, w in enumerate(term.type.choices) if at in ranks))
        )

    def _comparison(self, left: Term, sign: str, right: Term) -> Condition:
        if sign == "!=":
            return negated(self._comparison(left, "==", right))
        for term, direction, other in ((left, sign, right), (right, _FLIPPED[sign], left)):
            if (fixed := other.value if other.op == "const" else other.fixed_number()) is not None:
                return self.against(term, direction, fixed)
        # Whatever two formulas give, one is less than, equal to or more than the other.
        first, second = in_names(left), in_names(right)
        name, sign = (f"{first} - {second}", sign) if first < second else (f"{second} - {first}", _FLIPPED[sign])
        return Test(self._variable(f"[{name}]", NUMBER, declared_domain(NUMBER), Origin.FORMULA), band_of_sign(sign, 0))

    def _given(self, name: str) -> Condition:
        how = self._pack.nodes[name].how
        if isinstance(how, Input) and how.default is not None:
            return True
        is_free = isinstance(how, Input | Column)
        return Test(self._variable(name, BOOLEAN, declared_domain(BOOLEAN), Origin.PRESENCE, is_free), _IS_TRUE)

    def _variable(self, name: str, type_: ValueType, domain: Domain, origin: Origin, is_free: bool = False) -> Variable:
        if (name, origin) not in self._variables:
            # A rule that always stops has no values. Its bands are then held against its type.
            is_empty = not domain.intervals if type_.is_numeric else domain.words == frozenset()
            domain = declared_domain(type_) if is_empty else domain
            self._variables[name, origin] = Variable(name, type_, domain, origin, is_free)
        return self._variables[name, origin]
