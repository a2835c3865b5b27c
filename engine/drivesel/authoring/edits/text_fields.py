"""The formulas and the note of a rule or check, read as they are laid out and written back in the same style."""

import copy
import textwrap
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import yaml

from drivesel.authoring.edits.encoding import with_text
from drivesel.authoring.edits.library_definitions import spot_under
from drivesel.authoring.edits.splicing import Entry, Splice, span, splice_entries, spliced, unsafe_layout
from drivesel.authoring.written_definitions import data_at
from drivesel.authoring.yaml_text import scalar
from drivesel.language.documents import Spot, YamlPath
from drivesel.problems import Refusal, refuse
from drivesel.reading.yaml_document import read_yaml

NOTE = ("note",)
_OWN = {"when": "Applies when", "require": "Requires", "formula": "Formula", "advice": "Advice"}
_OF_CASE = {"when": "when", "then": "result", "formula": "formula", "otherwise": "otherwise"}
_LINE_WIDTH = 120


class TextField(NamedTuple):
    path: YamlPath
    label: str
    text: str

    @property
    def key(self) -> str:
        return "/".join(map(str, self.path))

    @property
    def is_prose(self) -> bool:
        return self.path[-1] in ("note", "advice")


def text_fields(rule: Spot) -> list[TextField]:
    """The note is always among them. A `when` that is a map is not."""
    written = data_at(rule)
    labels: dict[YamlPath, str] = {(key,): label for key, label in _OWN.items() if isinstance(written.get(key), str)}
    for number, case in enumerate(written.get("cases") or ()):
        keys = (key for key in _OF_CASE if isinstance(case.get(key), str))
        labels |= {("cases", number, key): f"Case {number + 1}: {_OF_CASE[key]}" for key in keys}
    fields = (TextField(path, label, "") for path, label in (labels | {NOTE: "Note"}).items())
    return [field._replace(text=_shown(spot_under(rule, field.path), field.is_prose)) for field in fields]


def _shown(spot: Spot, is_prose: bool) -> str:
    node = spot.document.node(*spot.path)
    if node is None or data_at(spot) is None:
        return ""
    if is_prose or not _is_block(node):
        return one_line(node.value)
    start, end = span(spot.document.text, node)
    return textwrap.dedent(spot.document.text[start:end].partition("\n")[2])


def one_line(text: str) -> str:
    return " ".join(text.split())


def read_text(field: TextField, typed: str) -> str:
    if not one_line(typed).isprintable():
        raise refuse("bad-value", "the text holds an invisible character", "clear it and type it again")
    if not typed.strip() and field.path != NOTE:
        raise refuse("empty-value", "this cannot be empty", "fill it in")
    return one_line(typed) if field.is_prose else "\n".join(filter(None, map(one_line, typed.splitlines())))


def patch_text(rule: Spot, field: TextField, text: str) -> Spot:
    """The same rule in a file that has this text there, and says all else as before. Nothing is written."""
    source, wanted = rule.document.text, _data_with(rule.document.data, (*rule.path, *field.path), text)
    for splices in _ways_to_write(rule, field, text):
        file = with_text(rule.file, spliced(source, 0, len(source), splices))
        try:
            document = read_yaml(file.text, file.shown)
            patched = replace(rule, file=file, document=document)
            found = data_at(spot_under(patched, field.path)) if text else ""
            if (
                one_line(found) == one_line(text)
                and _data_with(document.data, (*rule.path, *field.path), text) == wanted
            ):
                return patched
        except (Refusal, LookupError, TypeError, AttributeError):  # Whatever shape this way gave the file.
            continue
    raise unsafe_layout()


def _data_with(data: Any, path: YamlPath, text: str) -> Any:
    holder = data = copy.deepcopy(data)
    for step in path[:-1]:
        holder = holder[step]
    holder[path[-1]] = text
    return data


def _is_block(node: yaml.Node) -> bool:
    return isinstance(node, yaml.ScalarNode) and node.style in (">", "|")


def _ways_to_write(rule: Spot, field: TextField, text: str) -> Iterator[list[Splice]]:
    """In the style that it has, and then in quotes, which hold anything."""
    source, node = rule.document.text, rule.document.node(*rule.path, *field.path)
    line, holder = one_line(text), rule.document.node(*rule.path)
    assert holder is not None
    if node is None or not text:
        keys = [key.value for key, _ in holder.value]
        entries = [Entry([], was) for was, key in enumerate(keys) if key != "note"]
        if text:
            entries.insert(
                keys.index("source") + 1 if "source" in keys else len(keys), Entry(f"note: {scalar(line)}", None)
            )
        yield splice_entries(source, holder, entries)
        return
    start, end = span(source, node)
    if _is_block(node):
        header, _, body = source[start:end].partition("\n")
        indent = body[: len(body) - len(body.lstrip(" "))]
        width = max(_LINE_WIDTH - len(indent), 40)
        wrapped = textwrap.wrap(line, width, break_long_words=False, break_on_hyphens=False)
        lines = wrapped if field.is_prose else text.splitlines()
        yield [Splice(start, end, "\n".join([header, *(indent + each for each in lines)]))]
    elif source.startswith("'", start):
        yield [Splice(start, end, "'" + line.replace("'", "''") + "'")]
    elif not source.startswith('"', start):
        yield [Splice(start, end, line if node.value else f" {line}")]
    yield [Splice(start, end, " " * (start == end) + scalar(line, quoted=True))]
