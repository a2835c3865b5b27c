"""A list of cases: those that matched, and the values that were tested."""

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.explain.display import Display, sentence
from drivesel.explain.formula_text import formula_lines, in_names
from drivesel.explain.mechanisms.interface import Explainer
from drivesel.language.about import About
from drivesel.language.mechanisms.cases import Case, Cases
from drivesel.language.terms import Term


class CasesExplainer(Explainer[Cases]):
    def lines(self, display: Display, symbols: bool) -> list[str]:
        lines = self._combination()
        for number, case in self._taken():
            term = _formula(case)
            lines += [_condition(number, case), *(formula_lines(term, self.view, display, symbols) if term else ())]
        return lines

    def prose(self, display: Display) -> list[str]:
        view, tested = self.view, {name for case in self.how.cases if case.when for name in case.when.names()}
        values = [
            f"{name} not given"
            if isinstance(view.values[name], Unknown) and name in view.pack.inputs
            else f"{name} = {display.of(name, view)}"
            for name in view.uses(self.node)
            if name in tested
        ]
        matched = [*self._combination(), *(_condition(*each) for each in self._taken())]
        return [*map(sentence, matched), *([f"Here: {', '.join(values)}"] if values else [])]

    def formulas(self) -> list[tuple[str, Term]]:
        own = "" if self._combination() else self.node.about.symbol or self.node.name
        return [(own or f"case {number}", term) for number, case in self._taken() if (term := _formula(case))]

    def entries_taken(self) -> list[About]:
        return [case.about for _, case in self._taken()]

    def _taken(self) -> list[tuple[int, Case]]:
        match = self.view.match(self.node)
        return [(index + 1, self.how.cases[index]) for index in match.cases] if match else []

    def _combination(self) -> list[str]:
        combines = self.how.hit not in ("unique", "first") and self.view.match(self.node)
        return [f"{self.how.hit} of the cases that match"] if combines else []


def _formula(case: Case) -> Term | None:
    return case.result if isinstance(case.result, Term) and case.result.op != "const" else None


def _condition(number: int, case: Case) -> str:
    text = f"case {number}: {in_names(case.when)}" if case.when else "no other case matches"
    return f"{text}, so {case.result.text}" if isinstance(case.result, Term) and not _formula(case) else text
