"""Who may call: which other sites, and under which host names."""

import ipaddress
import re
from collections.abc import Iterable

from starlette.datastructures import Headers
from starlette.middleware.cors import CORSMiddleware
from starlette.types import ASGIApp, Receive, Scope, Send

from drivesel.problems import InputError, Problem
from drivesel.web.api import ENTRY_HEADER
from drivesel.web.replies import problems_reply

_SHARED_PATHS = ("/v1/", "/ui/", "/static/selector/", "/drive-selector.js", "/openapi.json")
_ORIGIN = re.compile(r"(https?)://([a-z0-9._-]+|\[[0-9a-f:]+\])(:[0-9]{1,5})?/?")
_HOST = re.compile(r"(?:\[(.+)\]|([^:]+))(?::[0-9]*)?")
_DEFAULT_PORTS = {"http": ":80", "https": ":443"}


def read_origin(text: str) -> str:
    """As a browser sends it. One that could never match is refused, or the component would fail with no reason."""
    if text == "*":
        return text
    if not (match := _ORIGIN.fullmatch(text.lower())):
        hint = "give the scheme, the host and any port, and no path: https://shop.example.com"
        raise InputError(Problem("bad-origin", f"'{text}' is not an origin", hint))
    scheme, host, port = match.groups("")
    return f"{scheme}://{host}{'' if port == _DEFAULT_PORTS[scheme] else port}"


class CrossOrigin:
    """Lets the named sites use the API and the component, and nothing else: never the editor."""

    def __init__(self, app: ASGIApp, origins: Iterable[str]) -> None:
        self._app = app
        self._shared = CORSMiddleware(app, list(origins), ["GET", "POST"], expose_headers=[ENTRY_HEADER])

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        path = scope.get("path", "").removeprefix(scope.get("root_path", ""))
        await (self._shared if path.startswith(_SHARED_PATHS) else self._app)(scope, receive, send)


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost" or host.lower().endswith(".localhost")


class LoopbackOnly:
    """A site can point its own name at 127.0.0.1 and so pass as the same origin. Its Host header gives it away."""

    def __init__(self, app: ASGIApp, own_name: str) -> None:
        self._app, self._own_name = app, own_name.lower()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        app = self._app
        if scope["type"] == "http" and not self._is_ours(Headers(scope=scope).get("host", "").lower()):
            hint = "use localhost or 127.0.0.1; a proxy in front must send one of them as Host"
            app = problems_reply(421, [Problem("foreign-host", "this server answers only to loopback names", hint)])
        await app(scope, receive, send)

    def _is_ours(self, header: str) -> bool:
        match = _HOST.fullmatch(header)
        return bool(match and ((host := match[1] or match[2]) == self._own_name or is_loopback(host)))
