"""The facts of a record: read again from their values and units, and held against what was typed."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from drivesel.evaluation.facts import ReadFacts, read_facts, recorded
from drivesel.explain.display import json_value
from drivesel.explain.record import Json
from drivesel.language.pack import Pack
from drivesel.problems import Refusal
from drivesel.reading.units import parse_unit
from drivesel.reading.value_types import BOOLEAN, NO_UNIT, TEXT, ValueType
from drivesel.reading.values import Reading, read_value


def facts_of(record: Json, pack: Pack) -> ReadFacts:
    """Raises InputError where the pack does not take them."""
    exact, warnings = {}, []
    for name, fact in record["facts"].items():
        value, unit = fact["value"], fact.get("unit", "")
        type_ = pack.facts[name].type if name in pack.facts else None
        reading = next((each for each in _readings(fact, type_) if _agrees(each, fact)), None)
        if reading and reading.warning:
            warnings.append((name, reading.warning))
        if reading and type_ and isinstance(reading.value, float):
            # A number passed by a program was used whole, and only `given` has all its digits.
            value = reading.value if isinstance(fact["given"], int | float) else recorded(reading.value, type_)
        exact[name] = value if type_ and type_.unit.text == unit else {"value": value, "unit": unit or _plain(value)}
    given = {name: fact["given"] for name, fact in record["facts"].items()}
    return ReadFacts(read_facts(pack, exact).values, given, tuple(warnings))


def _plain(value: Any) -> str:
    """A plain number must not slip into a unit that its input has gained since."""
    return "" if isinstance(value, bool | str) else "1"


def at_odds_with_given(record: Json, pack: Pack | None, must_be_readable: bool) -> Iterator[str]:
    """The facts whose value is not what `given` says. Another release may have read forms that this one does not."""
    for name, fact in record["facts"].items():
        readings = list(_readings(fact, pack.facts[name].type if pack and name in pack.facts else None))
        if (readings or must_be_readable) and not any(_agrees(reading, fact) for reading in readings):
            yield name


def _agrees(reading: Reading, fact: Json) -> bool:
    value = json_value(reading.value)
    return bool(value == fact["value"]) and isinstance(value, bool) == isinstance(fact["value"], bool)


def _readings(fact: Json, declared: ValueType | None) -> Iterator[Reading]:
    """A record does not say which decimal mark its facts' file had, so each is tried."""
    for type_ in _types(fact["value"], fact.get("unit", ""), declared):
        for decimal_mark in (None, ".", ","):
            with suppress(Refusal):
                yield read_value(fact["given"], type_, decimal_mark)


def _types(value: Any, unit: str, declared: ValueType | None) -> Iterator[ValueType]:
    """The pack's own, and then what the record alone tells, as the pack may have changed since."""
    if declared and declared.unit.text == unit:
        yield declared
    if isinstance(value, bool):
        yield BOOLEAN
    elif isinstance(value, str):
        yield from (replace(TEXT, kind="choice", choices=(value,)), TEXT)
    else:
        with suppress(Refusal):
            yield ValueType("number", parse_unit(unit) if unit else NO_UNIT)
