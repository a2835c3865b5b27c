"""The service-factor pack against a separate reading of the Bauer tables."""

import random
from itertools import product

import pytest

from tests.packs import bauer_reference as bauer
from tests.support import ROOT

CALM = {
    "hours_per_day": 8,
    "starts_per_hour": 0,
    "inertia_factor": 1,
    "overload_ratio": 1,
    "transmission": "highly_flexible_coupling",
}
# Table 6.3, as one digit for each machine's class, in the order of each trade's rows in the source.
MACHINE_CLASSES = {
    "construction": "222",
    "chemical": "2212212",
    "conveying": "2321222221222322",
    "fans": "2122",
    "rubber": "32323",
    "timber": "3213",
    "cranes": "13122",
    "plastics": "2222",
    "metalworking": "23333233121",
    "food": "12212322",
    "paper": "3323233333",
    "stone": "333333",
    "textile": "22222",
    "rolling_mill": "323332333232322232323323",
    "laundry": "22",
    "water": "22",
}


@pytest.fixture(scope="module")
def decide(library):
    return lambda facts: library.decide("service-factor", facts)


def assert_agrees(decision, facts):
    expected = bauer.service_factor(facts)
    if expected is None:
        assert decision.status == "out_of_scope", facts
        assert "service_factor" not in decision.values, facts
    else:
        assert decision.status == "ok", facts
        assert (decision.values["load_class"], decision.values["service_factor"]) == expected, facts
        # A cell that f3 outweighs shows only in f1 or f2.
        cells = bauer.duty_factors(facts, bauer.CLASSES.index(expected[0]))
        assert (decision.values["f1"], decision.values["f2"]) == cells, facts


@pytest.mark.parametrize("gear_type", bauer.GEAR_TYPES)
@pytest.mark.parametrize("load_class", bauer.CLASSES)
def test_every_duty_cell_at_both_ends(decide, gear_type, load_class):
    hours = bauer.both_ends(bauer.WORM_F1, start=0)
    starts = [0, 1, *bauer.both_ends(bauer.WORM_F2_LONG, start=1)]
    for time, count, mixed in product(hours, starts, (False, True)):
        facts = CALM | {"gear_type": gear_type, "stated_class": load_class, "mixed_duty": mixed}
        facts |= {"hours_per_day": time, "starts_per_hour": count}
        assert_agrees(decide(facts), facts)


def test_every_temperature_cell_at_both_ends(decide):
    for ambient, hours in product([-10.001, -10, *bauer.both_ends(bauer.WORM_F3, start=-10), 55.001], (0.1, 1, 2)):
        facts = CALM | {"gear_type": "worm", "hours_per_day": hours, "ambient_temperature": ambient}
        assert_agrees(decide(facts), facts)


def test_every_transmission_element(decide):
    twists = ({}, {"twist_angle": 5}, {"twist_angle": 5.001})
    for element, gear_type, starts, twist in product(bauer.TRANSMISSIONS, bauer.GEAR_TYPES, (1, 2), twists):
        facts = CALM | {"transmission": element, "gear_type": gear_type, "starts_per_hour": starts} | twist
        assert_agrees(decide(facts), facts)


def test_the_class_ii_figure_is_the_one_class_ii_gets(decide):
    for hours in bauer.both_ends(bauer.HELICAL_F1, start=0):
        decision = decide(CALM | {"transmission": "hollow_shaft", "hours_per_day": hours})
        (notice,) = (notice for notice in decision.to_dict()["notices"] if notice["id"] == "neutral_read_as_class_i")
        assert f"factor of {bauer.column(bauer.HELICAL_F1, hours)[1]};" in notice["text"]


def test_every_driven_machine(decide):
    with (ROOT / "catalogs" / "driven-machines.csv").open(encoding="utf-8") as file:
        machines = [line.split(",")[0] for line in file][1:]
    duty = {"hours_per_day": 8, "starts_per_hour": 0, "transmission": "highly_flexible_coupling"}
    found = dict.fromkeys(MACHINE_CLASSES, "")
    for machine in machines:
        trade = next(trade for trade in found if machine.startswith(trade))
        found[trade] += str(bauer.CLASSES.index(decide(duty | {"machine": machine}).values["load_class"]) + 1)
    assert found == MACHINE_CLASSES


def near(rng, edges, low, high):
    """Mostly an edge or a close neighbour of one, otherwise any value."""
    if rng.random() < 0.25:
        return rng.uniform(low, high)
    step = rng.choice((0, 0, 1e-6, -1e-6, 1e-2, -1e-2))
    return min(max(rng.choice(edges) * (1 + step), low), high)


def test_random_duties_thick_around_the_edges(decide):
    rng = random.Random(3200)
    for _ in range(3000):
        facts = {
            "gear_type": rng.choice((*bauer.GEAR_TYPES, "worm", "worm")),
            "hours_per_day": near(rng, list(bauer.WORM_F1), 0.01, 24),
            "starts_per_hour": near(rng, (0, 1, 100, 1000), 0, 3000),
            "inertia_factor": near(rng, (1, 1.3, 1.3, 4), 1, 6),
            "overload_ratio": near(rng, (0.5, 1, 1, 1.6, 2), 0.1, 2.2),
            "ambient_temperature": near(rng, (-10, *bauer.WORM_F3), -20, 65),
            "transmission": rng.choice(bauer.TRANSMISSIONS + bauer.FLEXIBLE * 5),
            "mixed_duty": rng.random() < 0.2,
        }
        if rng.random() < 0.3:
            facts["twist_angle"] = near(rng, (5,), 0, 15)
        if rng.random() < 0.1:
            facts["stated_class"] = rng.choice(bauer.CLASSES)
        assert_agrees(decide(facts), facts)


@pytest.mark.parametrize("fact", CALM)
@pytest.mark.parametrize("gear_type", ["helical", "worm"])
def test_no_factor_without_a_required_fact(decide, gear_type, fact):
    decision = decide({name: value for name, value in CALM.items() if name != fact} | {"gear_type": gear_type})
    assert decision.status == "incomplete"
    assert "service_factor" not in decision.values


@pytest.mark.parametrize("stand_in", [{}, {"machine": "food_filling_machine"}, {"stated_class": "III"}])
@pytest.mark.parametrize("absent", [None, "hours_per_day", "starts_per_hour", "inertia_factor", "transmission"])
@pytest.mark.parametrize(
    "beyond",
    [
        {"overload_ratio": 2.1},
        {"overload_ratio": None, "peak_torque": 210, "load_torque": 100},
        {"gear_type": "worm", "ambient_temperature": 56},
        {"gear_type": "worm", "ambient_temperature": -11},
    ],
)
def test_nothing_hides_a_stop(decide, beyond, absent, stand_in):
    facts = CALM | beyond | stand_in
    decision = decide({name: value for name, value in facts.items() if name != absent and value is not None})
    assert decision.status == "out_of_scope"
    assert "service_factor" not in decision.values
