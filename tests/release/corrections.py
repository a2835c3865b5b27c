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
    "0.1.0": [
        Correction(
            kind="Coupling too small for the motor's shaft",
            reason="With only the power given, a hub was allowed that the usual shaft of such a motor does not enter.",
            packs=("jaw-coupling",),
            moves=("leader", "ranking"),
            covers=lambda case: "power" in case.facts and "drive_shaft" not in case.facts,
            holds=lambda case, decision: (
                {part.id for part in decision.allowed} >= set(case.allowed) - {part.id for part in decision.unverified}
            ),
        ),
        Correction(
            kind="Clutch with an inertia and no acceleration",
            reason="The torque that speeds up the inertia was taken as 0.",
            packs=("roller-clutch",),
            moves=("status",),
            covers=lambda case: ("accelerated_inertia" in case.facts) != ("angular_acceleration" in case.facts),
            holds=lambda case, decision: decision.status == "unverified",
        ),
        Correction(
            kind="Clutch in a thick metal housing",
            reason="Clutches were held back as unverified although their wall carries the rated torque.",
            packs=("roller-clutch",),
            moves=("ranking",),
            covers=lambda case: "housing_diameter" in case.facts,
            holds=lambda case, decision: [part.id for part in decision.allowed][: len(case.allowed)] == case.allowed,
        ),
        # No pinned case is of the next three kinds, so they allow no move here. Scenarios hold them.
        Correction(
            kind="Plastic springs near their temperature limit",
            reason="Plastic springs led by a fraction of a gram where steel ones are the safer choice.",
            packs=(),
            moves=(),
            holds=lambda case, decision: "-KF" not in decision.best.id,
        ),
        Correction(
            kind="Clamp with no metal around its pivot",
            reason="The cam could not be made, or would tear at the pivot.",
            packs=(),
            moves=(),
            holds=lambda case, decision: decision.status in ("failed", "unverified"),
        ),
        Correction(
            kind="Cycloid disc with next to no web",
            reason="Any web passed, however thin.",
            packs=(),
            moves=(),
            holds=lambda case, decision: decision.status == "unverified",
        ),
    ],
}
