"""A stored record in the form that the options ask for."""

from pathlib import Path
from typing import NoReturn

import typer

from drivesel.audit.reconstruction import Showing
from drivesel.audit.record_report import record_report
from drivesel.audit.reports import entry_grid
from drivesel.cli.decision_output import present
from drivesel.cli.output import decision_form, emit_json, emit_report, tell
from drivesel.cli.sheet_output import SHEET_FORMS, Printing
from drivesel.explain.display import Display, for_people
from drivesel.explain.record import Json, chosen_id
from drivesel.explain.report import decision_report
from drivesel.problems import InputError, Problem


def present_stored(
    record: Json,
    shown: Showing,
    form: str | None,
    units: str,
    output: Path | None,
    why: str | None,
    part: str | None,
    full: bool,
    printing: Printing,
) -> NoReturn:
    form, display = decision_form(form, output), Display(imperial=units == "imperial")
    printing.check(form, output, why)
    is_report, logged = form in ("text", "markdown"), [entry_grid(printing.entry)] if printing.entry else []
    if (why or part) and (form == "json" or (form in SHEET_FORMS and shown.outcome is None)):
        raise InputError(Problem("bad-usage", f"--why and --part do not go with a stored record as {form}"))
    part = chosen_id(record) if part is None else part
    if form == "json":
        emit_json(record, output)
    elif shown.outcome is None and is_report:
        emit_report([*record_report(record, shown.remark, display, why, part), *logged], form, output)
    elif shown.outcome is None:
        from drivesel.explain.sheet import recorded_sheet

        printing.emit(recorded_sheet(record, shown.remark, full), lambda: record, form, output)
    elif is_report and logged and why is None and part is None:
        in_text = display if full else for_people(display.imperial)
        emit_report([*decision_report(shown.outcome, in_text, all_facts=True), *logged], form, output)
    else:
        present(shown.outcome, form, units, output, why, part, full=full, printing=printing, stored=record)
    is_on_screen = shown.outcome is None and is_report and output is None
    if shown.remark and not is_on_screen:
        tell(shown.remark)
    raise typer.Exit(1 if shown.is_doubtful else 0)
