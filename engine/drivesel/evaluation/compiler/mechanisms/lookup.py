"""A lookup as a call of its finder."""

from drivesel.evaluation.compiler.expressions import Expressions
from drivesel.evaluation.runtime.mechanisms.lookup import Finder
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.pack import Node


def emit(code: Expressions, node: Node, lookup: Lookup, value: str, match_: str) -> list[str]:
    finder = code.emitter.constant(Finder(node.name, lookup))
    return [f"{value}, {match_} = {finder}({', '.join(map(code.of, lookup.terms()))})"]
