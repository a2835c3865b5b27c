"""YAML and JSON as plain data in which every scalar is the text as written, with the position of each."""

import itertools
import re
from dataclasses import dataclass
from typing import Any

import yaml

from drivesel import limits
from drivesel.problems import Place, Refusal, refuse
from drivesel.reading.text import check_size
from drivesel.reading.yaml_errors import syntax_error
from drivesel.reading.yaml_nodes import Composer, IndexedMapping

_TAB_INDENT = re.compile(r"^ *(\t)[ \t]*[^\s#]", re.MULTILINE)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff\u2028\u2029]")
_SPECIAL_SPACE = re.compile("[\t\u00a0\u2002-\u200a\u202f]")
_SURROGATE_PAIR = re.compile(r"\\\\|\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)
_ANCHOR = re.compile(r"&\S+\s+")
_LETTERS = {
    "'": re.compile(r"''|\S"),
    '"': re.compile(r"(?P<blank>\\[\snrtvf_NLP])|\\x..|\\u.{4}|\\U.{8}|\\.|\S"),
    None: re.compile(r"\S"),
}
_ENDS_WHOLE = re.compile(r"(?<![\w.])\d+$")
_STARTS_WHOLE = re.compile(r"\d+(?![\d.])")


@dataclass(frozen=True, slots=True, eq=False)
class YamlDocument:
    """`data` holds only dicts, lists, text and None. A path is a run of keys and list indexes into it."""

    file: str
    text: str
    data: Any
    root: yaml.Node | None

    def node(self, *path: str | int) -> yaml.Node | None:
        _, node, is_exact = self._walk(path)
        return node if is_exact else None

    def place(self, *path: str | int, key: bool = False, offset: int = 0) -> Place:
        """Where the value at the path is, or its key. Where the path leads nowhere, the deepest part of it that exists.

        `offset` moves to that character of a scalar's text.
        """
        key_node, node, is_exact = self._walk(path)
        if node is None:
            return Place(self.file, 1, 1)
        if key_node is not None and (key or not is_exact):
            node = key_node
        line, column, start = node.start_mark.line + 1, node.start_mark.column + 1, node.start_mark.index
        if is_exact and isinstance(node, yaml.ScalarNode) and offset > 0:
            passed = self.text[start : self._index_in(node, offset)]
            breaks = passed.count("\n")
            line, column = line + breaks, len(passed) - passed.rfind("\n") if breaks else column + len(passed)
        return Place(self.file, line, column)

    def suspects_decimal_commas(self, *path: str | int) -> bool:
        """Whether commas seem to cut numbers in two in a bracketed list or map, as in `[1,05, 1,25]`."""
        node = self.node(*path)
        if not isinstance(node, yaml.CollectionNode) or not node.flow_style:
            return False
        if isinstance(node, yaml.MappingNode):
            return any(
                _is_cut(before if before.value else name, key) and (not value.value or not before.value)
                for (name, before), (key, value) in itertools.pairwise(node.value)
            )
        pairs = list(itertools.pairwise(node.value))
        cuts = [(left.value, right.value) for left, right in pairs if _is_cut(left, right)]
        has_spaces = any(right.start_mark.index > left.end_mark.index + 1 for left, right in pairs)
        return any(has_spaces or left[0].isalpha() or re.match(r"0\d", right) for left, right in cuts)

    def _walk(self, path: tuple[str | int, ...]) -> tuple[yaml.Node | None, yaml.Node | None, bool]:
        key, node = None, self.root
        for step in path:
            if isinstance(node, IndexedMapping) and str(step) in node.entries:
                key, node = node.entries[str(step)]
            elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and 0 <= step < len(node.value):
                key, node = None, node.value[step]
            else:
                return key, node, False
        return key, node, True

    def _index_in(self, node: yaml.ScalarNode, offset: int) -> int:
        """Folding changes only white space, so the n-th letter of the value is the n-th letter of its source."""
        start, end = node.start_mark.index, node.end_mark.index
        if anchor := _ANCHOR.match(self.text, start, end):
            start = anchor.end()
        if node.style in ("'", '"'):
            start, end = start + 1, end - 1
        elif node.style:
            start = self.text.find("\n", start, end) + 1 or end
        to_skip = len("".join(node.value[:offset].split()))
        on_letter = bool(node.value[offset : offset + 1].strip())
        for letter in _LETTERS.get(node.style, _LETTERS[None]).finditer(self.text, start, end):
            if letter.lastgroup == "blank":
                continue
            if not to_skip:
                return letter.start() if on_letter else start
            to_skip, start = to_skip - 1, letter.end()
        return start


def _is_cut(left: yaml.Node, right: yaml.Node) -> bool:
    return (
        isinstance(left, yaml.ScalarNode)
        and isinstance(right, yaml.ScalarNode)
        and not (left.style or right.style)
        and right.start_mark.index == left.end_mark.index + 1
        and bool(_ENDS_WHOLE.search(left.value) and _STARTS_WHOLE.match(right.value))
    )


def read_yaml(text: str, file: str) -> YamlDocument:
    check_size(len(text), limits.YAML_BYTES, file)
    text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    composer = Composer(yaml.parse(_for_parser(text, file), loader), file)
    try:
        composed = composer.document()
    except yaml.YAMLError as error:
        raise Refusal(*composer.problems, *syntax_error(error, text, file).problems) from None
    except (ValueError, OverflowError):  # The Python parser, on an escape past the last Unicode character.
        raise refuse("yaml-syntax", "an escape names no character", "use single quotes", Place(file)) from None
    except Refusal as refusal:
        raise Refusal(*composer.problems, *refusal.problems) from None
    if composer.problems:
        raise Refusal(*composer.problems)
    return YamlDocument(file, text, composed.data if composed else None, composed.node if composed else None)


def _for_parser(text: str, file: str) -> str:
    """Settles what the C and Python parsers treat differently: tabs, control characters and JSON's escapes.

    The no-break spaces of pasted text become plain ones.
    """

    def place(index: int) -> Place:
        return Place(file, text.count("\n", 0, index) + 1, index - text.rfind("\n", 0, index))

    if found := _UNPRINTABLE.search(text):
        message = f"there is an invisible character here (U+{ord(found[0]):04X})"
        raise refuse("yaml-syntax", message, "delete it, or type the line again", place(found.start()))
    if text.lstrip().startswith(("{", "[")):
        text = _SURROGATE_PAIR.sub(_join_surrogates, text)
    elif "\t" in text and (found := _TAB_INDENT.search(text)):
        hint = "indent with spaces, two for each level"
        raise refuse("tab-indentation", "this line is indented with a tab", hint, place(found.start(1)))
    return _SPECIAL_SPACE.sub(" ", text)


def _join_surrogates(found: re.Match[str]) -> str:
    return bytes.fromhex(found[1] + found[2]).decode("utf-16-be") if found[1] else found[0]
