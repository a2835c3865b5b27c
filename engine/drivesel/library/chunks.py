"""Work on a stream in chunks, on any executor: in order, and with only a few chunks under way."""

import itertools
import pickle
import time
import zlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from functools import cached_property, lru_cache
from typing import Any, Generic, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

# Chunks are sized by their time, as one case may cost a thousand times more than another, in time and in bytes.
_SECONDS_PER_CHUNK = 0.1
_LARGEST_CHUNK = 500
_WORKERS_IF_UNKNOWN = 32


class _Work(Generic[Item, Result]):
    """It goes with every chunk, but is pickled once, and unpickled once in each process."""

    def __init__(self, function: Callable[[list[Item]], Result]) -> None:
        self._function = function

    def __call__(self, chunk: list[Item]) -> tuple[Result, float]:
        """The result, and the seconds for each item."""
        start = time.perf_counter()
        return self._function(chunk), (time.perf_counter() - start) / len(chunk)

    @cached_property
    def _packed(self) -> bytes:
        return zlib.compress(pickle.dumps(self._function), 1)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpacked, (self._packed,)


@lru_cache(maxsize=8)
def _unpacked(packed: bytes) -> _Work[Any, Any]:
    return _Work(pickle.loads(zlib.decompress(packed)))


def map_chunks(
    function: Callable[[list[Item]], Result], items: Iterable[Item], executor: Executor | None
) -> Iterator[tuple[list[Item], Result]]:
    """Each chunk with its result. Of an executor, only `submit` is needed."""
    work, rest, size = _Work(function), iter(items), 1
    if executor is None:
        while chunk := list(itertools.islice(rest, size)):
            result, pace = work(chunk)
            size = _next_size(size, pace)
            yield chunk, result
        return
    window = 2 * getattr(executor, "_max_workers", _WORKERS_IF_UNKNOWN) + 2
    pending: deque[tuple[list[Item], Future[tuple[Result, float]]]] = deque()
    try:
        while True:
            while len(pending) < window and (chunk := list(itertools.islice(rest, size))):
                pending.append((chunk, executor.submit(work, chunk)))
            if not pending:
                return
            chunk, future = pending.popleft()
            result, pace = future.result()
            size = _next_size(len(chunk), pace)
            yield chunk, result
    finally:
        for _, future in pending:
            future.cancel()


def _next_size(size: int, pace: float) -> int:
    return max(1, min(2 * size, _LARGEST_CHUNK, int(_SECONDS_PER_CHUNK / max(pace, 1e-9))))
