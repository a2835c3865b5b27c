"""The lists of parts, and one part in full."""

from dataclasses import asdict
from typing import Literal, get_args

from drivesel.evaluation.alternatives import alternatives
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate
from drivesel.explain.content.model import PARTS_SHOWN
from drivesel.explain.content.rows import check_rows, part_row, quantities
from drivesel.explain.display import Display
from drivesel.explain.notices import own_notices
from drivesel.explain.record import Json, known
from drivesel.web.ui.row_json import check_entry, link_of, value_entries, value_entry

Standing = Literal["allowed", "unverified", "rejected"]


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
    if group == "allowed" and not search.strip():
        first = [part for _, part in alternatives(outcome, PARTS_SHOWN)]
        found = [*first, *(each for each in found if each not in first)]
    ranks = {candidate.rows: rank for rank, candidate in enumerate(outcome.allowed, 1)}
    rows = [_row(each, outcome, display) | {"rank": ranks.get(each.rows)} for each in found[:most]]
    return {"group": group, "rows": rows, "more": len(found) - len(rows)}


def _row(candidate: Candidate, outcome: Outcome, display: Display) -> Json:
    row = part_row(candidate, outcome, display)
    return {
        "id": row.id,
        "standing": row.standing,
        "values": [value_entry(each) | {"label": each.full_label} for each in row.values],
        "own_columns": [
            {"label": each.full_label, "text": each.value, "link": link_of(each.value)} for each in row.own_columns
        ],
        "tightest": check_entry(row.tightest) if row.tightest else None,
        "reasons": [f"{each['label']}: {each['text']}" for each in map(check_entry, row.obstacles)] or row.reasons,
    }


def part_details(candidate: Candidate, outcome: Outcome, display: Display) -> Json:
    checks = [*outcome.checks, *candidate.checks]
    values = (node.name for node in known(outcome.program.part_values, candidate))
    return _row(candidate, outcome, display) | {
        "members": [{"label": m.stage.label, "id": m.id, "origin": m.series.origin} for m in candidate.members],
        "checks": list(map(check_entry, check_rows(checks, candidate, display))),
        "all_values": value_entries(quantities(values, candidate, display)),
        "notices": list(map(asdict, own_notices(candidate, display))),
    }
