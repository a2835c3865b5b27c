"""`drivesel replay` and `drivesel show`"""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drivesel.cli import options
from drivesel.cli.options import Engine, Format, Units
from drivesel.cli.output import emit_json, emit_report, tell
from drivesel.problems import InputError, Problem, Refusal

if TYPE_CHECKING:
    from drivesel.audit.replay import Replay
    from drivesel.explain.record import Json

RecordArgument = Annotated[
    Path, typer.Argument(metavar="RECORD", help="A decision's JSON or PDF sheet; - for standard input.")
]
RulesLog = Annotated[Path | None, typer.Option("--log", metavar="FILE", help="Take the rules from this log.")]


def replay(
    record: RecordArgument,
    log: RulesLog = None,
    catalog: options.Catalogs = None,
    form: options.FormatOption = Format.TEXT,
    library: options.Libraries = None,
    engine: options.EngineOption = Engine.DEFAULT,
) -> None:
    """Decide a record again. Exits 0 if the result is the same, and 1 if not."""
    from drivesel.audit.reports import replay_json, replay_report

    stored = _read_record(record)
    if log is not None and (library or catalog):
        tell("With --log the stored files alone are used, not --library or --catalog.")
    found = _from_libraries(stored, library, catalog, engine) if log is None else _from_log(stored, log, engine)
    if form == "json":
        emit_json(replay_json(found))
    else:
        emit_report(replay_report(found), form)
    raise typer.Exit(0 if found.result == "same" else 1)


def show(
    record: RecordArgument,
    log: RulesLog = None,
    why: options.Why = None,
    full: options.Full = False,
    part: options.Part = None,
    catalog: options.Catalogs = None,
    form: options.DecisionFormatOption = None,
    units: options.UnitsOption = Units.METRIC,
    output: options.Output = None,
    project: options.Project = None,
    date: options.Date = None,
    reference: options.Reference = None,
    library: options.Libraries = None,
    engine: options.EngineOption = Engine.DEFAULT,
) -> None:
    """Explain a stored record, by the rules that it was made with."""
    from drivesel.audit.reconstruction import showing
    from drivesel.cli.output import keep_from_overwriting
    from drivesel.cli.record_output import present_stored
    from drivesel.cli.sheet_output import Printing

    keep_from_overwriting(output, record, log)
    stored = _read_record(record)
    attempts = [lambda: _from_log(stored, log, engine)] if log is not None else []
    shown = showing(stored, *attempts, lambda: _from_libraries(stored, library, catalog, engine))
    present_stored(stored, shown, form, units, output, why, part, full, Printing(project, reference, date))


def _read_record(path: Path) -> "Json":
    from drivesel.audit.stored_record import parse_record
    from drivesel.limits import RECORD_BYTES
    from drivesel.reading.text import read_bytes, read_stream

    name = "standard input" if str(path) == "-" else str(path)
    try:
        data = read_stream(sys.stdin.buffer, name, RECORD_BYTES) if str(path) == "-" else read_bytes(path, RECORD_BYTES)
    except Refusal as refusal:
        raise InputError(*refusal.problems) from None
    if data.startswith(b"%PDF-"):
        from drivesel.audit.attachment import attached_record_bytes

        data = attached_record_bytes(data, name)
    return parse_record(data, name)


def _from_libraries(record: "Json", folders: list[Path] | None, catalogs: list[str] | None, engine: str) -> "Replay":
    from drivesel.audit.replay import replay
    from drivesel.cli.arguments import catalog_files, open_library
    from drivesel.language.source_file import recorded_options
    from drivesel.library.loading import store_of

    library, pack = open_library(folders, engine), record["pack"]
    if pack not in store_of(library).files.packs:
        hint = "give its library with --library, or a log that holds its rules with --log"
        raise InputError(Problem("unknown-pack", f"the libraries have no pack '{pack}'", hint))
    # A sheet is read as the record says that it was.
    store, listed = (
        store_of(library),
        {Path(entry["name"]).stem: entry for entry in record["files"] if "options" in entry},
    )
    for name, file in catalog_files(store, catalogs, pack).items():
        store = store.with_rows(name, file, recorded_options(listed.get(name, {})))
    return replay(record, store)


def _from_log(record: "Json", log: Path, engine: str) -> "Replay":
    from drivesel.audit.database import reading
    from drivesel.audit.log_reader import replay_from_log
    from drivesel.library.store import backend_named

    with reading(log) as reader:
        return replay_from_log(reader, record, backend_named(engine))
