"""The lists of parts, and one part in full."""

from typing import Literal

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate
from drivesel.explain.display import Display
from drivesel.explain.notices import own_notices
from drivesel.explain.record import known
from drivesel.explain.verdicts import check_text, part_reasons, standing
from drivesel.web.ui.words import Json, check_entry, known_entries, notice_entries

Standing = Literal["allowed", "unverified", "rejected"]
FIRST_ROWS = 5


def _ranked(outcome: Outcome, group: Standing) -> list[Candidate]:
    if group != "rejected":
        return outcome.allowed if group == "allowed" else outcome.unverified
    near = {candidate.rows for candidate in outcome.nearest_misses}
    return [*outcome.nearest_misses, *(each for each in outcome.rejected if each.rows not in near)]


def part_list(outcome: Outcome, group: Standing, search: str, most: int, display: Display) -> Json:
    """Rejected parts come with the nearest misses first."""
    wanted = search.strip().casefold()
    found = [(rank, each) for rank, each in enumerate(_ranked(outcome, group), 1) if wanted in each.id.casefold()]
    rows = [
        _row(each, outcome, display) | {"rank": rank if group == "allowed" else None} for rank, each in found[:most]
    ]
    return {"group": group, "rows": rows, "more": len(found) - len(rows)}


def _row(candidate: Candidate, outcome: Outcome, display: Display) -> Json:
    failed = [f"{check.rule.about.label}: {check_text(check, candidate, display)}" for check in candidate.failed]
    tightest = candidate.tightest
    return {
        "id": candidate.id,
        "values": known_entries(candidate.pack.show, candidate, display),
        "tightest": check_entry(tightest, candidate, display) if tightest else None,
        "reasons": failed or part_reasons(candidate, outcome, display),
    }


def part_details(candidate: Candidate, outcome: Outcome, display: Display) -> Json:
    members = zip(outcome.pack.stages, candidate.rows, strict=True)
    checks = [*outcome.checks, *candidate.checks]
    values = (node.name for node in known(outcome.program.part_values, candidate))
    return _row(candidate, outcome, display) | {
        "standing": standing(candidate, outcome),
        "members": [
            {"label": stage.label, "id": stage.catalog.rows[row][0], "origin": stage.catalog.origin}
            for stage, row in members
            if row >= 0
        ],
        "checks": [check_entry(check, candidate, display) for check in checks],
        "all_values": known_entries(values, candidate, display),
        "notices": notice_entries(own_notices(candidate, display)),
    }
