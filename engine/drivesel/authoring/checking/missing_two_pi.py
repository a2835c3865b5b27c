"""A turn is 2 pi radians. The units agree without the 2 pi, so no unit error shows the slip."""

import math
from collections import Counter
from collections.abc import Iterator

from drivesel.authoring.checking.products import factors_of, is_product, product_text
from drivesel.language.angles import is_angle, is_turns
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.pack import Pack
from drivesel.language.terms import Term
from drivesel.problems import Problem
from drivesel.reading.units import angle_power, parse_unit, turn_power
from drivesel.reading.value_types import Unit

_HINT = "rpm counts turns, so power = 2 * pi * speed * torque; leave out 9550, since units convert by themselves"
_MOST_RULES_FOLLOWED = 3


def missing_pi(product: Term, pack: Pack) -> Problem | None:
    factors = list(factors_of(product))
    if any(_is_pi(factor) or _is_angular(factor, pack) for factor, _ in factors):
        return None
    powers = Counter({_quantity(product.type.unit): -1})
    for factor, power in factors:
        powers[_quantity(factor.type.unit)] += power
    if all(powers[name] for name in ("power", "torque", "speed")):
        return Problem("missing-pi", "this formula joins power, torque and speed with no pi", _HINT, severity="warning")
    if turns := _turns_taken_for_radians(product, pack):
        tau = "2 * pi" if abs(turns) == 1 else f"(2 * pi) ^ {abs(turns):g}"
        right = product_text(factors, tau) if turns > 0 else f"{product_text(factors)} / ({tau})"
        message = "this formula takes turns for radians, and so is out by 2 pi"
        return Problem("missing-pi", message, f"write: {right}", severity="warning")
    return None


def _turns_taken_for_radians(product: Term, pack: Pack) -> float:
    """The power of 2 pi that it lacks. Turns alone prove nothing: a speed times a screw's lead needs none."""
    unit, inner = product.type.unit, product.unconverted()
    own = inner.type.unit
    is_converted = (is_angle(own) and is_turns(unit)) or (is_turns(own) and is_angle(unit))
    leaves = list(_leaves(product, 1, pack, _MOST_RULES_FOLLOWED))
    if is_converted or any(leaf.holds_pi for leaf, _ in leaves):
        return 0
    turns = sum(turn_power(leaf.type.unit) * power for leaf, power in leaves) - turn_power(unit)
    angles = sum(angle_power(leaf.type.unit) * power for leaf, power in leaves) - angle_power(unit)
    dimensions = {leaf.type.unit.dimension for leaf, _ in leaves}
    is_centrifugal = turns == 2 and parse_unit("kg").dimension in dimensions
    is_dynamic = is_centrifugal or parse_unit("kgm2").dimension in dimensions
    return float(turns) if turns * angles < 0 or (is_dynamic and unit.dimension) else 0


def _leaves(term: Term, power: float, pack: Pack, depth: int) -> Iterator[tuple[Term, float]]:
    """Through powers, roots, and rules that give their result no unit of its own."""
    for factor, sign in factors_of(term):
        how = pack.nodes[factor.value].how if factor.op == "ref" else None
        if factor.op == "^" and (exponent := factor.args[1].fixed_number()):
            yield from _leaves(factor.args[0], power * sign * exponent, pack, depth)
        elif factor.op == "call" and factor.value == "sqrt":
            yield from _leaves(factor.args[0], power * sign / 2, pack, depth)
        elif depth and isinstance(how, Formula) and factor.type.unit.is_implied and is_product(how.term):
            yield from _leaves(how.term, power * sign, pack, depth - 1)
        else:
            yield factor, power * sign


def _quantity(unit: Unit) -> str:
    rpm = parse_unit("rpm")
    if unit.dimension == rpm.dimension and math.isclose(unit.scale, rpm.scale):
        return "speed"
    if unit.dimension == parse_unit("Nm").dimension and not unit.text.endswith(("J", "Wh")):
        return "torque"
    return "power" if unit.dimension == parse_unit("W").dimension else ""


def _is_pi(term: Term) -> bool:
    return term.holds_pi and term.fixed_number() is not None


def _is_angular(term: Term, pack: Pack) -> bool:
    """A rule such as `omega = 2 * pi * speed`, which has brought the pi in already."""
    how = pack.nodes[term.value].how if term.op == "ref" else None
    if not isinstance(how, Formula):
        return False
    factors = [factor for factor, _ in factors_of(how.term)]
    has_speed = any(_quantity(factor.type.unit) == "speed" for factor in factors)
    return any(map(_is_pi, factors)) and (has_speed or all(factor.fixed_number() for factor in factors))
