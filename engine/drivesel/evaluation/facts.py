"""Facts as they were given become plain values, or a list of all that is wrong with them."""

import difflib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from drivesel.evaluation.nameplate import nameplate_row
from drivesel.language.pack import Pack
from drivesel.problems import InputError, Place, Problem, Refusal, did_you_mean, slips_of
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
        name = pack.fact_named(written)
        if name is None or name in given:
            problems.append(unknown_fact(pack, str(written)) if name is None else _given_twice(name))
            continue
        try:
            value, warning = read_value(raw, pack.facts[name].type, decimal_mark)
        except Refusal as refusal:
            problems += (replace(problem, fact=name) for problem in refusal.problems)
            continue
        if isinstance(value, float) and not isinstance(raw, int | float):
            value = recorded(value, pack.facts[name].type)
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
        overridden = {pack.fact_named(name) or name for later in sources[index + 1 :] for name in later.facts}
        facts = {name: raw for name, raw in source.facts.items() if (pack.fact_named(name) or name) not in overridden}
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


def with_same_facts(pack: Pack, read: ReadFacts) -> ReadFacts:
    """Where a column is the `same_as` an input, the fact for one holds for the other too."""
    values, given = dict(read.values), dict(read.given)
    for stage in pack.stages:
        if nameplate_row(stage, read.values) is None:
            if (name := stage.fact_for("id")) in values:
                hint = "give its figures too; for a part of the catalog, use --part or decision.part()"
                raise InputError(Problem("bad-facts", "a name alone describes no part", hint, fact=name))
            continue
        for name, column in stage.catalog.columns.items():
            pair = stage.fact_for(name), column.same_as or ""
            for source, target in (pair, pair[::-1]) if column.same_as in pack.inputs else ():
                if source in values and target not in values:
                    entry = {"value": values[source], "unit": pack.facts[source].type.unit.text}
                    same = entry if entry["unit"] else values[source]
                    values |= read_facts(pack, {target: same}).values
                    given[target] = same
    return ReadFacts(values, given, read.warnings)


def fact_fields(pack: Pack) -> list[Field]:
    """A heading such as `Part ID` is the user's own, so a nameplate's facts match only as they are written."""
    names = pack.nameplate_names.items()
    return input_fields(pack) + [
        Field(name, "", column.type, tuple(other for other, fact in names if fact == name), is_exact=True)
        for name, column in pack.nameplate_facts.items()
    ]


def input_fields(pack: Pack) -> list[Field]:
    return [Field(name, node.about.label, node.type, node.about.other_names) for name, node in pack.inputs.items()]


def _given_twice(name: str) -> Problem:
    return Problem("repeated-fact", "it is given under two of its names", "leave one out", fact=name)


def nameplate_hint(pack: Pack, name: str) -> str:
    """For a name that was meant to describe a part. Empty for any other."""
    owner, _, column = name.rpartition(".")
    stages = [stage for stage in pack.stages if owner.casefold() in ("part", stage.name, f"{stage.name}.part")]
    facts = {stage.fact_for(each): each for stage in stages for each in ("id", *stage.catalog.columns)}
    if not owner or not facts or (name in pack.nodes and column not in facts.values()):
        return ""
    near = difflib.get_close_matches(column.casefold()[:100], set(facts.values()), n=1)
    meant = [repr(fact) for fact, each in facts.items() if each in near or (not near and column and column in each)]
    return f"did you mean {' or '.join(meant)}?" if meant else f"known: {', '.join(facts)}"


def unknown_fact(pack: Pack, name: str) -> Problem:
    if hint := nameplate_hint(pack, name):
        return Problem("unknown-fact", f"pack '{pack.name}' has no such fact", hint, fact=name[:200])
    if name in pack.nodes:
        hint = f"the facts are listed by: drivesel describe {pack.name}"
        return Problem("unknown-fact", f"pack '{pack.name}' derives this value; it cannot be given", hint, fact=name)
    return Problem("unknown-fact", f"pack '{pack.name}' has no such fact", _fact_hint(pack, name), fact=name[:200])


def _fact_hint(pack: Pack, name: str) -> str:
    """A fact with a like name may mean another thing, so only a slip of the hand is corrected."""
    others = [other for other in pack.packs_taking(name) if other != pack.name]
    columns = [stage.fact_for(name) for stage in pack.stages if name in stage.catalog.columns]
    hints = [f"to check a part that you have, write {' or '.join(columns)}"] if columns else []
    hints += [f"'{name}' is a fact of {', '.join(others)}"] if others else []
    if hints:
        return "; ".join(hints)
    slips = slips_of(name, pack.inputs)
    return did_you_mean(slips) if slips else f"the facts are listed by: drivesel describe {pack.name}"
