"""The one reader of typed values, for arguments, files, sheets, HTTP and forms."""

import datetime
import math
import reprlib
from collections.abc import Mapping
from typing import NamedTuple, SupportsFloat

from drivesel import limits
from drivesel.problems import Refusal, refuse
from drivesel.reading.choices import read_boolean, read_choice
from drivesel.reading.doubtful_numbers import doubt_about_point, doubt_about_unusual, hours_over_days
from drivesel.reading.numbers import format_number, tidy
from drivesel.reading.quantities import convert, read_quantity, whole_number
from drivesel.reading.unit_terms import TIME
from drivesel.reading.value_types import Value, ValueType


class Reading(NamedTuple):
    """`value` is None when nothing was given. `warning` says how a doubtful value was read."""

    value: Value | None
    warning: str | None = None


class BrokenCell(NamedTuple):
    """A spreadsheet cell that holds an error such as #DIV/0!, or a formula that was never calculated."""

    text: str

    def __str__(self) -> str:
        return self.text


_NOT_GIVEN = Reading(None)
_NULLS = ("", "null", "Null", "NULL")
_NEEDED = {"number": "a number", "integer": "a whole number", "boolean": "yes or no", "choice": "a choice"}


def read_value(raw: object, value_type: ValueType, decimal_mark: str | None = None, *, strict: bool = False) -> Reading:
    """A value in the type's unit and within its range.

    `decimal_mark` is the convention of the file that the value came from. With `strict`, `1,450` is always refused.
    """
    kind = value_type.kind
    if isinstance(raw, str):
        if len(raw) > limits.VALUE_LENGTH and len(raw := raw.strip()) > limits.VALUE_LENGTH:
            message = f"the value is {len(raw)} characters long; the limit is {limits.VALUE_LENGTH}"
            raise refuse("value-too-long", message, "look for a missing quote or separator")
        if kind != "number" and kind != "integer":
            return _read_word(raw, value_type)
        digits, _, spelling = raw.partition(" ")
        mark = "," if decimal_mark == "," and not strict else "." if decimal_mark in (None, ".") else ""
        is_plain = digits.replace(mark, "", 1).isdigit() and digits.isascii()
        may_be_grouped = decimal_mark is None and digits[-4:-3] == "."
        if is_plain and not may_be_grouped and spelling in ("", value_type.unit.text):  # Most skip the rest.
            return _checked(float(digits.replace(",", ".")), not spelling, raw, value_type)
        if (text := tidy(raw)) in _NULLS:
            return _NOT_GIVEN
        if not strict and (hours := hours_over_days(text, value_type)):
            return Reading(
                _checked(hours, True, text, value_type).value, f"{text} was read as {format_number(hours)} h"
            )
        reading = _checked(*read_quantity(text, value_type, decimal_mark, strict), text, value_type)
        is_typed_alone = decimal_mark is None and not strict and not reading.warning
        return Reading(reading.value, doubt_about_point(text, value_type)) if is_typed_alone else reading
    if (type(raw) is float or type(raw) is int) and (kind == "number" or kind == "integer"):
        return _checked(_to_float(raw), True, raw, value_type)
    return _read_object(raw, value_type, decimal_mark, strict)


def _checked(number: float, is_bare: bool, raw: object, value_type: ValueType) -> Reading:
    if not math.isfinite(number):
        raise refuse("not-a-number", f"'{_short(raw)}' is not a finite number", "give a number of ordinary size")
    if value_type.kind == "integer":
        whole = whole_number(number)
        if whole is None:
            raise refuse("not-an-integer", f"'{_short(raw)}' is not a whole number", "give it without decimals")
        number = whole
    band, unit = value_type.range, value_type.unit.text
    if band is not None and number not in band:
        if is_bare and not unit and value_type.usual and number / 100 in band and number / 100 in value_type.usual:
            return Reading(number / 100, f"{format_number(number)} was read as {format_number(number)} %")
        understood = f"{format_number(number, 10)} {unit}".strip()
        typed = f"'{raw}', read as {understood}," if isinstance(raw, str) and not is_bare and raw != understood else ""
        edges = f"{band.text} {unit}" if unit and band.text[-1:].isdigit() and unit not in band.text else band.text
        raise refuse("out-of-range", f"{typed or understood} is outside the range: {edges}", "check value and unit")
    if band is not None:
        number = band.clamped(number)  # Within the tolerance of an edge, it is that edge.
    if unit == "%" and is_bare and 0 < number < 1:
        small, large = format_number(number), format_number(number * 100)
        return Reading(number, f"{small} was read as {small} %; if you meant {large} %, write that")
    if value_type.usual and number and number not in value_type.usual:
        return Reading(number, doubt_about_unusual(number, is_bare, value_type))
    return Reading(number + 0.0)  # Adding 0.0 turns -0.0 into 0.0.


def _read_word(raw: str, value_type: ValueType) -> Reading:
    if raw in value_type.choices:
        return Reading(raw)
    text = raw.strip()
    if text in _NULLS and text not in value_type.choices:
        return _NOT_GIVEN
    if value_type.kind == "choice":
        return Reading(read_choice(text, value_type.choices, value_type.other_names))
    if value_type.kind == "boolean":
        return Reading(read_boolean(text))
    if value_type.kind == "list":
        raise refuse("wrong-type", f"'{text}' is one value, but a list is needed", "only a rule can give a list")
    if not text.isascii() and any("\ud800" <= letter <= "\udfff" for letter in text):
        raise refuse("bad-encoding", f"{text!a} holds bytes that are not text", "type it again, or save it as UTF-8")
    return Reading(text.replace("\u00a0", " "))


def _read_object(raw: object, value_type: ValueType, decimal_mark: str | None, strict: bool) -> Reading:
    if raw is None:
        return _NOT_GIVEN
    if isinstance(raw, BrokenCell):
        hint = "mend the cell, let the spreadsheet program calculate, and save again"
        raise refuse("broken-cell", f"the cell holds {raw}, not a value", hint)
    if isinstance(raw, Mapping):
        return _read_pair(raw, value_type, decimal_mark, strict)
    if _is_boolean(raw):
        if value_type.is_numeric:
            raise refuse("not-a-number", f"'{str(raw).lower()}' is not a number", "give a number")
        return _read_word(str(raw).lower(), value_type)
    if isinstance(raw, datetime.time | datetime.timedelta) and value_type.unit.dimension == TIME:
        if isinstance(raw, datetime.time):
            raw = datetime.timedelta(0, raw.hour * 3600 + raw.minute * 60 + raw.second, raw.microsecond)
        return _checked(convert(raw.total_seconds(), "s", value_type.unit), False, str(raw), value_type)
    if isinstance(raw, datetime.date | datetime.time | datetime.timedelta):
        hint = "a spreadsheet turns entries such as 30:1 or 1.5 into dates; format the cell as text and type it again"
        raise refuse("wrong-type", f"{raw} is a date or time, but {_needed(value_type)} is needed", hint)
    number = _plain_number(raw, value_type)
    if value_type.is_numeric or not math.isfinite(number):
        return _checked(number, True, raw, value_type)
    equal = [
        choice for choice in value_type.choices if choice in (repr(number), f"{number:.2f}") and float(choice) == number
    ]
    if equal and format_number(number, 15) not in value_type.choices:
        return Reading(equal[0])
    return _read_word(str(raw) if isinstance(raw, int) else format_number(number, 15), value_type)


def _read_pair(raw: Mapping[object, object], value_type: ValueType, decimal_mark: str | None, strict: bool) -> Reading:
    value, spelling = raw.get("value"), raw.get("unit") or ""
    has_shape = "value" in raw and all(key in ("value", "unit", "given") for key in raw)
    if not has_shape or isinstance(value, Mapping) or not isinstance(spelling, str):
        raise _wrong_type(raw, value_type)
    spelling = tidy(spelling)
    if not spelling or value is None or (isinstance(value, str) and value.strip() in _NULLS):
        return read_value(value, value_type, decimal_mark, strict=strict)
    if not value_type.is_numeric:
        raise refuse("wrong-unit", f"{_needed(value_type)} has no unit", "leave the unit out")
    if isinstance(value, str):
        return read_value(f"{value} {spelling}", value_type, decimal_mark, strict=strict)
    number = _plain_number(value, value_type)
    typed = f"{format_number(number, 12)} {spelling[: limits.VALUE_LENGTH]}"
    return _checked(convert(number, spelling[: limits.VALUE_LENGTH], value_type.unit), False, typed, value_type)


def _is_boolean(raw: object) -> bool:
    return type(raw).__name__ in ("bool", "bool_")  # By name, to take in numpy's too.


def _plain_number(raw: object, value_type: ValueType) -> float:
    # A quantity of a units library would turn into a float and lose its unit on the way.
    if _is_boolean(raw) or not isinstance(raw, SupportsFloat) or hasattr(raw, "units") or hasattr(raw, "unit"):
        raise _wrong_type(raw, value_type)
    return _to_float(raw)


def _to_float(raw: SupportsFloat) -> float:
    try:
        return float(raw)
    except (ArithmeticError, TypeError, ValueError):
        return math.nan


def _short(raw: object) -> str:
    try:
        return raw if isinstance(raw, str) else reprlib.repr(raw)
    except ValueError:  # Python refuses to print an integer of thousands of digits.
        return "..."


def _needed(value_type: ValueType) -> str:
    return _NEEDED.get(value_type.kind, "text")


def _wrong_type(raw: object, value_type: ValueType) -> Refusal:
    hint = 'give one value, such as "300 Nm" or {"value": 300, "unit": "Nm"}'
    return refuse("wrong-type", f"{_short(raw)} cannot be read as {_needed(value_type)}", hint)
