"""The compiled function that tells whether a row takes part."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

from drivesel.evaluation.compiler.code_generator import CodeGenerator
from drivesel.evaluation.runtime.frame import given_slot
from drivesel.evaluation.runtime.unknown import Cause, Unknown
from drivesel.language.pack import Input, Node, Pack
from drivesel.language.terms import Term

_NOT_CHOSEN = Unknown(Cause("no_data", "another stage"))


def _row_nodes(pack: Pack, term: Term) -> list[Node]:
    read = pack.read_by(term.names())
    return [node for name, node in pack.nodes.items() if node.stage and name in read]


def what_decides(pack: Pack, term: Term) -> tuple[frozenset[str], list[str]]:
    """The facts of which it counts whether they are stated, and the slots of the frame whose values count."""
    nodes = _row_nodes(pack, term)
    terms = [term, *(each for node in nodes for each in node.how.terms())]
    names = [name for each in terms for name in _values_read(each) if not pack.nodes[name].stage]
    stated = frozenset(inner.args[0].value for each in terms for inner in each.walk() if inner.op == "stated")
    return stated, list(dict.fromkeys(names + [given_slot(node) for node in nodes if isinstance(node.how, Input)]))


def _values_read(term: Term) -> Iterator[str]:
    if term.op == "ref":
        yield term.value
    elif term.op != "stated":
        for arg in term.args:
            yield from _values_read(arg)


def compile_candidates(generator: CodeGenerator, term: Term, stage: int) -> Callable[..., Any]:
    """Takes a row, the facts that are stated, and then the value of each slot that decides."""
    emitter = generator.emitter
    # Nothing is known yet of the parts of other stages.
    unknown_row = emitter.constant(defaultdict(lambda: _NOT_CHOSEN))
    lines = [f"row{other} = {unknown_row}" for other in range(1, len(emitter.pack.stages) + 1) if other != stage]
    lines += [line for node in _row_nodes(emitter.pack, term) for line in generator.node(node)]
    lines += emitter.guarded([f"result = {generator.code.of(term)}"], "candidates", "result")
    parameters = [f"row{stage}", "given", *map(emitter.variable, what_decides(emitter.pack, term)[1])]
    return emitter.function(", ".join(parameters), [*lines, "return result"])
