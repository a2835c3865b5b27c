"""One of a list of choices, or yes and no, as people type them."""

import re
from functools import lru_cache

from drivesel.problems import did_you_mean, refuse, slips_of
from drivesel.reading.unit_spelling import LATIN_TWINS

_MOST_LISTED = 12
_TRUE = ("true", "yes", "y", "on", "1", "да", "истина", "ja", "wahr")
_FALSE = ("false", "no", "n", "off", "0", "нет", "ложь", "nein", "falsch")
_BOOLEANS = dict.fromkeys(_TRUE, True) | dict.fromkeys(_FALSE, False)

# In ISO 286 a capital is a hole and a small letter a shaft, so the case is part of the meaning.
_TOLERANCE_CLASS = r"(?:[a-hjkmnpr-vx-z]|cd|ef|fg|js|z[abc])(?:1[0-8]|\d)"
_FIT = re.compile(rf"{_TOLERANCE_CLASS}(?:/?{_TOLERANCE_CLASS})?", re.IGNORECASE)
_BETWEEN_DIGITS = re.compile(r"(?<=\d)[\s_–-]+(?=\d)|^[-–−](?=\d)")
_SEPARATORS = re.compile(r"[\s_–‑-]+")


def read_boolean(text: str) -> bool:
    meant = _BOOLEANS.get(text.casefold())
    if meant is None:
        raise refuse("not-a-boolean", f"'{text}' is neither yes nor no", "write yes or no")
    return meant


def read_choice(text: str, choices: tuple[str, ...], other_names: tuple[tuple[str, str], ...] = ()) -> str:
    if text in choices:
        return text
    matches = _by_key(choices).get(_key(text), [])
    if len(matches) > 1:
        matches = [choice for choice in matches if _squeezed(choice) == _squeezed(text)] or matches
    matches = matches or list({choice: None for name, choice in other_names if _key(name) == _key(text)})
    if len(matches) == 1:
        return matches[0]
    if matches:
        raise refuse("ambiguous-choice", f"'{text}' could be {' or '.join(matches)}", "write it exactly")
    hint = _hint(text, choices, other_names)
    if _FIT.fullmatch(text) and any(choice.casefold() == text.casefold() for choice in choices):
        hint += " The case counts here, as a hole H7 is not a shaft h7"
    raise refuse("unknown-choice", f"'{text}' is not one of the choices", hint)


def _hint(text: str, choices: tuple[str, ...], other_names: tuple[tuple[str, str], ...]) -> str:
    named = {choice: choice for choice in choices} | {
        name: choice for name, choice in other_names if name not in choices
    }
    if slips := slips_of(text, named):
        return did_you_mean(dict.fromkeys(named[name] for name in slips))
    typed = set(_SEPARATORS.split(text.casefold()))
    holding = [choice for choice in choices if typed <= set(_SEPARATORS.split(choice.casefold()))]
    listed = holding or choices
    more = f", and {len(listed) - _MOST_LISTED} more" if len(listed) > _MOST_LISTED else ""
    if len(listed) > _MOST_LISTED and not holding and other_names:
        return f"none of the {len(choices)} choices has that name; 'drivesel describe PACK' lists them"
    return f"{'these have that in their name' if holding else 'known'}: {', '.join(listed[:_MOST_LISTED])}{more}"


def _squeezed(text: str) -> str:
    """Without spaces, hyphens and underscores, except where they keep digits apart or are a minus sign."""
    return _SEPARATORS.sub("", _BETWEEN_DIGITS.sub("\0", text)).replace(",", ".")


def _key(text: str) -> str:
    squeezed = _squeezed(text)
    latin = squeezed.translate(LATIN_TWINS)
    return latin if _FIT.fullmatch(latin) else squeezed.upper().translate(LATIN_TWINS)


@lru_cache(maxsize=256)
def _by_key(choices: tuple[str, ...]) -> dict[str, list[str]]:
    index: dict[str, list[str]] = {}
    for choice in choices:
        index.setdefault(_key(choice), []).append(choice)
    return index
