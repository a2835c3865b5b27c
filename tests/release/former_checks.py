"""Proof that a drive's answer moved by the added checks alone: with them undone, the released answer comes back."""

import tempfile
from functools import cache
from pathlib import Path

import drivesel
from tests.release.answers import answer_of
from tests.support import write_files

UNDONE = {
    "rules/gears.yaml": """
        format: 1
        amends: gear-unit
        rules:
          ambient_heat_factor: {formula: 1}
          permitted_heat_loss: {formula: 1000 kW}
    """,
    "rules/train.yaml": """
        format: 1
        amends: drive-train
        rules:
          machine_peak: {formula: load_torque}
          coupling_peak: {formula: load_peak_torque}
          starting_peak: {formula: run_up_ratio * geared_torque * machine_share}
          frames_are_listed: {formula: "false"}
          least_geared_torque: {formula: 0 Nm}
          run_up_time: {formula: 0 s}
          checked_motor_heat: {formula: 0}
    """,
}


@cache
def _undone():
    folder = tempfile.TemporaryDirectory()
    return drivesel.load(write_files(Path(folder.name), UNDONE)), folder


def only_stricter_checks_moved_it(case, decision):
    former = _undone()[0].decide(case.pack, case.facts)
    if answer_of(former, []).get("ranking") != case.answer["ranking"]:
        return False
    in_order = (part.id for part in former.allowed)
    return all(part.id in in_order for part in decision.allowed)


def required_has_risen(name):
    def holds(case, decision):
        released = case.answer.get(f"required {name}")
        checks = decision.part(case.allowed[0]).checks if released else []
        return any(check.id == name and (check.required or 0) > float(released) for check in checks)

    return holds
