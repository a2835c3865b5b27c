"""A unit's text as a product of words with powers, and what each word stands for."""

import re
import threading
from fractions import Fraction
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from drivesel.cache import keep, recall
from drivesel.reading.value_types import Dimension

if TYPE_CHECKING:
    import pint

Terms = tuple[tuple[str, Fraction], ...]
"""Words with their powers: `N/mm2` is N to the 1 and mm to the -2."""

TIME: Dimension = (("time", Fraction(1)),)
LENGTH: Dimension = (("length", Fraction(1)),)
SIGNS = {"%": "percent", "°": "deg", "°C": "degC", "°F": "degF", "µm": "um", "μm": "um", '"': "inch"}

_REGISTRY_LOCK = threading.Lock()
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–‑·⋅•∙×º˚", "0123456789----*****°°") | {0x2103: "°C", 0x2109: "°F"}
# The 2 of inH2O is no power, and the dots of in. w.g. are no products.
_WATER_COLUMN = re.compile(r"^(in|mm)\.? ?(?i:H[2₂]O|w\.?[cg]\.?)$")
_POWER = r"-?[0-9]{1,2}(?![0-9])(?:\.[0-9]{1,3})?"
_RAISED = rf"\s*(?:\^|\*\*)\s*(?:(?P<power>{_POWER})|\((?P<ratio>-?[0-9]{{1,2}}/[1-9][0-9]?|{_POWER})\))"
_TOKEN = re.compile(
    rf"""\s*(?:(?P<word>°?[^\W\d_]+|[%°"'′]|\))(?:{_RAISED}|(?P<attached>-?[1-9](?![0-9])))?"""
    r"|(?P<sign>[*/(.-]|1(?![0-9.])))"
)


class Atom(NamedTuple):
    """One known unit word. `name` is its symbol in units.txt, whichever spelling led to it."""

    name: str
    dimension: Dimension
    scale: float


def split_terms(text: str) -> Terms | None:
    """None when the text is no product of words. A slash divides by the next word or bracket only."""
    text = _WATER_COLUMN.sub(r"\1WC", text.translate(_PLAIN).strip())
    groups: list[tuple[int, list[tuple[str, Fraction]]]] = [(1, [])]
    sign, position, wants_word = 1, 0, True
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token:
            return None
        position, word, mark = token.end(), token["word"], token["sign"]
        power = Fraction(token["power"] or token["ratio"] or token["attached"] or 1)
        if word == ")":
            if wants_word or len(groups) == 1:
                return None
            outer, inner = groups.pop()
            groups[-1][1].extend((name, own * power * outer) for name, own in inner)
        elif word:
            groups[-1][1].append((word, power * sign))
        elif mark == "(":
            groups.append((sign, []))
        elif wants_word != (mark == "1") and not (mark == "/" and token.start() == 0):
            return None
        sign = -1 if mark == "/" else 1
        wants_word = mark is not None and mark != "1"
    return None if wants_word or len(groups) > 1 else tuple(groups[0][1])


@cache
def _definitions() -> dict[str, str]:
    """Each spelling, and the line that defines it."""
    lines = Path(__file__).with_name("units.txt").read_text(encoding="utf-8").splitlines()
    spelt = ((line, line.split(" = ")) for line in lines if line and not line.startswith("#"))
    return {word: line for line, (symbol, _, *others) in spelt for word in (symbol, *others) if word != "_"}


@cache
def _registry() -> "pint.UnitRegistry[Any]":
    import pint

    return pint.UnitRegistry(None)


@cache
def _define(line: str) -> None:
    """pint gets a line only when it is needed, since reading them all would slow every start."""
    for word in re.findall(r"[^\W\d]+", line.split(" = ")[1]):
        if _definitions().get(word, line) != line:
            _define(_definitions()[word])
    _registry().define(line)


@cache
def known_words() -> frozenset[str]:
    return frozenset(_definitions()) | frozenset(SIGNS)


@lru_cache(maxsize=1024)
def find_atom(word: str) -> Atom | None:
    if word not in known_words():
        return None
    if (data := recall("units", word)) is None:
        keep("units", word, data := _ask_pint(SIGNS.get(word, word)))
    name, powers, scale = data
    return Atom(name, tuple(sorted((base, Fraction(power)) for base, power in powers)), scale)


def _ask_pint(word: str) -> tuple[str, list[tuple[str, str]], float]:
    with _REGISTRY_LOCK:
        _define(_definitions()[word])
        registry = _registry()
        name = registry.get_name(word)
        unit = registry.UnitsContainer({name: 1})
        powers, scale = registry.get_dimensionality(unit).items(), registry.get_root_units(unit)[0].real
    return name, [(base.strip("[]"), str(power)) for base, power in powers], float(scale)
