"""Bands in words: `over 8 h up to 16 h`, `12`, `any`, `gear or v_belt`."""

import math
import re

from drivesel import limits
from drivesel.problems import Refusal, refuse, suggest
from drivesel.reading.choices import read_boolean
from drivesel.reading.quantities import read_quantity
from drivesel.reading.value_types import TOLERANCE, Band, Value, ValueType

BAND_WORDS = (
    "write a band in words: 'over 10' (>), 'from 10' (>=), 'up to 10' (<=), 'below 10' (<), 'from 0 below 10' or 'any'"
)

_EDGES = re.compile(
    r"(?:(?P<opens>from|over) (?P<low>.+?))?(?:(?:^|,? )(?P<closes>up to|below) (?P<high>.+))?", re.IGNORECASE
)
_FOREIGN = re.compile(
    r"[<>≤≥=\[\]…]|\.\.|^\(|\d ?[-–] ?\d+(?![\d/])|\b(?:from|over|up|to|below|and|above|under)\b", re.IGNORECASE
)
_OR = re.compile(r"\s+or\s+")


def parse_band(text: str, value_type: ValueType) -> Band:
    """Edges are converted to the type's unit. The type's own range does not apply."""
    text = text.strip()
    if len(text) > (limit := 2 * limits.VALUE_LENGTH if value_type.is_numeric else limits.FORMULA_LENGTH):
        raise refuse("value-too-long", f"the band is {len(text)} characters long; the limit is {limit}", BAND_WORDS)
    if text in value_type.choices:
        return Band(text, choices=frozenset([text]))
    if text == "any":
        return Band(text)
    if not text:
        raise refuse("bad-band", "the band is empty", BAND_WORDS)
    if not value_type.is_numeric:
        return Band(text, choices=frozenset(_choice(word, value_type) for word in _OR.split(text)))
    return _stretch(" ".join(text.split()), ValueType("number", value_type.unit))


def _choice(word: str, value_type: ValueType) -> Value:
    if value_type.kind == "boolean":
        return read_boolean(word)
    if word in value_type.choices or (value_type.kind != "choice" and not value_type.choices):
        return word
    hint = suggest(word, value_type.choices)
    if "," in word or _FOREIGN.search(word):
        hint = f"name each choice, joined by 'or'; {hint}"
    raise refuse("unknown-choice", f"'{word}' is not one of the choices", hint)


def _stretch(text: str, edge_type: ValueType) -> Band:
    if _OR.search(text):
        message = f"'{text}' joins numbers with 'or', which is for choices only"
        raise refuse("bad-band", message, "give each number its own row, or write one band such as 'from 1 up to 3'")
    words = _EDGES.fullmatch(text)
    if not words:
        point = _edge(text, text, edge_type)
        return Band(text, point, point, includes_low=True, includes_high=True)
    low, high = (_edge(edge, text, edge_type) if edge else None for edge in (words["low"], words["high"]))
    includes_low, includes_high = (words["opens"] or "").lower() == "from", (words["closes"] or "").lower() == "up to"
    if low is not None and high is not None:
        is_point = math.isclose(low, high, rel_tol=TOLERANCE)
        if not (includes_low and includes_high) if is_point else low > high:
            raise refuse("empty-band", f"no number is {text}", "put the lower edge first, and check both units")
    return Band(text, low, high, includes_low, includes_high)


def _edge(edge: str, band: str, edge_type: ValueType) -> float:
    not_a_band = refuse("bad-band", f"'{band}' is not a band", BAND_WORDS)
    if _FOREIGN.search(edge):
        raise not_a_band
    try:
        number, _ = read_quantity(edge, edge_type, ".", strict=True)
    except Refusal as refusal:
        if refusal.problems[0].code == "not-a-number":
            raise not_a_band from None
        raise
    if not math.isfinite(number):
        raise not_a_band
    return number + 0.0
