"""Units that stand in a sheet's text, apart from any number."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from drivesel import limits
from drivesel.problems import Place, Refusal, refuse
from drivesel.reading.cell_formats import Labelled, LabelledText, unmistakable
from drivesel.reading.headings import DASHES, Field, stated_unit
from drivesel.reading.quantities import is_bare
from drivesel.reading.unit_spelling import typed_conversion
from drivesel.reading.unit_terms import TIME, known_words, split_terms
from drivesel.reading.value_types import NO_UNIT

_IN_BRACKETS = re.compile(r"\[([^\[\]]+)\]|\(([^()]+)\)")
_WORD = re.compile(r"[^\s,;:=()\[\]_]+")
_INTRODUCED = re.compile(r"(?:\b(?:in|en|в)|[,:=/_])\s*$", re.IGNORECASE)
_MAY_INTRODUCE = re.compile(r"\b(?:in|en|в)\b|[,:=/_(\[]", re.IGNORECASE)
_AFTER_NUMBER = re.compile(r"\d\s*$")
_SCALE = re.compile(r"(?:\b(?:x|in)|[×*(\[])\s*10(?:[ ,.]?0)*\s*$", re.IGNORECASE)
_SERIAL = re.compile(r"[^\s(\[]*\d\d[^\s(\[]*")


@lru_cache(maxsize=4096)
def fitting_unit(text: str, field: Field) -> str:
    """The unit, if the whole text is one that the field can have. A lone letter counts in its proper case only."""
    if len(text) > limits.VALUE_LENGTH or (len(text) == 1 and text not in known_words() and text not in "CFС"):
        return ""
    try:
        unit = stated_unit(text, field)
    except Refusal:
        return ""
    return unit if field.type.unit.text or unit.casefold() in ("%", "pct", "percent") else ""


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    """Whether the text is beyond doubt a unit of something that is measured, whatever that is."""
    terms = split_terms(text.strip("[]()")) if 1 < len(text) <= limits.VALUE_LENGTH else None
    if not terms or any(word not in known_words() for word, _ in terms):
        return False
    try:
        typed_conversion(text.strip("[]()"), NO_UNIT)
    except Refusal as refusal:
        return refusal.problems[0].code != "unknown-unit"
    return False


def is_same_unit(one: str, other: str, field: Field) -> bool:
    """No unit is the field's own."""
    try:
        first, second = (typed_conversion(unit or field.type.unit.text, field.type.unit) for unit in (one, other))
    except Refusal:
        return False
    return all(map(math.isclose, first, second))


def may_mention_unit(cell: object) -> bool:
    """A quick test that spares order numbers the slow one."""
    return type(cell) is str and cell != "" and not _SERIAL.fullmatch(cell)


@lru_cache(maxsize=4096)
def mentions_any_unit(text: str) -> bool:
    """Spares most remarks a test against each column."""
    if not _MAY_INTRODUCE.search(text) and (len(text) > 30 or re.search(r"\d\d|\s\d", text)):
        return False
    for candidate in (*(() if re.search(r"\d\d", text) else (text.strip("[]() "),)), *_candidates(text[:1000], False)):
        try:
            typed_conversion(candidate.removeprefix("in ")[: limits.VALUE_LENGTH], NO_UNIT)
        except Refusal as refusal:
            if refusal.problems[0].code == "unknown-unit":
                continue
        return True
    return False


def mentioned_units(text: str, field: Field, is_title: bool = False) -> list[str]:
    """Those that the field can have. `10 hp` is a quantity and mentions none, and `day shift` is mere prose.

    In a title or a note on the whole sheet, a unit counts wherever it stands, unless it is also an everyday word.
    """
    if unit := fitting_unit(text, field):
        return [unit]
    if not field.type.unit.text:
        return []
    counts_anywhere = is_title and field.type.unit.dimension not in (TIME, ())
    units = (fitting_unit(each, field) for each in _candidates(text[:1000], counts_anywhere))
    return list(dict.fromkeys(filter(None, units)))


@lru_cache(maxsize=1024)
def _candidates(text: str, counts_anywhere: bool) -> tuple[str, ...]:
    found = [(square or curved).strip() for square, curved in _IN_BRACKETS.findall(text)]
    words = list(_WORD.finditer(text))
    taken = -1
    for at, word in enumerate(words):
        lead, single = text[max(word.start() - 20, 0) : word.start()], word[0].rstrip(".!*")
        pair = f"{word[0]} {words[at + 1][0].rstrip('.!*')}" if at + 1 < len(words) else ""
        is_pair = is_unit(pair)
        if at == taken or _follows_figure(lead):
            taken = at + 1 if is_pair and single != "in" else taken
            continue
        is_introduced = bool(_INTRODUCED.search(lead))
        is_last = not re.match(r"\s*\w", text[word.end() :])
        if is_pair and (counts_anywhere or is_introduced):
            found.append(pair)
        if (counts_anywhere and len(single) > 1 and single.casefold() != "in") or (is_introduced and is_last):
            found.append(single)
    return tuple(found)


def _follows_figure(lead: str) -> bool:
    """Not a year, nor a scale as in `x 1000`."""
    return bool(_AFTER_NUMBER.search(lead)) and not _SCALE.search(lead) and not re.search(r"\b20[1-9]\d $", lead)


def other_unit(units: Iterable[str], read_in: str, field: Field) -> str:
    """The first that would change the number."""
    return next((unit for unit in units if unit and not is_same_unit(unit, read_in, field)), "")


def unclear_unit(unit: str, heading: str, field: Field, place: Place, read_in: str = "") -> Refusal:
    read_in = read_in or field.type.unit.text
    message = f"'{unit}' stands here, but '{heading}' would be read " + (f"in {read_in}" if read_in else "without it")
    hint = f"state the unit once, as in '{field.name} [{unit}]'" + (
        f" or '{field.name} [{read_in}]'" if read_in else ""
    )
    return refuse("unclear-unit", message, hint, place)


def lacks_unit(cell: object) -> bool:
    return type(cell) in (int, float) or (type(cell) is str and cell != "" and is_bare(cell))


def written_with(cell: object, unit: str) -> object:
    """As text, so that the unit stays with the number wherever the cell is copied."""
    if not unit or unit in DASHES or not lacks_unit(cell):
        return cell
    return f"{unmistakable(cell) if isinstance(cell, float) else cell} {unit}"


def with_shown_unit(cell: object, field: Field | None) -> object:
    """A number with the unit of its format. Text after it that is no known unit is left for the reader to refuse."""
    if not isinstance(cell, Labelled | LabelledText):
        return cell
    if field is not None and field.type.is_numeric:
        for text in (cell.after, cell.before):
            if unit := fitting_unit(text, field) or (text if is_unit(text) else ""):
                return written_with(cell.shown, unit)
        if field.type.unit.text and cell.after:
            return written_with(cell.shown, cell.after)
        if units := mentioned_units(cell.before, field, is_title=True):
            return written_with(cell.shown, units[0])
    return float(cell) if isinstance(cell, float) else str(cell)
