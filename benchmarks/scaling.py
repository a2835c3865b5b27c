"""How time and memory grow with the size of a catalog and of a pack."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks import duties, made_up, probes
from benchmarks.processes import in_fresh_process
from benchmarks.report import at_most, duration, median_of, memory
from benchmarks.timing import BenchmarkError, require_agreement, take_turns
from drivesel.explain.blocks import Block, Grid, Paragraph

GROWTH = 12
"""For ten times the size, with a fifth more for noise."""
_VISIBLE = 2
"""All of the work has to grow. A figure that hardly does says nothing about how fast."""

Write = Callable[[Path, int], made_up.MadeUp]


def measure(quick: bool) -> list[Block]:
    rounds = 1 if quick else 3
    rows = (1_000, 10_000) if quick else (1_000, 10_000, 100_000)
    return [
        _grid("Growth with the catalog", "rows", made_up.catalog, rows, rounds, count=20),
        _grid("Growth with the pack", "rules", made_up.chain, (100, 1_000), rounds, count=1_000),
        Paragraph(
            f"Each figure is from a fresh process, without its imports; {median_of(rounds)}. Growth is the "
            "largest step to ten times the size, where 10 is linear; the target allows a fifth more for noise. Memory "
            "is the peak that the work itself allocates, by tracemalloc. Loading includes compiling and the first "
            "decision; check includes loading, and leaves out the bundled packs. Every part is tested, and about "
            "half are allowed and ranked. Half of the rules are tables side by side, and the other half one chain "
            "that reads them all."
        ),
    ]


def _grid(heading: str, noun: str, write: Write, sizes: Sequence[int], rounds: int, count: int) -> Grid:
    cases = duties.varied(made_up.duty, count)
    with TemporaryDirectory() as name:
        root = Path(name)
        write(root / "tiny", 4)
        for size in sizes:
            plain = write(root / str(size), size).answer
            require_agreement({"drivesel": probes.decider(root / str(size)), "plain": plain}, cases[:10])
        write(root / "spoilt", sizes[-1]).spoil()
        if not probes.errors_in(root / "spoilt"):
            raise BenchmarkError(f"check misses a fault in the last of {sizes[-1]:,} {noun}")
        times = take_turns({size: partial(_probe, root, size, cases, traced=False) for size in sizes}, rounds)
        peaks = {size: _probe(root, size, cases, traced=True) for size in sizes}
    rows = []
    for work in ("Loading", "check", "Deciding"):
        rows.append(_row(f"{work}, time", [median(each[work] for each in times[size]) for size in sizes], duration))
        rows.append(_row(f"{work}, memory", [peaks[size][work] for size in sizes], memory))
    return Grid(heading, ["Work", *(f"{size:,} {noun}" for size in sizes), "Growth", "Target", "Result"], rows)


def _probe(root: Path, size: int, cases: list[duties.Facts], traced: bool) -> dict[str, float]:
    figures: dict[str, float] = {}
    for probe in (probes.loading_and_deciding, probes.checking):
        figures |= in_fresh_process(probes.__name__, probe.__name__, root / "tiny", root / str(size), cases, traced)
    return figures


def _row(name: str, figures: list[float], show: Callable[[float], str]) -> list[str]:
    growth = max(large / small for small, large in pairwise(figures))
    ratio, target, result = at_most(growth, GROWTH)
    return [name, *map(show, figures), ratio, target, result if growth >= _VISIBLE else "hidden by a fixed cost"]
