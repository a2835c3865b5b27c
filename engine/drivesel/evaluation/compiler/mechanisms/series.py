"""A series as a call of its taker."""

from drivesel.evaluation.compiler.expressions import Expressions
from drivesel.evaluation.runtime.mechanisms.series import SizeTaker
from drivesel.language.mechanisms.series import SizeSeries
from drivesel.language.pack import Node


def emit(code: Expressions, node: Node, series: SizeSeries, value: str, match_: str) -> list[str]:
    taker = code.emitter.constant(SizeTaker(node, series))
    return [f"{value}, {match_} = {taker}({', '.join(map(code.of, series.terms()))})"]
