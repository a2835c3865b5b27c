"""Each rule, check and notice as lines of Python. Every compiled function is put together from these."""

from typing import assert_never

from drivesel.evaluation.compiler.backend import within
from drivesel.evaluation.compiler.emitter import indented
from drivesel.evaluation.compiler.expressions import Expressions
from drivesel.evaluation.compiler.inference import may_leave_range
from drivesel.evaluation.compiler.mechanisms import cases, curve, lookup, series, table
from drivesel.evaluation.runtime.frame import given_slot, match_slot, requirement_slot
from drivesel.evaluation.runtime.unknown import Cause, Underived, Unknown
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.curve import Curve
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.series import SizeSeries
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Column, Input, Node, NoticeRule, Requirement


class CodeGenerator:
    def __init__(self, code: Expressions) -> None:
        self.code, self.emitter = code, code.emitter
        self._inference = code.inference

    def node(self, node: Node, is_absent: bool = False) -> list[str]:
        """`is_absent` says that an input is sure not to be given."""
        how, value = node.how, self.emitter.variable(node.name)
        match_ = self.emitter.variable(match_slot(node.name))
        match how:
            case Input():
                return self._input(node, how, value, is_absent)
            case Column():
                return [f"{value} = row{node.stage}[{how.position}]"]
            case Formula():
                return self._guarded([f"{value} = {self.code.of(how.term)}"], node) + self._range_guard(node, value)
            case Table():
                return table.emit(self.code, node, how, value, match_)
            case Cases():
                lines = cases.emit(self.code, node, how, value, match_)
            case Lookup():
                lines = lookup.emit(self.code, node, how, value, match_)
            case Curve():
                lines = curve.emit(self.code, node, how, value, match_)
            case SizeSeries():
                lines = series.emit(self.code, node, how, value, match_)
            case _:
                assert_never(how)
        return self._guarded(lines, node, match_) + self._range_guard(node, value)

    def _guarded(self, lines: list[str], node: Node, *cleared: str) -> list[str]:
        if self._inference.is_known(node.ref()):
            return lines
        return self.emitter.guarded(lines, node.name, self.emitter.variable(node.name), *cleared)

    def _input(self, node: Node, how: Input, value: str, is_absent: bool) -> list[str]:
        """Only an input that can be derived has work left: it is None while it is not given."""
        if how.derive is None:
            return []
        lines = self._guarded([f"{value} = {self.code.of(how.derive)}"], node)
        if not self._inference.is_known(node.ref()):
            underived = self.emitter.constant(Underived(node.name, how.optional))
            lines.append(f"if type({value}) is Unknown: {value} = {underived}[{value}]")
        lines += self._range_guard(node, value)
        given = [f"{value} = {self.emitter.variable(given_slot(node))}"] if node.stage else []
        return lines if is_absent else [*given, f"if {value} is None:", *indented(lines)]

    def _range_guard(self, node: Node, value: str) -> list[str]:
        band, lines = node.type.range, []
        if band and may_leave_range(node):
            cause = Cause("fault", node.name, "out-of-range")
            is_bound = isinstance(node.how, Formula) and node.how.binds_input
            if node.stage or is_bound:
                reason = f"{node.about.label} is outside its range, {band.text}"
                is_rule = not is_bound and not isinstance(node.how, Input)
                cause = Cause("part_stop", node.name, reason, is_wrong=is_rule)
            inside, outside = within(value, band, self.emitter), self.emitter.constant(Unknown(cause))
            lines.append(f"if type({value}) is float and not {inside}: {value} = {outside}")
        if node.type.kind == "integer":
            broken = self.emitter.fault(node.name, "not-whole")
            whole = f"abs({value} - round({value})) <= 1e-9 * abs({value})"
            lines.append(f"if type({value}) is float: {value} = round({value}, 0) if {whole} else {broken}")
        return lines

    def verdict(self, rule: Requirement, skipped: str = "None") -> tuple[str, list[str]]:
        """The variable that holds True, False, an unknown or `skipped`, and the lines that set it.

        A stop notice is a check that holds while the notice is not given.
        """
        slot = requirement_slot(rule)
        variable = self.emitter.variable(slot)
        if isinstance(rule, NoticeRule) and rule.level != "stop":
            # A contradiction. What cannot be worked out contradicts nothing.
            doubt = self.emitter.constant(Unknown(Cause("no_data", slot)))
            found = f"{variable} = {doubt} if ({self.code.of(rule.when)}) is True else True"
            return variable, ["try:", *indented([found]), f"except ARITHMETIC: {variable} = True"]
        if isinstance(rule, NoticeRule):
            stopped = Unknown(Cause("part_stop" if rule.stage else "stop", slot))
            outcome = self.code.choice(rule.when, self.emitter.constant(stopped), "True")
        else:
            outcome = self.code.of(rule.require)
            if rule.proves_nothing:
                beyond = Unknown(Cause("no_data", slot, rule.advice or "the case is beyond what the data covers"))
                outcome = self._or_else(outcome, beyond)
            outcome = self.code.choice(rule.when, outcome, skipped) if rule.when else outcome
        return variable, self.emitter.guarded([f"{variable} = {outcome}"], slot, variable)

    def _or_else(self, outcome: str, unknown: Unknown) -> str:
        held = self.emitter.temporary()
        return f"({self.emitter.constant(unknown)} if ({held} := {outcome}) is False else {held})"
