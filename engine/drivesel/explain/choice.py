"""The part that was chosen, which need not be the leading one."""

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate
from drivesel.explain.display import METRIC
from drivesel.explain.verdict_text import part_reasons
from drivesel.explain.why import find_part
from drivesel.problems import InputError, Problem


def if_allowed(outcome: Outcome, part_id: str | None) -> Candidate | None:
    """By the list of allowed parts: a set with members left off fails no check, and is still no answer."""
    part = None if part_id is None else outcome.candidate(part_id)
    return next((each for each in outcome.allowed if each.rows == part.rows), None) if part else None


def choose(outcome: Outcome, part_id: str | None) -> Candidate | None:
    if part_id is None:
        return None
    part = find_part(outcome, str(part_id))
    if allowed := if_allowed(outcome, part.id):
        return allowed
    reasons = "; ".join(part_reasons(part, outcome, METRIC)) or "it is not a whole set"
    hint = f"choose an allowed one, such as {outcome.best.id}" if outcome.best else "this decision allows no part"
    raise InputError(Problem("part-not-allowed", f"{part.id} is not allowed, so it cannot be chosen: {reasons}", hint))
