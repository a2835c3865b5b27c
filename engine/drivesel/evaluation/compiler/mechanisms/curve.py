"""A curve as a call of its reader."""

from drivesel.evaluation.compiler.expressions import Expressions
from drivesel.evaluation.runtime.mechanisms.curve import CurveReader
from drivesel.language.mechanisms.curve import Curve
from drivesel.language.pack import Node


def emit(code: Expressions, node: Node, curve: Curve, value: str, match_: str) -> list[str]:
    reader = code.emitter.constant(CurveReader(node, curve))
    return [f"{value}, {match_} = {reader}({', '.join(map(code.of, curve.terms()))})"]
