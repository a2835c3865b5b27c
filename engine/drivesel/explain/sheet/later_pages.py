"""The short working, and the appendix with every step."""

from collections.abc import Sequence

from drivesel.explain.content.model import CheckRow, PartRow
from drivesel.explain.sheet import pieces
from drivesel.explain.sheet.layout import Beside, Content, Heading, Paragraph, Picture, Piece, Styled, Table
from drivesel.explain.sheet.pieces import quiet, section
from drivesel.explain.sheet.sections import Appendix, Chapter, Sheet, Working
from drivesel.explain.sheet.typesetting import symbol, typeset
from drivesel.explain.table_grid import TableGrid

_FIGURES_IN_A_ROW, _FIGURE_MM = 3, 42


def working_pages(sheet: Sheet) -> Content:
    return [
        *section("calculation", "Calculation", _chapters(sheet.chapters)),
        *section("plots", "Charts", _figures(sheet)),
    ]


def notes_and_sources(sheet: Sheet) -> Content:
    origins = [Paragraph([Styled(row.heading, "strong"), f": {row.origin}"]) for row in sheet.catalog_rows]
    origins += [Paragraph([sheet.answer.selection.tally])] if sheet.answer.selection else []
    notes = [Paragraph([remark.text, *quiet(remark.source.replace("_", " "))]) for remark in sheet.notes]
    sources = [Paragraph([f"[{number}] {source}"]) for number, source in enumerate(sheet.sources, 1)]
    fingerprint = Styled(sheet.answer.fingerprint or "not recorded", "code")
    where = "The appendix has every step." if sheet.appendix else "An appendix with every step is given on request."
    return [
        *section("notes", "Notes", notes),
        *section("origins", "Catalogs", origins),
        *section("sources", "Sources", [*sources, Paragraph(["Rules and catalogs: ", fingerprint, *quiet(where)])]),
    ]


def appendix_pages(sheet: Sheet, appendix: Appendix) -> Content:
    catalog: list[Piece] = []
    for row in sheet.catalog_rows:
        catalog += [
            Heading(row.heading),
            *pieces.quantities(row.cells),
            Paragraph(quiet(f"{row.origin} {row.note}", "")),
        ]
    steps = _chapters(appendix.chapters)
    if sheet.subject and sheet.subject.further:
        heading = Heading(f"Further values for {sheet.subject.id}, on which the result does not rest")
        steps += [heading, *pieces.quantities(sheet.subject.further)]
    if appendix.underived:
        steps += [
            Heading("Not derived"),
            Table([[[a], [b]] for a, b in appendix.underived], (1, 1), ("Value", "Reason")),
        ]
    checks = _chapters([Chapter("", appendix.check_workings)] if appendix.check_workings else ())
    if appendix.idle_checks:
        checks.append(Paragraph([f"These checks do not apply here: {'; '.join(appendix.idle_checks)}."]))
    files: list[list[Content]] = [[[name], [Styled(digest, "code")]] for name, digest in appendix.files]
    return [
        *section("method", "Appendix: the method", [Paragraph([sheet.description])] if sheet.description else ()),
        *section("catalog", "Appendix: catalog data", catalog),
        *section("steps", "Appendix: every step", steps),
        *section("check-steps", "Appendix: every check", checks),
        *section("parts", "Appendix: parts considered", _parts(sheet, appendix)),
        *section("files", "Appendix: rules and catalogs used", [Table(files, (1, 0), ("File", "SHA-256"))]),
    ]


def _chapters(chapters: Sequence[Chapter]) -> list[Piece]:
    content: list[Piece] = []
    for heading, workings in chapters:
        content += [Heading(heading)] if heading else []
        content.append(Table(list(map(_step, workings)), (24, 52, 10, 14), right=(2, 3)))
    return content


def _step(step: Working) -> list[Content]:
    how: list[Piece] = [_rule_table(step.grid, step.symbol or step.label)] if step.grid else []
    how += [Picture(step.chart, _FIGURE_MM)] if step.chart else []
    how += (Paragraph(typeset(line.text, line.symbols) if line.is_formula else [line.text]) for line in step.lines)
    how += (Paragraph(quiet(note, "Note: ")) for note in step.notes)
    how += [Paragraph(quiet(step.at, ""))] if step.at else []
    label: list[Piece] = [step.label, *([" ", *symbol(step.symbol)] if step.symbol else ())]
    label += [Paragraph([Styled(step.name, "code")])] if step.name else []
    result = pieces.verdict(step.result) if step.is_check else Styled(step.result, "strong")
    return [label, how, [result], quiet(step.source.replace("_", " "), "")]


def _rule_table(grid: TableGrid, label: str) -> Table:
    axes = " / ".join(f"{axis.label}: {axis.value}" for axis in (grid.rows, grid.columns) if axis)
    rows: list[list[Content]] = [
        [[band], *([Styled(cell.text, "matched") if cell.matched else cell.text] for cell in cells)]
        for band, cells in zip(grid.rows.bands, grid.cells, strict=True)
    ]
    bands = grid.columns.bands if grid.columns else (label,)
    return Table(rows, (2, *(1 for _ in bands)), (axes, *bands), look="boxed")


def _figures(sheet: Sheet) -> Content:
    pictures = [Picture(f.svg, _FIGURE_MM, [Styled(f.label, "strong"), *quiet(f.caption)]) for f in sheet.figures]
    rows = [pictures[at : at + _FIGURES_IN_A_ROW] for at in range(0, len(pictures), _FIGURES_IN_A_ROW)]
    width = max(map(len, rows), default=0)
    return [Beside([row[at : at + 1] for at in range(max(width, 2))]) for row in rows]


def _parts(sheet: Sheet, appendix: Appendix) -> Content:
    if not (selection := sheet.answer.selection):
        return []
    return [
        Paragraph([selection.tally]),
        *pieces.grid("The first allowed, in order of rank", selection.allowed),
        *_passed_over("The first unverified, and what is open", selection.unverified),
        *_passed_over("The nearest rejected, and why", appendix.rejected),
        *pieces.grid("Branches dropped", sheet.dropped),
    ]


def _passed_over(heading: str, parts: Sequence[PartRow]) -> Content:
    rows = []
    for part in parts:
        checks = sorted(part.obstacles, key=lambda check: check.stage if check.verdict == "unknown" else 0)
        limits = [CheckRow("", "Limits of the method", verdict="unknown", remark=text) for text in part.reasons]
        for label, *rest in map(pieces.check_cells, checks or limits):
            rows.append([[Styled(part.id, "strong"), " ", *label], *rest])
    return [Heading(heading), pieces.check_table(rows)] if rows else []
