"""The compiled function that takes the facts and fires every rule that reads no part."""

import sys
from collections.abc import Callable, Iterator
from typing import Any

from drivesel.evaluation.source import indented, slots_of, tuple_of, verdict_slot
from drivesel.evaluation.steps import Steps, given_slot
from drivesel.evaluation.unknown import Cause, Unknown
from drivesel.language.pack import CheckRule, Input, Node, NoticeRule, Pack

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
    lines = ["if facts.__class__ is not dict: return None", "facts = facts.copy()", "taken = 0"]
    for node in pack.inputs.values():
        lines += _take(node, steps)
    lines.append("if taken != len(facts): return None")
    for node in pack.nodes.values():
        lines += [] if node.stage else steps.node(node)
    needed = [source.variable(name) for name in pack.outputs]
    for rule in requirements(pack):
        if not rule.stage:
            verdict, verdict_lines = steps.verdict(rule)
            needed.append(verdict)
            lines += verdict_lines
    faulty = " or ".join(f"{value}.__class__ is Unknown and {value}.faulty" for value in needed) or "False"
    lines.append(f"return {tuple_of(['facts', faulty, *map(source.variable, frame_slots(pack)[2:])])}")
    return source.function("facts, is_read=False", lines)


def _take(node: Node, steps: Steps) -> list[str]:
    assert isinstance(node.how, Input)
    constant, type_ = steps.source.constant, node.type
    value, name = steps.source.variable(given_slot(node)), constant(node.name)
    lacking = Unknown(Cause("optional_fact" if node.how.optional else "fact", node.name))
    absent = "None" if node.how.derive else constant(lacking if node.how.default is None else node.how.default)
    if type_.is_numeric:
        first, second = type_.range.thresholds() if type_.range else (-sys.float_info.max, sys.float_info.max)
        first, second = max(first, -sys.float_info.max), min(second, sys.float_info.max)
        plain = f"({value}.__class__ is float or {value}.__class__ is int) and {first!r} <= {value} < {second!r}"
        plain += f" and not {value} % 1" if type_.kind == "integer" else ""
        plain += f" and not 0 < {value} < 1" if type_.unit.text == "%" else ""
    elif type_.kind == "choice":
        plain = f"{value}.__class__ is str and {value} in {constant(frozenset(type_.choices))}"
    else:
        plain = f"{value}.__class__ is bool" if type_.kind == "boolean" else "False"
    lines = [f"{value} = facts[{name}]", f"if not ({plain} or is_read): return None", "taken += 1"]
    lines += [f"{value} += 0.0"] if type_.is_numeric else []
    return [f"if {name} in facts:", *indented(lines), f"else: {value} = {absent}"]
