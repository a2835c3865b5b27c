"""Cells on their way from one kind of file to another."""

import datetime
import json
import re
from typing import Any

from drivesel.problems import Refusal
from drivesel.reading.numbers import DOUBTFUL_MARK, split_number
from drivesel.reading.values import BrokenCell

# Only what a spreadsheet would show as it is written: not 010, 1.10, 1E5, or more digits than it keeps.
_SHOWN_AS_WRITTEN = re.compile(r"(?=.{1,11}$)(?:0|-?[1-9]\d*|-?(?:0|[1-9]\d*)([.,])\d*[1-9])", re.ASCII)
_DIGITS_ONLY = re.compile(r"[-+]?\d[\d.,]*", re.ASCII)


def _clock(span: datetime.timedelta) -> str:
    """As a spreadsheet shows it, and as it reads again: 24:00:00, not a day."""
    minutes, seconds = divmod(round(abs(span.total_seconds())), 60)
    return f"{'-' * (span.days < 0)}{minutes // 60}:{minutes % 60:02}:{seconds:02}"


def as_json(cell: object) -> Any:
    if isinstance(cell, datetime.timedelta):
        return _clock(cell)
    if isinstance(cell, float):
        return int(cell) if cell.is_integer() and abs(cell) < 1e15 else cell
    return str(cell) if isinstance(cell, datetime.date | datetime.time | BrokenCell) else cell


def as_text(cell: object, decimal_mark: str = ".") -> str:
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, float):
        return f"{cell:.15g}".replace(".", decimal_mark)
    if isinstance(cell, datetime.timedelta):
        return _clock(cell)
    if isinstance(cell, dict | list):
        return json.dumps(cell, ensure_ascii=False)
    return "" if cell is None else str(cell)


def number_in_fact(text: str, decimal_mark: str | None) -> float | str:
    """The number, if the text is one and has one reading."""
    if len(text) > 15 or not _DIGITS_ONLY.fullmatch(text):
        return text
    try:
        readings, rest = split_number(text, decimal_mark)
    except Refusal:
        return text
    return readings[0] if len(readings) == 1 and not rest else text


def number_in_other(text: str, decimal_mark: str | None) -> float | str:
    """The number, if nothing of the text is lost by that."""
    plain = _SHOWN_AS_WRITTEN.fullmatch(text)
    if not plain or (plain[1] and (decimal_mark == DOUBTFUL_MARK or plain[1] != (decimal_mark or "."))):
        return text
    return float(text.replace(",", "."))
