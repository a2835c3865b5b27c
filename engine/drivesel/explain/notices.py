"""All that a decision, or a part in it, has to tell its user."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Cause, Unknown
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import View
from drivesel.explain.display import Display, listed
from drivesel.explain.unknown_text import about_cause, cause_text, notice_text
from drivesel.explain.unused_facts import facts_not_used
from drivesel.language.models import Level

ENGINE_NOTICES = ("how_read", "not_used", "absent_columns", "unread_columns", "confirm_figures")
"""The ids of the notices that no rule file names."""

URGENCY = ("stop", "warning", "info")


@dataclass(frozen=True, slots=True)
class Notice:
    id: str
    level: Level
    text: str
    source: str | None = None


def own_notices(view: View, display: Display) -> list[Notice]:
    """Those of a part; for the decision, only what its rules say."""
    found = [Notice(n.name, n.level, notice_text(n, view, display), n.about.full_source) for n in view.notices]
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
    offers = outcome.status in (Status.OK, Status.UNVERIFIED)
    for stage, is_present in zip(outcome.pack.stages, outcome.present, strict=False):
        catalog = stage.catalog
        if catalog.absent_columns:
            absent = listed(list(catalog.absent_columns), "or")
            text = f"{catalog.origin} has no column {absent}; those cells count as empty."
            yield Notice("absent_columns", "warning", text)
        if catalog.ignored_headings and catalog.rows_file.stands_in:
            text = f"{catalog.origin}: no rule reads {listed([repr(name) for name in catalog.ignored_headings], 'or')}."
            yield Notice("unread_columns", "warning", text)
        if catalog.notice and offers and is_present:
            yield Notice("confirm_figures", "info", catalog.notice.strip(), catalog.origin)
