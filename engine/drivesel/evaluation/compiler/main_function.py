"""The compiled function that takes the facts and fires every rule that reads no part."""

import sys
from collections.abc import Callable, Iterator
from typing import Any

from drivesel.evaluation.compiler.code_generator import Steps, given_slot
from drivesel.evaluation.compiler.emitter import Source, indented, slots_of, tuple_of, verdict_slot
from drivesel.evaluation.runtime.unknown import Cause, Unknown
from drivesel.language.pack import CheckRule, Input, Node, NoticeRule, Pack
from drivesel.reading.value_types import Value

Frame = tuple[Any, ...]
"""A decision's trace: the facts, whether a needed value is a fault, then each value, matched row and verdict."""

FACTS, FAULTY = 0, 1


def requirements(pack: Pack) -> Iterator[CheckRule | NoticeRule]:
    """Whatever must hold for a part to be allowed."""
    yield from pack.checks.values()
    yield from (notice for notice in pack.notices.values() if notice.level == "stop")


def requirement_slot(rule: CheckRule | NoticeRule) -> str:
    return verdict_slot("check" if isinstance(rule, CheckRule) else "stop", rule.name)


def frame_slots(pack: Pack) -> list[str]:
    slots = ["the facts", "is faulty"]
    slots += [slot for node in pack.nodes.values() if not node.stage for slot in slots_of(node)]
    slots += [given_slot(node) for node in pack.inputs.values() if node.stage]
    return slots + [requirement_slot(rule) for rule in requirements(pack) if not rule.stage]


def compile_shared(steps: Steps) -> Callable[..., Frame | None]:
    """It takes plain values as they are, and gives None for anything else: that must be read first."""
    source, pack = steps.source, steps.source.pack
    lines = ["if type(facts) is not dict: return None", "given = facts.copy()", "taken = 0"]
    for name, node in pack.inputs.items():
        value, key = source.variable(given_slot(node)), source.constant(name)
        taking = [f"{value} = given[{key}]", *plain_value_lines(node, source, "return None"), "taken += 1"]
        lines += [f"if {key} in given:", *indented(taking), f"else: {value} = {source.constant(_if_absent(node))}"]
    lines.append("if taken != len(given): return None")
    for node in pack.nodes.values():
        lines += [] if node.stage else steps.node(node)
    return source.function("facts, is_read=False", lines + ending(steps))


def ending(steps: Steps) -> list[str]:
    """The verdicts, and the frame."""
    source, pack = steps.source, steps.source.pack
    lines = []
    needed = [
        source.variable(name) for name in pack.outputs if not steps.code.foresight.is_known(pack.nodes[name].ref())
    ]
    for rule in requirements(pack):
        if not rule.stage:
            verdict, verdict_lines = steps.verdict(rule)
            needed.append(verdict)
            lines += verdict_lines
    faulty = " or ".join(f"type({value}) is Unknown and {value}.faulty" for value in needed) or "False"
    return [*lines, f"return {tuple_of(['given', faulty, *map(source.variable, frame_slots(pack)[2:])])}"]


def _if_absent(node: Node) -> Value | Unknown | None:
    assert isinstance(node.how, Input)
    if node.how.derive or node.how.default is not None:
        return node.how.default
    return Unknown(Cause("optional_fact" if node.how.optional else "fact", node.name))


def plain_value_lines(node: Node, source: Source, otherwise: str) -> list[str]:
    """Lines that let a valid plain value pass, as a float if it is a number."""
    value, type_ = source.variable(given_slot(node)), node.type
    if type_.kind == "boolean":
        return [f"if {value} is not False and {value} is not True: {otherwise}"]
    if type_.kind == "choice":
        words = source.constant(frozenset(type_.choices))
        return [f"if (type({value}) is not str or {value} not in {words}) and not is_read: {otherwise}"]
    if type_.kind == "text":
        return [f"if not is_read: {otherwise}"]
    largest = sys.float_info.max
    first, second = type_.range.thresholds() if type_.range else (-largest, largest)
    plain = f"{value} >= {max(first, -largest)!r} and {value} < {min(second, largest)!r}"
    plain += f" and not {value} % 1" if type_.kind == "integer" else ""
    plain += f" and not 0 < {value} < 1" if type_.unit.text == "%" else ""
    return [
        f"if type({value}) is not float:",
        f"    if type({value}) is not int: {otherwise}",
        f"    try: {value} += 0.0",
        f"    except ARITHMETIC: {otherwise}",
        f"if not ({plain} or is_read): {otherwise}",
    ]
