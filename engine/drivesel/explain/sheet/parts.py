"""Checks and parts, as the sheet lists them."""

from collections.abc import Iterable

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.program import LEFT_OUT
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.verdicts import CheckResult
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.blocks import Grid
from drivesel.explain.causes import why_unknown
from drivesel.explain.display import Display
from drivesel.explain.sheet.content import CatalogRow, CheckRow, PassedOver, Quantity
from drivesel.explain.sheet.workings import label_of, node_label
from drivesel.explain.verdicts import check_text, part_reasons


def quantities(names: Iterable[str], view: View, display: Display) -> list[Quantity]:
    """Those that are known."""
    nodes = (view.pack.nodes[name] for name in names if not isinstance(view.values[name], Unknown))
    return [
        Quantity(node_label(n, view.pack), display.value(view.values[n.name], n.type), n.name, n.about.symbol or "")
        for n in nodes
    ]


def has_member(stage: int, view: View) -> bool:
    return not stage or (isinstance(view, Candidate) and view.rows[stage - 1] != LEFT_OUT)


def last_stage(part: Candidate) -> int:
    """A set that was dropped early has no members for its later stages, and nothing is said of those."""
    present = part.program.present_stages(part.frame)
    return next((index for index, on in enumerate(present) if on and part.rows[index] == LEFT_OUT), len(present))


def own_checks(part: Candidate) -> list[CheckResult]:
    last = last_stage(part)
    return sorted((check for check in part.checks if check.rule.stage <= last), key=lambda check: check.rule.stage)


def check_row(check: CheckResult, view: View, display: Display) -> CheckRow:
    label = label_of(check.rule.name, check.rule.about.label, view.pack)
    required, provided = (
        "" if side is None else display.number(side, check.unit) for side in (check.required, check.provided)
    )
    if check.unknown is not None:
        remark = why_unknown(check.unknown, view, display)
    else:
        remark = "" if required and provided else check_text(check, view, display)
        if remark.startswith(lead := f"{check.rule.about.label} ("):
            remark = remark.removeprefix(lead).removesuffix(")")
    return CheckRow(label, check.verdict, required, provided, check.utilisation, remark)


def passed_over(part: Candidate, outcome: Outcome, display: Display) -> PassedOver:
    open_checks = [check for check in (*outcome.checks, *own_checks(part)) if check.verdict == "unknown"]
    rows = [check_row(check, part, display) for check in part.failed or open_checks]
    others = [] if rows else part_reasons(part, outcome, display)
    return PassedOver(part.id, rows + [CheckRow("Limits of the method", "unknown", remark=text) for text in others])


def catalog_rows(part: Candidate, display: Display) -> list[CatalogRow]:
    found = []
    for stage, index in zip(part.pack.stages, part.rows, strict=True):
        if index == LEFT_OUT:
            continue
        catalog, row = stage.catalog, stage.catalog.rows[index]
        cells = [
            Quantity(
                column.about.label,
                "not listed" if row[column.position] is None else display.value(row[column.position], column.type),
                name,
                column.about.symbol or "",
            )
            for name, column in catalog.columns.items()
        ]
        heading = f"{stage.label} {row[0]}" if stage.name else str(row[0])
        origin = f"{catalog.title}, {catalog.at(index)}. Origin: {catalog.origin}"
        found.append(CatalogRow(heading, origin, cells, (catalog.note or "").strip()))
    return found


def dropped_grid(outcome: Outcome) -> Grid | None:
    pack = outcome.pack
    rows = [
        (pack.stages[rule.stage - 1].label, label_of(rule.name, rule.about.label, pack), f"{count:,}")
        for rule, count in outcome.dropped
    ]
    return Grid("Branches dropped", ("At the stage", "By the check", "Count"), rows) if pack.is_staged else None
