"""All that a decision, or a part in it, has to tell its user."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Cause, Unknown
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.catalog_notices import GUESSED_ENCODING, rank_remark, sheet_remarks
from drivesel.explain.display import METRIC, Display, listed
from drivesel.explain.unknown_text import about_cause, cause_text, notice_text
from drivesel.explain.unused_facts import facts_not_used
from drivesel.explain.ways_out_text import ways_out
from drivesel.language.models import Level
from drivesel.language.pack import NoticeRule, Stage

ENGINE_NOTICES = (
    "how_read",
    "not_used",
    "absent_columns",
    "unread_columns",
    "confirm_figures",
    "no_candidates",
    "ranked_by",
    GUESSED_ENCODING,
    "other_choice",
    "nearest_values",
)
"""The ids of the notices that no rule file names."""

URGENCY = ("stop", "warning", "info")


@dataclass(frozen=True, slots=True)
class Notice:
    id: str
    level: Level
    text: str
    source: str | None = None


def _written(rule: NoticeRule, view: View, display: Display) -> Notice:
    return Notice(rule.name, rule.level, notice_text(rule, view, display), rule.about.full_source)


def not_checked(outcome: Outcome, part: Candidate | None, display: Display) -> list[Notice]:
    """Those of the notices that name what the method does not cover, for the decision and for this part."""
    views = () if outcome.status is Status.OUT_OF_SCOPE else (outcome, part) if part else (outcome,)
    return [_written(rule, view, display) for view in views for rule in view.notices if rule.not_checked]


def to_order(outcome: Outcome, part: Candidate, display: Display) -> list[Notice]:
    return [_written(rule, view, display) for view in (outcome, part) for rule in view.notices if rule.to_order]


def own_notices(view: View, display: Display) -> list[Notice]:
    """Those of a part; for the decision, only what its rules say."""
    found = [_written(rule, view, display) for rule in view.notices]
    if view.of_part and view.unknown is not None:
        found += _stops(view.unknown.of_kind("part_stop"), view, display)
    return found


def decision_notices(outcome: Outcome, display: Display) -> list[Notice]:
    found = [
        *_stops(outcome.causes("stop"), outcome, display),
        *(Notice("how_read", "warning", f"{name}: {warning}") for name, warning in outcome.facts.warnings),
        *(Notice("not_used", "warning", text) for text in facts_not_used(outcome, display)),
        *own_notices(outcome, display),
        *_outputs_left_out(outcome, display),
        *_advice(outcome),
        *(Notice(name, "warning", text) for name, text in ways_out(outcome, display)),
        *_about_catalogs(outcome),
    ]
    return sorted(dict.fromkeys(found), key=lambda notice: URGENCY.index(notice.level))


def _stops(causes: list[Cause], view: View, display: Display) -> Iterator[Notice]:
    for cause in causes:
        if not cause.name.startswith("stop "):
            source = about_cause(cause, view.pack).full_source
            yield Notice(re.sub(r"base\(|\)", "", cause.name), "stop", f"{cause_text(cause, view, display)}.", source)


def _outputs_left_out(outcome: Outcome, display: Display) -> Iterator[Notice]:
    for name in outcome.pack.outputs:
        value, about = outcome.values[name], outcome.pack.nodes[name].about
        if isinstance(value, Unknown) and not value.blocks and (gaps := value.of_kind("no_data")):
            reason = "; ".join(cause_text(cause, outcome, display) for cause in gaps)
            yield Notice(name, "warning", f"{about.label} has no value: {reason}.", about.full_source)


def _advice(outcome: Outcome) -> Iterator[Notice]:
    if outcome.status is not Status.FAILED:
        return
    failed = [check.rule for check in outcome.checks if check.verdict == "fail"]
    if outcome.dropped and not (outcome.found.passed or outcome.found.open):
        last_stage = outcome.dropped[-1][0].stage
        enders = [rule for rule, _ in outcome.dropped if rule.stage == last_stage]
        failed += enders if len(enders) == 1 else []
    for rule in failed:
        if rule.advice:
            yield Notice(rule.name, "warning", rule.advice.strip(), rule.about.full_source)


def _about_catalogs(outcome: Outcome) -> Iterator[Notice]:
    if outcome.status is Status.OUT_OF_SCOPE:
        return
    offered = outcome.offered
    offering = {member.series for member in offered.members} if offered else set()
    if offered and outcome.pack.rankings:
        yield Notice("ranked_by", "info", rank_remark(outcome.pack))
    for stage, pool in zip(outcome.pack.stages, outcome.pools, strict=True):
        if not pool.rows:
            yield Notice("no_candidates", "warning", _no_candidates(stage, outcome))
        for series in pool.series:
            yield from (Notice(*remark) for remark in sheet_remarks(series))
            if series.notice and series in offering:
                yield Notice("confirm_figures", "info", series.notice.strip(), series.origin)


def _no_candidates(stage: Stage, outcome: Outcome) -> str:
    behind = outcome.pack.read_by(stage.candidates.names())
    facts = [
        f"{name} = {METRIC.of(name, outcome)}"
        for name in outcome.pack.inputs
        if name in behind and outcome.is_given(name)
    ]
    return f"No row of the catalog '{stage.catalog.name}' takes part{f' with {listed(facts)}' if facts else ''}."
