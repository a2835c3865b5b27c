"""Declared types, and the fixed values and bands that are read by them."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from drivesel.language.catalog import Catalog
from drivesel.language.documents import DECIMAL_COMMA_HINT, Spot
from drivesel.language.keys import ChoicesFromCatalog, ColumnModel, Typed
from drivesel.language.syntax import KEYWORDS
from drivesel.problems import Refusal, suggest
from drivesel.reading.bands import parse_band
from drivesel.reading.units import conversion, parse_unit
from drivesel.reading.value_types import NO_UNIT, NUMBER, Band, Unit, Value, ValueType
from drivesel.reading.values import read_value

TYPE_KEYS = ("unit", "type", "choices", "scale")


def declared_type(
    model: Typed,
    spot_of: Callable[[str], Spot],
    scales: Mapping[str, tuple[str, ...]],
    catalog: Callable[[str, Spot], Catalog],
) -> ValueType | None:
    """None where no key says what kind of value it is."""
    keys = [key for key in TYPE_KEYS if getattr(model, key) is not None]
    if len(keys) > 1 and not (keys == ["unit", "type"] and model.type in ("number", "integer")):
        message = f"'{keys[0]}' and '{keys[1]}' do not go together"
        raise spot_of(keys[1]).error("conflicting-keys", message, "keep one of them", key=True)
    type_ = None
    if model.scale is not None:
        if model.scale not in scales:
            hint = suggest(model.scale, scales) or "list it under 'scales'"
            raise spot_of("scale").error("unknown-scale", f"there is no scale '{model.scale}'", hint)
        type_ = ValueType("choice", choices=scales[model.scale], scale=model.scale)
    elif isinstance(model.choices, ChoicesFromCatalog):
        type_ = _catalog_choices(model.choices, spot_of("choices"), catalog)
    elif model.choices is not None:
        type_ = ValueType("choice", choices=distinct_words(model.choices, spot_of("choices")))
    elif keys:
        try:
            type_ = ValueType(model.type or "number", parse_unit(model.unit) if model.unit else NO_UNIT)
        except Refusal as refusal:
            raise spot_of("unit").blame(refusal) from None
    if isinstance(model, ColumnModel) and model.usual is not None:
        type_ = type_ or NUMBER
        if not type_.is_numeric:
            raise spot_of("usual").error("conflicting-keys", "only a number has a usual band", "remove it", key=True)
        type_ = replace(type_, usual=read_band(model.usual, type_, spot_of("usual")))
    if isinstance(model, ColumnModel) and model.choice_names:
        type_ = _with_choice_names(type_ or NUMBER, model.choice_names, spot_of("choice_names"))
    if not isinstance(model, ColumnModel) or model.range is None:
        return type_
    return with_range(type_ or NUMBER, model.range, spot_of("range"))


def with_range(type_: ValueType, text: str, spot: Spot) -> ValueType:
    if not type_.is_numeric:
        raise spot.error("conflicting-keys", "only a number has a range", "remove it", key=True)
    return replace(type_, range=read_band(text, type_, spot))


def _catalog_choices(model: ChoicesFromCatalog, spot: Spot, find: Callable[[str, Spot], Catalog]) -> ValueType:
    catalog = find(model.catalog, spot / "catalog")
    for key in ("column", "label", "group", "other_names"):
        if (column := getattr(model, key)) and (
            column not in catalog.columns or catalog.columns[column].type.kind not in ("text", "choice")
        ):
            message = f"catalog '{catalog.name}' has no column of words '{column}'"
            raise (spot / key).error("unknown-column", message, suggest(column, catalog.columns))
    choices = tuple(dict.fromkeys((*model.also, *catalog.words(model.column or ""))))
    labels, other_names = [], []
    columns = (model.label, model.group, model.other_names)
    for row in catalog.rows.values() if any(columns) else ():
        choice = str(row[catalog.position(model.column or "")] or "")
        label, group, names = (str(row[catalog.position(column)] or "") if column else "" for column in columns)
        labels += [(choice, label, group)] if choice and label else []
        other_names += [(name.strip(), choice) for name in (label, *names.split(";")) if choice and name.strip()]
    return ValueType("choice", choices=choices, labels=tuple(labels), other_names=tuple(other_names))


def _with_choice_names(type_: ValueType, names: Mapping[str, list[str]], spot: Spot) -> ValueType:
    for choice in names:
        if choice not in type_.choices:
            message = f"'{choice}' is not one of the choices"
            raise (spot / choice).error("unknown-choice", message, suggest(choice, type_.choices), key=True)
    pairs = ((name, choice) for choice, others in names.items() for name in others)
    return replace(type_, other_names=(*type_.other_names, *pairs))


def is_same_kind(first: ValueType, second: ValueType) -> bool:
    if first.is_numeric and second.is_numeric:
        return is_same_unit(first.unit, second.unit)
    return (first.kind, first.choices) == (second.kind, second.choices)


def is_same_unit(first: Unit, second: Unit) -> bool:
    """However each is spelt."""
    try:
        factor, offset = conversion(first, second)
    except Refusal:
        return False
    return math.isclose(factor, 1) and not offset


def distinct_words(words: list[str], spot: Spot) -> tuple[str, ...]:
    if not words:
        raise spot.error("empty-value", "the list is empty", "list the choices")
    seen = set()
    for position, word in enumerate(words):
        if word in seen:
            raise (spot / position).error("repeated-choice", f"'{word}' is listed twice", "remove one")
        seen.add(word)
    return tuple(words)


def read_band(text: str, type_: ValueType, spot: Spot, key: bool = False) -> Band:
    try:
        band = parse_band(text, type_)
        if type_.unit.is_implied:
            # An edge that reads the same under another unit has none of its own.
            other = parse_band(text, replace(type_, unit=parse_unit(f"%*{type_.unit.text}")))
            if any(edge and edge == same for edge, same in ((band.low, other.low), (band.high, other.high))):
                hint = "give the tested rule a 'unit', or write one in the band"
                raise spot.error("unit-mismatch", f"no unit is stated for the number in '{text}'", hint, key)
    except Refusal as refusal:
        raise spot.blame(refusal, key) from None
    return band


def read_fixed(text: str, type_: ValueType, spot: Spot) -> Value:
    """A value written in a rule file. Unlike a typed fact, a choice must be spelt exactly."""
    if type_.kind == "choice" and text not in type_.choices:
        raise spot.error("unknown-choice", f"'{text}' is not one of the choices", suggest(text, type_.choices))
    if not type_.is_numeric and type_.kind != "boolean":
        return text
    try:
        value = read_value(text, type_, ".", strict=True).value
    except Refusal as refusal:
        raise spot.blame(refusal) from None
    if value is None:
        raise spot.error("empty-value", "the value is empty", "fill it in, or write {unknown: why}")
    return value


def forbid_decimal_commas(spot: Spot) -> None:
    if spot.document.suspects_decimal_commas(*spot.path):
        raise spot.error("decimal-comma", "a comma stands between two digits", DECIMAL_COMMA_HINT)


def require_name(name: str, spot: Spot) -> None:
    if not re.fullmatch(r"[^\W\d]\w*", name) or name in KEYWORDS:
        hint = (
            "use letters, digits and _, start with a letter, and avoid the words of formulas, such as 'if' and 'part'"
        )
        hint = "to change a stage's definition, amend the pack of that stage" if "." in name else hint
        raise spot.error("bad-name", f"'{name}' cannot be a name", hint, key=True)
