"""The OpenAPI document: the fixed routes, and a typed route for each pack."""

import re
from functools import lru_cache
from urllib.parse import quote

from fastapi import FastAPI, Request, Response
from pydantic import TypeAdapter

from drivesel.decision import Headroom
from drivesel.explain import record_shape
from drivesel.explain.display import METRIC, accepts
from drivesel.explain.record import Json
from drivesel.language.catalog import CatalogColumn
from drivesel.language.pack import Input, Node, Pack
from drivesel.library.loading import Library, store_of
from drivesel.problems import RuleError
from drivesel.reading.value_types import ValueType
from drivesel.version import __version__
from drivesel.web import reply_models
from drivesel.web.api import ENTRY_HEADER
from drivesel.web.library_provider import Rules
from drivesel.web.replies import json_reply
from drivesel.web.request_models import DecideRequest, SheetRequest

_MODELS: tuple[type, ...] = (
    DecideRequest,
    SheetRequest,
    record_shape.Decision,
    Headroom,
    reply_models.Health,
    reply_models.PackDescription,
    reply_models.PackList,
    reply_models.Problems,
    reply_models.Quantity,
)
_PACK_ERRORS = {"404": "There is no such pack", "409": "The pack's files are broken, or there is no log to keep it in"}
_BODY_ERRORS = _PACK_ERRORS | {
    "400": "The body cannot be read as JSON",
    "413": "The body is too large",
    "415": "The body is not sent as application/json",
    "422": "Bad facts, each by its name, or a bad option",
}
_PACK_PARAMETER = {"parameters": [{"name": "pack", "in": "path", "required": True, "schema": {"type": "string"}}]}


def add_openapi(app: FastAPI, rules: Rules) -> None:
    document = lru_cache(maxsize=1)(openapi_document)

    def route(request: Request) -> Response:
        return json_reply(document(rules.library()) | {"servers": [{"url": request.scope.get("root_path") or "/"}]})

    app.add_route("/openapi.json", route, ["GET"])


def openapi_document(library: Library) -> Json:
    template = "#/components/schemas/{model}"
    shapes = TypeAdapter.json_schemas([(m, "validation", TypeAdapter(m)) for m in _MODELS], ref_template=template)
    components = shapes[1]["$defs"]
    for schema in components.values():
        for field in schema.get("properties", {}).values():
            field.pop("default", None)  # Generators of clients take a key with a default for one that is always there.
    headroom = {"type": "array", "items": _ref("Headroom"), "description": "If asked for. Empty if no result stands."}
    components["Decision"]["properties"]["headroom"] = headroom
    sheet: Json = {
        "description": "A page that needs no other file, or a PDF",
        "content": {"text/html": {"schema": {"type": "string"}}},
    }
    sheet["content"]["application/pdf"] = {}
    sheet_errors = _BODY_ERRORS | {"501": "A PDF was asked of a server without the extra `pdf`"}
    paths = {
        "/v1/health": {"get": _operation("health", "Whether the server is up", _reply("Health"))},
        "/v1/packs": {"get": _operation("list_packs", "The packs", _reply("PackList"))},
        "/v1/packs/{pack}": _PACK_PARAMETER
        | {"get": _operation("describe_pack", "A pack's inputs and outputs", _reply("PackDescription"), _PACK_ERRORS)},
        "/v1/packs/{pack}/decide": _PACK_PARAMETER | _deciding("decide", "Decide with any pack", "DecideRequest"),
        "/v1/packs/{pack}/sheet": _PACK_PARAMETER
        | {"post": _operation("sheet", "The calculation sheet", sheet, sheet_errors) | _body("SheetRequest")},
    }
    for pack in _sound_packs(library):
        stem = "".join(word.capitalize() for word in re.findall("[A-Za-z0-9]+", pack.name)) or "Pack"
        while f"{stem}Facts" in components:
            stem += "_"
        request = components["DecideRequest"]
        components[f"{stem}Facts"] = _facts_schema(pack)
        components[f"{stem}DecideRequest"] = request | {
            "title": f"{stem}DecideRequest",
            "properties": request["properties"] | {"facts": _ref(f"{stem}Facts")},
        }
        name = "decide" + re.sub("[A-Z]", lambda match: f"_{match[0].lower()}", stem)
        paths[f"/v1/packs/{quote(pack.name)}/decide"] = _deciding(name, pack.title, f"{stem}DecideRequest")
    info = {"title": "drivesel", "version": __version__}
    return {"openapi": "3.1.0", "info": info, "paths": paths, "components": {"schemas": components}}


def _sound_packs(library: Library) -> list[Pack]:
    packs = []
    for name in library.packs():
        try:
            packs.append(store_of(library).pack(name))
        except RuleError:
            continue  # /v1/packs gives its problems.
    return packs


def _ref(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


def _reply(schema: str, description: str = "OK") -> Json:
    return {"description": description, "content": {"application/json": {"schema": _ref(schema)}}}


def _body(schema: str) -> Json:
    return {"requestBody": {"required": True, "content": {"application/json": {"schema": _ref(schema)}}}}


def _operation(name: str, summary: str, success: Json, errors: dict[str, str] | None = None) -> Json:
    failures = {status: _reply("Problems", meaning) for status, meaning in sorted((errors or {}).items())}
    return {"operationId": name, "summary": summary, "responses": {"200": success, **failures}}


def _deciding(name: str, summary: str, request: str) -> Json:
    entry = {ENTRY_HEADER: {"description": "With `keep`: the id of the log's entry", "schema": {"type": "integer"}}}
    decided = _reply("Decision", "The decision, whatever its status") | {"headers": entry}
    errors = _BODY_ERRORS | {"503": "The log is locked or cannot be written"}
    return {"post": _operation(name, summary, decided, errors) | _body(request)}


def _facts_schema(pack: Pack) -> Json:
    return {
        "type": "object",
        "description": f"{pack.description.strip()} No fact is required: the decision lists those it lacks.".strip(),
        "properties": {name: _fact_schema(node) for name, node in pack.facts.items()},
        "additionalProperties": False,
    }


def _fact_schema(node: Node | CatalogColumn) -> Json:
    """A default is only told in words: a generated client would send it, and the record would have it as given."""
    type_, default = node.type, node.how.default if isinstance(node, Node) and isinstance(node.how, Input) else None
    words = [
        f"{node.about.label} [{accepts(type_)}]." if type_.is_numeric else f"{node.about.label}.",
        "" if isinstance(node, Node) else "Of a part that you have, in place of the catalog.",
        (node.about.help or "").strip(),
        "" if default is None else f"If absent: {METRIC.value(default, type_)}.",
    ]
    described = {"description": " ".join(filter(None, words))}
    if type_.is_numeric:
        return described | {"anyOf": [_number_schema(type_), {"type": "string"}, _ref("Quantity")]}
    if type_.kind == "boolean":
        return described | {"type": "boolean"}
    return described | {"type": "string"} | ({"enum": list(type_.choices)} if type_.choices else {})


def _number_schema(type_: ValueType) -> Json:
    schema: Json = {"type": type_.kind}
    if (band := type_.range) and band.low is not None:
        schema["minimum" if band.includes_low else "exclusiveMinimum"] = band.low
    if band and band.high is not None:
        schema["maximum" if band.includes_high else "exclusiveMaximum"] = band.high
    return schema
