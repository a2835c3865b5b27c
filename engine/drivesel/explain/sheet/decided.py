"""The sheet of a decision whose rules are at hand."""

from dataclasses import replace

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.verdicts import CheckResult, Status
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.content.decided import answer_of
from drivesel.explain.content.model import PARTS_SHOWN, Answer, Quantity
from drivesel.explain.content.rows import check_rows, named, nearest_misses, quantities
from drivesel.explain.description import grouped_inputs
from drivesel.explain.display import Display
from drivesel.explain.notices import URGENCY, own_notices
from drivesel.explain.plots import plots_of
from drivesel.explain.sheet import members
from drivesel.explain.sheet.sections import ROLES, Remark, Sheet, Sources, Subject
from drivesel.explain.sheet.workings import Workings
from drivesel.explain.verdict_text import standing
from drivesel.language.drawing import drawing_svg
from drivesel.language.pack import CheckRule, Column, Input, Node, NoticeRule


def decided_sheet(outcome: Outcome, display: Display, chosen: Candidate | None = None) -> Sheet:
    pack, sources = outcome.pack, Sources()
    in_scope = outcome.status is not Status.OUT_OF_SCOPE
    answer, part = answer_of(outcome, display, chosen), _worked_part(outcome)
    if chosen and in_scope and (part is None or chosen.rows != part.rows):
        aside = f"this sheet works through {chosen.id}, which is {standing(chosen, outcome)}"
        part, answer = chosen, replace(answer, summary=f"{answer.summary}; {aside}")
    view: View = part or outcome
    names = _names_shown(outcome, part)
    checks = [*outcome.checks, *(members.own_checks(part) if part else ())] if in_scope else []
    workings = Workings(view, display, sources)
    sheet = Sheet(
        answer,
        description=pack.description,
        drawing=drawing_svg(pack),
        checks=check_rows(checks, view, display),
        idle_checks=_idle_checks(view, checks) if in_scope else (),
        remarks=_remarks(answer, outcome, part, display, sources),
        facts=_facts(outcome, names, display),
        chapters=workings.chapters(names),
        underived=workings.underived(names),
        check_workings=workings.of_checks(checks),
        figures=plots_of(outcome, display, part),
        rejected=nearest_misses(outcome, PARTS_SHOWN, display) if answer.selection else (),
        files=[(file.stands_in or file.name, file.digest) for file in pack.files],
    )
    if part:
        further = [node.name for node in outcome.program.part_values if node.name not in names and _is_figure(node)]
        values = (quantities(each, part, display) for each in (pack.show, further))
        subject = Subject(ROLES[standing(part, outcome)], part.id, *values)
        sheet = replace(sheet, subject=subject, catalog_rows=members.catalog_rows(part, display))
    return replace(sheet, sources=sources.cited)


def _worked_part(outcome: Outcome) -> Candidate | None:
    """No part is put forward while facts are missing, or where the case fails whatever the part."""
    if outcome.status is Status.INCOMPLETE or outcome.fails_whole:
        return None
    return outcome.foremost


def _is_figure(node: Node) -> bool:
    return not isinstance(node.how, Column | Input) and node.type.kind != "boolean"


def _names_shown(outcome: Outcome, part: Candidate | None) -> set[str]:
    """Out of scope, only what led to the stop: any other figure would pass for a result."""
    pack = outcome.pack
    if part:
        shown = (name for name in pack.show if not isinstance(part.values[name], Unknown))
        last = members.last_stage(part)
        return {name for name in outcome.relevant | part.reached(shown) if pack.nodes[name].stage <= last}
    if outcome.status is not Status.OUT_OF_SCOPE:
        return outcome.needed()
    stopped = [cause.name for cause in outcome.causes("stop") if cause.name in pack.nodes]
    conditions = [notice.when for notice in outcome.notices if notice.level == "stop"]
    return outcome.reached([*stopped, *outcome.reads(term for term in conditions if not term.stage)])


def _idle_checks(view: View, made: list[CheckResult]) -> list[str]:
    rules = {check.rule for check in made}
    idle = (rule for rule in view.pack.checks.values() if rule not in rules and members.has_member(rule.stage, view))
    return [named(rule, view.pack).full_label for rule in idle]


def _remarks(
    answer: Answer, outcome: Outcome, part: Candidate | None, display: Display, sources: Sources
) -> list[Remark]:
    notices = [(notice, "") for notice in answer.notices]
    if part:
        unreached = {rule.name for rule in part.notices if rule.stage > members.last_stage(part)}
        notices += [(notice, part.id) for notice in own_notices(part, display) if notice.id not in unreached]
    if outcome.status is Status.OUT_OF_SCOPE:
        notices = [(notice, subject) for notice, subject in notices if notice.level == "stop"]
    pack = outcome.pack
    described: tuple[Node | CheckRule | NoticeRule, ...] = (
        *pack.nodes.values(),
        *pack.checks.values(),
        *pack.notices.values(),
    )
    citations = {each.about.citation for each in described if each.about.citation}
    known = sorted(citations, reverse=True)  # So a citation comes before any that it merely begins with.

    def cite(source: str | None) -> str:
        citation = next((each for each in known if source and source.startswith(each)), source)
        return sources.cite(citation, (source or "").removeprefix(citation or ""))

    notices.sort(key=lambda pair: URGENCY.index(pair[0].level))
    return [Remark(notice.level, notice.text, cite(notice.source), subject) for notice, subject in notices]


def _facts(outcome: Outcome, names: set[str], display: Display) -> list[Quantity]:
    """Every fact that was given, then each default that the result rests on."""
    pack, facts = outcome.pack, outcome.facts
    given = []
    for name in filter(facts.values.__contains__, (*(n.name for n in grouped_inputs(pack)), *pack.nameplate_facts)):
        node = pack.facts[name]
        value, typed = display.value(facts.values[name], node.type), facts.given[name]
        typed = " ".join(map(str, typed.values())) if isinstance(typed, dict) else str(typed)
        is_as_typed = f"{value} ".casefold().startswith(f"{typed} ".casefold()) or typed == value.replace(" ", "")
        origin = "given" if is_as_typed else f"given as {typed}"
        given.append(Quantity(name, node.about.label, value=value, symbol=node.about.symbol or "", origin=origin))
    assumed = quantities((name for name in outcome.assumed if name in names), outcome, display)
    return given + [replace(each, origin="assumed") for each in assumed]
