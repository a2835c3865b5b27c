"""An unknown key keeps a file from loading. `check` mends it in a copy, to find the file's other errors too."""

import re
from collections.abc import Iterator
from dataclasses import replace

import yaml
from pydantic import BaseModel

from drivesel.language.catalog_files import CatalogModel
from drivesel.language.documents import read_document
from drivesel.language.files import YAML_ENDINGS
from drivesel.language.models import PackModel
from drivesel.language.source_file import SourceFile
from drivesel.library.store import Store
from drivesel.problems import Problem, RuleError
from drivesel.reading.yaml_document import read_yaml

_ONE_SUGGESTION = re.compile(r"did you mean '(\w+)'\?")
_COMMA = re.compile(r"\s*,")


def store_without_unknown_keys(store: Store, layer: int | None) -> tuple[Store, list[Problem]]:
    """For analysis only: it must never decide for a user."""
    files, problems = [], []
    for file in store.files.all:
        if layer in (None, file.layer) and file.name.lower().endswith(YAML_ENDINGS):
            file, found = without_unknown_keys(file, CatalogModel if file.name.startswith("catalogs/") else PackModel)
            problems += found
        files.append(file)
    return Store(files, store.folders) if problems else store, problems


def without_unknown_keys(file: SourceFile, model: type[BaseModel]) -> tuple[SourceFile, list[Problem]]:
    """A misspelt key is corrected, and any other is blanked. Every line stays where it is."""
    told: list[Problem] = []
    problems = _unknown_keys(file, model)
    # A corrected key may lay open further ones below it.
    while problems and (text := _mended(file, problems)) != file.text:
        mended = replace(file, data=text.encode())
        if any(problem.code in ("yaml-syntax", "repeated-key") for problem in _problems(mended, model)):
            break
        remaining = _unknown_keys(mended, model)
        left = {(problem.line, problem.message) for problem in remaining}
        told += (problem for problem in problems if (problem.line, problem.message) not in left)
        file, problems = mended, remaining
    return file, told


def _problems(file: SourceFile, model: type[BaseModel]) -> list[Problem]:
    try:
        read_document(file, model)
    except RuleError as error:
        return error.problems
    return []


def _unknown_keys(file: SourceFile, model: type[BaseModel]) -> list[Problem]:
    return [problem for problem in _problems(file, model) if problem.code == "unknown-key"]


def _mended(file: SourceFile, problems: list[Problem]) -> str:
    document = read_yaml(file.text, file.shown)
    text, hints = document.text, {(problem.line, problem.column): problem.hint for problem in problems}
    for key, value, parent in sorted(set(_entries(document.root)), key=lambda entry: -entry[0].start_mark.index):
        if (hint := hints.get((key.start_mark.line + 1, key.start_mark.column + 1))) is None:
            continue
        start, end = key.start_mark.index, key.end_mark.index
        meant = _ONE_SUGGESTION.fullmatch(hint)
        if meant and all(other.value != meant[1] for other, _ in parent.value):
            text = text[:start] + meant[1] + text[end:]
        elif _can_be_spared(value, parent is document.root):
            end = value.end_mark.index
            end = comma.end() if parent.flow_style and (comma := _COMMA.match(text, end)) else end
            text = text[:start] + re.sub(r".", " ", text[start:end]) + text[end:]
    return file.text if text == document.text else text


def _can_be_spared(value: yaml.Node, is_at_top: bool) -> bool:
    """Without a whole section, or a piece that a comma cut off, the errors that follow would mislead."""
    return bool(value.value) and (isinstance(value, yaml.ScalarNode) or not is_at_top)


def _entries(node: yaml.Node | None) -> Iterator[tuple[yaml.Node, yaml.Node, yaml.MappingNode]]:
    if isinstance(node, yaml.MappingNode):
        for key, value in node.value:
            yield key, value, node
            yield from _entries(value)
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from _entries(item)
