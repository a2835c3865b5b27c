"""What would give an allowed part where none is. Each costs further searches, so only the notices ask."""

from collections.abc import Iterator
from typing import NamedTuple

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.program import Program
from drivesel.evaluation.runtime.frame import FACTS
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import Candidate
from drivesel.language.pack import Nearest
from drivesel.reading.value_types import Value


class Neighbours(NamedTuple):
    nearest: Nearest
    wanted: float
    below: Candidate | None
    above: Candidate | None


def _no_part_is_allowed(outcome: Outcome) -> bool:
    if outcome.status not in (Status.FAILED, Status.UNVERIFIED) or not outcome.program.selects:
        return False
    return not outcome.has_nameplate and not outcome.found.passed


def _allowing(program: Program, facts: dict[str, Value]) -> Outcome | None:
    frame = program.run_general(facts, True)
    outcome = Outcome(program, frame) if frame else None
    return outcome if outcome and outcome.status is Status.OK and outcome.fault is None else None


def other_choices(outcome: Outcome) -> list[tuple[str, dict[str, Candidate]]]:
    return outcome.once(_listed_choices)


def neighbours(outcome: Outcome) -> Neighbours | None:
    return outcome.once(_neighbours)


def _listed_choices(outcome: Outcome) -> list[tuple[str, dict[str, Candidate]]]:
    return list(_other_choices(outcome))


def _other_choices(outcome: Outcome) -> Iterator[tuple[str, dict[str, Candidate]]]:
    """Each assumed input of `try_other`, with the leading part of each other choice that has one."""
    for name in outcome.pack.try_other if _no_part_is_allowed(outcome) else ():
        if outcome.is_given(name):
            continue
        others = (choice for choice in outcome.pack.inputs[name].type.choices if choice != outcome.values[name])
        tried = {choice: _allowing(outcome.program, outcome.frame[FACTS] | {name: choice}) for choice in others}
        if leaders := {choice: best for choice, other in tried.items() if other and (best := other.best)}:
            yield name, leaders


def _neighbours(outcome: Outcome) -> Neighbours | None:
    """On each side of the wanted value, the nearest part that passes every check but the one named by `nearest`."""
    nearest = outcome.pack.nearest
    if nearest is None or not _no_part_is_allowed(outcome):
        return None
    wanted = outcome.values[nearest.wanted]
    relaxed = _allowing(outcome.program.without_nearest_check, outcome.frame[FACTS])
    if relaxed is None or not isinstance(wanted, float):
        return None
    entries = relaxed.found.passed
    below = min((entry for entry in entries if entry[0] < wanted), key=lambda e: (-e[0], e), default=None)
    above = min((entry for entry in entries if wanted <= entry[0] < float("inf")), default=None)
    stages = len(outcome.pack.stages)
    sides = [Candidate(outcome, entry[-stages:]) if entry else None for entry in (below, above)]
    return Neighbours(nearest, wanted, *sides) if any(sides) else None
