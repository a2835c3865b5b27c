"""No request is without bounds, and none keeps the others from being served."""

import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import httpx
import pytest
from fastapi.testclient import TestClient

from drivesel import Library, Log, limits
from drivesel.evaluation import facts as reading_facts
from drivesel.web import create_app, keeping
from tests.support import CONVEYOR
from tests.web.helpers import problems_of

UNIT, FACTOR = "/v1/packs/gear-unit/decide", "v1/packs/service-factor/decide"


@pytest.mark.parametrize("asked", [{}, {"max_parts": 10**6}])
def test_a_list_is_cut_at_the_limit_and_counted(api, library, monkeypatch, asked):
    monkeypatch.setattr(limits, "LONG_LIST", 20)
    parts, whole = (
        api.post(UNIT, json={"facts": CONVEYOR} | asked).json()["parts"],
        library.decide("gear-unit", CONVEYOR),
    )
    assert [part["id"] for part in parts["rejected"]] == [part.id for part in whole.rejected[:20]]
    assert parts["counts"] == {"allowed": len(whole.allowed), "unverified": 0, "rejected": len(whole.rejected)}


@pytest.mark.parametrize("path", [UNIT, "/v1/packs/service-factor/sheet", "/ui/packs/gear-unit/view", f"/{FACTOR}"])
def test_thousands_of_unknown_names_are_refused_without_a_search_for_each(api, monkeypatch, path):
    api.post(path, json={"facts": {}})
    searched = []
    monkeypatch.setattr(reading_facts, "slips_of", lambda name, _: searched.append(name) or [])
    reply = api.post(path, json={"facts": {f"name_{number}": 1 for number in range(12_000)}})
    assert (reply.status_code, problems_of(reply)[:2]) == (422, [(None, "limit"), ("name_0", "unknown-fact")])
    assert len(searched) == 3
    assert len(problems_of(api.post(path, json={f"name_{number}": 1 for number in range(12_000)}))) == 50


def test_one_callers_long_requests_leave_the_others_served(library, serve, monkeypatch):
    address, decide = serve(create_app(library)), Library.decide
    started, may_end = threading.Semaphore(0), threading.Event()

    def slowly(self, pack, facts):
        if facts.get("load_torque") == 50:
            started.release()
            may_end.wait(120)
        return decide(self, pack, facts)

    monkeypatch.setattr(Library, "decide", slowly)
    with httpx.Client(base_url=address, timeout=120, trust_env=False) as client, ThreadPoolExecutor(6) as pool:
        paths = ["v1/packs/drive-train/decide", "v1/packs/drive-train/sheet", "ui/packs/drive-train/view"] * 2
        try:
            long = [pool.submit(client.post, path, json={"facts": {"load_torque": 50}}) for path in paths]
            assert started.acquire(timeout=100)
            assert client.post("ui/packs/service-factor/view", json={"facts": {}}).status_code == 200
            another = {"X-Forwarded-For": "127.0.0.2"}
            assert client.post(paths[0], json={"facts": {}}, headers=another).status_code == 200
            assert not started.acquire(blocking=False)
        finally:
            may_end.set()
        assert {each.result().status_code for each in long} == {200}


def test_a_locked_log_holds_up_only_those_who_keep_and_health_says_so(library, serve, tmp_path):
    address, kept = serve(create_app(library, log=tmp_path / "log.db")), {"facts": {}, "keep": True}
    with (
        httpx.Client(base_url=address, timeout=120, trust_env=False) as client,
        ThreadPoolExecutor(45) as pool,
        closing(sqlite3.connect(tmp_path / "log.db", isolation_level=None)) as holder,
    ):
        holder.execute("BEGIN EXCLUSIVE")
        assert client.get("v1/health").json()["status"] == "log_unavailable"
        waiting = [pool.submit(client.post, FACTOR, json=kept) for _ in range(45)]
        assert client.post("v1/packs/service-factor/sheet", json={"facts": {}}).status_code == 200
        assert problems_of(client.get("v1/health")) == [(None, "log-busy")]
        assert not any(each.done() for each in waiting)
        holder.execute("COMMIT")
        assert sorted(int(each.result().headers["Drivesel-Entry"]) for each in waiting) == list(range(1, 46))
        assert client.get("v1/health").json()["status"] == "ok"


def test_a_request_gives_up_on_a_log_that_stays_locked(library, tmp_path, monkeypatch):
    monkeypatch.setattr(keeping, "WAIT_SECONDS", 0.1)
    with (
        TestClient(create_app(library, log=tmp_path / "log.db")) as client,
        closing(sqlite3.connect(tmp_path / "log.db", isolation_level=None)) as holder,
    ):
        holder.execute("BEGIN EXCLUSIVE")
        reply = client.post(f"/{FACTOR}", json={"facts": {}, "keep": True})
    assert (reply.status_code, problems_of(reply)) == (503, [(None, "log-failed")])
    assert Log(tmp_path / "log.db").entries() == []


def test_replies_are_compressed_for_those_who_take_it(api):
    body = {"facts": CONVEYOR, "max_parts": 5}
    packed, plain = (api.post(UNIT, json=body, headers={"Accept-Encoding": each}) for each in ("gzip", "identity"))
    assert (packed.headers["Content-Encoding"], packed.content) == ("gzip", plain.content)
    assert int(packed.headers["Content-Length"]) < int(plain.headers["Content-Length"]) / 4


def test_headroom_is_that_of_python(api, library):
    def ask(name, **facts):
        return api.post(UNIT, json={"facts": CONVEYOR | facts, "max_parts": 0, "headroom": name})

    [entry], expected = (
        ask("load_torque").json()["headroom"],
        library.decide("gear-unit", CONVEYOR).headroom("load_torque"),
    )
    assert (entry["high"], entry["high_check"]) == (expected.high, expected.high_check)
    assert ask("load_torque", load_torque=1e7).json()["headroom"] == []
    assert ask("nothing").status_code == 422


def test_no_optional_key_has_a_default_which_generated_clients_would_require(api):
    schemas = api.get("/openapi.json").json()["components"]["schemas"]
    assert schemas["DecideRequest"]["required"] == ["facts"]
    fields = [field for schema in schemas.values() for field in schema.get("properties", {}).values()]
    assert [field for field in fields if "default" in field] == []
