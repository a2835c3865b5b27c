"""Who decides next. Threads share one interpreter, so each one more that computes slows every other caller."""

from collections import Counter, defaultdict
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress

from anyio import Semaphore
from fastapi import Request, Response
from fastapi.concurrency import run_in_threadpool

from drivesel.language.pack import Pack
from drivesel.library.loading import Library, store_of
from drivesel.problems import DriveselError, Problem
from drivesel.web.library_provider import Rules
from drivesel.web.replies import RequestError
from drivesel.web.request_body import read_json, refuse_many_unknown_facts

Endpoint = Callable[[Request], Awaitable[Response]]
_AT_ONCE = 2
_MANY_ROWS = 10_000


class _Lane:
    """Two requests at once, and never both of one caller, who so cannot keep another waiting."""

    def __init__(self) -> None:
        self._places = Semaphore(_AT_ONCE)
        self._callers: defaultdict[str, Semaphore] = defaultdict(lambda: Semaphore(1))
        self._present: Counter[str] = Counter()

    @asynccontextmanager
    async def place(self, caller: str) -> AsyncIterator[None]:
        self._present[caller] += 1
        try:
            async with self._callers[caller], self._places:
                yield
        finally:
            self._present[caller] -= 1
            if not self._present[caller]:
                del self._present[caller], self._callers[caller]


class Turns:
    """A search for sets, or in a very large catalog, can take seconds. Those have a lane of their own."""

    def __init__(self, rules: Rules) -> None:
        self._rules, self._long, self._short = rules, _Lane(), _Lane()

    @asynccontextmanager
    async def of(self, request: Request) -> AsyncIterator[None]:
        body = await read_json(request)  # First, so that a slow sender holds no place.
        pack = await _pack(self._rules.library(), request.path_params["pack"])
        if pack:
            refuse_many_unknown_facts(body, pack)
        lane = self._long if pack and _may_take_long(pack) else self._short
        async with lane.place(request.client.host if request.client else ""):
            await require_caller(request)
            yield

    def taking(self, endpoint: Endpoint) -> Endpoint:
        async def in_turn(request: Request) -> Response:
            async with self.of(request):
                return await endpoint(request)

        return in_turn


async def require_caller(request: Request) -> None:
    if await request.is_disconnected():
        raise RequestError(408, Problem("caller-left", "the caller left while the request waited"))


async def _pack(library: Library, name: str) -> Pack | None:
    """None if it is unknown or broken, which the route will say."""
    store = store_of(library)
    if program := store.programs.get(name):
        return program.pack
    with suppress(DriveselError):
        return await run_in_threadpool(store.pack, name)
    return None


def _may_take_long(pack: Pack) -> bool:
    return pack.is_staged or sum(len(each.rows) for stage in pack.stages for each in stage.catalog.series) > _MANY_ROWS
