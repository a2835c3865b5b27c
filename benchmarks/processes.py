"""Work in a process of its own."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from importlib import import_module
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from benchmarks.timing import BenchmarkError

DRIVESEL = (sys.executable, "-m", "drivesel")
_EVERY_PROCESS = "benchmarks.__main__, multiprocessing.spawn, multiprocessing.synchronize, pkgutil, runpy"
_METER = Path(__file__).with_name("meter.py")


class Cost(NamedTuple):
    seconds: float
    peak_bytes: float
    processor_seconds: float


def in_fresh_process(module: str, function: str, *arguments: object) -> Any:
    """The module is named, so that only the new process imports it."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_call, module, function, *arguments).result()


def _call(module: str, function: str, *arguments: object) -> Any:
    sys.dont_write_bytecode = False  # multiprocessing hands on -B, whatever the environment says by now.
    return getattr(import_module(module), function)(*arguments)


def cost_of(command: Sequence[str | Path], exit_codes: Sequence[int] = (0,)) -> Cost:
    """Of a whole process. The peak is the resident memory of its largest process, workers included."""
    metered = subprocess.run([sys.executable, "-I", "-S", _METER, *command], capture_output=True, text=True)
    exit_code, *cost = json.loads(metered.stdout or "[null]")
    if exit_code not in exit_codes:
        raise BenchmarkError(f"{' '.join(map(str, command))} ended with {exit_code}:\n{metered.stderr}")
    return Cost(*cost)


@contextmanager
def keeping_bytecode() -> Iterator[None]:
    """An installed package has its bytecode; a checkout may not, and would be compiled again by every process."""
    before = os.environ.copy()
    with TemporaryDirectory() as cache:
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = os.environ["DRIVESEL_CACHE"] = cache
        try:
            subprocess.run([sys.executable, "-c", f"import {_EVERY_PROCESS}"], check=True)
            yield
        finally:
            os.environ.clear()
            os.environ.update(before)
