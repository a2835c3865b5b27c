"""A decision as the component shows it: the answer first, then the reasons."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import asdict, replace

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import Candidate
from drivesel.explain.catalog_notices import GUESSED_ENCODING
from drivesel.explain.content.decided import answer_of
from drivesel.explain.content.model import PARTS_SHOWN, Answer, Selection
from drivesel.explain.content.rows import check_rows, quantities
from drivesel.explain.display import Display, listed, sentence
from drivesel.explain.notices import Notice
from drivesel.explain.plots import plots_of
from drivesel.explain.record import Json, known
from drivesel.language.pack import Pack
from drivesel.web.ui.part_lists import Standing, part_details, part_list
from drivesel.web.ui.row_json import check_entry, value_entries

_ABOUT_READING = ("how_read", "absent_columns", "unread_columns", GUESSED_ENCODING)


def chosen_part(outcome: Outcome, part_id: str | None) -> Candidate | None:
    """The user's own choice for as long as it is allowed, or else the best."""
    return next((each for each in outcome.allowed if each.id == part_id), outcome.best) if part_id else outcome.best


def result_of(outcome: Outcome, chosen: Candidate | None, fields: Json, display: Display) -> Json:
    answer, pack, status = answer_of(outcome, display, chosen), outcome.pack, outcome.status
    in_scope = status is not Status.OUT_OF_SCOPE
    is_judged = in_scope and status is not Status.INCOMPLETE
    part = chosen or (outcome.leading if is_judged else None)
    steps = [node.name for node in known(outcome.program.reported.values(), outcome) if node.name in outcome.relevant]
    checks = answer.checks if in_scope else check_rows(outcome.checks, outcome, display)
    asked_for = [name for name, field in fields.items() if field["state"] in ("needed", "wanted")]
    return {
        "status": status.value,
        "headline": _headline(answer, outcome, chosen),
        "missing": [{"name": name, "label": _asking(name, fields[name]["instead"], pack)} for name in asked_for],
        "offer": _offer(answer) if chosen else None,
        "part": part_details(part, outcome, display) if part else None,
        "outputs": value_entries(answer.outputs),
        "checks": [check_entry(check) for check in checks if is_judged or check.verdict == "fail"],
        "notices": [
            asdict(n)
            for n in _for_visitors(answer.notices, pack)
            if is_judged or n.level == "stop" or n.id == "how_read"
        ],
        "not_checked": list(map(asdict, answer.not_checked)),
        "parts": _parts(answer.selection, outcome, display) if answer.selection else None,
        "plots": [asdict(figure) for figure in plots_of(outcome, display, part)],
        "assumed": value_entries(answer.assumed if is_judged else ()),
        "steps": value_entries(quantities(steps if in_scope else (), outcome, display)),
    }


def _asking(name: str, instead: list[str], pack: Pack) -> str:
    label = pack.inputs[name].about.label
    return f"{label}, or {listed([pack.inputs[each].about.label for each in instead])}" if instead else label


def _offer(answer: Answer) -> Json:
    return {
        "members": [
            {
                "role": member.role,
                "maker": member.maker,
                "designation": member.designation,
                "figures": [{"label": each.label, "text": each.value} for each in member.figures],
            }
            for member in answer.members
        ],
        "factors": value_entries((answer.factors.needed, answer.factors.achieved) if answer.factors else ()),
        "to_order": list(map(asdict, answer.to_order)),
    }


def _for_visitors(notices: Iterable[Notice], pack: Pack) -> Iterator[Notice]:
    """How a catalog's file was read is for whoever keeps it."""
    for notice in notices:
        if notice.id == "no_candidates":
            yield replace(notice, text=re.sub("^No row of .*? takes part", "No part is on offer", notice.text))
        elif notice.id not in _ABOUT_READING or notice.text.partition(":")[0] in pack.facts:
            yield notice


def _headline(answer: Answer, outcome: Outcome, chosen: Candidate | None) -> str:
    """Empty where the missing facts or the stop notices say it all."""
    if outcome.status in (Status.INCOMPLETE, Status.OUT_OF_SCOPE):
        return ""
    if failed := [f"“{check.label}”" for check in answer.checks if check.verdict == "fail"]:
        return f"Fails the check{'s' * (len(failed) > 1)} {listed(failed)}"
    if chosen is None:
        return sentence(answer.summary)
    if len(outcome.allowed) == 1:
        return "The only one allowed"
    rank = 1 + [each.rows for each in outcome.allowed].index(chosen.rows)
    return f"{'First' if rank == 1 else f'Your choice, number {rank:,}'} of {len(outcome.allowed):,} allowed"


def _parts(selection: Selection, outcome: Outcome, display: Display) -> Json:
    counts: dict[Standing, int] = {
        "allowed": len(outcome.allowed),
        "unverified": len(outcome.unverified),
        "rejected": len(outcome.rejected),
    }
    first: Standing = next((group for group, count in counts.items() if count), "rejected")
    return {
        "title": "Sets" if outcome.pack.is_staged else "Parts",
        "groups": [{"group": group, "count": f"{count:,}"} for group, count in counts.items() if count],
        "first": part_list(outcome, first, "", PARTS_SHOWN, display),
        "dropped": [{"stage": d.stage.label, "check": d.check.label, "count": d.count} for d in selection.dropped],
    }
