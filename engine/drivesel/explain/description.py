"""What a pack takes and gives, and what a catalog holds."""

from itertools import groupby
from typing import Any

from drivesel.explain.blocks import Block, Bullets, Grid, Paragraph, Title
from drivesel.explain.display import METRIC, Display, accepts, counted, json_entry, json_value
from drivesel.explain.formula_text import in_names
from drivesel.explain.record import Json
from drivesel.language.catalog import Catalog, Row, Series
from drivesel.language.pack import Input, Node, Pack
from drivesel.reading.numbers import format_number
from drivesel.reading.value_types import ValueType


def pack_description(pack: Pack) -> Json:
    return {
        "name": pack.name,
        "title": pack.title,
        "description": pack.description,
        "inputs": [_input(node, pack) for node in grouped_inputs(pack)],
        "outputs": [_value(pack.nodes[name]) for name in pack.outputs],
        "checks": [{"id": name, "label": check.about.label} for name, check in pack.checks.items()],
        "catalogs": [stage.catalog.name for stage in pack.stages],
        "sources": citations(pack),
    }


def citations(pack: Pack) -> dict[str, str]:
    abouts = [each.about for shelf in (pack.nodes, pack.checks, pack.notices) for each in shelf.values()]
    by_key: dict[str, dict[str, None]] = {}
    for about in abouts:
        if about.citation:
            by_key.setdefault(about.source_key, {})[about.citation] = None
    return {key: "; ".join(texts) for key, texts in by_key.items()}


def input_of(node: Node) -> Input:
    assert isinstance(node.how, Input)
    return node.how


def grouped_inputs(pack: Pack) -> list[Node]:
    groups = list(dict.fromkeys(input_of(node).group for node in pack.inputs.values()))
    return sorted(pack.inputs.values(), key=lambda node: groups.index(input_of(node).group))


def _typed(type_: ValueType) -> Json:
    band = type_.range
    return {
        "type": type_.kind,
        "unit": type_.unit.text or None,
        "range": band.text if band else None,
        "choices": list(type_.choices) or None,
    }


def _value(node: Node) -> Json:
    return {"name": node.name, "label": node.about.label, "symbol": node.about.symbol, **_typed(node.type)}


def _input(node: Node, pack: Pack) -> Json:
    how, behind = input_of(node), pack.read_by(node.reads)
    return _value(node) | {
        "group": how.group,
        "help": (node.about.help or "").strip() or None,
        "default": json_value(how.default),
        "optional": how.optional,
        "derived_from": [name for name in pack.inputs if name in behind] if how.derive and not how.is_assumed else None,
    }


def pack_report(pack: Pack) -> list[Block]:
    blocks: list[Block] = [Title(f"{pack.name}: {pack.title}"), Paragraph(pack.description)]
    for group, nodes in groupby(grouped_inputs(pack), key=lambda node: input_of(node).group):
        blocks.append(Grid(f"Inputs: {group}" if group else "Inputs", ("", ""), [r for n in nodes for r in _rows(n)]))
    outputs = [pack.nodes[name] for name in (*pack.outputs, *pack.show)]
    checks = [(name, check.about.label, in_names(check.require)) for name, check in pack.checks.items()]
    catalogs = [f"{s.catalog.name}: {s.catalog.own.title}, {counted(len(s.catalog.rows), 'part')}" for s in pack.stages]
    return [
        *blocks,
        Paragraph("A required input is asked for only where the rules read it."),
        Grid("Gives", ("", "", ""), [(node.name, node.about.label, node.type.unit.text) for node in outputs]),
        Grid("Checks", ("", "", ""), checks),
        Bullets("Selects from", catalogs),
        Bullets("Sources", [f"{key}: {citation}" for key, citation in citations(pack).items()]),
        Paragraph(f"Example: drivesel run {pack.example}" if pack.example else ""),
    ]


def _rows(node: Node) -> list[tuple[str, str]]:
    how = input_of(node)
    need = "optional" if how.optional else "required"
    if how.default is not None:
        need = f"default {METRIC.value(how.default, node.type)}"
    elif how.derive:
        need = f"{'default' if how.is_assumed else 'if absent ='} {in_names(how.derive)}"
    first = (node.name, f"{node.about.label} [{accepts(node.type, None)}], {need}")
    return [first, ("", node.about.help)] if node.about.help else [first]


def catalog_description(catalog: Catalog, rows: list[Row]) -> Json:
    def part(row: Row) -> Json:
        cells = ((name, row[column.position], column.type) for name, column in catalog.columns.items())
        return {"id": row[0], "values": {n: json_entry(cell, type_) for n, cell, type_ in cells if cell is not None}}

    return {
        "name": catalog.name,
        "title": catalog.own.title,
        "origin": catalog.own.origin,
        "note": catalog.own.note,
        "columns": [{"name": n, "label": c.about.label, **_typed(c.type)} for n, c in catalog.columns.items()],
        "parts": [part(row) for row in rows],
    }


def _provenance(series: Series) -> list[Block]:
    return [Paragraph(f"Origin: {series.origin}"), Paragraph(series.note or ""), Paragraph(series.notice or "")]


def catalog_report(catalog: Catalog, display: Display) -> list[Block]:
    def cell(value: Any, type_: ValueType) -> str:
        if isinstance(value, float):
            return format_number(display.converted(value, type_.unit)[0])
        return "" if value is None else display.value(value, type_)

    columns = catalog.columns.values()
    units = [display.converted(0, column.type.unit)[1].text for column in columns]
    headings = [f"{name} [{unit}]" if unit else name for name, unit in zip(catalog.columns, units, strict=True)]
    rows = [
        (str(row[0]), *(cell(row[column.position], column.type) for column in columns)) for row in catalog.rows.values()
    ]
    title = Title(f"{catalog.own.title}: {counted(len(rows), 'row')}")
    return [
        title,
        Grid("", (catalog.id_column or "", *headings), rows),
        *(block for s in catalog.series for block in _provenance(s)),
    ]


def row_report(catalog: Catalog, index: int, display: Display) -> list[Block]:
    row = catalog.rows[index]
    cells = [(c.about.label, cell_text(row[c.position], c.type, display), name) for name, c in catalog.columns.items()]
    return [
        Title(f"{row[0]} ({catalog.at(index)})"),
        Grid("", ("", "", ""), cells),
        *_provenance(catalog.series_of(index)),
    ]


def cell_text(cell: Any, type_: ValueType, display: Display) -> str:
    return "not listed" if cell is None else display.value(cell, type_)
