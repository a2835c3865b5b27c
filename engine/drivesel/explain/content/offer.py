"""What the answer says of the part that it offers."""

from dataclasses import replace

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import Candidate, Member
from drivesel.explain.content.model import Factors, MemberRow, Quantity
from drivesel.explain.content.rows import quantities
from drivesel.explain.display import Display

MAKER = "maker"
_FACTOR_DIGITS = 3


def member_rows(part: Candidate, display: Display) -> list[MemberRow]:
    as_listed = display._replace(digits=max(display.digits, Display().digits))
    return [
        MemberRow(
            member.role,
            maker_of(member),
            member.id,
            [
                Quantity(name, column.about.label, value=as_listed.value(cell, column.type))
                for name, column in member.stage.catalog.columns.items()
                if column.is_main and (cell := _cell(member, name)) is not None
            ],
        )
        for member in part.members
    ]


def maker_of(member: Member) -> str:
    return str(_cell(member, MAKER) or "")


def _cell(member: Member, name: str) -> object:
    column = member.stage.catalog.columns.get(name)
    cell: object = member.row[column.position] if column else None
    return None if isinstance(cell, Unknown) else cell


def factors_of(part: Candidate, display: Display) -> Factors | None:
    values = [part.values[name] for name in part.pack.factors]
    if not values or not all(isinstance(value, float) for value in values):
        return None
    needed, achieved = quantities(part.pack.factors, part, display)
    display = display._replace(digits=_FACTOR_DIGITS) if display.rounds_safely else display
    shown = display.sides(values[0], values[1], part.pack.nodes[needed.name].type.unit)
    return Factors(replace(needed, value=shown[0], spoken=shown[0]), replace(achieved, value=shown[1], spoken=shown[1]))
