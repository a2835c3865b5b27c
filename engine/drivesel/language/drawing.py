"""The drawing that a pack names. It is no part of the rules: it is read only to be shown, and has no fingerprint."""

import re
from dataclasses import replace

from drivesel.language.pack import Pack
from drivesel.language.safe_svg import safe_svg
from drivesel.problems import Problem, Refusal, refuse
from drivesel.reading.text import decode, read_bytes

_FILE_NAME = re.compile(r"[^/\\:\x00]+\.svg", re.IGNORECASE)
_LARGEST_KIB = 256


def drawing_svg(pack: Pack) -> str | None:
    """A whole SVG document that is also safe inside HTML. None where there is no drawing, or no good one."""
    try:
        return _read(pack)
    except Refusal:
        return None


def drawing_problems(pack: Pack) -> list[Problem]:
    try:
        _read(pack)
    except Refusal as refusal:
        lead, place = f"the drawing '{pack.drawing}' is not shown", (pack.spot / "drawing").place()
        found = (Problem("bad-drawing", f"{lead}: {each.message}", each.hint) for each in refusal.problems)
        return [replace(problem, severity="warning").at(place) for problem in found]
    return []


def _read(pack: Pack) -> str | None:
    folder = pack.spot.file.folder
    if pack.drawing is None or folder is None:
        return None
    if not _FILE_NAME.fullmatch(pack.drawing):
        raise refuse("bad-drawing", "that is not the name of an .svg file", "name a file in the pack's own folder")
    data = read_bytes(folder / pack.drawing)
    if len(data) > _LARGEST_KIB * 1024:
        raise refuse("bad-drawing", f"it is larger than {_LARGEST_KIB} KiB", "simplify it")
    return safe_svg(decode(data, pack.drawing), f"Drawing: {pack.title}")
