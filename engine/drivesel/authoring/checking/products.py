"""A formula's products, taken apart into their factors."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from drivesel.explain.formula_text import in_names
from drivesel.language.terms import Term


class Factor(NamedTuple):
    term: Term
    power: int
    """1 above the line, -1 below it."""


def is_product(term: Term) -> bool:
    return term.unconverted().op in ("*", "/")


def factors_of(term: Term, power: int = 1) -> Iterator[Factor]:
    term = term.unconverted()
    if is_product(term):
        yield from factors_of(term.args[0], power)
        yield from factors_of(term.args[1], power if term.op == "*" else -power)
    else:
        yield Factor(term, power)


def products_in(term: Term) -> Iterator[Term]:
    """Each in the unit that it is converted to. A lone value that is converted counts as one."""
    if is_product(term) or term.op == "convert":
        yield term
        inner = [arg for factor in factors_of(term) for arg in factor.term.args]
    else:
        inner = list(term.args)
    for arg in inner:
        yield from products_in(arg)


def as_factor(term: Term) -> str:
    return f"({in_names(term)})" if term.unconverted().op in ("+", "-", "if") else in_names(term)


def product_text(factors: Iterable[Factor], lead: str = "") -> str:
    factors = list(factors)
    above = [*filter(None, [lead]), *(as_factor(term) for term, power in factors if power > 0)]
    return " / ".join([" * ".join(above) or "1", *(as_factor(term) for term, power in factors if power < 0)])
