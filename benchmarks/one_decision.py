"""One decision, beside durable-rules, zen-engine and a plain function."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import drivesel
from benchmarks import duties
from benchmarks.ours import value_of
from benchmarks.peers import plain, tables, with_durable, with_zen
from benchmarks.report import at_least, duration
from benchmarks.timing import Decide, medians, require_agreement, seconds_each
from drivesel.explain.blocks import Block, Grid, Paragraph

TARGET = 10
PLAIN = "Plain function"
_ENGINES: dict[str, Callable[[tables.Logic], Decide]] = {
    "zen-engine, chained": with_zen.chained,
    "zen-engine, merged": with_zen.merged,
    "zen-engine, chained, with its trace": partial(with_zen.chained, trace=True),
    "durable-rules, chained": with_durable.chained,
    "durable-rules, merged": with_durable.merged,
}


def measure(quick: bool) -> list[Block]:
    count, rounds = (1000, 7) if quick else (2000, 21)
    library = drivesel.load(Path(__file__).parent / "packs")
    on_durable = drivesel.load(Path(__file__).parent / "packs", engine="durable")

    def race(
        ours: dict[str, Decide], logic: tables.Logic, function: Decide, cases: list[duties.Facts]
    ) -> list[list[str]]:
        contestants = {**ours, **{name: write(logic) for name, write in _ENGINES.items()}, PLAIN: function}
        require_agreement(contestants, cases)
        times = medians({name: partial(seconds_each, each, cases) for name, each in contestants.items()}, rounds)
        peers = [duration(times[name]) for name in (*_ENGINES, PLAIN)]
        fastest = min(times[name] for name in _ENGINES)
        return [[name, duration(times[name]), *peers, *at_least(fastest / times[name], TARGET)] for name in ours]

    helical = {
        "Bauer helical tables": value_of(library, "helical-tables", "service_factor"),
        "All of service-factor": value_of(library, "service-factor", "service_factor"),
        "Helical tables, engine durable": value_of(on_durable, "helical-tables", "service_factor"),
    }
    hoist = {"Small pack": value_of(library, "small-hoist", "required_torque")}
    tables_row, *others = race(helical, tables.HELICAL, plain.helical_factor, duties.varied(duties.helical, count))
    (hoist_row,) = race(hoist, tables.HOIST, plain.hoist_torque, duties.varied(duties.hoist, count))
    columns = ["Work", "drivesel", *_ENGINES, PLAIN, "Fastest engine / drivesel", "Target", "Result"]
    return [
        Grid("One decision", columns, [tables_row, hoist_row, *([*row[:-2], "none", ""] for row in others)]),
        Paragraph(
            f"Medians of {rounds} rounds over {count:,} varied duties. drivesel validates the facts and keeps its "
            "trace, and one value is read. The peers validate nothing, and all but one keep no trace. "
            "The ratio takes the fastest engine. "
            "Chained has one table for the class and one for the factor; merged multiplies them out into one. "
            "For service-factor drivesel runs the whole bundled pack, while the peers still do only the helical tables."
        ),
    ]
