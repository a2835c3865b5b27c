"""The engine's and the rules' sentences for someone who has a form: labels for names, and no command line."""

import re
from typing import Any

from drivesel.explain.display import choice_label
from drivesel.language.pack import Pack

_NAME = r"[A-Za-z]\w*(?:\.[A-Za-z]\w*)*"
_NAMES = rf"{_NAME}(?:(?:, | and | or | \(or ){_NAME}\)?)*"
_COMMAND = re.compile(r"(?:^|[\s`'(])(?:--[a-z]|drivesel [a-z])")
_SETTING = re.compile(rf"(?<![\w.])({_NAME}) ?= ?([a-z]\w*)")
# A name of one word is a plain word too. It counts as a name only where the engine puts names.
_AMONG_NAMES = re.compile(
    rf"(?<=needs ){_NAMES}(?=[;.,]|$)|(?<=contradict ){_NAME}$|(?<=ends \(){_NAME}|(?<=changes \(){_NAME}"
    rf"|^{_NAMES}(?=: | (?:is|are) not used| fails$| cannot be checked$| has no value$)|{_NAME}(?= is given as )"
)
_WORD = re.compile(rf"(?<![\w./-])(['`]?)({_NAME})\1(?![\w/])")
_SENTENCE_KEYS = frozenset(
    ("text", "reasons", "note", "notes", "help", "headline", "message", "hint", "caption", "how", "reason", "source")
)
_USERS_OWN = "own_columns"


def in_plain_words(content: Any, pack: Pack, is_sentence: bool = False) -> Any:
    """A reply to the component, with each of its sentences reworded."""
    if isinstance(content, dict):
        return {
            key: each if key == _USERS_OWN else in_plain_words(each, pack, key in _SENTENCE_KEYS)
            for key, each in content.items()
        }
    if isinstance(content, list | tuple):
        return [in_plain_words(each, pack, is_sentence) for each in content]
    return plain(content, pack) if is_sentence and isinstance(content, str) else content


def plain(text: str, pack: Pack) -> str:
    def setting(found: re.Match[str]) -> str:
        node, value = pack.inputs.get(found[1]), found[2]
        if node is None or value not in (*node.type.choices, "true", "false"):
            return found[0]
        said = {"true": "yes", "false": "no"}.get(value) or choice_label(value, node.type)
        return f"“{node.about.label}: {said}”"

    def name(found: re.Match[str]) -> str:
        return _labelled(found[0], pack) or found[0]

    def word(found: re.Match[str]) -> str:
        quote, written = found.groups()
        if not (quote or "_" in written or "." in written):
            return found[0]
        choices = (node.type for node in pack.nodes.values() if written in node.type.choices)
        type_ = next(choices, None)
        return _labelled(written, pack) or (f"“{choice_label(written, type_)}”" if type_ else found[0])

    if _COMMAND.search(text):
        text = " ".join(each for each in re.split(r"(?<=[.?;]) ", text) if not _COMMAND.search(each))
    text = _AMONG_NAMES.sub(lambda found: re.sub(_NAME, name, found[0]), text)
    return _WORD.sub(word, _SETTING.sub(setting, text))


def _labelled(name: str, pack: Pack) -> str | None:
    """The sentences of a stage's own pack leave the stage's name off."""
    for stage in pack.stages:
        if name == stage.name:
            return stage.label.lower()
    for full in (name, *(f"{stage.name}.{name}" for stage in pack.stages)):
        if found := pack.facts.get(full) or pack.nodes.get(full) or pack.checks.get(full) or pack.notices.get(full):
            member = next((f"{stage.label}: " for stage in pack.stages if name.startswith(f"{stage.name}.")), "")
            return f"“{member}{found.about.label.removeprefix(member)}”"
    return None
