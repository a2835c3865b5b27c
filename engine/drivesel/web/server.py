"""Listening on a port."""

import errno
import socket
from contextlib import suppress

import uvicorn
from starlette.types import ASGIApp

from drivesel.problems import InputError, Problem
from drivesel.web.guards import LoopbackOnly, is_loopback


def listen(host: str, port: int) -> socket.socket:
    """Before the server starts, so that a busy port is an ordinary error and a free one has its number."""
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
            hint = "stop what uses it, or choose another with --port; --port 0 takes a free one"
            raise InputError(Problem("port-in-use", f"port {port} of {host} is in use", hint)) from None
        message = f"cannot listen on port {port} of '{host}': {getattr(error, 'strerror', None) or error}"
        raise InputError(Problem("cannot-listen", message, "check --host and --port")) from None
    # Connections inherit this. Without it, each reply's body waits some 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def is_local(listener: socket.socket) -> bool:
    return is_loopback(listener.getsockname()[0])


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def server_for(app: ASGIApp, listener: socket.socket, host: str) -> uvicorn.Server:
    guarded = LoopbackOnly(app, host) if is_local(listener) else app
    return uvicorn.Server(uvicorn.Config(guarded, log_level="warning", access_log=False, timeout_graceful_shutdown=5))


def run_server(app: ASGIApp, listener: socket.socket, host: str) -> None:
    with suppress(KeyboardInterrupt):
        server_for(app, listener, host).run([listener])
