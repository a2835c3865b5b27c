"""The answer of a decision whose rules are at hand."""

from itertools import chain, repeat

from drivesel.evaluation.alternatives import alternatives
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import Candidate
from drivesel.explain.blocks import Grid
from drivesel.explain.content.allowed import allowed_grid
from drivesel.explain.content.model import PARTS_SHOWN, Answer, Dropped, Named, Selection
from drivesel.explain.content.offer import factors_of, member_rows
from drivesel.explain.content.rows import (
    check_row,
    check_rows,
    named,
    of_members_present,
    part_row,
    quantities,
)
from drivesel.explain.display import Display, accepts, listed
from drivesel.explain.notices import decision_notices, not_checked, to_order
from drivesel.explain.unknown_text import cause_text, derived_from
from drivesel.explain.verdict_text import headline
from drivesel.version import __version__


def answer_of(outcome: Outcome, display: Display, part: Candidate | None = None) -> Answer:
    """`part` is the one that was chosen, if not the leading one."""
    pack, in_scope = outcome.pack, outcome.status is not Status.OUT_OF_SCOPE
    is_judged = in_scope and outcome.status is not Status.INCOMPLETE
    may_be_acted_on = outcome.status in (Status.OK, Status.UNVERIFIED)
    offered = (part or outcome.leading) if may_be_acted_on else None
    tightest = offered.tightest if offered else None
    return Answer(
        title=pack.title,
        pack=pack.name,
        status=outcome.status.value,
        summary=headline(outcome, display),
        engine=__version__,
        fingerprint=pack.fingerprint,
        to_supply=_to_supply(outcome),
        outputs=quantities(pack.outputs if in_scope else (), outcome, display),
        checks=check_rows(outcome.checks if in_scope else (), outcome, display),
        notices=decision_notices(outcome, display),
        not_checked=not_checked(outcome, offered, display) if may_be_acted_on else (),
        assumed=quantities(_assumed(outcome), outcome, display),
        selection=_selection(outcome, display) if pack.stages and is_judged else None,
        members=member_rows(offered, display) if offered else (),
        factors=factors_of(offered, display) if offered else None,
        to_order=to_order(outcome, offered, display) if offered else (),
        tightest=check_row(tightest, offered, display) if offered and tightest else None,
    )


def _assumed(outcome: Outcome) -> list[str]:
    """First what the factors and the tightest check rest on, and last what changes nothing: 0, 1 and false."""
    part = outcome.foremost or outcome
    results = [*outcome.pack.outputs, *(outcome.pack.factors if part.of_part else ())]
    deciding = part.reached([*results, *(part.reads([check.rule.require]) if (check := part.tightest) else ())])
    names = of_members_present((name for name in outcome.assumed if name in outcome.relevant), outcome)

    def weight(name: str) -> tuple[bool, bool, bool]:
        value = outcome.values[name]
        return value is not True and value in (0, 1), name not in deciding, not isinstance(value, str)

    return sorted(names, key=weight)


def _selection(outcome: Outcome, display: Display) -> Selection:
    pack = outcome.pack
    stages = [Named(stage.name, stage.label) for stage in pack.stages]
    dropped = outcome.dropped if pack.is_staged else ()
    return Selection(
        _tally(outcome),
        allowed_grid(alternatives(outcome, PARTS_SHOWN), display) if outcome.allowed else None,
        [part_row(part, outcome, display) for part in outcome.unverified[:PARTS_SHOWN]],
        [Dropped(stages[rule.stage - 1], named(rule, pack), f"{count:,}") for rule, count in dropped],
    )


def _to_supply(outcome: Outcome) -> Grid:
    if outcome.gaps:
        gaps = ((name, outcome.pack.facts[name], checks) for name, checks in outcome.gaps.items())
        asked = [(name, f"{c.about.label}, for {listed(checks)}", accepts(c.type)) for name, c, checks in gaps]
        return Grid("To settle the open checks, add", ("", "", ""), asked)
    rows = []
    for cause in outcome.lacking if outcome.status is Status.INCOMPLETE else ():
        others = [name for name in derived_from(cause) if name not in outcome.missing]
        for lead, name in zip(chain(("", "or "), repeat("and ")), (cause.name, *others), strict=False):
            node = outcome.pack.inputs[name]
            rows.append((lead + name, node.about.label, accepts(node.type)))
        if cause.via is not None:
            rows += [("", "", f"not derived: {cause_text(gap, outcome)}") for gap in cause.via.of_kind("no_data")]
    return Grid("Supply as NAME=VALUE", ("", "", ""), rows)


def _tally(outcome: Outcome) -> str:
    kept = len(outcome.allowed), len(outcome.unverified)
    rest = f"{len(outcome.pools[0].rows) - sum(kept):,} rejected"
    if outcome.pack.is_staged:
        rest = f"{sum(count for _, count in outcome.dropped):,} branches dropped"
    first_open = f" (first {outcome.unverified[0].id})" if all(kept) else ""
    return f"{kept[0]:,} allowed, {kept[1]:,} unverified{first_open}, {rest}."
