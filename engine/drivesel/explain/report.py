"""A decision, or one part in it, as a report: the answer first, then the reasons."""

from collections.abc import Sequence

from drivesel.evaluation.alternatives import alternatives
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import Candidate
from drivesel.explain.blocks import Block, Bullets, Grid, Paragraph, Title
from drivesel.explain.content.decided import answer_of
from drivesel.explain.content.model import PARTS_SHOWN, Answer, CheckRow, MemberRow, PartRow, Quantity
from drivesel.explain.content.offer import member_rows
from drivesel.explain.content.rows import check_rows, nearest_misses, own_quantities, quantities
from drivesel.explain.display import Display, listed, percent
from drivesel.explain.notices import URGENCY, Notice, decision_notices, own_notices
from drivesel.explain.record import known
from drivesel.explain.verdict_text import part_reasons, standing, status_line
from drivesel.language.pack import Column

_MISSES_SHOWN = 3
_OTHER_WAYS = "'drivesel describe {}' says where to find each figure, and what may stand in for one."


def decision_report(outcome: Outcome, display: Display, all_facts: bool = False) -> list[Block]:
    status = outcome.status
    # A figure just past the method's limit must not be rounded onto it.
    display = Display(display.imperial) if status is Status.OUT_OF_SCOPE else display
    answer = answer_of(outcome, display)
    summary = answer.summary
    if status is Status.OUT_OF_SCOPE:
        summary = "the method does not cover this case"
    elif len(outcome.lacking) > _MISSES_SHOWN:
        summary = f"needs {len(outcome.missing)} more facts"
    assumed = [f"{each.name} = {each.value}" for each in answer.assumed if status is not Status.INCOMPLETE]
    return [
        Title(f"{answer.title}: {status}" + (f", {summary}" if summary else "")),
        _offer_grid(answer, outcome, display),
        Bullets("Order with it", [notice.text for notice in answer.to_order]),
        Bullets("Not checked", [notice.text for notice in answer.not_checked if notice not in answer.to_order]),
        answer.to_supply,
        Paragraph(_OTHER_WAYS.format(answer.pack) if status is Status.INCOMPLETE else ""),
        _values_grid("", answer.outputs),
        *_judgement(answer, outcome, display),
        _facts_grid(outcome, Display(display.imperial), all_facts),
        Paragraph(_stopped_at(outcome, display)),
        Paragraph(f"Assumed: {', '.join(assumed)}." if assumed else ""),
        Bullets("Notices", _notice_lines(answer, outcome, display)),
        Paragraph(_origins(outcome)),
    ]


def part_report(outcome: Outcome, candidate: Candidate, display: Display) -> list[Block]:
    if outcome.status is Status.OUT_OF_SCOPE:
        return [Title(f"{candidate.id}: not judged"), Paragraph(status_line(outcome, display))]
    verdict = standing(candidate, outcome)
    ranked = [each.rows for each in outcome.allowed]
    place = f", number {ranked.index(candidate.rows) + 1} of {len(ranked)}" if candidate.rows in ranked else ""
    notices = [*own_notices(candidate, display), *decision_notices(outcome, display)]
    notices = sorted(dict.fromkeys(notices), key=lambda notice: URGENCY.index(notice.level))
    return [
        Title(f"{candidate.id}: {verdict}{place}"),
        Paragraph(status_line(outcome, display)),
        Bullets("", part_reasons(candidate, outcome, display)),
        Grid("", ("", ""), [_member_row(member) for member in member_rows(candidate, display)]),
        _checks_grid(check_rows([*outcome.checks, *candidate.checks], candidate, display)),
        _values_grid(
            "Values", quantities((n.name for n in known(outcome.program.part_values, candidate)), candidate, display)
        ),
        Grid("Your own columns", ("", ""), [(each.full_label, each.value) for each in own_quantities(candidate)]),
        Bullets("Notices", [_notice_line(notice) for notice in notices]),
        *(Paragraph(f"Figures from {member.series.origin} ({member.at})") for member in candidate.members),
    ]


def _offer_grid(answer: Answer, outcome: Outcome, display: Display) -> Grid:
    rows = [_member_row(member) for member in answer.members]
    if answer.status == Status.UNVERIFIED and outcome.leading and not outcome.nameplate_part:
        rows.append(("Still open", "; ".join(part_reasons(outcome.leading, outcome, display))))
    if factors := answer.factors:
        rows.append(("Factor", f"{factors.needed.value} needed, {factors.achieved.value} achieved"))
    if check := answer.tightest:
        rows.append(("Tightest check", f"{check.name} {percent(check.share or 0)}: {check.text}"))
    pack, part = outcome.pack, outcome.best
    if part and pack.brief and not outcome.nameplate_part:
        told = {*pack.brief, *pack.factors}
        names = [name for name in pack.show if name not in told and not isinstance(pack.nodes[name].how, Column)]
        values = _in_a_line(quantities(names, part, display))
        rows += [("Further values", values)] if values else []
    return Grid("", ("", ""), rows)


def _member_row(member: MemberRow) -> tuple[str, str]:
    name = f"{member.maker} {member.designation}".strip()
    return member.role or "Part", ", ".join(filter(None, (name, _in_a_line(member.figures))))


def _in_a_line(values: Sequence[Quantity]) -> str:
    return ", ".join(f"{each.label[:1].lower()}{each.label[1:]} {each.value}" for each in values)


def _values_grid(heading: str, values: Sequence[Quantity]) -> Grid:
    return Grid(heading, ("", "", ""), [(each.label, each.value, each.name) for each in values])


def _checks_grid(checks: Sequence[CheckRow]) -> Grid:
    rows = [(c.name, c.verdict, "" if c.share is None else percent(c.share), c.text) for c in checks]
    return Grid("Checks", ("Check", "Verdict", "Used", "Required against provided"), rows)


def _judgement(answer: Answer, outcome: Outcome, display: Display) -> list[Block]:
    if not (selection := answer.selection):
        return [_checks_grid([c for c in answer.checks if c.verdict == "fail" or answer.status != Status.INCOMPLETE])]
    if part := outcome.nameplate_part:
        checks = _checks_grid(check_rows([*outcome.checks, *part.checks], part, display))
        values = _values_grid("Values", quantities(outcome.pack.show, part, display))
        is_told = bool(part.failed) or any(check.unknown is not None for check in part.checks)
        return [checks, Bullets("", [] if is_told else part_reasons(part, outcome, display)), values]
    if selection.allowed:
        parts = selection.allowed
    elif selection.unverified:
        parts = _reasons_grid("Unverified", selection.unverified[:_MISSES_SHOWN])
    else:
        parts = _reasons_grid("Nearest misses", nearest_misses(outcome, _MISSES_SHOWN, display))
    dropped = [(each.stage.name, each.check.name, each.count) for each in selection.dropped]
    return [
        _checks_grid([check for check in answer.checks if check.verdict != "pass"]),
        parts,
        Grid("Branches dropped", ("Stage", "Check", "Count"), dropped if answer.status == Status.FAILED else ()),
        Paragraph(selection.tally),
    ]


def _reasons_grid(heading: str, parts: Sequence[PartRow]) -> Grid:
    def lines(part: PartRow) -> list[str]:
        own = ", ".join(f"{each.full_label} {each.value}" for each in part.own_columns)
        return [*part.reasons, *([own] if own else ())]

    rows = [("" if index else part.id, line) for part in parts for index, line in enumerate(lines(part))]
    return Grid(heading, ("", ""), rows)


def _facts_grid(outcome: Outcome, display: Display, all_facts: bool) -> Grid:
    rows = []
    for name, value in outcome.facts.values.items():
        node, typed = outcome.pack.facts[name], str(outcome.facts.given[name])
        understood = display.value(value, node.type)
        spelt_otherwise = not f"{understood} ".startswith(f"{typed} ") and typed != understood.replace(" ", "")
        if all_facts or (spelt_otherwise and isinstance(outcome.facts.given[name], str)):
            rows.append((name, typed, understood))
    return Grid("Facts" if all_facts else "", ("Fact", "Typed", "Understood"), rows)


def _stopped_at(outcome: Outcome, display: Display) -> str:
    pack, names = outcome.pack, []
    given = [name for name, node in pack.inputs.items() if not node.stage]
    for cause in outcome.causes("stop"):
        notice = pack.notices.get(cause.name.removeprefix("stop ")) if cause.name not in pack.nodes else None
        if notice:
            names += outcome.reads(notice.terms())
        else:
            node = pack.nodes[cause.name]
            names += node.reads if node.stage else outcome.uses(node)
    facts = [f"{n} = {display.of(n, outcome)}" for n in given if n in names]
    return f"Stopped at {', '.join(facts)}." if facts else ""


def _notice_line(notice: Notice, subject: str = "") -> str:
    return f"{notice.level}{f' on {subject}' if subject else ''}: {notice.text}"


def _notice_lines(answer: Answer, outcome: Outcome, display: Display) -> list[str]:
    said = [*answer.not_checked, *answer.to_order]
    notices = [notice for notice in answer.notices if notice not in said]
    if outcome.status is Status.OUT_OF_SCOPE:
        stops = [notice for notice in notices if notice.level == "stop"]
        return [_notice_line(notice) + (f" [{notice.source}]" if notice.source else "") for notice in stops]
    if outcome.status is Status.INCOMPLETE:
        return [_notice_line(notice) for notice in notices if notice.id == "how_read"]
    shown = [part for _, part in alternatives(outcome, PARTS_SHOWN)] or outcome.unverified[:_MISSES_SHOWN]
    of_leading, *of_others = [own_notices(part, display) for part in shown] or [[]]
    of_leading.sort(key=lambda notice: URGENCY.index(notice.level))
    lines = [_notice_line(notice, shown[0].id) for notice in of_leading if notice not in said]
    told = {notice.id for notice in of_leading}
    warned = [
        part.id
        for part, own in zip(shown[1:], of_others, strict=True)
        if any(notice.level != "info" and notice.id not in told for notice in own)
    ]
    lines += [f"warning: see --part for what is said of {listed(warned)}."] if warned else []
    urgent = [notice for notice in notices if notice.level != "info"]
    if outcome.status is Status.FAILED and outcome.pack.stages:
        notices = urgent
        told = {notice.id for notice in urgent}
        missed = (check.rule for part in outcome.nearest_misses[:1] for check in part.failed)
        lines += [f"on {rule.name}: {rule.advice}" for rule in missed if rule.advice and rule.name not in told]
    return [*map(_notice_line, urgent), *lines, *map(_notice_line, notices[len(urgent) :])]


def _origins(outcome: Outcome) -> str:
    """A user's own catalog is always named. So is the leading part's series, unless its notice speaks for it."""
    catalogs = (s.catalog for s, pool in zip(outcome.pack.stages, outcome.pools, strict=True) if not pool.is_nameplate)
    own = [catalog.own.origin for catalog in catalogs if catalog.own.rows_file.stands_in]
    offered = outcome.offered
    mains = [stage.catalog.own for stage in outcome.pack.stages]
    parts = [part for part in (offered.members if offered else ()) if not part.nameplate]
    added = (part for part in parts if not any(part.series is main for main in mains))
    series = [f"{part.id} is from {part.series.origin}." for part in added if not part.series.notice]
    return " ".join([f"Parts from {listed(own)}.", *series] if own else series)
