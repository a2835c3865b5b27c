"""Facts that were given and had no say, where the user would think that they had."""

import math
from collections.abc import Iterator

from drivesel.evaluation.candidates import left_out_prefixes
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.unread_facts import unread_facts
from drivesel.evaluation.verdicts import Status
from drivesel.explain.display import Display, listed
from drivesel.language.pack import Input, names_read

_ROUNDING = 0.01
"""A given figure this close to the derived one is the same figure, rounded by hand."""


def facts_not_used(outcome: Outcome, display: Display) -> Iterator[str]:
    """Each fact is named once, with the best reason that is known."""
    if outcome.status in (Status.OUT_OF_SCOPE, Status.INCOMPLETE):
        return
    unread = unread_facts(outcome)
    for idle, reason in (*_overruled(outcome, display), *_of_stages_left_out(outcome)):
        unread = [name for name in unread if name not in idle]
        yield f"{_are(idle)}, because {reason}."
    if unread:
        yield f"{_are(unread)}: nothing reads {'them' if len(unread) > 1 else 'it'} in this case."


def _are(names: list[str]) -> str:
    return f"{listed(names)} {'are' if len(names) > 1 else 'is'} not used"


def _overruled(outcome: Outcome, display: Display) -> Iterator[tuple[list[str], str]]:
    for name, node in outcome.pack.inputs.items():
        derive = node.how.derive if isinstance(node.how, Input) and not node.how.is_assumed else None
        if derive is None or node.stage or not outcome.is_given(name):
            continue
        if outcome.pack.contradictions.get(name) in outcome.contradictions:
            continue
        given, derived = outcome.values[name], outcome.evaluate(derive)
        if isinstance(derived, Unknown) or given == derived:
            continue
        if isinstance(given, float) and math.isclose(given, derived, rel_tol=_ROUNDING):
            continue
        behind = outcome.reached(outcome.reads([derive]))
        facts = [fact for fact in outcome.pack.inputs if fact in behind and outcome.is_given(fact)]
        if idle := [fact for fact in facts if fact not in outcome.relevant]:
            figures = (display.value(value, node.type) for value in (given, derived))
            yield idle, "{} is given as {}. Derived, it would be {}".format(name, *figures)


def _of_stages_left_out(outcome: Outcome) -> Iterator[tuple[list[str], str]]:
    pack = outcome.pack
    absent = [stage.name for stage, pool in zip(pack.stages, outcome.pools, strict=True) if pool.is_left_out]
    if not absent:
        return
    prefixes = left_out_prefixes(pack, outcome.pools)
    running = [rule for rule in pack.requirements if not rule.name.startswith(prefixes)]
    left_out = [rule for rule in pack.requirements if rule.name.startswith(prefixes)]
    theirs = pack.read_by(names_read(left_out)) - pack.read_by(names_read(running).union(pack.outputs))
    theirs -= {name for stage in pack.stages for name in pack.read_by(stage.when.names())}
    if idle := [
        name for name in pack.facts if (name in theirs or name.startswith(prefixes)) and outcome.is_given(name)
    ]:
        yield idle, f"these sets have no {listed(absent, 'or')}"
