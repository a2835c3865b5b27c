"""A checked term as a Python expression."""

from collections.abc import Callable
from functools import reduce
from itertools import pairwise

from drivesel.evaluation.compiler.backend import Matcher
from drivesel.evaluation.compiler.emitter import Emitter
from drivesel.evaluation.compiler.inference import Inference
from drivesel.evaluation.runtime.functions import Ranks
from drivesel.language.terms import Term, combine
from drivesel.reading.value_types import TOLERANCE, ValueType

_MAY_OVERFLOW = frozenset({"+", "-", "*", "/"})
_FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


def ranks_of(type_: ValueType) -> Ranks:
    return Ranks((word, position) for position, word in enumerate(type_.choices))


class Expressions:
    """`hoist` may move a term out of the loop that is being written, and give the variable that then holds it."""

    def __init__(
        self,
        emitter: Emitter,
        matcher: Matcher,
        inference: Inference | None = None,
        hoist: Callable[[Term], str | None] = lambda _: None,
    ) -> None:
        self.emitter, self.matcher, self._hoist = emitter, matcher, hoist
        self.inference = inference or Inference(emitter.pack)

    def of(self, term: Term) -> str:
        """Its value: finite, or an unknown, or an arithmetic error is raised."""
        if (simple := self._simple(term)) is not None:
            return simple
        code = self._operation(term)
        if not _may_overflow(term):
            return code
        held = self.emitter.temporary()
        return f"({held} if ({held} := {code}) * 0.0 == 0.0 else finite({held}))"

    def if_known(self, terms: list[Term], build: Callable[..., str]) -> str:
        """`build` gets a variable for each term, and is used only when all are known."""
        held = [self._held(term) for term in terms]
        tests = [
            f"(type({first}) is Unknown)"
            for term, (first, _) in zip(terms, held, strict=True)
            if not self.inference.is_known(term)
        ]
        names = [name for _, name in held]
        if not tests:
            return f"({build(*(first for first, _ in held))})"
        tests = (
            tests
            if all(first == name for first, name in held)
            else [f"(type({first}) is Unknown)" for first, _ in held]
        )
        unknown = names[0] if len(names) == 1 else f"join_all({', '.join(names)})"
        any_unknown = (" or " if all(first == name for first, name in held) else " | ").join(tests)
        return f"({unknown} if {any_unknown} else {build(*names)})"

    def _simple(self, term: Term) -> str | None:
        if term.op == "ref":
            return self.emitter.variable(term.value)
        if self.inference.is_fixed(term):
            return self.emitter.constant(self.inference.value(term))
        if term.op == "convert" and term.value == (1.0, 0.0):
            return self._simple(term.args[0])
        number = term.fixed_number()
        return self._hoist(term) if number is None else self.emitter.constant(number)

    def _held(self, term: Term) -> tuple[str, str]:
        """Code for its first use, and for each later one."""
        if (simple := self._simple(term)) is not None:
            return simple, simple
        name = self.emitter.temporary()
        return f"({name} := {self.of(term)})", name

    def _unchecked(self, term: Term) -> str:
        return self._simple(term) or self._operation(term)

    def _operation(self, term: Term) -> str:
        op, args = term.op, term.args
        match op:
            case "+" | "-" if _may_cancel(term):
                return self._cancelling_sum(term)
            case "+" | "-" | "*":
                return f"({self._unchecked(args[0])} {op} {self._unchecked(args[1])})"
            case "/":
                return f"({self._unchecked(args[0])} / {self.of(args[1])})"
            case "neg":
                return f"(-{self._unchecked(args[0])})"
            case "^":
                exponent = args[1].fixed_number()
                if exponent is not None and exponent.is_integer():
                    return f"({self.of(args[0])} ** {self.emitter.constant(exponent)})"
                return f"call_power({self.of(args[0])}, {self.of(args[1])})"
            case "convert":
                return self._conversion(term)
            case "edge":
                first, again = self._held(args[0])
                return f"({first} {term.value} {TOLERANCE!r} * abs({again}))"
            case "call":
                return self._call(term)
            case "not":
                return f"({self.of(args[0])} ^ True)"
            case "and" | "or":
                open_args = [arg for arg in args if not self.inference.is_settled(arg, op == "and")] or [args[0]]
                if self.inference.is_known(term):
                    return f"({f' {op} '.join(map(self.of, open_args))})"
                return self._logic(op, [self.of(arg) for arg in open_args])
            case "if" if len(live := self.inference.live_args(term)) == 1:
                return self.of(live[0])
            case "if":
                return self.choice(args[0], self.of(args[1]), self.of(args[2]))
            case "given":
                value = self.of(args[0])
                return f"(type({value}) is not Unknown or {value}.given)"
            case "stated":
                is_input = args[0].value in self.emitter.pack.inputs
                return f"({self.emitter.constant(args[0].value)} in given)" if is_input else "True"
            case "band":
                return self.if_known([args[0]], lambda value: self.matcher.band_test(term, value, self.emitter))
            case "contains":
                return self.if_known(list(args), lambda item, items: f"{item} in {items}")
            case "in":
                return self._membership(args[0], args[1:])
        return self._comparisons(term)

    def choice(self, condition: Term, if_true: str, if_false: str) -> str:
        if self.inference.is_known(condition):
            return f"({if_true} if {self.of(condition)} else {if_false})"
        first, again = self._held(condition)
        return f"({if_true} if {first} is True else {if_false} if {again} is False else {again})"

    def _cancelling_sum(self, term: Term) -> str:
        """As `terms.cancelled`. Where it cancels, both sides are of one size, so either gives the tolerance."""
        left, right = map(self._unchecked, term.args)
        total = self.emitter.temporary()
        if number := term.args[0].fixed_number() or term.args[1].fixed_number():
            noise = repr(TOLERANCE * abs(number))
        else:
            held = self.emitter.temporary()
            left, noise = f"({held} := {left})", f"{TOLERANCE!r} * abs({held})"
        return f"(0.0 if (abs({total} := {left} {term.op} {right}) < {noise}) is True else {total})"

    def _conversion(self, term: Term) -> str:
        factor, offset = term.value
        value = self._unchecked(term.args[0])
        if offset:
            return f"call_round({value} * {factor!r} + {self.emitter.constant(offset)}, 1e-10)"
        return value if factor == 1 else f"({value} * {factor!r})"

    def _call(self, term: Term) -> str:
        if term.value == "abs":
            return f"abs({self._unchecked(term.args[0])})"
        if term.value not in ("min", "max"):
            return f"call_{term.value}({', '.join(map(self.of, term.args))})"
        sign = ">=" if term.value == "max" else "<="
        is_known = self.inference.is_known(term)
        order = ranks_of(term.type)
        ranks = self.emitter.constant(dict(order) if is_known else order) if term.type.scale else None

        def pick(left: str, right: str) -> str:
            a, b, test = (self.emitter.temporary() for _ in range(3))
            keys = [f"{ranks}[{code}]" if ranks else code for code in (f"({a} := {left})", f"({b} := {right})")]
            if is_known:
                return f"({a} if {keys[0]} {sign} {keys[1]} else {b})"
            return f"({a} if ({test} := {keys[0]} {sign} {keys[1]}) is True else {b} if {test} is False else {test})"

        return _in_pairs([self.of(arg) for arg in term.args], pick)

    def _logic(self, op: str, operands: list[str]) -> str:
        settled, sign = ("False", "&") if op == "and" else ("True", "|")

        def join(left: str, right: str) -> str:
            held = self.emitter.temporary()
            return f"({settled} if ({held} := {left}) is {settled} else {held} {sign} {right})"

        return _in_pairs(operands, join)

    def _membership(self, item: Term, options: tuple[Term, ...]) -> str:
        if not item.type.is_numeric and all(option.op == "const" for option in options):
            words = self.emitter.constant(frozenset(option.value for option in options))
            return self.if_known([item], lambda value: f"{value} in {words}")
        return self._after(item, lambda held: self._logic("or", [self._compare(held, "==", each) for each in options]))

    def _comparisons(self, term: Term) -> str:
        if len(term.args) == 2:
            return self._compare(term.args[0], term.value[0], term.args[1])
        stand_ins, assignments = zip(*map(self._stand_in, term.args), strict=True)
        tests = [self._compare(a, sign, b) for (a, b), sign in zip(pairwise(stand_ins), term.value, strict=True)]
        return f"({''.join(assignments)}{self._logic('and', tests)},)[-1]"

    def _after(self, term: Term, build: Callable[[Term], str]) -> str:
        stand_in, assignment = self._stand_in(term)
        return f"({assignment}{build(stand_in)},)[-1]"

    def _stand_in(self, term: Term) -> tuple[Term, str]:
        """A term that may be written many times, and the code that must run before."""
        if term.op == "ref" or term.op == "const" or term.fixed_number() is not None:
            return term, ""
        slot = f"held {self.emitter.temporary()}"
        # The last stage keeps it from being hoisted above its assignment.
        stand_in = Term("ref", term.type, value=slot, stage=len(self.emitter.pack.stages))
        return stand_in, f"({self.emitter.variable(slot)} := {self.of(term)}), "

    def _compare(self, left: Term, sign: str, right: Term) -> str:
        if left.type.is_numeric:
            return self._compare_numbers(left, sign, right)
        if sign in ("==", "!="):
            return self.if_known([left, right], lambda a, b: f"{a} {sign} {b}")
        ranks = self.emitter.constant(ranks_of(left.type))
        return f"({ranks}[{self.of(left)}] {sign} {ranks}[{self.of(right)}])"

    def _compare_numbers(self, left: Term, sign: str, right: Term) -> str:
        # The tolerance goes on the side that changes less often, where it can be worked out once.
        if (left.fixed_number() is None, left.stage) < (right.fixed_number() is None, right.stage):
            left, sign, right = right, _FLIPPED.get(sign, sign), left
        if sign in ("==", "!="):
            first, again = self._held(right)
            return f"(abs({self.of(left)} - {first}) {'<=' if sign == '==' else '>'} {TOLERANCE!r} * abs({again}))"
        side = "-" if sign in (">=", "<") else "+"
        number = right.fixed_number()
        if number is None:
            edge = self._unchecked(combine("edge", right.type, right, value=side))
        else:
            edge = self.emitter.constant(number + (TOLERANCE if side == "+" else -TOLERANCE) * abs(number))
        return f"({self.of(left)} {sign} {edge})"


def _may_cancel(term: Term) -> bool:
    return term.op == "-" or not all(map(_is_never_negative, term.args))


def _is_never_negative(term: Term) -> bool:
    if (number := term.fixed_number()) is not None:
        return number >= 0
    if term.op == "ref":
        return term.type.range is not None and term.type.range.thresholds()[0] >= 0
    if term.op in ("+", "*", "/") or (term.op == "convert" and not term.value[1]):
        return all(map(_is_never_negative, term.args))
    if term.op == "^":
        return term.args[1].fixed_number() == 2
    return term.op == "call" and term.value in ("abs", "sqrt", "hypot", "exp")


def _may_overflow(term: Term) -> bool:
    if term.op == "convert":
        return term.value[0] > 1 or _may_overflow(term.args[0])
    if term.op == "neg" or (term.op == "call" and term.value == "abs"):
        return _may_overflow(term.args[0])
    return term.op in _MAY_OVERFLOW or (term.op == "call" and term.value == "hypot")


def _in_pairs(items: list[str], join: Callable[[str, str], str]) -> str:
    """Joined as a balanced tree, since Python limits how deep brackets nest."""
    if len(items) <= 4:
        return reduce(lambda right, left: join(left, right), reversed(items))
    middle = len(items) // 2
    return join(_in_pairs(items[:middle], join), _in_pairs(items[middle:], join))
