"""Text as YAML that can only ever mean that text."""

import re
from typing import Any

_PLAIN = re.compile(r"(?:\w|[-+.]\d)[\w .%/°*+()'-]*(?<! )")


def scalar(text: str, quoted: bool = False) -> str:
    """On one line, and safe as a key or a value, inside brackets or not."""
    if not quoted and _PLAIN.fullmatch(text) and text.lower() != "null":
        return text
    return f'"{"".join(map(_escaped, text))}"'


def inline(data: Any) -> str:
    """Our files read every scalar as text, so `1.6` and `NO` need no quotes, though a YAML writer would add them."""
    if isinstance(data, dict):
        return "{" + ", ".join(f"{scalar(key)}: {inline(value)}" for key, value in data.items()) + "}"
    if isinstance(data, list):
        return f"[{', '.join(map(inline, data))}]"
    return "null" if data is None else scalar(data)


def _escaped(letter: str) -> str:
    if letter in '"\\':
        return "\\" + letter
    if letter.isprintable():
        return letter
    return "\\n" if letter == "\n" else f"\\U{ord(letter):08X}"
