"""A decision, a batch row and the page, beside the same in the release."""

import subprocess
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from benchmarks.release import ROOT, python_of, release_tree
from benchmarks.report import at_most, duration, figure
from benchmarks.timing import BenchmarkError, medians
from drivesel.explain.blocks import Block, Grid, Paragraph

PAGE_TARGET = 5
_WORKS = {"decision": "gear-unit, to the best part", "row": "gear-unit, a CSV batch row", "page": "gear-unit, the page"}


def measure(quick: bool) -> list[Block]:
    rounds = 3 if quick else 9
    with release_tree() as release, _worker(release, release) as before, _worker(ROOT, release) as now:
        trials = {(work, each): partial(each, work) for work in _WORKS for each in (before, now)}
        trials["machine page", now] = partial(now, "machine page")
        times = medians(trials, rounds)
    rows = []
    for work, label in _WORKS.items():
        ours, theirs = times[work, now], times[work, before]
        rows.append([label, duration(ours), duration(theirs), figure(ours / theirs), "", ""])
    ours, theirs = times["machine page", now], times["page", before]
    rows.append(["conveyor-drive, the page", duration(ours), duration(theirs), *at_most(ours / theirs, PAGE_TARGET)])
    return [
        Grid("Beside the release", ["Work", "Now", "Release", "Ratio", "Target", "Result"], rows),
        Paragraph(f"Processor time; medians of {rounds} rounds. Both pages stand beside the release's gear-unit page."),
    ]


@contextmanager
def _worker(tree: Path, folder: Path) -> Iterator[Callable[[str], float]]:
    command = [*python_of(tree), "-m", "benchmarks.workloads", str(folder)]
    log = folder / f"{tree.name}.log"
    with (
        log.open("w") as errors,
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors, text=True) as process,
    ):

        def seconds(work: str) -> float:
            assert process.stdout
            print(work, file=process.stdin, flush=True)
            if not (reply := process.stdout.readline()):
                raise BenchmarkError(f"'{work}' failed in {tree}:\n{log.read_text()}")
            return float(reply)

        yield seconds
