"""The members of the part or set that a sheet works through."""

from drivesel.evaluation.candidates import LEFT_OUT
from drivesel.evaluation.verdicts import CheckResult
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.catalog_listing import cell_text
from drivesel.explain.content.model import Quantity
from drivesel.explain.display import Display
from drivesel.explain.sheet.sections import CatalogRow


def has_member(stage: int, view: View) -> bool:
    return not stage or (isinstance(view, Candidate) and view.rows[stage - 1] != LEFT_OUT)


def last_stage(part: Candidate) -> int:
    """A set that was dropped early has no members for its later stages, and nothing is said of those."""
    present = [not pool.is_left_out for pool in part.pools]
    return next((index for index, on in enumerate(present) if on and part.rows[index] == LEFT_OUT), len(present))


def own_checks(part: Candidate) -> list[CheckResult]:
    last = last_stage(part)
    return sorted((check for check in part.checks if check.rule.stage <= last), key=lambda check: check.rule.stage)


def catalog_rows(part: Candidate, display: Display) -> list[CatalogRow]:
    found = []
    for member in part.members:
        stage, series, row = member.stage, member.series, member.row
        cells = [
            Quantity(
                name,
                column.about.label,
                value=cell_text(row[column.position], column.type, display),
                symbol=column.about.symbol or "",
            )
            for name, column in stage.catalog.columns_of(row).items()
        ]
        cells += [Quantity("", heading, value=cell) for heading, cell in member.own_cells.items()]
        heading = f"{stage.label} {row[0]}" if stage.name else str(row[0])
        origin = f"{series.title}, {member.at}. Origin: {series.origin}"
        found.append(CatalogRow(heading, origin, cells, (series.note or "").strip()))
    return found
