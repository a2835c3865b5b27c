"""Every RD constant and element factor, against figures typed apart from the rule files."""

from itertools import product

import pytest

from tests.packs import bauer_reference as bauer

RD_CONSTANTS = [(17.5, 15.5, 33), (20, 23, 43), (25, 24, 49), (30, 27, 57), (35, 31, 66), (40, 37, 77), (50, 39, 89)]


@pytest.fixture(scope="module")
def check(library):
    return lambda **facts: library.decide("overhung-load", {"size": 2, "rated_radial_load": 3000} | facts)


@pytest.mark.parametrize("size", range(7))
def test_limits_of_every_size(check, size):
    a, b, c = RD_CONSTANTS[size]
    values = check(size=size, radial_load=1000, load_position=30).values
    assert values["bearing_limit"] == pytest.approx(3000 * c / (30 + b))
    assert values["shaft_limit"] == pytest.approx(3000 * a / 30)


def test_radial_load_of_every_element(check):
    for element, teeth in product((*bauer.PINIONS, *bauer.CHAINS, *bauer.BELTS), range(11, 23)):
        values = check(transmission=element, teeth=teeth, load_torque=100, pitch_diameter=200).values
        assert values["radial_load"] == pytest.approx(1000 * bauer.element_factor(element, teeth)), (element, teeth)


@pytest.mark.parametrize("element", bauer.COUPLINGS)
def test_a_coupling_causes_no_radial_load(check, element):
    decision = check(transmission=element)
    assert (decision.status, decision.values["radial_load"]) == ("ok", 0)


@pytest.mark.parametrize("element", bauer.CRANKS)
def test_a_crank_gets_no_made_up_load(check, element):
    decision = check(transmission=element, teeth=20, load_torque=100, pitch_diameter=200)
    assert decision.status == "incomplete"
    assert "radial_load" not in decision.values
