"""A typed quantity in the declared unit: a number with its unit, a clock time or a ratio."""

import math
import re

from drivesel.problems import Refusal, refuse
from drivesel.reading.numbers import format_number, not_a_number, split_number, tidy
from drivesel.reading.unit_spelling import typed_conversion
from drivesel.reading.unit_terms import LENGTH, TIME
from drivesel.reading.value_types import TOLERANCE, Unit, ValueType

_DIAMETER_SIGNS = "Øø⌀∅Фф "
_CLOCK = re.compile(r"(\d+):([0-5]\d)(?::([0-5]\d))?(?![\d:]) ?(.*)", re.ASCII)
_RATIO = re.compile(r"(?:i ?= ?)?([\d.,' ]+):([\d.,' ]+)")
_TWO_PARTS = re.compile(r"(\d+) ?([^\W\d]+|['°])[ -]?(\d[\d.,/ ]*?) ?([^\W\d]+|['\"″])")


def read_quantity(text: str, value_type: ValueType, decimal_mark: str | None, strict: bool) -> tuple[float, bool]:
    """The number in the type's unit, and whether it was typed bare. The range only settles doubts here."""
    text, unit = tidy(text), value_type.unit
    if ":" in text:
        return _read_with_colon(text, value_type, decimal_mark), False
    if unit.dimension == LENGTH:
        text = text.lstrip(_DIAMETER_SIGNS) or text
    numbers, spelling = split_number(text, None if strict else decimal_mark)
    if not spelling and len(numbers) == 1:
        return numbers[0], True
    if (total := _read_two_parts(text, unit)) is not None:
        return total, False
    if spelling.startswith("-") and spelling[1:2].isalpha():
        spelling = spelling[1:]  # As in a 3-hp motor.
    if spelling and (spelling[0].isdigit() or spelling[0] in ".,+-±=…") and not spelling.startswith(("1/", "1 /")):
        raise not_a_number(text)
    readings = [convert(number, spelling, unit) for number in numbers]
    if len(readings) > 1:
        possible = [] if strict else [reading for reading in readings if is_possible(reading, value_type)]
        if len(possible) > 1 and value_type.usual:
            possible = [reading for reading in possible if reading in value_type.usual]
        if len(possible) != 1:
            small, large = (f"{format_number(number)} {spelling}".strip() for number in numbers)
            plain = (
                f"{numbers[0]:.4f}" if "." in text and len(format_number(numbers[0]).partition(".")[2]) == 3 else None
            )
            hint = f"write {plain or format_number(numbers[0])} or {format_number(numbers[1])}"
            raise refuse("ambiguous-number", f"'{text}' could be {small} or {large}", hint)
        readings = possible
    return readings[0], not spelling


def is_bare(text: str) -> bool:
    """Whether the text is a number or a clock time with no unit of its own."""
    if text.replace(".", "").replace(",", "").replace(":", "").isdecimal():
        return True
    try:
        return not split_number(tidy(text).lstrip(_DIAMETER_SIGNS))[1]
    except Refusal:
        return False


def convert(number: float, spelling: str, unit: Unit) -> float:
    """Rounds away the dust of the conversion, so that 32 degF is exactly 0 degC."""
    if not spelling:
        return number
    factor, offset = typed_conversion(spelling, unit)
    if not offset:
        return number if factor == 1 else float(f"{number * factor:.14g}")
    result = round(number * factor + offset, 10)
    if not unit.offset:
        absolute, step = (f"{format_number(x)} {unit.text}" for x in (result, number * factor))
        message = f"{format_number(number)} {spelling} is {absolute} as a temperature, but {step} as a difference"
        raise refuse("ambiguous-unit", message, f"write the one you mean in {unit.text}")
    return result


def whole_number(number: float) -> float | None:
    nearest = float(round(number))
    return nearest if abs(number - nearest) <= min(abs(number) * TOLERANCE, 1e-6) else None


def is_possible(number: float, value_type: ValueType) -> bool:
    if not math.isfinite(number) or (value_type.kind == "integer" and whole_number(number) is None):
        return False
    return value_type.range is None or number in value_type.range


def _read_two_parts(text: str, unit: Unit) -> float | None:
    """`7 h 30 min` or `5 ft 3 in`: a whole number of one unit, and less than one of it in a smaller unit."""
    parts = _TWO_PARTS.fullmatch(text)
    if not parts or unit.offset:
        return None
    try:
        (small, *doubt), rest = split_number(parts[3].strip())
        one, remainder = convert(1, parts[2], unit), convert(small, parts[4], unit)
        is_smaller = convert(1, parts[4], unit) < one
    except Refusal:
        return None
    if doubt or rest or remainder >= one or not is_smaller:
        return None
    return float(f"{float(parts[1]) * one + remainder:.13g}")


def _read_with_colon(text: str, value_type: ValueType, decimal_mark: str | None) -> float:
    unit = value_type.unit
    if unit.dimension == TIME and (clock := _CLOCK.fullmatch(text)):
        first, second, third = (float(part or 0) for part in clock.groups()[:3])
        if not clock[3] and not clock[4] and unit.scale < 3600:
            message = f"'{text}' could be hours and minutes, or minutes and seconds"
            raise refuse("ambiguous-number", message, f"write {text} h or {text} min")
        seconds_in_lead = convert(1, clock[4], Unit("s", unit.dimension)) if clock[4] else 3600
        if seconds_in_lead == 3600 or (seconds_in_lead == 60 and not clock[3]):
            return convert((first * 3600 + second * 60 + third) * seconds_in_lead / 3600, "s", unit)
    elif not unit.text and (ratio := _RATIO.fullmatch(text)):
        plain = ValueType("number")
        first, second = (read_quantity(side, plain, decimal_mark, strict=False)[0] for side in ratio.groups())
        if first > 0 and second > 0:
            return _settle_ratio(text, first, second, value_type)
    raise not_a_number(text)


def _settle_ratio(text: str, first: float, second: float, value_type: ValueType) -> float:
    """People write a reduction of 30 both as 30:1 and as 1:30."""
    if first >= second or second == 1:
        return first / second
    if not is_possible(first / second, value_type):
        return second / first
    large, small = format_number(second / first), format_number(first / second)
    raise refuse("ambiguous-number", f"'{text}' could be {large} or {small}", f"write {large} or {small}")
