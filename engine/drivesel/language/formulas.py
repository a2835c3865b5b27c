"""Checking a formula: its syntax tree becomes a term with known names, types and units."""

import math
from collections.abc import Callable
from typing import NamedTuple

from drivesel.language import unit_algebra
from drivesel.language.angles import across_turn
from drivesel.language.syntax import FormulaError, Syntax, parse_formula
from drivesel.language.terms import FALSE, TRUE, Term, combine, constant
from drivesel.language.unifying import comparable, expect, require_choices, require_order, unify
from drivesel.language.unit_algebra import convert, number_in
from drivesel.language.unit_words import unit_ends
from drivesel.problems import Refusal, suggest
from drivesel.reading.units import angle_power, parse_unit
from drivesel.reading.value_types import BOOLEAN, NO_UNIT, NUMBER, TEXT, Unit, ValueType

_CONSTANTS = {"true": TRUE, "false": FALSE, "pi": constant(math.pi, NUMBER, "pi")}
_RADIANS = number_in(Unit("rad"))
_MANY = 1000
_OF_ANGLES, _TO_ANGLES, _OF_NUMBERS = ("sin", "cos", "tan"), ("asin", "acos", "atan"), ("exp", "ln", "log10")
_ARGUMENT_COUNTS = {
    **dict.fromkeys(("min", "max", "hypot"), (2, _MANY)),
    **dict.fromkeys(("round", "ceil", "floor"), (1, 2)),
    **dict.fromkeys(("abs", "sqrt", *_OF_ANGLES, *_TO_ANGLES, *_OF_NUMBERS, "given", "stated", "base"), (1, 1)),
    **dict.fromkeys(("atan2", "mod"), (2, 2)),
}


class FormulaChecker(NamedTuple):
    """`find` gives the term for a name, and `find_base` that for `base(NAME)`. `is_name` builds nothing."""

    find: Callable[[str], Term]
    find_base: Callable[[str], Term]
    is_name: Callable[[str], bool]

    def check(self, text: str) -> Term:
        syntax = parse_formula(text)
        ends = unit_ends(text, syntax, self.is_name, self._is_bare_number)
        if not ends:
            return self._term(syntax)
        try:
            return self.check(f"{text[: ends[0]]} {text[ends[0] :]}")
        except FormulaError as error:
            if error.offset and error.offset > ends[0]:
                error.offset -= 1
            raise

    def _is_bare_number(self, name: str) -> bool:
        type_ = self.find(name).type
        return type_.is_numeric and not type_.unit.dimension

    def _term(self, syntax: Syntax) -> Term:
        try:
            return self._build(syntax)
        except FormulaError as error:
            if error.offset is None:
                error.offset = syntax.offset
            raise

    def _build(self, syntax: Syntax) -> Term:
        match syntax.op:
            case "quantity":
                return _quantity(*syntax.value)
            case "neg" if syntax.args[0].op == "quantity":
                number, unit = syntax.args[0].value
                return _quantity(f"-{number}", unit)
            case "word":
                return constant(syntax.value, ValueType("choice", choices=(syntax.value,)), f'"{syntax.value}"')
            case "name":
                return _CONSTANTS.get(syntax.value) or self.find(syntax.value)
            case "call":
                return self._call(syntax.value, syntax.args)
            case "in":
                return self._membership(*syntax.args)
        return _operation(syntax, [self._term(arg) for arg in syntax.args])

    def _membership(self, item: Syntax, collection: Syntax) -> Term:
        sought = self._term(item)
        if collection.op == "list":
            return combine("in", BOOLEAN, *comparable([sought, *map(self._term, collection.args)], ordered=False))
        items = self._term(collection)
        if items.type.kind != "list":
            raise FormulaError("type-mismatch", "'in' needs a list", 'write it as in: x in ["a", "b"]')
        expect(sought, TEXT, "'in' with a rule's list")
        if sought.op == "const" and items.type.choices:
            require_choices([sought.value], items.type)
        return combine("contains", BOOLEAN, sought, items)

    def _call(self, function: str, args: tuple[Syntax, ...]) -> Term:
        if function not in _ARGUMENT_COUNTS:
            hint = suggest(function, _ARGUMENT_COUNTS, 20)
            raise FormulaError("unknown-function", f"there is no function '{function}'", hint)
        least, most = _ARGUMENT_COUNTS[function]
        if not least <= len(args) <= most:
            count = f"{least} or more" if most == _MANY else " or ".join(map(str, sorted({least, most})))
            raise FormulaError("argument-count", f"'{function}' takes {count} value{'s' * (most > 1)}")
        if function in ("given", "stated", "base") and args[0].op != "name":
            raise FormulaError("type-mismatch", f"'{function}' takes a name", offset=args[0].offset)
        if function == "base":
            return self.find_base(args[0].value)
        terms = [self._term(arg) for arg in args]
        if function in ("given", "stated"):
            return combine(function, BOOLEAN, terms[0])
        if function in ("min", "max"):
            terms, type_ = unify(terms, "compare")
            require_order(type_)
        else:
            terms, type_ = _numeric_call(function, terms)
        return combine("call", type_, *terms, value=function)


def _quantity(number: str, unit_text: str) -> Term:
    if math.isinf(float(number)):
        raise FormulaError("limit", f"{number} is too large a number")
    try:
        unit = parse_unit(unit_text) if unit_text else NO_UNIT
    except Refusal as refusal:
        problem = refusal.problems[0]
        hint = "; ".join(filter(None, (problem.hint, "to multiply or divide, write the sign with spaces around it")))
        raise FormulaError(problem.code, problem.message, hint) from None
    return constant(float(number), number_in(unit), f"{number} {unit_text}".strip())


def _operation(syntax: Syntax, args: list[Term]) -> Term:
    op = syntax.op
    if op == "compare":
        ordered = any(sign not in ("==", "!=") for sign in syntax.value)
        return combine(op, BOOLEAN, *comparable(args, ordered), value=syntax.value)
    if op == "if":
        expect(args[0], BOOLEAN, "'if'")
        branches, type_ = unify(args[1:], "choose between")
        return combine(op, type_, args[0], *branches)
    logical = op in ("and", "or", "not")
    for arg in args:
        expect(arg, BOOLEAN if logical else NUMBER, "'-'" if op == "neg" else f"'{op}'")
    if logical:
        return combine(op, BOOLEAN, *args)
    if op == "neg":
        unit_algebra.forbid_temperatures(*args)
        return combine(op, number_in(args[0].type.unit), *args)
    if op == "^":
        exponent = convert(args[1], NO_UNIT)
        base, unit = unit_algebra.raised_unit(args[0], exponent.fixed_number())
        return combine(op, number_in(unit), base, exponent)
    return (unit_algebra.add if op in "+-" else unit_algebra.multiply)(op, *args)


def _numeric_call(function: str, terms: list[Term]) -> tuple[list[Term], ValueType]:
    for term in terms:
        expect(term, NUMBER, f"'{function}'")
    unit_algebra.forbid_temperatures(*terms)
    if function == "sqrt":
        base, unit = unit_algebra.raised_unit(terms[0], 0.5)
        return [base], number_in(unit)
    if function in ("asin", "acos") and angle_power(terms[0].type.unit):
        message = f"'{function}' gives an angle, and takes a bare number"
        raise FormulaError("unit-mismatch", message, f"for an angle, write '{function[1:]}'")
    if function in _OF_ANGLES and not terms[0].holds_pi:
        terms = [across_turn(terms[0], _RADIANS.unit)]
    if function in (*_OF_ANGLES, *_TO_ANGLES, *_OF_NUMBERS):
        return [convert(terms[0], NO_UNIT)], _RADIANS if function in _TO_ANGLES else NUMBER
    terms, type_ = unify(terms, "combine")
    if function in ("round", "ceil", "floor") and len(terms) == 1 and type_.unit.text:
        message = f"'{function}' of a quantity needs a step"
        raise FormulaError("unit-mismatch", message, f"write it as in: {function}(x, 1 {type_.unit.text})")
    return terms, _RADIANS if function == "atan2" else type_
