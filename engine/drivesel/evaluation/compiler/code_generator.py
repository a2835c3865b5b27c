"""Each rule, check and notice as lines of Python. Every compiled function is put together from these."""

from collections.abc import Iterator, Sequence
from typing import Any

from drivesel.evaluation.compiler.backend import GAP, OVERLAP, within
from drivesel.evaluation.compiler.emitter import indented, match_slot, tuple_of, verdict_slot
from drivesel.evaluation.compiler.expressions import Expressions, ranks_of
from drivesel.evaluation.compiler.inference import is_tried_in_order
from drivesel.evaluation.runtime.functions import merger
from drivesel.evaluation.runtime.mechanisms.lookup import Finder
from drivesel.evaluation.runtime.unknown import Cause, Underived, Unknown
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import CheckRule, Column, Input, Node, NoticeRule
from drivesel.language.terms import Term


class Steps:
    def __init__(self, code: Expressions) -> None:
        self.code, self.source = code, code.source
        self._foresight = code.foresight

    def node(self, node: Node, is_absent: bool = False) -> list[str]:
        """`is_absent` says that an input is sure not to be given."""
        how, value = node.how, self.source.variable(node.name)
        match how:
            case Input():
                return self._input(node, how, value, is_absent)
            case Column():
                return [f"{value} = row{node.stage}[{how.position}]"]
            case Formula():
                return self._guarded([f"{value} = {self.code.of(how.term)}"], node) + self._range_guard(node, value)
        match_ = self.source.variable(match_slot(node.name))
        if isinstance(how, Table):
            return self._table(node, how, value, match_)
        if isinstance(how, Lookup):
            values = ", ".join(map(self.code.of, how.terms()))
            lines = [f"{value}, {match_} = {self.source.constant(Finder(node.name, how))}({values})"]
        elif is_tried_in_order(how):
            lines = self._first_case(node, how, value, match_)
        else:
            lines = self._all_cases(node, how, value, match_)
        return self._guarded(lines, node, match_) + self._range_guard(node, value)

    def _guarded(self, lines: list[str], node: Node, *cleared: str) -> list[str]:
        if self._foresight.is_known(node.ref()):
            return lines
        return self.source.guarded(lines, node.name, self.source.variable(node.name), *cleared)

    def _input(self, node: Node, how: Input, value: str, is_absent: bool) -> list[str]:
        """Only an input that can be derived has work left: it is None while it is not given."""
        if how.derive is None:
            return []
        lines = self._guarded([f"{value} = {self.code.of(how.derive)}"], node)
        if not self._foresight.is_known(node.ref()):
            underived = self.source.constant(Underived(node.name, how.optional))
            lines.append(f"if type({value}) is Unknown: {value} = {underived}[{value}]")
        lines += self._range_guard(node, value)
        given = [f"{value} = {self.source.variable(given_slot(node))}"] if node.stage else []
        return lines if is_absent else [*given, f"if {value} is None:", *indented(lines)]

    def _range_guard(self, node: Node, value: str) -> list[str]:
        band, lines = node.type.range, []
        if band and not band.is_any:
            cause = Cause("fault", node.name, "out-of-range")
            if node.stage or isinstance(node.how, Formula):
                cause = Cause("part_stop", node.name, f"{node.about.label} is outside its range, {band.text}")
            inside, outside = within(value, band, self.source), self.source.constant(Unknown(cause))
            lines.append(f"if type({value}) is float and not {inside}: {value} = {outside}")
        if node.type.kind == "integer":
            broken = self._fault(node, "not-whole")
            whole = f"abs({value} - round({value})) <= 1e-9 * abs({value})"
            lines.append(f"if type({value}) is float: {value} = round({value}, 0) if {whole} else {broken}")
        return lines

    def _fault(self, node: Node, code: str) -> str:
        return self.source.constant(Unknown(Cause("fault", node.name, code)))

    def _table(self, node: Node, table: Table, value: str, match_: str) -> list[str]:
        faults = [Unknown(Cause("fault", node.name, code)) for code in ("table-gap", "table-overlap")]
        halts = {cell: _halted(node, cell) for row in table.cells for cell in row if isinstance(cell, Halt)}
        grid = [(*(halts[cell] if isinstance(cell, Halt) else cell for cell in row), *faults) for row in table.cells]
        grid += [(fault,) * len(grid[0]) for fault in faults]
        row = self.code.of(table.rows.term)
        row_index = self.code.matcher.band_index(table.rows, row, self.source)
        if table.columns is None:
            lines = [f"{value} = {self.source.constant(tuple(line[0] for line in grid))}[{match_} := {row_index}]"]
            return self._unless_unknown(table.rows.term, [f"{value}, {match_} = {row}, None"], lines)
        column = self.code.of(table.columns.term)
        column_index = self.code.matcher.band_index(table.columns, column, self.source)
        cells = tuple(tuple((cell, (i, j)) for j, cell in _indexed(line)) for i, line in _indexed(grid))
        lines = [f"{value}, {match_} = {self.source.constant(cells)}[{row_index}][{column_index}]"]
        # A row that stops in every column stops whatever the column is.
        whole_rows = [line[0] if isinstance(line[0], Unknown) and len(set(line[:-2])) == 1 else None for line in grid]
        without_column = [
            f"{value}, {match_} = {self.source.constant(whole_rows)}[{row_index}], None",
            f"if {value} is None: {value} = {column}",
        ]
        lines = self._unless_unknown(table.columns.term, without_column, lines)
        return self._unless_unknown(table.rows.term, [f"{value}, {match_} = {row}.join({column}), None"], lines)

    def _unless_unknown(self, term: Term, if_unknown: list[str], lines: list[str]) -> list[str]:
        if self._foresight.is_known(term):
            return lines
        return [f"if type({self.code.of(term)}) is Unknown:", *indented(if_unknown), "else:", *indented(lines)]

    def _result(self, node: Node, cases: Cases, index: int) -> str:
        result = cases.cases[index].result
        if isinstance(result, Term):
            return self.code.of(result)
        # A stage's rule may differ from set to set, and still stop for a reason that holds for all of them.
        deciding = cases.cases[: index + 1] if cases.hit == "first" else cases.cases
        is_for_all = "." in node.name and not any(case.when and case.when.stage for case in deciding)
        return self.source.constant(_halted(node, result, is_for_all))

    def _first_case(self, node: Node, cases: Cases, value: str, match_: str) -> list[str]:
        """The match is the index of the case. A loop that runs once keeps a long list of cases flat."""
        lines, may_be_unknown = [], False
        for index, case in self._foresight.live_cases(cases):
            taken = f"{match_} = {index}; {value} = {self._result(node, cases, index)}; break"
            if case.when is None or self._foresight.is_settled(case.when, True):
                lines.append(taken)
                break
            if self._foresight.is_known(case.when):
                lines.append(f"if {self.code.of(case.when)}: {taken}")
                continue
            may_be_unknown = True
            lines += [f"if ({value} := {self.code.of(case.when)}) is not False:", f"    if {value} is True: {taken}"]
            lines.append(f"    {match_} = None; break")
        else:
            lines.append(f"{match_} = (); {value} = {self._fault(node, 'case-gap')}; break")
        lines = ["while True:", *indented(lines)]
        if cases.hit == "unique" and may_be_unknown:
            lines.append(f"if {match_} is None: {value} = join_all({', '.join(self._conditions(cases))})")
        return lines

    def _conditions(self, cases: Cases) -> list[str]:
        return [self.code.of(case.when) for case in cases.cases if case.when]

    def _all_cases(self, node: Node, cases: Cases, value: str, match_: str) -> list[str]:
        """The match holds True, False or an unknown for each case."""
        lines = [f"{match_} = {tuple_of(self._conditions(cases))}"]
        if cases.cases[-1].when is None:
            lines.append(f"{match_} += ({match_}.count(False) == len({match_}),)")
        results = tuple_of(
            f"{self._result(node, cases, index)} if {match_}[{index}] is True else None"
            for index in range(len(cases.cases))
        )
        overlap = Unknown(Cause("fault", node.name, "case-overlap"))
        merge = self.source.constant(merger(cases.hit, ranks_of(node.type) if node.type.scale else None, overlap))
        gap = {"all": "()", "sum": "0.0"}.get(cases.hit) or self._fault(node, "case-gap")
        return [*lines, f"{value} = gather({match_}, {results}, {merge}, {gap})"]

    def verdict(self, rule: CheckRule | NoticeRule, skipped: str = "None") -> tuple[str, list[str]]:
        """The variable that holds True, False, an unknown or `skipped`, and the lines that set it.

        A stop notice is a check that holds while the notice is not given.
        """
        if isinstance(rule, NoticeRule):
            slot = verdict_slot("stop", rule.name)
            stopped = Unknown(Cause("part_stop" if rule.stage else "stop", slot))
            outcome = self.code.choice(rule.when, self.source.constant(stopped), "True")
        else:
            slot = verdict_slot("check", rule.name)
            outcome = self.code.of(rule.require)
            if rule.proves_nothing:
                beyond = Unknown(Cause("no_data", slot, rule.advice or "the case is beyond what the data covers"))
                outcome = self._or_else(outcome, beyond)
            outcome = self.code.choice(rule.when, outcome, skipped) if rule.when else outcome
        variable = self.source.variable(slot)
        return variable, self.source.guarded([f"{variable} = {outcome}"], slot, variable)

    def _or_else(self, outcome: str, unknown: Unknown) -> str:
        held = self.source.temporary()
        return f"({self.source.constant(unknown)} if ({held} := {outcome}) is False else {held})"


def given_slot(node: Node) -> str:
    """Where the fact for an input is held. One that is derived for each part needs a slot of its own for it."""
    return f"given {node.name}" if node.stage else node.name


def _halted(node: Node, halt: Halt, is_for_all: bool = False) -> Unknown:
    if halt.kind == "unknown":
        return Unknown(Cause("no_data", node.name, halt.reason))
    return Unknown(Cause("part_stop" if node.stage and not is_for_all else "stop", node.name, halt.reason))


def _indexed(items: Sequence[Any]) -> Iterator[tuple[int, Any]]:
    return zip([*range(len(items) - 2), GAP, OVERLAP], items, strict=True)
