"""What one fresh process measures on a made-up library, after a tiny one has paid for the imports."""

import gc
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from time import perf_counter

import drivesel
from benchmarks.duties import Facts
from benchmarks.made_up import PACK
from benchmarks.ours import best_of, value_of
from benchmarks.timing import BenchmarkError, Decide, seconds_each
from drivesel.authoring.checking.library_problems import check_library
from drivesel.library.loading import store_of
from drivesel.library.store import Store


def decider(folder: Path) -> Decide:
    """Loads and compiles, which `load` alone leaves for the first decision."""
    library = drivesel.load(folder)
    selects = store_of(library).program(PACK).selects
    return best_of(library, PACK) if selects else value_of(library, PACK, "result")


def errors_in(folder: Path) -> list[str]:
    """What `drivesel check DIR` does, but without the bundled packs, whose fixed cost would hide the growth."""
    store = store_of(drivesel.load(folder))
    layer = store.files.packs[PACK].layer
    alone = Store((file for file in store.files.all if file.layer == layer), store.folders)
    return [str(problem) for problem in check_library(alone, layer) if problem.severity == "error"]


def loading_and_deciding(tiny: Path, folder: Path, cases: list[Facts], traced: bool) -> dict[str, float]:
    decider(tiny)(cases[0])
    loaded: list[Decide] = []

    def load() -> None:
        loaded.append(decider(folder))
        loaded[0](cases[0])

    if traced:
        return {"Loading": _peak(load), "Deciding": _peak(lambda: loaded[0](cases[1]))}
    return {"Loading": _seconds(load), "Deciding": seconds_each(loaded[0], cases)}


def checking(tiny: Path, folder: Path, _: list[Facts], traced: bool) -> dict[str, float]:
    def passing() -> None:
        if errors := errors_in(folder):
            raise BenchmarkError(f"check refuses the made-up library: {errors[0]}")

    errors_in(tiny)
    return {"check": (_peak if traced else _seconds)(passing)}


def _seconds(work: Callable[[], object]) -> float:
    gc.collect()
    start = perf_counter()
    work()
    return perf_counter() - start


def _peak(work: Callable[[], object]) -> float:
    """Resident memory is too coarse for the small sizes. Tracing is slow, so it gets a process of its own."""
    gc.collect()
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
