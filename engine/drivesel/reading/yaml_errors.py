"""YAML's syntax errors, put in words for someone who does not program."""

import re

import yaml

from drivesel import limits
from drivesel.problems import Place, Refusal, refuse
from drivesel.reading.bands import BAND_WORDS

_SYMBOL_BAND = re.compile(
    r"(?:^|[:\[{,-])\s*(?:[<>]=?\s*[-+]?\.?\d|[\[(\]]\s*-?[\d.]+\s*\w*\s*(?:\.\.|[,;][^\[\]()]*\)))"
)
_QUOTE_IT = "put the whole value in single quotes"
_INDENT = "indent entries of one level by the same number of spaces, and write each as 'name: value'"


def syntax_error(error: yaml.YAMLError, text: str, file: str) -> Refusal:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return refuse("yaml-syntax", "the file is not valid YAML", "save it as plain text in UTF-8", Place(file))
    if "nesting" in (error.problem or ""):  # Newer C parsers look ahead, and reach their own limit first.
        return too_deep(Place(file, error.problem_mark.line + 1))
    lines = text.split("\n")
    found, context = error.problem_mark, error.context or ""
    # Where something was left open, the slip is at its start, not where the parser gave up.
    is_open = any(words in context for words in ("flow sequence", "flow mapping", "quoted scalar", "simple key"))
    start = error.context_mark if is_open and error.context_mark else found
    for mark in (found, start):
        if mark.line < len(lines) and _SYMBOL_BAND.search(lines[mark.line][: limits.VALUE_LENGTH]):
            return symbols_as_band(Place(file, mark.line + 1, mark.column + 1))
    line = lines[start.line] if start.line < len(lines) else ""
    message, hint = _explain(context, error.problem or "", line, start.column)
    return refuse("yaml-syntax", message, hint, Place(file, start.line + 1, start.column + 1))


def too_deep(place: Place) -> Refusal:
    message = f"the nesting is deeper than the limit of {limits.YAML_DEPTH} levels"
    return refuse("yaml-too-deep", message, "look for brackets that are not closed", place)


def symbols_as_band(place: Place) -> Refusal:
    return refuse("bad-band", "a band cannot be written with signs or brackets", BAND_WORDS, place)


def _explain(context: str, problem: str, line: str, column: int) -> tuple[str, str]:
    sign, before = line[column : column + 1], line[:column].rstrip()
    if "escape" in problem or "hexdecimal" in problem:
        return "a backslash has a special meaning inside double quotes", "use single quotes"
    if "quoted scalar" in context:
        return "this quote is never closed", "add the closing quote"
    if "flow sequence" in context or "flow mapping" in context:
        closing = "]" if "sequence" in context else "}"
        hint = f"look for a missing '{closing}' or comma; put text that holds : , ? or brackets in quotes"
        return "the entries in this bracket cannot be read", hint
    if "simple key" in context:
        return "this line has no colon after its name", "write it as 'name: value', with a space after the colon"
    if "mapping values" in problem:
        return "this colon is not expected", f"if it is part of a text, {_QUOTE_IT}; if not, {_INDENT}"
    if sign and sign in "%@`":
        return f"a value cannot start with {sign}", f"{_QUOTE_IT}, as in '{sign}'"
    if before.endswith(("'", '"', "}", "]")):
        return "text goes on after a closing quote or bracket", _QUOTE_IT
    if "block mapping" in context or "block collection" in context:
        return "this line does not fit under the lines above it", _INDENT
    return f"this is not valid YAML: {problem}", f"if it is meant as text, {_QUOTE_IT}"
