"""A part that facts describe, in place of the catalog."""

import csv
import json
import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
from fastapi.testclient import TestClient

import drivesel
from drivesel.web import create_app
from tests.support import CONVEYOR, ROOT, cli

LIBRARY = drivesel.load()
TWO_FIGURES = {"part.ratio": 29, "part.rated_torque": "6000 lb-in"}
THE_REST = {
    "part.gear_type": "helical",
    "part.rated_input_speed": 1400,
    "part.rating_hours": 8,
    "part.efficiency": 0.96,
    "part.rated_radial_load": "9 kN",
}
WHOLE = CONVEYOR | TWO_FIGURES | THE_REST
TRAIN = {
    "load_torque": 300,
    "output_speed": 48,
    "machine_inertia": 0.5,
    "hours_per_day": 8,
    "starts_per_hour": 20,
    "overload_ratio": 1,
    "transmission": "highly_flexible_coupling",
}


def arguments(facts):
    return [f"{name}={value}" for name, value in facts.items()]


def copied(catalog, designation, prefix):
    with (ROOT / "catalogs" / f"{catalog}.csv").open(encoding="utf-8") as file:
        row = next(row for row in csv.DictReader(file) if row["designation"] == designation)
    cells = {heading.partition(" [")[0]: cell for heading, cell in row.items() if cell}
    return {f"{prefix}.{'id' if name == 'designation' else name}": cell for name, cell in cells.items()}


def test_two_figures_leave_an_adequate_unit_unverified_and_what_is_asked_for_settles_it():
    decision = LIBRARY.decide("gear-unit", CONVEYOR | TWO_FIGURES)
    assert (decision.status, decision.missing) == ("unverified", list(THE_REST))
    reasons = {check.id: check.reason for check in decision.unverified[0].checks}
    assert reasons["input_speed"] == "needs part.rated_input_speed"
    assert "catalog has no figure" not in json.dumps(decision.to_dict())
    best = LIBRARY.decide("gear-unit", WHOLE).best
    assert (best.id, best.origin) == ("your part", "the nameplate")
    assert best.values["required_rating"] == pytest.approx(300 * 1.6 * 2 ** (1 / 3))


@pytest.mark.parametrize(("torque", "status"), [(419, "failed"), (420, "unverified")])
def test_two_figures_fail_a_unit_that_no_rating_basis_would_save(torque, status):
    assert 419 < 300 * 1.6 * (16 / 24) ** (1 / 3) < 420
    assert LIBRARY.decide("gear-unit", CONVEYOR | TWO_FIGURES | {"part.rated_torque": torque}).status == status


def test_a_check_that_only_a_figure_can_settle_names_it():
    decision = LIBRARY.decide("gear-unit", WHOLE | {"transmission": "hollow_shaft"})
    assert (decision.status, decision.missing) == ("unverified", ["part.hollow_bore"])


def test_the_gear_type_is_said_once_and_never_assumed():
    stated = LIBRARY.decide("gear-unit", CONVEYOR | TWO_FIGURES | {"gear_type": "bevel"})
    assert "part.gear_type" not in stated.missing
    of_part = LIBRARY.decide("gear-unit", WHOLE | {"part.gear_type": "worm"})
    assert of_part.values == LIBRARY.decide("gear-unit", CONVEYOR | {"gear_type": "worm"}).values
    assert LIBRARY.decide("gear-unit", WHOLE | {"gear_type": "bevel"}).status == "failed"


def test_it_takes_part_whatever_the_candidates_are_and_no_catalog_speaks():
    assert LIBRARY.decide("gear-unit", WHOLE | {"maker": "Motovario"}).status == "ok"
    record = LIBRARY.decide("gear-unit", WHOLE).to_dict()
    assert not {"confirm_figures", "other_gear_makers"} & {notice["id"] for notice in record["notices"]}
    assert record["catalogs"] == [{"name": "gear-units", "origin": "the nameplate"}]


def test_copies_of_catalog_rows_are_judged_as_those_rows():
    listed = LIBRARY.decide("drive-train", TRAIN).best
    motor, unit = listed.id.split("+")
    motor_facts, unit_facts = copied("motors", motor, "motor.part"), copied("gear-units", unit, "gear_unit.part")
    for facts in (motor_facts, unit_facts, motor_facts | unit_facts):
        best = LIBRARY.decide("drive-train", TRAIN | facts).best
        assert (best.id, best.checks) == (listed.id, listed.checks)
        assert "the nameplate" in best.origin


def test_a_set_is_judged_by_every_check_though_its_first_member_fails():
    facts = TRAIN | {"motor.rated_power": 0.1, "gear_unit.ratio": 30, "gear_unit.rated_torque": 50}
    (only,) = LIBRARY.decide("drive-train", facts).rejected
    assert only.id == "your motor+your gear unit"
    assert "least_power" in {check.id for check in only.checks if check.verdict == "fail"}


def test_the_nameplate_of_a_stage_that_is_left_out_is_not_passed_over_in_silence():
    notices = LIBRARY.decide("drive-train", TRAIN | {"coupling.part.size": 24}).notices
    assert any(notice.id == "not_used" and "coupling.part.size" in notice.text for notice in notices)


@pytest.mark.parametrize(
    ("pack", "facts", "told"),
    [
        ("gear-unit", {"part.rato": 3}, "did you mean 'part.ratio'?"),
        ("gear-unit", {"part.ratio": 0.5}, "from 1"),
        ("gear-unit", {"part.id": "H062-29.33"}, "--part"),
        ("drive-train", {"part.ratio": 3}, "did you mean 'gear_unit.part.ratio'?"),
        ("drive-train", {"gear_unit.ratio": 3, "gear_unit.part.ratio": 4}, "two of its names"),
        ("service-factor", {"part.ratio": 3}, "no such fact"),
    ],
)
def test_slips(pack, facts, told):
    ran = cli("run", pack, *arguments(facts))
    assert ran.code == 2
    assert told in ran.err


def test_it_travels():
    cases = [WHOLE, CONVEYOR, CONVEYOR | TWO_FIGURES, WHOLE | {"part.rated_torque": 500}]
    records = [LIBRARY.decide("gear-unit", case).to_dict() for case in cases]
    assert [record["status"] for record in records] == ["ok", "ok", "unverified", "failed"]
    with ThreadPoolExecutor(1) as executor:
        decisions = list(LIBRARY.decide_many("gear-unit", cases, executor))
    assert [decision.to_dict() for decision in pickle.loads(pickle.dumps(decisions))] == records


@pytest.mark.parametrize("facts", [WHOLE | {"part.id": "Line 4"}, CONVEYOR | TWO_FIGURES | {"gear_type": "bevel"}])
def test_it_is_kept_replayed_shown_and_saved(facts, tmp_path):
    record, log, scenario = tmp_path / "record.json", tmp_path / "log.db", tmp_path / "case.yaml"
    cli("run", "gear-unit", *arguments(facts), "-o", record, "--log", log, "--save-scenario", scenario)
    kept = json.loads(record.read_text())["facts"]["part.rated_torque"]
    assert kept == {"value": pytest.approx(6000 * 0.112984829), "unit": "Nm", "given": "6000 lb-in"}
    for command in (("replay", record), ("log", "replay", log), ("log", "verify", log)):
        assert cli(*command).code == 0, command
    assert "part.rated_torque" in scenario.read_text()
    assert "part.rated_torque" in cli("show", record).out
    assert "6000 lb-in" in cli("run", "gear-unit", *arguments(facts), "--format", "html").out
    assert "from the nameplate" in cli("run", scenario, "--why", "torque").out.lower()


def test_a_facts_file(tmp_path):
    (tmp_path / "unit.csv").write_text("part.ratio;29,5\npart.rated_torque [kNm];0,1\n")
    ran = cli("run", "pallet-conveyor", "--facts", tmp_path / "unit.csv")
    assert "your part will not do" in ran.out


def batch(tmp_path, pack, source, facts=None):
    ran = cli("batch", pack, source, *arguments(facts or {}), "-o", tmp_path / f"{source.stem}-out.csv")
    with (tmp_path / f"{source.stem}-out.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file)), ran.err


def test_a_batch_takes_exact_headings_only(tmp_path):
    (tmp_path / "a.csv").write_text(
        "Part ID,part.ratio,part.rated_torque [kNm],part.eficiency\nA,29,0.1,\nB,29,1,\nC,,,\n"
    )
    rows, told = batch(tmp_path, "gear-unit", tmp_path / "a.csv", CONVEYOR)
    assert [row["status"] for row in rows] == ["failed", "unverified", "ok"]
    assert "part.rating_hours" in rows[1]["reason"]
    assert "did you mean 'part.efficiency'?" in told


def test_earlier_results_of_a_batch_describe_no_nameplate(tmp_path):
    (tmp_path / "a.csv").write_text(f"{','.join(TRAIN)}\n{','.join(map(str, TRAIN.values()))}\n")
    first, _ = batch(tmp_path, "drive-train", tmp_path / "a.csv")
    assert first[0]["motor.part.rated_power [kW]"]
    assert batch(tmp_path, "drive-train", tmp_path / "a-out.csv")[0] == first


def test_http():
    client = TestClient(create_app(LIBRARY))
    reply = client.post("/v1/packs/gear-unit/decide", json={"facts": WHOLE}).json()
    assert reply["summary"] == "your part will do"
    assert "the nameplate" in client.post("/v1/packs/gear-unit/sheet", json={"facts": WHOLE}).text
    schemas = client.get("/openapi.json").json()["components"]["schemas"]
    assert set(WHOLE) <= set(schemas["GearUnitFacts"]["properties"])
    assert "motor.part.rated_power" in schemas["DriveTrainFacts"]["properties"]
