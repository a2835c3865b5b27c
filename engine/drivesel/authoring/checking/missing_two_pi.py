"""Power is torque times 2 pi times speed. The units agree without the 2 pi, so no unit error shows the slip."""

import math
from collections import Counter
from collections.abc import Iterator

from drivesel.authoring.mechanisms.dispatch import rule_of
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.pack import CheckRule, Node, NoticeRule, Pack
from drivesel.language.terms import Term
from drivesel.problems import Problem
from drivesel.reading.units import parse_unit
from drivesel.reading.value_types import Unit

_HINT = "rpm counts turns, so power = 2 * pi * speed * torque; leave out 9550, since units convert by themselves"


def missing_pi(item: Node | CheckRule | NoticeRule, pack: Pack) -> Iterator[Problem]:
    for term, spot in _formulas(item):
        if _lacks_pi(term, pack):
            message = "this formula joins power, torque and speed with no pi"
            yield Problem("missing-pi", message, _HINT, severity="warning").at(spot.place())


def _formulas(item: Node | CheckRule | NoticeRule) -> Iterator[tuple[Term, Spot]]:
    spot = item.about.spot
    if not isinstance(item, Node):
        yield from [(item.when, spot / "when")] if item.when else []
        yield from [(item.require, spot / "require")] if isinstance(item, CheckRule) else []
    elif rule := rule_of(item):
        yield from rule.formulas()
    else:
        yield from ((term, spot / "derive") for term in item.how.terms())


def _lacks_pi(term: Term, pack: Pack) -> bool:
    if term.unconverted().op not in ("*", "/"):
        return any(_lacks_pi(arg, pack) for arg in term.args)
    factors = list(_factors(term, 1))
    powers = Counter({_quantity(term.type.unit): -1})
    for factor, power in factors:
        powers[_quantity(factor.type.unit)] += power
    if all(powers[name] for name in ("power", "torque", "speed")):
        return not any(_is_pi(factor) or _is_angular(factor, pack) for factor, _ in factors)
    return any(_lacks_pi(factor, pack) for factor, _ in factors)


def _factors(term: Term, power: int) -> Iterator[tuple[Term, int]]:
    term = term.unconverted()
    if term.op in ("*", "/"):
        yield from _factors(term.args[0], power)
        yield from _factors(term.args[1], power if term.op == "*" else -power)
    else:
        yield term, power


def _quantity(unit: Unit) -> str:
    rpm = parse_unit("rpm")
    if unit.dimension == rpm.dimension and math.isclose(unit.scale, rpm.scale):
        return "speed"
    if unit.dimension == parse_unit("Nm").dimension and not unit.text.endswith(("J", "Wh")):
        return "torque"
    return "power" if unit.dimension == parse_unit("W").dimension else ""


def _is_pi(term: Term) -> bool:
    number = term.fixed_number() or 0.0
    return any(math.isclose(number, multiple, rel_tol=1e-3) for multiple in (math.pi, math.tau))


def _is_angular(term: Term, pack: Pack) -> bool:
    """A rule such as `omega = 2 * pi * speed`, which has brought the pi in already."""
    how = pack.nodes[term.value].how if term.op == "ref" else None
    if not isinstance(how, Formula):
        return False
    factors = [factor for factor, _ in _factors(how.term, 1)]
    has_speed = any(_quantity(factor.type.unit) == "speed" for factor in factors)
    return any(map(_is_pi, factors)) and (has_speed or all(factor.fixed_number() for factor in factors))
