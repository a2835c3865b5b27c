"""The machine packs against plain mechanics, and against trying every set in plain Python."""

import math
import random

import pytest

from tests.packs import machine_reference as machines
from tests.packs import motor_reference as motors
from tests.packs import train_reference as trains
from tests.packs.catalog_rows import ranked

BELT = {"load_mass": 1200, "belt_mass": 150, "friction": 0.3, "speed": 0.4, "drum_diameter": 220}
DUTY = {"hours_per_day": 16, "starts_per_hour": 30, "transmission": "hollow_shaft"}
TANK = {"impeller_diameter": 1200, "speed": 60, "power_number": 1.3, "starts_per_hour": 0}


def random_duty(rng):
    duty = {"hours_per_day": rng.choice((4, 16)), "starts_per_hour": rng.choice((0, 20, 120)), "overload_ratio": 1.2}
    duty |= {"gear_type": "bevel", "transmission": "flexible_coupling", "speed_tolerance": 2}
    if rng.random() < 0.4:
        duty |= {"transmission": "roller_chain", "stage_ratio": 1.6, "teeth": 21, "pitch_diameter": 250}
    return duty


def train_duty(pack, duty, shaft):
    ratio = duty.get("stage_ratio", 1)
    return duty | {
        "load_torque": shaft["torque"] / (ratio * 0.94 if ratio != 1 else 1),
        "output_speed": shaft["speed"] * ratio,
        "machine_inertia": shaft["inertia"] / ratio**2,
        "holding_torque": shaft["holding"] / ratio,
        "torque_law": "quadratic" if pack == "mixer-drive" else "constant",
        "maker": "any",
        "motor_maker": "any",
        "power_reserve": 10,
    }


def with_wheel_slip(judged, facts, duty):
    pairs = {
        f"{motor['designation']}+{unit['designation']}": (motor, unit)
        for motor in motors.candidates(duty, None)
        for unit in trains.gears.candidates(duty, None)
    }
    for rank, name, verdicts in judged:
        grips = []
        for mass in (facts["mass"], facts.get("empty_mass", facts["mass"])):
            share = machines.travel_force(facts, mass) / machines.travel_force(facts, facts["mass"])
            run = duty | {"load_torque": duty["load_torque"] * share}
            run["machine_inertia"] *= mass / facts["mass"]
            grips.append(machines.wheels_grip(facts, mass, trains.figures(*pairs[name], run)["run_up_time"]))
        yield rank, name, verdicts | {"wheel_slip": all(grips)}


@pytest.mark.parametrize("pack", machines.GEARED)
def test_the_shaft_follows_from_plain_mechanics(library, pack):
    rng = random.Random(16)
    few_parts = DUTY | {"gear_type": "worm", "maker": "NORD", "motor_maker": "Motive"}
    for _ in range(30):
        facts, shaft = machines.GEARED[pack](rng)
        values = library.decide(pack, facts | few_parts).values
        found = [values[f"shaft_{name}"] for name in ("torque", "speed", "inertia", "holding_torque", "power")]
        assert found == pytest.approx([*shaft.values(), shaft["torque"] * shaft["speed"] * math.pi / 30000]), facts


@pytest.mark.parametrize("pack", machines.GEARED)
def test_plain_python_gives_the_same_sets_in_the_same_order(library, pack):
    rng, allowed = random.Random(17), 0
    for _ in range(3):
        (facts, shaft), duty = machines.GEARED[pack](rng), random_duty(rng)
        train = train_duty(pack, duty, shaft)
        judged = trains.judged(train, worst_share=True)
        expected = ranked(with_wheel_slip(judged, facts, train) if pack == "travel-drive" else judged)
        decision = library.decide(pack, facts | duty)
        assert (decision.status, [each.id for each in decision.allowed]) == expected, facts | duty
        allowed += len(decision.allowed)
    assert allowed


def test_a_pump_gets_the_least_motor_that_carries_it_at_that_motors_speed(library):
    rng = random.Random(18)
    for _ in range(20):
        flow, head, (poles, speed) = (
            rng.uniform(5, 150),
            rng.uniform(5, 40),
            rng.choice(((2, 2900), (4, 1450), (6, 960))),
        )
        power = flow / 3600 * 9.81 * head / 0.7
        fitting = {
            motor["designation"]: motor["rated_power"]
            for motor in motors.candidates({"motor_maker": "any", "poles": poles}, None)
            if motor["rated_power"] >= 1.1 * power * (motor["rated_speed"] / speed) ** 3
        }
        decision = library.decide("pump-drive", {"flow": flow, "head": head, "speed": speed, "pump_efficiency": 0.7})
        assert decision.values["shaft_power"] == pytest.approx(power)
        assert {each.id for each in decision.allowed} == set(fitting)
        assert fitting[decision.best.id] == min(fitting.values())


def test_pounds_feet_and_inches_give_the_same_drive(library):
    imperial = {"load_mass": "2645.5 lb", "belt_mass": "330.7 lbs", "speed": "78.74 fpm", "drum_diameter": "8.661 in"}
    duty = DUTY | {"gear_type": "bevel", "mains_frequency": "60 Hz"}
    metric, other = (library.decide("conveyor-drive", BELT | duty | units) for units in ({}, imperial))
    assert other.values["shaft_torque"] == pytest.approx(9.81 * 1350 * 0.3 * 0.11, rel=1e-3)
    assert other.best.id == metric.best.id


def test_a_pump_takes_us_units(library):
    decision = library.decide("pump-drive", {"flow": "396 gpm", "head": "100 ft", "pump_efficiency": "50 %"})
    assert decision.values["shaft_power"] == pytest.approx(20 * 0.7457, rel=3e-3)  # gpm x ft / 3960 = water hp


def test_the_gear_types_that_would_do_are_named(library):
    decision = library.decide("conveyor-drive", BELT | DUTY)
    bevel = library.decide("conveyor-drive", BELT | DUTY | {"gear_type": "bevel"})
    assert decision.status == "unverified"
    assert f"gear_type=bevel ({bevel.best.id})" in {each.id: each.text for each in decision.notices}["other_choice"]


def test_the_nearest_speeds_are_those_of_parts_that_would_do(library):
    facts = {"load_torque": 300, "output_speed": 48, "inertia_factor": 1.2, "overload_ratio": 1}
    facts |= DUTY | {"transmission": "flexible_coupling"}
    speeds = [each.values["actual_speed"] for each in library.decide("gear-unit", facts).allowed]
    decision = library.decide("gear-unit", facts | {"speed_tolerance": "0.01 %"})
    text = {each.id: each.text for each in decision.notices}["nearest_values"]
    assert f"below, {max(speed for speed in speeds if speed < 48):.6g} rpm" in text
    assert f"above, {min(speed for speed in speeds if speed > 48):.6g} rpm" in text


def texts(decision):
    return " ".join(each.text for each in decision.notices)


@pytest.mark.parametrize("pressure", ["6 inH2O", "6 in H2O", "6 in. w.g.", "6 inwc", "152.4 mmH2O", "152.4 mmWS"])
def test_a_fan_takes_a_water_column(library, pressure):
    decision = library.decide("pump-drive", {"flow": "12000 cfm", "pressure": pressure, "fan_efficiency": 0.7})
    assert decision.values["shaft_power"] == pytest.approx(12000 * 6 / 6346 / 0.7 * 0.7457, rel=1e-3)  # air hp


def test_a_belted_fan_is_told_its_power_and_the_method_by_its_title(library):
    decision = library.decide("pump-drive", {"flow": 3600, "pressure": 2, "fan_efficiency": 0.5, "speed": 2000})
    assert decision.status == "out_of_scope"
    assert "takes 4 kW" in texts(decision)  # 1 m3/s * 2 kPa / 0.5
    assert "takes" not in texts(library.decide("pump-drive", {"speed": 2000}))
    for pack in ("motor", "drive-train"):
        assert f"{library.describe(pack)['title']} ({pack})" in texts(decision)


def test_the_advice_on_a_high_overload_can_be_followed_for_a_machine(library):
    facts = BELT | DUTY | {"gear_type": "bevel", "load_can_fall": False}
    assert "its pull, force or mass" in texts(library.decide("conveyor-drive", facts | {"overload_ratio": 2.5}))
    half_the_peak = 9.81 * 1350 * 0.3 * 2.5 / 2
    assert library.decide("conveyor-drive", facts | {"belt_pull": half_the_peak, "overload_ratio": 2}).status == "ok"


@pytest.mark.parametrize("wind", [0, 60])
def test_a_vehicle_parked_in_the_wind_is_not_taken_as_held(library, wind):
    facts = {"mass": 800, "speed": 0.5, "wheel_diameter": 160, "axle_diameter": 30, "extra_pull": wind}
    decision = library.decide(
        "travel-drive", facts | DUTY | {"gear_type": "bevel", "supply": "inverter", "ramp_time": 2}
    )
    assert ("Holding the parked vehicle" in texts(decision)) == bool(wind)


@pytest.mark.parametrize(
    ("pack", "facts", "fact", "notice"),
    [
        ("conveyor-drive", BELT | {"transmission": "roller_chain"}, {"stage_ratio": 1}, "stage_ratio_assumed"),
        ("mixer-drive", TANK, {"density": 1000}, "water_assumed"),
    ],
)
def test_an_assumption_that_scales_the_torque_is_a_warning(library, pack, facts, fact, notice):
    for given, is_warned in (({}, True), (fact, False)):
        decision = library.decide(pack, DUTY | {"gear_type": "bevel", "maker": "Motovario"} | facts | given)
        assert any(each.id == notice for each in decision.notices) == is_warned


def test_an_unlisted_bore_says_what_to_order_and_whom_to_ask(library):
    decision = library.decide("conveyor-drive", BELT | DUTY | {"gear_type": "bevel", "maker": "SEW"})
    assert "torque arm. Its bore is not listed, so ask the maker" in texts(decision.best)
