"""Each rule, check and notice as lines of Python. Every compiled function is put together from these."""

from collections.abc import Iterator
from itertools import combinations

from drivesel.evaluation.expressions import Expressions, ranks_of
from drivesel.evaluation.lookup import Finder
from drivesel.evaluation.matching import Matcher
from drivesel.evaluation.runtime import merger
from drivesel.evaluation.source import indented, match_slot, tuple_of, verdict_slot
from drivesel.evaluation.unknown import Cause, Underived, Unknown
from drivesel.language.pack import Cases, CheckRule, Column, Formula, Halt, Input, Lookup, Node, NoticeRule, Table
from drivesel.language.terms import Term
from drivesel.reading.kinds import Band

_MOST_CASES_COMPARED = 40


class Steps:
    def __init__(self, code: Expressions, matcher: Matcher) -> None:
        self.code, self.source, self._matcher = code, code.source, matcher

    def node(self, node: Node) -> list[str]:
        return self._node(node) + self._matcher.derived(node, self.code)

    def _node(self, node: Node) -> list[str]:
        how, value = node.how, self.source.variable(node.name)
        match how:
            case Input():
                return self._input(node, how, value)
            case Column():
                return [f"{value} = row{node.stage}[{how.position}]"]
            case Formula():
                lines = self.source.guarded([f"{value} = {self.code.of(how.term)}"], node.name, value)
                return lines + self._range_guard(node, value)
        match_ = self.source.variable(match_slot(node.name))
        if isinstance(how, Table):
            return self._table(node, how, value, match_)
        if isinstance(how, Lookup):
            values = ", ".join(map(self.code.of, how.terms()))
            lines = [f"{value}, {match_} = {self.source.constant(Finder(node.name, how))}({values})"]
        elif how.hit == "first" or (how.hit == "unique" and _exclude_each_other(how)):
            lines = self._first_case(node, how, value, match_)
        else:
            lines = self._all_cases(node, how, value, match_)
        return self.source.guarded(lines, node.name, value, match_) + self._range_guard(node, value)

    def _input(self, node: Node, how: Input, value: str) -> list[str]:
        """Only an input that can be derived has work left: it is None while it is not given."""
        if how.derive is None:
            return []
        lines = self.source.guarded([f"{value} = {self.code.of(how.derive)}"], node.name, value)
        underived = self.source.constant(Underived(node.name, how.optional))
        lines += [f"if {value}.__class__ is Unknown: {value} = {underived}[{value}]", *self._range_guard(node, value)]
        if node.stage:
            return [f"{value} = {self.source.variable(given_slot(node))}", f"if {value} is None:", *indented(lines)]
        return [f"if {value} is None:", *indented(lines)]

    def _range_guard(self, node: Node, value: str) -> list[str]:
        band, lines = node.type.range, []
        if band and not band.is_any:
            reason = f"{node.about.label} is outside its range, {band.text}"
            cause = Cause("part_stop", node.name, reason) if node.stage else Cause("fault", node.name, "out-of-range")
            outside = self.source.constant(Unknown(cause))
            lines.append(f"if {value}.__class__ is float and not {self.code.within(value, band)}: {value} = {outside}")
        if node.type.kind == "integer":
            broken = self._fault(node, "not-whole")
            whole = f"abs({value} - round({value})) <= 1e-9 * abs({value})"
            lines.append(f"if {value}.__class__ is float: {value} = round({value}, 0) if {whole} else {broken}")
        return lines

    def _fault(self, node: Node, code: str) -> str:
        return self.source.constant(Unknown(Cause("fault", node.name, code)))

    def _table(self, node: Node, table: Table, value: str, match_: str) -> list[str]:
        faults = [Unknown(Cause("fault", node.name, code)) for code in ("table-gap", "table-overlap")]
        halts = {cell: _halted(node, cell) for row in table.cells for cell in row if isinstance(cell, Halt)}
        grid = [(*(halts[cell] if isinstance(cell, Halt) else cell for cell in row), *faults) for row in table.cells]
        grid += [(fault,) * len(grid[0]) for fault in faults]
        row = self.code.of(table.rows.term)
        row_index = self._matcher.band_index(node, table.rows, row, self.code)
        lines = [f"if {row}.__class__ is Unknown:", f"    {match_} = None"]
        if table.columns is None:
            cells = self.source.constant(tuple(line[0] for line in grid))
            return [*lines, f"    {value} = {row}", "else:", f"    {value} = {cells}[{match_} := {row_index}]"]
        column = self.code.of(table.columns.term)
        column_index = self._matcher.band_index(node, table.columns, column, self.code)
        # A row that stops in every column stops whatever the column is.
        whole_rows = tuple(
            line[0] if isinstance(line[0], Unknown) and len(set(line[:-2])) == 1 else None for line in grid
        )
        i, j = self.source.temporary(), self.source.temporary()
        return [
            *lines,
            f"    {value} = {row}.join({column})",
            f"elif {column}.__class__ is Unknown:",
            f"    {match_}, {value} = None, {self.source.constant(whole_rows)}[{row_index}]",
            f"    if {value} is None: {value} = {column}",
            "else:",
            f"    {value} = {self.source.constant(tuple(grid))}[{i} := {row_index}][{j} := {column_index}]",
            f"    {match_} = {i}, {j}",
        ]

    def _result(self, node: Node, result: Term | Halt) -> str:
        return self.code.of(result) if isinstance(result, Term) else self.source.constant(_halted(node, result))

    def _first_case(self, node: Node, cases: Cases, value: str, match_: str) -> list[str]:
        """The match is the index of the case. A loop that runs once keeps a long list of cases flat."""
        lines = []
        for index, case in enumerate(cases.cases):
            taken = f"{match_} = {index}; {value} = {self._result(node, case.result)}; break"
            if case.when is None:
                lines.append(taken)
                break
            condition = self._matcher.condition(node, case.when, self.code)
            lines += [f"if ({value} := {condition}) is not False:", f"    if {value} is True: {taken}"]
            lines.append(f"    {match_} = None; break")
        else:
            lines.append(f"{match_} = (); {value} = {self._fault(node, 'case-gap')}; break")
        lines = ["while True:", *indented(lines)]
        if cases.hit == "unique":
            lines.append(f"if {match_} is None: {value} = join_all({', '.join(self._conditions(node, cases))})")
        return lines

    def _conditions(self, node: Node, cases: Cases) -> list[str]:
        return [self._matcher.condition(node, case.when, self.code) for case in cases.cases if case.when]

    def _all_cases(self, node: Node, cases: Cases, value: str, match_: str) -> list[str]:
        """The match holds True, False or an unknown for each case."""
        lines = [f"{match_} = {tuple_of(self._conditions(node, cases))}"]
        if cases.cases[-1].when is None:
            lines.append(f"{match_} += ({match_}.count(False) == len({match_}),)")
        results = tuple_of(
            f"{self._result(node, case.result)} if {match_}[{index}] is True else None"
            for index, case in enumerate(cases.cases)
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
                beyond = Unknown(Cause("no_data", slot, "the case is beyond what the data covers"))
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


def _halted(node: Node, halt: Halt) -> Unknown:
    if halt.kind == "unknown":
        return Unknown(Cause("no_data", node.name, halt.reason))
    return Unknown(Cause("part_stop" if node.stage else "stop", node.name, halt.reason))


def _bands(when: Term) -> Iterator[tuple[str, Band]]:
    if when.op == "band":
        yield when.args[0].value, when.value
    elif when.op == "and":
        for arg in when.args:
            yield from _bands(arg)


def _apart(first: Band, second: Band) -> bool:
    if first.choices is not None and second.choices is not None:
        return first.choices.isdisjoint(second.choices)
    (a, b), (c, d) = first.thresholds(), second.thresholds()
    return b <= c or d <= a


def _exclude_each_other(cases: Cases) -> bool:
    """If so, the first case that matches is the only one."""
    boxes = [dict(_bands(case.when)) for case in cases.cases if case.when]
    return len(boxes) <= _MOST_CASES_COMPARED and all(
        any(_apart(band, second[name]) for name, band in first.items() if name in second)
        for first, second in combinations(boxes, 2)
    )
