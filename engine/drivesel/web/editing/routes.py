"""The editor's page and the routes behind it. They serve that page alone, and are no part of the public API."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader
from pydantic import BaseModel, ConfigDict
from starlette.concurrency import run_in_threadpool

from drivesel.authoring.table_edit.grid import Grid, Heading, Row
from drivesel.web.editing.access import require_access
from drivesel.web.editing.page_data import draft_view, impact_view, library_view, table_view
from drivesel.web.editing.table_edits import Desk
from drivesel.web.replies import json_reply
from drivesel.web.request_body import read_body

_HERE = Path(__file__).parent
_PAGE_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Frame-Options": "DENY",
    "Cross-Origin-Opener-Policy": "same-origin",
}


class _Band(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)

    band: str
    was: int | None = None


class _Row(_Band):
    cells: list[str]


class _Edit(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)

    table: str
    digest: str
    headings: list[_Band]
    rows: list[_Row]

    def grid(self) -> Grid:
        headings = tuple(Heading(heading.band, heading.was) for heading in self.headings)
        return Grid(headings, tuple(Row(row.band, tuple(row.cells), row.was) for row in self.rows))


def editing_router(desk: Desk, token: str) -> APIRouter:
    router = APIRouter(include_in_schema=False)

    async def guard(request: Request) -> None:
        require_access(request, token)

    def page() -> Response:
        templates = Environment(loader=FileSystemLoader([_HERE, _HERE.parent / "templates"]), autoescape=True)
        return HTMLResponse(
            templates.get_template("editor.html").render(root="./", has_editor=True), 200, _PAGE_HEADERS
        )

    def tables() -> Response:
        return _reply(library_view(desk))

    def table(request: Request) -> Response:
        return _reply(table_view(desk.table(desk.store(), request.query_params.get("id", "")), desk.layer))

    def save(name: str, digest: str, grid: Grid) -> dict[str, Any]:
        file = desk.save(name, digest, grid).file
        return {"file": file and file.name, "table": table_view(desk.table(desk.store(), name), desk.layer)}

    def add_edit_route(path: str, answer: Callable[[str, str, Grid], dict[str, Any]]) -> None:
        async def route(request: Request) -> Response:
            edit = await read_body(request, _Edit)
            return _reply(await run_in_threadpool(answer, edit.table, edit.digest, edit.grid()))

        router.add_api_route(path, route, methods=["POST"], dependencies=[Depends(guard)])

    router.add_api_route("/edit", page)
    router.add_api_route("/edit/tables", tables, dependencies=[Depends(guard)])
    router.add_api_route("/edit/table", table, dependencies=[Depends(guard)])
    add_edit_route("/edit/check", lambda *edit: draft_view(desk.draft(*edit)))
    add_edit_route("/edit/impact", lambda *edit: impact_view(desk.draft(*edit)))
    add_edit_route("/edit/save", save)
    return router


def _reply(data: dict[str, Any]) -> Response:
    return json_reply(data, headers={"Cache-Control": "no-store"})
