"""Numbers as people write them: decimal commas, digit groups, fractions and powers of ten."""

import math
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from drivesel.problems import Refusal, refuse

DOUBTFUL_MARK = "?"
"""The convention of a file that is likely to use decimal commas but shows none: 1,450 and 1.450 are both in doubt."""

_PLAIN = str.maketrans("−–‒‑－’‘`\u00a0\u202f\u2009\u2007\u2002\u2003\t", "-----'''       ", "\u200b\u200e\u200f\ufeff")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_FRACTION = re.compile(r"(?:(\d+)(?: +| ?- ?))?(\d+) ?/ ?(\d+)(?![\d.,])", re.ASCII)
_DIGITS = re.compile(r"[.,]?\d+(?:[.,]\d+|[ ']\d{3}(?!\d))*(?:\.(?![\w.]))?", re.ASCII)
_EXPONENT = re.compile(r"[eEеЕ]([-+]?[0-9]+)| ?[x×х*·⋅] ?10(?:(?:\^|\*\*)([-+]?[0-9]+)|([⁻⁺]?[⁰¹²³⁴-⁹]+))")
_UNGROUPED = re.compile(r"(\d*)(?:([.,])(\d*))?")
_GROUPED = re.compile(r"([1-9]\d{0,2}([ '.,])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d*))?")
_TWO_WAYS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")


def tidy(text: str) -> str:
    """Typographic minus signs, spaces and fractions made plain."""
    if not text.isascii():
        text = _VULGAR.sub(lambda found: " " + unicodedata.normalize("NFKC", found[0]), text).replace("⁄", "/")
    return " ".join(text.translate(_PLAIN).split())


def split_number(text: str, decimal_mark: str | None = None) -> tuple[tuple[float, ...], str]:
    """The readings of the number that a tidy text starts with, and the rest. Only `1,450` and its like have two."""
    sign = -1.0 if text.startswith("-") else 1.0
    body = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if fraction := _FRACTION.match(body):
        whole, above, below = (float(part or 0) for part in fraction.groups())
        if not below or (fraction[1] and above >= below):
            raise not_a_number(text)
        return (sign * (whole + above / below),), body[fraction.end() :].strip()
    digits = _DIGITS.match(body)
    if not digits:
        raise not_a_number(text)
    end, exponent = digits.end(), "0"
    if power := _EXPONENT.match(body, end):
        end, exponent = power.end(), (power[1] or power[2] or power[3]).translate(_SUPERSCRIPTS)
        if _TWO_WAYS.fullmatch(digits[0]):
            decimal_mark = digits[0][-4]
    plain = _plain_forms(digits[0], decimal_mark)
    if not plain:
        raise not_a_number(text)
    return tuple(sign * float(f"{form}e{exponent}") for form in plain), body[end:].strip()


def _plain_forms(digits: str, decimal_mark: str | None) -> tuple[str, ...]:
    if two_ways := _TWO_WAYS.fullmatch(digits):
        mark = two_ways[1]
        small, large = digits.replace(mark, "."), digits.replace(mark, "")
        if mark == decimal_mark or (mark == "." and decimal_mark is None):
            return (small,)
        return (large,) if decimal_mark in (".", ",") else (small, large)
    if _UNGROUPED.fullmatch(digits):
        return (digits.replace(",", "."),)
    if grouped := _GROUPED.fullmatch(digits):
        return (f"{grouped[1].replace(grouped[2], '')}.{grouped[4] or 0}",)
    return ()


def not_a_number(text: str) -> Refusal:
    return refuse("not-a-number", f"'{text}' is not a number", "write one number, such as 1450 or 7.5, then its unit")


def shown_decimal_marks(cells: Iterable[object]) -> set[str]:
    """The decimal marks that these cells show beyond doubt: `7,5` shows the comma, `1,450` nothing."""
    marks = set()
    for cell in cells:
        if not isinstance(cell, str) or ("," not in cell and "." not in cell):
            continue
        text = tidy(cell[:60]).lstrip("+-")
        digits = _DIGITS.match(text)
        if not digits or _TWO_WAYS.fullmatch(digits[0]) or text[digits.end() :].startswith((".", ",", "-", "/1")):
            continue
        if (plain := _UNGROUPED.fullmatch(digits[0])) and plain[3]:
            marks.add(plain[2])
        elif (grouped := _GROUPED.fullmatch(digits[0])) and grouped[4]:
            marks.add(grouped[3])
    return marks


def format_number(x: float, digits: int = 6) -> str:
    """At most `digits` significant digits, though a whole part of everyday size is never cut short."""
    if not math.isfinite(x):
        return str(x)
    if x == 0:
        return "0"
    text = f"{x:.{digits}g}"
    if "e" not in text:
        return text
    if 1 <= abs(x) < 1e15:
        return f"{x:.0f}"
    if 1e-6 <= abs(x) < 1:
        return f"{Decimal(text):f}"
    mantissa, _, exponent = text.partition("e")
    return f"{mantissa}e{int(exponent)}"
