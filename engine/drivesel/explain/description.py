"""What a pack takes and gives."""

from itertools import groupby

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.program import Program
from drivesel.explain.blocks import Block, Bullets, Grid, Paragraph, Title
from drivesel.explain.display import METRIC, accepts, counted, json_value
from drivesel.explain.formula_text import in_names
from drivesel.explain.record import Json
from drivesel.language.pack import Input, Node, Pack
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


def typed(type_: ValueType) -> Json:
    band = type_.range
    return {
        "type": type_.kind,
        "unit": type_.unit.text or None,
        "range": band.text if band else None,
        "choices": list(type_.choices) or None,
    }


def _value(node: Node) -> Json:
    return {"name": node.name, "label": node.about.label, "symbol": node.about.symbol, **typed(node.type)}


def _input(node: Node, pack: Pack) -> Json:
    how, behind = input_of(node), pack.read_by(node.reads)
    return _value(node) | {
        "group": how.group,
        "help": (node.about.help or "").strip() or None,
        "default": json_value(how.default),
        "optional": how.optional,
        "derived_from": [name for name in pack.inputs if name in behind] if how.derive and not how.is_assumed else None,
    }


def pack_report(program: Program) -> list[Block]:
    pack = program.pack
    asked_at_once = Outcome(program, program.run_read({})).missing
    blocks: list[Block] = [Title(f"{pack.name}: {pack.title}"), Paragraph(pack.description)]
    for group, nodes in groupby(grouped_inputs(pack), key=lambda node: input_of(node).group):
        rows = [row for node in nodes for row in _rows(node, node.name in asked_at_once)]
        blocks.append(Grid(f"Inputs: {group}" if group else "Inputs", ("", ""), rows))
    outputs = [pack.nodes[name] for name in (*pack.outputs, *pack.show)]
    checks = [(name, check.about.label, in_names(check.require)) for name, check in pack.checks.items()]
    catalogs = [
        f"{s.catalog.name}: {s.catalog.own.title}, {counted(len(s.catalog.own.rows), 'part')}"
        + (f", and {len(s.catalog.series) - 1} further series" if s.catalog.series[1:] else "")
        for s in pack.stages
    ]
    return [
        *blocks,
        Paragraph("An input that is needed in some cases is asked for once the other facts call for it."),
        Grid("Gives", ("", "", ""), [(node.name, node.about.label, node.type.unit.text) for node in outputs]),
        Grid("Checks", ("", "", ""), checks),
        Bullets("Selects from", catalogs),
        Bullets("Sources", [f"{key}: {citation}" for key, citation in citations(pack).items()]),
        Paragraph(f"Example: drivesel run {pack.example}" if pack.example else ""),
    ]


def _rows(node: Node, is_required: bool) -> list[tuple[str, str]]:
    how = input_of(node)
    need = "required" if is_required else "optional" if how.optional else "needed in some cases"
    if how.default is not None:
        need = f"default {METRIC.value(how.default, node.type)}"
    elif how.derive:
        lead = "default" if how.is_assumed else "required; if absent =" if is_required else "if absent ="
        need = f"{lead} {in_names(how.derive)}"
    first = (node.name, f"{node.about.label} [{accepts(node.type, None)}], {need}")
    return [first, ("", node.about.help)] if node.about.help else [first]
