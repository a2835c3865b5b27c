"""The README's commands as whole processes, beside the release."""

from collections.abc import Callable, Sequence
from pathlib import Path

from benchmarks.duties import CONVEYOR
from benchmarks.processes import cost_of
from benchmarks.release import ROOT, python_of, release_tree
from benchmarks.report import at_most, duration, figure
from benchmarks.timing import medians
from drivesel.explain.blocks import Block, Grid, Paragraph

PALLET = ("run", "pallet-conveyor")
MACHINE = ("run", "conveyor-drive", *(f"{name}={value}" for name, value in CONVEYOR.items()))
TARGETS = {PALLET: 0.7, MACHINE: 1.5}


def measure(quick: bool) -> list[Block]:
    rounds = 3 if quick else 11
    with release_tree() as release:
        trials = {"release": _seconds_of(release, "off", PALLET)}
        for command in TARGETS:
            trials[command[1]] = _seconds_of(ROOT, release / "cache", command)
            trials[f"{command[1]}, no cache"] = _seconds_of(ROOT, "off", command)
        times = medians(trials, rounds)
    before = times["release"]
    rows = []
    for (_, name, *_), target in TARGETS.items():
        bare = times[f"{name}, no cache"]
        rows.append(
            [f"run {name}", duration(times[name]), *at_most(times[name] / before, target), figure(bare / before)]
        )
    return [
        Grid("Start-up", ["Command", "Processor time", "Ratio", "Target", "Result", "Ratio with no cache"], rows),
        Paragraph(
            f"Each ratio is to the release's run pallet-conveyor, {duration(before)}. Medians of {rounds} rounds, "
            "with bytecode kept."
        ),
    ]


def _seconds_of(tree: Path, cache: Path | str, arguments: Sequence[str]) -> Callable[[], float]:
    command = [*python_of(tree, f"DRIVESEL_CACHE={cache}"), "-m", "drivesel", *arguments]
    cost_of(command)
    return lambda: cost_of(command).processor_seconds
