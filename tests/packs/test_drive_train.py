"""The drive-train pack against trying every combination in plain Python."""

import math
import random
from itertools import product

import pytest

import drivesel
from tests.packs import test_gear_unit as gears
from tests.packs import test_jaw_coupling as jaws
from tests.support import ROOT, cli, write_files

BELT = {
    "load_torque": 300,
    "output_speed": 48,
    "machine_inertia": 0.5,
    "hours_per_day": 8,
    "starts_per_hour": 200,
    "overload_ratio": 1,
    "transmission": "highly_flexible_coupling",
}
EVERY_NTH_ROW = {"motors": 3, "gear-units": 5, "jaw-couplings": 3}


def judge_pair(motor, unit, duty):
    """The facts that the pair makes, and the checks that it fails."""
    speed = motor["rated_speed"] / unit["ratio"]
    fi = 1 + duty["machine_inertia"] / unit["ratio"] ** 2 / motor["rotor_inertia"]
    facts = duty | {"input_speed": motor["rated_speed"], "inertia_factor": fi}
    torque = 30_000 * motor["rated_power"] / (math.pi * motor["rated_speed"]) * unit["ratio"]
    start = torque * float(motor["starting_torque_ratio"])
    fails = {
        "power": motor["rated_power"] * unit["efficiency"] < duty["load_torque"] * speed * math.pi / 30_000,
        "motor_torque": torque * unit["efficiency"] > unit["rated_torque"],
        "starting_torque": start * unit["starting_efficiency"] <= duty["load_torque"],
        "peak_torque": start * unit["efficiency"] * (fi - 1) / fi > 2 * unit["rated_torque"],
    }
    return facts, gears.failed_checks(unit, facts) + [check for check, failed in fails.items() if failed]


def coupling_holds(coupling, keys, motor, unit, duty):
    facts = {
        "power": motor["rated_power"] * unit["efficiency"],
        "speed": motor["rated_speed"] / unit["ratio"],
        "starting_torque_ratio": float(motor["starting_torque_ratio"]),
        "drive_inertia": motor["rotor_inertia"] * unit["ratio"] ** 2,
        "load_inertia": duty["machine_inertia"],
        "drive_shaft": unit["shaft_diameter"],
        "ambient_temperature": 20,
        "shock_under_load": True,
    } | duty
    return all(jaws.verdicts_for(coupling, keys, facts, *jaws.torques(facts)))


def allowed_sets(motors, units, couplings, duty):
    keys, sets = jaws.read("parallel-keys"), []
    for motor, unit in product(motors, units):
        facts, failed = judge_pair(motor, unit, duty)
        rank = (motor["rated_power"], unit["housing_size"], round(gears.deviation(unit, facts), 9))
        pair = f"{motor['designation']}+{unit['designation']}"
        if not failed and duty["transmission"] != "jaw_coupling":
            sets.append((rank, pair))
        elif not failed:
            fitting = (each for each in couplings if coupling_holds(each, keys, motor, unit, duty))
            sets += [((*rank, float(each["size"])), f"{pair}+{each['designation']}") for each in fitting]
    return [name for _, name in sorted(sets, key=lambda entry: entry[0])]


@pytest.fixture(scope="module")
def cut_down(tmp_path_factory):
    library = drivesel.load()
    for name, step in EVERY_NTH_ROW.items():
        heading, *rows = (ROOT / "catalogs" / f"{name}.csv").read_text(encoding="utf-8").splitlines()
        path = tmp_path_factory.mktemp("cut") / f"{name}.csv"
        path.write_text("\n".join([heading, *rows[::step]]), encoding="utf-8")
        library = library.with_catalog(name, path)
    return library


def test_every_combination_in_plain_python_gives_the_same_sets_in_the_same_order(cut_down):
    catalogs = jaws.read("motors")[::3], gears.read_units()[::5], jaws.read("jaw-couplings")[::3]
    rng, sole_reasons, sizes = random.Random(9), set(), set()
    for _ in range(60):
        duty = {
            "gear_type": rng.choice(("helical", "worm")),
            "load_torque": 10 ** rng.uniform(1, 3),
            "output_speed": 10 ** rng.uniform(1.1, 2.3),
            "speed_tolerance": rng.uniform(8, 30),
            "machine_inertia": 10 ** rng.uniform(-2, 2),
            "hours_per_day": rng.choice((1, 8, 24)),
            "starts_per_hour": rng.choice((0, 50, 500)),
            "overload_ratio": rng.choice((1, 1.5)),
            "transmission": rng.choice(("jaw_coupling", "hollow_shaft", "highly_flexible_coupling")),
            "drive_shock": rng.choice(("light", "heavy")),
        }
        expected = allowed_sets(*catalogs, duty)
        assert [each.id for each in cut_down.decide("drive-train", duty).allowed] == expected, duty
        sizes.update(name.count("+") + 1 for name in expected)
        failures = (judge_pair(motor, unit, duty)[1] for motor, unit in product(*catalogs[:2]))
        sole_reasons.update(failed[0] for failed in failures if len(failed) == 1)
    assert sizes == {2, 3}
    assert sole_reasons >= {"power", "motor_torque", "peak_torque", "torque", "output_speed", "gear_type"}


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
