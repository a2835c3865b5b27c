"""The verdicts on a decision and on its checks."""

from enum import StrEnum
from typing import Any, Literal, NamedTuple

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.language.pack import CheckRule
from drivesel.reading.value_types import NO_UNIT, Unit

Verdict = Literal["pass", "fail", "unknown"]


class Status(StrEnum):
    """Each compares equal to its name in small letters."""

    OK = "ok"
    FAILED = "failed"
    UNVERIFIED = "unverified"
    INCOMPLETE = "incomplete"
    OUT_OF_SCOPE = "out_of_scope"


class CheckResult(NamedTuple):
    rule: CheckRule
    verdict: Verdict
    provided: float | None = None
    required: float | None = None
    unit: Unit = NO_UNIT
    unknown: Unknown | None = None

    @property
    def utilisation(self) -> float | None:
        """Only where a share of what is provided means something: not for temperatures or negative numbers."""
        if self.provided is None or self.required is None or self.provided <= 0 or self.required < 0:
            return None
        share = self.required / self.provided
        return None if self.unit.offset or share - share else share


def check_result(rule: CheckRule, outcome: Any, sides: Any) -> CheckResult:
    unknown = outcome if isinstance(outcome, Unknown) else None
    verdict: Verdict = "unknown" if unknown is not None else "pass" if outcome else "fail"
    if not isinstance(sides, tuple):
        return CheckResult(rule, verdict, unknown=unknown)
    provided, required = (None if isinstance(side, Unknown) else side for side in sides[:2])
    return CheckResult(rule, verdict, provided, required, sides[2], unknown)


class Match(NamedTuple):
    """What a rule matched."""

    row: int | None = None
    column: int | None = None
    cases: tuple[int, ...] = ()
    lines: tuple[int, ...] = ()
    """The curves that were read."""
    points: tuple[tuple[int, int], ...] = ()
    """The points or sizes next to the value, each as the index of its curve and its own."""
    ends: tuple[str, ...] = ()
    """The keys of the ends that were passed."""
