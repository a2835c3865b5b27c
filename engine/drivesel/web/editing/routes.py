"""The editor's page and the routes behind it. They serve that page alone, and are no part of the public API."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader
from pydantic import BaseModel, ConfigDict, Field
from starlette.concurrency import run_in_threadpool

from drivesel.authoring.edits.grid import Grid, Heading, Row
from drivesel.problems import Problem
from drivesel.web.editing.access import require_access
from drivesel.web.editing.cases import form_view, log_view, logged_facts, trial_view
from drivesel.web.editing.desk import Desk, Edit
from drivesel.web.editing.listings import history_view, library_view, rows_view
from drivesel.web.editing.page_data import draft_view, impact_view, item_view
from drivesel.web.replies import RequestError, json_reply
from drivesel.web.request_body import read_body

_HERE = Path(__file__).parent
_PAGE_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Frame-Options": "DENY",
    "Cross-Origin-Opener-Policy": "same-origin",
}


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)


class _Band(_Strict):
    band: str
    was: int | None = None


class _Row(_Band):
    cells: list[str]


class _Grid(_Strict):
    headings: list[_Band]
    rows: list[_Row]

    def grid(self) -> Grid:
        headings = tuple(Heading(heading.band, heading.was) for heading in self.headings)
        return Grid(headings, tuple(Row(row.band, tuple(row.cells), row.was) for row in self.rows))


class _Edit(_Strict):
    id: str
    digest: str
    grids: list[_Grid] = []
    texts: dict[str, str] = {}

    def edit(self) -> Edit:
        return Edit(self.id, self.digest, tuple(each.grid() for each in self.grids), tuple(self.texts.items()))


class _Save(_Edit):
    reason: str = Field(max_length=1000)


class _Trial(_Edit):
    pack: str
    facts: dict[str, Any]


_Body = TypeVar("_Body", bound=_Edit)


def editing_router(desk: Desk, token: str, log: Path | None) -> APIRouter:
    router = APIRouter(include_in_schema=False)

    async def guard(request: Request) -> None:
        require_access(request, token)

    def page() -> Response:
        templates = Environment(loader=FileSystemLoader([_HERE, _HERE.parent / "templates"]), autoescape=True)
        return HTMLResponse(
            templates.get_template("editor.html").render(root="./", has_editor=True), 200, _PAGE_HEADERS
        )

    def get(name: str, answer: Callable[[Mapping[str, str]], dict[str, Any]]) -> None:
        def route(request: Request) -> Response:
            return _reply(answer(request.query_params))

        router.add_api_route(f"/edit/{name}", route, dependencies=[Depends(guard)])

    def post(name: str, model: type[_Body], answer: Callable[[_Body], dict[str, Any]]) -> None:
        async def route(request: Request) -> Response:
            return _reply(await run_in_threadpool(answer, await read_body(request, model)))

        router.add_api_route(f"/edit/{name}", route, methods=["POST"], dependencies=[Depends(guard)])

    def save(body: _Save) -> dict[str, Any]:
        changes = desk.save(body.edit(), body.reason).changes
        return {"files": [change.name for change in changes], "item": item_view(desk, body.id)}

    router.add_api_route("/edit", page)
    get("items", lambda _: library_view(desk))
    get("item", lambda query: item_view(desk, query.get("id", "")))
    get("rows", lambda query: rows_view(desk, query.get("find", "")))
    get("history", lambda query: history_view(desk, _number(query.get("pages", "1"))))
    get("form", lambda query: form_view(desk.store(), query.get("pack", ""), log is not None))
    get("log", lambda query: log_view(log, query.get("pack", ""), query.get("find", "")))
    get("logged", lambda query: {"facts": logged_facts(log, _number(query.get("entry", "")))})
    post("check", _Edit, lambda body: draft_view(desk.draft(body.edit())))
    post("impact", _Edit, lambda body: impact_view(desk, body.edit()))
    post("try", _Trial, lambda body: trial_view(desk.draft(body.edit()), body.pack, body.facts))
    post("save", _Save, save)
    return router


def _number(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 16):
        raise RequestError(422, Problem("bad-request", f"'{text[:40]}' is not a whole number"))
    return int(text)


def _reply(data: dict[str, Any]) -> Response:
    return json_reply(data, headers={"Cache-Control": "no-store"})
