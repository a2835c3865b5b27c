"""Who may edit: a caller who has the token, and is not a page of another site."""

import secrets

from fastapi import Request

from drivesel.problems import Problem
from drivesel.web.replies import RequestError

TOKEN_HEADER = "X-Drivesel-Token"


def require_access(request: Request, token: str) -> None:
    origin, host = request.headers.get("origin"), request.headers.get("host", "")
    if origin is not None and origin.lower() not in (f"http://{host}".lower(), f"https://{host}".lower()):
        hint = "use the editor's own page; a proxy in front must pass the Host header on"
        raise RequestError(403, Problem("foreign-origin", "another site cannot edit the rules", hint))
    if not secrets.compare_digest(request.headers.get(TOKEN_HEADER, "").encode(), token.encode()):
        hint = "open the address that 'drivesel serve --edit' printed; it is new at each start"
        raise RequestError(403, Problem("bad-token", "the token is missing or wrong", hint))
