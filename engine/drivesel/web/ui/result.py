"""A decision as the component shows it: the answer first, then the reasons."""

from dataclasses import asdict

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import Candidate
from drivesel.explain.display import Display, listed, sentence
from drivesel.explain.notices import decision_notices
from drivesel.explain.plots import plots_of
from drivesel.explain.record import known
from drivesel.explain.verdicts import headline
from drivesel.web.ui.parts import FIRST_ROWS, Standing, part_details, part_list
from drivesel.web.ui.words import Json, check_entry, known_entries, notice_entries


def chosen_part(outcome: Outcome, part_id: str | None) -> Candidate | None:
    """The user's own choice for as long as it is allowed, or else the best."""
    return next((each for each in outcome.allowed if each.id == part_id), outcome.best) if part_id else outcome.best


def result_of(outcome: Outcome, chosen: Candidate | None, fields: Json, display: Display) -> Json:
    pack, status = outcome.pack, outcome.status
    in_scope = status is not Status.OUT_OF_SCOPE
    is_judged = in_scope and status is not Status.INCOMPLETE
    part = chosen or (outcome.leading if is_judged else None)
    relevant = outcome.relevant
    steps = [node.name for node in known(outcome.program.reported.values(), outcome) if node.name in relevant]
    checks = [check for check in outcome.checks if is_judged or check.verdict == "fail"]
    notices = [n for n in decision_notices(outcome, display) if is_judged or n.level == "stop" or n.id == "how_read"]
    assumed = [name for name in outcome.assumed if is_judged and name in relevant]
    asked_for = [name for name, field in fields.items() if field["state"] in ("needed", "wanted")]
    return {
        "status": status.value,
        "headline": _headline(outcome, chosen, display),
        "missing": [{"name": name, "label": pack.inputs[name].about.label} for name in asked_for],
        "part": part_details(part, outcome, display) if part else None,
        "outputs": known_entries(pack.outputs if in_scope else (), outcome, display),
        "checks": [check_entry(check, outcome, display) for check in checks],
        "notices": notice_entries(notices),
        "parts": _parts(outcome, display) if is_judged and pack.stages else None,
        "plots": [asdict(figure) for figure in plots_of(outcome, display, part)],
        "assumed": known_entries(assumed, outcome, display),
        "steps": known_entries(steps if in_scope else (), outcome, display),
    }


def _headline(outcome: Outcome, chosen: Candidate | None, display: Display) -> str:
    """Empty where the missing facts or the stop notices say it all."""
    if outcome.status in (Status.INCOMPLETE, Status.OUT_OF_SCOPE):
        return ""
    if failed := [f"“{check.rule.about.label}”" for check in outcome.checks if check.verdict == "fail"]:
        return f"Fails the check{'s' * (len(failed) > 1)} {listed(failed)}"
    if chosen is None:
        return sentence(headline(outcome, display))
    if len(outcome.allowed) == 1:
        return "The only one allowed"
    rank = 1 + [each.rows for each in outcome.allowed].index(chosen.rows)
    return f"{'First' if rank == 1 else f'Your choice, number {rank:,}'} of {len(outcome.allowed):,} allowed"


def _parts(outcome: Outcome, display: Display) -> Json:
    counts: dict[Standing, int] = {
        "allowed": len(outcome.allowed),
        "unverified": len(outcome.unverified),
        "rejected": len(outcome.rejected),
    }
    first: Standing = next((group for group, count in counts.items() if count), "rejected")
    dropped = [
        {"stage": outcome.pack.stages[rule.stage - 1].label, "check": rule.about.label, "count": f"{count:,}"}
        for rule, count in outcome.dropped
    ]
    return {
        "title": "Sets" if outcome.pack.is_staged else "Parts",
        "groups": [{"group": group, "count": f"{count:,}"} for group, count in counts.items() if count],
        "first": part_list(outcome, first, "", FIRST_ROWS, display),
        "dropped": dropped if outcome.pack.is_staged else [],
    }
