"""The pinned releases: a folder for each, which `pin.py` wrote and nobody edits."""

from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

import pytest
import yaml

import drivesel
from tests.release.answers import moves, read_cases

HERE = Path(__file__).parent
HOUSE = HERE / "house"
RELEASES = sorted(path.parent.name for path in HERE.glob("*/surface.yaml"))
each_release = pytest.mark.parametrize("release", RELEASES)
bundled = cache(drivesel.load)


@cache
def released_surface(release):
    return yaml.load((HERE / release / "surface.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def released_parts(release):
    return {part for group, parts in released_surface(release).items() if group.endswith(" parts") for part in parts}


@cache
def released_cases(release):
    return [case for path in sorted((HERE / release / "answers").glob("*.csv")) for case in read_cases(path)]


@cache
def decided_today(release):
    return [(case, bundled().decide(case.pack, case.facts)) for case in released_cases(release)]


def moved_answers(release, decided):
    """What was not `ok` may be answered in any way."""
    parts = released_parts(release)
    held = ((case, decision) for case, decision in decided if case.answer["status"] == "ok")
    return [(case, decision, found) for case, decision in held if (found := moves(case, decision, parts))]


def faults(moved, corrections):
    """Each move that no correction allows, and each allowance that no move needs."""
    found, needed = [], set()
    for case, decision, changes in moved:
        own = [each for each in corrections if case.pack in each.packs and each.covers(case)]
        own = [each for each in own if each.holds(case, decision)]
        for name, (old, new) in changes.items():
            allowing = {(each.kind, pattern) for each in own for pattern in each.moves if fnmatchcase(name, pattern)}
            needed |= allowing | {(kind, case.pack) for kind, _ in allowing}
            if not allowing:
                found.append(f"{case}: {name}: {old} -> {new}")
    wanted = [(each.kind, word) for each in corrections for word in (*each.packs, *each.moves)]
    return found + [f"stale: '{kind}' does not need '{word}'" for kind, word in wanted if (kind, word) not in needed]
