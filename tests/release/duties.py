"""Random duties of the kind that people bring, for each pack. Only `pin.py` draws them."""

import math

CHAIN_AND_BELTS = ("roller_chain", "timing_belt", "v_belt", "flat_belt", "gear")
COUPLINGS = ("highly_flexible_coupling", "flexible_coupling", "rigid_coupling", "jaw_coupling")
MACHINES = ("construction_hoist", "chemical_mixer", "chemical_agitator_light", "chemical_drying_drum")
SHOCKS = ("light", "medium", "heavy")


def between(rng, low, high):
    """Even on a logarithmic scale, to three digits."""
    return float(f"{low * (high / low) ** rng.random():.3g}")


def some(rng, **facts):
    """Each in one case of four."""
    return {name: value for name, value in facts.items() if rng.random() < 0.25}


def drive_element(rng, torque, kinds=CHAIN_AND_BELTS + COUPLINGS):
    kind = rng.choice(kinds)
    facts = {"transmission": kind}
    if kind in CHAIN_AND_BELTS:
        facts["pitch_diameter"] = round(between(rng, 20, 45) * torque ** (1 / 3))
    return facts | ({"teeth": rng.randint(13, 30)} if kind in ("roller_chain", "gear") else {})


def mostly(rng, usual, other):
    return usual if rng.random() < 0.8 else other


def torque_or_power(rng, torque, speed):
    return mostly(rng, {"load_torque": torque}, {"load_power": float(f"{torque * speed / 9550:.3g}")})


def inertias(rng, torque):
    rotor = float(f"{2e-5 * torque:.2g}")
    both = {"rotor_inertia": rotor, "load_inertia": float(f"{rotor * between(rng, 0.1, 4):.2g}")}
    return mostly(rng, {"inertia_factor": between(rng, 1.05, 5)}, both)


def geared_load(rng, torque):
    speed, overload = between(rng, 18, 220), rng.choice((1, 1, 1.2, 1.5, 1.8))
    return {
        **torque_or_power(rng, torque, speed),
        "output_speed": speed,
        "hours_per_day": rng.choice((2, 4, 8, 8, 10, 16, 24)),
        "starts_per_hour": rng.choice((0, 1, 5, 20, 60, 150, 300)),
        **mostly(rng, {"overload_ratio": overload}, {"peak_torque": round(1.05 * overload * torque)}),
        **mostly(rng, {}, {"machine": rng.choice(MACHINES)}),
        **drive_element(rng, torque),
        **some(rng, gear_type="worm", ambient_temperature=rng.choice((5, 25, 30, 40))),
    }


def shocked_load(rng):
    torque = between(rng, 15, 2500)
    return geared_load(rng, torque) | inertias(rng, torque) | some(rng, mixed_duty="yes")


def service_factor(rng):
    return {name: value for name, value in shocked_load(rng).items() if name not in ("pitch_diameter", "teeth")}


def gear_unit(rng):
    facts = shocked_load(rng)
    return facts | some(rng, input_speed=rng.choice((900, 1420, 1450)), speed_tolerance=rng.choice((5, 15)))


def drive_train(rng):
    torque = between(rng, 15, 2500)
    facts = geared_load(rng, torque)
    facts["machine_inertia"] = float(f"{torque * between(rng, 0.001, 0.05):.2g}")
    if facts["transmission"] == "jaw_coupling":
        facts |= {"drive_shock": rng.choice(SHOCKS), "load_shaft": round(6 * torque ** (1 / 3))}
        facts |= rng.choice(({}, {"load_peak_torque": round(1.5 * torque), "load_shock": "light"}))
    return facts | some(rng, power_reserve=rng.choice((10, 20)))


def motor(rng):
    by_torque = {"load_torque": between(rng, 10, 2500), "output_speed": between(rng, 15, 300)}
    facts = rng.choice((by_torque, {"load_power": between(rng, 0.05, 90)}))
    return facts | {"efficiency": rng.choice((1, 0.96, 0.94, 0.75))} | some(rng, power_reserve=rng.choice((10, 20)))


def jaw_coupling(rng):
    power, speed = between(rng, 0.37, 160), rng.choice((730, 970, 1450, 1480, 2900))
    torque = 9550 * power / speed
    return {
        "power": power,
        "speed": speed,
        "load_torque": float(f"{torque * rng.uniform(0.6, 0.95):.3g}"),
        "starting_torque_ratio": rng.choice((1.8, 2, 2.5, 3)),
        "drive_shock": rng.choice(SHOCKS),
        "drive_inertia": float(f"{0.002 * power**1.3:.2g}"),
        "load_inertia": float(f"{0.002 * power**1.3 * between(rng, 0.5, 8):.2g}"),
        "ambient_temperature": rng.choice((10, 20, 30, 40, 60)),
        "starts_per_hour": rng.choice((1, 6, 50, 150, 300)),
        **some(rng, drive_shaft=round(9 * torque ** (1 / 3)), spider=rng.choice(("92ShA", "98ShA")), radial_offset=0.1),
    }


def roller_clutch(rng):
    return {
        "failure_endangers_people": "no",
        "drive_torque": between(rng, 0.1, 60),
        "speed": between(rng, 30, 4000),
        "housing_material": rng.choice(("steel", "steel", "steel", "light_alloy", "plastic")),
        "housing_diameter": rng.choice((20, 30, 45, 60)),
        "housing_yield_strength": rng.choice((300, 450, 600)),
        **some(rng, temperature=rng.choice((0, 40, 60)), lubrication="oil", rotating="outer_ring"),
        **rng.choice(({}, {}, {"accelerated_inertia": between(rng, 1e-4, 5e-3), "angular_acceleration": 200})),
    }


def overhung_load(rng):
    size = rng.randint(0, 6)
    torque = round(between(rng, 15, 45) * 1.9**size)
    return {
        "size": size,
        "rated_radial_load": round(1500 * 1.6**size, -1),
        **torque_or_power(rng, torque, 60),
        "output_speed": 60,
        "load_position": round(between(rng, 10, 25) + 4 * size),
        **drive_element(rng, torque, CHAIN_AND_BELTS),
        **some(rng, axial_load=round(between(rng, 50, 600))),
    }


def backlash_shock(rng):
    torque = between(rng, 2, 200)
    return {
        "rotor_inertia": float(f"{2e-4 * torque:.2g}"),
        **inertias(rng, 10 * torque),
        "motor_speed": rng.choice((950, 1400, 1450)),
        "starting_torque": torque,
        "ratio": between(rng, 5, 100),
        "play": between(rng, 0.2, 20),
        "twist_angle": between(rng, 0.3, 6),
    }


def eccentric_clamp(rng):
    cam = round(between(rng, 16, 80))
    return {
        "cam_diameter": cam,
        "eccentricity": round(cam * between(rng, 0.03, 0.09), 2),
        "pivot_diameter": round(cam * rng.uniform(0.25, 0.4)),
        "cam_friction": rng.choice((0.1, 0.15, 0.2)),
        "pivot_friction": rng.choice((0.1, 0.15, 0.2)),
        "hand_force": round(between(rng, 30, 150)),
        "lever_length": round(cam * rng.uniform(2.5, 5)),
    }


def cycloid_reducer(rng):
    circle, ratio = round(between(rng, 55, 220)), rng.choice((11, 15, 17, 21, 29, 35))
    eccentricity = round(rng.uniform(0.55, 0.75) * circle / 2 / (ratio + 1), 2)
    output_pin = round(0.066 * circle, 1)
    return {
        "input_speed": rng.choice((200, 700, 1400)),
        "input_torque": float(f"{between(rng, 2, 6) / ratio * (circle / 56) ** 3:.3g}"),
        "ratio": ratio,
        "discs": rng.choice((1, 2)),
        "load_sharing_factor": 1.15,
        "allowed_contact_stress": 1100,
        "width_ratio": 0.15,
        "pin_circle_diameter": circle,
        "eccentricity": eccentricity,
        "pin_diameter": round(circle * math.sin(math.pi / (ratio + 1)) * rng.uniform(0.45, 0.6), 1),
        "output_pins": rng.choice((6, 8)),
        "output_pin_radius": round(0.31 * circle, 1),
        "output_pin_diameter": output_pin,
        "output_hole_diameter": round(1.3 * output_pin + 2 * eccentricity, 1),
        "bearing_outer_diameter": round(0.42 * circle),
        "bearing_rating": round(8800 * (circle / 56) ** 2, -2),
        "life": rng.choice((5000, 10000)),
    }


# For each pack: how to draw a duty, and how many `ok` ones to keep.
DUTIES = {
    "backlash-shock": (backlash_shock, 20),
    "cycloid-reducer": (cycloid_reducer, 20),
    "drive-train": (drive_train, 60),
    "eccentric-clamp": (eccentric_clamp, 20),
    "factor-comparison": (service_factor, 30),
    "gear-unit": (gear_unit, 100),
    "jaw-coupling": (jaw_coupling, 40),
    "motor": (motor, 60),
    "overhung-load": (overhung_load, 30),
    "roller-clutch": (roller_clutch, 30),
    "service-factor": (service_factor, 40),
}
