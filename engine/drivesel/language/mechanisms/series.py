"""The `series` mechanism: the next of a list of standard sizes."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from drivesel.language.context import Context, Findings, placed
from drivesel.language.declarations import forbid_decimal_commas, read_fixed
from drivesel.language.documents import Spot
from drivesel.language.fixed_results import HaltModel, infer_type
from drivesel.language.keys import Model, Scalar, key
from drivesel.language.mechanisms.ends import END_HELP, End, looked_up, read_end, require_number, require_rising
from drivesel.language.terms import Term
from drivesel.language.unifying import conform
from drivesel.reading.value_types import ValueType

Take = Literal["up", "down", "nearest"]


class SeriesModel(Model):
    of: Scalar = key("The name or formula that a size is sought for", ...)
    sizes: list[Scalar] = key("The sizes, smallest first", ...)
    take: Take = key("Which size to take; of two that are as near, the larger", ...)
    below: Scalar | HaltModel | None = key(f"Below the smallest size: {END_HELP}, but for `take: up`")
    above: Scalar | HaltModel | None = key(f"Above the largest size: {END_HELP}, but for `take: down`")


class SizeSeries(NamedTuple):
    of: Term
    sizes: tuple[float, ...]
    take: Take
    ends: dict[str, End]
    """By key, those that are stated."""

    def terms(self) -> Iterator[Term]:
        yield self.of

    def end(self, side: str) -> End | None:
        has_next_size = (self.take, side) in (("up", "below"), ("down", "above"))
        return self.ends.get(side, "level" if has_next_size else None)


def build_series(
    model: SeriesModel, spot: Spot, declared: ValueType | None, context: Context
) -> tuple[SizeSeries, ValueType]:
    of = looked_up(model.of, spot / "of", context)
    require_number(of, spot / "of")
    if not model.sizes:
        raise (spot / "sizes").error("empty-value", "the series is empty", "list the sizes")
    forbid_decimal_commas(spot / "sizes")
    written = [(text, spot / "sizes" / index) for index, text in enumerate(model.sizes)]
    type_ = declared or _undeclared_type(written, of, spot)
    with placed(spot / "of"):
        of = conform(of, type_)
    sizes, ends, findings = [], {}, Findings()
    for text, at in written:
        with findings.step():
            sizes.append((float(read_fixed(text, type_, at)), at.place()))
    for side in ("below", "above"):
        with findings.step():
            if (end := read_end(getattr(model, side), type_, spot / side)) is not None:
                ends[side] = end
    findings.close()
    require_rising(sizes, "size")
    return SizeSeries(of, tuple(size for size, _ in sizes), model.take, ends), type_


def _undeclared_type(written: list[tuple[str, Spot]], of: Term, spot: Spot) -> ValueType:
    type_ = infer_type(written)
    if type_.unit.text:
        return type_
    if of.type.unit.is_implied:
        raise (spot / "sizes").error("unit-mismatch", "no unit is stated for the sizes", "give the rule a 'unit'")
    return replace(of.type, kind="number", range=None)
