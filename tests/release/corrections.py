"""Each kind of `ok` answer that has moved since a release. Only a wrong answer may move.

Correction(
    kind="Clamp whose pivot breaks out of the cam",
    reason="No metal was left around the pivot.",
    packs=("eccentric-clamp",),
    moves=("status",),
    covers=lambda case: case.name in ("random-3", "random-17"),
    holds=lambda case, decision: decision.status == "failed",
)
"""

from collections.abc import Callable
from dataclasses import dataclass

from drivesel import Decision
from tests.release.answers import Case


@dataclass(frozen=True)
class Correction:
    kind: str
    """The words of its row in docs/upgrading.md."""
    reason: str
    """Why the released answer was wrong."""
    packs: tuple[str, ...]
    moves: tuple[str, ...]
    """What may move, as `answers.moves` names it. `*` stands for any text, as in `required *`."""
    holds: Callable[[Case, Decision], bool]
    """What must be true of the new answer."""
    covers: Callable[[Case], bool] = lambda case: True


CORRECTIONS: dict[str, list[Correction]] = {
    "0.1.0": [],
}
