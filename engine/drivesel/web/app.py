"""The ASGI application, put together."""

import os
from collections.abc import Iterable

from fastapi import APIRouter, FastAPI
from starlette.middleware.gzip import GZipMiddleware
from starlette.routing import Route

from drivesel.library.loading import Library, load
from drivesel.version import __version__
from drivesel.web.api import api_router
from drivesel.web.guards import CrossOrigin, read_origin
from drivesel.web.library_provider import FixedRules, Rules
from drivesel.web.openapi import add_openapi
from drivesel.web.pages import add_pages
from drivesel.web.replies import answer_errors
from drivesel.web.turns import Turns
from drivesel.web.ui.routes import ui_router

LogFile = str | os.PathLike[str] | None


def create_app(library: Library | None = None, *, allow_origins: Iterable[str] = (), log: LogFile = None) -> FastAPI:
    """The API, the page and the component for a library, or for the bundled one. It can be mounted under any prefix.

    `allow_origins` names the other sites that may call it. `log` is the file for decisions that callers ask to keep.
    """
    return build_app(FixedRules(library or load()), allow_origins=allow_origins, log=log)


def build_app(
    rules: Rules, *, allow_origins: Iterable[str] = (), log: LogFile = None, editor_routes: APIRouter | None = None
) -> FastAPI:
    origins = [read_origin(text) for text in ([allow_origins] if isinstance(allow_origins, str) else allow_origins)]
    keeper, turns = None, Turns(rules)
    if log is not None:
        from drivesel.audit.log import Log
        from drivesel.web.keeping import Keeper

        keeper = Keeper(Log(log))
    # FastAPI's own documentation pages load their scripts from a CDN.
    app = FastAPI(title="drivesel", version=__version__, openapi_url=None, docs_url=None, redoc_url=None)
    app.router.routes += api_router(rules, turns, keeper).routes
    for route in ui_router(rules).routes:
        if isinstance(route, Route) and route.methods == {"POST"} and "{pack}" in route.path:
            app.add_route(route.path, turns.taking(route.endpoint), ["POST"])
        else:
            app.router.routes.append(route)
    if editor_routes is not None:
        app.include_router(editor_routes)
    add_pages(app, rules, has_editor=editor_routes is not None)
    add_openapi(app, rules)
    answer_errors(app, rules)
    app.add_middleware(GZipMiddleware, minimum_size=1_000, compresslevel=4)
    if origins:
        app.add_middleware(CrossOrigin, origins=origins)
    return app
