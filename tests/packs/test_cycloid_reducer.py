"""The cycloid-reducer pack against its worksheet, a separate calculation and the geometry of its own curve."""

import cmath
import math
import random

import pytest

WORKSHEET = {
    "input_speed": 200,
    "input_torque": "2500 gf*cm",
    "ratio": 21,
    "discs": 1,
    "load_sharing_factor": 1.15,
    "contact_duty_factor": 0.18,
    "bearing_duty_factor": 0.21,
    "allowed_contact_stress": 1100,
    "width_ratio": 0.15,
    "pin_circle_diameter": 56,
    "eccentricity": 0.9,
    "pin_diameter": 5,
    "output_pins": 6,
    "output_pin_radius": 18.5,
    "output_hole_diameter": 4.8,
    "output_pin_diameter": 3.7,
    "bearing_outer_diameter": 28,
    "bearing_rating": 8800,
    "life": 10000,
}


@pytest.fixture(scope="module")
def decide(library):
    return lambda **facts: library.decide("cycloid-reducer", WORKSHEET | facts)


def failed_checks(decision):
    return {check["id"] for check in decision.to_dict()["checks"] if check["verdict"] == "fail"}


def test_the_worksheets_design_fails_with_its_reason(decide):
    decision = decide()
    assert decision.status == "failed"
    assert failed_checks(decision) == {"output_pin_fit"}
    assert any("thicker than the bush" in notice["text"] for notice in decision.to_dict()["notices"])
    assert decision.values["suggested_pin_circle"] == pytest.approx(55.451, rel=2e-4)
    assert decision.values["inertia_force"] == pytest.approx(0.058, abs=5e-4)


def test_the_profile_has_its_lobes_between_root_and_tip(decide):
    steps = 8
    points = [decide(angle=2 * math.pi * step / steps).values for step in range(21 * steps + 1)]
    profile = [complex(point["profile_x"], point["profile_y"]) for point in points]
    diameters = [2 * abs(point) for point in profile]
    assert diameters[::steps] == pytest.approx([49.2] * 22)
    assert diameters[steps // 2 :: steps] == pytest.approx([52.8] * 21)
    assert 49.2 - 1e-6 < min(diameters) < max(diameters) < 52.8 + 1e-6
    assert profile[::steps] == pytest.approx([cmath.rect(24.6, -2 * math.pi * lobe / 21) for lobe in range(22)])


def test_random_designs_agree_with_a_separate_calculation(decide):
    rng = random.Random(3)
    seen, statuses = set(), set()
    for _ in range(150):
        facts = WORKSHEET | random_facts(rng)
        values, passes = calculate(facts)
        decision = decide(**facts)
        assert {name: decision.values[name] for name in values} == pytest.approx(values, rel=1e-3), facts
        assert failed_checks(decision) == {name for name in passes if not passes[name]}, facts
        sound = "ok" if values["thinnest_web"] >= facts["output_hole_diameter"] / 10 else "unverified"
        assert decision.status == (sound if all(passes.values()) else "failed"), facts
        statuses.add(decision.status)
        seen |= set(passes.items())
    assert len(seen) == 2 * 8
    assert statuses == {"ok", "failed", "unverified"}


def random_facts(rng):
    lobes, circle = rng.randrange(7, 60), rng.uniform(40, 200)
    return {
        "input_speed": rng.uniform(100, 3000),
        "input_torque": 10 ** rng.uniform(-1, 1),
        "ratio": lobes,
        "discs": rng.choice([1, 2]),
        "pin_circle_diameter": circle,
        "eccentricity": rng.uniform(0.2, 1.1) * circle / (2 * lobes + 2),
        "pin_diameter": rng.uniform(1, 3.4) * circle / (lobes + 1),
        "output_pins": rng.choice([4, 6, 8, 12]),
        "output_pin_radius": rng.uniform(0.27, 0.36) * circle,
        "output_hole_diameter": rng.uniform(0.08, 0.16) * circle,
        "bearing_outer_diameter": 0.4 * circle,
    }


def calculate(facts):
    """In N and mm. The sharpest curve and the sum of the pin forces are found by search, not by the pack's formulas."""
    lobes, e, circle = facts["ratio"], facts["eccentricity"], facts["pin_circle_diameter"]
    pins, pin, hole = lobes + 1, facts["pin_diameter"] / 2, facts["output_hole_diameter"]
    count, radius, speed = facts["output_pins"], facts["output_pin_radius"], facts["input_speed"]
    torque = 1.15 * 1000 * facts["input_torque"] * lobes / facts["discs"]
    shortening, width = 2 * e * pins / circle, 0.15 * circle
    across = torque / (e * lobes)
    along = across * (1.2 * shortening - 0.66 + 8 / pins**2)
    inertia = 7.8e-6 * math.pi / 4 * (circle * lobes / pins) ** 2 * width * (math.pi * speed / 30) ** 2 * e / 1000
    load = math.hypot(inertia + along - pin_force_sum(count) * torque / radius, across)
    rating = 0.21 * 1.68 * load * (60 * (speed + speed / lobes) * 10000 / 0.55e6) ** 0.3
    values = {"shortening": shortening, "bearing_load": load, "required_bearing_rating": rating}
    values["thinnest_web"] = min(
        (circle / 2 - pin - e) - (radius + hole / 2),
        (radius - hole / 2) - facts["bearing_outer_diameter"] / 2,
        neighbour_distance(radius, count) - hole,
    )
    passes = {
        "shortening": shortening < 1,
        "pin_spacing": 2 * pin < neighbour_distance(circle / 2, pins),
        "output_pin_fit": hole - 2 * e >= 3.7,
        "output_holes": facts["bearing_outer_diameter"] + hole < 2 * radius < circle - 2 * pin - 2 * e - hole
        and hole < neighbour_distance(radius, count),
        "bearing_rating": rating <= 8800,
        "bearing_load": 1.68 * load <= 4400,
    }
    if shortening < 1:
        values["least_convex_radius"] = sharpest = sharpest_radius(circle / 2, e, pins)
        passes["undercut"] = pin < sharpest
        if pin < sharpest:
            force = 4 * torque / (shortening * lobes * circle / 2)
            stress = 0.418 * math.sqrt(210000 * force / width * (1 / pin + 1 / (sharpest - pin)))
            values["contact_stress"] = stress
            passes["contact_stress"] = stress <= 1100
    return values, passes


def neighbour_distance(radius, count):
    return abs(cmath.rect(radius, 2 * math.pi / count) - radius)


def pin_force_sum(count):
    def at(turn):
        return sum(max(0, math.sin(2 * math.pi * (pin + turn) / count)) for pin in range(count))

    return 4 / count * max(at(step / 8) for step in range(8))


def sharpest_radius(radius, eccentricity, pins):
    """Of the path radius exp(iu) - eccentricity exp(i pins u), over half a lobe."""

    def curvature(u):
        slow, fast = cmath.rect(radius, u), cmath.rect(eccentricity, pins * u)
        velocity, acceleration = 1j * (slow - pins * fast), pins**2 * fast - slow
        return (velocity.conjugate() * acceleration).imag / abs(velocity) ** 3

    return 1 / max(curvature(math.pi / (pins - 1) * (step / 2000) ** 2) for step in range(2001))
