"""The `lookup` mechanism."""

from collections.abc import Iterator
from typing import NamedTuple

from drivesel.language.catalog import Catalog
from drivesel.language.context import Context, Findings, placed
from drivesel.language.documents import Spot
from drivesel.language.keys import Model, Scalar, key
from drivesel.language.ranges import require_in_range, without_range
from drivesel.language.terms import Term
from drivesel.language.unifying import comparable, conform, expect
from drivesel.reading.value_types import NUMBER, TEXT, ValueType

_EDGE_SIGNS = {"over": ">", "from_": ">=", "up_to": "<=", "below": "<"}


class LookupBandModel(Model):
    value: Scalar = key("The formula that is held against the edges", ...)
    over: Scalar | None = key("The column of the lower edge, which is left out")
    from_: Scalar | None = key("The column of the lower edge, which is included", alias="from")
    up_to: Scalar | None = key("The column of the upper edge, which is included")
    below: Scalar | None = key("The column of the upper edge, which is left out")


class LookupModel(Model):
    catalog: Scalar = key("The catalog to look in", ...)
    column: Scalar = key("The column to take", ...)
    where: dict[str, Scalar] = key("Columns, and the formulas they must equal", {})
    band: LookupBandModel | None = key("A value that must lie between two columns")


class RowTest(NamedTuple):
    """A row matches when `term SIGN cell` holds for its cell in `column`."""

    term: Term
    sign: str
    column: str


class Lookup(NamedTuple):
    catalog: Catalog
    column: str
    conditions: tuple[RowTest, ...]
    conversion: tuple[float, float]

    def terms(self) -> Iterator[Term]:
        yield from (condition.term for condition in self.conditions)


def build_lookup(
    model: LookupModel, spot: Spot, declared: ValueType | None, context: Context
) -> tuple[Lookup, ValueType]:
    catalog = context.catalog(model.catalog, spot / "catalog")
    conditions = [_key(catalog, column, text, spot / "where" / column, context) for column, text in model.where.items()]
    if model.band:
        conditions += _edges(catalog, model.band, spot / "band", context)
    if not conditions:
        raise spot.error("missing-key", "a lookup needs 'where' or 'band'", "say which row to take", key=True)
    cell = _cell(catalog, model.column, spot / "column")
    if declared and declared.kind == "choice" and cell.type.kind == "text":
        cell = Term("ref", ValueType("choice", choices=catalog.words(model.column)))
    with placed(spot / "column"):
        result = conform(cell, declared) if declared else cell
    conversion = result.value if result.op == "convert" else (1.0, 0.0)
    lookup = Lookup(catalog, model.column, tuple(conditions), conversion)
    if declared and declared.range:
        _require_column_in_range(lookup, declared, f"'{spot.path[-2]}'")
    return lookup, declared or without_range(cell.type)


def _require_column_in_range(lookup: Lookup, type_: ValueType, rule: str) -> None:
    catalog, (factor, offset), findings = lookup.catalog, lookup.conversion, Findings()
    position = catalog.position(lookup.column)
    for index, row in catalog.rows.items():
        if isinstance(cell := row[position], float):
            with findings.step():
                require_in_range(cell * factor + offset, type_, catalog.place(index), rule)
    findings.close()


def _cell(catalog: Catalog, column: str, spot: Spot, key: bool = False) -> Term:
    if column in catalog.columns:
        return Term("ref", catalog.columns[column].type)
    if catalog.id_column and column in ("id", catalog.id_column):
        return Term("ref", TEXT)
    raise spot.error(*catalog.unknown_column(column), key)


def _key(catalog: Catalog, column: str, text: str, spot: Spot, context: Context) -> RowTest:
    cell = _cell(catalog, column, spot, key=True)
    term = context.formula(text, spot, cell.type if cell.type.is_numeric else None)
    with placed(spot):
        comparable([term, cell], ordered=False)
    return RowTest(term, "==", column)


def _edges(catalog: Catalog, band: LookupBandModel, spot: Spot, context: Context) -> list[RowTest]:
    edges = {edge: column for edge in _EDGE_SIGNS if (column := getattr(band, edge))}
    if not edges or {"over", "from_"} <= edges.keys() or {"up_to", "below"} <= edges.keys():
        message = "a band takes one of 'over' and 'from', one of 'up_to' and 'below', or one of each"
        raise spot.error("conflicting-keys", message, key=True)
    conditions = []
    for edge, column in edges.items():
        cell = _cell(catalog, column, spot / edge.rstrip("_"))
        with placed(spot / edge.rstrip("_")):
            expect(cell, NUMBER, "an edge")
        conditions.append(RowTest(context.formula(band.value, spot / "value", cell.type), _EDGE_SIGNS[edge], column))
    return conditions
