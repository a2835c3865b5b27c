"""Every gear unit and motor against the physics that its row can be held against.

The bounds are wide: they catch a slipped digit, unit or column, not a figure that is a few per cent out.
"""

import math
from itertools import groupby

import pytest

from tests.packs.catalog_rows import gear_units, motors


def shear_stress(torque, diameter):
    return 16_000 * torque / (math.pi * diameter**3)


def torque_of(motor):
    return 30_000 * motor["rated_power"] / (math.pi * motor["rated_speed"])


def slip(motor):
    return 1 - motor["rated_speed"] * motor["poles"] / 6000


GEAR_LAWS = {
    "name holds the ratio": lambda u: math.isclose(float(u["designation"].rsplit("-")[-1]), u["ratio"], rel_tol=1e-3),
    "within its housing": lambda u: 0.2 * u["size_torque"] <= u["rated_torque"] <= u["size_torque"],
    "efficiency": lambda u: (0.3 if u["gear_type"] == "worm" else 0.85) <= u["efficiency"] <= 0.99,
    "starts no better than it runs": lambda u: u["starting_efficiency"] <= u["efficiency"],
    "frames in order": lambda u: 56 <= u["least_frame"] <= u["largest_frame"] <= 355,
    "steel shaft carries the rating": lambda u: 10 < shear_stress(u["rated_torque"], u["shaft_diameter"]) < 120,
    "shaft in the bore carries it": lambda u: 10 < shear_stress(u["rated_torque"], u["hollow_bore"]) < 120,
    "lever ends at mid-shaft": lambda u: (
        0.95 < u["bearing_lever"] / (u["bearing_offset"] + u["shaft_length"] / 2) < 1.05
    ),
    "radial rating within its cap": lambda u: u["rated_radial_load"] <= u["max_radial_load"],
    "torque for its mass": lambda u: 4 < u["size_torque"] / u["mass"] < 60,
    "heat for its surface": lambda u: 1000 * u["thermal_power"] * (1 - u["efficiency"]) < 25 * u["size_torque"] ** 0.6,
    "may run at its rated speed": lambda u: u["rated_input_speed"] <= u["max_input_speed"],
}
MOTOR_LAWS = {
    "slip": lambda m: 0 < slip(m) < 0.15,
    "the rotor loses the slip": lambda m: 0.4 < m["motor_efficiency"] / 100 < 1 - slip(m),
    "starting torque": lambda m: 1 <= m["starting_torque_ratio"] <= 4.5,
    "starting current": lambda m: 2 <= m["starting_current_ratio"] <= 11,
    "shaft carries the torque": lambda m: 1 < shear_stress(torque_of(m), m["shaft_diameter"]) < 30,
    "torque for its frame": lambda m: 2.5 < torque_of(m) / (m["frame"] / 100) ** 3.5 < 50,
    "rotor for its frame": lambda m: 200 < m["rotor_inertia"] / (m["frame"] / 1000) ** 5 < 3500,
    "mass for its frame": lambda m: 12 < m["mass"] / (m["frame"] / 100) ** 3 < 70,
}


@pytest.mark.parametrize(("rows", "count"), [(gear_units, 5119), (motors, 388)])
def test_every_row_is_there_once(rows, count):
    assert len(rows()) == len({row["designation"] for row in rows()}) == count


@pytest.mark.parametrize(
    ("rows", "law"),
    [pytest.param(gear_units, law, id=f"gear unit: {name}") for name, law in GEAR_LAWS.items()]
    + [pytest.param(motors, law, id=f"motor: {name}") for name, law in MOTOR_LAWS.items()],
)
def test_each_row_with_the_figures_keeps_the_law(rows, law):
    verdicts = {}
    for row in rows():
        try:
            verdicts[row["designation"]] = law(row)
        except KeyError:
            continue
    assert len(verdicts) > 300
    assert [name for name, holds in verdicts.items() if not holds] == []


def test_only_the_known_ratings_stand_far_from_both_neighbours():
    """A housing mixes two and three stages, which may explain these three. They are kept as the source gives them."""
    odd = set()
    in_order = sorted(gear_units(), key=lambda unit: (unit["maker"], unit["size"], unit["ratio"]))
    for _, housing in groupby(in_order, key=lambda unit: (unit["maker"], unit["size"])):
        units = list(housing)
        for before, unit, after in zip(units, units[1:], units[2:], strict=False):
            low, high = sorted((before["rated_torque"], after["rated_torque"]))
            if not low / 2 <= unit["rated_torque"] <= 1.5 * high:
                odd.add(unit["designation"])
    assert odd == {"F57-40.13", "R167-34.41", "R167-46"}
