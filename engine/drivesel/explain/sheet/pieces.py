"""The pieces of print that several pages use."""

from collections.abc import Sequence

from drivesel.explain.blocks import Grid
from drivesel.explain.content.model import CheckRow, Quantity
from drivesel.explain.display import percent
from drivesel.explain.sheet.layout import Bar, Beside, Content, Heading, Piece, Section, Styled, Table, split, tone_of
from drivesel.explain.sheet.typesetting import symbol

_SHORT_VALUE = 22
_MOST_BESIDE = 90


def section(id: str, heading: str, content: Content) -> list[Piece]:
    return [Section(id, heading, content)] if content else []


def quiet(text: str, lead: str = " ") -> list[Piece]:
    return [Styled(lead + text, "quiet")] if text else []


def verdict(word: str) -> Styled:
    return Styled(word, tone_of(word))


def quantity_tables(items: Sequence[Quantity], count: int) -> list[Content]:
    def row(item: Quantity) -> list[Content]:
        label = [item.full_label, *([" ", *symbol(item.symbol)] if item.symbol else ())]
        value: list[Piece] = [Styled(item.value, "strong"), *([Styled("*", "unknown")] * (item.origin == "assumed"))]
        label += quiet("" if item.origin in ("", "assumed", "given") else f"({item.origin})")
        # A long value would leave its label no room.
        return [label, value] if len(item.value) <= _SHORT_VALUE else [[*label, ": ", *value]]

    return [[Table(run, (1, 0), right=(1,))] if run else [] for run in split(list(map(row, items)), count)]


def quantities(items: Sequence[Quantity], count: int = 3) -> list[Piece]:
    if len(items) > _MOST_BESIDE:
        return [*quantities(items[:_MOST_BESIDE], count), *quantities(items[_MOST_BESIDE:], count)]
    return [Beside(quantity_tables(items, count))] if items else []


def check_cells(check: CheckRow) -> list[Content]:
    label = [check.full_label, *quiet(check.remark)]
    if not (check.required or check.provided):
        return [label, [verdict(check.verdict)]]
    usage: list[Piece] = []
    if check.share is not None:
        usage = [f"{percent(check.share)} ", Bar(round(max(0, min(check.share * 100, 125)), 1), tone_of(check.verdict))]
    return [label, [check.required or "?"], [check.provided or "?"], usage, [verdict(check.verdict)]]


def check_table(rows: Sequence[Sequence[Content]]) -> Table:
    return Table(rows, (1, 0, 0, 0, 0), ("Check", "Required", "Provided", "Used", ""), right=(1, 2, 3, 4))


def grid(heading: str, found: Grid | None) -> list[Piece]:
    if not found or not found.rows:
        return []
    rows = [[[cell] for cell in row] for row in found.rows]
    return [Heading(heading), Table(rows, (1,) * len(found.columns), found.columns if any(found.columns) else ())]
