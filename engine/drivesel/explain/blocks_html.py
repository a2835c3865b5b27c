"""A report of blocks as one HTML page that needs no other file."""

from collections.abc import Iterable, Sequence
from html import escape

from drivesel.explain.blocks import Block, Bullets, Paragraph, Title, Verbatim, filled, printable

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.4rem; }
h2 { font-size: 1.05rem; margin: 1.5rem 0 0.3rem; }
li { overflow-wrap: anywhere; }
table { border-collapse: collapse; }
th, td { border-bottom: 1px solid #bbb; padding: 0.3rem 0.6rem; text-align: left; vertical-align: top; }
"""


def as_html(blocks: Sequence[Block]) -> str:
    title = next((block.text for block in blocks if isinstance(block, Title)), "drivesel")
    head = f'<meta charset="utf-8">\n{_each("title", [title])}\n<style>{_STYLE}</style>'
    body = "\n".join(map(_html, filled(blocks)))
    return f'<!DOCTYPE html>\n<html lang="en">\n<head>\n{head}\n</head>\n<body>\n{body}\n</body>\n</html>\n'


def _each(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{escape(printable(text))}</{tag}>" for text in texts)


def _html(block: Block) -> str:
    if isinstance(block, Title | Paragraph | Verbatim):
        return _each({Title: "h1", Paragraph: "p", Verbatim: "pre"}[type(block)], [block.text])
    heading = _each("h2", [block.heading] if block.heading else [])
    if isinstance(block, Bullets):
        return f"{heading}<ul>{_each('li', block.items)}</ul>"
    rows = [_each("th", block.columns), *(_each("td", row) for row in block.rows)]
    return f"{heading}<table>\n" + "".join(f"<tr>{row}</tr>\n" for row in rows) + "</table>"
