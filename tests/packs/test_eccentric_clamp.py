"""The eccentric-clamp pack against its worksheet and a separate calculation."""

import math
import random

import pytest

NAMES = (
    "eccentricity",
    "cam_diameter",
    "pivot_diameter",
    "cam_friction",
    "pivot_friction",
    "hand_force",
    "lever_length",
)


@pytest.fixture(scope="module")
def decide(library):
    return lambda *figures: library.decide("eccentric-clamp", dict(zip(NAMES, figures, strict=True)))


def test_worksheet(decide):
    decision = decide(1.25, 20, 7, 0.2, 0.2, 3, 50)
    assert decision.status == "ok"
    assert decision.values["wedge_angle"] == pytest.approx(0.124, abs=5e-4)
    assert decision.values["clamping_force"] == pytest.approx(36.667, abs=5e-4)


def test_random_clamps_agree_with_a_separate_calculation(decide):
    rng = random.Random(4)
    statuses = set()
    for _ in range(200):
        bounds = [(0.5, 6), (15, 50), (4, 24), (0, 0.3), (0, 0.3), (3, 200), (40, 300)]
        e, cam, pivot, f1, f2, force, lever = figures = [rng.uniform(*pair) for pair in bounds]
        slope, radius = 2 * e / cam, math.hypot(cam / 2, e)
        arm = radius * (slope + f1) / (1 - slope * f1) + pivot * f2 / 2
        decision = decide(*figures)
        assert decision.values["clamping_force"] == pytest.approx(force * lever * cam / (2 * radius * arm)), figures
        reach = e + pivot / 2
        if e > radius * f1 + pivot * f2 / 2 or reach >= cam / 2:
            assert decision.status == "failed", figures
        else:
            assert decision.status == ("ok" if reach + pivot / 10 <= cam / 2 else "unverified"), figures
        statuses.add(decision.status)
    assert statuses == {"ok", "failed", "unverified"}
