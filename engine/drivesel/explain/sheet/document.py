"""A whole sheet, laid out."""

from drivesel.explain.sheet.first_page import first_page
from drivesel.explain.sheet.later_pages import appendix_pages, notes_and_sources, working_pages
from drivesel.explain.sheet.layout import Document
from drivesel.explain.sheet.sections import Filing, Sheet

_DIGEST_SHOWN = 16


def document_of(sheet: Sheet, filing: Filing) -> Document:
    answer, appendix = sheet.answer, sheet.appendix
    notes, working = notes_and_sources(sheet), working_pages(sheet)
    # A set's facts and checks fill the first page. A single part's leave room.
    is_set = len(sheet.catalog_rows) > 1
    divisions = [first_page(sheet, filing, () if is_set else notes), [*working, *(notes if is_set else ())]]
    divisions += [appendix_pages(sheet, appendix)] if appendix else []
    digest = answer.fingerprint.removeprefix("sha256:")[:_DIGEST_SHOWN]
    foot = [f"Rules {digest}", f"log entry {filing.entry}" if filing.entry else "", sheet.subject and sheet.subject.id]
    return Document(
        answer.title,
        f"drivesel {answer.engine}",
        " · ".join(part for part in foot if part),
        list(filter(None, divisions)),
    )
