"""The lists of parts, and one part in full."""

from typing import Literal, get_args

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate
from drivesel.explain.display import Display
from drivesel.explain.notices import own_notices
from drivesel.explain.record import known
from drivesel.explain.verdicts import part_reasons, standing
from drivesel.web.ui.words import Json, check_entry, known_entries, notice_entries

Standing = Literal["allowed", "unverified", "rejected"]
FIRST_ROWS = 5


def _ranked(outcome: Outcome, group: Standing) -> list[Candidate]:
    if group != "rejected":
        return outcome.allowed if group == "allowed" else outcome.unverified
    near = {candidate.rows for candidate in outcome.nearest_misses}
    return [*outcome.nearest_misses, *(each for each in outcome.rejected if each.rows not in near)]


def _matches(outcome: Outcome, search: str) -> list[Candidate]:
    """In every list. Rejected sets are too many to list, so one of those is found by its whole designation."""
    listed = (candidate for group in get_args(Standing) for candidate in _ranked(outcome, group))
    found = [candidate for candidate in listed if search.casefold() in candidate.id.casefold()]
    named = None if found or not outcome.pack.stages else outcome.candidate(search)
    return [named] if named and named.failed else found


def part_list(outcome: Outcome, group: Standing, search: str, most: int, display: Display) -> Json:
    """Rejected parts come with the nearest misses first."""
    found = _matches(outcome, search.strip()) if search.strip() else _ranked(outcome, group)
    ranks = {candidate.rows: rank for rank, candidate in enumerate(outcome.allowed, 1)}
    rows = [_row(each, outcome, display) | {"rank": ranks.get(each.rows)} for each in found[:most]]
    return {"group": group, "rows": rows, "more": len(found) - len(rows)}


def _row(candidate: Candidate, outcome: Outcome, display: Display) -> Json:
    unsettled = [check for check in (*outcome.checks, *candidate.checks) if check.verdict == "unknown"]
    entries = (check_entry(check, candidate, display) for check in candidate.failed or unsettled)
    reasons = [f"{entry['label']}: {entry['text']}" for entry in entries]
    tightest = candidate.tightest
    return {
        "id": candidate.id,
        "standing": standing(candidate, outcome),
        "values": known_entries(candidate.pack.show, candidate, display),
        "tightest": check_entry(tightest, candidate, display) if tightest else None,
        "reasons": reasons or part_reasons(candidate, outcome, display),
    }


def part_details(candidate: Candidate, outcome: Outcome, display: Display) -> Json:
    members = zip(outcome.pack.stages, candidate.rows, strict=True)
    checks = [*outcome.checks, *candidate.checks]
    values = (node.name for node in known(outcome.program.part_values, candidate))
    return _row(candidate, outcome, display) | {
        "members": [
            {"label": stage.label, "id": stage.catalog.rows[row][0], "origin": stage.catalog.origin}
            for stage, row in members
            if row >= 0
        ],
        "checks": [check_entry(check, candidate, display) for check in checks],
        "all_values": known_entries(values, candidate, display),
        "notices": notice_entries(own_notices(candidate, display)),
    }
