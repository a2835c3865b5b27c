"""A decision, or one part in it, as a report: the answer first, then the reasons."""

from collections.abc import Sequence
from itertools import chain, repeat

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.verdicts import CheckResult, Status
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.blocks import Block, Bullets, Grid, Paragraph, Title
from drivesel.explain.causes import cause_text, derived_from
from drivesel.explain.display import Display, accepts, listed, percent
from drivesel.explain.notices import URGENCY, Notice, decision_notices, own_notices
from drivesel.explain.record import known
from drivesel.explain.verdicts import check_text, headline, part_reasons, standing, tightest_text
from drivesel.language.pack import Node

_PARTS_SHOWN = 5
_MISSES_SHOWN = 3
_OTHER_WAYS = "'drivesel describe {}' says where to find each figure, and what may stand in for one."


def decision_report(outcome: Outcome, display: Display, all_facts: bool = False) -> list[Block]:
    pack, status = outcome.pack, outcome.status
    summary = headline(outcome, display)
    if status is Status.OUT_OF_SCOPE:
        summary = "the method does not cover this case"
    elif len(outcome.missing) > _MISSES_SHOWN:
        summary = f"needs {len(outcome.missing)} more facts"
    outputs = [] if status is Status.OUT_OF_SCOPE else [pack.nodes[name] for name in pack.outputs]
    return [
        Title(f"{pack.title}: {status}" + (f", {summary}" if summary else "")),
        to_supply(outcome),
        Paragraph(_OTHER_WAYS.format(pack.name) if status is Status.INCOMPLETE else ""),
        _values_grid("", outputs, outcome, display),
        *([] if status is Status.OUT_OF_SCOPE else _judgement(outcome, display)),
        _facts_grid(outcome, display, all_facts),
        Paragraph(_stopped_at(outcome, display)),
        Paragraph(_assumptions(outcome, display)),
        Bullets("Notices", _notice_lines(outcome, display)),
        Paragraph(_origins(outcome)),
    ]


def part_report(outcome: Outcome, candidate: Candidate, display: Display) -> list[Block]:
    if outcome.status is Status.OUT_OF_SCOPE:
        return [Title(f"{candidate.id}: not judged"), Paragraph(status_line(outcome, display))]
    verdict = standing(candidate, outcome)
    ranked = [each.rows for each in outcome.allowed]
    place = f", number {ranked.index(candidate.rows) + 1} of {len(ranked)}" if candidate.rows in ranked else ""
    members = zip(outcome.pack.stages, candidate.rows, strict=True)
    notices = [*own_notices(candidate, display), *decision_notices(outcome, display)]
    notices = sorted(dict.fromkeys(notices), key=lambda notice: URGENCY.index(notice.level))
    return [
        Title(f"{candidate.id}: {verdict}{place}"),
        Paragraph(status_line(outcome, display)),
        Bullets("", part_reasons(candidate, outcome, display)),
        _checks_grid([*outcome.checks, *candidate.checks], candidate, display),
        _values_grid("Values", known(outcome.program.part_values, candidate), candidate, display),
        Bullets("Notices", [_notice_line(notice) for notice in notices]),
        *(Paragraph(f"Figures from {s.catalog.origin} ({s.catalog.at(row)})") for s, row in members if row >= 0),
    ]


def status_line(outcome: Outcome, display: Display) -> str:
    """For a report on one part or value, which must not hide that the decision as a whole does not stand."""
    status = outcome.status
    return "" if status is Status.OK else f"The decision is {status}: {headline(outcome, display)}."


def _values_grid(heading: str, nodes: Sequence[Node], view: View, display: Display) -> Grid:
    values = ((node, view.values[node.name]) for node in nodes)
    rows = [(n.about.label, display.value(v, n.type), n.name) for n, v in values if not isinstance(v, Unknown)]
    return Grid(heading, ("", "", ""), rows)


def to_supply(outcome: Outcome) -> Grid:
    rows = []
    for cause in outcome.lacking if outcome.status is Status.INCOMPLETE else ():
        others = [name for name in derived_from(cause) if name not in outcome.missing]
        for lead, name in zip(chain(("", "or "), repeat("and ")), (cause.name, *others), strict=False):
            node = outcome.pack.inputs[name]
            rows.append((lead + name, node.about.label, accepts(node.type)))
        if cause.via is not None:
            rows += [("", "", f"not derived: {cause_text(gap, outcome)}") for gap in cause.via.of_kind("no_data")]
    return Grid("Supply as NAME=VALUE", ("", "", ""), rows)


def _checks_grid(checks: Sequence[CheckResult], view: View, display: Display) -> Grid:
    rows = [
        (c.rule.name, c.verdict, "" if c.utilisation is None else percent(c.utilisation), check_text(c, view, display))
        for c in checks
    ]
    return Grid("Checks", ("Check", "Verdict", "Used", "Required against provided"), rows)


def _judgement(outcome: Outcome, display: Display) -> list[Block]:
    if outcome.status is Status.INCOMPLETE:
        return [_checks_grid([check for check in outcome.checks if check.verdict == "fail"], outcome, display)]
    selects = bool(outcome.pack.stages)
    checks = [check for check in outcome.checks if check.verdict != "pass" or not selects]
    blocks: list[Block] = [_checks_grid(checks, outcome, display)]
    if outcome.allowed:
        blocks.append(allowed_grid(outcome.allowed[:_PARTS_SHOWN], display))
    elif outcome.unverified:
        blocks.append(_reasons_grid("Unverified", outcome.unverified[:_MISSES_SHOWN], outcome, display))
    elif not any(check.verdict == "fail" for check in checks):
        blocks.append(_reasons_grid("Nearest misses", outcome.nearest_misses[:_MISSES_SHOWN], outcome, display))
    if outcome.pack.is_staged and outcome.status is Status.FAILED:
        rows = [(outcome.pack.stages[rule.stage - 1].name, rule.name, f"{count:,}") for rule, count in outcome.dropped]
        blocks.append(Grid("Branches dropped", ("Stage", "Check", "Count"), rows))
    return [*blocks, Paragraph(tally(outcome))] if selects else blocks


def allowed_grid(parts: list[Candidate], display: Display) -> Grid:
    pack = parts[0].pack
    shown = [pack.nodes[name] for name in pack.show if any(not isinstance(p.values[name], Unknown) for p in parts)]
    rows = [
        (part.id, *(display.value(part.values[node.name], node.type) for node in shown), tightest_text(part))
        for part in parts
    ]
    return Grid(
        "", ("Set" if pack.is_staged else "Part", *(node.about.label for node in shown), "Tightest check"), rows
    )


def _reasons_grid(heading: str, parts: list[Candidate], outcome: Outcome, display: Display) -> Grid:
    rows = [
        ("" if index else part.id, reason)
        for part in parts
        for index, reason in enumerate(part_reasons(part, outcome, display))
    ]
    return Grid(heading, ("", ""), rows)


def tally(outcome: Outcome) -> str:
    kept = len(outcome.allowed), len(outcome.unverified)
    rest = f"{len(outcome.pack.stages[0].catalog.rows) - sum(kept):,} rejected"
    if outcome.pack.is_staged:
        rest = f"{sum(count for _, count in outcome.dropped):,} branches dropped"
    first_open = f" (first {outcome.unverified[0].id})" if all(kept) else ""
    return f"{kept[0]:,} allowed, {kept[1]:,} unverified{first_open}, {rest}."


def _facts_grid(outcome: Outcome, display: Display, all_facts: bool) -> Grid:
    rows = []
    for name, value in outcome.facts.values.items():
        node, typed = outcome.pack.inputs[name], str(outcome.facts.given[name])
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
    facts = [f"{n} = {display.value(outcome.values[n], pack.nodes[n].type)}" for n in given if n in names]
    return f"Stopped at {', '.join(facts)}." if facts else ""


def _assumptions(outcome: Outcome, display: Display) -> str:
    if outcome.status is Status.INCOMPLETE:
        return ""
    nodes = [outcome.pack.nodes[name] for name in outcome.assumed if name in outcome.relevant]
    assumed = [f"{node.name} = {display.value(outcome.values[node.name], node.type)}" for node in nodes]
    return f"Assumed: {', '.join(assumed)}." if assumed else ""


def _notice_line(notice: Notice, subject: str = "") -> str:
    return f"{notice.level}{f' on {subject}' if subject else ''}: {notice.text}"


def _notice_lines(outcome: Outcome, display: Display) -> list[str]:
    notices = decision_notices(outcome, display)
    if outcome.status is Status.OUT_OF_SCOPE:
        stops = [notice for notice in notices if notice.level == "stop"]
        return [_notice_line(notice) + (f" [{notice.source}]" if notice.source else "") for notice in stops]
    if outcome.status is Status.INCOMPLETE:
        return [_notice_line(notice) for notice in notices if notice.id == "how_read"]
    shown = outcome.allowed[:_PARTS_SHOWN] or outcome.unverified[:_MISSES_SHOWN]
    of_leading, *of_others = [own_notices(part, display) for part in shown] or [[]]
    lines = [_notice_line(notice, shown[0].id) for notice in of_leading]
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
    """A user's own catalog is always named. A library's speaks for itself, in its notice."""
    own = [stage.catalog.origin for stage in outcome.pack.stages if stage.catalog.rows_file.stands_in]
    return f"Parts from {listed(own)}." if own else ""
