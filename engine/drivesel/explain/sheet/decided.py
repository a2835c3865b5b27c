"""The sheet of a decision whose rules are at hand."""

import re
from dataclasses import replace

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.verdicts import CheckResult, Status
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.choice import if_allowed
from drivesel.explain.content.decided import answer_of
from drivesel.explain.content.model import PARTS_SHOWN, Answer, Quantity
from drivesel.explain.content.rows import check_rows, named, nearest_misses, own_quantities, quantities
from drivesel.explain.description import grouped_inputs
from drivesel.explain.display import Display, for_people, sentence
from drivesel.explain.notices import own_notices
from drivesel.explain.plots import plots_of
from drivesel.explain.record import Json, record_of
from drivesel.explain.sheet import members
from drivesel.explain.sheet.labels import with_labels
from drivesel.explain.sheet.sections import ROLES, Appendix, Remark, Sheet, Sources, Subject, sorted_remarks
from drivesel.explain.sheet.short_workings import ShortWorkings
from drivesel.explain.sheet.workings import Workings
from drivesel.explain.verdict_text import standing
from drivesel.language.drawing import drawing_svg
from drivesel.language.pack import CheckRule, Column, Input, Node, NoticeRule


def decided_sheet(
    outcome: Outcome, imperial: bool = False, chosen: Candidate | None = None, full: bool = False
) -> Sheet:
    """It works through `chosen`, or else the leading part."""
    pack, sources, display = outcome.pack, Sources(), for_people(imperial, typeset=True)
    in_scope = outcome.status is not Status.OUT_OF_SCOPE
    answer, part = answer_of(outcome, display, chosen), _worked_part(outcome)
    role = ROLES[standing(part, outcome)] if part else ""
    if chosen and in_scope and (part is None or chosen.rows != part.rows):
        word = standing(chosen, outcome)
        if word == "allowed" and not if_allowed(outcome, chosen.id):
            word = "not a whole set"
        aside = f"this sheet works through {chosen.id}, which is {word}"
        part, answer = chosen, replace(answer, summary=f"{answer.summary}; {aside}")
        role = ROLES[word] if word in ("allowed", "unverified") else sentence(word)
    view: View = part or outcome
    names = _names_shown(outcome, part)
    checks = [*outcome.checks, *(members.own_checks(part) if part else ())] if in_scope else []
    short = ShortWorkings(view, display, sources)
    results = [name for name in (*pack.outputs, *pack.show, *pack.factors) if name in names]
    points, notes = _remarks(answer, outcome, part, display, sources)
    sheet = Sheet(
        replace(answer, summary=with_labels(answer.summary, pack)),
        description=pack.description,
        drawing=drawing_svg(pack),
        checks=[replace(row, remark=with_labels(row.remark, pack)) for row in check_rows(checks, view, display)],
        open_points=points,
        notes=notes,
        facts=_facts(outcome, names, display),
        chapters=short.chapters(results if in_scope else sorted(names), checks),
        figures=[*plots_of(outcome, display, part), *short.figures()],
    )
    if part:
        further = [node.name for node in outcome.program.part_values if node.name not in names and _is_figure(node)]
        shown = [*quantities(pack.show, part, display), *own_quantities(part)]
        subject = Subject(role, part.id, shown, quantities(further, part, display))
        sheet = replace(
            sheet, subject=subject, catalog_rows=members.catalog_rows(part, Display(imperial, typeset=True))
        )
    if full:
        workings = Workings(view, Display(imperial, typeset=True), sources)
        appendix = Appendix(
            [(file.stands_in or file.name, file.digest) for file in pack.files],
            nearest_misses(outcome, PARTS_SHOWN, display) if answer.selection else (),
            workings.chapters(names),
            workings.underived(names),
            workings.of_checks(checks),
            _idle_checks(view, checks) if in_scope else (),
        )
        sheet = replace(sheet, appendix=appendix)
    return replace(sheet, sources=sources.cited)


def attached_record(outcome: Outcome, part: Candidate | None) -> Json:
    """Its lists are shortened, as a search for sets may allow thousands."""
    return record_of(outcome, PARTS_SHOWN, if_allowed(outcome, part.id) if part else None)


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
) -> tuple[list[Remark], list[Remark]]:
    notices = list(answer.notices)
    if part:
        unreached = {rule.name for rule in part.notices if rule.stage > members.last_stage(part)}
        notices += [notice for notice in own_notices(part, display) if notice.id not in unreached]
    if outcome.status is Status.OUT_OF_SCOPE:
        notices = [notice for notice in notices if notice.level == "stop"]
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

    points, notes = (
        [each._replace(text=with_labels(each.text, pack)) for each in remarks]
        for remarks in sorted_remarks(answer, notices, cite)
    )
    return points, notes


def _facts(outcome: Outcome, names: set[str], display: Display) -> list[Quantity]:
    """Every fact that was given, then each default that the result rests on."""
    pack, facts = outcome.pack, outcome.facts
    given = []
    for name in filter(facts.values.__contains__, (*(n.name for n in grouped_inputs(pack)), *pack.nameplate_facts)):
        node = pack.facts[name]
        value, raw = facts.values[name], facts.given[name]
        shown = display._replace(digits=Display().digits).value(value, node.type)
        typed = " ".join(map(str, raw.values())) if isinstance(raw, dict) else str(raw)
        # Only a figure that was converted needs its original beside it.
        is_converted = node.type.is_numeric and _figure(typed) != _figure(shown)
        origin = f"given as {typed}" if is_converted else "given"
        given.append(Quantity(name, node.about.label, value=shown, symbol=node.about.symbol or "", origin=origin))
    assumed = quantities((name for name in outcome.assumed if name in names), outcome, display)
    return given + [replace(each, origin="assumed") for each in assumed]


def _figure(text: str) -> float | None:
    number = re.match(r"\s*[-+]?\d+(\.\d+)?(e[-+]?\d+)?", text)
    return float(number[0]) if number else None
