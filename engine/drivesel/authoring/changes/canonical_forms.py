"""Forms that are equal when the meaning is: `8 h` and `480 min`, `1.6` and `1.60`, `a and b` and `b and a`."""

from collections import Counter
from collections.abc import Hashable

from drivesel.language.fixed_results import Halt
from drivesel.language.terms import Term
from drivesel.reading.value_types import Band, Unit, Value

_ANY_ORDER = ("and", "or", "+", "*", "min", "max", "hypot")
_FLIPPED = {">": "<", ">=": "<="}


def of_value(value: Value | Halt | None, unit: Unit) -> Hashable:
    if isinstance(value, float):
        return f"{value * unit.scale + unit.offset + 0.0:.12g}", unit.dimension
    return Halt(value.kind, " ".join(value.reason.split())) if isinstance(value, Halt) else value


def of_band(band: Band | None, unit: Unit) -> Hashable:
    if band is None or band.is_any:
        return None
    return band.choices, of_value(band.low, unit), of_value(band.high, unit), band.includes_low, band.includes_high


def of_term(term: Term | Halt | None) -> Hashable:
    if not isinstance(term, Term):
        return of_value(term, Unit(""))
    term = term.unconverted()
    if term.op == "const":
        return "const", of_value(term.value, term.type.unit)
    args = [of_term(arg) for arg in term.args]
    if term.op == "band":
        return "band", args[0], of_band(term.value, term.args[0].type.unit)
    if term.op == "in":
        return "in", args[0], frozenset(args[1:])
    if term.op == "compare" and all(sign in _FLIPPED for sign in term.value):
        return "compare", tuple(_FLIPPED[sign] for sign in reversed(term.value)), tuple(reversed(args))
    if (term.value if term.op == "call" else term.op) in _ANY_ORDER:
        return term.op, term.value, frozenset(Counter(args).items())
    return term.op, tuple(term.value) if term.op == "compare" else term.value, tuple(args)
