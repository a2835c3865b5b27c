"""The sheet of a stored record whose rules are gone."""

import math
from dataclasses import replace

from drivesel.explain.content import recorded
from drivesel.explain.content.model import PARTS_SHOWN, PartRow
from drivesel.explain.record import Json
from drivesel.explain.sheet.sections import (
    ROLES,
    Appendix,
    CatalogRow,
    Chapter,
    Line,
    Sheet,
    Subject,
    Working,
    sorted_remarks,
)

_LEFT_OUT = (
    "This sheet shows only what the record holds, and nothing in it was decided again. "
    "Labels, symbols, whole tables, catalog rows and plots are missing, and figures are in the recorded units. "
    "Every recorded value is listed, also those that the result does not rest on."
)
_NO_ORIGINS = "The record is damaged. Absent or unreadable, in whole or in part: catalogs."


def recorded_sheet(record: Json, lacking: str, full: bool = False) -> Sheet:
    """`lacking` is a sentence that says which rule files are gone."""
    answer = recorded.recorded_answer(record)
    role = {"ok": "allowed", "unverified": "unverified"}.get(answer.status, "")
    part = record["parts"].get("chosen") or next(iter(record["parts"][role]), None) if role else None
    chapters = [Chapter("", _workings(record)), *([Chapter(f"For {part['id']}", _workings(part))] if part else ())]
    if part and "chosen" in record["parts"]:
        # The record's list of what was not checked is the leading part's.
        held = [*answer.notices, *recorded.notices(part)]
        not_checked = [each for each in answer.not_checked if each in held]
        answer = replace(answer, summary=f"{part['id']} was chosen; {answer.summary}", not_checked=not_checked)
    notices = [*answer.notices, *(recorded.notices(part) if part else ())]
    # A record does not say which notices name something to order, so all stand on the first page.
    points, notes = sorted_remarks(answer, notices, lambda source: f"({source})" if source else "")
    given = zip(recorded.quantities(record["facts"]), record["facts"].values(), strict=True)
    rejected = (recorded.part_row(each, "rejected", record) for each in record["parts"]["rejected"])
    files = [(file["name"], file["sha256"]) for file in record["files"]]
    values = recorded.quantities(part["values"]) + recorded.own_quantities(part) if part else []
    return Sheet(
        answer,
        cautions=[text for text in (lacking, _LEFT_OUT, "" if "catalogs" in record else _NO_ORIGINS) if text],
        subject=Subject(ROLES[role], part["id"], values) if part else None,
        checks=[*answer.checks, *recorded.check_rows(part["checks"] if part else [])],
        open_points=points + notes,
        facts=[
            *(replace(fact, origin=_origin(fact.value, entry["given"])) for fact, entry in given),
            *(replace(fact, origin="assumed") for fact in answer.assumed),
        ],
        catalog_rows=[CatalogRow(entry["name"], f"Origin: {entry['origin']}") for entry in record.get("catalogs", ())],
        chapters=[chapter for chapter in chapters if chapter.workings and answer.status != "out_of_scope"],
        appendix=Appendix(files, sorted(rejected, key=_distance)[:PARTS_SHOWN]) if full else None,
    )


def _origin(value: str, typed: object) -> str:
    return f"given as {typed}" if isinstance(typed, str) and not f"{value} ".startswith(f"{typed} ") else "given"


def _workings(findings: Json) -> list[Working]:
    return [
        Working(
            step["rule"],
            "",
            recorded.figure(step),
            [Line(step["how"])],
            notes=[step["note"]] if "note" in step else (),
            source=step["source"] or "",
            at=step["at"],
        )
        for step in findings.get("trace", ())
    ]


def _distance(part: PartRow) -> tuple[int, float]:
    shares = [check.share for check in part.obstacles]
    return shares.count(None), math.prod(float(share) for share in shares if share)
