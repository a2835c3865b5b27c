"""The drive-train method in plain Python: every combination is tried. `select` gives the status and the ranking.

Facts are numbers in the inputs' units. Give `machine_inertia`, and `holding_torque` for a load that falls.
"""

import math
from functools import cache

from tests.packs import bauer_reference as bauer
from tests.packs import gear_reference as gears
from tests.packs import motor_reference as motors
from tests.packs import test_jaw_coupling as jaws
from tests.packs.catalog_rows import at_most, ranked

_read = cache(jaws.read)


def machine_peak(duty):
    return duty.get("peak_torque") or duty.get("load_peak_torque") or duty["overload_ratio"] * duty["load_torque"]


def gear_facts(motor, unit, duty):
    return duty | {
        "input_speed": motors.speed(motor, duty),
        "inertia_factor": 1 + duty["machine_inertia"] / unit["ratio"] ** 2 / motor["rotor_inertia"],
        "overload_ratio": machine_peak(duty) / duty["load_torque"],
    }


def figures(motor, unit, duty):
    """The figures of a pair, in Nm, kW and s."""
    facts = gear_facts(motor, unit, duty)
    ratio, eta, fi = unit["ratio"], gears.efficiency(unit, facts), facts["inertia_factor"]
    load, rated = gears.load(unit, facts), motors.rated_torque(motor, duty)
    momentum = (motor["rotor_inertia"] + duty["machine_inertia"] / ratio**2 / eta) * facts["input_speed"] * math.pi / 30
    if duty.get("supply") == "inverter":
        time = duty["ramp_time"]
        start = momentum / time + load / ratio / eta
        most, current = rated * duty.get("inverter_overload", 150) / 100, start / rated
    else:
        start = most = rated * motor["starting_torque_ratio"]
        surplus = start - load / ratio / eta
        time, current = momentum / surplus if surplus > 0 else math.inf, motor.get("starting_current_ratio", 8)
    return {
        "load": load,
        "inertia_factor": fi,
        "power": gears.kilowatts(load, gears.actual_speed(unit, facts)) / eta,
        "geared_torque": rated * ratio * eta,
        "start_torque": start,
        "most_torque": most,
        "current_ratio": current,
        "starting_peak": start * ratio * eta * (fi - 1) / fi + load / fi,
        "run_up_time": time,
        "required_brake_torque": duty.get("brake_factor", 2) * duty.get("holding_torque", 0) / ratio,
    }


def motor_heat(motor, found, duty, share):
    site, starting = motors.site_factor(duty), duty["starts_per_hour"] * found["run_up_time"] / 3600
    if site is None:
        return None
    running = (found["power"] / site / motor["rated_power"]) ** 2 * (share - starting)
    return ((found["current_ratio"] / site) ** 2 * starting + running) / (0.5 + share / 2)


def motor_is_oversized(motor, found, duty):
    if motor["rated_power"] <= max(4 * found["power"] * (1 + duty.get("power_reserve", 0) / 100), 1.1):
        return False
    if at_most(found["inertia_factor"], 1.3):
        return True
    starting = duty["starts_per_hour"] * found["run_up_time"] / 3600
    quick = found["current_ratio"] < 0.5 if duty.get("supply") == "inverter" else found["run_up_time"] < 1
    return quick and (found["current_ratio"] / (motors.site_factor(duty) or 1)) ** 2 * starting < 0.25


def pair_verdicts(motor, unit, duty, worst_share=False):
    """Each check as True, False or None. `worst_share` also tries 40 % where no running share is given."""
    facts, found = gear_facts(motor, unit, duty), figures(motor, unit, duty)
    breakaway = found["most_torque"] * unit["ratio"] * unit["starting_efficiency"]
    verdicts = gears.verdicts(unit, facts) | {
        "power": motors.power_holds(motor, duty, found["power"]),
        "motor_torque": at_most(found["geared_torque"], gears.rating(unit, facts)),
        "starting_torque": breakaway > machine_peak(duty),
        "peak_torque": at_most(found["starting_peak"], 2 * unit["rated_torque"]),
    }
    if "least_frame" in unit:
        verdicts["motor_frame"] = unit["least_frame"] <= motor["frame"] <= unit["largest_frame"]
    else:
        verdicts["motor_size"] = at_most(unit["rated_torque"] / 5, found["geared_torque"]) or None
    if duty.get("supply") == "inverter":
        verdicts["ramp_torque"] = at_most(found["start_torque"], found["most_torque"])
        if duty.get("torque_law") != "quadratic" and duty.get("lowest_speed_share", 100) < 50:
            verdicts["slow_cooling"] = duty.get("forced_fan") or None
    else:
        verdicts["run_up"] = at_most(found["run_up_time"], 10)
    if duty["starts_per_hour"] > 1:
        shares = [duty["running_share"] / 100] if "running_share" in duty else [1, 0.4] if worst_share else [1]
        heats = [motor_heat(motor, found, duty, share) for share in shares]
        in_time = at_most(duty["starts_per_hour"] * found["run_up_time"] / 3600, shares[0])
        verdicts["starts"] = in_time and (None if None in heats else at_most(max(heats), 1))
    compares = "maker" in duty or "motor_maker" in duty or unit["added"] or motor["added"]
    is_huge = gears.rating(unit, facts) > max(12 * duty["load_torque"], 1500)
    if compares and (motor_is_oversized(motor, found, duty) or (is_huge and duty["transmission"] == "jaw_coupling")):
        verdicts["proportion"] = None
    if duty.get("holding_torque") and "brake_torque" in duty:
        verdicts["brake"] = at_most(found["required_brake_torque"], duty["brake_torque"])
    return verdicts


def coupling_verdicts(coupling, motor, unit, duty):
    found, speed = figures(motor, unit, duty), motors.speed(motor, duty) / unit["ratio"]
    overload = machine_peak(duty) / duty["load_torque"]
    facts = {"ambient_temperature": 20, "shock_under_load": True, "load_shock": "heavy" if overload > 1.6 else "medium"}
    fastest = 1 + duty.get("speed_tolerance", 10) / 100
    facts |= duty | {
        "power": gears.kilowatts(found["geared_torque"], speed),
        "speed": speed,
        "load_torque": duty["load_torque"] * (fastest**2 if duty.get("torque_law") == "quadratic" else 1),
        "starting_torque_ratio": found["most_torque"] / motors.rated_torque(motor, duty),
        "drive_inertia": motor["rotor_inertia"] * unit["ratio"] ** 2,
        "load_inertia": duty["machine_inertia"],
        "drive_shaft": unit.get("shaft_diameter"),
    }
    if overload > 1:
        facts["load_peak_torque"] = machine_peak(duty)
    if (facts["drive_shaft"] or 0) > coupling["max_bore"]:
        return {"coupling": False}
    results = list(jaws.verdicts_for(coupling, _read("parallel-keys"), facts, *jaws.torques(facts)))
    return {"coupling": False if False in results else all(results) or None}


def judged(duty, motor_rows=None, unit_rows=None, couplings=None, worst_share=False):
    """(rank, name, verdicts) of each set whose speed and torque are not far out. A failed pair gets no coupling."""
    offered, units = motors.candidates(duty, motor_rows), gears.candidates(duty, unit_rows)
    by_product = any(row["added"] for row in offered + units)
    tolerance = duty.get("speed_tolerance", 10) / 100
    for motor in offered:
        ideal_ratio, torque = motors.speed(motor, duty) / duty["output_speed"], motors.rated_torque(motor, duty)
        for unit in units:
            off, lossless = abs(ideal_ratio / unit["ratio"] - 1), torque * unit["ratio"]
            if off > tolerance + 1e-9 or lossless * unit["efficiency"] > 1.2 * unit["rated_torque"]:
                continue
            if lossless < 0.9 * duty["load_torque"] * (1 - off) ** 2:
                continue
            power, name = motor["rated_power"], f"{motor['designation']}+{unit['designation']}"
            size = (round(power * unit["size_torque"], 6),) if by_product else (power, unit["housing_size"])
            rank, verdicts = (*size, round(off, 9)), pair_verdicts(motor, unit, duty, worst_share)
            if duty["transmission"] != "jaw_coupling" or False in verdicts.values():
                yield rank, name, verdicts
                continue
            for each in couplings or _read("jaw-couplings"):
                coupled = verdicts | coupling_verdicts(each, motor, unit, duty)
                yield (*rank, float(each["size"])), f"{name}+{each['designation']}", coupled


def select(duty, **rows):
    """The status, and the allowed sets in their order."""
    overload = machine_peak(duty) / duty["load_torque"]
    if duty.get("carries_people") or not bauer.service_factor(duty | {"inertia_factor": 1, "overload_ratio": overload}):
        return "out_of_scope", []
    return ranked(judged(duty, **rows))
