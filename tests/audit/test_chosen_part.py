import json
import shutil

import pytest
from fastapi.testclient import TestClient

import drivesel
from drivesel.web import create_app
from tests.support import CONVEYOR, ROOT, cli, write_files

HOOKS = {
    "rules/lift.yaml": """
        format: 1
        title: Lift
        inputs: {load: {unit: kg}}
        rules: {spare: {unit: kg, formula: part.rating - load}}
        checks: {strong: {require: part.rating >= load}}
        select: {catalog: hooks, rank: [part.rating]}
    """,
    "catalogs/hooks.yaml": "{format: 1, source: Made up, id: name, columns: {rating: {unit: kg}}}",
    "catalogs/hooks.csv": "name,rating\nA,50\nB,100\nC,200\nD,300\n",
}


@pytest.fixture
def works(tmp_path):
    return write_files(tmp_path / "works", HOOKS)


def order(works, part):
    return cli("run", "lift", "load=80", "--library", works, "--log", works / "log.db", "--part", part, "--format=json")


def test_the_record_and_the_log_keep_it(works):
    printed, log = json.loads(order(works, "D").out), drivesel.Log(works / "log.db")
    assert printed["parts"] == log.record(1)["parts"] and printed["parts"]["allowed"][0]["id"] == "B"
    assert [(step["rule"], step["value"]) for step in printed["parts"]["chosen"]["trace"]] == [("spare", 220)]
    assert [entry.id for entry in log.entries(part="D")] == [1] and not log.entries(part="B") and log.verify().ok
    assert "300 kg" in cli("log", "show", works / "log.db", 1, "--why", "spare").out


def test_a_shortened_record_keeps_it_and_replays_from_the_log(works):
    order(works, "D")
    record = drivesel.load(works).decide("lift", {"load": "80"}).to_dict(max_parts=0, part="D")
    (works / "r.json").write_text(json.dumps(record))
    ran = cli("replay", works / "r.json", "--log", works / "log.db")
    assert ran.code == 0 and "The chosen part D is still allowed." in ran.out
    record["parts"]["chosen"]["id"] = "C"
    (works / "r.json").write_text(json.dumps(record))
    assert "altered" in cli("replay", works / "r.json", "--library", works).out


@pytest.mark.parametrize(("part", "code"), [("A", "part-not-allowed"), ("Z", "unknown-part"), ("", "unknown-part")])
def test_one_that_is_not_allowed_is_refused_before_anything_is_logged(works, part, code):
    assert order(works, part).code == 2
    with TestClient(create_app(drivesel.load(works), log=works / "web.db")) as client:
        asked = {"facts": {"load": 80}, "keep": True}
        refused = client.post("/v1/packs/lift/decide", json=asked | {"part": part})
        kept = client.post("/v1/packs/lift/decide", json=asked | {"part": "C"})
    assert (refused.status_code, refused.json()["problems"][0]["code"]) == (422, code)
    assert (kept.headers["Drivesel-Entry"], kept.json()["parts"]["chosen"]["id"]) == ("1", "C")
    assert not (works / "log.db").exists()


def test_half_a_set_cannot_be_chosen(library):
    facts = {"load_torque": 60, "output_speed": 50, "machine_inertia": 0.5, "hours_per_day": 8, "starts_per_hour": 30}
    decision = library.decide("drive-train", facts | {"overload_ratio": 1.2, "transmission": "rigid_coupling"})
    with pytest.raises(drivesel.InputError, match="not allowed"):
        decision.to_dict(part=decision.best.id.partition("+")[0])


@pytest.mark.parametrize(("rows", "now"), [("B,100\nC,70\nD,300", "rejected"), ("D,300", "not allowed")])
def test_replay_says_whether_it_is_still_allowed(works, rows, now):
    order(works, "D")
    (works / "r.json").write_text(order(works, "C").out)
    write_files(works, {"catalogs/hooks.csv": f"name,rating\n{rows}\n"})
    assert "C is no longer allowed" in cli("replay", works / "r.json", "--library", works).out
    arguments = ("log", "replay", works / "log.db", "--library", works)
    ran = cli(*arguments)
    assert ran.code == 1 and f"chosen part C: allowed -> {now}" in ran.out and "1 still allowed, 1 no longer" in ran.out
    [entry] = json.loads(cli(*arguments, "--format=json").out)["entries"]
    assert entry["chosen"] == {"id": "C", "allowed": False}


def test_a_released_log_takes_a_choice(library, tmp_path):
    log = drivesel.Log(shutil.copy(ROOT / "tests/release/0.1.0/orders.db", tmp_path))
    head = log.verify().head
    number = log.add(library.decide("gear-unit", CONVEYOR), part="H062-32")
    assert log.verify(head).ok and log.entries(part="H062-32")[-1].id == number
