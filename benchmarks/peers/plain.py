"""The two small decisions as plain functions: no validation, no trace."""

from benchmarks.duties import Facts

# Bauer EP 3200, 11.1 and 11.2. The rows are load classes I to III.
F1 = ((0.8, 1.0, 1.2), (1.05, 1.25, 1.45), (1.45, 1.55, 1.7))
F2_ONE_SHIFT = ((0.95, 1.1, 1.15), (1.2, 1.35, 1.4), (1.55, 1.6, 1.6))
F2_MULTI_SHIFT = ((1.3, 1.45, 1.5), (1.5, 1.6, 1.65), (1.75, 1.8, 1.8))
AMPLIFYING = ("jaw_coupling", "roller_chain")
NEUTRAL = ("rigid_coupling", "v_belt")

HOIST_FACTORS = ((1.0, 1.1, 1.25), (1.25, 1.4, 1.6), (1.6, 1.8, 2.0))


def helical_factor(facts: Facts) -> float:
    hours, starts, element = facts["hours_per_day"], facts["starts_per_hour"], facts["transmission"]
    inertia, overload = facts["inertia_factor"], facts["overload_ratio"]
    if inertia > 4 or overload > 1.6 or element in AMPLIFYING:
        load_class = 2
    elif inertia > 1.3 or overload > 1 or (starts > 1 and element in NEUTRAL):
        load_class = 1
    else:
        load_class = 0
    if starts <= 1:
        return F1[load_class][0 if hours <= 8 else 1 if hours <= 16 else 2]
    table = F2_ONE_SHIFT if hours <= 8 else F2_MULTI_SHIFT
    return table[load_class][0 if starts <= 100 else 1 if starts <= 1000 else 2]


def hoist_torque(facts: Facts) -> float:
    hours, starts, load = facts["hours_per_day"], facts["starts_per_hour"], facts["load"]
    if starts > 120 or load == "snatching" or (load == "swinging" and facts["outdoors"]):
        duty_class = 2
    elif starts > 30 or load == "swinging":
        duty_class = 1
    else:
        duty_class = 0
    torque: float = facts["rope_pull"] * facts["drum_diameter"] / 2
    return HOIST_FACTORS[duty_class][0 if hours <= 8 else 1 if hours <= 16 else 2] * torque
