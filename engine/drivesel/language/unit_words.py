"""A name that stands right after a unit, as in `10 kN/count`, where the grammar takes it for a part of that unit."""

import re
from collections.abc import Callable, Iterator

from drivesel.language.syntax import Syntax
from drivesel.reading.unit_terms import find_atom

_LATER_WORD = re.compile(r"(?<=[^\W\d]|[%°])[0-9]*(?:\^-?[0-9]+)?(?P<sign>[/*-])(?P<word>[^\W\d]\w*)")


def later_words(quantity: str) -> Iterator[re.Match[str]]:
    """The words of a unit but the first, which no sign parts from the number."""
    return _LATER_WORD.finditer(quantity)


def unit_ends(text: str, syntax: Syntax, is_name: Callable[[str], bool], is_bare: Callable[[str], bool]) -> list[int]:
    """Where in the formula a unit ends early. A word that measures something, as in `5 m/s`, stays a unit."""
    if syntax.op != "quantity":
        return [end for arg in syntax.args for end in unit_ends(text, arg, is_name, is_bare)]
    number, unit = syntax.value
    for match in later_words(unit):
        if is_name(word := match["word"]):
            atom = find_atom(word.rstrip("0123456789"))
            if atom is None or (not atom.dimension and atom.scale == 1 and match["sign"] != "-" and is_bare(word)):
                return [text.index(unit, syntax.offset + len(number)) + match.start("sign")]
    return []
