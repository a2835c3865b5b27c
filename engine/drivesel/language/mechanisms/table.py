"""The `table` mechanism, and the reading of fixed results that `cases` shares."""

import re
from collections.abc import Sequence

from drivesel.language.context import Context, Findings
from drivesel.language.declarations import forbid_decimal_commas, read_band, read_fixed
from drivesel.language.documents import DECIMAL_COMMA_HINT, Spot
from drivesel.language.models import HaltModel, TableModel
from drivesel.language.pack import Axis, Halt, Table
from drivesel.language.unit_algebra import number_in
from drivesel.problems import Refusal
from drivesel.reading.units import parse_unit
from drivesel.reading.value_types import BOOLEAN, NO_UNIT, NUMBER, Unit, Value, ValueType

_NUMBER_WITH_REST = re.compile(r"[-+−]?(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?\s*(.*)", re.DOTALL)


def build_table(model: TableModel, spot: Spot, declared: ValueType | None, context: Context) -> tuple[Table, ValueType]:
    if (model.columns is None) != (model.headings is None):
        present, absent = ("columns", "headings") if model.columns else ("headings", "columns")
        raise (spot / present).error("missing-key", f"'{present}' needs '{absent}' beside it", "add it", key=True)
    if not model.values or model.headings == []:
        raise (spot / ("headings" if model.values else "values")).error("empty-value", "the table is empty")
    findings = Findings()
    columns = None
    with findings.step():
        rows = _axis(model.rows, spot / "rows", [(text, spot / "values" / text) for text in model.values], context)
    if model.columns is not None and model.headings is not None:
        with findings.step():
            forbid_decimal_commas(spot / "headings")
            headings = [(text, spot / "headings" / index) for index, text in enumerate(model.headings)]
            columns = _axis(model.columns, spot / "columns", headings, context)
    written = []
    for band, row in model.values.items():
        with findings.step():
            written.append(_written_row(row, spot / "values" / band, len(model.headings or [None])))
    type_ = declared or infer_type([(cell, at) for row in written for cell, at in row if isinstance(cell, str)])
    cells: list[list[Value | Halt]] = [[] for _ in written]
    for read, written_row in zip(cells, written, strict=True):
        for cell, cell_spot in written_row:
            with findings.step():
                read.append(read_fixed(cell, type_, cell_spot) if isinstance(cell, str) else halt(cell, cell_spot))
    findings.close()
    return Table(rows, columns, tuple(map(tuple, cells))), type_


def _axis(name: str, spot: Spot, bands: list[tuple[str, Spot]], context: Context) -> Axis:
    term = context.tested(name, spot)
    read, findings = [], Findings()
    for text, band_spot in bands:
        with findings.step():
            read.append(read_band(text, term.type, band_spot, key=isinstance(band_spot.path[-1], str)))
    findings.close()
    return Axis(term, tuple(read))


def _written_row(
    row: str | HaltModel | list[str | HaltModel], spot: Spot, width: int
) -> list[tuple[str | HaltModel, Spot]]:
    if isinstance(row, HaltModel):
        return [(row, spot)] * width
    cells = [(cell, spot / index) for index, cell in enumerate(row)] if isinstance(row, list) else [(row, spot)]
    forbid_decimal_commas(spot)
    if len(cells) != width:
        too_many_whole_numbers = len(cells) > width and all(isinstance(c, str) and c.isdigit() for c, _ in cells)
        hint = DECIMAL_COMMA_HINT if too_many_whole_numbers else "give one cell for each heading"
        raise spot.error("row-length", f"this row has {len(cells)} cell{'s' * (len(cells) != 1)}, not {width}", hint)
    return list(cells)


def halt(model: HaltModel, spot: Spot) -> Halt:
    if model.stop and not model.unknown:
        return Halt("stop", model.stop)
    if model.unknown and not model.stop:
        return Halt("unknown", model.unknown)
    raise spot.error("conflicting-keys", "give either 'stop' or 'unknown', with the reason")


def infer_type(written: Sequence[tuple[str, Spot]], known: ValueType | None = None) -> ValueType:
    """The type of fixed results whose rule declares none. `known` is that of the formulas among them.

    One number makes all of them numbers, so that `1.o5` among factors is an error and not a word.
    """
    texts = [text for text, _ in written]
    units = [unit for text in texts if (unit := _unit_of_number(text))]
    if known.is_numeric if known else units and not any(re.match(r"0[0-9]", text) for text in texts):
        type_ = known or number_in(next((unit for unit in units if unit.text), NO_UNIT))
        for text, spot in written if type_.unit.text else ():
            if _unit_of_number(text) == NO_UNIT and text != "0":
                hint = f"write '{text} {type_.unit.text}', or give the rule a 'unit'"
                raise spot.error("unit-mismatch", "a bare number stands among quantities", hint)
        return type_
    if known and (known.kind != "choice" or known.scale):
        return known
    if not known and (not texts or any(text.lower() in ("true", "false") for text in texts)):
        return BOOLEAN if texts else NUMBER
    for text, spot in written:
        if re.fullmatch(r"[\w.]+ ?[*^] ?[\w.(].*|[\w.]+ [-+/] [\w.(]\S*|(min|max|sqrt|abs)\(.*", text):
            hint = "only a case's 'formula' is worked out; for a word, list it under the rule's 'choices'"
            raise spot.error("type-mismatch", f"'{text}' looks like a formula, where a fixed value stands", hint)
    return ValueType("choice", choices=tuple(dict.fromkeys((*(known.choices if known else ()), *texts))))


def _unit_of_number(text: str) -> Unit | None:
    match = _NUMBER_WITH_REST.fullmatch(text)
    try:
        return None if match is None else parse_unit(match[1]) if match[1] else NO_UNIT
    except Refusal:
        return None
