"""Users' own packs and sheets, as the first release took them, and the listings of the series."""

import re

import pytest

import drivesel
from tests.packs import train_reference
from tests.packs.catalog_rows import gear_units
from tests.packs.test_drive_train import BELT
from tests.support import CONVEYOR, ROOT, cli, write_files

MOTORS = """
    designation,rated_power,rated_speed,starting_torque_ratio,rotor_inertia,frame
    two,2.2,2880,2.5,0.003,90
    four,2.2,1420,2.5,0.005,100
    six,2.2,950,2.5,0.012,112
    sixty,2.2,1750,2.5,0.005,100
"""


@pytest.fixture
def mixed(library, tmp_path):
    return library.with_catalog("motors", write_files(tmp_path, {"own.csv": MOTORS}) / "own.csv")


def names(decision):
    return [part.id for part in decision.allowed]


def test_a_copy_of_the_released_drive_train_decides():
    assert drivesel.load(ROOT / "tests/release/copied").decide("drive-train", BELT).best.id == "90L-4+H052-31.52"


def test_house_rules_on_gear_unit_and_motor_reach_the_train(tmp_path):
    files = {
        "rules/a.yaml": "{format: 1, amends: gear-unit, rules: {required_rating: {formula: 3 * load_torque}}}",
        "rules/b.yaml": "{format: 1, amends: motor, inputs: {power_reserve: {default: 30 %}}}",
    }
    best = drivesel.load(write_files(tmp_path, files)).decide("drive-train", BELT).best
    required = {check.id: check.required for check in best.checks}
    assert required["gear_unit.torque"] == 900
    assert required["motor.power"] == pytest.approx(1.3 * 300 * best.values["actual_speed"] / 9549.3 / 0.96)


def test_sheets_with_only_the_released_columns_decide(library, tmp_path):
    for name, columns in {"gear-units": 17, "motors": 8}.items():
        lines = (ROOT / "catalogs" / f"{name}.csv").read_text(encoding="utf-8").splitlines()
        write_files(tmp_path, {f"{name}.csv": "\n".join(",".join(line.split(",")[:columns]) for line in lines)})
        library = library.with_catalog(name, tmp_path / f"{name}.csv")
    conveyor = library.decide("gear-unit", CONVEYOR)
    assert (conveyor.best.id, len(conveyor.allowed)) == ("H062-29.33", 11)
    best = library.decide("drive-train", BELT | {"starts_per_hour": 10}).best
    assert best.id == "90L-4+H052-31.52"
    assert {"flanges_not_checked", "starting_current_assumed"} <= {notice.id for notice in best.notices}


@pytest.mark.parametrize(
    ("facts", "allowed"),
    [
        ({}, ["two", "four", "sixty", "six"]),
        ({"poles": 4}, ["four", "sixty"]),
        ({"output_speed": 960}, ["six"]),
        ({"poles": 4, "mains_frequency": 50}, ["four"]),
    ],
)
def test_poles_filter_an_own_sheet_only_when_given_or_taken_from_the_speed(mixed, facts, allowed):
    assert names(mixed.decide("motor", {"load_power": 2} | facts)) == allowed


def test_a_1750_rpm_motor_is_not_sped_up_again(mixed):
    decision = mixed.decide("motor", {"load_power": 2, "mains_frequency": 60})
    assert [decision.part(name).values["motor_speed"] for name in ("four", "sixty")] == [1720, 1750]
    unstated = mixed.decide("motor", {"load_power": 2}).part("sixty")
    assert "listed_for_60_hz" in {notice.id for notice in unstated.notices}


def test_a_train_takes_each_own_motor_whose_speed_the_ratings_cover(mixed):
    assert {name.split("+")[0] for name in names(mixed.decide("drive-train", BELT))} == {"four", "six", "sixty"}


def test_parts_filters_by_maker_and_type():
    ran = cli("parts", "gear-units", "maker=SEW", "gear_type=bevel")
    listed = {word for line in ran.out.splitlines() for word in line.split()[:1]}
    wanted = {unit["designation"] for unit in gear_units() if (unit["maker"], unit["gear_type"]) == ("SEW", "bevel")}
    assert ran.code == 0
    assert listed & {unit["designation"] for unit in gear_units()} == wanted


def test_people_are_shown_the_best_of_each_maker_and_no_housing_twice():
    facts = BELT | {"maker": "any"}
    housings = {unit["designation"]: (unit["maker"], unit["size"]) for unit in gear_units()}
    best_of_maker = {}
    for name in train_reference.select(facts)[1]:
        best_of_maker.setdefault(housings[name.split("+")[1]][0], name)
    ran = cli("run", "drive-train", *(f"{name}={value}" for name, value in facts.items()))
    shown = re.findall(r"^  \d+ +(\S+\+\S+)", ran.out, re.MULTILINE)
    assert len(best_of_maker) == 4
    assert set(best_of_maker.values()) <= set(shown)
    assert len({housings[name.split("+")[1]] for name in shown}) == len(shown) == 5
