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
from tests.release.former_checks import only_stricter_checks_moved_it, required_has_risen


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
        Correction(
            kind="Motor that does not fit the unit, or overheats by starting",
            reason="Frames, the run-up and the heat of starts were not checked.",
            packs=("drive-train",),
            moves=("status", "leader", "ranking"),
            holds=only_stricter_checks_moved_it,
        ),
        Correction(
            kind="Gear unit not known to shed its heat",
            reason="A unit with no thermal power passed, and a warm site did not lower a listed one.",
            packs=("gear-unit",),
            moves=("status", "leader", "ranking"),
            holds=only_stricter_checks_moved_it,
        ),
        Correction(
            kind="Starting peak without the load",
            reason="The gears carry the load as well as the torque that accelerates it.",
            packs=("drive-train",),
            moves=("required peak_torque",),
            holds=required_has_risen("peak_torque"),
        ),
        Correction(
            kind="Start against the machine's peak",
            reason="A motor that stalls at a cold start was allowed.",
            packs=("drive-train",),
            moves=("required starting_torque",),
            covers=lambda case: "peak_torque" in case.facts or float(case.facts["overload_ratio"]) > 1,
            holds=required_has_risen("starting_torque"),
        ),
        Correction(
            kind="Peak that did not reach the coupling",
            reason="The coupling was sized as if the machine had no peak.",
            packs=("drive-train",),
            moves=("required coupling.max_torque",),
            holds=required_has_risen("coupling.max_torque"),
        ),
        Correction(
            kind="Peak that did not reach the gear unit",
            reason="The gear unit was sized for an overload ratio that load_peak_torque contradicts.",
            packs=("drive-train",),
            moves=("status",),
            covers=lambda case: "load_peak_torque" in case.facts,
            holds=lambda case, decision: (
                decision.status == "unverified"
                and float(case.facts["load_peak_torque"])
                > float(case.facts["overload_ratio"]) * float(case.facts["load_torque"])
            ),
        ),
        # No pinned case is of the next kinds, so they allow no move here. Scenarios hold them.
        Correction(
            kind="Hollow shaft on a helical unit",
            reason="No such unit is listed.",
            packs=(),
            moves=(),
            holds=lambda case, decision: decision.status == "unverified",
        ),
        Correction(
            kind="Drive that carries people",
            reason="The methods do not cover lifts.",
            packs=(),
            moves=(),
            holds=lambda case, decision: decision.status == "out_of_scope",
        ),
        Correction(
            kind="Motor at a hot site",
            reason="A motor does not give its rated power above 40 degC.",
            packs=(),
            moves=(),
            holds=lambda case, decision: decision.best.values["motor.site_factor"] < 1,
        ),
        Correction(
            kind="Motor that turns the load directly",
            reason="A four-pole motor was chosen by power for a load at another speed.",
            packs=(),
            moves=(),
            holds=lambda case, decision: decision.values["drives_directly"],
        ),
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
