"""JSON replies, and the one shape that every error has."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from fastapi import FastAPI, Request, Response
from starlette.exceptions import HTTPException

from drivesel.problems import DriveselError, InputError, Problem
from drivesel.web.library_provider import Rules, without_server_paths

_encode = json.JSONEncoder(allow_nan=False, separators=(",", ":")).encode
_ROUTING_CODES = {404: "unknown-route", 405: "wrong-method"}


class RequestError(InputError):
    """A request that is refused with a status of its own."""

    def __init__(self, status: int, *problems: Problem) -> None:
        super().__init__(*problems)
        self.status = status


def json_reply(data: Any, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    return Response(_encode(data), status, headers, "application/json")


def problems_reply(status: int, problems: Sequence[Problem], headers: Mapping[str, str] | None = None) -> Response:
    return json_reply({"problems": [problem.to_dict() for problem in problems]}, status, headers)


def _status_of(error: DriveselError) -> int:
    if isinstance(error, RequestError):
        return error.status
    if isinstance(error, InputError):
        return 404 if any(problem.code == "unknown-pack" for problem in error.problems) else 422
    return 409


def answer_errors(app: FastAPI, rules: Rules) -> None:
    @app.exception_handler(DriveselError)
    async def refused(_: Request, error: DriveselError) -> Response:
        return problems_reply(_status_of(error), without_server_paths(error.problems, rules.library()))

    @app.exception_handler(HTTPException)
    async def not_routed(_: Request, error: HTTPException) -> Response:
        problem = Problem(_ROUTING_CODES.get(error.status_code, "refused"), str(error.detail).lower())
        return problems_reply(error.status_code, [problem], error.headers)
