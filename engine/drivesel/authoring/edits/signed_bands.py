"""Headings as catalogues print them, such as `<= 100` or `100-200`, turned into bands in words."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from drivesel import limits
from drivesel.problems import Refusal, refuse
from drivesel.reading.bands import parse_band
from drivesel.reading.value_types import TOLERANCE, Band, ValueType

_SPELLINGS = {"<=": "≤", "=<": "≤", "≦": "≤", "⩽": "≤", ">=": "≥", "=>": "≥", "≧": "≥", "⩾": "≥"}
_OPENS = {">": "over", "≥": "from"}
_CLOSES = {"<": "below", "≤": "up to"}
_NUMBER = r"[-+−]?\d+(?:[ .,]\d+)*"
_UNIT = r"(?: ?(?!to |and |[eE][-+]?\d)(?:[^\W\d]|[%°])[\w%°/]*| 1/\w+)?"
_LOW, _HIGH = rf"(?P<low>{_NUMBER})(?P<low_unit>{_UNIT})", rf"(?P<high>{_NUMBER})(?P<high_unit>{_UNIT})"
_NAME, _DASH = r"[^\W\d]\w* ?", r" ?(?:[-–—…]|\.{2,3}|to) ?"
_FORMS = [
    re.compile(form)
    for form in (
        rf"(?:{_NAME})?(?P<closes>[<≤]) ?{_HIGH}",
        rf"(?:{_NAME})?(?P<opens>[>≥]) ?{_LOW}",
        rf"(?P<opens>[>≥]) ?{_LOW}(?:{_DASH}|,? ?| and )(?P<closes>[<≤]) ?{_HIGH}",
        rf"{_LOW} ?(?P<mirrored>[<≤]) ?{_NAME}(?P<closes>[<≤]) ?{_HIGH}",
        rf"(?:(?P<opens>[>≥]) ?)?{_LOW}{_DASH}(?:(?P<closes>[<≤]) ?)?{_HIGH}",
    )
]


class _Edges(NamedTuple):
    """`opens` or `closes` is None where the heading does not say whether it has that edge."""

    opens: str | None
    low: str
    closes: str | None
    high: str

    def words(self) -> str:
        sides = ((self.opens or "from", self.low), (self.closes or "up to", self.high))
        return " ".join(f"{word} {edge}" for word, edge in sides if edge)


def band_in_words(text: str, others: Sequence[str], type_: ValueType) -> str:
    """`others` are the rest of its axis, which may settle whose an edge is. Any other text comes back as it is."""
    edges = _edges(text) if type_.is_numeric else None
    if edges is None:
        return text
    band, neighbours = parse_band(edges.words(), type_), list(_bands(others, type_))
    if edges.low and not edges.opens:
        claims = [other.includes_high if said.closes else None for other, said in neighbours if _meet(other, band)]
        edges = edges._replace(opens="over" if _is_taken(text, edges.low, claims) else "from")
    if edges.high and not edges.closes:
        claims = [other.includes_low if said.opens else None for other, said in neighbours if _meet(band, other)]
        edges = edges._replace(closes="below" if _is_taken(text, edges.high, claims) else "up to")
    return edges.words()


def _edges(text: str) -> _Edges | None:
    for spelling, sign in _SPELLINGS.items():
        text = text.replace(spelling, sign)
    matches = (form.fullmatch(text) for form in _FORMS if len(text) <= limits.VALUE_LENGTH)
    if (match := next(filter(None, matches), None)) is None:
        return None
    parts = match.groupdict("")
    # In `10-30 min` the unit is that of both edges.
    units = [parts.get(f"{side}_unit", "").strip() for side in ("low", "high")]
    low = parts.get("low", "") and f"{parts['low']} {units[0] or units[1]}".strip()
    high = parts.get("high", "") and f"{parts['high']} {units[1] or units[0]}".strip()
    opens = parts.get("opens") or {"<": ">", "≤": "≥"}.get(parts.get("mirrored", ""), "")
    return _Edges(_OPENS.get(opens), low, _CLOSES.get(parts.get("closes", "")), high)


def _bands(texts: Sequence[str], type_: ValueType) -> Iterator[tuple[Band, _Edges]]:
    for text in texts:
        edges = _edges(text)
        with suppress(Refusal):
            yield parse_band(edges.words() if edges else text, type_), edges or _Edges("said", "", "said", "")


def _meet(lower: Band, upper: Band) -> bool:
    return lower.high is not None and upper.low is not None and math.isclose(lower.high, upper.low, rel_tol=TOLERANCE)


def _is_taken(text: str, edge: str, claims: list[bool | None]) -> bool:
    if None in claims:
        message = f"'{text}' does not say whether {edge} belongs to it or to the band beside it"
        raise refuse("doubtful-band", message, f"write 'up to {edge}' and 'over {edge}', or 'below' and 'from'")
    return any(claims)
