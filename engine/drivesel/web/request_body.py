"""A request's body: strict JSON of a bounded size, checked against a model."""

import json
import math
from itertools import islice
from typing import Any, NoReturn, TypeVar

from fastapi import Request
from pydantic import BaseModel, ValidationError
from starlette.requests import ClientDisconnect

from drivesel import limits
from drivesel.evaluation.facts import unknown_fact
from drivesel.language.pack import Pack
from drivesel.problems import Problem, suggest
from drivesel.web.replies import RequestError

BODY_BYTES = 256 * 2**10
_DEPTH = 8
_MOST_UNKNOWN = 50
_PARSED = "drivesel.body"
_EXAMPLE = 'send an object such as {"facts": {"load_torque": "300 Nm"}}'

Body = TypeVar("Body", bound=BaseModel)


async def read_body(request: Request, model: type[Body]) -> Body:
    try:
        return model.model_validate(await read_json(request))
    except ValidationError as error:
        problems = (_problem(each["loc"], each["type"], each["msg"], model) for each in error.errors()[:_MOST_UNKNOWN])
        raise RequestError(422, *problems) from None


async def read_json(request: Request) -> Any:
    # A browser lets any site post a form or plain text without asking first, but not JSON.
    if request.headers.get("content-type", "").partition(";")[0].strip().lower() != "application/json":
        problem = Problem("wrong-content-type", "the body must be JSON", "send Content-Type: application/json")
        raise RequestError(415, problem)
    if _PARSED not in request.scope:
        request.scope[_PARSED] = _parse(await _receive(request))
    return request.scope[_PARSED]


def refuse_many_unknown_facts(body: Any, pack: Pack) -> None:
    """Each unknown name costs a search for the one that was meant."""
    facts = body.get("facts") if isinstance(body, dict) else None
    if isinstance(facts, dict) and len(facts) > _MOST_UNKNOWN:
        unknown = list(islice((name for name in facts if pack.fact_named(name) is None), _MOST_UNKNOWN + 1))
        if len(unknown) > _MOST_UNKNOWN:
            message = f"more than {_MOST_UNKNOWN} of the names are not facts of pack '{pack.name}'; here are the first"
            first = (unknown_fact(pack, name[: limits.VALUE_LENGTH]) for name in unknown[:3])
            raise RequestError(422, Problem("limit", message, "send only its facts"), *first)


async def _receive(request: Request) -> bytearray:
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > BODY_BYTES:
                message = f"the body is larger than {BODY_BYTES // 2**10} KiB"
                raise RequestError(413, Problem("body-too-large", message, "send one case in each request"))
    except ClientDisconnect:
        _refuse("it ends early")
    return body


def _refuse(reason: str) -> NoReturn:
    raise RequestError(400, Problem("bad-json", f"the body cannot be read as JSON: {reason}", _EXAMPLE))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        seen = set()
        for name, _ in pairs:
            if name in seen:
                _refuse(f"the key {name[: limits.VALUE_LENGTH]!a} is given twice")
            seen.add(name)
    return found


# A number that no float can hold stays text, so that the reader of facts refuses it by the fact's name.
_decode = json.JSONDecoder(
    object_pairs_hook=_without_repeats,
    parse_constant=lambda text: _refuse(f"{text} is not a JSON number"),
    parse_float=lambda text: number if math.isfinite(number := float(text)) else text,
    parse_int=lambda text: int(text) if len(text) <= limits.VALUE_LENGTH else text,
).decode


def _parse(body: bytearray) -> Any:
    try:
        data = _decode(body.decode("utf-8-sig"))
        _require_plain(data, _DEPTH)
    except UnicodeError:
        _refuse("it holds text that is not valid UTF-8")
    except json.JSONDecodeError as error:
        _refuse(f"{error.msg.lower().removesuffix(' at')} at line {error.lineno}, column {error.colno}")
    except RecursionError:
        _refuse("it is nested too deeply")
    return data


def _require_plain(value: Any, depth: int) -> None:
    if isinstance(value, str):
        value.encode()  # Raises for half of a surrogate pair, which no page or log could hold.
    elif isinstance(value, dict | list):
        if not depth:
            raise RecursionError
        for inner in (*value, *value.values()) if isinstance(value, dict) else value:
            _require_plain(inner, depth - 1)


def _problem(where: tuple[int | str, ...], kind: str, message: str, model: type[BaseModel]) -> Problem:
    name = ".".join(map(str, where))[: limits.VALUE_LENGTH]
    if not where:
        return Problem("bad-request", "the body is not an object", _EXAMPLE)
    if kind == "missing":
        return Problem("bad-request", f"'{name}' is missing", _EXAMPLE)
    if kind == "extra_forbidden":
        return Problem("bad-request", f"a request has no key '{name}'", suggest(name, model.model_fields))
    return Problem("bad-request", f"'{name}': {message[:1].lower()}{message[1:]}")
