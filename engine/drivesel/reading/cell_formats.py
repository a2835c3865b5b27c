"""What a cell's number format adds to its number: a unit, a percent sign or hours."""

import datetime
import operator
import re
from functools import lru_cache
from typing import NamedTuple, Self

from drivesel.reading.numbers import format_number
from drivesel.reading.quantities import is_bare

_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|[eE][-+]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?)\]")
LABEL = re.compile(r"[^\W\d]|[%°\"'″]")
"""Text beside a number may be a unit only if it has one of these."""
_SIGNS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}


class Labelled(float):
    """A number that its cell shows with text before or after it. `shown` is the number as it stands beside that."""

    before: str
    after: str
    shown: float

    @classmethod
    def of(cls, stored: float, before: str, after: str, shown: float) -> Self:
        number = cls(stored)
        number.before, number.after, number.shown = before, after, shown
        return number


class LabelledText(str):
    """A number stored as text, in a cell whose format has a label."""

    before: str
    after: str

    @property
    def shown(self) -> str:
        return str(self)


class _Section(NamedTuple):
    """One of the parts of a format that semicolons divide. `signs` are its letters outside quotes."""

    condition: tuple[str, float] | None
    before: str
    after: str
    signs: str
    divisor: int

    @property
    def is_clock(self) -> bool:
        return bool({"h", "s"} & set(self.signs)) and not {"y", "d"} & set(self.signs)


def changes_meaning(code: str) -> bool:
    return any(part.before or part.after or "%" in part.signs or part.is_clock for part in _sections(code))


def as_formatted(number: float, code: str) -> object | None:
    """The cell as its format shows it, or None if that adds nothing."""
    section = _section_for(number, _sections(code))
    if section.is_clock:
        # 24:00 is stored as 1, which would pass for the first day of the calendar.
        return datetime.timedelta(seconds=round(number * 86400)) if 1 <= number < 1000 else None
    if "%" in section.signs:
        return f"{unmistakable(number * 100)} %"
    if (section.before or section.after) and not {"y", "d", "m"} & set(section.signs):
        return Labelled.of(number, section.before, section.after, number / section.divisor)
    return None


def as_formatted_text(text: str, code: str) -> str:
    section, text = _sections(code)[0], text.strip()
    if not (section.before or section.after) or not text or not is_bare(text):
        return text
    labelled = LabelledText(text)
    labelled.before, labelled.after = section.before, section.after
    return labelled


def unmistakable(number: float) -> str:
    """With a fourth decimal, 1.125 cannot be taken for 1125 in a sheet that has decimal commas."""
    text = format_number(number, 14)
    return text + "0" if re.fullmatch(r"-?\d+\.\d{3}", text) else text


def _section_for(number: float, sections: tuple[_Section, ...]) -> _Section:
    if any(section.condition for section in sections):
        holding = (
            each for each in sections if not each.condition or _SIGNS[each.condition[0]](number, each.condition[1])
        )
        return next(holding, sections[-1])
    return sections[1] if number < 0 and len(sections) > 1 else sections[0]


@lru_cache(maxsize=512)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts[:3]))


def _section(tokens: list[str]) -> _Section:
    conditions = [(found[1], float(found[2])) for token in tokens if (found := _CONDITION.fullmatch(token))]
    signs = "".join(token.strip("[]")[:1] for token in tokens if re.fullmatch(r".|\[(h+|m+|s+)\]", token)).lower()
    digits = [at for at, token in enumerate(tokens) if token in "0#?" or token.lower() == "general"]
    before, after = (tokens[: digits[0]], tokens[digits[-1] + 1 :]) if digits else ([], [])
    # Each comma right after the digits shows the number in thousands.
    commas = next((at for at, token in enumerate(after) if token != ","), len(after))
    return _Section(next(iter(conditions), None), _literal(before), _literal(after[commas:]), signs, 1000**commas)


def _literal(tokens: list[str]) -> str:
    pieces = []
    for token in tokens:
        if token.startswith("[$"):
            pieces.append(re.sub(r"-[0-9A-Fa-f]+$", "", token[2:-1]))
        elif token[0] == "\\":
            pieces.append(token[1:])
        elif token[0] not in "[_*":
            pieces.append(token.strip('"'))
    text = "".join(pieces).strip()
    return text if LABEL.search(text) else ""
