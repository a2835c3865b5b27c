"""Values as people read them, and as JSON holds them."""

from typing import TYPE_CHECKING, Any, NamedTuple

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import View
from drivesel.reading.numbers import format_number
from drivesel.reading.units import imperial_unit
from drivesel.reading.value_types import Unit, ValueType

if TYPE_CHECKING:
    from drivesel.explain.record_shape import Value


class Display(NamedTuple):
    imperial: bool = False
    digits: int = 6

    def converted(self, number: float, unit: Unit) -> tuple[float, Unit]:
        shown = imperial_unit(unit) if self.imperial and unit.text else unit
        if shown is unit:
            return number, unit
        converted = (number * unit.scale + unit.offset - shown.offset) / shown.scale
        return round(converted, 9) if shown.offset else converted, shown

    def number(self, number: float, unit: Unit) -> str:
        number, unit = self.converted(number, unit)
        return f"{format_number(number, self.digits)} {unit.text}".rstrip()

    def value(self, value: Any, type_: ValueType) -> str:
        if isinstance(value, Unknown) or value is None:
            return "unknown"
        if isinstance(value, tuple):
            return ", ".join(self.value(item, type_) for item in value) or "none"
        if isinstance(value, bool):
            return str(value).lower()
        return value if isinstance(value, str) else self.number(value, type_.unit)

    def spoken(self, value: Any, type_: ValueType) -> str:
        """With no underscores in a choice, and yes or no for a boolean."""
        if isinstance(value, bool):
            return "yes" if value else "no"
        text = self.value(value, type_)
        return text.replace("_", " ") if type_.choices else text

    def of(self, name: str, view: View) -> str:
        return self.value(view.values[name], view.pack.nodes[name].type)


METRIC = Display()
EXACT = Display(digits=12)


def percent(share: float) -> str:
    """Never 100 % for what is just over or just under it."""
    for decimals in range(7):
        text = f"{share * 100:.{decimals}f}"
        if float(text) != 100:
            return f"{text} %"
    return "100 %"


def json_value(value: Any) -> Any:
    if isinstance(value, tuple):
        return [json_value(item) for item in value]
    if not isinstance(value, float):
        return value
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
