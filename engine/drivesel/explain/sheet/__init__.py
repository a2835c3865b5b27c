"""The sheet: `decided` and `recorded` say what it holds, `document` lays it out, `html` and `pdf` print it."""

from drivesel.explain.sheet.decided import attached_record, decided_sheet
from drivesel.explain.sheet.html import sheet_html
from drivesel.explain.sheet.pdf import require_pdf, sheet_pdf
from drivesel.explain.sheet.recorded import recorded_sheet
from drivesel.explain.sheet.sections import Filing, Sheet, read_date

__all__ = [
    "Filing",
    "Sheet",
    "attached_record",
    "decided_sheet",
    "read_date",
    "recorded_sheet",
    "require_pdf",
    "sheet_html",
    "sheet_pdf",
]
