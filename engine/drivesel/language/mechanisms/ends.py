"""What curves and series share: numbers in rising order, and what holds past the first and the last."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Literal

from drivesel.language.context import Context, placed
from drivesel.language.declarations import read_fixed
from drivesel.language.documents import Spot
from drivesel.language.fixed_results import Halt, HaltModel, halt
from drivesel.language.terms import Term
from drivesel.language.unifying import expect
from drivesel.language.unit_algebra import named
from drivesel.problems import Place, Problem, RuleError
from drivesel.reading.value_types import NUMBER, ValueType, band_of_sign

End = Literal["level"] | float | Halt
END_HELP = "`level`, a fixed value, `{unknown: why}` or `{stop: why}`; a gap if absent"


def read_result(written: str | HaltModel, type_: ValueType, spot: Spot) -> float | Halt:
    return float(read_fixed(written, type_, spot)) if isinstance(written, str) else halt(written, spot)


def read_end(written: str | HaltModel | None, type_: ValueType, spot: Spot) -> End | None:
    if written is None:
        return None
    if written == "level":
        return "level"
    if isinstance(written, str) and not any(map(str.isdigit, written)):
        hint = "write level, a number, {unknown: why} or {stop: why}; nothing is extrapolated"
        raise spot.error("unknown-word", f"'{spot.path[-1]}' cannot be '{written}'", hint)
    return read_result(written, type_, spot)


def looked_up(text: str, spot: Spot, context: Context) -> Term:
    """A formula that written numbers are held against. Only a name lends them its unit: `a + b` may have either's."""
    term = context.formula(text, spot)
    if not term.type.is_numeric or term.op == "ref":
        return term
    with placed(spot):
        term = named(term)
    unit = term.type.unit
    return replace(term, type=replace(term.type, unit=replace(unit, is_implied=True))) if unit.text else term


def require_number(term: Term, spot: Spot) -> None:
    with placed(spot):
        expect(term, NUMBER, f"'{spot.path[-1]}'")


def require_rising(numbers: Sequence[tuple[float, Place]], noun: str) -> None:
    problems = []
    for (before, _), (number, place) in pairwise(numbers):
        if number in band_of_sign("==", before):
            problems.append(
                Problem(f"repeated-{noun}", f"the {noun} {number:.12g} is there twice", "remove one").at(place)
            )
        elif number < before:
            message = f"the {noun} {number:.12g} stands after {before:.12g}"
            problems.append(Problem(f"unsorted-{noun}", message, "check it, and list the smallest first").at(place))
    if problems:
        raise RuleError(*problems)
