"""The gear-unit pack against a selection made in plain Python."""

import csv
import math
import random

import pytest

import drivesel
from tests.packs import bauer_reference as bauer
from tests.support import CONVEYOR, ROOT, write_files


def read_units():
    with (ROOT / "catalogs" / "gear-units.csv").open(encoding="utf-8", newline="") as file:
        rows = [{heading.split()[0]: cell for heading, cell in row.items() if cell} for row in csv.DictReader(file)]
    words = ("designation", "gear_type", "size")
    return [{name: cell if name in words else float(cell) for name, cell in row.items()} for row in rows]


def radial_load(facts):
    if facts["transmission"] in bauer.COUPLINGS:
        return 0
    factor = bauer.element_factor(facts["transmission"], facts["teeth"])
    return 2000 * facts["load_torque"] / facts["pitch_diameter"] * factor


def deviation(unit, facts):
    return abs(facts.get("input_speed", 1400) / unit["ratio"] / facts["output_speed"] - 1)


def failed_checks(unit, facts):
    basis = 1 if unit["gear_type"] == "worm" else (16 / unit["rating_hours"]) ** (1 / 3)
    kilowatts = facts["load_torque"] * facts.get("input_speed", 1400) / unit["ratio"] * math.pi / 30_000
    x = facts.get("load_position", unit["shaft_length"] / 2)
    bearing = unit["rated_radial_load"] * unit["bearing_lever"] / (unit["bearing_offset"] + x)
    fails = {
        "gear_type": unit["gear_type"] != facts.get("gear_type", "helical"),
        "output_speed": deviation(unit, facts) > facts.get("speed_tolerance", 10) / 100,
        "torque": unit["rated_torque"] < facts["load_torque"] * bauer.service_factor(facts)[1] * basis,
        "thermal": facts["hours_per_day"] > 1 and kilowatts / unit["efficiency"] > unit.get("thermal_power", math.inf),
        "radial_load": radial_load(facts) > min(bearing, unit["max_radial_load"]),
        "load_position": radial_load(facts) > 0 and x > unit["shaft_length"],
        "axial_load": facts.get("axial_load", 0) > unit["rated_radial_load"] / 5,
    }
    return [check for check, failed in fails.items() if failed]


def allowed(units, facts):
    fitting = [unit for unit in units if not failed_checks(unit, facts)]
    fitting.sort(key=lambda unit: (unit["housing_size"], deviation(unit, facts)))
    return [unit["designation"] for unit in fitting]


def random_duty(rng):
    facts = {
        "gear_type": rng.choice(("helical", "helical", "worm")),
        "load_torque": 10 ** rng.uniform(1, 3.5),
        "output_speed": rng.choice((10 ** rng.uniform(0.8, 2.45), rng.uniform(150, 280))),
        "input_speed": rng.uniform(1270, 1530),
        "speed_tolerance": rng.uniform(2, 20),
        "hours_per_day": rng.choice((0.5, 1, 8, 16, 24)),
        "starts_per_hour": rng.choice((0, 50, 500)),
        "inertia_factor": rng.choice((1.1, 2, 6)),
        "overload_ratio": rng.choice((1, 1.5)),
        "transmission": rng.choice([element for element in bauer.TRANSMISSIONS if element not in bauer.CRANKS]),
        "teeth": rng.randint(11, 25),
        "pitch_diameter": rng.uniform(60, 300),
        "axial_load": rng.choice((0, 0, 800, 3000)),
    }
    return facts | rng.choice(({}, {"load_position": rng.uniform(0, 110)}))


def test_random_duties_allow_the_same_units_in_the_same_order(library):
    units, rng, sole_reasons = read_units(), random.Random(48), set()
    for _ in range(250):
        facts = random_duty(rng)
        decision = library.decide("gear-unit", facts)
        expected = allowed(units, facts)
        assert [part.id for part in decision.allowed] == expected, facts
        assert decision.status == ("ok" if expected else "failed"), facts
        sole_reasons.update(failed[0] for unit in units if len(failed := failed_checks(unit, facts)) == 1)
    assert len(sole_reasons) == 7, "the duties must make every check decide some unit"


@pytest.mark.parametrize(
    ("gear_type", "rating_hours", "basis_factor"),
    [("bevel", 16, 1), ("parallel_shaft", 2, 2), ("worm", 8, 1), ("worm", 24, 1), ("worm", 7.9, None)],
)
def test_rating_basis_of_other_makers(tmp_path, gear_type, rating_hours, basis_factor):
    catalogs = ROOT / "catalogs"
    headings = (catalogs / "gear-units.csv").read_text(encoding="utf-8").splitlines()[0]
    row = f"X,{gear_type},X,1,29,1400,5000,{rating_hours},0.9,0.9,20,20000,20000,150,100,50,100"
    files = {
        "catalogs/gear-units.yaml": (catalogs / "gear-units.yaml").read_text(encoding="utf-8"),
        "catalogs/gear-units.csv": f"{headings}\n{row}\n",
    }
    decision = drivesel.load(write_files(tmp_path, files)).decide("gear-unit", CONVEYOR | {"gear_type": gear_type})
    if basis_factor is None:
        assert decision.status == "unverified"
    else:
        assert decision.best.values["basis_factor"] == pytest.approx(basis_factor)
