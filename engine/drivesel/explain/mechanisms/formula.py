"""A formula, of a rule or of an input that can be derived. Other inputs and catalog cells have none."""

from drivesel.explain.display import Display
from drivesel.explain.formula_text import formula_lines
from drivesel.explain.mechanisms.interface import Explainer
from drivesel.language.terms import Term


class FormulaExplainer(Explainer[Term | None]):
    def lines(self, display: Display, symbols: bool) -> list[str]:
        if self.how and self.how.unconverted().op == "ref":
            return [self.how.unconverted().value]
        return formula_lines(self.how, self.view, display, symbols) if self.how else []

    def formulas(self) -> list[tuple[str, Term]]:
        return [(self.node.about.symbol or self.node.name, self.how)] if self.how else []
