"""The checks of `gear-unit` as a plain loop over the catalog: no validation, no trace, no reasons.

It leaves out what the benchmark's duties never need, such as the service factor of a worm unit.
"""

import csv
from math import pi
from pathlib import Path
from typing import Any

from benchmarks.duties import Facts
from benchmarks.peers.plain import helical_factor

CATALOG = Path(__file__).parents[2] / "catalogs" / "gear-units.csv"
_TEXT_COLUMNS = ("designation", "gear_type", "size", "maker", "series")

Row = dict[str, Any]


def read_rows(sheet: Path = CATALOG) -> list[Row]:
    def cell(name: str, text: str) -> str | float | None:
        return text if name in _TEXT_COLUMNS or text[:1].isalpha() else float(text) if text else None

    with sheet.open(encoding="utf-8", newline="") as file:
        headings, *lines = csv.reader(file)
    names = [heading.partition(" [")[0] for heading in headings]
    return [{name: cell(name, text) for name, text in zip(names, line, strict=True)} for line in lines]


def _radial_load(facts: Facts) -> float:
    if facts["transmission"] == "roller_chain":
        factor = 1.4 if facts["teeth"] < 13 else 1.25 if facts["teeth"] <= 20 else 1.0
    elif facts["transmission"] == "v_belt":
        factor = 2.5
    else:
        return 0.0
    force: float = 2000 * facts["load_torque"] / facts["pitch_diameter"]
    return force * factor


def best_unit(rows: list[Row], facts: Facts) -> str | None:
    torque, wanted_speed = facts["load_torque"], facts["output_speed"]
    gear_type, input_speed = facts.get("gear_type", "helical"), facts.get("input_speed", 1400.0)
    tolerance, axial_load = facts.get("speed_tolerance", 10.0) / 100, facts.get("axial_load", 0.0)
    position, runs_long = facts.get("load_position"), facts["hours_per_day"] > 1
    required_torque, radial_load = helical_factor(facts) * torque, _radial_load(facts)
    allowed = []
    for at, row in enumerate(rows):
        if row["gear_type"] != gear_type:
            continue
        speed = input_speed / row["ratio"]
        deviation = abs(speed - wanted_speed) / wanted_speed
        if deviation > tolerance:
            continue
        if abs(input_speed - row["rated_input_speed"]) / row["rated_input_speed"] > 0.1:
            continue
        if row["rated_torque"] < required_torque * (16 / row["rating_hours"]) ** (1 / 3):
            continue
        thermal_power = row["thermal_power"]
        power = 2 * pi * speed * torque / 60_000 / row["efficiency"]
        if runs_long and thermal_power and thermal_power < power:
            continue
        if runs_long and not thermal_power and 8 * row["size_torque"] ** 0.6 < 1000 * power * (1 - row["efficiency"]):
            continue
        if facts["transmission"] == "hollow_shaft" and not row["hollow_bore"]:
            continue
        if radial_load > 0:
            distance = row["shaft_length"] / 2 if position is None else position
            permitted = row["rated_radial_load"] * row["bearing_lever"] / (row["bearing_offset"] + distance)
            if min(permitted, row["max_radial_load"]) < radial_load or row["shaft_length"] < distance:
                continue
        if 0.2 * row["rated_radial_load"] < axial_load:
            continue
        allowed.append((row["housing_size"], deviation, at))
    return rows[min(allowed)[-1]]["designation"] if allowed else None
