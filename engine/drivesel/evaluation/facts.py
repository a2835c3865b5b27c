"""Facts as they were given become plain values, or a list of all that is wrong with them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from drivesel.language.pack import Pack
from drivesel.problems import InputError, Place, Problem, Refusal, suggest
from drivesel.reading.headings import Field
from drivesel.reading.value_types import Value, ValueType
from drivesel.reading.values import read_value


class FactSource(NamedTuple):
    facts: Mapping[str, Any]
    places: Mapping[str, Place] = {}
    decimal_mark: str | None = None


class ReadFacts(NamedTuple):
    values: dict[str, Value]
    given: Mapping[str, Any]
    warnings: tuple[tuple[str, str], ...] = ()
    """The name of a fact, and how it was read."""


def read_facts(pack: Pack, facts: Any, decimal_mark: str | None = None) -> ReadFacts:
    if not isinstance(facts, Mapping):
        raise InputError(Problem("bad-facts", "the facts must be a mapping of names to values"))
    values, given, warnings = {}, {}, []
    problems: list[Problem] = []
    for written, raw in facts.items():
        name = pack.input_named(written)
        if name is None or name in given:
            problems.append(unknown_fact(pack, str(written)) if name is None else _given_twice(name))
            continue
        try:
            value, warning = read_value(raw, pack.inputs[name].type, decimal_mark)
        except Refusal as refusal:
            problems += (replace(problem, fact=name) for problem in refusal.problems)
            continue
        if isinstance(value, float) and not isinstance(raw, int | float):
            value = recorded(value, pack.inputs[name].type)
        if value is not None:
            values[name], given[name] = value, dict(raw) if isinstance(raw, Mapping) else raw
        if warning:
            warnings.append((name, warning))
    if problems:
        raise InputError(*problems)
    return ReadFacts(values, given, tuple(warnings))


def recorded(number: float, type_: ValueType) -> float:
    """Cut to the digits that a record holds, so that the record decides to the same digits again."""
    short = float(f"{number:.12g}")
    return short if type_.range is None or (short in type_.range and type_.range.clamped(short) == short) else number


def read_sources(pack: Pack, sources: Sequence[FactSource]) -> ReadFacts:
    """A later source overrides an earlier one, and an empty value in it takes the fact away."""
    values: dict[str, Value] = {}
    given: dict[str, Any] = {}
    warnings: list[tuple[str, str]] = []
    problems: list[Problem] = []
    for index, source in enumerate(sources):
        overridden = {pack.input_named(name) or name for later in sources[index + 1 :] for name in later.facts}
        facts = {name: raw for name, raw in source.facts.items() if (pack.input_named(name) or name) not in overridden}
        try:
            read = read_facts(pack, facts, source.decimal_mark)
        except InputError as error:
            problems += (p.at(place) if (place := source.places.get(p.fact or "")) else p for p in error.problems)
            continue
        values |= read.values
        given |= read.given
        warnings += read.warnings
    if problems:
        raise InputError(*problems)
    return ReadFacts(values, given, tuple(warnings))


def fact_fields(pack: Pack) -> list[Field]:
    return [Field(name, node.about.label, node.type, node.about.other_names) for name, node in pack.inputs.items()]


def _given_twice(name: str) -> Problem:
    return Problem("repeated-fact", "it is given under two of its names", "leave one out", fact=name)


def unknown_fact(pack: Pack, name: str) -> Problem:
    if name in pack.nodes:
        hint = f"the facts are listed by: drivesel describe {pack.name}"
        return Problem("unknown-fact", f"pack '{pack.name}' derives this value; it cannot be given", hint, fact=name)
    return Problem("unknown-fact", f"pack '{pack.name}' has no such fact", suggest(name, pack.inputs), fact=name[:200])
