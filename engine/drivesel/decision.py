"""The public face of a result. It keeps the trace as plain values, and makes words and objects only on demand."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any

from drivesel.evaluation.facts import ReadFacts, with_same_facts
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.program import Program
from drivesel.evaluation.runtime.frame import FACTS, FAULTY, Found, Frame
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.verdicts import CheckResult, Status, Verdict
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.choice import choose
from drivesel.explain.display import METRIC
from drivesel.explain.notices import Notice, decision_notices, not_checked, own_notices
from drivesel.explain.part_entries import origin_of
from drivesel.explain.record import known, list_length, record_of
from drivesel.explain.unknown_text import fault_error, why_unknown
from drivesel.explain.why import find_part, why_text
from drivesel.language.pack import Node


@dataclass(frozen=True, slots=True)
class Check:
    """`provided`, `required` and `utilisation` are None unless the check compares two known numbers."""

    id: str
    verdict: Verdict
    provided: float | None
    required: float | None
    unit: str | None
    utilisation: float | None
    reason: str | None
    """Why the verdict is `unknown`."""


@dataclass(frozen=True, slots=True)
class Headroom:
    """The range of one input, in its declared unit. Where nothing ends it, the edge and its check are None."""

    name: str
    value: float
    unit: str | None
    low: float | None
    high: float | None
    low_check: str | None
    high_check: str | None
    includes_low: bool
    includes_high: bool


def _check(result: CheckResult, view: View) -> Check:
    reason = None if result.unknown is None else why_unknown(result.unknown, view)
    unit = result.unit.text or None
    return Check(result.rule.name, result.verdict, result.provided, result.required, unit, result.utilisation, reason)


def _plain(value: Any, node: Node) -> Any:
    return list(value) if isinstance(value, tuple) else int(value) if node.type.kind == "integer" else value


class Part:
    """A catalog part, or a set of them, as one decision judged it."""

    __slots__ = ("_candidate",)

    def __init__(self, candidate: Candidate) -> None:
        self._candidate = candidate

    @property
    def id(self) -> str:
        return self._candidate.id

    @property
    def origin(self) -> str:
        """Whose figures these are."""
        return origin_of(self._candidate)

    @property
    def values(self) -> Mapping[str, Any]:
        part = self._candidate
        return MappingProxyType({n.name: _plain(part.values[n.name], n) for n in known(part.program.part_values, part)})

    @property
    def own_columns(self) -> Mapping[str, str]:
        """Its filled cells in the columns of your own, as text, by heading. In a set, by `STAGE.HEADING`."""
        return MappingProxyType(self._candidate.own_columns)

    @property
    def checks(self) -> list[Check]:
        return [_check(result, self._candidate) for result in self._candidate.checks]

    @property
    def notices(self) -> list[Notice]:
        return own_notices(self._candidate, METRIC)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Part):
            return NotImplemented
        return (self.id, self.values, self.checks) == (other.id, other.values, other.checks)

    def __hash__(self) -> int:
        return hash(self.id)

    def __repr__(self) -> str:
        return f"<Part {self.id}>"


class _Values(Mapping[str, Any]):
    __slots__ = ("_frame", "_program")
    _frame: Frame
    _program: Program

    def __getitem__(self, name: str) -> Any:
        slot = self._program.plain_slots.get(name)
        if slot is not None and type(value := self._frame[slot]) is not Unknown:
            return value
        node = self._program.reported[name]
        value = self._frame[self._program.slots[name]]
        if isinstance(value, Unknown) or name in self._frame[FACTS]:
            raise KeyError(name)
        return _plain(value, node)

    def __iter__(self) -> Iterator[str]:
        return (name for name in self._program.reported if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __repr__(self) -> str:
        return repr(dict(self))


class Decision:
    """What a pack makes of a set of facts. Get one from `Library.decide`."""

    __slots__ = ("_frame", "_outcome", "_program")
    _frame: Frame
    _outcome: Outcome | None
    _program: Program

    @property
    def status(self) -> Status:
        return outcome_of(self).status

    @property
    def values(self) -> Mapping[str, Any]:
        """Every known rule that reads no part, and every input that was derived, each in its declared unit."""
        values = _Values()
        values._program = self._program
        values._frame = self._frame
        return values

    @property
    def missing(self) -> list[str]:
        return outcome_of(self).missing

    @property
    def notices(self) -> list[Notice]:
        return decision_notices(outcome_of(self), METRIC)

    @property
    def not_checked(self) -> list[Notice]:
        """Those of its notices, and of the leading part's, that name what the method does not cover."""
        outcome = outcome_of(self)
        return not_checked(outcome, outcome.leading, METRIC)

    @property
    def checks(self) -> list[Check]:
        """The checks that read no part."""
        outcome = outcome_of(self)
        return [_check(result, outcome) for result in outcome.checks]

    @property
    def best(self) -> Part | None:
        best = outcome_of(self).best
        return Part(best) if best else None

    @property
    def allowed(self) -> list[Part]:
        return list(map(Part, outcome_of(self).allowed))

    @property
    def unverified(self) -> list[Part]:
        return list(map(Part, outcome_of(self).unverified))

    @property
    def rejected(self) -> list[Part]:
        return list(map(Part, outcome_of(self).rejected))

    def part(self, id: str) -> Part:
        """Any part of the catalog, or any combination of a pack that selects in stages."""
        return Part(find_part(outcome_of(self), id))

    def why(self, name: str, part: str | None = None) -> str:
        """The derivation of a value or a check. One that differs by part is that of `part`, or of the leading one."""
        return why_text(outcome_of(self), name, part, METRIC)

    def headroom(self, name: str, part: str | None = None) -> Headroom:
        """How far an input may move with `part`, or the best one, still allowed; with no parts, with the status ok."""
        from drivesel.evaluation.headroom.ranges import ranges
        from drivesel.explain.headroom import headroom_entry

        outcome = outcome_of(self)
        return Headroom(**headroom_entry(ranges(outcome, None if part is None else find_part(outcome, part), name)[0]))

    def to_dict(self, max_parts: int | None = None, part: str | None = None) -> dict[str, Any]:
        """The record. `part` is the one chosen.

        `max_parts`, or else the pack's own, shortens each list of parts, and adds their `counts`.
        """
        outcome = outcome_of(self)
        return record_of(outcome, list_length(outcome, max_parts), choose(outcome, part))

    def __repr__(self) -> str:
        return f"<Decision {self._program.pack.name}: {self.status}>"

    def __reduce__(self) -> tuple[Any, ...]:
        outcome = outcome_of(self)
        return conclude, (self._program, self._frame, outcome.facts, outcome.found)


def outcome_of(decision: Decision) -> Outcome:
    if decision._outcome is None:
        decision._outcome = Outcome(decision._program, decision._frame)
    return decision._outcome


def conclude(program: Program, frame: Frame, read: ReadFacts | None = None, found: Found | None = None) -> Decision:
    decision = Decision()
    decision._program, decision._frame, decision._outcome = program, frame, None
    if read is not None or program.selects or frame[FAULTY]:
        outcome = decision._outcome = Outcome(program, frame, read, found)
        if outcome.fault:
            cause, view = outcome.fault
            raise fault_error(cause, view, view.id if isinstance(view, Candidate) else None)
    return decision


def decide_read(program: Program, read: ReadFacts) -> Decision:
    frame = program.run(read.values, True)
    if frame is None:
        read = with_same_facts(program.pack, read)
        frame = program.run_read(read.values)
    return conclude(program, frame, read)
