"""What differs between two tables, or two lists of cases."""

from collections.abc import Iterator, Sequence

from drivesel.authoring.changes.canonical import of_band, of_term, of_value
from drivesel.authoring.changes.change import Change, changed, changed_aspects, paired
from drivesel.authoring.changes.definition_fields import Aspect, formula, word
from drivesel.authoring.places import cell_name, cell_spots, column_places, row_places
from drivesel.explain.display import EXACT
from drivesel.explain.formula_text import in_names
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.cases import Case, Cases
from drivesel.language.mechanisms.table import Axis, Table
from drivesel.language.pack import Node
from drivesel.problems import Place


class _Grid:
    def __init__(self, node: Node, table: Table) -> None:
        self.table, self.spots = table, cell_spots(node)
        self.cells = [[self._cell(cell, node) for cell in row] for row in table.cells]
        self.bands = {"row": self._bands(table.rows), "column": self._bands(table.columns)}
        self.places: dict[str, list[Place]] = {"row": row_places(node), "column": column_places(node)}

    @staticmethod
    def _cell(cell: float | bool | str | Halt, node: Node) -> Aspect:
        text = f"{cell.kind} ({cell.reason})" if isinstance(cell, Halt) else EXACT.value(cell, node.type)
        return Aspect(of_value(cell, node.type.unit), text)

    @staticmethod
    def _bands(axis: Axis | None) -> list[Aspect]:
        return [Aspect(of_band(band, axis.term.type.unit), band.text) for band in axis.bands] if axis else []

    def line(self, noun: str, index: int) -> str:
        return ", ".join(cell.text for cell in (self.cells[index] if noun == "row" else [r[index] for r in self.cells]))


def table_changes(subject: str, old_node: Node, old_table: Table, node: Node, table: Table) -> Iterator[Change]:
    old, new = _Grid(old_node, old_table), _Grid(node, table)
    shared: dict[str, list[tuple[int, int]]] = {"row": [], "column": []}
    for noun, pairs in shared.items():
        before, after = old.bands[noun], new.bands[noun]
        for was, now in paired([band.meaning for band in before], [band.meaning for band in after]):
            if was is not None and now is not None:
                pairs.append((was, now))
                yield from changed(subject, f"{noun} band", before[was], after[now], new.places[noun][now])
            elif now is not None:
                yield Change(subject, f"{noun} {after[now].text}", None, new.line(noun, now), new.places[noun][now])
            elif was is not None:
                yield Change(subject, f"{noun} {before[was].text}", old.line(noun, was), None, old.places[noun][was])
    for old_row, row in shared["row"]:
        for old_column, column in shared["column"] if table.columns or old_table.columns else [(0, 0)]:
            cells = old.cells[old_row][old_column], new.cells[row][column]
            if cells[0].meaning != cells[1].meaning:
                place = new.spots[row][column].place()
                yield from changed(subject, f"cell {cell_name(table, row, column)}", *cells, place)


def case_changes(subject: str, old: Cases, new: Cases) -> Iterator[Change]:
    pairs = paired(*([of_term(case.when) for case in side.cases] for side in (old, new)))
    for was, now in pairs:
        if was is not None and now is not None:
            before, after = map(_case_aspects, (old.cases[was], new.cases[now]))
            yield from changed_aspects(subject, before, after, new.cases[now].about.spot, f"{_name(new.cases, now)} ")
        elif now is not None:
            yield Change(
                subject, _name(new.cases, now), None, _whole(new.cases[now]), new.cases[now].about.spot.place()
            )
        elif was is not None:
            yield Change(
                subject, _name(old.cases, was), _whole(old.cases[was]), None, old.cases[was].about.spot.place()
            )
    order = [was + 1 for was, now in pairs if was is not None and now is not None]
    if new.hit in ("first", "all") and order != sorted(order):
        texts = (", ".join(map(str, numbers)) for numbers in (sorted(order), order))
        yield Change(subject, "order of the cases", next(texts), next(texts), new.cases[0].about.spot.place())


def _name(cases: Sequence[Case], index: int) -> str:
    return f"case {index + 1}" if cases[index].when else "otherwise"


def _result(case: Case) -> Aspect:
    return formula(case.result) or Aspect(of_term(case.result), "true")


def _case_aspects(case: Case) -> dict[str, Aspect | None]:
    words = {"source": word(case.about.full_source, True), "note": word(case.about.note, True)}
    return {"when": formula(case.when), "result": _result(case)} | words


def _whole(case: Case) -> str:
    return (f"when {in_names(case.when)} then " if case.when else "") + _result(case).text
