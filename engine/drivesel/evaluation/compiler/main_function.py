"""The main function of a pack: it takes the facts and fires every rule that reads no part."""

import sys
from collections.abc import Callable

from drivesel.evaluation.compiler.backend import within
from drivesel.evaluation.compiler.code_generator import CodeGenerator
from drivesel.evaluation.compiler.emitter import Emitter, indented, tuple_of
from drivesel.evaluation.runtime.frame import Frame, frame_slots, given_slot
from drivesel.evaluation.runtime.unknown import Cause, Unknown
from drivesel.language.pack import Input, Node
from drivesel.reading.value_types import Value


def compile_main(generator: CodeGenerator) -> Callable[..., Frame | None]:
    """It takes plain values as they are, and gives None for anything else: that must be read first."""
    emitter, pack = generator.emitter, generator.emitter.pack
    lines = ["if type(facts) is not dict: return None", "given = facts.copy()", "taken = 0"]
    for name, node in pack.inputs.items():
        value, key = emitter.variable(given_slot(node)), emitter.constant(name)
        taking = [f"{value} = given[{key}]", *plain_value_lines(node, emitter, "return None"), "taken += 1"]
        lines += [f"if {key} in given:", *indented(taking), f"else: {value} = {emitter.constant(_if_absent(node))}"]
    lines.append("if taken != len(given): return None")
    for node in pack.nodes.values():
        lines += [] if node.stage else generator.node(node)
    return emitter.function("facts, is_read=False", lines + verdicts_and_frame(generator))


def verdicts_and_frame(generator: CodeGenerator) -> list[str]:
    emitter, pack = generator.emitter, generator.emitter.pack
    lines = []
    needed = [
        emitter.variable(name) for name in pack.outputs if not generator.code.inference.is_known(pack.nodes[name].ref())
    ]
    for rule in pack.requirements:
        if not rule.stage:
            verdict, verdict_lines = generator.verdict(rule)
            needed.append(verdict)
            lines += verdict_lines
    faulty = " or ".join(f"type({value}) is Unknown and {value}.faulty" for value in needed) or "False"
    return [*lines, f"return {tuple_of(['given', faulty, *map(emitter.variable, frame_slots(pack)[2:])])}"]


def _if_absent(node: Node) -> Value | Unknown | None:
    assert isinstance(node.how, Input)
    if node.how.derive or node.how.default is not None:
        return node.how.default
    return Unknown(Cause("optional_fact" if node.how.optional else "fact", node.name))


def plain_value_lines(node: Node, emitter: Emitter, otherwise: str) -> list[str]:
    """Lines that let a valid plain value pass, as a float if it is a number."""
    value, type_ = emitter.variable(given_slot(node)), node.type
    if type_.kind == "boolean":
        return [f"if {value} is not False and {value} is not True: {otherwise}"]
    if type_.kind == "choice":
        words = emitter.constant(frozenset(type_.choices))
        return [f"if (type({value}) is not str or {value} not in {words}) and not is_read: {otherwise}"]
    if type_.kind == "text":
        return [f"if not is_read: {otherwise}"]
    largest = sys.float_info.max
    first, second = type_.range.exact_thresholds() if type_.range else (-largest, largest)
    plain = f"{value} >= {max(first, -largest)!r} and {value} < {min(second, largest)!r}"
    plain += f" and not {value} % 1" if type_.kind == "integer" else ""
    plain += f" and not 0 < {value} < 1" if type_.unit.text == "%" else ""
    plain += f" and ({within(value, type_.usual, emitter)} or not {value})" if type_.usual else ""
    return [
        f"if type({value}) is not float:",
        f"    if type({value}) is not int: {otherwise}",
        f"    try: {value} += 0.0",
        f"    except ARITHMETIC: {otherwise}",
        f"if not ({plain} or is_read): {otherwise}",
    ]
