"""What follows from knowing which facts are given: values that are the same each time, and values that are known."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from drivesel.evaluation.compiler.inference import MAY_RAISE, Inference, is_tried_in_order
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Input, Node, Pack
from drivesel.language.terms import Term

_PASSING_UNKNOWNS_ON = frozenset({"+", "-", "*", "/", "^", "compare"})
_UNDERSTOOD = (Input, Formula, Table, Cases)
"""Any other mechanism may give an unknown at any time, and keeps all its tests."""


class ShapeInference(Inference):
    """Knowing which facts are given, though not their values. `sample` is the trace of one such decision.

    It takes for granted that nothing is a fault or a stop. Code that relies on it must hand such a decision back.
    """

    _hands_faults_back = True

    def __init__(
        self,
        pack: Pack,
        given: Collection[str],
        sample: Mapping[str, Any],
        evaluate: Callable[[Term, Mapping[str, Any]], Any],
    ) -> None:
        self.sample, self._evaluate = sample, evaluate
        self._known = set()
        self.fixed: set[str] = set()
        self._fixed_terms: dict[Term, bool] = {}
        for name, node in pack.nodes.items():
            if node.stage:
                continue
            if name not in given and self._is_fixed_node(node):
                self.fixed.add(name)
            elif name in given or self._is_known_node(node):
                self._known.add(name)

    @property
    def holds_for_sample(self) -> bool:
        return not any(isinstance(self.sample[name], Unknown) for name in self._known)

    def is_fixed(self, term: Term) -> bool:
        if term not in self._fixed_terms:
            self._fixed_terms[term] = self._is_fixed(term) and not getattr(self.value(term), "faulty", False)
        return self._fixed_terms[term]

    def value(self, term: Term) -> Any:
        return term.value if term.op == "const" else self._evaluate(term, self.sample)

    def _is_fixed(self, term: Term) -> bool:
        op, args = term.op, self.live_args(term)
        if op == "ref":
            return term.value in self.fixed
        if op == "stated" or (op == "given" and self.is_known(args[0])):
            return True
        if op in ("and", "or"):
            for arg in args:
                if self.is_settled(arg, op == "or"):
                    return True
                if _may_raise(arg) and not self.is_fixed(arg):
                    return False
        varying = [arg for arg in args if not self.is_fixed(arg)]
        if op in _PASSING_UNKNOWNS_ON and len(args) == 2 and len(varying) == 1 and varying[0].op == "ref":
            other = args[1] if varying[0] is args[0] else args[0]
            return self.is_known(varying[0]) and not self.is_known(other)
        return not varying

    def _deciding(self, node: Node) -> list[Term | Halt]:
        how = node.how
        if isinstance(how, Cases):
            cases = [case for _, case in self.live_cases(how)] if is_tried_in_order(how) else how.cases
            return [part for case in cases for part in (case.when, case.result) if part is not None]
        halts = [cell for row in how.cells for cell in row if isinstance(cell, Halt)] if isinstance(how, Table) else []
        return [*how.terms(), *halts]

    def _is_fixed_node(self, node: Node) -> bool:
        if isinstance(node.how, Cases) and node.how.hit == "unique" and isinstance(self.sample[node.name], Unknown):
            return all(map(self.is_fixed, node.how.terms()))
        return all(isinstance(part, Halt) or self.is_fixed(part) for part in self._deciding(node))

    def _is_known_node(self, node: Node) -> bool:
        how = node.how
        if not isinstance(how, _UNDERSTOOD) or (isinstance(how, Formula) and how.binds_input and node.type.range):
            return False
        return all(
            part.kind == "stop" if isinstance(part, Halt) else self.is_known(part) for part in self._deciding(node)
        )


def _may_raise(term: Term) -> bool:
    return any(inner.op in MAY_RAISE for inner in term.walk())
