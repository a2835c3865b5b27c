"""The public routes, under /v1."""

import logging
from typing import TYPE_CHECKING, Any

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse

from drivesel.decision import Decision, outcome_of
from drivesel.explain.sheet import Filing, attached_record, decided_sheet, read_date, require_pdf, sheet_html, sheet_pdf
from drivesel.explain.why import find_part
from drivesel.library.loading import Library, store_of
from drivesel.problems import DriveselError, Problem, RuleError
from drivesel.version import __version__
from drivesel.web.library_provider import Rules, without_server_paths
from drivesel.web.replies import RequestError, json_reply
from drivesel.web.request_body import read_body
from drivesel.web.request_models import DecideRequest, SheetRequest

if TYPE_CHECKING:
    from drivesel.audit.log import Log

ENTRY_HEADER = "Drivesel-Entry"
_FEW_ROWS = 1_000
_FEW_PARTS = 20


def api_router(rules: Rules, log: "Log | None") -> APIRouter:
    router = APIRouter()

    async def decide(request: Request) -> Response:
        asked = await read_body(request, DecideRequest)
        library, pack = rules.library(), request.path_params["pack"]
        if _is_quick(library, pack, asked):
            return _decide(library, pack, asked, log)
        return await run_in_threadpool(_decide, library, pack, asked, log)

    async def sheet(request: Request) -> Response:
        asked = await read_body(request, SheetRequest)
        return await run_in_threadpool(_sheet, rules.library(), request.path_params["pack"], asked)

    def packs(_: Request) -> Response:
        library = rules.library()
        return json_reply({"packs": [pack_summary(library, name) for name in library.packs()]})

    def describe(request: Request) -> Response:
        return json_reply(rules.library().describe(request.path_params["pack"]))

    async def health(_: Request) -> Response:
        library = rules.library()
        problems = [problem.to_dict() for problem in without_server_paths(rules.problems, library)]
        return json_reply({"status": "stale" if problems else "ok", "engine": __version__, "problems": problems})

    # Plain routes: their schemas come from the packs (openapi.py), so FastAPI has nothing to work out per request.
    router.add_route("/v1/packs/{pack}/decide", decide, ["POST"])
    router.add_route("/v1/packs/{pack}/sheet", sheet, ["POST"])
    router.add_route("/v1/packs/{pack}", describe, ["GET"])
    router.add_route("/v1/packs", packs, ["GET"])
    router.add_route("/v1/health", health, ["GET"])
    return router


def pack_summary(library: Library, name: str) -> dict[str, Any]:
    """A broken pack is listed with its problems."""
    try:
        pack = store_of(library).pack(name)
    except RuleError as error:
        problems = [problem.to_dict() for problem in without_server_paths(error.problems, library)]
        return {"name": name, "title": name, "description": "", "problems": problems}
    return {"name": name, "title": pack.title, "description": pack.description, "problems": []}


def _is_quick(library: Library, pack: str, asked: DecideRequest) -> bool:
    """Handing a small decision to a thread costs more than making it. A large one must not hold up other callers."""
    program = store_of(library).programs.get(pack)
    if (
        program is None
        or asked.keep
        or program.pack.is_staged
        or asked.facts.keys() & program.pack.nameplate_facts.keys()
    ):
        return False
    rows = sum(len(stage.catalog.own.rows) for stage in program.pack.stages)
    if any(len(stage.catalog.series) > 1 for stage in program.pack.stages):
        return False
    return rows <= _FEW_ROWS and (rows if asked.max_parts is None else min(rows, asked.max_parts)) <= _FEW_PARTS


def _decide(library: Library, pack: str, asked: DecideRequest, log: "Log | None") -> Response:
    if asked.reference is not None and not asked.keep:
        raise RequestError(422, Problem("bad-request", "a reference is kept only in the log", 'add "keep": true'))
    decision = library.decide(pack, asked.facts)
    record = decision.to_dict(asked.max_parts, asked.part)
    return json_reply(record, headers={ENTRY_HEADER: _keep(decision, asked, log)} if asked.keep else None)


def _keep(decision: Decision, asked: DecideRequest, log: "Log | None") -> str:
    if log is None:
        hint = 'start it with --log FILE, or leave "keep" out'
        raise RequestError(409, Problem("no-log", "this server keeps no log, so the decision was not kept", hint))
    try:
        return str(log.add(decision, asked.reference, asked.part))
    except (DriveselError, OSError) as error:
        logging.getLogger("drivesel").error("%s", error)
        problem = Problem("log-failed", "the log cannot be written, so the decision was not kept", "try again later")
        raise RequestError(503, problem) from None


def _sheet(library: Library, pack: str, asked: SheetRequest) -> Response:
    outcome = outcome_of(library.decide(pack, asked.facts))
    part = None if asked.part is None else find_part(outcome, asked.part)
    filing = Filing(asked.project, asked.reference, read_date(asked.date))
    sheet = decided_sheet(outcome, asked.units == "imperial", part, asked.full)
    if asked.format == "html":
        return HTMLResponse(sheet_html(sheet, filing))
    try:
        require_pdf()
    except DriveselError as error:
        raise RequestError(501, *error.problems) from None
    return Response(sheet_pdf(sheet, attached_record(outcome, part), filing), media_type="application/pdf")
