"""The motor method in plain Python, typed apart from the rule files. Facts are numbers in the inputs' units."""

import math
from functools import cache

from tests.packs.catalog_rows import at_most, between, motors, ranked, read, taking_part
from tests.packs.gear_reference import kilowatts


@cache
def _derating(altitude, ambient):
    table = {}
    for row in read("motor-site-derating"):
        table.setdefault(row["altitude"], {})[row["ambient"]] = row["factor"]
    if ambient > 60 or altitude > 4000:
        return None
    return min(1, between({height: between(row, ambient) for height, row in table.items()}, altitude))


def site_factor(facts):
    return _derating(facts.get("altitude", 1000), facts.get("ambient_temperature", 20))


def speed(motor, facts):
    return motor["rated_speed"] + (1200 / motor["poles"] if facts.get("mains_frequency") == 60 else 0)


def rated_torque(motor, facts):
    return motor["rated_power"] / kilowatts(1, speed(motor, facts))


def candidates(facts, rows=None):
    return taking_part(rows or motors(), facts.get("motor_maker"), "poles", facts.get("poles", 4))


def power_holds(motor, facts, drawn):
    site = site_factor(facts)
    return at_most(drawn * (1 + facts.get("power_reserve", 0) / 100), site and site * motor["rated_power"])


def direct_poles(facts):
    """The pole number that turns the load with nothing between."""
    if "efficiency" in facts or "output_speed" not in facts:
        return None
    wanted = facts["output_speed"]
    choices = [facts["poles"]] if "poles" in facts else (2, 4, 6, 8)
    under_load = 0.96 * 120 * facts.get("mains_frequency", 50)
    near = (n for n in choices if abs(under_load / n - wanted) <= 0.1 * wanted)
    return next(near, None)


def select(facts):
    """The status, and the allowed designations in their order."""
    poles, judged = direct_poles(facts), []
    drawn = kilowatts(facts["load_torque"], facts["output_speed"]) / facts.get("efficiency", 1)
    for motor in candidates(facts | {"poles": poles} if poles else facts):
        verdicts = {"power": power_holds(motor, facts, drawn)}
        if poles:
            verdicts["torque"] = power_holds(
                motor, facts | {"power_reserve": 0}, kilowatts(facts["load_torque"], speed(motor, facts))
            )
        judged.append(((motor["rated_power"], motor.get("frame", math.inf)), motor["designation"], verdicts))
    return ranked(judged)
