"""The Bauer guide and the RD element factors in plain Python, typed apart from the rule files to check them."""

import math

CLASSES = ("I", "II", "III")
GEAR_TYPES = ("helical", "bevel", "parallel_shaft", "worm")

FLEXIBLE = ("highly_flexible_coupling", "flexible_coupling")
STIFF = ("rigid_coupling", "disc_coupling", "cardan_shaft", "hollow_shaft")
WITH_PLAY = ("jaw_coupling", "pin_and_bush_coupling", "chain_coupling", "gear_coupling", "coupling_with_play")
CHAINS = ("roller_chain", "toothed_chain")
PINIONS = ("gear", "rack_and_pinion")
BELTS = {"v_belt": 2.5, "flat_belt": 2.5, "timing_belt": 1.25}
CRANKS = ("crank", "eccentric")
COUPLINGS = FLEXIBLE + STIFF + WITH_PLAY
TRANSMISSIONS = (*COUPLINGS, *CHAINS, *PINIONS, *BELTS, *CRANKS)

# Each table maps a column's upper edge to its cells for classes I, II and III: the rule files turned on their side.
HELICAL_F1 = {8: (0.8, 1.05, 1.45), 16: (1.0, 1.25, 1.55), 24: (1.2, 1.45, 1.7)}
HELICAL_F2_SHORT = {100: (0.95, 1.2, 1.55), 1000: (1.1, 1.35, 1.6), math.inf: (1.15, 1.4, 1.6)}
HELICAL_F2_LONG = {100: (1.3, 1.5, 1.75), 1000: (1.45, 1.6, 1.8), math.inf: (1.5, 1.65, 1.8)}
WORM_F1 = {
    1 / 6: (0.7, 0.9, 1.25),
    1: (0.8, 1.0, 1.4),
    4: (0.9, 1.12, 1.6),
    8: (1.0, 1.25, 1.8),
    16: (1.25, 1.6, 2.2),
    24: (1.4, 1.8, 2.5),
}
WORM_F2_SHORT = {100: (1.25, 1.6, 1.8), 1000: (1.4, 1.8, 2.0), math.inf: (1.6, 2.0, 2.2)}
WORM_F2_LONG = {100: (1.4, 1.8, 2.0), 1000: (1.6, 2.0, 2.2), math.inf: (1.8, 2.2, 2.5)}
WORM_F3 = {25: 1.0, 30: 1.1, 35: 1.2, 40: 1.3, 45: 1.4, 50: 1.5, 55: 1.6}


def column(table, value):
    return next(cells for edge, cells in table.items() if value <= edge)


def is_continuous(facts):
    return facts["starts_per_hour"] <= 1 and not facts.get("mixed_duty")


def transmission_rank(facts):
    element = facts["transmission"]
    if element in WITH_PLAY + CHAINS:
        return 2
    if element in FLEXIBLE and "twist_angle" in facts:
        absorbs = facts["twist_angle"] > 5
    else:
        absorbs = element == "highly_flexible_coupling"
    return 0 if absorbs or (is_continuous(facts) and facts.get("gear_type") != "worm") else 1


def duty_factors(facts, rank):
    if facts.get("gear_type") == "worm":
        steady, short, long = WORM_F1, WORM_F2_SHORT, WORM_F2_LONG
    else:
        steady, short, long = HELICAL_F1, HELICAL_F2_SHORT, HELICAL_F2_LONG
    hours = facts["hours_per_day"]
    return column(steady, hours)[rank], column(short if hours <= 8 else long, facts["starts_per_hour"])[rank]


def service_factor(facts):
    """The load class and the factor, or None outside the method."""
    hours, starts = facts["hours_per_day"], facts["starts_per_hour"]
    inertia, overload = facts["inertia_factor"], facts["overload_ratio"]
    worm, ambient = facts.get("gear_type") == "worm", facts.get("ambient_temperature", 20)
    if overload > 2 or (worm and not -10 <= ambient <= 55):
        return None
    rank = max(
        (inertia > 1.3) + (inertia > 4),
        (overload > 1) + (overload > 1.6),
        transmission_rank(facts),
        CLASSES.index(facts.get("stated_class", "I")),
    )
    f1, f2 = duty_factors(facts, rank)
    factors = []
    if starts <= 1 or facts.get("mixed_duty"):
        factors.append(f1)
    if not is_continuous(facts):
        factors.append(f2)
    if worm and hours > 1:
        factors.append(column(WORM_F3, ambient))
    return CLASSES[rank], max(factors)


def element_factor(element, teeth):
    if element in PINIONS:
        return 1.15 if teeth < 17 else 1.0
    if element in CHAINS:
        return 1.4 if teeth < 13 else 1.25 if teeth <= 20 else 1.0
    return BELTS[element]


def both_ends(table, start):
    """A value just inside each end of every column of a table."""
    edges = [min(edge, 1e6) for edge in table]
    return [low + 0.001 for low in [start, *edges[:-1]]] + edges
