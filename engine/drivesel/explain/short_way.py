"""The steps that a person would write by hand."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import View
from drivesel.explain.derivation import Step, step_of
from drivesel.explain.display import Display
from drivesel.explain.formula_text import in_names, in_numbers, in_symbols
from drivesel.explain.mechanisms.dispatch import explainer_of
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.curve import Curve
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Column, Input, Node
from drivesel.language.terms import Term


class ShortStep(NamedTuple):
    node: Node
    """What the step gives."""
    value: str
    reasons: tuple[str, ...]
    """The table cell, the points of a curve or the case that gave the value."""
    formula: Term | None
    """Only the branch taken, and without idle factors."""
    forms: tuple[str, ...]
    """The formula in symbols, and then in numbers."""
    worked: Step
    """The rule that did the work, with its source and notes. Its node differs where `node` only passes the value on."""


class ShortWay:
    def __init__(self, view: View, display: Display) -> None:
        self._view, self._nodes, self._display = view, view.pack.nodes, display
        self._order = {name: at for at, name in enumerate(self._nodes)}
        self._listed = {*view.pack.outputs, *view.pack.show}
        self._formulas: dict[str, Term | None] = {}
        self._called: dict[str, str] = {}
        """By the rule that works a value out: the first name under which that value was asked for."""
        self._waiting: list[str] = []
        self._steps: list[ShortStep] = []
        self.facts: list[str] = []
        """The inputs and catalog cells that the steps show."""

    @property
    def steps(self) -> list[ShortStep]:
        # A value reads no stage later than its own, so sorting by stage keeps each after all that it reads.
        return sorted(self._steps, key=lambda step: (step.worked.node.stage, self._order[step.worked.node.name]))

    def is_result(self, name: str) -> bool:
        """Whether it is worth a step although no other step shows it. Words that only pick a branch are not."""
        node = self._nodes[name]
        if name in self._listed or node.about.short:
            return True
        formula = self._formula(self._worker(name))
        is_idle = self._is_idle(node.ref(), 1.0) or self._is_idle(node.ref(), 0.0)
        return node.type.is_numeric and not is_idle and not (formula and formula.op == "const")

    def follow(self, names: Iterable[str], whatever_they_are: bool = False) -> None:
        asked = [name for name in names if self._view.of_part or not self._nodes[name].stage]
        # Of several names for one value, the first to be claimed is shown.
        for name in sorted(asked, key=lambda name: (name not in self._listed, "." in name, self._order[name])):
            self._claim(name, whatever_they_are)
        while self._waiting:
            worker = self._nodes[self._waiting.pop(0)]
            if isinstance(self._view.values[worker.name], Unknown):
                for name in self._view.uses(worker):
                    self._claim(name)
            else:
                self._steps.append(self._step(worker))

    def shown(self, term: Term) -> Term:
        """A formula as it is to be shown. What it reads is among the steps after the next `follow`."""
        return self._renamed(self._pruned(term))

    def _claim(self, name: str, always: bool = False) -> str:
        """The name under which this value is shown."""
        worker = self._worker(name)
        if self._is_fact(worker):
            if worker.name not in self.facts and not isinstance(self._view.values[worker.name], Unknown):
                self.facts.append(worker.name)
            return worker.name
        is_wanted = worker.type.kind != "boolean" if worker.about.short is None else worker.about.short
        if worker.name not in self._called and (always or (is_wanted and self._nodes[name].about.short is not False)):
            self._called[worker.name] = name
            self._waiting.append(worker.name)
        return self._called.get(worker.name, name)

    def _worker(self, name: str) -> Node:
        """Behind all that only pass its value on."""
        node = self._nodes[name]
        while not node.about.short and (formula := self._formula(node)) and formula.op == "ref":
            node = self._nodes[formula.value]
        return node

    def _is_fact(self, node: Node) -> bool:
        how = node.how
        return isinstance(how, Column) or (
            isinstance(how, Input) and (not how.derive or self._view.is_given(node.name))
        )

    def _step(self, worker: Node) -> ShortStep:
        view, display, node = self._view, self._display, self._nodes[self._called[worker.name]]
        formula, forms, reasons = self._formula(worker), [], []
        value = display.of(node.name, view)
        if formula:
            formula = self._renamed(formula)
            forms = [in_symbols(formula, view.pack), in_numbers(formula, view, display)]
        if isinstance(worker.how, Cases) and (formula is None or formula.op == "const"):
            reasons = self._cases(worker, worker.how)
        elif formula is None:
            reasons = explainer_of(worker, view).lines(display, True)
            for name in view.uses(worker):
                self._claim(name)
        forms = [form for form in dict.fromkeys(forms) if form != value and formula and formula.op != "const"]
        return ShortStep(node, value, tuple(reasons), formula, tuple(forms), step_of(worker, view, display))

    def _formula(self, node: Node) -> Term | None:
        if node.name not in self._formulas:
            is_worked_out = not self._is_fact(node) and not isinstance(self._view.values[node.name], Unknown)
            formulas = explainer_of(node, self._view).formulas() if is_worked_out else []
            match = self._view.match(node) if isinstance(node.how, Cases) else None
            is_single = len(formulas) == 1 and not (match and len(match.cases) > 1)
            self._formulas[node.name] = self._pruned(formulas[0][1]) if is_single else None
        return self._formulas[node.name]

    def _pruned(self, term: Term) -> Term:
        term = term.unconverted()
        if term.op == "if" and isinstance(holds := self._view.evaluate(term.args[0]), bool):
            return self._pruned(term.args[1 if holds else 2])
        if term.op in ("and", "or"):
            settling = [arg for arg in term.args if self._view.evaluate(arg) is (term.op == "or")]
            if settling:
                return self._pruned(settling[0])
        if term.op in ("given", "stated"):
            return term
        args = [self._pruned(arg) for arg in term.args]
        if term.op in ("*", "/", "+", "-"):
            neutral = 1.0 if term.op in "*/" else 0.0
            if self._is_idle(args[1], neutral):
                return args[0]
            if term.op in "*+" and self._is_idle(args[0], neutral):
                return args[1]
        return replace(term, args=tuple(args))

    def _is_idle(self, term: Term, neutral: float) -> bool:
        """A factor of 1 or an addend of 0, unless it was given, or read from a table, a chart or a catalog."""
        if term.op == "^":
            return bool(neutral) and self._is_idle(term.args[0], neutral)
        if term.op not in ("ref", "const") or (neutral and term.type.unit.text) or term.type.unit.offset:
            return False
        if term.op == "const":
            return bool(term.value == neutral)
        return self._view.values[term.value] == neutral and not self._says_something(self._nodes[term.value], neutral)

    def _says_something(self, node: Node, neutral: float) -> bool:
        if node.about.short is not None:
            return node.about.short
        if isinstance(node.how, Table | Curve | Lookup | Column) or self._view.is_given(node.name):
            return True
        formula = self._formula(node)
        alike = [name for name in formula.names() if self._view.values[name] == neutral] if formula else []
        return any(self._says_something(self._nodes[name], neutral) for name in alike)

    def _renamed(self, term: Term) -> Term:
        if term.op == "ref":
            return self._nodes[self._claim(term.value)].ref()
        if term.op in ("given", "stated"):
            return term
        return replace(term, args=tuple(map(self._renamed, term.args)))

    def _cases(self, node: Node, how: Cases) -> list[str]:
        match = self._view.match(node)
        taken = [how.cases[index] for index in match.cases] if match else []
        if len(taken) != 1:
            for name in self._view.uses(node):
                self._claim(name)
            return explainer_of(node, self._view).lines(self._display, True)
        if taken[0].when is None:
            return ["no other case matches"]
        tests = self._tests(taken[0].when)
        telling = [test for test in tests if not self._is_flag(test)] or tests
        return [" and ".join(map(self._test_text, telling))]

    def _tests(self, condition: Term) -> list[Term]:
        if condition.op == "and":
            return [test for arg in condition.args for test in self._tests(arg)]
        holding = [arg for arg in condition.args if self._view.evaluate(arg) is True] if condition.op == "or" else []
        return self._tests(holding[0]) if holding else [condition]

    def _is_flag(self, test: Term) -> bool:
        """It reads only what other rules have found to be true or false."""
        nodes = [self._nodes[name] for name in test.names()]
        return all(node.type.kind == "boolean" and not self._is_fact(node) for node in nodes)

    def _test_text(self, test: Term) -> str:
        view, display = self._view, self._display
        if test.op in ("band", "in") and (subject := test.args[0].unconverted()).op == "ref":
            node = self._nodes[self._claim(subject.value)]
            name = node.about.label if display.typeset else node.name
            if test.op == "in" or not subject.type.is_numeric:
                return f"{name} is {display.of(node.name, view)}"
            edges = (edge for edge in (test.value.low, test.value.high) if edge is not None)
            precise = display.telling_apart(view.evaluate(test.args[0]), *edges)
            return f"{name} = {precise.of(node.name, view)} is {test.value.text}"
        return in_names(self.shown(test))
