"""Units as people type them. The kind of quantity that is expected decides between readings."""

import itertools
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from functools import cache, lru_cache

from drivesel import limits
from drivesel.problems import Refusal, refuse
from drivesel.reading.unit_terms import LENGTH, TIME, Terms, find_atom, known_words, split_terms
from drivesel.reading.units import build_unit, conversion, join, unknown_unit, wrong_unit
from drivesel.reading.value_types import Unit

LATIN_TWINS = str.maketrans("АВСЕНКМОРТХасеорху", "ABCEHKMOPTXaceopxy")
"""Cyrillic letters that look the same as Latin ones."""
_CYRILLIC_TWINS = {latin: cyrillic for cyrillic, latin in LATIN_TWINS.items()}

_REWRITES = tuple(
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"л\.\s*с\b", "лс"),
        (r"\b(?-i:H)(?=[\s*·.-]*[мс])", "Н"),  # A Latin H, typed for the Cyrillic newton.
        (r"\br\.p\.m\b", "rpm"),
        (r"\bh\.p\b", "hp"),
        (r"\bper\s*cent\b", "%"),
        (r"(?:^|\s)(?:per|pro|an?|в)\s+", "/"),
        (r"^(?:c|cyc|cycles?|ops|starts?|вкл)\.?\s*/", "1/"),
        (r"(?:[°º˚]|\bdeg(?:rees?)?\.?|\bград\.?)\s*(?:[cс]|celsius)\b", "degC"),
        (r"(?:[°º˚]|\bdeg(?:rees?)?\.?)\s*(?:f|fahrenheit)\b", "degF"),
        (r"°\s*K\b", "K"),
        (r"''|[″”“]", '"'),
        (r"(?<=\w)\s+[xх]\s+(?=\w)", "*"),
        (r"\.(?=\s*(?:$|[-/*·]))", ""),
    )
)
_PER_DAY = re.compile(r"\s*/\s*(?:d|day|tag|д|дн|сут|сутки|день)$", re.IGNORECASE)
_SHORT_FORMS = {"C": ["degC"], "С": ["degC"], "F": ["degF"], "'": ["ft", "arcmin"], "′": ["ft", "arcmin"]}
_WEIGHTS = {"lb": "lbf", "oz": "ozf", "kg": "kgf", "g": "gf", "t": "tf"}
_EXACT_CASE_ONLY = ("nm", "mPa")
_MOST_WORDS = 5
_MOST_READINGS = 2000

_Guess = tuple[int, Terms]
"""A reading, after the number of liberties that were taken to get it."""


@lru_cache(maxsize=2048)
def typed_conversion(spelling: str, target: Unit) -> tuple[float, float]:
    """The factor and offset from a unit as typed to the target unit."""
    if spelling == target.text:
        return 1.0, 0.0
    text = " ".join(spelling.split())[: limits.VALUE_LENGTH]
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    if target.dimension == TIME:
        text = _PER_DAY.sub("", text)
    elif _PER_DAY.search(target.text) and not _PER_DAY.search(text):
        text += "/day"
    terms = split_terms(text)
    if not terms or len(terms) > _MOST_WORDS:
        raise unknown_unit(spelling)
    options = [list(_guesses(word, power, alone=len(terms) == 1)) for word, power in terms]
    if not all(options):
        raise unknown_unit(spelling)
    try:
        return _choose(spelling, list(_readings(options)), target)
    except Refusal as refusal:
        if refusal.problems[0].code == "wrong-unit" and "/" in text and _is_load_and_length(terms, options):
            # People write a torque as in/lbs, and an inertia as kg/m2.
            with suppress(Refusal):
                return typed_conversion(text.replace("/", "*"), target)
        raise


def _is_load_and_length(terms: Terms, options: list[list[_Guess]]) -> bool:
    roles = {_role(guesses[0][1][0][0]) for guesses in options}
    return len(terms) == 2 and terms[0][1] > 0 > terms[1][1] and roles == {"load", "length"}


def _readings(options: list[list[_Guess]]) -> Iterator[tuple[int, Unit]]:
    for guesses in itertools.islice(itertools.product(*options), _MOST_READINGS):
        terms = tuple(term for _, own in guesses for term in own)
        text = "*".join(word if power == 1 else f"{word}^({power})" for word, power in terms)
        yield sum(liberties for liberties, _ in guesses), build_unit(text, terms)


def _choose(spelling: str, readings: list[tuple[int, Unit]], target: Unit) -> tuple[float, float]:
    """The reading of the right kind that takes the fewest liberties, if there is just one."""
    readings.sort(key=lambda reading: reading[0])
    for _, equally_likely in itertools.groupby(readings, key=lambda reading: reading[0]):
        fitting = []
        for _, unit in equally_likely:
            try:
                fitting.append((unit.text, conversion(unit, target)))
            except Refusal:
                continue
        for text, (factor, _) in fitting:
            if not math.isclose(factor, fitting[0][1][0]):
                message = f"'{spelling}' could be {fitting[0][0]} or {text}"
                raise refuse("ambiguous-unit", message, "mind the capitals: m is milli, M is mega")
        if fitting:
            return fitting[0][1]
    likeliest = readings[0][1]
    if likeliest.text in ("kg", "t") and (force := find_atom("N")) and target.dimension == force.dimension:
        message = f"'{spelling}' is a mass, but a force is needed"
        raise refuse("wrong-unit", message, f"for the weight of that mass, write {likeliest.text}f")
    problem = wrong_unit(likeliest, target).problems[0]
    raise refuse(problem.code, problem.message.replace(f"'{likeliest.text}'", f"'{spelling}'", 1), problem.hint)


def _guesses(word: str, power: Fraction, alone: bool) -> Iterator[_Guess]:
    names = _names(word)
    for liberties, name in names:
        yield liberties, ((name, power),)
        # A pound may be a force anywhere, but a kilogram only inside a torque or a pressure.
        if name in _WEIGHTS and (not alone or name in ("lb", "oz")):
            yield liberties + 1, ((_WEIGHTS[name], power),)
    if all(liberties for liberties, _ in names):
        for liberties, first, second in _halves(word):
            yield liberties + 2, join(first, second, power)


def _halves(word: str) -> Iterator[tuple[int, str, str]]:
    """A force or mass and a length written as one word, in either order: kgfcm, inlbs, Нм."""
    for cut in range(1, min(len(word), 12)):
        for (one, first), (other, second) in itertools.product(_names(word[:cut]), _names(word[cut:])):
            if {_role(first), _role(second)} == {"load", "length"}:
                yield one + other, first, second
                if first in _WEIGHTS or second in _WEIGHTS:
                    yield one + other + 1, _WEIGHTS.get(first, first), _WEIGHTS.get(second, second)


def _role(name: str) -> str | None:
    atom, newton = find_atom(name), find_atom("N")
    assert atom and newton
    if name in _WEIGHTS or atom.dimension == newton.dimension:
        return "load"
    return "length" if atom.dimension == LENGTH else None


@lru_cache(maxsize=1024)
def _names(word: str) -> tuple[tuple[int, str], ...]:
    """The units that a word may stand for: as written, in another case, or with letters of the other alphabet."""
    found = dict.fromkeys(_SHORT_FORMS.get(word.upper(), ()), 0 if word in _SHORT_FORMS else 1)
    if atom := find_atom(word):
        found[atom.name] = 0
    forms = [word] if word.isascii() else [word, word.translate(LATIN_TWINS), word.translate(_CYRILLIC_TWINS)]
    for form in forms:
        for spelling in _by_folded_case().get(form.casefold(), ()):
            if atom := find_atom(spelling):
                found.setdefault(atom.name, 1)
        if form is word and found:
            break
    return tuple((liberties, name) for name, liberties in found.items())


@cache
def _by_folded_case() -> dict[str, list[str]]:
    index: dict[str, list[str]] = {}
    for word in sorted(known_words()):
        if word not in _EXACT_CASE_ONLY:
            index.setdefault(word.casefold(), []).append(word)
    return index
