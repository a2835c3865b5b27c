"""The routes under /ui. Each takes the facts again, so the server keeps no state."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import Field

from drivesel.decision import outcome_of
from drivesel.evaluation.outcome import Outcome
from drivesel.explain.content.model import PARTS_SHOWN
from drivesel.explain.display import Display, for_people
from drivesel.explain.record import Json, part_record, record_of
from drivesel.explain.why import find_part
from drivesel.library.loading import Library, store_of
from drivesel.problems import InputError, Problem
from drivesel.web.library_provider import Rules, without_server_paths
from drivesel.web.replies import json_reply
from drivesel.web.request_body import Body, read_body
from drivesel.web.request_models import ViewRequest
from drivesel.web.ui.comparison import comparison, headroom
from drivesel.web.ui.fields import field_states
from drivesel.web.ui.form import example_for_visitors, form_of
from drivesel.web.ui.part_lists import Standing, part_details, part_list
from drivesel.web.ui.plain_words import in_plain_words
from drivesel.web.ui.result import chosen_part, result_of
from drivesel.web.ui.steps import step_details


class StepRequest(ViewRequest):
    name: str
    check: bool = False


class ListRequest(ViewRequest):
    group: Standing
    search: str = ""
    most: int = Field(PARTS_SHOWN, ge=1, le=1_000)


class CompareRequest(ViewRequest):
    parts: list[str] = Field(max_length=3)


def ui_router(rules: Rules) -> APIRouter:
    router = APIRouter()

    def post(name: str, model: type[Body], answer: Callable[[Library, str, Body], Json]) -> None:
        async def route(request: Request) -> Response:
            asked, pack = await read_body(request, model), request.path_params["pack"]
            return await run_in_threadpool(lambda: json_reply(answer(rules.library(), pack, asked)))

        router.add_route(f"/ui/packs/{{pack}}/{name}", route, ["POST"])

    def form(request: Request) -> Response:
        library, pack = rules.library(), request.path_params["pack"]
        return json_reply(_plain(form_of(library, pack), library, pack))

    def example(request: Request) -> Response:
        store = store_of(rules.library())
        return json_reply(example_for_visitors(store, store.pack(request.path_params["pack"])))

    def view(library: Library, pack: str, asked: ViewRequest) -> Json:
        return _view(library, pack, asked) | {"stale_rules": _listed(list(rules.problems), library)}

    router.add_route("/ui/packs/{pack}/form", form, ["GET"])
    router.add_route("/ui/packs/{pack}/example", example, ["GET"])
    post("view", ViewRequest, view)
    post("list", ListRequest, _list)
    post("part", ViewRequest, _part)
    post("compare", CompareRequest, _compare)
    post("headroom", ViewRequest, _headroom)
    post("step", StepRequest, _step)
    return router


def _display(asked: ViewRequest) -> Display:
    return for_people(asked.units == "imperial", typeset=True)


def _plain(content: Json, library: Library, pack: str) -> Json:
    reworded: Json = in_plain_words(content, store_of(library).pack(pack))
    return reworded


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
            fields = field_states(_decide(library, pack, good), _display(asked))
        problems = [_unknown_fact(each) if each.code == "unknown-fact" else each for each in error.problems]
        return _plain({"problems": _listed(problems, library), "fields": fields}, library, pack)
    chosen, fields = chosen_part(outcome, asked.part), field_states(outcome, _display(asked))
    shown = {"problems": [], "fields": fields, "result": result_of(outcome, chosen, fields, _display(asked))}
    for_programs = {"decision": record_of(outcome, PARTS_SHOWN), "part": part_record(chosen) if chosen else None}
    return _plain(shown, library, pack) | for_programs


def _unknown_fact(problem: Problem) -> Problem:
    hint = problem.hint if problem.hint and problem.hint.startswith("did you mean") else ""
    return replace(problem, message="this calculation has no such field", hint=hint)


def _list(library: Library, pack: str, asked: ListRequest) -> Json:
    outcome = _decide(library, pack, asked.facts)
    return _plain(part_list(outcome, asked.group, asked.search, asked.most, _display(asked)), library, pack)


def _part(library: Library, pack: str, asked: ViewRequest) -> Json:
    outcome = _decide(library, pack, asked.facts)
    return _plain(part_details(find_part(outcome, asked.part or ""), outcome, _display(asked)), library, pack)


def _compare(library: Library, pack: str, asked: CompareRequest) -> Json:
    outcome = _decide(library, pack, asked.facts)
    return comparison([find_part(outcome, each) for each in asked.parts], outcome, _display(asked))


def _headroom(library: Library, pack: str, asked: ViewRequest) -> Json:
    outcome = _decide(library, pack, asked.facts)
    return headroom(outcome, chosen_part(outcome, asked.part), _display(asked))


def _step(library: Library, pack: str, asked: StepRequest) -> Json:
    outcome = _decide(library, pack, asked.facts)
    return _plain(step_details(outcome, asked.name, asked.check, asked.part, _display(asked)), library, pack)
