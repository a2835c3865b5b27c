"""The `curve` mechanism: a value read off a chart, between its points."""

from collections.abc import Iterator
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from drivesel.language.context import Context, Findings
from drivesel.language.documents import Spot
from drivesel.language.fixed_results import HaltModel
from drivesel.language.keys import Model, Scalar, key
from drivesel.language.mechanisms.curve_points import ColumnsModel, Line, Points, catalog_points, written_points
from drivesel.language.mechanisms.ends import END_HELP, End, read_end
from drivesel.language.ranges import without_range
from drivesel.language.terms import Term
from drivesel.problems import Place, Problem, RuleError
from drivesel.reading.value_types import ValueType

AxisName = Literal["of", "value", "family"]
_PointOrLine = Annotated[Scalar | HaltModel | dict[str, Scalar | HaltModel], Field(union_mode="left_to_right")]


class CurveModel(Model):
    of: Scalar = key("The name or formula along the chart", ...)
    family: Scalar | None = key("What picks one of several curves: a choice, or a number that is interpolated")
    points: dict[str, _PointOrLine] | None = key("Each point and its value; with `family`, each curve and its points")
    catalog: Scalar | None = key("The catalog that has a row for each point")
    columns: ColumnsModel | None = key("Which of its columns hold the points")
    logarithmic: list[AxisName] = key("The axes that are logarithmic", [])
    below: Scalar | HaltModel | None = key(f"Before a curve's first point: {END_HELP}")
    above: Scalar | HaltModel | None = key(f"After a curve's last point: {END_HELP}")
    family_below: Scalar | HaltModel | None = key(f"Before the first curve: {END_HELP}")
    family_above: Scalar | HaltModel | None = key(f"After the last curve: {END_HELP}")


class Curve(NamedTuple):
    of: Term
    family: Term | None
    lines: tuple[Line, ...]
    ends: dict[str, End]
    """By key, those that are stated."""
    logarithmic: frozenset[AxisName]
    catalog: str | None
    """The title of the catalog that has the points."""

    def terms(self) -> Iterator[Term]:
        yield from (term for term in (self.of, self.family) if term)

    @property
    def interpolates_family(self) -> bool:
        return self.family is not None and self.family.type.is_numeric


def build_curve(model: CurveModel, spot: Spot, declared: ValueType | None, context: Context) -> tuple[Curve, ValueType]:
    if declared and not declared.is_numeric:
        raise spot.error("type-mismatch", "a curve gives a number", "for words, use a table", key=True)
    found = _points(model, spot, declared, context)
    curve = Curve(found.of, found.family, found.lines, {}, frozenset(model.logarithmic), found.catalog)
    ends, findings = {}, Findings()
    for side in ("below", "above", "family_below", "family_above"):
        with findings.step():
            if (end := read_end(getattr(model, side), found.type, spot / side)) is not None:
                ends[side] = end
    findings.close()
    of_family = [side for side in ends if "family" in side] + ["logarithmic"] * ("family" in curve.logarithmic)
    if of_family and not curve.interpolates_family:
        message = f"'{of_family[0]}' needs a 'family' that is a number"
        raise (spot / of_family[0]).error("conflicting-keys", message, "remove it", key=True)
    curve = curve._replace(ends=ends)
    _require_logarithms(curve, found.type, spot)
    return curve, declared or without_range(found.type)


def _points(model: CurveModel, spot: Spot, declared: ValueType | None, context: Context) -> Points:
    if model.points is not None and model.catalog is None and model.columns is None:
        return written_points(model.of, model.family, model.points, spot, declared, context)
    if model.points is None and model.catalog is not None and model.columns is not None:
        catalog = context.catalog(model.catalog, spot / "catalog")
        return catalog_points(model.of, model.family, catalog, model.columns, spot, declared, context)
    code = "missing-key" if model.points is None else "conflicting-keys"
    raise spot.error(code, "a curve takes either 'points', or 'catalog' with 'columns'", key=True)


def _require_logarithms(curve: Curve, type_: ValueType, spot: Spot) -> None:
    points = [point for line in curve.lines for point in line.points]
    ends = [(end, (spot / side).place()) for side, end in curve.ends.items()]
    axes: dict[AxisName, tuple[ValueType, list[tuple[object, Place]]]] = {
        "of": (curve.of.type, [(point.x, point.place) for point in points]),
        "value": (type_, [*((point.value, point.place) for point in points), *(ends * curve.interpolates_family)]),
        "family": ((curve.family or curve.of).type, [(line.key, line.place) for line in curve.lines]),
    }
    for axis in sorted(curve.logarithmic):
        axis_type, numbers = axes[axis]
        if axis_type.unit.offset:
            message = f"an axis in {axis_type.unit.text} cannot be logarithmic"
            raise (spot / "logarithmic").error("unit-mismatch", message, "its zero is arbitrary; use K")
        for number, place in numbers:
            if isinstance(number, float) and number <= 0:
                message = f"{number:.12g} has no place on the logarithmic axis '{axis}'"
                raise RuleError(Problem("bad-value", message, "such an axis has only numbers over 0").at(place))
