"""`drivesel serve` under 16 clients, beside an empty FastAPI route."""

import json
import re
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import mean, median, quantiles
from tempfile import TemporaryDirectory
from time import monotonic, sleep
from typing import Any

import drivesel
from benchmarks import duties
from benchmarks.clients import CLIENTS, LOOPBACK, post_all
from benchmarks.processes import DRIVESEL
from benchmarks.report import duration, figure, memory
from benchmarks.timing import BenchmarkError, take_turns
from drivesel.explain.blocks import Block, Grid, Paragraph

MAX_PARTS = 3
_EMPTY = "Empty FastAPI route"
_START_SECONDS = 30


def measure(quick: bool) -> list[Block]:
    count, rounds = (300, 3) if quick else (1000, 5)
    factors = [{"facts": facts} for facts in duties.varied(duties.helical, count)]
    units = [{"facts": facts, "max_parts": MAX_PARTS} for facts in duties.varied(duties.gear_unit, count)]
    with (
        running_server([*DRIVESEL, "serve", "--host", LOOPBACK, "--port", "0"]) as port,
        running_server([sys.executable, "-m", "benchmarks.empty_server"]) as empty_port,
    ):
        _require_records(port, "service-factor", factors)
        _require_records(port, "gear-unit", units)
        post_all(empty_port, "/empty", factors)
        trials = {
            _EMPTY: partial(_figures, empty_port, "/empty", factors),
            "service-factor": partial(_figures, port, _path("service-factor"), factors),
            f"gear-unit, max_parts {MAX_PARTS}": partial(_figures, port, _path("gear-unit"), units),
        }
        results = {
            name: list(map(median, zip(*each, strict=True))) for name, each in take_turns(trials, rounds).items()
        }
    rows = [
        [name, figure(rate), duration(slow), memory(size), figure(results[_EMPTY][0] / rate)]
        for name, (rate, slow, size) in results.items()
    ]
    return [
        Grid("HTTP", ["Route", "Requests a second", "99th percentile", "Reply", "Empty route / this"], rows),
        Paragraph(
            f"{CLIENTS} keep-alive clients on {LOOPBACK}, sharing the machine with one server process. Medians of "
            f"{rounds} rounds of {count:,} varied requests. A reply is the record with its trace."
        ),
    ]


def _path(pack: str) -> str:
    return f"/v1/packs/{pack}/decide"


def _figures(port: int, path: str, payloads: Sequence[Any]) -> tuple[float, float, float]:
    burst = post_all(port, path, payloads)
    return len(payloads) / burst.seconds, quantiles(burst.waits, n=100)[-1], mean(map(len, burst.bodies))


def _require_records(port: int, pack: str, payloads: Sequence[Any]) -> None:
    library = drivesel.load()
    for payload, body in zip(payloads, post_all(port, _path(pack), payloads).bodies, strict=True):
        if json.loads(body) != library.decide(pack, payload["facts"]).to_dict(payload.get("max_parts")):
            raise BenchmarkError(f"the server and the library disagree on {payload}")


@contextmanager
def running_server(command: Sequence[str]) -> Iterator[int]:
    """Gives the port that the server says it took."""
    with TemporaryDirectory() as folder, (said := Path(folder, "stderr")).open("w") as stderr:
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=stderr)
        try:
            deadline = monotonic() + _START_SECONDS
            while not (address := re.search(rf"http://{re.escape(LOOPBACK)}:(\d+)/", said.read_text())):
                if process.poll() is not None or monotonic() > deadline:
                    raise BenchmarkError(f"{' '.join(command)} did not start:\n{said.read_text()}")
                sleep(0.05)
            yield int(address[1])
        finally:
            process.kill()
            process.wait()
