"""Keep-alive clients for a server on 127.0.0.1. Bare sockets, so that they take little of the machine."""

import asyncio
import json
import re
from collections.abc import Iterator, Sequence
from time import perf_counter
from typing import Any, NamedTuple

from benchmarks.timing import BenchmarkError

LOOPBACK = "127.0.0.1"
CLIENTS = 16
_MOST_SECONDS = 30
_LENGTH = re.compile(rb"content-length: *(\d+)", re.IGNORECASE)


class Burst(NamedTuple):
    seconds: float
    waits: list[float]
    bodies: list[bytes]
    """In the order of the requests."""


def post_all(port: int, path: str, payloads: Sequence[Any]) -> Burst:
    """Each client sends the next payload as soon as it has its last reply."""
    head = f"POST {path} HTTP/1.1\r\nHost: {LOOPBACK}:{port}\r\nContent-Type: application/json\r\nContent-Length: "
    requests = [f"{head}{len(body)}\r\n\r\n{body}".encode() for body in map(json.dumps, payloads)]
    try:
        return asyncio.run(asyncio.wait_for(_burst(port, requests), _MOST_SECONDS))
    except TimeoutError:
        raise BenchmarkError(f"{len(requests)} requests to {path} took over {_MOST_SECONDS} s") from None


async def _burst(port: int, requests: list[bytes]) -> Burst:
    waits, bodies = [0.0] * len(requests), [b""] * len(requests)

    async def client(reader: asyncio.StreamReader, writer: asyncio.StreamWriter, turns: Iterator[int]) -> None:
        try:
            for at in turns:
                sent = perf_counter()
                writer.write(requests[at])
                bodies[at] = await _reply(reader)
                waits[at] = perf_counter() - sent
        finally:
            writer.close()

    connections = [await asyncio.open_connection(LOOPBACK, port) for _ in range(CLIENTS)]
    turns, start = iter(range(len(requests))), perf_counter()
    await asyncio.gather(*(client(reader, writer, turns) for reader, writer in connections))
    return Burst(perf_counter() - start, waits, bodies)


async def _reply(reader: asyncio.StreamReader) -> bytes:
    head = await reader.readuntil(b"\r\n\r\n")
    length = _LENGTH.search(head)
    if length is None or not head.startswith(b"HTTP/1.1 200"):
        raise BenchmarkError(f"unexpected reply: {head.decode('latin-1')}")
    return await reader.readexactly(int(length[1]))
