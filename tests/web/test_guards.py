import httpx
import pytest
from fastapi import APIRouter, FastAPI, Response
from fastapi.testclient import TestClient

from drivesel.problems import InputError
from drivesel.web import create_app
from drivesel.web.app import build_app
from drivesel.web.library_provider import FixedRules

SHOP = "https://shop.example"


def permitted(api, path, origin=SHOP):
    """What a browser is told, when it asks first and when it does not."""
    asking = {
        "origin": origin,
        "access-control-request-method": "POST",
        "access-control-request-headers": "content-type",
    }
    replies = (api.options(path, headers=asking), api.get(path, headers={"origin": origin}))
    return {reply.headers.get("access-control-allow-origin") for reply in replies}


@pytest.mark.parametrize("prefix", ["", "/sizing"])
def test_named_origins_may_call_all_but_the_editor(library, prefix):
    editor = APIRouter()
    editor.add_route("/edit/save", lambda request: Response("saved"))
    outer = FastAPI()
    outer.mount(
        prefix, build_app(FixedRules(library), allow_origins=["HTTPS://Shop.example:443/"], editor_routes=editor)
    )
    api = TestClient(outer)
    for path in ("/v1/packs/winch/decide", "/ui/packs/winch/view", "/drive-selector.js", "/static/selector/dom.js"):
        assert permitted(api, prefix + path) == {SHOP}
        assert permitted(api, prefix + path, "https://other.example") == {None}
    assert permitted(api, f"{prefix}/edit/save") == {None}


def test_no_origin_may_call_unless_named(api):
    assert permitted(api, "/v1/packs") == {None}


@pytest.mark.parametrize("origin", ["shop.example", "https://shop.example/sizing", "null", "https://*.example"])
def test_what_is_no_origin_is_refused(library, origin):
    with pytest.raises(InputError, match="is not an origin"):
        create_app(library, allow_origins=[origin])


def test_on_loopback_only_loopback_names_are_answered(serve, library):
    statuses = {"localhost:8000": 200, "127.0.0.1": 200, "[::1]:80": 200, "shop.example": 421, "127.0.0.1.example": 421}
    with httpx.Client(base_url=serve(create_app(library)), trust_env=False) as client:
        assert {host: client.get("v1/health", headers={"host": host}).status_code for host in statuses} == statuses
