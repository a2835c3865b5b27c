"""The routes under /ui. Each takes the facts again, so the server keeps no state."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import Field

from drivesel.decision import outcome_of
from drivesel.evaluation.outcome import Outcome
from drivesel.explain.content.model import PARTS_SHOWN
from drivesel.explain.record import Json, part_record, record_of
from drivesel.explain.why import find_part
from drivesel.library.loading import Library, store_of
from drivesel.problems import InputError, Problem
from drivesel.web.library_provider import Rules, without_server_paths
from drivesel.web.replies import json_reply
from drivesel.web.request_body import Body, read_body
from drivesel.web.request_models import ViewRequest
from drivesel.web.ui.fields import field_states
from drivesel.web.ui.form import example_facts, form_of
from drivesel.web.ui.part_lists import Standing, part_details, part_list
from drivesel.web.ui.result import chosen_part, result_of
from drivesel.web.ui.steps import step_details


class StepRequest(ViewRequest):
    name: str
    check: bool = False


class ListRequest(ViewRequest):
    group: Standing
    search: str = ""
    most: int = Field(PARTS_SHOWN, ge=1, le=1_000)


def ui_router(rules: Rules) -> APIRouter:
    router = APIRouter()

    def post(name: str, model: type[Body], answer: Callable[[Library, str, Body], Json]) -> None:
        async def route(request: Request) -> Response:
            asked, pack = await read_body(request, model), request.path_params["pack"]
            return await run_in_threadpool(lambda: json_reply(answer(rules.library(), pack, asked)))

        router.add_route(f"/ui/packs/{{pack}}/{name}", route, ["POST"])

    def form(request: Request) -> Response:
        store = store_of(rules.library())
        return json_reply(form_of(store.pack(request.path_params["pack"])))

    def example(request: Request) -> Response:
        store = store_of(rules.library())
        return json_reply(example_facts(store, store.pack(request.path_params["pack"])))

    def view(library: Library, pack: str, asked: ViewRequest) -> Json:
        return _view(library, pack, asked) | {"stale_rules": _listed(list(rules.problems), library)}

    router.add_route("/ui/packs/{pack}/form", form, ["GET"])
    router.add_route("/ui/packs/{pack}/example", example, ["GET"])
    post("view", ViewRequest, view)
    post("list", ListRequest, _list)
    post("part", ViewRequest, _part)
    post("step", StepRequest, _step)
    return router


def _decide(library: Library, pack: str, facts: dict[str, Any]) -> Outcome:
    return outcome_of(library.decide(pack, facts))


def _listed(problems: list[Problem], library: Library) -> list[Json]:
    return [problem.to_dict() for problem in without_server_paths(problems, library)]


def _view(library: Library, pack: str, asked: ViewRequest) -> Json:
    """A bad fact is an ordinary state of a form that is being typed in, so it is no error here."""
    store_of(library).pack(pack)
    try:
        outcome = _decide(library, pack, asked.facts)
    except InputError as error:
        bad, fields = {problem.fact for problem in error.problems}, {}
        with suppress(InputError):
            good = {name: value for name, value in asked.facts.items() if name not in bad}
            fields = field_states(_decide(library, pack, good), asked.display)
        return {"problems": _listed(error.problems, library), "fields": fields}
    chosen, fields = chosen_part(outcome, asked.part), field_states(outcome, asked.display)
    return {
        "problems": [],
        "fields": fields,
        "result": result_of(outcome, chosen, fields, asked.display),
        "decision": record_of(outcome, PARTS_SHOWN),
        "part": part_record(chosen) if chosen else None,
    }


def _list(library: Library, pack: str, asked: ListRequest) -> Json:
    return part_list(_decide(library, pack, asked.facts), asked.group, asked.search, asked.most, asked.display)


def _part(library: Library, pack: str, asked: ViewRequest) -> Json:
    outcome = _decide(library, pack, asked.facts)
    return part_details(find_part(outcome, asked.part or ""), outcome, asked.display)


def _step(library: Library, pack: str, asked: StepRequest) -> Json:
    return step_details(_decide(library, pack, asked.facts), asked.name, asked.check, asked.part, asked.display)
