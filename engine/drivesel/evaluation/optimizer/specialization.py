"""Compiling a pack again for a set of fact names that keeps coming back, as from one form or one sheet.

The same steps are written, but what follows from the absent facts is worked out once, and the facts that are there
need no test for being unknown. Whatever is unusual goes back to the general function.
"""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from drivesel.evaluation.compiler.backend import Matcher, covers_once
from drivesel.evaluation.compiler.code_generator import CodeGenerator
from drivesel.evaluation.compiler.emitter import Emitter, indented
from drivesel.evaluation.compiler.expressions import Expressions
from drivesel.evaluation.compiler.inference import may_leave_range
from drivesel.evaluation.compiler.main_function import plain_value_lines, verdicts_and_frame
from drivesel.evaluation.optimizer.constant_propagation import ShapeInference
from drivesel.evaluation.runtime.frame import Frame, frame_slots, given_slot, slots_of
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Node, Pack
from drivesel.language.terms import Term

Run = Callable[..., Frame | None]
Evaluate = Callable[[Term, Mapping[str, Any]], Any]

DECISIONS_BEFORE_COMPILING = 50
_MOST_SHAPES = 32
_MOST_COUNTED = 1024


class Specializer:
    """Picks the function for the facts' names, and tells `use` of it, so that the next decision goes straight there."""

    def __init__(self, pack: Pack, general: Run, evaluate: Evaluate, use: Callable[[Run], None]) -> None:
        self._pack, self._general, self._evaluate, self._use = pack, general, evaluate, use
        self._compiled: dict[frozenset[str], Run] = {}
        self._seen: Counter[frozenset[str]] = Counter()

    def run(self, facts: Any, is_read: bool = False) -> Frame | None:
        if type(facts) is not dict:
            return None
        shape = frozenset(facts)
        if compiled := self._compiled.get(shape):
            self._use(compiled)
            return compiled(facts, is_read)
        frame = self._general(facts, is_read)
        if frame is not None and len(self._compiled) < _MOST_SHAPES:
            if len(self._seen) > _MOST_COUNTED:
                self._seen.clear()
            self._seen[shape] += 1
            if self._seen[shape] >= DECISIONS_BEFORE_COMPILING:
                self._seen[shape] = 0
                sample = dict(zip(frame_slots(self._pack), frame, strict=True))
                inference = ShapeInference(self._pack, shape, sample, self._evaluate)
                if inference.holds_for_sample:
                    self._compiled[shape] = self._compile(shape, inference)
        return frame

    def _compile(self, shape: frozenset[str], inference: ShapeInference) -> Run:
        pack, emitter = self._pack, Emitter(self._pack)
        generator = CodeGenerator(Expressions(emitter, Matcher(), inference))
        other_shape = f"return {emitter.constant(self.run)}(facts, is_read)"
        hand_back = f"return {emitter.constant(self._general)}(facts, is_read)"
        taking, testing, firing = ["given = facts.copy()"], [], []
        for name, node in pack.inputs.items():
            if name in shape:
                taking.append(f"{emitter.variable(given_slot(node))} = given[{emitter.constant(name)}]")
                testing += plain_value_lines(node, emitter, hand_back)
            elif node.stage:
                emitter.fix(given_slot(node), None)
        for name, node in pack.nodes.items():
            if name in inference.fixed:
                for slot in slots_of(node):
                    emitter.fix(slot, inference.sample[slot])
            elif not node.stage and name not in shape:
                firing += generator.node(node, is_absent=True)
                if inference.is_known(node.ref()) and _may_halt(node):
                    firing.append(f"if type({emitter.variable(name)}) is Unknown: {hand_back}")
        lines = [
            f"if type(facts) is not dict or len(facts) != {len(shape)}: {other_shape}",
            *("try:", *indented(taking), f"except KeyError: {other_shape}"),
            *testing,
            *("try:", *indented(firing + verdicts_and_frame(generator)), f"except ARITHMETIC: {hand_back}"),
        ]
        return emitter.function("facts, is_read=False", lines)


def _may_halt(node: Node) -> bool:
    how = node.how
    if isinstance(how, Table):
        has_halt = any(isinstance(cell, Halt) for row in how.cells for cell in row)
        return has_halt or not all(covers_once(axis) for axis in (how.rows, how.columns) if axis)
    return not isinstance(how, Formula) or node.type.kind == "integer" or may_leave_range(node)
