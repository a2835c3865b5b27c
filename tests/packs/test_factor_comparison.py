"""Every cell of the comparison tables, against figures typed apart from the rule file."""

from itertools import product

import pytest

from tests.packs import bauer_reference as bauer

CALM = {"starts_per_hour": 0, "inertia_factor": 1, "overload_ratio": 1, "transmission": "highly_flexible_coupling"}
BY_HOURS = {
    "conventional_factor": {3: (0.8, 1.0, 1.25), 8: (1.0, 1.25, 1.6), 16: (1.25, 1.5, 1.8), 24: (1.6, 1.8, 2.0)},
    "eight_hour_basis_factor": {8: (1.0, 1.25, 1.75), 16: (1.25, 1.5, 1.9), 24: (1.6, 1.7, 2.0)},
    "sixteen_hour_basis_factor": {8: (0.8, 1.1, 1.4), 16: (1.0, 1.27, 1.53), 24: (1.2, 1.43, 1.65)},
    "agma_class": {8: ("I", "II", "III"), 24: ("II", "III", None)},
    "agma_factor": {8: (1.0, 1.4, 2.0), 24: (1.4, 2.0, None)},
    "din3990_factor": {24: (1.0, 1.5, 1.75)},
}
DIN_3990 = {"uniform": (1.0, 1.1), "light": (1.25, 1.35), "moderate": (1.5, 1.6), "heavy": (1.75, 1.85)}


@pytest.fixture(scope="module")
def compare(library):
    return lambda **facts: library.decide("factor-comparison", CALM | facts)


@pytest.mark.parametrize("name", BY_HOURS)
def test_every_cell_at_both_ends(compare, name):
    for hours, (rank, load_class) in product(bauer.both_ends(BY_HOURS[name], start=0), enumerate(bauer.CLASSES)):
        decision = compare(hours_per_day=hours, stated_class=load_class)
        assert decision.status == "ok"
        assert decision.values.get(name) == bauer.column(BY_HOURS[name], hours)[rank], (hours, load_class)


@pytest.mark.parametrize("shock", DIN_3990)
def test_every_din_cell(compare, shock):
    continuous, switching = DIN_3990[shock]
    duties = ({"starts_per_hour": 1}, {"starts_per_hour": 2}, {"mixed_duty": True})
    found = [compare(hours_per_day=8, shock=shock, **duty).values["din3990_factor"] for duty in duties]
    assert found == [continuous, switching, switching]


@pytest.mark.parametrize(("basis", "printed"), [(8, [1.0, 1.26, 1.44]), (16, [0.8, 1.0, 1.14])])
def test_the_life_law_gives_the_printed_figures(compare, basis, printed):
    found = [compare(hours_per_day=hours, rating_hours=basis).values["bearing_life_factor"] for hours in (8, 16, 24)]
    assert found == pytest.approx(printed, abs=0.005)
