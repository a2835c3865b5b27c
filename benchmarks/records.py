"""What a record costs: in a batch, and from a catalog of 50,000 rows."""

import csv
import json
import os
import resource
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from unittest.mock import patch

from benchmarks import duties
from benchmarks.batch import write_cases
from benchmarks.processes import DRIVESEL, cost_of
from benchmarks.report import at_most, duration, median_of, memory
from benchmarks.timing import BenchmarkError
from drivesel import Log
from drivesel.explain.blocks import Block, Grid, Paragraph
from drivesel.language.files import bundled_folder

TIMES_A_CSV_ROW = 15
KILOBYTES_IN_THE_LOG = 8
SHARE_OF_THE_RELEASE = 0.5
CATALOG_ROWS = 50_000
_FEW = ("--max-parts", "5")


def measure(quick: bool) -> list[Block]:
    with TemporaryDirectory() as name:
        return [*_rows(Path(name), 1 if quick else 3), _large_catalog(Path(name))]


def _processor_seconds(*arguments: str | Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    cost_of([*DRIVESEL, *arguments], exit_codes=(0, 1))
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def _rows(folder: Path, rounds: int) -> list[Block]:
    cases, log, lines = duties.varied(duties.gear_unit, 4_000), folder / "log.db", folder / "out.jsonl"

    def run(count: int, options: Sequence[str | Path]) -> float:
        log.unlink(missing_ok=True)
        write_cases(folder / "cases.csv", cases[:count])
        return _processor_seconds("batch", "gear-unit", folder / "cases.csv", *options)

    def each(count: int, *options: str | Path) -> tuple[float, float]:
        """Seconds and bytes for a row, beyond those of a list of one."""
        written, seconds = log if log in options else lines if lines in options else sheet, []
        for _ in range(rounds):
            first, size = run(1, options), written.stat().st_size
            seconds.append(run(count + 1, options) - first)
        return median(seconds) / count, (written.stat().st_size - size) / count

    sheet = folder / "out.csv"
    run(1, ("-o", sheet))
    costs = {"CSV": each(3_999, "-o", sheet), "--log, 5 parts": each(100, "-o", sheet, "--log", log, *_FEW)}
    if len(Log(log).entries()) != 101:
        raise BenchmarkError("not every row was logged")
    costs |= {"JSON Lines, 5 parts": each(100, "-o", lines, *_FEW), "JSON Lines": each(12, "-o", lines)}
    ratios = [
        [f"Time, {name} / CSV", *at_most(costs[name][0] / costs["CSV"][0], TIMES_A_CSV_ROW)]
        for name in ("--log, 5 parts", "JSON Lines, 5 parts")
    ]
    ratios.append(["kB in the log, 5 parts", *at_most(costs["--log, 5 parts"][1] / 1e3, KILOBYTES_IN_THE_LOG)])
    if release := os.environ.get("DRIVESEL_RELEASE"):
        with patch.dict(os.environ, PYTHONPATH=str(Path(release, "engine"))):
            run(1, ("-o", sheet))
            costs["JSON Lines, the release"] = old = each(12, "-o", lines)
        ratios.append(
            ["Time, JSON Lines / the release", *at_most(costs["JSON Lines"][0] / old[0], SHARE_OF_THE_RELEASE)]
        )
    figures = [[name, duration(seconds), memory(size)] for name, (seconds, size) in costs.items()]
    return [
        Grid("A batch row", ["Written as", "Processor time", "Size"], figures),
        Grid("", ["Comparison", "Ratio", "Target", "Result"], ratios),
        Paragraph(f"gear-unit; {median_of(rounds)}. DRIVESEL_RELEASE names a checkout of the release to compare with."),
    ]


def _large_catalog(folder: Path) -> Block:
    """The bundled gear units, over and over under new names."""
    with (bundled_folder() / "catalogs/gear-units.csv").open(encoding="utf-8-sig", newline="") as file:
        headings, *rows = csv.reader(file)
    with (catalog := folder / "units.csv").open("w", encoding="utf-8", newline="") as file:
        copies = ([f"U{at}", *rows[at % len(rows)][1:]] for at in range(CATALOG_ROWS))
        csv.writer(file).writerows([headings, *copies])
    record, own = folder / "record.json", ("--catalog", f"gear-units={catalog}")
    writing = cost_of([*DRIVESEL, "run", "pallet-conveyor", *own, "-o", record])
    replaying = cost_of([*DRIVESEL, "replay", record, *own])
    if sum(json.loads(record.read_bytes())["parts"]["counts"].values()) != CATALOG_ROWS:
        raise BenchmarkError("the record does not count every row")
    sizes = (record.stat().st_size, writing.peak_bytes, replaying.peak_bytes)
    headings = ["Record", "Peak memory of run", "Peak memory of replay"]
    return Grid(f"A catalog of {CATALOG_ROWS:,} rows", headings, [list(map(memory, sizes))])
