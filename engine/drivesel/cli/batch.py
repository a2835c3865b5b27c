"""`drivesel batch`"""

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drivesel.cli import options
from drivesel.cli.options import Engine, Units
from drivesel.cli.output import keep_from_overwriting, tell
from drivesel.problems import InputError, Problem
from drivesel.writing import filling, scratch_folder

if TYPE_CHECKING:
    from drivesel.batch.running import Tally

_STOP_SIGNALS = ("SIGTERM", "SIGHUP", "SIGBREAK")


def batch(
    pack: options.PackArgument,
    file: Annotated[
        Path,
        typer.Argument(metavar="FILE", help="A case to a row: CSV, a workbook or JSON Lines; - for standard input."),
    ],
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", metavar="FILE", help="The results: .csv, .tsv, .xlsx or .jsonl; - prints JSON Lines."
        ),
    ],
    assignments: options.Assignments = None,
    jobs: Annotated[int, typer.Option(metavar="N", min=1, help="Work in this many processes.")] = 1,
    catalog: options.Catalogs = None,
    mapping: options.Maps = None,
    fill: options.Fills = None,
    sheet: options.Worksheets = None,
    encoding: options.Encodings = None,
    rank: options.Rank = None,
    units: options.UnitsOption = Units.METRIC,
    log: options.LogOption = None,
    reference: options.Reference = None,
    reference_column: Annotated[
        str | None, typer.Option(metavar="HEADING", help="Log each row under its cell in this column.")
    ] = None,
    max_parts: options.MaxParts = None,
    library: options.Libraries = None,
    engine: options.EngineOption = Engine.DEFAULT,
) -> None:
    """Decide every row of a list. NAME=VALUE gives a fact for all rows."""
    from drivesel.audit.log import Log
    from drivesel.batch.case_file import read_cases
    from drivesel.batch.heading_warnings import heading_warnings
    from drivesel.batch.job import Logging
    from drivesel.batch.planning import plan_job, position_of
    from drivesel.batch.result_columns import ERROR
    from drivesel.batch.running import Tally, run_job
    from drivesel.cli.arguments import open_library, typed_facts, with_sheets
    from drivesel.cli.sheet_flags import SheetFlags
    from drivesel.explain.display import Display
    from drivesel.library.loading import store_of

    if log is None and (reference is not None or reference_column is not None):
        raise InputError(Problem("bad-usage", "a reference is kept only in a log", "add --log FILE"))
    flags = SheetFlags(mapping, fill, sheet, encoding, rank, has_cases=True)
    opened, about_list = with_sheets(open_library(library, engine), catalog, pack, flags)
    program = store_of(opened).program(pack)
    keep_from_overwriting(output, file, log, *(Path(each.shown) for each in program.pack.files if each.layer))
    for_all, opened_log, tally = typed_facts(assignments).facts, Log(log) if log else None, Tally()
    try:
        with _stopping_cleanly(output), _source(file) as source:
            name = "standard input" if str(file) == "-" else str(file)
            layout, rows = read_cases(source, name, program.pack, about_list)
            count = sum(1 for _ in rows)  # This also finds a quote left open before anything is logged.
            position = None if reference_column is None else position_of(reference_column, layout)
            logging = Logging(reference, position) if log else None
            job = plan_job(
                program, layout, count, output, for_all, Display(units == Units.IMPERIAL), logging, max_parts
            )
            for warning in heading_warnings(job):
                tell(warning)
            with _progress_bar(count, is_wanted=str(output) != "-") as advance:
                run_job(job, rows, output, min(jobs, count, 2 * (os.cpu_count() or 1)), opened_log, tally, advance)
        _tell_counts(tally, layout.place.file, output)
    finally:
        if tally.logged:
            tell(f"Logged {tally.logged:,} in {log}, from entry {tally.first_entry} to {tally.last_entry}.")
    raise typer.Exit(2 if tally.statuses[ERROR] else 0 if set(tally.statuses) <= {"ok"} else 1)


@contextmanager
def _source(file: Path) -> Iterator[Path]:
    """Standard input goes through a file, as it is read more than once and may be of any size."""
    if str(file) != "-":
        yield file
        return
    import shutil

    with scratch_folder() as folder:
        with filling(folder), (copy := folder / "cases").open("wb") as stream:
            shutil.copyfileobj(sys.stdin.buffer, stream)
        yield copy


@contextmanager
def _stopping_cleanly(output: Path) -> Iterator[None]:
    """A request to stop unwinds like Ctrl-C, so that drafts are removed and workers ended."""

    def stop(number: int, _frame: object) -> None:
        raise SystemExit(128 + number)

    names = _STOP_SIGNALS if threading.current_thread() is threading.main_thread() else ()
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    taken = [number for number in numbers if signal.getsignal(number) == signal.SIG_DFL]  # nohup keeps its effect.
    for number in taken:
        signal.signal(number, stop)
    try:
        yield
    except (KeyboardInterrupt, SystemExit) as stopped:
        tell("Interrupted." if str(output) == "-" else f"Interrupted. Nothing was written to {output}.")
        raise SystemExit(getattr(stopped, "code", 130)) from None
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)


@contextmanager
def _progress_bar(total: int, is_wanted: bool) -> Iterator[Callable[[int], object]]:
    if not is_wanted or not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        task = progress.add_task("", total=total)
        yield lambda rows: progress.advance(task, rows)


def _tell_counts(tally: "Tally", file: str, output: Path) -> None:
    from drivesel.batch.result_columns import ERROR
    from drivesel.evaluation.verdicts import Status
    from drivesel.explain.display import counted

    for row, problems in tally.first_bad_rows:
        for problem in problems:
            tell(problem if problem.file == file else f"{file}:{row}: {problem}")
    if more := tally.statuses[ERROR] - len(tally.first_bad_rows):
        tell(f"... and {counted(more, 'more bad row')}.")
    counts = ", ".join(f"{count:,} {status}" for status in (*Status, ERROR) if (count := tally.statuses[status]))
    written = "" if str(output) == "-" else f" Wrote {output}."
    tell(f"{counted(tally.statuses.total(), 'row')}{counts and ': '}{counts}.{written}")
