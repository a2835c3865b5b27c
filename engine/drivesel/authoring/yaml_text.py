"""Text as YAML that can only ever mean that text."""

import re

_PLAIN = re.compile(r"(?:\w|[-+.]\d)[\w .%/°*+()'-]*(?<! )")


def scalar(text: str, quoted: bool = False) -> str:
    """On one line, and safe as a key or a value, inside brackets or not."""
    if not quoted and _PLAIN.fullmatch(text) and text.lower() != "null":
        return text
    return f'"{"".join(map(_escaped, text))}"'


def _escaped(letter: str) -> str:
    if letter in '"\\':
        return "\\" + letter
    if letter.isprintable():
        return letter
    return "\\n" if letter == "\n" else f"\\U{ord(letter):08X}"
