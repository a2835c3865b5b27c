"""The side to which a value may be rounded without harm: up for what is required, down for what is permitted."""

from typing import Literal
from weakref import WeakKeyDictionary

from drivesel.language.mechanisms.formula import Formula
from drivesel.language.pack import Node, Pack

Side = Literal["up", "down"]

_SIDES: WeakKeyDictionary[Pack, dict[str, Side | None]] = WeakKeyDictionary()


def safe_side(name: str, pack: Pack) -> Side | None:
    if pack not in _SIDES:
        _SIDES[pack] = _sides(pack)
    return _SIDES[pack].get(name)


def _sides(pack: Pack) -> dict[str, Side | None]:
    """As the rule says, or else as the checks imply. Two names for one value are rounded alike."""
    sides: dict[str, Side | None] = {}
    for test in (term for check in pack.checks.values() for term in check.require.walk() if term.op == "compare"):
        for sign, left, right in zip(test.value, test.args, test.args[1:], strict=False):
            if sign[0] in "<>":
                small, large = (left, right) if sign[0] == "<" else (right, left)
                _note(sides, small.unconverted().value if small.unconverted().op == "ref" else "", "up")
                _note(sides, large.unconverted().value if large.unconverted().op == "ref" else "", "down")
    for name, node in pack.nodes.items():
        if (side := node.about.round or sides.get(_passed_on(node))) and side != "never":
            sides[name] = side
    return sides


def _note(sides: dict[str, Side | None], name: str, side: Side) -> None:
    if name:
        sides[name] = side if sides.get(name, side) == side else None


def _passed_on(node: Node) -> str:
    term = next(node.how.terms()).unconverted() if isinstance(node.how, Formula) else None
    return str(term.value) if term and term.op == "ref" else ""
