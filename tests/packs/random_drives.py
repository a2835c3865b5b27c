"""Random duties that reach every check of the gear unit, the motor and the drive train."""

MAKERS = {
    "helical": ("Motovario", "SEW", "Varmec", "Yilmaz"),
    "bevel": ("Motovario", "SEW", "Yilmaz"),
    "parallel_shaft": ("Motovario", "SEW", "Yilmaz"),
    "worm": ("Motovario", "NORD"),
}
ELEMENTS = ("highly_flexible_coupling", "flexible_coupling", "jaw_coupling", "hollow_shaft", "roller_chain", "v_belt")


def some(rng, chance, **options):
    return {name: value for name, value in options.items() if rng.random() < chance}


def sole_reasons(judged):
    """The checks that alone keep some part out."""
    against = ([check for check, holds in verdicts.items() if not holds] for _, _, verdicts in judged)
    return {checks[0] for checks in against if len(checks) == 1}


def gear_duty(rng):
    gear_type = rng.choice(list(MAKERS))
    torque = 10 ** rng.uniform(1, 2.8 if gear_type == "worm" else 4.2)
    facts = {
        "gear_type": gear_type,
        "load_torque": torque,
        "output_speed": 10 ** rng.uniform(1, 2.3),
        "speed_tolerance": rng.uniform(2, 12),
        "hours_per_day": rng.choice((1, 8, 16, 24)),
        "starts_per_hour": rng.choice((0, 1, 30, 300)),
        "overload_ratio": rng.choice((1, 1, 1.3, 1.9)),
        "transmission": rng.choice(ELEMENTS),
    }
    if facts["transmission"] in ("roller_chain", "v_belt"):
        facts |= {"teeth": rng.randint(11, 25), "pitch_diameter": rng.uniform(15, 60) * torque ** (1 / 3)}
        facts |= some(rng, 0.4, load_position=rng.uniform(0, 90))
    facts |= some(rng, 0.7, maker=rng.choice(("any", *MAKERS[gear_type])))
    return facts | some(
        rng,
        0.2,
        ambient_temperature=rng.uniform(0, 60),
        running_share=rng.uniform(10, 100),
        least_service_factor=rng.uniform(1, 3),
        torque_law="quadratic",
        axial_load=rng.uniform(0, 3000),
    )


def motor_options(rng):
    facts = some(rng, 0.4, motor_maker=rng.choice(("any", "ABB", "Siemens")), poles=rng.choice((2, 4, 6, 8)))
    return facts | some(rng, 0.25, mains_frequency=60, altitude=rng.uniform(0, 4300), power_reserve=rng.uniform(0, 25))


def train_duty(rng):
    duty = gear_duty(rng) | motor_options(rng)
    torque, speed = duty["load_torque"], duty["output_speed"]
    seconds_to_run_up = 10 ** rng.uniform(-2, 1.3)
    duty |= {"speed_tolerance": rng.uniform(0.5, 2), "machine_inertia": seconds_to_run_up * torque / (speed / 9.55)}
    if duty["overload_ratio"] > 1 and (name := rng.choice((None, "peak_torque", "load_peak_torque"))):
        duty[name] = duty.pop("overload_ratio") * torque
    if duty["transmission"] == "jaw_coupling":
        duty["drive_shock"] = rng.choice(("light", "heavy"))
    if rng.random() < 0.3:
        duty |= {"supply": "inverter", "ramp_time": rng.uniform(0.5, 15)}
        duty |= some(rng, 0.3, inverter_overload=110, lowest_speed_share=30, forced_fan=True)
    if rng.random() < 0.25:
        duty |= {"holding_torque": 0.8 * torque} | some(rng, 0.6, brake_torque=torque * speed / 900, brake_factor=1.6)
    return duty
