"""A sheet as HTML."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate
from drivesel.explain.blocks import printable
from drivesel.explain.display import METRIC, Display, percent
from drivesel.explain.sheet.content import Sheet
from drivesel.explain.sheet.decided import decided_sheet
from drivesel.explain.sheet.recorded import recorded_sheet
from drivesel.explain.sheet.typesetting import typeset


def sheet_html(outcome: Outcome, display: Display = METRIC, part: Candidate | None = None) -> str:
    """It works through `part`, or else the leading one."""
    return _html(decided_sheet(outcome, display, part))


def record_sheet_html(record: Mapping[str, Any], lacking: str) -> str:
    """For a record whose rule files are gone. `lacking` is a sentence that says which."""
    return _html(recorded_sheet(record, lacking))


def _html(sheet: Sheet) -> str:
    # The running foot is a string in the style sheet, where HTML's escapes do not hold.
    digest = re.fullmatch(r"sha256:([0-9a-f]{64})", sheet.fingerprint)
    page = _environment().get_template("sheet.html").render(sheet=sheet, short_digest=digest[1][:16] if digest else "")
    return printable(page).encode(errors="backslashreplace").decode()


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
    environment.filters |= {"typeset": typeset, "percent": percent, "svg": Markup}
    return environment
