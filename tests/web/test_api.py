import pytest
from fastapi import FastAPI
from fastapi.testclient import TestClient

from drivesel.audit.database import reading
from drivesel.audit.entries import read_entry
from drivesel.problems import DriveselError, Problem
from drivesel.web import create_app
from drivesel.web.app import build_app
from drivesel.web.library_provider import FixedRules
from tests.support import CONVEYOR
from tests.web.helpers import BOAT, problems_of, with_broken_pack

DECIDE = "/v1/packs/winch/decide"


@pytest.mark.parametrize(
    ("facts", "status"),
    [
        (BOAT, "ok"),
        ({}, "incomplete"),
        (BOAT | {"rope_pull": 400}, "failed"),
        (BOAT | {"starts_per_hour": 700}, "out_of_scope"),
    ],
)
def test_a_decision_is_its_record_whatever_the_status(api, library, facts, status):
    reply = api.post(DECIDE, json={"facts": facts})
    assert (reply.status_code, reply.json()["status"]) == (200, status)
    assert reply.json() == library.decide("winch", facts).to_dict()


def test_max_parts_shortens_the_lists(api):
    parts = api.post(DECIDE, json={"facts": BOAT, "max_parts": 1}).json()["parts"]
    # 4 kN x 0.1 m x 1.6 = 640 Nm, which three of the five winches carry; W-900 is the lightest.
    assert [part["id"] for part in parts["allowed"]] == ["W-900"]
    assert parts["counts"] == {"allowed": 3, "unverified": 0, "rejected": 2}


def test_every_bad_fact_is_named(api):
    reply = api.post(DECIDE, json={"facts": {"rope_pull": "4 kW", "hours_per_day": 25, "lode": "steady"}})
    assert reply.status_code == 422
    assert [fact for fact, _ in problems_of(reply)] == ["rope_pull", "hours_per_day", "lode"]


@pytest.mark.parametrize("route", ["v1/packs/winsh/decide", "v1/packs/winsh/sheet", "ui/packs/winsh/view"])
def test_an_unknown_pack_is_not_found(api, route):
    reply = api.post(route, json={"facts": {}})
    assert (reply.status_code, reply.json()["problems"][0]["hint"]) == (404, "did you mean 'winch'?")


def test_packs_are_listed_and_described(api, library):
    assert [pack["name"] for pack in api.get("/v1/packs").json()["packs"]] == library.packs()
    hours = next(each for each in api.get("/v1/packs/winch").json()["inputs"] if each["name"] == "hours_per_day")
    assert (hours["label"], hours["unit"], hours["range"]) == ("Daily running time", "h", "over 0 up to 24")


def test_the_sheet_is_a_page_in_the_units_asked_for(api):
    metric, imperial = (
        api.post("/v1/packs/winch/sheet", json={"facts": BOAT, "units": units}) for units in ("metric", "imperial")
    )
    assert metric.headers["content-type"] == "text/html; charset=utf-8"
    assert "5665 lb" in imperial.text  # 640 Nm at 8.85075 lb-in each, rounded up
    assert "5665 lb" not in metric.text


def test_a_broken_pack_says_why_and_leaves_the_others_serving(tmp_path):
    api = TestClient(create_app(with_broken_pack(tmp_path)))
    for reply in (api.post("/v1/packs/broken/decide", json={"facts": {}}), api.get("/ui/packs/broken/form")):
        assert (reply.status_code, reply.json()["problems"][0]["file"]) == (409, "rules/broken.yaml")
    assert [pack["name"] for pack in api.get("/v1/packs").json()["packs"] if pack["problems"]] == ["broken"]
    home = api.get("/").text
    assert ("Not available at present." in home, "nowhere" in home) == (True, False)
    assert "/v1/packs/gear-unit/decide" in api.get("/openapi.json").json()["paths"]


def test_older_rules_that_serve_are_told_of(api, library):
    assert api.get("/v1/health").json()["status"] == "ok"
    stale = TestClient(build_app(FixedRules(library, [Problem("bad-yaml", "a bracket is open")])))
    health = stale.get("/v1/health")
    assert (health.status_code, health.json()["status"], problems_of(health)) == (200, "stale", [(None, "bad-yaml")])
    assert "a bracket is open" in stale.get("/").text


def test_only_what_a_caller_asks_to_keep_is_logged(library, tmp_path):
    api = TestClient(create_app(library, log=tmp_path / "log.db"))
    assert "drivesel-entry" not in api.post(DECIDE, json={"facts": BOAT}).headers
    kept = api.post(DECIDE, json={"facts": BOAT, "keep": True, "reference": "order 7"})
    assert kept.headers["drivesel-entry"] == "1"
    assert kept.json() == library.decide("winch", BOAT).to_dict()
    with reading(tmp_path / "log.db") as log:
        assert read_entry(log, 1).reference == "order 7"


def test_a_decision_that_cannot_be_kept_is_refused(api, library, tmp_path):
    assert problems_of(api.post(DECIDE, json={"facts": BOAT, "keep": True})) == [(None, "no-log")]
    assert api.post(DECIDE, json={"facts": BOAT, "reference": "order 7"}).status_code == 422
    logging = TestClient(create_app(library, log=tmp_path / "log.db"))
    (tmp_path / "log.db").write_text("no longer a log")
    reply = logging.post(DECIDE, json={"facts": BOAT, "keep": True})
    assert (reply.status_code, problems_of(reply)) == (503, [(None, "log-failed")])
    with pytest.raises(DriveselError):
        create_app(library, log=tmp_path / "log.db")


def test_the_app_serves_under_a_prefix():
    shop = FastAPI()
    shop.mount("/sizing", create_app())
    api = TestClient(shop)
    assert api.post("/sizing/v1/packs/gear-unit/decide", json={"facts": CONVEYOR}).json()["status"] == "ok"
    assert api.get("/sizing/openapi.json").json()["servers"] == [{"url": "/sizing"}]


@pytest.mark.parametrize("path", ["/edit", "/docs", "/redoc", "/packs/winsh", "/static/nothing.js"])
def test_what_does_not_exist(api, path):
    assert api.get(path).status_code == 404
