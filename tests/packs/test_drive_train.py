"""The drive-train pack against trying every combination in plain Python."""

import random

import pytest

import drivesel
from tests.packs import train_reference as reference
from tests.packs.catalog_rows import ranked
from tests.packs.random_drives import sole_reasons, train_duty
from tests.support import cli, write_files

BELT = {
    "load_torque": 300,
    "output_speed": 48,
    "machine_inertia": 0.5,
    "hours_per_day": 8,
    "starts_per_hour": 200,
    "overload_ratio": 1,
    "transmission": "highly_flexible_coupling",
}


def test_every_combination_in_plain_python_gives_the_same_sets_in_the_same_order(library):
    rng, reasons, sizes, statuses = random.Random(9), set(), set(), set()
    flywheel = BELT | {"machine_inertia": 2000, "starts_per_hour": 0}
    on_a_ramp = flywheel | {"machine_inertia": 400, "supply": "inverter", "ramp_time": 5}
    for duty in [flywheel, on_a_ramp, *(train_duty(rng) for _ in range(40))]:
        decision = library.decide("drive-train", duty)
        judged = list(reference.judged(duty))
        status, expected = ranked(judged)
        assert (decision.status, [each.id for each in decision.allowed]) == (status, expected), duty
        statuses.add(status)
        sizes.update(name.count("+") + 1 for name in expected)
        reasons |= sole_reasons(judged)
    assert sizes == {2, 3}
    assert statuses >= {"ok", "failed", "unverified"}
    assert reasons >= {"power", "motor_torque", "peak_torque", "torque"}
    assert reasons >= {"motor_frame", "motor_size", "run_up", "starts", "ramp_torque", "brake", "coupling"}


def test_the_trace_shows_why_inertia_changes_the_class(library):
    light, heavy = (library.decide("drive-train", BELT | {"machine_inertia": inertia}) for inertia in (0.5, 40))
    assert light.best.id != heavy.best.id
    assert (light.best.values["load_class"], heavy.best.values["load_class"]) == ("I", "III")
    why = heavy.why("load_class")
    assert "inertia_factor is over 4" in why
    assert "machine_inertia (J) = 40 kgm2" in why
    trace = {step["rule"]: step for step in heavy.to_dict()["parts"]["allowed"][0]["trace"]}
    assert "machine_inertia" in trace["inertia_at_motor"]["uses"]


def test_a_couplings_facts_are_asked_for_only_with_a_coupling(library):
    assert set(library.decide("drive-train", {}).missing) == set(BELT)
    assert "coupling" not in library.decide("drive-train", BELT).best.values
    coupled = BELT | {"transmission": "jaw_coupling"}
    assert library.decide("drive-train", coupled).missing == ["drive_shock"]
    best = library.decide("drive-train", coupled | {"drive_shock": "light"}).best
    assert best.id == "+".join(best.values[member] for member in ("motor", "gear_unit", "coupling"))


def test_dropped_branches_account_for_every_pair(library):
    parts = library.decide("drive-train", BELT).to_dict(max_parts=0)["parts"]
    pairs = sum(entry["count"] * (348 if entry["stage"] == "motor" else 1) for entry in parts["dropped"])
    assert pairs + sum(parts["counts"].values()) == 41 * 348


@pytest.mark.parametrize(
    ("changes", "stage", "check"),
    [
        (["load_torque=100000"], "motor", "least_power"),
        (["load_torque=9000", "output_speed=20"], "gear_unit", "motor_torque"),
        (["transmission=jaw_coupling", "drive_shock=light", "load_shaft=130"], "coupling", "coupling.load_bore"),
    ],
)
def test_when_nothing_fits_the_stage_and_the_nearest_miss_are_named(changes, stage, check):
    ran = cli("run", "light-conveyor-train", *changes)
    assert ran.code == 1
    assert f"ran out at the stage {stage}" in ran.out
    assert f" {check}" in ran.out.split("Nearest misses")[1].splitlines()[1]


def test_a_stop_that_holds_for_every_set_stops_the_decision():
    ran = cli("run", "light-conveyor-train", "gear_type=worm", "ambient_temperature=60")
    assert "out_of_scope" in ran.out
    assert "ambient_temperature = 60 degC" in ran.out


def test_any_combination_is_explained_on_request():
    ran = cli("run", "light-conveyor-train", "--part", "355L-4+H052-31.52")
    assert ran.out.startswith("355L-4+H052-31.52: rejected")
    assert "- motor_torque" in ran.out


def test_an_amendment_to_a_stages_pack_reaches_the_train(tmp_path):
    house = "{format: 1, amends: service-factor, rules: {service_factor: {formula: 'max(base(service_factor), 3)'}}}"
    decision = drivesel.load(write_files(tmp_path, {"rules/house.yaml": house})).decide("drive-train", BELT)
    assert {each.values["service_factor"] for each in decision.allowed} == {3}
    assert "rules/house.yaml:1" in decision.why("service_factor")
