"""Units as rule files declare them, conversions between them, and their names for people."""

import math
from collections import defaultdict
from fractions import Fraction
from functools import cache, lru_cache

from drivesel import limits
from drivesel.problems import Refusal, refuse, suggest
from drivesel.reading.unit_terms import Terms, find_atom, known_words, split_terms
from drivesel.reading.value_types import NO_UNIT, Dimension, Unit

_ZERO_POINTS = {"degC": 273.15, "degF": 459.67 * 5 / 9}
_ANGLES = ("rad", "mrad", "deg", "arcmin", "arcsec")
_TURNS = ("rev", "rpm", "rps", "Hz")
_BASE_UNITS = {
    "mass": "kg",
    "length": "m",
    "time": "s",
    "temperature": "K",
    "vickers": "HV",
    "brinell": "HB",
    "rockwell": "HRC",
}

# The coherent SI unit, what it measures, and its imperial counterpart.
_QUANTITIES = (
    ("m", "a length", "in"),
    ("m2", "an area", "in2"),
    ("m3", "a volume", "in3"),
    ("kg", "a mass", "lb"),
    ("s", "a time", None),
    ("1/s", "a speed of rotation or a rate", None),
    ("1/s2", "an angular acceleration", None),
    ("m/s", "a linear speed", "ft/min"),
    ("m/s2", "an acceleration", "ft/s2"),
    ("N", "a force", "lbf"),
    ("N/m", "a force per length", "lbf/in"),
    ("N/s", "a force times a speed of rotation", None),
    ("Nm", "a torque", "lb-in"),
    ("W", "a power", "hp"),
    ("Pa", "a stress or pressure", "psi"),
    ("kgm2", "a moment of inertia", "lb-ft2"),
    ("kg/m3", "a density", "lb/in3"),
    ("K", "a temperature", None),
    ("HV", "a Vickers hardness", None),
)
# Nobody states an altitude in inches.
_LARGE_IMPERIAL = {"m": "ft", "km": "ft", "m3/h": "gpm", "kg/m3": "lb/ft3"}
# Words that are a product, of which only the last takes the power: kgm2 is kg times m2.
_JOINED = {"kgm": ("kg", "m"), "kgcm": ("kg", "cm"), "kgmm": ("kg", "mm"), "gcm": ("g", "cm")}
_POUND_FORCE = {"lb-in": "lbf*in", "in-lb": "lbf*in", "lb-ft": "lbf*ft", "ft-lb": "lbf*ft", "oz-in": "ozf*in"}


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """A unit in a declaration or formula. Its spelling must be exact; `unit_spelling` reads looser ones."""
    text = text.strip()
    if not text:
        return NO_UNIT
    terms = _exact_terms(text)
    if terms is None:
        hint = "join units with * and /, and write powers as in N/mm2 or m^2"
        raise refuse("unknown-unit", f"'{text[: limits.VALUE_LENGTH]}' is not a unit", hint)
    for word, _ in terms:
        if not find_atom(word):
            raise unknown_unit(word)
    return build_unit(text, terms)


def unknown_unit(word: str) -> Refusal:
    hint = suggest(word, sorted(known_words(), key=lambda known: (known.islower(), known)))
    if not hint.startswith("did"):
        hint = "units are written like Nm, kW, rpm, mm, h, degC, kgm2, N/mm2 or lb-in"
    return refuse("unknown-unit", f"'{word}' is not a known unit", hint)


def _exact_terms(text: str) -> Terms | None:
    if len(text) > limits.VALUE_LENGTH:
        return None
    head, slash, rest = text.partition("/")
    terms = split_terms(_POUND_FORCE.get(head, head) + slash + rest)
    if terms is None:
        return None
    return tuple(
        term for word, power in terms for term in (join(*_JOINED[word], power) if word in _JOINED else [(word, power)])
    )


def join(first: str, second: str, power: Fraction) -> Terms:
    """Two words written as one. A power belongs to the second, but a slash divides by both."""
    return (first, Fraction(1 if power > 0 else -1)), (second, power)


def build_unit(text: str, terms: Terms) -> Unit:
    """The product of known words."""
    powers: dict[str, Fraction] = defaultdict(Fraction)
    scale, offset = 1.0, 0.0
    for word, power in terms:
        atom = find_atom(word)
        assert atom
        for base, own in atom.dimension:
            powers[base] += own * power
        try:
            scale *= atom.scale ** float(power)
        except OverflowError:
            scale = math.inf
        if len(terms) == 1 and power == 1:
            offset = _ZERO_POINTS.get(atom.name, 0.0)
    if not 1e-100 < scale < 1e100:
        raise refuse("unknown-unit", f"the powers in the unit '{text}' are too high", "check its exponents")
    return Unit(text, tuple(sorted((base, power) for base, power in powers.items() if power)), scale, offset)


def conversion(source: Unit, target: Unit) -> tuple[float, float]:
    """The factor and offset that take a typed value to the target unit. One turn is 2 pi radians here."""
    if source.dimension == target.dimension and (turn := _turn_factor(source, target)):
        return source.scale / target.scale * turn, (source.offset - target.offset) / target.scale
    raise wrong_unit(source, target)


def wrong_unit(source: Unit, target: Unit) -> Refusal:
    given = f"'{source.text}' is {_describe(source)}" if source.text else "this is a bare number"
    hint = f"give it in {target.text} or another unit of that kind" if target.text else "leave the unit out"
    return refuse("wrong-unit", f"{given}, but {_describe(target)} is needed", hint)


def _power_of(unit: Unit, names: tuple[str, ...]) -> Fraction:
    atoms = ((find_atom(word), power) for word, power in _exact_terms(unit.text) or ())
    return sum((power for atom, power in atoms if atom and atom.name in names), Fraction())


def angle_power(unit: Unit) -> Fraction:
    return _power_of(unit, _ANGLES)


def turn_power(unit: Unit) -> Fraction:
    return _power_of(unit, _TURNS)


def _turn_factor(source: Unit, target: Unit) -> float | None:
    """None when one unit holds an angle that the other has no place for, as with deg and %."""
    gained = _power_of(target, _ANGLES) - _power_of(source, _ANGLES)
    if not gained:
        return 1.0
    is_rate = [base for base, _ in source.dimension] == ["time"] and source.dimension[0][1] < 0
    if abs(gained) == 1 and (is_rate or _power_of(source, _TURNS) - _power_of(target, _TURNS) == gained):
        return math.tau if gained > 0 else 1 / math.tau
    return None


def _describe(unit: Unit) -> str:
    angles = _power_of(unit, _ANGLES)
    if not unit.dimension and unit.text:
        return "an angle" if angles else "a share" if unit.text == "%" else "a count or share"
    return describe_dimension(unit.dimension) + (" per angle" if angles < 0 else "")


@cache
def _quantities() -> dict[Dimension, tuple[str, str, str | None]]:
    return {parse_unit(row[0]).dimension: row for row in _QUANTITIES}


def describe_dimension(dimension: Dimension) -> str:
    if not dimension:
        return "a bare number"
    row = _quantities().get(dimension)
    return row[1] if row else f"a quantity in {si_unit(dimension).text}"


def si_unit(dimension: Dimension) -> Unit:
    """The coherent SI unit, with a text that `parse_unit` reads back."""
    if not dimension:
        return NO_UNIT
    if row := _quantities().get(dimension):
        return Unit(row[0], dimension)
    powers = dict(dimension)
    ordered = [(symbol, powers[base]) for base, symbol in _BASE_UNITS.items() if base in powers]
    above = "*".join(_raised(symbol, power) for symbol, power in ordered if power > 0)
    below = "".join("/" + _raised(symbol, -power) for symbol, power in ordered if power < 0)
    return Unit((above or "1") + below, dimension)


def _raised(symbol: str, power: Fraction) -> str:
    if power.denominator != 1:
        return f"{symbol}^({power})"
    return symbol if power == 1 else f"{symbol}{power}" if power < 10 else f"{symbol}^{power}"


@lru_cache(maxsize=256)
def imperial_unit(unit: Unit) -> Unit:
    """The unit to show to someone who works in inches and pounds; the same unit where they use that too."""
    if unit.offset:
        return parse_unit("degF")
    if unit.text in _LARGE_IMPERIAL:
        return parse_unit(_LARGE_IMPERIAL[unit.text])
    row = _quantities().get(unit.dimension)
    if not row or not row[2] or unit.text in ("J", "kJ", "MJ", "kWh"):
        return unit
    angles = _power_of(unit, _ANGLES)
    if angles == -1 and row[0] == "Nm":
        return parse_unit("lb-in/deg" if _power_of(unit, ("deg",)) else "lb-in/rad")
    return unit if angles else parse_unit(row[2])
