"""Where a turn or a bare number stands for an angle. In the algebra of units a turn and a radian are both 1."""

import math
from dataclasses import replace

from drivesel.language.terms import Term, combine
from drivesel.reading.units import angle_power, turn_power
from drivesel.reading.value_types import NO_UNIT, Unit, ValueType


def is_angle(unit: Unit) -> bool:
    return bool(unit.text) and not unit.dimension and angle_power(unit) == 1 and not turn_power(unit)


def is_turns(unit: Unit) -> bool:
    return bool(unit.text) and not unit.dimension and turn_power(unit) == 1 and not angle_power(unit)


def across_turn(term: Term, unit: Unit) -> Term:
    """Turns as an angle, or an angle as turns, for a formula that writes no 2 pi of its own."""
    source = term.type.unit
    if (is_turns(source) and is_angle(unit)) or (is_angle(source) and is_turns(unit)):
        factor = source.scale / unit.scale * (math.tau if is_turns(source) else 1 / math.tau)
        return combine("convert", ValueType("number", unit), term, value=(float(f"{factor:.15g}"), 0.0))
    return term


def as_written_angle(term: Term, unit: Unit) -> Term:
    """`15` under `unit: deg` is 15 deg. Numbers that could be radians, such as `0.2618`, stay so."""
    numbers = term.written_numbers() if term.type.unit == NO_UNIT and is_angle(unit) else []
    if numbers and not term.holds_pi and (max(map(abs, numbers)) > math.tau or all(map(float.is_integer, numbers))):
        return _in_unit(term, unit)
    return term


def _in_unit(term: Term, unit: Unit) -> Term:
    type_ = ValueType("number", unit)
    if term.op == "const":
        return replace(term, type=type_, text=f"{term.text} {unit.text}")
    condition = term.args[: term.op == "if"]
    results = (_in_unit(arg, unit) for arg in term.args[len(condition) :])
    return replace(term, type=type_, args=(*condition, *results))
