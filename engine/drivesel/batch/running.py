"""A job run over all rows, into a file and a log."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path

from drivesel.audit.log import Log, add_prepared
from drivesel.batch.case_file import CaseRow
from drivesel.batch.job import Job
from drivesel.batch.planning import output_headings
from drivesel.batch.workers import worker_pool
from drivesel.library.chunks import map_chunks
from drivesel.problems import Problem

_BAD_ROWS_KEPT = 5


@dataclass
class Tally:
    """It is the caller's, so that it still tells what was logged after an interruption."""

    statuses: Counter[str] = field(default_factory=Counter)
    first_bad_rows: list[tuple[int, list[Problem]]] = field(default_factory=list)
    logged: int = 0
    first_entry: int | None = None
    last_entry: int | None = None


def run_job(
    job: Job,
    rows: Iterable[CaseRow],
    target: Path,
    jobs: int,
    log: Log | None,
    tally: Tally,
    advance: Callable[[int], object],
) -> None:
    with job.format.writing(target, output_headings(job)) as write, worker_pool(jobs) as pool:
        for chunk, done in map_chunks(job, rows, pool):
            if log and done.entries:
                ids = add_prepared(log, job.program.pack.files, done.entries)
                tally.logged += len(ids)
                tally.first_entry, tally.last_entry = tally.first_entry or ids[0], ids[-1]
            write(done.rendered)
            tally.statuses += done.statuses
            tally.first_bad_rows += done.problems[: _BAD_ROWS_KEPT - len(tally.first_bad_rows)]
            advance(len(chunk))
