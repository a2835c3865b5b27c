"""`drivesel batch` on a short and a long list, in one process and in two."""

import csv
import filecmp
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks import duties
from benchmarks.peers.gear_loop import best_unit, read_rows
from benchmarks.processes import DRIVESEL, Cost, cost_of
from benchmarks.report import at_least, at_most, duration, median_of, memory
from benchmarks.timing import BenchmarkError, take_turns
from drivesel.explain.blocks import Block, Grid, Paragraph

SPEED_UP = 1.6
SAME_MEMORY = 1.05
_JOBS = (1, 2)


def measure(quick: bool) -> list[Block]:
    (short, long), rounds = ((2_000, 20_000), 1) if quick else ((10_000, 100_000), 3)
    cases, rows = duties.varied(duties.gear_unit, long), read_rows()
    expected = [best_unit(rows, facts) or "" for facts in cases]
    with TemporaryDirectory() as name:
        folder = Path(name)
        for size in (short, long):
            write_cases(folder / f"{size}.csv", cases[:size])
        _run(folder, short, 2)
        trials = {(size, jobs): partial(_run, folder, size, jobs) for size in (short, long) for jobs in _JOBS}
        costs = {key: Cost(*map(median, zip(*each, strict=True))) for key, each in take_turns(trials, rounds).items()}
        for size in (short, long):
            _require_answers([_results(folder, size, jobs) for jobs in _JOBS], expected[:size])

    def memory_row(jobs: int) -> list[str]:
        ratio = costs[long, jobs].peak_bytes / costs[short, jobs].peak_bytes
        return [f"Peak memory, {long:,} / {short:,} rows, --jobs {jobs}", *at_most(ratio, SAME_MEMORY)]

    runs = [
        [f"{size:,}", str(jobs), duration(seconds), f"{size / seconds:,.0f}", memory(peak)]
        for (size, jobs), (seconds, peak, _) in costs.items()
    ]
    speed_up = costs[long, 1].seconds / costs[long, 2].seconds
    ratios = [*map(memory_row, _JOBS), [f"Time, --jobs 1 / --jobs 2, {long:,} rows", *at_least(speed_up, SPEED_UP)]]
    return [
        Grid("Batch", ["Rows", "Jobs", "Time", "Rows a second", "Peak memory"], runs),
        Grid("", ["Comparison", "Ratio", "Target", "Result"], ratios),
        Paragraph(
            f"gear-unit from CSV to CSV, as a whole process; {median_of(rounds)}. The peak is the resident memory "
            "of the largest process. Every row's best part is that of the plain loop."
        ),
    ]


def write_cases(path: Path, cases: list[duties.Facts]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for facts in cases for name in facts)))
        writer.writeheader()
        writer.writerows(cases)


def _results(folder: Path, size: int, jobs: int) -> Path:
    return folder / f"{size}-results-{jobs}.csv"


def _run(folder: Path, size: int, jobs: int) -> Cost:
    files: list[str | Path] = [folder / f"{size}.csv", "-o", _results(folder, size, jobs)]
    # It ends with 1 because a few duties find no part.
    return cost_of([*DRIVESEL, "batch", "gear-unit", *files, "--jobs", str(jobs)], exit_codes=(0, 1))


def _require_answers(results: list[Path], expected: list[str]) -> None:
    first, *others = results
    with first.open(encoding="utf-8-sig", newline="") as file:
        if [row["best_part"] for row in csv.DictReader(file)] != expected:
            raise BenchmarkError("batch and the plain loop choose different parts")
    if not all(filecmp.cmp(first, other, shallow=False) for other in others):
        raise BenchmarkError("the results differ with the number of jobs")
