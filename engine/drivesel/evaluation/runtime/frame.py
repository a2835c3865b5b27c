"""The layout of what compiled functions return: each value, match and verdict has a named slot."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.pack import CheckRule, Column, Input, Node, Pack, Requirement

Frame = tuple[Any, ...]
"""A decision's trace: the facts, whether a needed value is a fault, then each value, matched row and verdict."""

FACTS, FAULTY = 0, 1
FACTS_SLOT = "the facts"


def match_slot(name: str) -> str:
    """The slot that records which rows or cases of a rule matched."""
    return f"match {name}"


def given_slot(node: Node) -> str:
    """Where the fact for an input is held. One that is derived for each part needs a slot of its own for it."""
    return f"given {node.name}" if node.stage else node.name


def requirement_slot(rule: Requirement) -> str:
    return f"{'check' if isinstance(rule, CheckRule) else 'stop'} {rule.name}"


def sides_slot(name: str) -> str:
    """What a check found provided and required, and their unit."""
    return f"sides {name}"


def notice_slot(name: str) -> str:
    return f"notice {name}"


def slots_of(node: Node) -> tuple[str, ...]:
    return (node.name,) if isinstance(node.how, Input | Column | Formula) else (node.name, match_slot(node.name))


def frame_slots(pack: Pack) -> list[str]:
    slots = [FACTS_SLOT, "is faulty"]
    slots += [slot for node in pack.nodes.values() if not node.stage for slot in slots_of(node)]
    slots += [given_slot(node) for node in pack.inputs.values() if node.stage]
    return slots + [requirement_slot(rule) for rule in pack.requirements if not rule.stage]


class Found(NamedTuple):
    passed: list[tuple[Any, ...]]
    """The rank keys of each part or set, then the index of its row in each stage."""
    open: list[tuple[Any, ...]]
    """The same for those with a check that could not be made, and last the unknown."""
    dropped: tuple[int, ...]
    """How many branches each of the pack's requirements ended."""
    blocked: tuple[tuple[int, ...], Unknown] | None = None
    """The branch at which a search in stages gave up, because no set can be judged without what it lacks."""
    watched: Sequence[tuple[int, ...]] = ()
    """The branches that the watched requirement ended."""
    is_whole: bool = True
    """False if the search ended as soon as no further set could lead."""
