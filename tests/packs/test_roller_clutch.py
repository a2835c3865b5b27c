"""The roller-clutch pack against the catalogue's examples and a separate calculation."""

import csv
import random

import pytest

from tests.support import ROOT

CATALOG = ROOT / "catalogs" / "roller-clutches.csv"
BASE = {"failure_endangers_people": False, "speed": 1000, "housing_material": "steel"}
WORKED_POINTS = {"steel": ("N6", 450, 0.9, 0.6), "light_alloy": ("R6", 250, 0.7, 0.5)}


@pytest.fixture(scope="module")
def decide(library):
    return lambda **facts: library.decide("roller-clutch", BASE | facts)


def test_hf0612_in_a_thin_steel_housing(decide):
    best = decide(
        drive_torque=1, shaft_diameter=6, spring="steel", housing_diameter=11.12, housing_yield_strength=450
    ).best
    assert best.id == "HF0612"
    assert best.values["housing_torque_limit"] == pytest.approx(1.056)


def test_hf1616_in_aluminium(decide):
    best = decide(drive_torque=10, shaft_diameter=16, housing_material="light_alloy", housing_yield_strength=250).best
    assert best.id == "HF1616"
    assert best.values["min_housing_diameter"] == pytest.approx(31.43, abs=0.005)


@pytest.mark.parametrize("fit", [{"bore_tolerance": "N7"}, {"shaft_tolerance": "h6"}])
@pytest.mark.parametrize(("torque", "status"), [(10.25, "ok"), (10.2501, "failed")])
def test_wider_fits_end_at_half_the_rating(decide, fit, torque, status):
    assert decide(drive_torque=torque, shaft_diameter=16, **fit).status == status


def test_random_duties_agree_with_a_separate_calculation(decide):
    rng = random.Random(1)
    clutches = read_clutches()
    statuses = set()
    for _ in range(400):
        facts = random_facts(rng)
        verdicts = {clutch["designation"]: verdicts_for(clutch, facts) for clutch in clutches}
        decision = decide(**facts)
        ranked = [clutch["designation"] for clutch in sorted(clutches, key=lambda clutch: doubts(clutch, facts))]
        assert [part.id for part in decision.allowed] == [name for name in ranked if all(verdicts[name])], facts
        assert {part.id for part in decision.rejected} == {
            name for name, found in verdicts.items() if False in found
        }, facts
        statuses.add(decision.status)
    assert statuses == {"ok", "failed", "unverified"}


@pytest.mark.parametrize("material", ["steel", "cast_iron", "light_alloy", "plastic"])
def test_each_suggested_housing_passes_when_it_is_given_back(decide, material):
    ratings = {clutch["designation"]: clutch["rated_torque"] for clutch in read_clutches()}
    suggested = decide(drive_torque=0.01, housing_material=material).allowed
    assert suggested
    for part in suggested:
        diameter = f"{part.values['safe_housing_diameter']:g} mm"
        again = decide(drive_torque=ratings[part.id], housing_material=material, housing_diameter=diameter)
        assert part.id in [each.id for each in again.allowed]


def read_clutches():
    with CATALOG.open(encoding="utf-8") as file:
        rows = [
            {name.split(" [")[0]: float(cell) if "[" in name and cell else cell for name, cell in row.items()}
            for row in csv.DictReader(file)
        ]
    return sorted(rows, key=lambda row: (row["outer_diameter"], row["mass"]))


def random_facts(rng):
    facts = {
        "drive_torque": 10 ** rng.uniform(-1.5, 2),
        "speed": 10 ** rng.uniform(1, 4.2),
        "rotating": rng.choice(["shaft", "outer_ring"]),
        "housing_material": rng.choice(["steel", "cast_iron", "light_alloy", "plastic"]),
        "accelerated_inertia": rng.uniform(0, 0.001),
        "angular_acceleration": rng.uniform(0, 200),
    }
    optional = {
        "radial_load": 10 ** rng.uniform(0.5, 3.7),
        "required_life": 10 ** rng.uniform(2, 5),
        "bore_tolerance": rng.choice(["N5", "N6", "N7", "N8", "R5", "R6", "R7", "H7"]),
        "shaft_tolerance": rng.choice(["h4", "h5", "h6", "h7", "h8", "h9", "g6", "k5"]),
        "housing_diameter": rng.uniform(8, 60),
        "housing_yield_strength": rng.uniform(200, 700),
        "housing_torque_share": rng.uniform(20, 100),
        "temperature": rng.uniform(50, 70),
    }
    return facts | {name: value for name, value in optional.items() if rng.random() < 0.4}


def torque_share(clutch, facts):
    torque = facts["drive_torque"] + facts["accelerated_inertia"] * facts["angular_acceleration"]
    return torque / clutch["rated_torque"]


def doubts(clutch, facts):
    """What ranks a clutch behind the others: warm plastic springs, then a wall that Schaeffler does not vouch for."""
    is_warm = clutch["spring"] == "plastic" and facts.get("temperature", 20) > 60
    return is_warm, not schaeffler_wall_verdict(clutch, facts, torque_share(clutch, facts))


def verdicts_for(clutch, facts):
    """Each check as True, False, or None where it cannot be made."""
    share = torque_share(clutch, facts)
    return [
        share <= 1,
        facts["speed"] <= clutch["shaft_speed_limit" if facts["rotating"] == "shaft" else "ring_speed_limit"],
        clutch["designation"].endswith("-R") == (facts["housing_material"] == "plastic"),
        *bearing_verdicts(clutch, facts),
        *fit_verdicts(clutch, facts, share),
        wall_verdict(clutch, facts, share),
    ]


def bearing_verdicts(clutch, facts):
    load, speed, life = facts.get("radial_load"), facts["speed"], facts.get("required_life")
    if load is None:
        return []
    if clutch["bearing"] == "none":
        return [False]
    if clutch["bearing"] == "plain":
        return [load <= clutch["max_radial_load"], load * speed <= clutch["max_load_speed"], None if life else True]
    hours = (clutch["dynamic_rating"] / load) ** (10 / 3) * 1e6 / (60 * speed)
    return [3 * load <= clutch["static_rating"], hours >= (life or 0)]


def fit_verdicts(clutch, facts, share):
    if clutch["spring"] == "steel":
        bore_grade, shaft_grade = (7, 6) if share <= 0.5 else (6, 5)
    else:
        bore_grade, shaft_grade = 7, 9 if clutch["designation"] in ("HFL0606-KF-R", "HFL0806-KF-R") else 8
    if shaft := facts.get("shaft_tolerance"):
        yield shaft[0] == "h" and int(shaft[1]) <= shaft_grade
    if bore := facts.get("bore_tolerance"):
        letter = {"steel": "N", "cast_iron": "N", "light_alloy": "R"}.get(facts["housing_material"])
        yield letter and bore[0] == letter and int(bore[1]) <= bore_grade


def wall_verdict(clutch, facts, share):
    if (verdict := schaeffler_wall_verdict(clutch, facts, share)) is not None:
        return verdict
    wall = (facts["housing_diameter"] - clutch["outer_diameter"]) / 2
    section = clutch["outer_diameter"] - clutch["shaft_diameter"]
    return wall >= section * (1.5 if facts["housing_material"] == "light_alloy" else 0.75) or None


def schaeffler_wall_verdict(clutch, facts, share):
    material, housing, outer = facts["housing_material"], facts.get("housing_diameter"), clutch["outer_diameter"]
    if material == "plastic":
        return housing is None or housing >= 3 * outer - 2 * clutch["shaft_diameter"]
    if housing is not None and housing <= outer:
        return False
    if "housing_torque_share" in facts:
        return 100 * share <= facts["housing_torque_share"]
    if housing is None:
        return True
    if material not in WORKED_POINTS:
        return None
    fit, strength, ratio, limit = WORKED_POINTS[material]
    own_fit = facts.get("bore_tolerance", fit if clutch["spring"] == "steel" else "wider")
    strong = facts.get("housing_yield_strength", 0) >= strength
    return (own_fit.replace("5", "6") == fit and strong and outer / housing <= ratio and share <= limit) or None
