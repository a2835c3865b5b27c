"""The keys that tie files together, found without parsing, so that only the files asked for are loaded."""

import re

from drivesel.language.source_file import SourceFile
from drivesel.problems import Refusal

NAMESPACE = re.compile(r"""^namespace[ \t]*:[ \t]*["']?(\w+)""", re.MULTILINE)
_USE_BY_NAMESPACE = re.compile(r"^use[ \t]*:(?:\s*\[[^\]]*?|(?:\s*-.*)*?\s*-\s*)(\w+)\.\w", re.MULTILINE)
AMENDS, ADDS_TO = (
    re.compile(rf"""^(?:[^#\n]*[{{,])?[ \t]*["']?{key}["']?[ \t]*:\s*["']?([^\n"',}}#]+)""", re.MULTILINE)
    for key in ("amends", "adds_to")
)


def stated(file: SourceFile, key: re.Pattern[str]) -> str | None:
    try:
        found = key.search(file.text)
    except Refusal:
        return None
    return found[1].strip() if found else None


def knows_namespaces(file: SourceFile) -> bool:
    """Whether it has a namespace, or uses a pack by its namespace."""
    return bool(stated(file, NAMESPACE) or stated(file, _USE_BY_NAMESPACE))
