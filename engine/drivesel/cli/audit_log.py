"""`drivesel log list`, `show`, `verify` and `replay`"""

from pathlib import Path
from typing import Annotated

import typer

from drivesel.cli import options
from drivesel.cli.options import Engine, Format, Units
from drivesel.cli.output import emit_json, emit_report
from drivesel.problems import InputError, Problem

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="List, show, verify or replay a log of decisions.")

LogFile = Annotated[Path, typer.Argument(metavar="FILE", help="A log, as --log writes it.")]
ByReference = Annotated[str | None, typer.Option(metavar="TEXT", help="Only entries with this reference.")]
ByPack = Annotated[str | None, typer.Option(metavar="NAME", help="Only entries of this pack.")]
ByStatus = Annotated[str | None, typer.Option(metavar="NAME", help="Only entries with this status.")]
ByPart = Annotated[str | None, typer.Option(metavar="ID", help="Only entries of this part, alone or in a set.")]
Since = Annotated[str | None, typer.Option(metavar="DATE", help="From this day or time on, as 2025-03-31 (UTC).")]
Until = Annotated[str | None, typer.Option(metavar="DATE", help="Up to and including this day or time.")]


@app.command("list")
def list_entries(
    file: LogFile,
    reference: ByReference = None,
    pack: ByPack = None,
    status: ByStatus = None,
    part: ByPart = None,
    since: Since = None,
    until: Until = None,
    form: options.FormatOption = Format.TEXT,
) -> None:
    """List the entries, the oldest first."""
    from drivesel.audit.database import reading
    from drivesel.audit.filters import Filter
    from drivesel.audit.reports import entries_json, entries_report

    with reading(file) as reader:
        entries = list(Filter(reference, pack, status, part, since, until).entries(reader))
    if form == "json":
        emit_json(entries_json(entries))
    else:
        emit_report(entries_report(entries), form)


@app.command()
def show(
    file: LogFile,
    number: Annotated[int, typer.Argument(metavar="ID", help="An entry's id.")],
    why: options.Why = None,
    full: options.Full = False,
    part: options.Part = None,
    form: options.DecisionFormatOption = None,
    units: options.UnitsOption = Units.METRIC,
    output: options.Output = None,
    project: options.Project = None,
    date: options.Date = None,
) -> None:
    """Explain an entry by the rules stored with it. As JSON, this is its record."""
    from drivesel.audit.database import reading
    from drivesel.audit.entries import read_entry
    from drivesel.audit.log_reader import replay_from_log, stored_record
    from drivesel.audit.reconstruction import showing
    from drivesel.cli.output import keep_from_overwriting
    from drivesel.cli.record_output import present_stored
    from drivesel.cli.sheet_output import Printing

    keep_from_overwriting(output, file)
    with reading(file) as reader:
        entry = read_entry(reader, number)
        record = stored_record(reader, entry)
        shown = showing(record, lambda: replay_from_log(reader, record, entry=entry))
    # A log that has lost an entry's files is not in order.
    present_stored(
        record,
        shown._replace(is_doubtful=shown.outcome is None),
        form,
        units,
        output,
        why,
        part,
        full,
        Printing(project, None, date, entry),
    )


@app.command()
def verify(
    file: LogFile,
    head: Annotated[
        str | None, typer.Option(metavar="HASH", help="The head of an earlier verification, which must still be there.")
    ] = None,
    form: options.FormatOption = Format.TEXT,
) -> None:
    """Check every entry and stored file, and print the head hash. Exits 1 if the log was altered."""
    from drivesel.audit.reports import verification_json, verification_report
    from drivesel.audit.verification import verify

    found = verify(file, head)
    if form == "json":
        emit_json(verification_json(found))
    else:
        emit_report(verification_report(found, head is not None), form)
    raise typer.Exit(0 if found.ok else 1)


@app.command()
def replay(
    file: LogFile,
    reference: ByReference = None,
    pack: ByPack = None,
    status: ByStatus = None,
    part: ByPart = None,
    since: Since = None,
    until: Until = None,
    catalog: options.Catalogs = None,
    mapping: options.Maps = None,
    fill: options.Fills = None,
    sheet: options.Worksheets = None,
    encoding: options.Encodings = None,
    rank: options.Rank = None,
    form: options.FormatOption = Format.TEXT,
    library: options.Libraries = None,
    engine: options.EngineOption = Engine.DEFAULT,
) -> None:
    """Decide the entries with today's rules, and list those whose answer moves. Exits 1 if there are any."""
    from drivesel.audit.database import reading
    from drivesel.audit.filters import Filter
    from drivesel.audit.log_replay import review
    from drivesel.audit.reports import review_json, review_report
    from drivesel.cli.arguments import open_library, with_catalogs
    from drivesel.cli.sheet_flags import SheetFlags
    from drivesel.library.loading import store_of

    with reading(file) as reader:
        entries = list(Filter(reference, pack, status, part, since, until).entries(reader))
        if not entries and any(each is not None for each in (reference, pack, status, part, since, until)):
            hint = "'drivesel log list' shows what the log holds"
            raise InputError(Problem("no-entries", "no entry matches, so nothing was compared", hint, str(file)))
        packs = {entry.pack for entry in entries}
        flags = SheetFlags(mapping, fill, sheet, encoding, rank)
        today = with_catalogs(open_library(library, engine), catalog, packs.pop() if len(packs) == 1 else None, flags)
        flagged, choices = [], 0
        for each in review(reader, entries, store_of(today)):
            flagged += [each] if each.moves or each.problems else []
            choices += each.is_chosen_allowed is not None
    if form == "json":
        emit_json(review_json(len(entries), flagged))
    else:
        emit_report(review_report(len(entries), flagged, choices), form)
    raise typer.Exit(1 if flagged else 0)
