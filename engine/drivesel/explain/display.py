"""Values as people read them, and as JSON holds them."""

import math
import re
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import View
from drivesel.explain.safe_side import Side, safe_side
from drivesel.language.pack import Column
from drivesel.reading.numbers import format_number
from drivesel.reading.units import imperial_unit, parse_unit
from drivesel.reading.value_types import TOLERANCE, Unit, ValueType

if TYPE_CHECKING:
    from drivesel.explain.record_shape import Value

_FULL_DIGITS, _MOST_DIGITS = 6, 12
_UNIT_SIGNS = {"degC": "°C", "degF": "°F", "deg": "°", "um": "µm", "kgm": "kg·m", "kgcm": "kg·cm", "lbft": "lb·ft"}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Display(NamedTuple):
    imperial: bool = False
    digits: int = _FULL_DIGITS
    rounds_safely: bool = False
    """What is required is rounded up and what is permitted down. Facts and catalog cells keep their digits."""
    typeset: bool = False
    """Units as in print, and choices by their labels. Not for what a person must type."""

    def converted(self, number: float, unit: Unit) -> tuple[float, Unit]:
        shown = imperial_unit(unit) if self.imperial and unit.text else unit
        if shown is unit:
            return number, unit
        converted = (number * unit.scale + unit.offset - shown.offset) / shown.scale
        return round(converted, 9) if shown.offset else converted, shown

    def unit(self, unit: Unit) -> str:
        return typeset_unit(unit.text) if self.typeset else unit.text

    def number(self, number: float, unit: Unit, side: Side | None = None) -> str:
        number, unit = self.converted(number, unit)
        sign = self.unit(unit)
        return f"{self._digits(number, side)}{'' if sign == '°' else ' '}{sign}".rstrip()

    def _digits(self, number: float, side: Side | None = None) -> str:
        text = format_number(number, self.digits)
        if not (side and self.rounds_safely and math.isfinite(number)) or _is_same(float(text), number):
            return text
        exact = Decimal(number)
        last = exact.adjusted() - self.digits + 1
        step = Decimal(1).scaleb(min(last, 0) if abs(number) < 1e15 else last)
        return format_number(float(exact.quantize(step, ROUND_CEILING if side == "up" else ROUND_FLOOR)), self.digits)

    def telling_apart(self, number: float, *others: float) -> "Display":
        """With enough digits to show on which side of each of the others the number lies."""
        display = self
        while display.rounds_safely and display.digits < _MOST_DIGITS:
            shown = {display._digits(number, side) for side in ("up", "down")}
            near = (other for other in others if not _is_same(other, number))
            if not any(display._digits(other, side) in shown for other in near for side in ("up", "down")):
                break
            display = display._replace(digits=display.digits + 1)
        return display

    def sides(self, required: float | None, provided: float | None, unit: Unit) -> tuple[str, str]:
        """The two figures of a check, which read as its verdict does."""
        display, is_even = self, False
        if required is not None and provided is not None:
            display = self.telling_apart(self.converted(required, unit)[0], self.converted(provided, unit)[0])
            is_even = _is_same(required, provided)
        return (
            "" if required is None else display.number(required, unit, "up"),
            "" if provided is None else display.number(provided, unit, "up" if is_even else "down"),
        )

    def value(self, value: Any, type_: ValueType, side: Side | None = None) -> str:
        if isinstance(value, Unknown) or value is None:
            return "unknown"
        if isinstance(value, tuple):
            return ", ".join(self.value(item, type_) for item in value) or "none"
        if isinstance(value, bool):
            return self.spoken(value, type_) if self.typeset else str(value).lower()
        if isinstance(value, str):
            return choice_label(value, type_) if self.typeset else value
        return self.number(value, type_.unit, side)

    def spoken(self, value: Any, type_: ValueType) -> str:
        """With no underscores in a choice, and yes or no for a boolean."""
        if isinstance(value, bool):
            return "yes" if value else "no"
        text = self.value(value, type_)
        return text.replace("_", " ") if type_.choices else text

    def of(self, name: str, view: View) -> str:
        node, value = view.pack.nodes[name], view.values[name]
        if not self.rounds_safely:
            return self.value(value, node.type)
        is_as_written = (isinstance(node.how, Column) or view.is_given(name)) and not self.imperial
        if is_as_written or node.about.round == "never" or _is_dimension(value, node.type.unit):
            return self._replace(digits=max(self.digits, _FULL_DIGITS)).value(value, node.type)
        return self.value(value, node.type, safe_side(name, view.pack))


METRIC = Display()
EXACT = Display(digits=_MOST_DIGITS)


def for_people(imperial: bool = False, typeset: bool = False) -> Display:
    return Display(imperial, 4, rounds_safely=True, typeset=typeset)


def _is_same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=TOLERANCE)


def _is_dimension(value: Any, unit: Unit) -> bool:
    """A length such as 25.013 mm is the limit of a fit, and its last digits are its point."""
    is_length = isinstance(value, float) and unit.dimension == parse_unit("mm").dimension
    return is_length and _is_same(value, float(format_number(value, _FULL_DIGITS)))


def typeset_unit(text: str) -> str:
    text = re.sub(r"[A-Za-z]+", lambda word: _UNIT_SIGNS.get(word[0], word[0]), text)
    text = re.sub(r"(?<=[A-Za-z])(?:\^|\*\*)?(-?\d)(?![\w.])", lambda power: power[1].translate(_RAISED), text)
    return text.replace("*", "·")


def choice_label(choice: str, type_: ValueType) -> str:
    labels = (label for each, label, _ in type_.labels if each == choice and label)
    return next(labels, choice.replace("_", " ") if type_.choices else choice)


def percent(share: float) -> str:
    """Never 100 % for what is just over or just under it."""
    for decimals in range(7):
        text = f"{share * 100:.{decimals}f}"
        if float(text) != 100:
            return f"{text} %"
    return "100 %"


def json_value(value: Any) -> Any:
    if isinstance(value, float):
        return _short_number(value)
    return [json_value(item) for item in value] if isinstance(value, tuple) else value


@lru_cache(maxsize=8192)
def _short_number(value: float) -> float:
    """Most numbers of a record are catalog cells, or are shared by many parts."""
    short = float(f"{value:.12g}")
    return int(short) if short.is_integer() and abs(short) < 1e15 else short


def json_entry(value: Any, type_: ValueType) -> "Value":
    return {"value": json_value(value), "unit": type_.unit.text} if type_.unit.text else {"value": json_value(value)}


def accepts(type_: ValueType, most_choices: int | None = 24) -> str:
    """What may be typed for an input."""
    if type_.kind == "choice":
        shown = type_.choices[:most_choices] if most_choices and len(type_.choices) > most_choices else type_.choices
        if shown != type_.choices:
            return f"one of {len(type_.choices)}, such as {shown[0]}"
        return ", ".join(shown)
    kind = {"boolean": "true, false", "text": "text", "integer": "whole number"}.get(type_.kind)
    return ", ".join(filter(None, (kind, type_.unit.text, type_.range.text if type_.range else None))) or "number"


def listed(words: list[str], last: str = "and") -> str:
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]
