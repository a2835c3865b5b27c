"""Columns that are worked out from others, for a sheet that lacks them."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

from drivesel.language.catalog import CatalogColumn
from drivesel.language.context import placed
from drivesel.language.documents import Spot
from drivesel.language.formulas import FormulaChecker
from drivesel.language.syntax import FormulaError
from drivesel.language.terms import Term
from drivesel.language.unifying import conform
from drivesel.problems import refuse, suggest
from drivesel.reading.value_types import Value, ValueType
from drivesel.reading.values import read_value

_ARITHMETIC = ("const", "ref", "convert", "+", "-", "*", "/", "neg")


class Derivation(NamedTuple):
    column: str
    type: ValueType
    text: str
    term: Term

    def is_called_for(self, present: Collection[str]) -> bool:
        return self.column not in present and all(name in present for name in self.term.names())

    def of(self, cells: Mapping[str, Value]) -> Value | None:
        """None where a cell that it reads is empty. Refuses a result that the column cannot hold."""
        if not all(name in cells for name in self.term.names()):
            return None
        number = _with_cells(self.term, cells).fixed_number()
        if number is None:
            raise refuse("not-a-number", "it has no finite value", "check the cells that it reads")
        return read_value(float(f"{number:.12g}"), self.type).value


def _with_cells(term: Term, cells: Mapping[str, Value]) -> Term:
    if term.op == "ref":
        return replace(term, op="const", value=cells[term.value])
    return replace(term, args=tuple(_with_cells(arg, cells) for arg in term.args))


def read_derivation(column: str, text: str, spot: Spot, columns: Mapping[str, CatalogColumn]) -> Derivation:
    others = [name for name in columns if name != column]

    def find(name: str) -> Term:
        if name not in others:
            raise FormulaError("unknown-column", f"the catalog has no other column '{name}'", suggest(name, others))
        return Term("ref", columns[name].type, value=name)

    with placed(spot):
        term = conform(FormulaChecker(find, find, others.__contains__).check(text), columns[column].type)
    if not all(each.op in _ARITHMETIC and each.type.is_numeric for each in term.walk()):
        raise spot.error("type-mismatch", "a column is derived from numbers by + - * / only", "use a rule for more")
    return Derivation(column, columns[column].type, " ".join(text.split()), term)
