"""A conveyor's drive over all makers, beside a plain loop."""

from functools import partial
from time import process_time

import drivesel
from benchmarks import duties
from benchmarks.ours import best_of
from benchmarks.peers.conveyor_loop import best_set, read_parts
from benchmarks.report import at_most, duration
from benchmarks.timing import Decide, medians, require_agreement, seconds_each
from drivesel.explain.blocks import Block, Grid, Paragraph


def measure(quick: bool) -> list[Block]:
    count, rounds = (20, 3) if quick else (100, 7)
    cases, (motors, units) = duties.varied(duties.conveyor, count), read_parts()
    ours = best_of(drivesel.load(), "conveyor-drive")
    contestants: dict[str, Decide] = {"ours": ours, "loop": partial(best_set, motors, units)}
    answers = require_agreement(contestants, cases)
    trials = {name: partial(seconds_each, each, cases, process_time) for name, each in contestants.items()}
    engine, loop = medians(trials, rounds).values()
    work = f"conveyor-drive, {len(motors)} motors and {len(units):,} bevel units"
    return [
        Grid(
            "Selecting over all makers",
            ["Work", "drivesel", "Plain loop", "drivesel / loop", "Target", "Result"],
            [[work, duration(engine), duration(loop), *at_most(engine / loop, 1)]],
        ),
        Paragraph(
            f"Processor time up to the best set. Medians of {rounds} rounds over {count} varied duties, of which "
            f"{count - answers.count(None)} find one. The loop holds only four-pole motors and bevel units, and leaves "
            "a pair at the first check that it fails, or if it ranks behind the best so far."
        ),
    ]
