"""The public routes, under /v1."""

from typing import TYPE_CHECKING, Any

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse

from drivesel import limits
from drivesel.decision import outcome_of
from drivesel.evaluation.headroom.ranges import number_input, ranges, why_no_headroom
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate
from drivesel.explain.choice import choose
from drivesel.explain.headroom import headroom_entry
from drivesel.explain.record import Json, list_length, record_of
from drivesel.explain.sheet import Filing, attached_record, decided_sheet, read_date, require_pdf, sheet_html, sheet_pdf
from drivesel.explain.why import find_part
from drivesel.library.loading import Library, store_of
from drivesel.problems import DriveselError, Problem, RuleError
from drivesel.version import __version__
from drivesel.web.library_provider import Rules, without_server_paths
from drivesel.web.replies import RequestError, json_reply
from drivesel.web.request_body import read_body
from drivesel.web.request_models import DecideRequest, SheetRequest
from drivesel.web.turns import Turns

if TYPE_CHECKING:
    from drivesel.audit.entries import Prepared
    from drivesel.web.keeping import Keeper

ENTRY_HEADER = "Drivesel-Entry"
_FEW_ROWS = 1_000
_FEW_PARTS = 20


def api_router(rules: Rules, turns: Turns, keeper: "Keeper | None") -> APIRouter:
    router = APIRouter()

    async def decide(request: Request) -> Response:
        asked = await read_body(request, DecideRequest)
        library, pack = rules.library(), request.path_params["pack"]
        if _is_quick(library, pack, asked):
            return _decide(library, pack, asked)[0]
        async with turns.of(request):
            reply, entry = await run_in_threadpool(_decide, library, pack, asked)
        if entry:
            if keeper is None:
                message = "this server keeps no log, so the decision was not kept"
                raise RequestError(409, Problem("no-log", message, 'start it with --log FILE, or leave "keep" out'))
            files = store_of(library).pack(pack).files
            reply.headers[ENTRY_HEADER] = str(await keeper.keep(request, files, entry, asked.reference))
        return reply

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
        of_log = [problem.to_dict() for problem in await keeper.problems()] if keeper else []
        status, problems = "log_unavailable" if of_log else "stale" if problems else "ok", problems + of_log
        return json_reply({"status": status, "engine": __version__, "problems": problems})

    # Plain routes: their schemas come from the packs (openapi.py), so FastAPI has nothing to work out per request.
    router.add_route("/v1/packs/{pack}/decide", decide, ["POST"])
    router.add_route("/v1/packs/{pack}/sheet", turns.taking(sheet), ["POST"])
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
        or asked.headroom is not None
        or not asked.facts.keys() <= program.pack.inputs.keys()
    ):
        return False
    rows = sum(len(stage.catalog.own.rows) for stage in program.pack.stages)
    if any(len(stage.catalog.series) > 1 for stage in program.pack.stages):
        return False
    return rows <= _FEW_ROWS and (rows if asked.max_parts is None else min(rows, asked.max_parts)) <= _FEW_PARTS


def _decide(library: Library, pack: str, asked: DecideRequest) -> tuple[Response, "Prepared | None"]:
    """The reply, and the log's entry if one is asked for."""
    if asked.reference is not None and not asked.keep:
        raise RequestError(422, Problem("bad-request", "a reference is kept only in the log", 'add "keep": true'))
    outcome = outcome_of(library.decide(pack, asked.facts))
    chosen, length = choose(outcome, asked.part), list_length(outcome, asked.max_parts, limits.LONG_LIST)
    record = record_of(outcome, length, chosen)
    reply = json_reply(record | _headroom(outcome, chosen, asked.headroom))
    if not asked.keep:
        return reply, None
    from drivesel.audit.entries import prepare_record

    # The log gets the usual lists, or the reply's where those are longer.
    usual = list_length(outcome, most=limits.LONG_LIST)
    if length is not None and (usual is None or usual > length):
        record = record_of(outcome, usual, chosen)
    return reply, prepare_record(record)


def _headroom(outcome: Outcome, part: Candidate | None, name: str | None) -> Json:
    if name is None:
        return {}
    number_input(outcome.pack, name)
    found = [] if why_no_headroom(outcome, part) else ranges(outcome, part, name)
    return {"headroom": list(map(headroom_entry, found))}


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
