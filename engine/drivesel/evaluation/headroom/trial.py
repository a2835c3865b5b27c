"""The same decision with one fact changed, for the chosen part alone."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from drivesel.evaluation.candidates import LEFT_OUT
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.frame import FACTS, Found, requirement_slot
from drivesel.evaluation.runtime.unknown import Unknown, join_all
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import Candidate
from drivesel.language.pack import CheckRule, Requirement


class Limit(NamedTuple):
    """What keeps a part from being allowed, or a decision from being `ok`."""

    kind: Literal["fails", "open", "stop", "contradiction", "missing", "no_value", "candidates", "stage", "range"]
    name: str


class _Unsearched(Outcome):
    """What a decision is, given that a part is allowed."""

    def _select(self, ready: Found | None) -> None:
        self._found = Found([()], [], ())


class Trial:
    def __init__(self, outcome: Outcome, part: Candidate | None, name: str) -> None:
        self._program, self._facts, self._name = outcome.program, outcome.frame[FACTS], name
        self._cells = part.cells if part else []
        self._members = [member for member in part.members if not member.nameplate] if part else []
        rules = (rule for rule in outcome.pack.requirements if not rule.stage or (part and part.concerns(rule)))
        self._rules = {requirement_slot(rule): rule for rule in rules}

    def __call__(self, number: float) -> tuple[Limit | None, dict[str, Any]]:
        program = self._program
        frame = program.run_read({**self._facts, self._name: number}, program.run_general)
        values = dict(zip(program.slots, frame, strict=True))
        if self._cells:
            values |= program.part_trace(frame, *self._cells)
        return next(self._limits(_Unsearched(program, frame), values), None), values

    def _limits(self, whole: Outcome, values: dict[str, Any]) -> Iterator[Limit]:
        """The most telling first."""
        unmet = {slot: v for slot in self._rules if (v := values[slot]) is not True and v is not None}
        if unmet or whole.fault or whole.status is not Status.OK:
            yield from (Limit("stop", _rule_name(cause.name)) for cause in whole.causes("stop"))
            yield from (Limit("fails", self._rules[slot].name) for slot, verdict in unmet.items() if verdict is False)
            if unknown := [each for each in [join_all(whole.blockers, *unmet.values())] if each is not None]:
                yield from _halts(unknown[0])
            yield from (_unsettled(self._rules[slot]) for slot in unmet)
            yield from (Limit("no_value", _rule_name(cause.name)) for cause in whole.causes("no_data"))
        pack = whole.pack
        if pack.is_staged:
            for stage, on, row in zip(
                pack.stages, whole.program.stage_conditions(whole.frame), self._cells, strict=True
            ):
                if on is not (row[-1] != LEFT_OUT):
                    yield Limit("stage", f"{stage.name}.when")
        for stage, *_ in self._members:
            if whole.program.evaluate(stage.candidates, values) is False:
                yield Limit("candidates", f"{stage.name or 'select'}.candidates")


def _halts(unknown: Unknown) -> Iterator[Limit]:
    yield from (Limit("stop", _rule_name(cause.name)) for cause in unknown.of_kind("stop", "part_stop"))
    yield from (Limit("no_value", _rule_name(cause.name)) for cause in unknown.of_kind("fault"))
    yield from (Limit("missing", f"{cause.name}.missing") for cause in unknown.of_kind("fact"))


def _unsettled(rule: Requirement) -> Limit:
    return Limit("open" if isinstance(rule, CheckRule) or rule.level == "stop" else "contradiction", rule.name)


def _rule_name(origin: str) -> str:
    """Of an unknown that began at a rule, at `base(rule)`, or at a slot such as `stop too_hot`."""
    return origin.rpartition(" ")[2].replace("base(", "").replace(")", "")
