"""The `range` of a rule.

It is part of the rule's type, so `read_fixed` holds every written value to it, whatever the mechanism.
What is computed is held to it when the rule fires.
"""

from dataclasses import replace

from drivesel.language.documents import Spot
from drivesel.language.terms import Term
from drivesel.problems import Place, Problem, RuleError
from drivesel.reading.numbers import format_number
from drivesel.reading.value_types import ValueType


def require_in_range(number: float, type_: ValueType, place: Place, whose: str = "") -> None:
    if type_.range and number not in type_.range:
        shown = f"{format_number(number, 10)} {type_.unit.text}".strip()
        message = f"{shown} is outside the range{whose and f' of {whose}'}: {type_.range.text}"
        raise RuleError(Problem("out-of-range", message, "check value and unit").at(place))


def require_fixed_results_in_range(term: Term, type_: ValueType, spot: Spot) -> None:
    """A formula that is a fixed number, or each such branch of it."""
    if term.op == "if":
        for branch in term.args[1:]:
            require_fixed_results_in_range(branch, type_, spot)
    elif type_.range and (number := term.fixed_number()) is not None:
        require_in_range(number, type_, spot.place())


def without_range(type_: ValueType) -> ValueType:
    return replace(type_, range=None)


def stays_in_range(term: Term, type_: ValueType) -> bool:
    """Whether it only passes on values that are known to lie in the range."""
    if type_.range is None:
        return True
    if term.op == "if" or (term.op == "call" and term.value in ("min", "max")):
        return all(stays_in_range(arg, type_) for arg in term.args[term.op == "if" :])
    if term.op == "ref" and term.type.range:
        (low, high), (own_low, own_high) = type_.range.thresholds(), term.type.range.thresholds()
        return low <= own_low and own_high <= high
    number = term.fixed_number()
    return number is not None and number in type_.range
