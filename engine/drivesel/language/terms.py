"""A formula once its names, types and units are checked."""

import math
import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from drivesel.reading.value_types import BOOLEAN, TOLERANCE, Value, ValueType


def cancelled(total: float, addend: float) -> float:
    """A sum that cancels within the tolerance is 0, just as its two sides are equal."""
    return 0.0 if abs(total) < TOLERANCE * abs(addend) else total


_ARITHMETIC: dict[str, Callable[..., float]] = {
    "+": lambda a, b: cancelled(a + b, a),
    "-": lambda a, b: cancelled(a - b, a),
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
}


@dataclass(frozen=True, slots=True, eq=False)
class Term:
    """One operation. What `value` holds depends on `op`:

    const: the value, with `text` as written      ref: the name of a node
    convert: (factor, offset) to another unit     call: the function's name
    compare: the signs between the args           band: the Band that args[0] must lie in
    in: nothing; args[0] is sought in the rest    contains: nothing; args[0] is sought in the list args[1]
    given, stated, if, and, or, not, neg, + - * / ^: nothing
    """

    op: str
    type: ValueType
    args: tuple["Term", ...] = ()
    value: Any = None
    text: str = ""
    stage: int = 0
    """The last stage of the selection whose part it reads; 0 if it reads none."""
    holds_pi: bool = False
    """Whether pi has a part in it, be it through the rules that it reads."""

    def walk(self) -> Iterator["Term"]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(term.value for term in self.walk() if term.op == "ref"))

    def unconverted(self) -> "Term":
        return self.args[0].unconverted() if self.op == "convert" else self

    def written_numbers(self) -> list[float]:
        """The numbers that it picks from, if it does nothing else."""
        if self.op == "if" or (self.op == "call" and self.value in ("min", "max")):
            each = [arg.written_numbers() for arg in self.args[self.op == "if" :]]
            return [number for numbers in each for number in numbers] if all(each) else []
        return [self.value] if self.op == "const" and isinstance(self.value, float) else []

    def fixed_number(self) -> float | None:
        """Its value, if plain arithmetic on literals gives one."""
        if self.op == "const":
            return self.value if isinstance(self.value, float) else None
        if self.op != "convert" and self.op not in _ARITHMETIC:
            return None
        numbers = [number for arg in self.args if (number := arg.fixed_number()) is not None]
        if len(numbers) < len(self.args) or (self.op == "/" and numbers[1] == 0):
            return None
        result: float
        if self.op == "convert":
            factor, offset = self.value
            result = round(numbers[0] * factor + offset, 10) if offset else numbers[0] * factor
        else:
            result = _ARITHMETIC[self.op](*numbers)
        return result if result - result == 0 else None


def combine(op: str, type_: ValueType, *args: Term, value: Any = None) -> Term:
    holds_pi = type_.is_numeric and any(arg.holds_pi for arg in args)
    return Term(op, type_, args, value, stage=max(arg.stage for arg in args), holds_pi=holds_pi)


def constant(value: Value, type_: ValueType, text: str) -> Term:
    is_bare = isinstance(value, float) and not type_.unit.text
    is_pi = is_bare and any(math.isclose(float(value), each, rel_tol=1e-3) for each in (math.pi, math.tau))
    return Term("const", type_, value=value, text=text, holds_pi=is_pi)


TRUE = constant(True, BOOLEAN, "true")
FALSE = constant(False, BOOLEAN, "false")


def all_of(*conditions: Term | None) -> Term:
    present = [condition for condition in conditions if condition is not None and condition is not TRUE]
    if len(present) > 1:
        return combine("and", BOOLEAN, *present)
    return present[0] if present else TRUE
