"""The `lookup` mechanism."""

from dataclasses import replace

from drivesel.language.catalog import Catalog
from drivesel.language.context import Context, placed
from drivesel.language.documents import Spot
from drivesel.language.models import LookupBandModel, LookupModel
from drivesel.language.pack import Condition, Lookup
from drivesel.language.terms import Term
from drivesel.language.unifying import comparable, conform, expect
from drivesel.problems import suggest
from drivesel.reading.value_types import NUMBER, TEXT, ValueType

_EDGE_SIGNS = {"over": ">", "from_": ">=", "up_to": "<=", "below": "<"}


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
        words = (row[column_position(catalog, model.column)] for row in catalog.rows)
        cell = Term("ref", ValueType("choice", choices=tuple({str(word): None for word in words if word})))
    with placed(spot / "column"):
        result = conform(cell, declared) if declared else cell
    conversion = result.value if result.op == "convert" else (1.0, 0.0)
    return Lookup(catalog, model.column, tuple(conditions), conversion), declared or replace(cell.type, range=None)


def column_position(catalog: Catalog, name: str) -> int:
    return catalog.columns[name].position if name in catalog.columns else 0


def _cell(catalog: Catalog, column: str, spot: Spot, key: bool = False) -> Term:
    if column in catalog.columns:
        return Term("ref", catalog.columns[column].type)
    if catalog.id_column and column in ("id", catalog.id_column):
        return Term("ref", TEXT)
    message = f"catalog '{catalog.name}' has no column '{column}'"
    raise spot.error("unknown-column", message, suggest(column, catalog.columns), key)


def _key(catalog: Catalog, column: str, text: str, spot: Spot, context: Context) -> Condition:
    cell = _cell(catalog, column, spot, key=True)
    term = context.formula(text, spot, cell.type if cell.type.is_numeric else None)
    with placed(spot):
        comparable([term, cell], ordered=False)
    return Condition(term, "==", column)


def _edges(catalog: Catalog, band: LookupBandModel, spot: Spot, context: Context) -> list[Condition]:
    edges = {key: column for key in _EDGE_SIGNS if (column := getattr(band, key))}
    if not edges or {"over", "from_"} <= edges.keys() or {"up_to", "below"} <= edges.keys():
        message = "a band takes one of 'over' and 'from', one of 'up_to' and 'below', or one of each"
        raise spot.error("conflicting-keys", message, key=True)
    conditions = []
    for key, column in edges.items():
        cell = _cell(catalog, column, spot / key.rstrip("_"))
        with placed(spot / key.rstrip("_")):
            expect(cell, NUMBER, "an edge")
        conditions.append(Condition(context.formula(band.value, spot / "value", cell.type), _EDGE_SIGNS[key], column))
    return conditions
