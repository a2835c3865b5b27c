"""Changing, adding and removing the entries of one YAML list or map, with the text between them kept."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import yaml

from drivesel.problems import Refusal, refuse

BY_HAND = "make the change in the file itself"


class Splice(NamedTuple):
    start: int
    end: int
    text: str


class Entry(NamedTuple):
    change: str | list[Splice]
    """Its new text, or the splices that make it."""
    was: int | None
    pitch: int | None = None
    """In brackets: how far the next entry starts from this one, where the table is aligned."""


def cannot_patch(cause: str, hint: str = BY_HAND) -> Refusal:
    return refuse("cannot-patch", f"this cannot be saved from here: {cause}", hint)


def unsafe_layout(subject: str = "it") -> Refusal:
    return cannot_patch(f"{subject} is laid out in a way that cannot be changed safely")


def spliced(text: str, start: int, end: int, splices: Sequence[Splice]) -> str:
    """`text[start:end]` with the splices made."""
    pieces = []
    for splice in sorted(splices, key=lambda splice: splice[:2]):
        pieces += [text[start : splice.start], splice.text]
        start = splice.end
    return "".join(pieces) + text[start:end]


def span(text: str, node: yaml.Node) -> tuple[int, int]:
    """The parser ends a block at the next token, past any comments. This ends it at its last letter."""
    last = node
    while isinstance(last, yaml.CollectionNode) and not last.flow_style:
        last = last.value[-1][1] if isinstance(last, yaml.MappingNode) else last.value[-1]
    start = node.start_mark.index
    return start, start + len(text[start : last.end_mark.index].rstrip())


def entry_spans(text: str, node: yaml.Node) -> list[tuple[int, int]]:
    if isinstance(node, yaml.MappingNode):
        return [(key.start_mark.index, span(text, value)[1]) for key, value in node.value]
    return [span(text, item) for item in node.value]


def splice_entries(text: str, node: yaml.Node, entries: Sequence[Entry]) -> list[Splice]:
    """What makes the collection hold these entries. Those that it holds already must keep their order."""
    spans = entry_spans(text, node)
    if isinstance(node, yaml.CollectionNode) and node.flow_style:
        return _in_brackets(text, node, spans, entries)
    return _in_block(text, spans, entries)


def _in_block(text: str, spans: list[tuple[int, int]], entries: Sequence[Entry]) -> list[Splice]:
    """An entry owns its lines, with the comment at their end. Comments on lines of their own always stay."""
    kept = {entry.was for entry in entries}
    lines = [(text.rfind("\n", 0, start), _line_end(text, end)) for start, end in spans]
    splices = [Splice(*lines[position], "") for position in range(len(spans)) if position not in kept]
    after, lead = lines[0][0], text[lines[0][0] : spans[0][0]]
    for entry in entries:
        if entry.was is None:
            splices.append(Splice(after, after, lead + _text_of(entry, text, spans)))
            continue
        start, end = spans[entry.was]
        if isinstance(entry.change, list) and "\n" in text[start:end]:
            splices += entry.change  # Those of a nested block reach to the end of its last line.
        else:
            splices.append(_keeping_comment_column(text, start, end, _text_of(entry, text, spans)))
        after = lines[entry.was][1]
    return splices


def _text_of(entry: Entry, text: str, spans: list[tuple[int, int]]) -> str:
    return entry.change if isinstance(entry.change, str) else spliced(text, *spans[entry.was or 0], entry.change)


def _line_end(text: str, index: int) -> int:
    found = text.find("\n", index)
    return len(text) if found < 0 else found


def _keeping_comment_column(text: str, start: int, end: int, new: str) -> Splice:
    rest = text[end : _line_end(text, end)]
    spaces = len(rest) - len(rest.lstrip(" "))
    if "#" not in rest or spaces < 2 or "\n" in text[start:end]:
        return Splice(start, end, new)
    return Splice(start, end + spaces, (new + "  ").ljust(end + spaces - start))


def _in_brackets(text: str, node: yaml.Node, spans: list[tuple[int, int]], entries: Sequence[Entry]) -> list[Splice]:
    gaps = [text[end:start] for (_, end), (start, _) in itertools.pairwise(spans)]
    margins = text[node.start_mark.index : spans[0][0]] + text[spans[-1][1] : node.end_mark.index]
    if "#" in margins + "".join(gaps) and [entry.was for entry in entries] != list(range(len(spans))):
        raise cannot_patch("there are comments inside its brackets, and they could end up at the wrong entry")
    usual = gaps[0] if gaps and (gaps[0] == "," or all("\n" in gap for gap in gaps)) else ", "
    pieces = []
    for entry in entries[:-1]:
        new = _text_of(entry, text, spans)
        gap = gaps[entry.was] if entry.was is not None and entry.was < len(gaps) else usual
        is_aligned = entry.pitch and gap.rstrip(" ") == "," != gap
        pieces.append(f"{new}, ".ljust(entry.pitch or 0) if is_aligned else new + gap)
    return [Splice(spans[0][0], spans[-1][1], "".join(pieces) + _text_of(entries[-1], text, spans))]
