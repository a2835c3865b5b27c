"""Numbers in formulas that are right on paper, where units do not convert by themselves."""

import math
from collections.abc import Iterator

from drivesel.authoring.checking.products import as_factor, factors_of, product_text
from drivesel.explain.formula_text import in_names
from drivesel.language.angles import is_angle
from drivesel.language.pack import Pack
from drivesel.language.terms import Term
from drivesel.language.unit_algebra import is_share
from drivesel.problems import Problem
from drivesel.reading.numbers import format_number
from drivesel.reading.value_types import NO_UNIT

_LEAST_CONVERSION = 25
_LEFT_OVER = {1.0: "", 2.0: "2", 0.5: "0.5", math.tau: "2 * pi", 1 / math.tau: "1 / (2 * pi)", math.pi: "pi"}
"""What a catalogue's constant may hold beside its conversion: 120 is 2 times 60."""


def converted_twice(product: Term) -> Problem | None:
    """A constant such as the 60 of `60 * frequency`, which does again what the units have done."""
    factors = list(factors_of(product))
    numbers = [each for each in factors if each.term.type.unit == NO_UNIT and each.term.fixed_number()]
    others = [each for each in factors if each not in numbers]
    conversion = math.prod(term.type.unit.scale**power for term, power in others) / product.type.unit.scale
    if not numbers or product.type.unit.offset or 1 / _LEAST_CONVERSION < conversion < _LEAST_CONVERSION:
        return None
    constant = math.prod((term.fixed_number() or 1) ** power for term, power in numbers)
    for rest, lead in _LEFT_OVER.items():
        if math.isclose(constant, rest * conversion, rel_tol=1e-3):
            message = f"'{product_text(numbers)}' converts units, which convert by themselves"
            return Problem("converted-twice", message, f"write: {product_text(others, lead)}", severity="warning")
    return None


def bare_numbers(term: Term, pack: Pack) -> Iterator[Problem]:
    """Where an angle or a share is wanted, a bare number is in radians, or a fraction of 1."""
    for inner in term.walk():
        unit, given = inner.type.unit, inner.args[0] if inner.args else inner
        is_trigonometry = inner.op == "call" and inner.value in ("sin", "cos", "tan")
        if is_trigonometry or (inner.op == "convert" and is_angle(unit) and unit.scale != 1):
            if _is_bare(given, pack) and given.fixed_number() != 0:
                right = _with_unit(given, "deg" if is_trigonometry else unit.text)
                hint = f"write: {right}; or, if radians are meant: {_with_unit(given, 'rad')}"
                yield Problem("bare-number", f"'{in_names(given)}' is taken in radians", hint, severity="warning")
        elif inner.op == "convert" and is_share(unit) and given.type.unit == NO_UNIT:
            number = next(filter(None, given.written_numbers()), None)
            if number:
                written, taken = format_number(number, 10), format_number(number * 100, 10)
                hint = f"write '{written} %' or '{taken} %', whichever is meant"
                yield Problem("bare-number", f"the bare {written} is {taken} % here", hint, severity="warning")


def _is_bare(term: Term, pack: Pack) -> bool:
    """Whether neither a unit nor pi has a part in it, on any way back to the facts."""
    while term.op == "if":
        if term.args[1].fixed_number() != 0:
            return _is_bare(term.args[1], pack)
        term = term.args[2]
    types = [inner.type for inner in term.walk()] + [pack.nodes[name].type for name in pack.read_by(term.names())]
    return not term.holds_pi and all(type_.unit == NO_UNIT for type_ in types)


def _with_unit(term: Term, unit: str) -> str:
    return f"{term.text} {unit}" if term.op == "const" else f"{as_factor(term)} * 1 {unit}"
