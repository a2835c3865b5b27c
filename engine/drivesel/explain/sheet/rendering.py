"""A sheet as HTML."""

import re
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate
from drivesel.explain.blocks import printable
from drivesel.explain.content.model import CheckRow, PartRow
from drivesel.explain.display import METRIC, Display, percent
from drivesel.explain.record import Json
from drivesel.explain.sheet.decided import decided_sheet
from drivesel.explain.sheet.recorded import recorded_sheet
from drivesel.explain.sheet.sections import Sheet
from drivesel.explain.sheet.typesetting import typeset


def sheet_html(outcome: Outcome, display: Display = METRIC, part: Candidate | None = None) -> str:
    """It works through `part`, or else the leading one."""
    return _html(decided_sheet(outcome, display, part))


def record_sheet_html(record: Json, lacking: str) -> str:
    """For a record whose rule files are gone. `lacking` is a sentence that says which."""
    return _html(recorded_sheet(record, lacking))


def _html(sheet: Sheet) -> str:
    # The running foot is a string in the style sheet, where HTML's escapes do not hold.
    digest = re.fullmatch(r"sha256:([0-9a-f]{64})", sheet.answer.fingerprint)
    template = _environment().get_template("sheet.html")
    page = template.render(sheet=sheet, answer=sheet.answer, short_digest=digest[1][:16] if digest else "")
    return printable(page).encode(errors="backslashreplace").decode()


def _kept_out_by(part: PartRow) -> list[CheckRow]:
    checks = sorted(part.obstacles, key=lambda check: check.stage if check.verdict == "unknown" else 0)
    return checks or [CheckRow("", "Limits of the method", verdict="unknown", remark=text) for text in part.reasons]


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"typeset": typeset, "percent": percent, "svg": Markup, "kept_out_by": _kept_out_by}
    return environment
