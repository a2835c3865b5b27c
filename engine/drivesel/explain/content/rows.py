"""A decision's values, checks and parts as rows of the content."""

from collections.abc import Iterable

from drivesel.evaluation.candidates import left_out_prefixes
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.verdicts import CheckResult
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.content.model import CheckRow, Named, PartRow, Quantity
from drivesel.explain.display import Display
from drivesel.explain.unknown_text import why_unknown
from drivesel.explain.verdict_text import check_text, obstacles, part_reasons, standing
from drivesel.language.pack import CheckRule, Node, Pack


def named(subject: Node | CheckRule, pack: Pack) -> Named:
    return Named(*_naming(subject, pack))


def _naming(subject: Node | CheckRule, pack: Pack) -> tuple[str, str, str]:
    members = (stage.label for stage in pack.stages if stage.name and subject.name.startswith(f"{stage.name}."))
    return subject.name, subject.about.label, next(members, "")


def quantity(name: str, view: View, display: Display) -> Quantity:
    node = view.pack.nodes[name]
    value = display.of(name, view)
    spoken = value if node.type.is_numeric else display.spoken(view.values[name], node.type)
    return Quantity(*_naming(node, view.pack), value=value, spoken=spoken, symbol=node.about.symbol or "")


def of_members_present(names: Iterable[str], view: View) -> list[str]:
    """A set with no coupling has no coupling's values, though some of them could be worked out."""
    absent = left_out_prefixes(view.pack, view.pools)
    return [name for name in names if not name.startswith(absent)]


def quantities(names: Iterable[str], view: View, display: Display) -> list[Quantity]:
    """Those that are known."""
    known = (name for name in of_members_present(names, view) if not isinstance(view.values[name], Unknown))
    return [quantity(name, view, display) for name in known]


def own_quantities(part: Candidate) -> list[Quantity]:
    """Its cells in the user's own columns. They have no name, since nothing derives them."""
    return [
        Quantity("", heading, member.role, value=cell, spoken=cell)
        for member in part.members
        for heading, cell in member.own_cells.items()
    ]


def check_row(check: CheckResult, view: View, display: Display) -> CheckRow:
    required, provided = display.sides(check.required, check.provided, check.unit)
    text = check_text(check, view, display)
    remark = "" if required and provided else text
    if check.unknown is not None:
        remark = why_unknown(check.unknown, view, display)
    elif remark.startswith(lead := f"{check.rule.about.label} ("):
        remark = remark.removeprefix(lead).removesuffix(")")
    return CheckRow(
        *_naming(check.rule, view.pack),
        verdict=check.verdict,
        required=required,
        provided=provided,
        share=check.utilisation,
        text=text,
        remark=remark,
        stage=check.rule.stage,
    )


def check_rows(checks: Iterable[CheckResult], view: View, display: Display) -> list[CheckRow]:
    return [check_row(check, view, display) for check in checks]


def part_row(part: Candidate, outcome: Outcome, display: Display) -> PartRow:
    return PartRow(
        part.id,
        standing(part, outcome),
        check_rows(obstacles(part, outcome), part, display),
        part_reasons(part, outcome, display),
        quantities(part.pack.show, part, display),
        check_row(tightest, part, display) if (tightest := part.tightest) else None,
        own_quantities(part),
    )


def nearest_misses(outcome: Outcome, most: int, display: Display) -> list[PartRow]:
    """Not in the `Answer`: it takes every check of every rejected part to find them."""
    return [] if outcome.fails_whole else [part_row(each, outcome, display) for each in outcome.nearest_misses[:most]]
