"""The motor pack against a selection made in plain Python."""

import random

from tests.packs import motor_reference as reference
from tests.packs.random_drives import motor_options, some


def test_random_loads_allow_the_same_motors_in_the_same_order(library):
    rng, statuses, direct = random.Random(4), set(), set()
    for _ in range(150):
        facts = motor_options(rng) | some(
            rng, 0.4, efficiency=rng.uniform(0.5, 1), ambient_temperature=rng.uniform(0, 65)
        )
        facts |= {"load_torque": 10 ** rng.uniform(0, 3.7), "output_speed": rng.uniform(300, 3600)}
        decision = library.decide("motor", facts)
        assert (decision.status, [part.id for part in decision.allowed]) == reference.select(facts), facts
        statuses.add(decision.status)
        direct.add(reference.direct_poles(facts))
    assert statuses == {"ok", "failed", "unverified"}
    assert direct == {None, 2, 4, 6, 8}


def test_the_site_factor_gives_the_example_of_the_siemens_manual(library):
    """25 hp at 50 degC and 2000 m needs 29.1 hp."""
    decision = library.decide("motor", {"load_power": 18, "ambient_temperature": 50, "altitude": 2000})
    assert round(25 / decision.values["site_factor"], 1) == 29.1
