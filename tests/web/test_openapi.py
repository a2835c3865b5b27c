import pytest
from jsonschema import Draft202012Validator

from tests.support import CONVEYOR
from tests.web.helpers import BOAT, BUNDLED_PACKS, example_of


@pytest.fixture(scope="module")
def document(api):
    return api.get("/openapi.json").json()


def errors(document, content, data):
    """With every object closed, so that a field that the document leaves out is an error too."""
    schemas = {
        name: schema | {"additionalProperties": False} if "properties" in schema else schema
        for name, schema in document["components"]["schemas"].items()
    }
    schema = content["content"]["application/json"]["schema"] | {"components": {"schemas": schemas}}
    return [error.message for error in Draft202012Validator(schema).iter_errors(data)]


def reply_errors(document, path, reply):
    operation = document["paths"][path][reply.request.method.lower()]
    return errors(document, operation["responses"][str(reply.status_code)], reply.json())


@pytest.mark.parametrize("pack", BUNDLED_PACKS)
def test_real_replies_fit_the_document(api, library, document, pack):
    path = f"/v1/packs/{pack}/decide"
    for facts in (example_of(library, pack), {}, {"no_such_fact": 1}):
        assert not reply_errors(document, path, api.post(path, json={"facts": facts, "max_parts": 2}))
    assert not reply_errors(document, "/v1/packs/{pack}", api.get(f"/v1/packs/{pack}"))


@pytest.mark.parametrize("path", ["/v1/packs", "/v1/health"])
def test_the_other_replies_fit_it(api, document, path):
    assert not reply_errors(document, path, api.get(path))


def test_each_pack_has_its_own_facts(document):
    def refused(pack, facts):
        return errors(document, document["paths"][f"/v1/packs/{pack}/decide"]["post"]["requestBody"], {"facts": facts})

    assert not refused("gear-unit", CONVEYOR)
    assert not refused("winch", BOAT | {"rope_diameter": {"value": 1, "unit": "cm"}})
    for bad in ({"load": "wild"}, {"hours_per_day": 25}, {"hours_per_day": 0}, {"teeth": 19}, {"outdoors": 3}):
        assert refused("winch", bad), bad


def test_a_client_can_be_generated(document):
    for schema in document["components"]["schemas"].values():
        Draft202012Validator.check_schema(schema)
    operations = [item[method] for item in document["paths"].values() for method in ("get", "post") if method in item]
    names = [operation["operationId"] for operation in operations]
    assert "decide_gear_unit" in names
    assert len(set(names)) == len(names)
    assert all(name.isidentifier() for name in names)
