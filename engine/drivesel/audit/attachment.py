"""The record that is attached to a PDF sheet."""

import io
import logging

from pypdf import PdfReader

from drivesel.explain.sheet.pdf import RECORD_NAME
from drivesel.problems import InputError, Problem

logging.getLogger("pypdf").addHandler(logging.NullHandler())  # Its remarks on a damaged file would go to the console.


def attached_record_bytes(data: bytes, file: str) -> bytes:
    try:
        found = set(PdfReader(io.BytesIO(data)).attachments.get(RECORD_NAME, ()))
    except Exception:  # A damaged file raises errors of many kinds.
        found = {b""}
    if not found:
        hint = "give the file that drivesel wrote with -o sheet.pdf; a printed or scanned copy has lost it"
        raise InputError(Problem("bad-record", "this PDF has no record attached", hint, file))
    if len(found) > 1:
        raise InputError(Problem("bad-record", "this PDF holds several records", "give one sheet at a time", file))
    [record] = found
    if not (isinstance(record, bytes) and record.strip().endswith(b"}")):
        message = "cannot read the record in this PDF: the file is damaged or locked"
        raise InputError(Problem("bad-record", message, "use another copy, or the log", file))
    return record
