"""The calculation sheet in the form that the options ask for."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from drivesel.cli.output import emit_page
from drivesel.problems import InputError, Problem
from drivesel.writing import replacing

if TYPE_CHECKING:
    from collections.abc import Callable

    from drivesel.audit.entries import Entry
    from drivesel.explain.record import Json
    from drivesel.explain.sheet import Sheet

SHEET_FORMS = ("html", "pdf")


class Printing(NamedTuple):
    """What the options and the log entry say about the sheet."""

    project: str | None = None
    reference: str | None = None
    date: str | None = None
    entry: "Entry | None" = None

    def check(self, form: str, output: Path | None, why: str | None, headroom: str | None = None) -> None:
        """Before anything is logged."""
        if form not in SHEET_FORMS:
            if self.project is not None or self.date is not None:
                raise InputError(Problem("bad-usage", "--project and --date are for the sheet", "add -o sheet.pdf"))
            if self.reference is not None:
                hint = "add -o sheet.pdf, or --log FILE to run"
                raise InputError(Problem("bad-usage", "a reference is kept only in a log or on the sheet", hint))
            return
        from drivesel.explain.sheet import read_date, require_pdf

        if why:
            raise InputError(Problem("bad-usage", f"--why does not go with {form}", "--full gives every step"))
        if headroom is not None:
            raise InputError(Problem("bad-usage", f"--headroom does not go with {form}", "use text, markdown or json"))
        read_date(self.date)
        if form == "pdf":
            require_pdf()
            if (output is None or str(output) == "-") and sys.stdout.isatty():
                raise InputError(Problem("bad-usage", "a PDF cannot be shown on the terminal", "add -o sheet.pdf"))

    def emit(self, sheet: "Sheet", record: "Callable[[], Json]", form: str, output: Path | None) -> None:
        from drivesel.explain.sheet import Filing, read_date, sheet_html, sheet_pdf

        entry = self.entry
        filing = Filing(
            self.project or "",
            self.reference or (entry and entry.reference) or "",
            read_date(self.date or (entry.time.partition("T")[0] if entry else None)),
            entry.id if entry else None,
        )
        if form == "html":
            emit_page(sheet_html(sheet, filing), output)
        elif output is None or str(output) == "-":
            sys.stdout.buffer.write(sheet_pdf(sheet, record(), filing))
        else:
            data = sheet_pdf(sheet, record(), filing)
            with replacing(output) as draft:
                draft.write_bytes(data)


PLAIN = Printing()
