"""An empty sheet for a pack's cases."""

import textwrap
from pathlib import Path
from typing import Any

from drivesel.batch.formats import Csv
from drivesel.batch.xlsx import SHEET_ROWS, new_workbook, write_string
from drivesel.explain.display import METRIC, accepts
from drivesel.language.pack import Input, Node, Pack
from drivesel.problems import InputError, Problem, Refusal
from drivesel.reading.headings import Field, heading_with_unit, stated_unit

_LISTS = "Lists"


def write_template(pack: Pack, target: Path) -> None:
    ending, headings = target.suffix.lower(), [_heading(node) for node in pack.inputs.values()]
    if ending not in (".xlsx", ".csv"):
        raise InputError(Problem("bad-usage", "a template is a sheet", "end the name with .xlsx or .csv", str(target)))
    # A filled-in list has the template's name, and one repeated command would wipe it.
    if target.is_file() and target.stat().st_size:
        raise InputError(Problem("file-exists", "this file exists already", "remove it, or name another", str(target)))
    if ending == ".csv":
        with Csv().writing(target, headings):
            return
    with new_workbook(target) as workbook:
        _fill(workbook, list(pack.inputs.values()), headings)


def _heading(node: Node) -> str:
    try:
        unit = stated_unit(node.type.unit.text, Field(node.name, node.about.label, node.type))
    except Refusal:
        unit = ""
    return heading_with_unit(node.name, unit)


def _fill(workbook: Any, nodes: list[Node], headings: list[str]) -> None:
    sheet, lists = workbook.add_worksheet("Cases"), workbook.add_worksheet(_LISTS)
    lists.hide()
    sheet.freeze_panes(1, 0)
    bold, plain = (workbook.add_format({"bold": on, "bottom": 1, "bg_color": "#E8EDF2"}) for on in (True, False))
    text = workbook.add_format({"num_format": "@"})
    for column, (node, heading) in enumerate(zip(nodes, headings, strict=True)):
        choices = ("yes", "no") if node.type.kind == "boolean" else node.type.choices
        width = min(max(map(len, (heading, *choices))) + 3, 45)
        # As text, or the spreadsheet would turn the choices 010 and 10:1 into a number and a time.
        sheet.set_column(column, column, width, None if node.type.is_numeric else text)
        write_string(sheet, 0, column, heading, bold if _need(node).startswith("Required") else plain)
        comment = _comment(node)
        lines = sum(len(textwrap.wrap(line, 50)) for line in comment.splitlines())
        sheet.write_comment(0, column, comment, {"width": 340, "height": 16 * lines + 20})
        if choices:
            _add_drop_down(sheet, lists, column, choices)


def _add_drop_down(sheet: Any, lists: Any, column: int, choices: tuple[str, ...]) -> None:
    """From a hidden sheet, as a list written into the rule itself ends at 255 characters."""
    from xlsxwriter.utility import xl_range_abs

    for row, choice in enumerate(choices):
        write_string(lists, row, column, choice)
    source = f"={_LISTS}!{xl_range_abs(0, column, len(choices) - 1, column)}"
    sheet.data_validation(1, column, SHEET_ROWS - 1, column, {"validate": "list", "source": source})


def _need(node: Node) -> str:
    assert isinstance(node.how, Input)
    if node.how.default is not None:
        return f"If empty: {METRIC.value(node.how.default, node.type)}."
    if node.how.derive is not None:
        return f"{'Optional' if node.how.optional else 'Required'}; if empty, derived from other facts."
    return "Optional." if node.how.optional else "Required."


def _comment(node: Node) -> str:
    takes = "" if node.type.kind in ("choice", "boolean") else f" ({accepts(node.type)})"
    return "\n".join(filter(None, (node.about.label + takes, _need(node), (node.about.help or "").strip())))
