"""The jaw-coupling pack against the ROTEX example and a separate calculation."""

import csv
import math
import random

import pytest

from tests.support import ROOT

CATALOGS = ROOT / "catalogs"
SHOCK_FACTORS = {"light": 1.5, "medium": 1.8, "heavy": 2.5}
KEYWAY_LIMITS = {"grey_iron": 120, "steel": 210}
POLES_BY_TOP_SPEED = {600: None, 900: 8, 1200: 6, 1800: 4, 3600: 2, math.inf: None}


@pytest.fixture(scope="module")
def decide(library):
    return lambda **facts: library.decide("jaw-coupling", facts)


def test_rotex_example(decide):
    decision = decide(
        power=132,
        speed=1485,
        load_torque=800,
        starting_torque_ratio=2.5,
        drive_shock="medium",
        drive_inertia=2.9,
        load_inertia=6.8,
        ambient_temperature=60,
        starts_per_hour=6,
        shock_under_load=False,
        spider="92ShA",
    )
    assert decision.values["required_rated_torque"] == pytest.approx(1120)
    assert decision.values["required_max_torque"] == pytest.approx(3748.8, abs=0.05)
    assert decision.best.id == "90-92A-GJL"


def test_random_drives_agree_with_a_separate_calculation(decide):
    rng = random.Random(2)
    couplings = sorted(read("jaw-couplings"), key=lambda row: (row["outer_diameter"], row["rated_torque"]))
    keys, shafts = read("parallel-keys"), read("motor-shafts")
    statuses = set()
    for _ in range(400):
        facts = random_facts(rng)
        load, rated, peak = torques(facts)
        verdicts = {row["designation"]: list(verdicts_for(row, keys, facts, load, rated, peak)) for row in couplings}
        for row in couplings:
            verdicts[row["designation"]].append(usual_shaft(shafts, facts) <= row["max_bore"] or None)
        decision = decide(**facts)
        assert decision.values["required_rated_torque"] == pytest.approx(rated), facts
        assert decision.values["required_max_torque"] == pytest.approx(peak), facts
        assert [part.id for part in decision.allowed] == [name for name in verdicts if all(verdicts[name])], facts
        assert {part.id for part in decision.rejected} == {name for name in verdicts if False in verdicts[name]}, facts
        statuses.add(decision.status)
    assert statuses >= {"ok", "failed"}


def test_the_leader_takes_the_shaft_of_each_listed_motor(decide):
    duty = {"starting_torque_ratio": 1, "drive_shock": "light", "ambient_temperature": 20, "starts_per_hour": 1}
    for motor in read("motors"):
        decision = decide(power=motor["rated_power"], speed=motor["rated_speed"], **duty)
        [leader] = [row for row in read("jaw-couplings") if row["designation"] == decision.best.id]
        assert leader["max_bore"] >= motor["shaft_diameter"], motor


def test_a_keyway_over_its_limit_at_the_peak_is_named_as_not_checked(decide):
    """2 x 50 Nm / (20 mm x 2.5 mm x 35 mm) is 57 N/mm2. A peak of 200 Nm makes it 229, over the limit of 120."""
    duty = {"starting_torque_ratio": 2, "drive_shock": "light", "ambient_temperature": 20, "starts_per_hour": 1}
    decision = decide(motor_torque=50, speed=1450, drive_shaft=20, load_shaft=38, **duty)
    assert (decision.status, decision.best.id) == ("ok", "28-98A-GJL")
    [notice] = decision.not_checked
    assert "drive hub sees 228.571 N/mm2" in notice.text


def usual_shaft(shafts, facts):
    poles = next(poles for top, poles in POLES_BY_TOP_SPEED.items() if facts["speed"] <= top)
    if "drive_shaft" in facts or not poles:
        return 0
    return min(row["shaft_diameter"] for row in shafts if int(row["poles"]) == poles and facts["power"] <= row["up_to"])


def read(catalog):
    with (CATALOGS / f"{catalog}.csv").open(encoding="utf-8") as file:
        return [
            {name.split(" [")[0]: float(cell) if "[" in name else cell for name, cell in row.items()}
            for row in csv.DictReader(file)
        ]


def random_facts(rng):
    facts = {
        "power": 10 ** rng.uniform(-1, 2),
        "speed": 10 ** rng.uniform(2.5, 4),
        "starting_torque_ratio": rng.uniform(1, 3),
        "drive_shock": rng.choice(list(SHOCK_FACTORS)),
        "load_shock": rng.choice(list(SHOCK_FACTORS)),
        "ambient_temperature": rng.randrange(-30, 81, 5),
        "starts_per_hour": rng.randrange(0, 801, 50),
        "shock_under_load": rng.random() < 0.5,
    }
    optional = {
        "load_torque": 10 ** rng.uniform(0.5, 3),
        "load_peak_torque": 10 ** rng.uniform(1, 3),
        "drive_inertia": rng.uniform(0.01, 5),
        "load_inertia": rng.uniform(0.01, 5),
        "drive_shaft": rng.randrange(7, 70),
        "load_shaft": rng.randrange(7, 70),
        "axial_offset": rng.uniform(0, 3),
        "radial_offset": rng.uniform(0, 0.3),
        "angular_offset": rng.uniform(0, 0.8),
    }
    return facts | {name: value for name, value in optional.items() if rng.random() < 0.5}


def torques(facts):
    motor = 30_000 * facts["power"] / (math.pi * facts["speed"])
    load = facts.get("load_torque", motor)
    heat = next(f for top, f in [(30, 1), (40, 1.2), (60, 1.4), (80, 1.8)] if facts["ambient_temperature"] <= top)
    starts = next(f for top, f in [(100, 1), (200, 1.2), (400, 1.4), (800, 1.6)] if facts["starts_per_hour"] <= top)
    drive_share = load_share = 1
    if "drive_inertia" in facts and "load_inertia" in facts:
        drive_share = facts["load_inertia"] / (facts["drive_inertia"] + facts["load_inertia"])
        load_share = 1 - drive_share
    shock = motor * facts["starting_torque_ratio"] * drive_share * SHOCK_FACTORS[facts["drive_shock"]]
    peak = shock * starts + load * facts["shock_under_load"]
    if "load_peak_torque" in facts:
        peak = max(peak, facts["load_peak_torque"] * load_share * SHOCK_FACTORS[facts["load_shock"]] * starts + load)
    return load, load * heat, peak * heat


def verdicts_for(coupling, keys, facts, load, rated, peak):
    """Each check as True, False, or None where it cannot be made."""
    yield rated <= coupling["rated_torque"] and peak <= coupling["max_torque"]
    yield facts["speed"] <= coupling["max_speed"]
    axial, radial, angular = (
        facts.get(f"{way}_offset", 0) / coupling[f"{way}_misalignment"] for way in ("axial", "radial", "angular")
    )
    yield axial <= 1 and radial + angular <= 1
    for shaft in filter(None, [facts.get("drive_shaft"), facts.get("load_shaft")]):
        yield coupling["min_bore"] <= shaft <= coupling["max_bore"]
        key = next(key for key in keys if shaft <= key["up_to"])
        pressure = 2000 * load / (shaft * (key["height"] - key["shaft_depth"]) * coupling["hub_length"])
        limit = KEYWAY_LIMITS.get(coupling["hub_material"])
        yield limit and pressure <= limit
