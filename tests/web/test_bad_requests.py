import httpx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drivesel.web import create_app
from drivesel.web.request_body import BODY_BYTES
from tests.web.helpers import BOAT, problems_of

JSON = {"content-type": "application/json"}
DECIDE = "/v1/packs/winch/decide"


def pull(text):
    return b'{"facts": {"rope_pull": %s}}' % text


BAD_BODIES = {
    "empty": (b"", 400, None),
    "cut short": (b'{"facts": {', 400, None),
    "NaN": (pull(b"NaN"), 400, None),
    "infinity": (pull(b"-Infinity"), 400, None),
    "beyond a float": (pull(b"1e999"), 422, "rope_pull"),
    "long integer": (pull(b"9" * 10_000), 422, "rope_pull"),
    "deep": (pull(b"[" * 50_000 + b"]" * 50_000), 400, None),
    "deep beside a value": (pull(b'{"value": 4, "given": %s}' % (b'{"a":' * 400 + b"1" + b"}" * 400)), 400, None),
    "lone surrogate": (pull(rb'"\ud800"'), 400, None),
    "lone surrogate in a key": (rb'{"facts": {"\udfff": 1}}', 400, None),
    "not UTF-8": (pull('"4 кН"'.encode("cp1251")), 400, None),
    "repeated key": (b'{"facts": {"rope_pull": 4, "rope_pull": 40}}', 400, None),
    "a list": (b"[]", 422, None),
    "facts with no wrapper": (b'{"rope_pull": 4}', 422, None),
    "null facts": (b'{"facts": null}', 422, None),
    "a list for a fact": (pull(b"[4]"), 422, "rope_pull"),
    "negative max_parts": (b'{"facts": {}, "max_parts": -1}', 422, None),
    "huge max_parts": (b'{"facts": {}, "max_parts": %s}' % (b"9" * 30), 422, None),
    "keep as text": (b'{"facts": {}, "keep": "false"}', 422, None),
    "oversized": (b" " * BODY_BYTES + pull(b"4"), 413, None),
}


@pytest.mark.parametrize("route", [DECIDE, "/v1/packs/winch/sheet"])
@pytest.mark.parametrize("name", BAD_BODIES)
def test_a_bad_body_is_refused(api, route, name):
    body, status, fact = BAD_BODIES[name]
    reply = api.post(route, content=body, headers=JSON)
    assert (reply.status_code, problems_of(reply)[0][0]) == (status, fact)


@pytest.mark.parametrize("kind", ["text/plain", "application/x-www-form-urlencoded", ""])
def test_only_json_is_taken(api, kind):
    assert api.post(DECIDE, content=pull(b"4"), headers={"content-type": kind}).status_code == 415


def test_a_byte_order_mark_and_a_charset_do_no_harm(api):
    headers = {"content-type": "Application/JSON; charset=utf-8"}
    reply = api.post(DECIDE, content=b"\xef\xbb\xbf" + pull(b'"4000 N"'), headers=headers)
    assert reply.json()["facts"]["rope_pull"]["value"] == 4


def test_an_oversized_body_of_no_stated_length_is_refused(serve, library):
    chunks = (b" " * 2**14 for _ in range(BODY_BYTES // 2**14 + 1))
    reply = httpx.post(serve(create_app(library)) + DECIDE[1:], content=chunks, headers=JSON, trust_env=False)
    assert reply.request.headers["transfer-encoding"] == "chunked"
    assert (reply.status_code, problems_of(reply)) == (413, [(None, "body-too-large")])


def test_a_wrong_route_or_method_has_the_same_shape(api):
    assert problems_of(api.get(DECIDE)) == [(None, "wrong-method")]
    assert problems_of(api.get("/v2")) == [(None, "unknown-route")]


_values = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | st.text(max_size=8),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["value", "unit", "given"]), inner),
    max_leaves=3,
)


@settings(derandomize=True, deadline=None, max_examples=60, database=None)
@given(st.sampled_from([*BOAT, "drum_diameter", "load_torque"]), _values)
def test_any_value_gets_a_decision_or_its_problems(api, name, value):
    body = {"facts": BOAT | {name: value}}
    assert api.post(DECIDE, json=body).status_code in (200, 422)
    assert api.post("/ui/packs/winch/view", json=body).status_code == 200
