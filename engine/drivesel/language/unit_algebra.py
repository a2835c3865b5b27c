"""The algebra of units in formulas. All of it runs at load; a decision sees only the factors."""

import math
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

from drivesel.language.angles import across_turn
from drivesel.language.syntax import FormulaError
from drivesel.language.terms import Term, combine
from drivesel.problems import Refusal
from drivesel.reading.units import conversion, describe_dimension, si_unit
from drivesel.reading.value_types import NO_UNIT, Dimension, Unit, ValueType


def number_in(unit: Unit) -> ValueType:
    return ValueType("number", unit)


def convert(term: Term, unit: Unit) -> Term:
    source = term.type.unit
    if term.op == "const" and term.value == 0 and source == NO_UNIT:
        return replace(term, type=number_in(unit))
    if source.dimension != unit.dimension or bool(source.offset) != bool(unit.offset):
        message = f"the formula gives {_describe(source)}, but '{unit.text}' is {_describe(unit)}"
        message = message if unit.text else f"the formula gives {_describe(source)}, where a bare number is needed"
        raise FormulaError("unit-mismatch", message, "check the unit and the formula")
    if source == unit:
        return term
    factor, offset = source.scale / unit.scale, (source.offset - unit.offset) / unit.scale
    if term.op == "convert" and not offset and not term.value[1]:
        term, factor = term.args[0], factor * term.value[0]
    return combine("convert", number_in(unit), term, value=(float(f"{factor:.15g}"), offset))


def named(term: Term) -> Term:
    """The term in a unit that can be shown. A product of units has no name of its own, and goes to SI."""
    unit = term.type.unit
    if unit.text or not term.type.is_numeric:
        return term
    return convert(term, replace(si_unit(unit.dimension), is_implied=True) if unit.dimension else NO_UNIT)


def in_one_unit(terms: Sequence[Term], verb: str) -> list[Term]:
    telling = [term for term in terms if not (term.type.unit == NO_UNIT and term.fixed_number() == 0)] or list(terms)
    units = [term.type.unit for term in telling]
    for unit in units:
        if unit.dimension != units[0].dimension or bool(unit.offset) != bool(units[0].offset):
            hint = "give the number a unit, as in '8 h'" if NO_UNIT in (unit, units[0]) else "check the formula"
            raise FormulaError("unit-mismatch", f"cannot {verb} {_describe(units[0])} and {_describe(unit)}", hint)
    forbid_lost_turn(units, terms)
    bare_literals = {term.fixed_number() for term in telling if term.type.unit == NO_UNIT} - {None}
    scaled = next((unit for unit in units if unit.text and not unit.dimension and unit.scale != 1), None)
    if scaled and bare_literals:
        if verb in ("add", "subtract") and scaled.scale == 0.01 and bare_literals == {1}:
            return [convert(term, NO_UNIT) for term in terms]
        message = f"cannot {verb} a value in {scaled.text} and a bare number"
        raise FormulaError("unit-mismatch", message, f"give the number a unit, as in '5 {scaled.text}'")
    target = min(telling, key=lambda term: (not term.type.unit.text, term.op == "const"))
    unit = named(target).type.unit
    if not any(term.holds_pi for term in terms):
        terms = [across_turn(term, unit) for term in terms]
    return [convert(term, unit) for term in terms]


def add(sign: str, left: Term, right: Term) -> Term:
    first, second = left.type.unit, right.type.unit
    if sign == "-" and first.offset and second.dimension == first.dimension:
        step = Unit("", first.dimension, first.scale)
        if second.offset:
            return named(combine("-", number_in(step), left, convert(right, first)))
        return combine("-", number_in(first), left, convert(right, step))
    if sign == "+" and first.dimension == second.dimension and bool(first.offset) != bool(second.offset):
        unit = first if first.offset else second
        step = Unit("", unit.dimension, unit.scale)
        left, right = (term if term.type.unit.offset else convert(term, step) for term in (left, right))
        return combine("+", number_in(unit), left, right)
    forbid_temperatures(left, right)
    left, right = in_one_unit((left, right), "add" if sign == "+" else "subtract")
    return combine(sign, number_in(left.type.unit), left, right)


def multiply(sign: str, left: Term, right: Term) -> Term:
    forbid_temperatures(left, right)
    if sign == "*" and (_is_share_of(left, right) or _is_share_of(right, left)):
        left, right = convert(left, NO_UNIT), convert(right, NO_UNIT)
    first, second = left.type.unit, right.type.unit
    if first.dimension and not second.dimension and first.text:
        right, second = convert(right, NO_UNIT), NO_UNIT
    if second == NO_UNIT:
        unit = first
    elif sign == "*" and second.text and (first == NO_UNIT or (second.dimension and not first.dimension)):
        left, unit = convert(left, NO_UNIT), second
    else:
        power = Fraction(1 if sign == "*" else -1)
        unit = _product((first, Fraction(1)), (second, power))
    return combine(sign, number_in(unit), left, right)


def is_share(unit: Unit) -> bool:
    return bool(unit.text) and not unit.dimension and unit.scale == 0.01


def _is_share_of(share: Term, whole: Term) -> bool:
    """Half of a count is a count. But `2 * reserve` is still a share, and `ratio * 100 %` is meant to be one."""
    if not is_share(share.type.unit) or share.fixed_number() == 100:
        return False
    return whole.type.unit == NO_UNIT and bool(whole.names()) and not whole.written_numbers()


def raised_unit(base: Term, exponent: float | None) -> tuple[Term, Unit]:
    """The base as it must be passed, and the unit of its power."""
    forbid_temperatures(base)
    if not base.type.unit.dimension:
        return convert(base, NO_UNIT), NO_UNIT
    if exponent is None or abs(exponent) > 20:
        hint = "divide the quantity by a reference, such as '8 h', first"
        raise FormulaError("unit-mismatch", "the exponent of a quantity must be a fixed number from -20 to 20", hint)
    return base, _product((base.type.unit, Fraction(exponent).limit_denominator(1000)))


def forbid_lost_turn(units: Sequence[Unit], terms: Sequence[Term]) -> None:
    """In formulas rpm and rad/s differ by no 2 pi, so they may meet only where the formula writes its own."""
    if any(inner.text == "pi" for term in terms for inner in term.walk()):
        return
    for first, second in combinations({unit for unit in units if unit.text and not unit.is_implied}, 2):
        with suppress(Refusal):
            if first.dimension and not math.isclose(conversion(first, second)[0], first.scale / second.scale):
                message = f"{' and '.join(sorted((first.text, second.text)))} differ by 2 pi, which the formula lacks"
                raise FormulaError(
                    "unit-mismatch", message, "write it as in: 2 * pi * speed; or use one of the two units"
                )


def forbid_temperatures(*terms: Term) -> None:
    for term in terms:
        if term.type.unit.offset:
            message = f"a temperature in {term.type.unit.text} can only be compared, subtracted, or raised by K"
            raise FormulaError("unit-mismatch", message, "subtract a reference, such as '20 degC', first")


def _product(*factors: tuple[Unit, Fraction]) -> Unit:
    powers: defaultdict[str, Fraction] = defaultdict(Fraction)
    logarithm = sum(math.log10(unit.scale) * power for unit, power in factors)
    if abs(logarithm) > 100:
        raise FormulaError("limit", "the unit of this formula is out of all proportion", "check its exponents")
    for unit, power in factors:
        for base, exponent in unit.dimension:
            powers[base] += exponent * power
    dimension: Dimension = tuple(sorted((base, power) for base, power in powers.items() if power))
    scale = math.prod(unit.scale ** float(power) for unit, power in factors)
    return Unit("", dimension, 1.0 if math.isclose(scale, 1, rel_tol=1e-14) else scale)


def _describe(unit: Unit) -> str:
    if unit.text == "K":
        return "a difference of temperatures (K)"
    return describe_dimension(unit.dimension) + (f" ({unit.text})" if unit.text else "")
