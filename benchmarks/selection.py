"""Selecting a gear unit, beside a plain loop."""

from functools import partial

import drivesel
from benchmarks import duties
from benchmarks.ours import best_of
from benchmarks.peers.gear_loop import best_unit, read_rows
from benchmarks.report import at_most, duration
from benchmarks.timing import Decide, medians, require_agreement, seconds_each
from drivesel.explain.blocks import Block, Grid, Paragraph


def measure(quick: bool) -> list[Block]:
    count, rounds = (300, 7) if quick else (1000, 21)
    cases, rows = duties.varied(duties.gear_unit, count), read_rows()
    contestants: dict[str, Decide] = {"ours": best_of(drivesel.load(), "gear-unit"), "loop": partial(best_unit, rows)}
    answers = require_agreement(contestants, cases)
    times = medians({name: partial(seconds_each, each, cases) for name, each in contestants.items()}, rounds)
    ours, loop = times["ours"], times["loop"]
    return [
        Grid(
            "Selecting a part",
            ["Work", "drivesel", "Plain loop", "drivesel / loop", "Target", "Result"],
            [[f"gear-unit, {len(rows)} parts", duration(ours), duration(loop), *at_most(ours / loop, 1)]],
        ),
        Paragraph(
            f"Up to the best part. Medians of {rounds} rounds over {count:,} varied duties, of which "
            f"{count - answers.count(None):,} find one. The loop has its rows in memory, leaves a part at the first "
            "check that it fails, validates nothing and keeps no reasons."
        ),
    ]
