"""The `formula` mechanism."""

from collections.abc import Iterator
from typing import NamedTuple

from drivesel.language.context import Context, placed
from drivesel.language.documents import Spot
from drivesel.language.ranges import require_fixed_results_in_range, without_range
from drivesel.language.terms import Term
from drivesel.language.unifying import conform
from drivesel.language.unit_algebra import named
from drivesel.reading.value_types import ValueType


class Formula(NamedTuple):
    term: Term
    binds_input: bool = False

    def terms(self) -> Iterator[Term]:
        yield self.term


def build_formula(
    text: str, spot: Spot, unit_spot: Spot, declared: ValueType | None, context: Context
) -> tuple[Formula, ValueType]:
    term = context.formula(text, spot)
    with placed(unit_spot):
        term = conform(term, declared) if declared else named(term)
    if declared:
        require_fixed_results_in_range(term, declared, spot)
    return Formula(term), declared or without_range(term.type)
