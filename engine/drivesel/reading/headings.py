"""Which field a heading names, and in which unit."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from drivesel import limits
from drivesel.problems import Refusal, refuse, suggest
from drivesel.reading.quantities import is_bare
from drivesel.reading.sheet_options import NO_OPTIONS, SheetOptions
from drivesel.reading.unit_spelling import typed_conversion
from drivesel.reading.unit_terms import find_atom
from drivesel.reading.value_types import ValueType

DASHES = ("-", "–", "—", "−")
"""What tables print for no value, or for no unit."""

_FILLER = re.compile(r"[\s_.:*\u200b-]+")
_BRACKETED = re.compile(r"(.*?)[\s,_]*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))[\s*:]*", re.DOTALL)
_BREAK = re.compile(r"[\s_,/]+")
# As the end of a heading, these more often mean minimum and input than minutes and inches.
_ALSO_WORDS = ("min", "in")


@dataclass(frozen=True, slots=True)
class Field:
    """A value that a sheet or a facts file may hold."""

    name: str
    label: str
    type: ValueType
    other_names: tuple[str, ...] = ()
    is_exact: bool = False
    """Its names match only as they are written."""
    is_tentative: bool = False
    """A sheet may be older than the field, and mean something else by its name."""


class Heading(NamedTuple):
    """`unit` is as written, or "" where the heading states none."""

    field: Field
    unit: str = ""


class HeadingMatcher:
    """Matches by name, label or other name in any case and spacing, with a unit in brackets, as a suffix, or none."""

    def __init__(self, fields: Sequence[Field], options: SheetOptions = NO_OPTIONS) -> None:
        self._mapped = {heading_key(heading): target.strip() for heading, target in options.mapping}
        self._exact = {field.name: field for field in fields}
        by_name: dict[str, list[Field]] = {}
        by_label: dict[str, list[Field]] = {}
        by_other_name: dict[str, list[Field]] = {}
        for field in fields:
            if field.is_exact:
                self._exact |= dict.fromkeys(field.other_names, field)
                continue
            for key in {heading_key(name) for name in field.other_names}:
                by_other_name.setdefault(key, []).append(field)
            by_name.setdefault(heading_key(field.name), []).append(field)
            by_label.setdefault(heading_key(field.label or ""), []).append(field)
        self._loose = by_other_name | by_label | by_name
        self._loose.pop("", None)
        self._only_other = by_other_name.keys() - by_label.keys() - by_name.keys()
        self._targets = {target: self._target(target) for target in self._mapped.values() if target}

    def _target(self, target: str) -> Heading:
        try:
            heading = self._match_name(target)
        except Refusal as refusal:
            first = refusal.problems[0]
            raise refuse(first.code, f"cannot map to '{target}': {first.message}", first.hint) from None
        if heading is None:
            hint = suggest(without_unit(target), self._exact)
            raise refuse("unknown-column", f"cannot map to '{target}': there is no such name", hint)
        return heading

    def is_mapped(self, text: str) -> bool:
        return bool(self._mapped) and heading_key(text) in self._mapped

    def is_other_name(self, text: str) -> bool:
        """Whether a heading that matches does so only by an other name."""
        return heading_key(next((name for name in _names_in(text) if self._named(name)), "")) in self._only_other

    def fields_named(self, text: str) -> list[Field]:
        """Those that a heading names, also where it has a fault."""
        try:
            heading = self.match(text)
        except Refusal:
            if self.is_mapped(text):
                return [self._targets[self._mapped[heading_key(text)]].field]
            return next(filter(None, map(self._named, _names_in(text))), [])
        return [heading.field] if heading else []

    def match(self, text: str) -> Heading | None:
        if len(text) > limits.VALUE_LENGTH:
            return None
        if not self.is_mapped(text):
            return self._match_name(text)
        target = self._mapped[heading_key(text)]
        return _mapped_heading(text, self._targets[target]) if target else None

    def _match_name(self, text: str) -> Heading | None:
        if field := self._find(text):
            return Heading(field)
        if (bracketed := _BRACKETED.fullmatch(text)) and (field := self._find(bracketed[1])):
            return Heading(field, stated_unit(bracketed[2] or bracketed[3] or "", field))
        for gap in reversed(list(_BREAK.finditer(text))):
            field = self._find(text[: gap.start()])
            if field and (unit := _suffix_unit(text[gap.end() :], field, is_sure="," in gap[0])):
                return Heading(field, unit)
        return None

    def is_known(self, text: object) -> bool:
        """True also for a heading that names a field but has a fault."""
        try:
            return isinstance(text, str) and self.match(text) is not None
        except Refusal:
            return True

    def _named(self, text: str) -> list[Field]:
        if text in self._exact:
            return [self._exact[text]]
        fields = self._loose.get(heading_key(text), [])
        return [field for field in fields if not field.is_tentative] or fields

    def _find(self, text: str) -> Field | None:
        fields = self._named(text)
        if len(fields) > 1:
            names = " or ".join(f"'{field.name}'" for field in fields)
            raise refuse("ambiguous-heading", f"'{text}' could be {names}", "write one of these names")
        return fields[0] if fields else None


def _names_in(text: str) -> list[str]:
    """What may be left of a heading without its unit, the longest first."""
    return [text, without_unit(text), *(text[: gap.start()] for gap in reversed(list(_BREAK.finditer(text))))]


def _mapped_heading(text: str, target: Heading) -> Heading:
    """A unit in the heading counts although its words are mapped. Where it is in doubt, the mapping must state one."""
    field, bracketed = target.field, _BRACKETED.fullmatch(text)
    advice = f"state the unit in the mapping, as in '{field.name} [{field.type.unit.text or '%'}]'"
    try:
        own = stated_unit(bracketed[2] or bracketed[3] or "", field) if bracketed else ""
    except Refusal as refusal:
        if target.unit:
            return target
        raise Refusal(replace(refusal.problems[0], hint=advice)) from None
    if target.unit and own and _scale(own, field) != _scale(target.unit, field):
        raise refuse("unit-mismatch", f"the unit is {own}, but the mapping says {target.unit}", "correct one of them")
    if target.unit or own or not field.type.is_numeric:
        return Heading(field, target.unit or own)
    units = units_within(text, field)
    if units and _BREAK.sub(" ", text).endswith(_BREAK.sub(" ", units[0])) and units[0] not in _ALSO_WORDS:
        return Heading(field, units[0])
    if doubtful := [unit for unit in units if _scale(unit, field) != (1, 0)]:
        raise refuse("unit-mismatch", f"'{doubtful[0]}' may be a unit", advice)
    if not units and (gaps := list(_BREAK.finditer(text))):
        _suffix_unit(text[gaps[-1].end() :], field, is_sure=False)  # Refuses a unit of another kind.
    return target


def _scale(unit: str, field: Field) -> tuple[float, ...]:
    return tuple(float(f"{number:.9g}") for number in typed_conversion(unit, field.type.unit))


def units_within(text: str, field: Field) -> list[str]:
    """The runs of words in a heading that are units of this field, the longest first."""
    words = re.findall(r"[^\s_,()\[\]]+", text)[:12]
    runs = [" ".join(words[at : at + size]) for size in (3, 2, 1) for at in range(len(words) - size + 1)]
    runs += [word.partition("/")[2] for word in words if "/" in word]
    found = []
    for run in runs if field.type.is_numeric else ():
        with suppress(Refusal):
            found.append(_suffix_unit(run, field, is_sure=False))
    return list(filter(None, found))


def heading_key(text: str) -> str:
    """The same for headings that differ only in case and spacing."""
    return _FILLER.sub("", text).casefold()


def heading_with_unit(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def without_unit(heading: str) -> str:
    bracketed = _BRACKETED.fullmatch(heading) if len(heading) <= limits.VALUE_LENGTH else None
    return bracketed[1] if bracketed else heading


def stated_unit(text: str, field: Field) -> str:
    """A unit stated for a whole column, once it is known to fit. For a choice, brackets hold a mere remark."""
    text = text.strip()
    if text[:1] + text[-1:] in ("[]", "()"):
        text = text[1:-1].strip()
    if not field.type.is_numeric or text in ("", "1", *DASHES) or (text == ":1" and not field.type.unit.text):
        return ""
    for spelling in _spellings(text):
        try:
            typed_conversion(spelling, field.type.unit)
        except Refusal:
            if spelling == text:
                raise
        else:
            break
    return spelling


def _spellings(text: str) -> Iterator[str]:
    if text.startswith("in "):
        yield text[3:]
    yield text


def _suffix_unit(suffix: str, field: Field, is_sure: bool) -> str:
    """Nothing if the suffix is rather part of another name, as in `torque_max`."""
    if not field.type.unit.text and suffix not in ("%", "pct", "percent"):
        return ""
    try:
        return stated_unit(re.sub(r"^1 ", "1/", suffix.replace("_", " ")), field)
    except Refusal as refusal:
        atom = find_atom(suffix) if len(suffix) > 1 and suffix not in _ALSO_WORDS else None
        if (is_sure or (atom and atom.dimension)) and refusal.problems[0].code != "unknown-unit":
            raise
    return ""


def with_unit(cell: object, unit: str) -> object:
    """A bare number takes the unit of its heading; a cell with its own unit keeps that."""
    if not unit:
        return cell
    if isinstance(cell, str):
        return f"{cell} {unit}" if is_bare(cell) else cell
    # Not made into text, where the file's decimal comma could turn 1.125 into 1125.
    return {"value": cell, "unit": unit} if type(cell) in (int, float) else cell
