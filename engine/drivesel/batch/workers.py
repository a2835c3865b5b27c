"""Worker processes that leave Ctrl-C to their parent, and do not outlive it."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from contextlib import contextmanager

from drivesel.problems import InputError, Problem

_MOST_ON_WINDOWS = 61


@contextmanager
def worker_pool(jobs: int) -> Iterator[Executor | None]:
    """None for one job: that is this process."""
    if jobs <= 1:
        yield None
        return
    jobs = min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _prepare_worker)
    try:
        with _ctrl_c_held_back():
            for _ in range(jobs):
                pool.submit(int)  # Each starts a worker.
        yield pool
    except BrokenExecutor:
        raise InputError(Problem("worker-died", "a worker process was ended", "try fewer --jobs")) from None
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _ctrl_c_held_back() -> Iterator[None]:
    """Workers inherit this, which covers the time until they can ignore it themselves."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
