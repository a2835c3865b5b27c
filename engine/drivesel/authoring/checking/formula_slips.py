"""Formulas that load, and most likely do not say what their writer meant. Each is told with what to write."""

from collections.abc import Iterator

from drivesel.authoring.checking.missing_two_pi import missing_pi
from drivesel.authoring.checking.products import as_factor, factors_of, products_in
from drivesel.authoring.checking.unit_slips import bare_numbers, converted_twice
from drivesel.authoring.mechanisms.dispatch import rule_of
from drivesel.authoring.written_definitions import data_at
from drivesel.explain.formula_text import in_names
from drivesel.language.declarations import TYPE_KEYS
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import CheckRule, Node, NoticeRule, Pack
from drivesel.language.terms import Term
from drivesel.language.unit_algebra import is_share
from drivesel.language.unit_words import later_words
from drivesel.problems import Problem
from drivesel.reading.numbers import format_number
from drivesel.reading.value_types import NO_UNIT

_LIKELY_DECIMALS = (-3, -2, -1, 1, 2, 3, 4)


def formula_slips(item: Node | CheckRule | NoticeRule, pack: Pack) -> Iterator[Problem]:
    stage, dot, _ = item.name.removeprefix("base(").rpartition(".")
    for term, spot in _formulas(item):
        yield from (problem.at(spot.place()) for problem in slips_in(term, pack, stage + dot))
    if isinstance(item, Node):
        yield from _names_as_words(item, pack, stage + dot)
        yield from _multiple_of_share(item)


def slips_in(term: Term, pack: Pack, prefix: str = "") -> Iterator[Problem]:
    """`prefix` is that of the names of the stage in which the formula stands."""
    of_products = [missing_pi(product, pack) or converted_twice(product) for product in products_in(term)]
    yield from filter(None, of_products) if any(of_products) else bare_numbers(term, pack)
    for inner in term.walk():
        yield from _doubtful_step(inner)
        yield from _name_as_unit(inner, pack, prefix)


def _formulas(item: Node | CheckRule | NoticeRule) -> Iterator[tuple[Term, Spot]]:
    spot = item.about.spot
    if not isinstance(item, Node):
        yield from [(item.when, spot / "when")] if item.when else []
        yield from [(item.require, spot / "require")] if isinstance(item, CheckRule) else []
    elif rule := rule_of(item):
        # A `then` is no formula.
        yield from ((term, at) for term, at in rule.formulas() if term.op != "const" or term.type != item.type)
        if isinstance(item.how, Formula) and item.how.term.op == "const":
            yield item.how.term, spot / "formula"
    else:
        key = "derive" if spot.document.node(*spot.path, "derive") else "default"
        yield from ((term, spot / key) for term in item.how.terms())


def _doubtful_step(term: Term) -> Iterator[Problem]:
    name = term.value if term.op == "call" else term.op
    if name not in ("round", "ceil", "floor", "mod", "/") or len(term.args) != 2:
        return
    value, step = in_names(term.args[0]), term.args[1].fixed_number()
    if step == 0 and name in ("mod", "/"):
        yield Problem("division-by-zero", f"'{in_names(term)}' divides by zero", "correct the divisor")
    elif step == 0:
        unit = term.type.unit.text
        hint = f"for a whole number, write: {name}({value}{unit and f', 1 {unit}'})"
        yield Problem("division-by-zero", f"the second value of '{name}' is a step, and cannot be 0", hint)
    elif name == "round" and step and step in _LIKELY_DECIMALS and term.type.unit == NO_UNIT:
        size = format_number(abs(step))
        multiple = f"round({value})" if abs(step) == 1 else f"{size} * round({as_factor(term.args[0])} / {size})"
        hint = f"for decimals, write: round({value}, {10.0**-step:g}); for steps of {size}: {multiple}"
        message = "the second value of 'round' is a step, not a count of decimals"
        yield Problem("round-step", message, hint, severity="warning")


def _name_as_unit(term: Term, pack: Pack, prefix: str) -> Iterator[Problem]:
    for match in later_words(term.text) if term.op == "const" and term.type.is_numeric else ():
        word, sign = match["word"], match["sign"]
        if prefix + word in pack.nodes:
            spaced = f"{term.text[: match.start('sign')]} {sign} {term.text[match.start('word') :]}"
            message = f"in '{term.text}', '{word}' is read as a unit, though a value has that name"
            hint = f"for the value, write: {spaced}; for the unit, rename the value"
            yield Problem("name-as-unit", message, hint, severity="warning")


def _names_as_words(node: Node, pack: Pack, prefix: str) -> Iterator[Problem]:
    """Declared choices say that the words are meant."""
    how, spot = node.how, node.about.spot
    if not isinstance(how, Cases | Table) or node.type.scale or spot.document.node(*spot.path, "choices"):
        return
    if isinstance(how, Table):
        words = [(cell, spot / "table" / "values") for row in how.cells for cell in row]
    else:
        fixed = [case for case in how.cases if "formula" not in str(data_at(case.about.spot))]
        words = [(case.result.value, case.about.spot) for case in fixed if isinstance(case.result, Term)]
    for word, at in words:
        if isinstance(word, str) and prefix + word != node.name and {word, prefix + word} & pack.nodes.keys():
            where = " in a list of cases" * isinstance(how, Table)
            hint = f"for the value, write 'formula: {word}'{where}; for the word, list it under the rule's 'choices'"
            message = f"this gives the word '{word}', not the value of that name"
            yield Problem("name-as-word", message, hint, severity="warning").at(at.place())


def _multiple_of_share(node: Node) -> Iterator[Problem]:
    """`efficiency * 0.9` is meant as a share, and `share * 10` as a part of 10. Only a count leaves no doubt."""
    spot, how, unit = node.about.spot, node.how, node.type.unit
    if not isinstance(how, Formula) or how.binds_input or "amends" in spot.document.data:
        return
    types = [term.type for term, power in factors_of(how.term) if power > 0 and term.fixed_number() != 100]
    is_doubtful = len(types) == 2 and any(is_share(each.unit) for each in types)
    is_doubtful = is_doubtful and any(each.unit == NO_UNIT and each.kind != "integer" for each in types)
    if is_doubtful and not unit.dimension and not any(key in data_at(spot) for key in TYPE_KEYS):
        message = f"'{in_names(how.term)}' may be a share or a number: here a {'share' if unit.text else 'number'}"
        hint = "for a share, add 'unit: \"%\"'; for a number, add 'type: number'"
        yield Problem("bare-number", message, hint, severity="warning").at((spot / "formula").place())
