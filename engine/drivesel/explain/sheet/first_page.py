"""The page that can be filed alone."""

from dataclasses import replace

from drivesel.explain.content.model import MemberRow
from drivesel.explain.content.offer import MAKER
from drivesel.explain.sheet import pieces
from drivesel.explain.sheet.layout import Banner, Beside, Content, Paragraph, Picture, Piece, Styled, Table, Tone, split
from drivesel.explain.sheet.pieces import quiet, section
from drivesel.explain.sheet.sections import Filing, Sheet

_STATUSES: dict[str, tuple[str, Tone]] = {
    "ok": ("OK", "pass"),
    "failed": ("Failed", "fail"),
    "unverified": ("Unverified", "unknown"),
    "incomplete": ("Incomplete", "unknown"),
    "out_of_scope": ("Out of scope", "fail"),
}
_CHECKS_IN_ONE_COLUMN = 8
_DRAWING_MM, _DRAWING_ROWS = 32, 9


def first_page(sheet: Sheet, filing: Filing, notes: Content) -> Content:
    boxes = {"Project": filing.project, "Reference": filing.reference, "Date": filing.date}
    signatures = [quiet(f"{role}: name, date, signature", "") for role in ("Prepared", "Checked", "Approved")]
    return [
        Table(
            [[[*quiet(f"{name} ", ""), Styled(text, "strong")] for name, text in boxes.items()]],
            (3, 2, 1),
            look="boxed",
        ),
        *([Banner([Paragraph([text]) for text in sheet.cautions], "unknown")] if sheet.cautions else ()),
        *section("facts", "Facts", _facts(sheet)),
        *section("result", "Result", _result(sheet)),
        *section("checks", "Checks", _checks(sheet)),
        *section("open", "Open points", _open_points(sheet) or [Paragraph(["None."])]),
        *notes,
        *section("signatures", "Signatures", [Table([signatures], (1, 1, 1), look="form")]),
    ]


def _facts(sheet: Sheet) -> Content:
    facts, columns = sheet.facts, pieces.quantity_tables(sheet.facts, 3)
    if sheet.drawing:
        beneath = max(0, (len(facts) + _DRAWING_ROWS) // 3 - _DRAWING_ROWS)
        columns = pieces.quantity_tables(facts[: len(facts) - beneath], 2)
        columns.append(
            [Picture(sheet.drawing, _DRAWING_MM), *pieces.quantity_tables(facts[len(facts) - beneath :], 1)[0]]
        )
    legend = Paragraph([Styled("*", "unknown"), *quiet("Assumed, not given.")])
    is_assumed = any(fact.origin == "assumed" for fact in facts)
    return [Beside(columns) if any(columns) else Paragraph(["None."]), *[legend] * is_assumed]


def _result(sheet: Sheet) -> Content:
    answer, subject = sheet.answer, sheet.subject
    word, tone = _STATUSES.get(answer.status, (answer.status or "No status", "unknown"))
    content: list[Piece] = [Banner([Styled(word, tone or "strong"), f"  {answer.summary}"], tone)]
    if answer.status == "out_of_scope":
        content.append(Paragraph(["The method does not cover this case, so it gives no result."]))
    content += pieces.grid("Facts to supply", answer.to_supply)
    values = [*answer.outputs, *(subject.values if subject else ())]
    if subject:
        rows: list[list[Content]] = [[[member.role or subject.role], _member(member)] for member in answer.members]
        if len(rows) != 1 or answer.members[0].role:
            rows.insert(0, [[subject.role], [Styled(subject.id, "strong")]])
        makers = {member.maker for member in answer.members}
        values = [each for each in values if not (each.name.endswith(f".{MAKER}") and each.value in makers)]
        if factors := answer.factors:
            needed, achieved = factors.needed, factors.achieved
            values = [each for each in values if each.name not in (needed.name, achieved.name)]
            both: Content = [Styled(needed.value, "strong"), " needed, ", Styled(achieved.value, "strong"), " achieved"]
            rows.append([["Factor"], both])
        rows += ([["Order with it"], [notice.text]] for notice in answer.to_order)
        content.append(Table(rows, (1, 6)))
    elif values and answer.status == "incomplete":
        content.append(Paragraph(["Derived so far:"]))
    return [*content, *pieces.quantities(values)]


def _member(member: MemberRow) -> Content:
    figures = ", ".join(f"{each.label} {each.value}" for each in member.figures)
    return [Styled(f"{member.maker} {member.designation}".strip(), "strong"), *quiet(figures, "  ")]


def _checks(sheet: Sheet) -> Content:
    """A passed check with nothing to measure is only named."""
    plain = [each for each in sheet.checks if each.verdict == "pass" and not (each.required or each.provided)]
    shown = [replace(c, remark="") if c.verdict == "pass" else c for c in sheet.checks if c not in plain]
    rows = list(map(pieces.check_cells, shown))
    runs = split(rows, 2 if len(rows) > _CHECKS_IN_ONE_COLUMN else 1)
    content: list[Piece] = [Beside([[pieces.check_table(run)] for run in runs])] if rows else []
    if plain:
        named = "; ".join(each.full_label for each in plain)
        content.append(Paragraph([Styled("Also passed: " if rows else "Passed: ", "pass"), f"{named}."]))
    return content


def _open_points(sheet: Sheet) -> Content:
    rows: list[list[Content]] = [
        [
            [Styled(remark.level.capitalize(), "fail" if remark.level == "stop" else "unknown")],
            [remark.text, *quiet(remark.source.replace("_", " "))],
        ]
        for remark in sheet.open_points
    ]
    return [Table(rows, (0, 1))] if rows else []
