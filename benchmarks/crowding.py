"""How long others wait for `drivesel serve` while one caller sends the dearest requests that we know."""

import http.client
import json
from contextlib import ExitStack, closing
from select import select
from statistics import median
from time import perf_counter
from typing import Any

from benchmarks import duties
from benchmarks.clients import LOOPBACK
from benchmarks.processes import DRIVESEL
from benchmarks.report import duration, figure
from benchmarks.serving import running_server
from benchmarks.timing import BenchmarkError
from drivesel import load
from drivesel.explain.blocks import Block, Grid, Paragraph
from drivesel.library.loading import store_of
from drivesel.web.ui.form import example_facts

Call = tuple[str, Any]
_WIDE = {"transmission": "jaw_coupling", "drive_shock": "medium", "speed_tolerance": 100}
_ALL_MAKERS = {"maker": "any", "motor_maker": "any"}
_COPIES = 10
_MOST_SECONDS = 60


def measure(quick: bool) -> list[Block]:
    store = store_of(load())
    train, belt = (example_facts(store, store.pack(pack)) for pack in ("drive-train", "conveyor-drive"))
    dear_train = {"facts": train | _WIDE | _ALL_MAKERS | {"load_torque": 50}}
    dear_belt = {"facts": belt | _WIDE | _ALL_MAKERS | {"load_mass": 200}}
    dear: list[Call] = [
        ("/v1/packs/drive-train/decide", dear_train | {"max_parts": 10**6}),
        ("/ui/packs/conveyor-drive/view", dear_belt),
        ("/ui/packs/drive-train/list", dear_train | {"group": "unverified", "search": "+", "most": 1_000}),
        ("/v1/packs/conveyor-drive/decide", dear_belt | {"max_parts": 10**6}),
        ("/v1/packs/drive-train/sheet", dear_train),
    ]
    ordinary: dict[str, Call] = {
        "Health": ("/v1/health", None),
        "service-factor": ("/v1/packs/service-factor/decide", {"facts": duties.varied(duties.helical, 1)[0]}),
        "The gear unit's page": ("/ui/packs/gear-unit/view", {"facts": duties.varied(duties.gear_unit, 1)[0]}),
        "conveyor-drive": ("/v1/packs/conveyor-drive/decide", {"facts": belt}),
    }
    seconds = 3 if quick else 10
    with running_server([*DRIVESEL, "serve", "--host", LOOPBACK, "--port", "0"]) as port, ExitStack() as open_calls:
        for call in (*ordinary.values(), ("/v1/packs/drive-train/decide", {"facts": train, "max_parts": 1})):
            _wait_for(port, call)
        alone = _waits(port, ordinary, 1)
        sent = [open_calls.enter_context(closing(_send(port, call, "127.0.0.2"))) for call in dear * _COPIES]
        crowded = _waits(port, ordinary, seconds)
        answered = [each for each in sent if select([each.sock], [], [], 0)[0]]
        if len(answered) == len(sent) or any(each.getresponse().status != 200 for each in answered):
            raise BenchmarkError("the dear requests did not keep the server busy")
    rows = [
        [
            name,
            *map(duration, (median(alone[name]), median(waits), max(waits))),
            figure(median(waits) / median(alone[name])),
        ]
        for name, waits in crowded.items()
    ]
    return [
        Grid("Beside the dearest requests", ["Request", "Alone", "Crowded", "Longest", "Crowded / alone"], rows),
        Paragraph(
            f"For {seconds} s, one caller has {len(sent)} requests open: sets over all makers, with a jaw coupling and "
            f"any speed, by the API, the sheet and the page's routes. {len(answered)} were answered meanwhile."
        ),
    ]


def _send(port: int, call: Call, caller: str) -> http.client.HTTPConnection:
    """As from a proxy on this machine, which names the caller."""
    (path, body), connection = call, http.client.HTTPConnection(LOOPBACK, port, timeout=_MOST_SECONDS)
    headers = {"Content-Type": "application/json", "X-Forwarded-For": caller}
    connection.request("POST" if body else "GET", path, body and json.dumps(body), headers)
    return connection


def _wait_for(port: int, call: Call) -> float:
    start = perf_counter()
    with closing(_send(port, call, LOOPBACK)) as connection:
        reply = connection.getresponse()
        if not reply.read() or reply.status != 200:
            raise BenchmarkError(f"{call[0]} gave {reply.status}")
    return perf_counter() - start


def _waits(port: int, calls: dict[str, Call], seconds: float) -> dict[str, list[float]]:
    waits: dict[str, list[float]] = {name: [] for name in calls}
    end = perf_counter() + seconds
    while perf_counter() < end:
        for name, call in calls.items():
            waits[name].append(_wait_for(port, call))
    return waits
