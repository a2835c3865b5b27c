"""Numbers that a person may have meant otherwise than they read."""

import re

from drivesel.problems import Refusal, refuse
from drivesel.reading.numbers import DOUBTFUL_MARK, format_number, split_number
from drivesel.reading.quantities import convert, is_possible
from drivesel.reading.unit_terms import TIME
from drivesel.reading.value_types import ValueType

_HOURS_AND_DAYS = re.compile(r"(\d\d?) ?h? ?[/x×х] ?([1-7]|365)(?:[/x×х]365)? ?(h|d|days)?", re.IGNORECASE | re.ASCII)


def hours_over_days(text: str, value_type: ValueType) -> float | None:
    """The hours of `24/7` or `8/5`. None for a true fraction, such as `1/2` or `3/2`."""
    is_in_hours = value_type.unit.dimension == TIME and value_type.unit.scale == 3600
    if not is_in_hours or not (found := _HOURS_AND_DAYS.fullmatch(text)):
        return None
    hours, days = int(found[1]), int(found[2])
    if hours > 24 or hours < 2 or (days < 5 and hours < 8) or (hours < days and found[3] == "h"):
        return None
    if days < 5 or hours < days < 365:
        fraction = format_number(hours / days)
        raise refuse("ambiguous-number", f"'{text}' could be {hours} h or {fraction} h", f"write {hours} or {fraction}")
    return float(hours)


def doubt_about_point(text: str, value_type: ValueType) -> str | None:
    """In much of the world, `1.250` is a thousand times more."""
    try:
        numbers, spelling = split_number(text, DOUBTFUL_MARK)
        if (
            "," in text
            or len(numbers) < 2
            or not is_possible(convert(numbers[1], spelling, value_type.unit), value_type)
        ):
            return None
    except Refusal:
        return None
    if spelling and numbers[0] >= 100 and round(numbers[1]) % 10:
        return None  # Six digits with a unit come from a calculation, not from a round figure.
    small, large = (f"{format_number(number)} {spelling or value_type.unit.text}".strip() for number in numbers)
    return f"{text} was read as {small}; if you meant {large}, write that"


def doubt_about_unusual(number: float, is_bare: bool, value_type: ValueType) -> str:
    assert value_type.usual
    figure, unit = format_number(number), value_type.unit.text
    if unit == "%" and is_bare and number >= 1:
        share = format_number(number * 100 - 100)
        return f"{figure} was read as {figure} %; if you meant a factor of {figure}, write {share} %"
    return f"{f'{figure} {unit}'.strip()} is unusual, as it is mostly {value_type.usual.text}; check value and unit"
