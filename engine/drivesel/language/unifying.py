"""Bringing values to one type: the sides of a comparison, the results of cases, a formula and its declaration."""

from collections.abc import Sequence
from dataclasses import replace

from drivesel.language.angles import across_turn, as_written_angle
from drivesel.language.syntax import FormulaError
from drivesel.language.terms import Term
from drivesel.language.unit_algebra import convert, forbid_lost_turn, in_one_unit, number_in
from drivesel.problems import suggest
from drivesel.reading.value_types import TEXT, ValueType

_FAMILIES = {
    "number": "a number",
    "integer": "a number",
    "boolean": "true or false",
    "text": "a word",
    "choice": "a word",
    "list": "a list",
}


def family(type_: ValueType) -> str:
    return _FAMILIES[type_.kind]


def expect(term: Term, wanted: ValueType, where: str) -> None:
    if family(term.type) != family(wanted):
        raise FormulaError("type-mismatch", f"{where} needs {family(wanted)}, not {family(term.type)}")


def unify(terms: Sequence[Term], verb: str) -> tuple[list[Term], ValueType]:
    first = terms[0].type
    for term in terms:
        if family(term.type) != family(first) or term.type.kind == "list":
            raise FormulaError("type-mismatch", f"cannot {verb} {family(first)} and {family(term.type)}")
    if first.is_numeric:
        converted = in_one_unit(terms, verb)
        return converted, number_in(converted[0].type.unit)
    if first.kind == "boolean":
        return list(terms), first
    if any(term.type.kind == "text" for term in terms):
        return list(terms), TEXT
    scales = {(term.type.scale, term.type.choices): term.type for term in terms if term.type.scale}
    if len(scales) > 1:
        names = " and ".join(f"{name} [{', '.join(words)}]" for name, words in scales)
        raise FormulaError("type-mismatch", f"cannot {verb} values of different scales: {names}")
    for scale in scales.values():
        return [conform(term, scale) for term in terms], scale
    words = tuple(dict.fromkeys(word for term in terms for word in term.type.choices))
    return list(terms), ValueType("choice", choices=words)


def conform(term: Term, declared: ValueType) -> Term:
    """The term as a value of the declared type."""
    expect(term, declared, "this")
    if declared.is_numeric:
        forbid_lost_turn((term.type.unit, declared.unit), [term])
        term = as_written_angle(term, declared.unit)
        return convert(term if term.holds_pi else across_turn(term, declared.unit), declared.unit)
    if declared.kind == "choice":
        if term.type.kind == "text":
            raise FormulaError("type-mismatch", "free text cannot stand for a choice", "declare its choices")
        require_choices(term.type.choices, declared)
    return term


def require_choices(words: Sequence[str], type_: ValueType) -> None:
    for word in words:
        if word not in type_.choices:
            raise FormulaError("unknown-choice", f"'{word}' is not one of the choices", suggest(word, type_.choices))


def comparable(terms: Sequence[Term], ordered: bool) -> list[Term]:
    """The terms ready to be compared. A word that the other side can never be is a slip."""
    variables = [term.type for term in terms if term.op != "const"]
    if variables and all(type_.kind == "choice" for type_ in variables):
        possible = ValueType("choice", choices=tuple(word for type_ in variables for word in type_.choices))
        require_choices([t.value for t in terms if t.op == "const" and isinstance(t.value, str)], possible)
        if not set.intersection(*(set(type_.choices) for type_ in variables)) and not ordered:
            raise FormulaError("type-mismatch", "these values have no choice in common")
    if not ordered and all(family(term.type) == family(TEXT) for term in terms):
        return list(terms)
    unified, type_ = unify(terms, "compare")
    if ordered:
        require_order(type_)
        return [replace(term, type=type_) for term in unified] if type_.scale else unified
    return unified


def require_order(type_: ValueType) -> None:
    if not type_.is_numeric and not type_.scale:
        hint = "list the words under 'scales', and give the value that 'scale'"
        raise FormulaError("type-mismatch", "only numbers and values on a scale have an order", hint)
