"""The checks of `conveyor-drive` as two plain loops: no validation, no trace, no reasons.

It leaves out what the benchmark's duties never need: a slope, an inverter, a warm site, a load on the shaft.
"""

from math import inf, pi

from benchmarks.duties import Facts
from benchmarks.peers.gear_loop import CATALOG, Row, read_rows
from benchmarks.peers.plain import helical_factor

_BEVEL_SERIES = ("motovario-b", "sew-k", "yilmaz-b", "yilmaz-k")


def read_parts() -> tuple[list[Row], list[Row]]:
    folder = CATALOG.parent
    sheets = [folder / "motors.csv", *sorted(folder.glob("motor-series/*.csv"))]
    motors = [row for sheet in sheets for row in read_rows(sheet) if row["poles"] == 4]
    units = [row for row in read_rows() if row["gear_type"] == "bevel"]
    return motors, units + [row for name in _BEVEL_SERIES for row in read_rows(folder / f"gear-series/{name}.csv")]


def best_set(motors: list[Row], units: list[Row], facts: Facts) -> str | None:
    radius, mass = facts["drum_diameter"] / 2000, facts["load_mass"] + facts["belt_mass"]
    load, wanted = 9.81 * mass * facts["friction"] * radius, facts["speed"] / radius * 30 / pi
    least_power, inertia = 0.95 * load * wanted * pi / 30_000, mass * radius**2
    best, name = (inf, inf), None
    for motor in motors:
        power, speed = motor["rated_power"], motor["rated_speed"]
        if power < least_power:
            continue
        ideal, torque = speed / wanted, power * 30_000 / pi / speed
        lowest, highest = ideal / 1.05, ideal / 0.95
        for unit in units:
            if not lowest <= unit["ratio"] <= highest:
                continue
            rank = round(power * unit["size_torque"], 6), round(abs(ideal / unit["ratio"] - 1), 9)
            if rank < best and _holds(motor, unit, torque, load, inertia, facts):
                best, name = rank, f"{motor['designation']}+{unit['designation']}"
    return name


def _holds(motor: Row, unit: Row, torque: float, load: float, inertia: float, facts: Facts) -> bool:
    speed, ratio, efficiency = motor["rated_speed"], unit["ratio"], unit["efficiency"]
    rated_speed, rating, cooling = unit["rated_input_speed"], unit["rated_torque"], 1.0
    if abs(speed / rated_speed - 1) > 0.1:
        if not 650 <= speed <= (unit.get("max_input_speed") or 1800):
            return False
        cooling = min(1, rated_speed / speed)
        rating *= cooling**0.4
    geared, drawn = torque * ratio * efficiency, load * speed / ratio * pi / 30_000 / efficiency
    if geared > rating or 1.1 * drawn > motor["rated_power"]:
        return False
    factor = 1 + inertia / ratio**2 / motor["rotor_inertia"]
    if load * helical_factor(facts | {"inertia_factor": factor}) * (16 / unit["rating_hours"]) ** (1 / 3) > rating:
        return False
    if unit.get("least_frame"):
        if not unit["least_frame"] <= motor["frame"] <= unit["largest_frame"]:
            return False
    elif unit["rated_torque"] > 5 * geared:
        return False
    if unit.get("thermal_power"):
        if drawn > unit["thermal_power"] * cooling:
            return False
    elif (
        1000 * drawn * (1 - efficiency)
        > (4 if unit["size_torque"] > 8000 else 8) * unit["size_torque"] ** 0.6 * cooling
    ):
        return False
    start = torque * motor["starting_torque_ratio"]
    if start * ratio * unit["starting_efficiency"] <= facts["overload_ratio"] * load:
        return False
    if (start * ratio * efficiency * (factor - 1) + load) / factor > 2 * unit["rated_torque"]:
        return False
    momentum = (motor["rotor_inertia"] + inertia / ratio**2 / efficiency) * speed * pi / 30
    run_up = momentum / (start - load / ratio / efficiency)
    starting = facts["starts_per_hour"] * run_up / 3600
    start_heat, running = (
        (motor.get("starting_current_ratio") or 8) ** 2 * starting,
        (drawn / motor["rated_power"]) ** 2,
    )
    if run_up > 10 or any(start_heat + running * (share - starting) > 0.5 + share / 2 for share in (1, 0.4)):
        return False
    return not (motor["rated_power"] > max(4.4 * drawn, 1.1) and run_up < 1 and start_heat < 0.25)
