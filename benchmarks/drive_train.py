"""Selecting a whole drive train, beside selecting its gear unit alone."""

from functools import partial
from statistics import mean

import drivesel
from benchmarks import duties
from benchmarks.ours import best_of
from benchmarks.peers.gear_loop import best_unit, read_rows
from benchmarks.report import at_most, duration
from benchmarks.timing import BenchmarkError, medians, seconds_each
from drivesel.explain.blocks import Block, Grid, Paragraph

TARGET = 50
_UNIT_REPEATS = 20
"""So that a round of gear-unit lasts long enough to time."""


def measure(quick: bool) -> list[Block]:
    count, rounds = (30, 3) if quick else (100, 7)
    library = drivesel.load()
    works = {"Without a coupling": duties.train, "With a jaw coupling": duties.coupled_train}
    columns = ["Work", "Allowed sets, mean", "drive-train, all sets", "drive-train", "gear-unit"]
    columns += ["drive-train / gear-unit", "Target", "Result"]
    rows = [[name, *_race(library, duties.varied(duty, count), rounds)] for name, duty in works.items()]
    return [
        Grid("Selecting a drive train", columns, rows),
        Paragraph(
            f"Both up to the best part or set. Medians of {rounds} rounds over {count} varied duties. gear-unit gets "
            "the same duties, each with the inertia factor of its leading set. The search pauses once the leading set "
            "is certain; 'all sets' runs it to the end and ranks every allowed set, as the record and the page need."
        ),
    ]


def _race(library: drivesel.Library, trains: list[duties.Facts], rounds: int) -> list[str]:
    units, sets, rows = [], [], read_rows()
    for facts in trains:
        decision = library.decide("drive-train", facts)
        if decision.status in ("incomplete", "out_of_scope"):
            raise BenchmarkError(f"drive-train does not search on {facts}: it is {decision.status}")
        best = decision.best
        unit = {name: value for name, value in facts.items() if name not in ("machine_inertia", "drive_shock")}
        units.append(unit | {"inertia_factor": 1.0 if best is None else best.values["inertia_factor"]})
        sets.append(len(decision.allowed))
        if best is not None:
            chosen = [row for row in rows if row["designation"] == best.values["gear_unit"]]
            input_speed = best.values["actual_speed"] * chosen[0]["ratio"]
            if best_unit(chosen, units[-1] | {"input_speed": input_speed}) is None:
                raise BenchmarkError(f"the plain loop rejects the gear unit of {best.id} on {facts}")
    if sets.count(0) > len(sets) / 2:
        raise BenchmarkError("drive-train finds no set for most duties")
    trials = {
        "train": partial(seconds_each, best_of(library, "drive-train"), trains),
        "unit": partial(seconds_each, best_of(library, "gear-unit"), units * _UNIT_REPEATS),
        "all": partial(seconds_each, lambda facts: len(library.decide("drive-train", facts).allowed), trains),
    }
    train, alone, whole = medians(trials, rounds).values()
    return [f"{mean(sets):,.0f}", duration(whole), duration(train), duration(alone), *at_most(train / alone, TARGET)]
