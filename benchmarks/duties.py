"""Varied facts, as plain numbers and words. They are seeded, so every run asks the same questions."""

from collections.abc import Callable
from random import Random
from typing import Any

Facts = dict[str, Any]

COUPLINGS = ("highly_flexible_coupling", "rigid_coupling", "jaw_coupling")
TRANSMISSIONS = (*COUPLINGS, "v_belt", "roller_chain")
CONVEYOR: Facts = {
    **{"load_mass": 1200, "belt_mass": 150, "friction": 0.3, "speed": 0.4, "drum_diameter": 220},
    **{"hours_per_day": 16, "starts_per_hour": 30, "gear_type": "bevel", "transmission": "hollow_shaft"},
}


def varied(duty: Callable[[Random], Facts], count: int) -> list[Facts]:
    random = Random(1)
    return [duty(random) for _ in range(count)]


def _in_a_band(random: Random, *edges: float) -> float:
    """Each band is as likely as the next, and one value in ten lies on its upper edge."""
    band = random.randrange(len(edges) - 1)
    return edges[band + 1] if random.random() < 0.1 else round(random.uniform(edges[band], edges[band + 1]), 2)


def _running(random: Random) -> Facts:
    return {
        "hours_per_day": _in_a_band(random, 0.5, 8, 16, 24),
        "starts_per_hour": _in_a_band(random, 0, 1, 100, 1000, 1500),
        "overload_ratio": _in_a_band(random, 0.8, 1, 1.6, 2),
    }


def _load(random: Random, transmission: str) -> Facts:
    torque = round(50 * 40 ** random.random(), 1)
    facts = {"load_torque": torque, "output_speed": round(15 * 12 ** random.random(), 1), "transmission": transmission}
    if transmission not in COUPLINGS:
        facts["pitch_diameter"] = round(random.uniform(20, 45) * torque ** (1 / 3), 1)
    if transmission == "roller_chain":
        facts["teeth"] = random.randint(11, 30)
    return facts


def helical(random: Random) -> Facts:
    inertia_factor = _in_a_band(random, 1, 1.3, 4, 8)
    return {**_running(random), "inertia_factor": inertia_factor, "transmission": random.choice(TRANSMISSIONS)}


def hoist(random: Random) -> Facts:
    return {
        "rope_pull": round(random.uniform(1, 50), 2),
        "drum_diameter": random.randrange(100, 500, 10),
        "hours_per_day": _in_a_band(random, 0.5, 8, 16, 24),
        "starts_per_hour": _in_a_band(random, 0, 30, 120, 600),
        "load": random.choice(("steady", "swinging", "snatching")),
        "outdoors": random.random() < 0.5,
    }


def gear_unit(random: Random) -> Facts:
    facts = helical(random)
    return facts | _load(random, facts["transmission"])


def _train(random: Random, transmission: str) -> Facts:
    facts = _running(random) | _load(random, transmission)
    return facts | {"machine_inertia": round(facts["load_torque"] * random.uniform(0.001, 0.05), 3)}


def train(random: Random) -> Facts:
    return _train(random, random.choice([name for name in TRANSMISSIONS if name != "jaw_coupling"]))


def coupled_train(random: Random) -> Facts:
    # The coupling's table of start factors is shorter than the gear unit's.
    starts = _in_a_band(random, 0, 1, 100, 800)
    shock = random.choice(("light", "medium"))
    return _train(random, "jaw_coupling") | {"starts_per_hour": starts, "drive_shock": shock}


def conveyor(random: Random) -> Facts:
    return CONVEYOR | {
        "load_mass": random.randrange(200, 3000, 10),
        "speed": round(random.uniform(0.2, 1.2), 2),
        "drum_diameter": random.randrange(150, 500, 10),
        "starts_per_hour": random.choice((5, 30, 120)),
        "overload_ratio": 1.2,
        "transmission": "rigid_coupling",
    }
