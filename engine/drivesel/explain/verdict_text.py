"""Verdicts in words: on a check, on a part, and on the decision."""

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.verdicts import CheckResult, Status
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.display import Display, counted, listed, percent
from drivesel.explain.unknown_text import cause_text, ways_to_supply, why_unknown
from drivesel.language.pack import Stage


def check_text(check: CheckResult, view: View, display: Display) -> str:
    """The figures behind a verdict."""
    figures, require = "", check.rule.require
    if check.unknown is None and require.op == "compare" and require.value == ("<=", "<=") and check.unit.text:
        numbers = [view.evaluate(side) for side in require.args]
        precise = display.telling_apart(numbers[1], numbers[0], numbers[2])
        low, middle, high = (precise.value(n, side.type) for n, side in zip(numbers, require.args, strict=True))
        return f"{middle} is {'within' if check.verdict == 'pass' else 'outside'} {low} to {high}"
    if check.provided is not None and check.required is not None:
        required, provided = display.sides(check.required, check.provided, check.unit)
        figures = f"{required} against {provided}"
        if check.verdict == "fail" and check.required > check.provided and not check.unit.offset:
            figures += f", misses by {display.number(check.required - check.provided, check.unit, 'up')}"
    if check.unknown is not None:
        return why_unknown(check.unknown, view, display) + (f" ({figures})" if figures else "")
    return figures or _unmeasured_text(check, view, display)


def _unmeasured_text(check: CheckResult, view: View, display: Display) -> str:
    require, label = check.rule.require, check.rule.about.label
    sides = [side.unconverted() for side in require.args]
    if require.op == "compare" and require.value == ("==",) and all(side.op in ("ref", "const") for side in sides):
        has, asked = (display.value(view.evaluate(s), s.type) for s in sorted(sides, key=lambda side: -side.stage))
        return has if check.verdict == "pass" else f"is {has}, not {asked}"
    facts = (f"{name} = {display.of(name, view)}" for name in view.reads([require]))
    return f"{label} ({', '.join(facts)})"


def check_summary(check: CheckResult, view: View, display: Display) -> str:
    share = check.utilisation
    return f"{check.rule.name}{f' {percent(share)}' if share else ''}: {check_text(check, view, display)}"


def standing(candidate: Candidate, outcome: Outcome) -> str:
    """`allowed`, `unverified` or `rejected`."""
    if candidate.failed:
        return "rejected"
    return "allowed" if outcome.status is Status.OK and candidate.unknown is None else "unverified"


def obstacles(candidate: Candidate, outcome: Outcome) -> list[CheckResult]:
    return candidate.failed or [check for check in (*outcome.checks, *candidate.checks) if check.verdict == "unknown"]


def part_reasons(candidate: Candidate, outcome: Outcome, display: Display) -> list[str]:
    """Why it is not allowed. Empty if it is."""
    if candidate.failed:
        return [check_summary(check, candidate, display) for check in candidate.failed]
    reasons = [f"{check.rule.name}: {check_text(check, candidate, display)}" for check in obstacles(candidate, outcome)]
    if not reasons and candidate.unknown is not None:
        return [why_unknown(candidate.unknown, candidate, display)]
    if not reasons and outcome.status is not Status.OK:
        return [f"the decision is {outcome.status}"]
    return reasons


def exhausted_stage(outcome: Outcome) -> Stage | None:
    empty = [stage for stage, pool in zip(outcome.pack.stages, outcome.pools, strict=True) if not pool.rows]
    if empty and outcome.pack.is_staged:
        return empty[0]
    if not outcome.pack.is_staged or outcome.found.passed or outcome.found.open or not outcome.dropped:
        return None
    return outcome.pack.stages[outcome.dropped[-1][0].stage - 1]


def _will_it_do(part: Candidate, outcome: Outcome) -> str:
    checks = listed([check.rule.name for check in obstacles(part, outcome)])
    if outcome.status is Status.OK:
        return f"{part.id} will do"
    if outcome.status is Status.FAILED:
        return f"{part.id} will not do: it fails {checks}"
    return f"{part.id} may do, but {checks or 'it'} could not be checked"


def headline(outcome: Outcome, display: Display) -> str:
    """The status in one sentence."""
    pack, status = outcome.pack, outcome.status
    noun = "set" if pack.is_staged else "part"
    if status is Status.OUT_OF_SCOPE:
        return "; ".join(cause_text(cause, outcome, display) for cause in outcome.causes("stop"))
    if status is Status.INCOMPLETE:
        return f"needs {listed([ways_to_supply(cause) for cause in outcome.lacking])}"
    if (part := outcome.nameplate_part) and not (status is Status.UNVERIFIED and outcome.contradictions):
        return _will_it_do(part, outcome)
    if status is Status.FAILED:
        if failed := [check.rule.name for check in outcome.checks if check.verdict == "fail"]:
            return f"fails the check{'s' * (len(failed) > 1)} {listed(failed)}"
        stage = exhausted_stage(outcome)
        if described := [pool.rows[0][0] for pool in outcome.pools if pool.is_nameplate]:
            noun += f" with {listed(described)}"
        return f"no {noun} fits" + (f"; the candidates ran out at the stage {stage.name}" if stage else "")
    if status is Status.UNVERIFIED:
        if contradicted := [rule.name.rpartition(".")[0] for rule in outcome.contradictions]:
            return f"the other facts contradict {listed(contradicted)}"
        if pack.stages:
            return f"{counted(len(outcome.unverified), noun)} may fit, but none could be checked in full"
        unknown = [check.rule.name for check in outcome.checks if check.verdict == "unknown"]
        if unknown or outcome.blockers is None:
            return f"could not check {listed(unknown)}"
        return why_unknown(outcome.blockers, outcome, display)
    if best := outcome.best:
        return f"{best.id} leads {counted(len(outcome.found.passed), f'allowed {noun}')}"
    return f"{counted(len(outcome.checks), 'check')} passed" if outcome.checks else ""


def status_line(outcome: Outcome, display: Display) -> str:
    """For a report on one part or value, which must not hide that the decision as a whole does not stand."""
    status = outcome.status
    return "" if status is Status.OK else f"The decision is {status}: {headline(outcome, display)}."
