"""The points of a curve or of a family of curves, as written in the rule or in the rows of a catalog."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from drivesel.language.catalog import Catalog
from drivesel.language.context import Context, Findings, placed
from drivesel.language.declarations import forbid_decimal_commas, read_band
from drivesel.language.documents import Spot
from drivesel.language.fixed_results import Halt, HaltModel, halt, infer_type
from drivesel.language.keys import Model, Scalar, key
from drivesel.language.mechanisms.ends import looked_up, read_result, require_number, require_rising
from drivesel.language.ranges import require_in_range
from drivesel.language.terms import Term
from drivesel.language.unifying import comparable, conform
from drivesel.problems import Place, Problem, RuleError
from drivesel.reading.value_types import NUMBER, Band, ValueType

Written = Mapping[str, str | HaltModel | Mapping[str, str | HaltModel]]


class ColumnsModel(Model):
    of: Scalar = key("The column that `of` is held against", ...)
    family: Scalar | None = key("The column that `family` is held against")
    value: Scalar = key("The column of the values", ...)


class Point(NamedTuple):
    x: float
    value: float | Halt
    place: Place
    spot: Spot | None = None
    """Where the rule has it."""
    row_at: str | None = None
    """Where a catalog has it."""


class Line(NamedTuple):
    """One curve."""

    key: float | Band | None
    """Its number in a family, or the choices that pick it."""
    points: tuple[Point, ...]
    place: Place
    halt: Halt | None = None
    """What stands in the place of all points."""


class Points(NamedTuple):
    of: Term
    family: Term | None
    lines: tuple[Line, ...]
    type: ValueType
    catalog: str | None = None


def written_points(
    of_text: str, family_text: str | None, written: Written, spot: Spot, declared: ValueType | None, context: Context
) -> Points:
    of = looked_up(of_text, spot / "of", context)
    require_number(of, spot / "of")
    family = None if family_text is None else _family(family_text, spot / "family", context)
    at = spot / "points"
    if not written:
        raise at.error("empty-value", "the curve has no points", "list them, as in {25: 1, 30: 0.93}")
    curves: list[tuple[Any, Spot]] = (
        [(each, at / name) for name, each in written.items()] if family else [(written, at)]
    )
    cells = [(cell, place / x) for each, place in curves if isinstance(each, Mapping) for x, cell in each.items()]
    type_ = declared or infer_type([(cell, place) for cell, place in cells if isinstance(cell, str)])
    type_ = type_ if type_.is_numeric else NUMBER
    lines, findings = [], Findings()
    for each, place in curves:
        with findings.step():
            lines.append(_written_line(each, place, of, family, type_))
    findings.close()
    _require_distinct(lines)
    return Points(of, family, tuple(lines), type_)


def _family(text: str, spot: Spot, context: Context) -> Term:
    term = looked_up(text, spot, context)
    if term.type.kind == "list":
        raise spot.error("type-mismatch", f"'{text}' is a list, and cannot pick a curve")
    return term


def _written_line(
    written: str | HaltModel | Written, spot: Spot, of: Term, family: Term | None, type_: ValueType
) -> Line:
    name = None if family is None else _number(family, spot) if family.type.is_numeric else _choices(family, spot)
    if isinstance(written, HaltModel):
        return Line(name, (), spot.place(key=True), halt(written, spot))
    if isinstance(written, str):
        raise spot.error("wrong-shape", "with 'family', each curve has its own points", "write I: {1: 1.0, 10: 1.2}")
    forbid_decimal_commas(spot)
    points, findings = [], Findings()
    for x, cell in written.items():
        with findings.step():
            if not isinstance(cell, str | HaltModel):
                hint = "write a number, {unknown: why} or {stop: why}; for several curves, add 'family'"
                raise (spot / x).error("wrong-shape", "a point has one value", hint)
            value = read_result(cell, type_, spot / x)
            points.append(Point(_number(of, spot / x), value, (spot / x).place(key=True), spot / x))
    findings.close()
    require_rising([(point.x, point.place) for point in points], "point")
    return _line(name, points, spot.place(key=True))


def _line(name: float | Band | None, points: list[Point], place: Place) -> Line:
    if len(points) < 2:
        raise RuleError(Problem("too-few-points", "a curve needs two points or more", "add a point").at(place))
    return Line(name, tuple(points), place)


def _number(term: Term, spot: Spot) -> float:
    """That of the key at `spot`. A chart may reach beyond the range of what is looked up."""
    text, unit = str(spot.path[-1]), term.type.unit
    if unit.is_implied and re.fullmatch(r"[-+−]?[0-9.]+([eE][-+]?[0-9]+)?", text) and (text != "0" or unit.offset):
        hint = "what it is held against has no declared unit, so write one with each point"
        raise spot.error("unit-mismatch", f"no unit is stated for '{text}'", hint, key=True)
    band = read_band(text, ValueType("number", replace(unit, is_implied=False)), spot, key=True)
    if band.low is None or band.low != band.high:
        raise spot.error("wrong-shape", f"'{band.text}' is a band, not one number", "for bands, use a table", key=True)
    return float(band.low)


def _choices(term: Term, spot: Spot) -> Band:
    band = read_band(str(spot.path[-1]), term.type, spot, key=True)
    if not band.choices:
        raise spot.error("wrong-shape", f"'{band.text}' names no choice", "list them: a or b", key=True)
    return band


def _require_distinct(lines: list[Line]) -> None:
    require_rising([(line.key, line.place) for line in lines if isinstance(line.key, float)], "curve")
    seen: set[object] = set()
    for line in lines:
        choices = (line.key.choices or frozenset()) if isinstance(line.key, Band) else frozenset()
        for choice in sorted(choices & seen, key=str)[:1]:
            raise RuleError(Problem("repeated-curve", f"'{choice}' has two curves", "remove one").at(line.place))
        seen |= choices


def catalog_points(
    of_text: str,
    family_text: str | None,
    catalog: Catalog,
    columns: ColumnsModel,
    spot: Spot,
    declared: ValueType | None,
    context: Context,
) -> Points:
    if (family_text is None) != (columns.family is None):
        message = "'family' must stand both in the curve and in its 'columns'"
        raise (spot / "columns").error("missing-key", message, "add it", key=True)
    of = context.formula(of_text, spot / "of", _column(catalog, columns.of, spot / "columns" / "of").type)
    family = None
    if family_text is not None and columns.family is not None:
        cell = _column(catalog, columns.family, spot / "columns" / "family")
        family = context.formula(family_text, spot / "family", cell.type if cell.type.is_numeric else None)
        with placed(spot / "family"):
            comparable([family, cell], ordered=False)
    cell = _column(catalog, columns.value, spot / "columns" / "value")
    with placed(spot / "columns" / "value"):
        result = conform(cell, declared) if declared else cell
    type_ = declared or replace(cell.type, kind="number", range=None)
    lines = _catalog_lines(catalog, columns, result.value if result.op == "convert" else (1.0, 0.0), type_)
    if not lines:
        raise (spot / "catalog").error("empty-value", f"catalog '{catalog.name}' has no rows")
    return Points(of, family, lines, type_, catalog.own.title)


def _column(catalog: Catalog, name: str, spot: Spot) -> Term:
    if name not in catalog.columns:
        raise spot.error(*catalog.unknown_column(name))
    cell = Term("ref", catalog.columns[name].type)
    if spot.path[-1] != "family":
        require_number(cell, spot)
    return cell


def _catalog_lines(
    catalog: Catalog, columns: ColumnsModel, conversion: tuple[float, float], type_: ValueType
) -> tuple[Line, ...]:
    empty = Halt("unknown", f"{catalog.own.title} lists no {columns.value} there")
    by_curve: dict[Any, dict[int, list[Point]]] = {}
    for index, row in catalog.rows.items():
        place = catalog.place(index)._replace(column=1)
        cells: dict[str, Any] = {axis: row[catalog.position(column)] for axis, column in columns if column}
        for axis in ("of", "family"):
            if cells.get(axis, "") is None:
                message = f"this point of a curve has no {getattr(columns, axis)}"
                raise RuleError(Problem("empty-value", message, "fill it in, or remove the row").at(place))
        value = empty if cells["value"] is None else cells["value"] * conversion[0] + conversion[1]
        if isinstance(value, float):
            require_in_range(value, type_, place, "the curve that reads it")
        sheets = by_curve.setdefault(cells.get("family"), {})
        point = Point(cells["of"], value, place, row_at=catalog.at(index))
        sheets.setdefault(catalog.series_of(index).number, []).append(point)
    lines = []
    for name, sheets in by_curve.items():
        # An added series may put its points between those of another.
        points = sorted((point for sheet in sheets.values() for point in sheet), key=lambda point: point.x)
        for each in (*sheets.values(), points):
            require_rising([(point.x, point.place) for point in each], "point")
        is_word = isinstance(name, str | bool)
        text = str(name).lower() if isinstance(name, bool) else name
        lines.append(_line(Band(text, choices=frozenset([name])) if is_word else name, points, points[0].place))
    lines.sort(key=lambda line: line.key if isinstance(line.key, float) else 0)
    _require_distinct(lines)
    return tuple(lines)
