"""The gear-unit method in plain Python, typed apart from the rule files. Facts are numbers in the inputs' units."""

import math

from tests.packs import bauer_reference as bauer
from tests.packs.catalog_rows import at_most, between, gear_units, ranked, taking_part

AMBIENT_FACTORS = {25: 1, 30: 0.93, 40: 0.83, 43: 0.75, 50: 0.67}
RUNNING_FACTORS = {20: 1.8, 40: 1.35, 70: 1.15, 80: 1.05, 100: 1}


def kilowatts(torque, speed):
    return torque * speed * math.pi / 30_000


def candidates(facts, units=None):
    return taking_part(units or gear_units(), facts.get("maker"), "gear_type", facts.get("gear_type", "helical"))


def actual_speed(unit, facts):
    return facts.get("input_speed", 1400) / unit["ratio"]


def deviation(unit, facts):
    return abs(actual_speed(unit, facts) / facts["output_speed"] - 1)


def load(unit, facts):
    exponent = 2 if facts.get("torque_law") == "quadratic" else 0
    return facts["load_torque"] * (actual_speed(unit, facts) / facts["output_speed"]) ** exponent


def speed_factors(unit, facts):
    """What the input speed does to the ratings, the thermal limit and the efficiency. None where it is not known."""
    speed, rated, worm = facts.get("input_speed", 1400), unit["rated_input_speed"], unit["gear_type"] == "worm"
    if at_most(abs(speed / rated - 1), 0.1):
        return 1, 1, 1
    if rated < speed <= unit.get("max_input_speed", 1800):
        return (rated / speed) ** 0.4, rated / speed, 1
    if (850 if worm else 650) <= speed < rated:
        return 1, 1, 0.85 if worm else 1
    return None


def efficiency(unit, facts):
    return unit["efficiency"] * (speed_factors(unit, facts) or (1, 1, 1))[2]


def rating(unit, facts, column="rated_torque"):
    return unit[column] * (speed_factors(unit, facts) or (1, 1, 1))[0] if column in unit else None


def required_rating(unit, facts):
    basis = 1 if unit["gear_type"] == "worm" else (16 / unit["rating_hours"]) ** (1 / 3)
    return load(unit, facts) * max(bauer.service_factor(facts)[1] * basis, facts.get("least_service_factor", 0))


def heat_verdicts(unit, facts):
    if facts["hours_per_day"] <= 1:
        return {}
    site = between(AMBIENT_FACTORS, facts.get("ambient_temperature", 20))
    if site is None:
        return {"thermal": None}
    factor = site * between(RUNNING_FACTORS, facts.get("running_share", 100))
    factor *= (speed_factors(unit, facts) or (1, 1, 1))[1]
    power = kilowatts(load(unit, facts), actual_speed(unit, facts)) / efficiency(unit, facts)
    if "thermal_power" in unit:
        return {"thermal": at_most(power, unit["thermal_power"] * factor)}
    size = unit.get("size_torque", unit["rated_torque"])
    watts = (4 if size > 8000 else 8) * size**0.6 * factor
    return {"heat": at_most(1000 * power * (1 - efficiency(unit, facts)), watts) or None}


def radial_verdicts(unit, facts):
    if facts["transmission"] in bauer.COUPLINGS:
        return {}
    factor = bauer.element_factor(facts["transmission"], facts.get("teeth"))
    force = 2000 * max(load(unit, facts), facts["load_torque"]) / facts["pitch_diameter"] * factor
    limit, length, x = rating(unit, facts, "rated_radial_load"), unit.get("shaft_length"), facts.get("load_position")
    if limit and "bearing_lever" in unit and (x is not None or length):
        limit *= unit["bearing_lever"] / (unit["bearing_offset"] + (length / 2 if x is None else x))
    elif x is not None and not (length and x <= length / 2):
        limit = None
    verdicts = {"radial_load": at_most(force, limit and min(limit, unit.get("max_radial_load", math.inf)))}
    return verdicts if x is None else verdicts | {"load_position": at_most(x, length)}


def verdicts(unit, facts):
    """Each check but that of the output speed, as True, False, or None where it cannot be made."""
    found = {
        "input_speed": bool(speed_factors(unit, facts)) or None,
        "torque": at_most(required_rating(unit, facts), rating(unit, facts)),
    }
    if facts.get("axial_load"):
        found["axial_load"] = at_most(5 * facts["axial_load"], rating(unit, facts, "rated_radial_load"))
    if facts["transmission"] == "hollow_shaft" and "hollow_bore" not in unit:
        found["hollow_shaft"] = not (unit["gear_type"] == "helical" or unit["has_bores"]) or None
    if facts["transmission"] == "jaw_coupling" and unit["added"]:
        found["shaft_known"] = "shaft_diameter" in unit or None
    return found | heat_verdicts(unit, facts) | radial_verdicts(unit, facts)


def judged(facts, units=None):
    """(rank, name, verdicts) of each unit near the speed asked for."""
    return [
        (
            (unit["size_torque"], unit.get("housing_size", math.inf), round(deviation(unit, facts), 9)),
            unit["designation"],
            verdicts(unit, facts),
        )
        for unit in candidates(facts, units)
        if at_most(deviation(unit, facts), facts.get("speed_tolerance", 10) / 100)
    ]


def select(facts, units=None):
    """The status, and the allowed designations in their order."""
    return ranked(judged(facts, units)) if bauer.service_factor(facts) else ("out_of_scope", [])
