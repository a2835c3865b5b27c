"""A report as headings, paragraphs, lists and tables, and its rendering as plain text or Markdown."""

import re
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

_CONTROLS = (*range(9), *range(0x0B, 0x20), *range(0x7F, 0xA0), *range(0x202A, 0x202F), *range(0x2066, 0x206A))
_MOST_ROWS_STACKED = 20
_ESCAPES = {code: ascii(chr(code))[1:-1] for code in _CONTROLS}
_MARKDOWN_SIGNS = re.compile(r"[\\`*\[\]<>|~&$]|(?<!\w)_|_(?!\w)|^[#+=-]|(?<=^\d)[.)](?= )")


class Title(NamedTuple):
    text: str


class Paragraph(NamedTuple):
    text: str


class Bullets(NamedTuple):
    heading: str
    items: Sequence[str]


class Grid(NamedTuple):
    heading: str
    columns: Sequence[str]
    """Where all are empty, plain text shows no row of headings."""
    rows: Sequence[Sequence[str]]


class Verbatim(NamedTuple):
    text: str


Block = Title | Paragraph | Bullets | Grid | Verbatim


def printable(text: str) -> str:
    """Control characters in a user's text must not steer the terminal."""
    return text.translate(_ESCAPES)


def _line(text: str) -> str:
    return printable(re.sub(r"[ \t]*[\n\t]\s*", " ", text.strip()))


def filled(blocks: Sequence[Block]) -> list[Block]:
    def content(block: Block) -> object:
        return block.items if isinstance(block, Bullets) else block.rows if isinstance(block, Grid) else block.text

    return [block for block in blocks if content(block)]


def as_text(blocks: Sequence[Block], width: int | None = None) -> str:
    """With a width, long lines are wrapped. Without, each stays whole for other programs to search."""
    return "\n\n".join("\n".join(_text_lines(block, width)) for block in filled(blocks)) + "\n"


def _wrapped(lead: str, text: str, width: int | None) -> list[str]:
    if width is None or len(lead + text) <= width:
        return [(lead + text).rstrip()]
    indent = " " * (len(lead) if len(lead) < width - 30 else 6)
    lines = textwrap.wrap(text, width, initial_indent=lead, subsequent_indent=indent, break_long_words=False)
    return lines or [lead.rstrip()]


def _wrapped_in_tree(line: str, width: int | None) -> list[str]:
    text = line.lstrip("│├└─ ")
    lead = line[: len(line) - len(text)]
    if width is None or len(line) <= width or len(lead) > width - 30:
        return [line]
    indent = lead.translate(str.maketrans("├└─", "│  ")) + "  "
    return textwrap.wrap(text, width, initial_indent=lead, subsequent_indent=indent, break_long_words=False)


def _text_lines(block: Block, width: int | None) -> list[str]:
    if isinstance(block, Verbatim):
        return [piece for line in printable(block.text).split("\n") for piece in _wrapped_in_tree(line, width)]
    if isinstance(block, Title | Paragraph):
        return _wrapped("", _line(block.text), width)
    lines = [_line(block.heading)] if block.heading else []
    if isinstance(block, Bullets):
        return lines + [line for item in block.items for line in _wrapped("  - ", _line(item), width)]
    rows = [[_line(cell) for cell in row] for row in ([block.columns] if any(block.columns) else []) + list(block.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    is_too_wide = width is not None and sum(widths[:-1]) + 2 * len(widths) + min(widths[-1], 20) > width
    if is_too_wide and any(block.columns) and len(rows) <= _MOST_ROWS_STACKED:
        for first, *rest in rows[1:]:
            cells = "; ".join(f"{name}: {cell}" for name, cell in zip(rows[0][1:], rest, strict=True) if cell)
            lines += [f"  {first}", *_wrapped("      ", cells, width)]
        return lines
    for row in rows:
        lead = "".join(f"  {cell:<{size}}" for cell, size in zip(row[:-1], widths, strict=False))
        lines += _wrapped(f"{lead}  ", row[-1], width)
    return lines


def as_markdown(blocks: Sequence[Block]) -> str:
    return "\n\n".join(map(_markdown, filled(blocks))) + "\n"


def _escaped(text: str) -> str:
    entities = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
    return _MARKDOWN_SIGNS.sub(lambda match: entities.get(match[0], f"\\{match[0]}"), _line(text))


def _markdown(block: Block) -> str:
    if isinstance(block, Verbatim):
        fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", block.text))])
        return f"{fence}text\n{printable(block.text)}\n{fence}"
    if isinstance(block, Title | Paragraph):
        return ("# " if isinstance(block, Title) else "") + _escaped(block.text)
    heading = f"## {_escaped(block.heading)}\n\n" if block.heading else ""
    if isinstance(block, Bullets):
        return heading + "\n".join(f"- {_escaped(item)}" for item in block.items)
    head, *rows = (f"| {' | '.join(map(_escaped, row))} |" for row in (block.columns, *block.rows))
    return heading + "\n".join([head, "|---" * len(block.columns) + "|", *rows])
