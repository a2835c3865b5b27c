"""The compiled functions that give everything about a decision or one part. They run only when someone asks."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from typing import Any

from drivesel.evaluation.compiler.code_generator import CodeGenerator
from drivesel.evaluation.compiler.emitter import tuple_of
from drivesel.evaluation.runtime.frame import frame_slots, notice_slot, requirement_slot, sides_slot, slots_of
from drivesel.language.terms import Term

_MOST_LINKS = 8


def compile_trace(generator: CodeGenerator, of_part: bool) -> Callable[..., dict[str, Any]]:
    """Takes the frame and, for a part, its row in each stage. Gives what the frame does not hold, by slot."""
    emitter, pack = generator.emitter, generator.emitter.pack
    lines = [f"{tuple_of(map(emitter.variable, frame_slots(pack)))} = frame"]
    slots: list[str] = []

    def add(slot: str, code: str) -> None:
        slots.append(slot)
        lines.extend(emitter.guarded([f"{emitter.variable(slot)} = {code}"], slot, emitter.variable(slot)))

    if of_part:
        for node in pack.nodes.values():
            if node.stage:
                lines += generator.node(node)
                slots += slots_of(node)
        for rule in pack.requirements:
            if rule.stage:
                lines += generator.verdict(rule)[1]
                slots.append(requirement_slot(rule))
    for check in pack.checks.values():
        if bool(check.stage) == of_part:
            sides = _sides(check.require, generator)
            add(sides_slot(check.name), generator.code.choice(check.when, sides, "None") if check.when else sides)
    for notice in pack.notices.values():
        if bool(notice.stage) == of_part:
            add(notice_slot(notice.name), generator.code.of(notice.when))
    lines.append(f"return {{{', '.join(f'{emitter.constant(slot)}: {emitter.variable(slot)}' for slot in slots)}}}")
    rows = [f"row{stage}" for stage in range(1, len(pack.stages) + 1)] if of_part else []
    return emitter.function(", ".join(["frame", *rows]), lines)


def _sides(require: Term, generator: CodeGenerator) -> str:
    """Code for (provided, required, unit), or for None where no numbers are held against each other."""
    if require.op == "if":
        return generator.code.choice(require.args[0], *(_sides(branch, generator) for branch in require.args[1:]))
    links = list(require.args) if require.op == "and" else []
    if require.op == "compare" and len(require.args) > 2:
        pairs = zip(pairwise(require.args), require.value, strict=True)
        links = [replace(require, args=pair, value=(sign,)) for pair, sign in pairs][::-1]
    if links and len(links) <= _MOST_LINKS:
        # The link that breaks is told; else the first of an `and`, or the upper end of a chain.
        broken = "".join(f"{_sides(link, generator)} if {generator.code.of(link)} is False else " for link in links[1:])
        return f"({broken}{_sides(links[0], generator)})"
    if require.op != "compare" or not require.args[0].type.is_numeric or {"==", "!="} & set(require.value):
        return "None"
    left, right = require.args[:2]
    provided, required = (left, right) if require.value[0][0] == ">" else (right, left)
    return tuple_of(
        [generator.code.of(provided), generator.code.of(required), generator.emitter.constant(provided.type.unit)]
    )
