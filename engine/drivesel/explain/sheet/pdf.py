"""A sheet as PDF/A-3. The template is fixed, and reads the document as JSON: no user's text is ever Typst source."""

import datetime
import json
import re
import unicodedata
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import cache
from importlib import resources
from importlib.util import find_spec
from typing import Any

from drivesel.explain.blocks import printable
from drivesel.explain.record import Json
from drivesel.explain.sheet.document import document_of
from drivesel.explain.sheet.sections import UNFILED, Filing, Sheet
from drivesel.problems import InputError, Problem

RECORD_NAME = "drivesel-record.json"
_NO_DATE = "1970-01-01"  # PDF/A demands one, and the clock's would change the bytes.
_LACKING = re.compile(r'the text `"(.+?)"` (?:could not be displayed|contains the disallowed)', re.DOTALL)
_USUAL = re.compile(r"[\n -~\xa0-\u017f\u0370-\u04ff\u2010-\u2027\u2070-\u209c\u2116\u2200-\u22ff]")


def require_pdf() -> None:
    if find_spec("typst") is None:
        hint = 'in the project\'s folder, run: pip install ".[pdf]"; or print the HTML sheet'
        raise InputError(Problem("missing-extra", "a PDF needs the extra 'pdf'", hint))


def sheet_pdf(sheet: Sheet, record: Json, filing: Filing = UNFILED) -> bytes:
    require_pdf()
    import typst

    document, day = document_of(sheet, filing), datetime.date.fromisoformat(filing.date or _NO_DATE)
    template = resources.files(__package__).joinpath("templates/sheet.typ").read_bytes()
    inputs = {
        "record": json.dumps(record, indent=1, allow_nan=False),
        "record-name": RECORD_NAME,
        "date": json.dumps({"year": day.year, "month": day.month, "day": day.day}),
    }
    lacking: set[str] = set()

    def spelt(letter: str) -> str:
        """PDF/A refuses a letter that the fonts lack, and Typst names one at a time, so all rare ones go together."""
        is_lacking = letter in lacking or (lacking and not _USUAL.match(letter))
        return f"[U+{ord(letter):04X}]" if is_lacking else letter

    while True:
        inputs["document"] = json.dumps(_plain(document, spelt))
        try:
            return typst.compile(template, font_paths=_fonts(), sys_inputs=inputs, pdf_standards="a-3b")
        except typst.TypstError as error:
            found = _LACKING.search(error.message)
            letters = {letter for letter in found[1] if not letter.isascii()} | {""} if found else set()
            if letters <= lacking:
                problem = Problem("cannot-typeset", f"cannot make the PDF: {error.message}", "print the HTML sheet")
                raise InputError(problem) from None
            lacking |= letters


@cache
def _fonts() -> Any:
    import typst

    return typst.Fonts(include_system_fonts=False)


def _plain(value: Any, spelt: Callable[[str], str]) -> Any:
    if isinstance(value, str):
        text = unicodedata.normalize("NFC", printable(value)).encode(errors="backslashreplace").decode()
        return text if text.isascii() else "".join(map(spelt, text))
    if is_dataclass(value):
        named = {field.name: _plain(getattr(value, field.name), spelt) for field in fields(value)}
        return named | {"kind": type(value).__name__}
    return [_plain(each, spelt) for each in value] if isinstance(value, list | tuple) else value
