"""The `formula` mechanism. With no entries, it has no gaps and nothing to cover or to pair."""

from collections.abc import Iterable
from typing import Self

from drivesel.authoring.analysis.conditions import Translator
from drivesel.authoring.analysis.domains import Domain, TermDomains, declared_domain
from drivesel.authoring.changes.change import Aspects, Change, formula
from drivesel.authoring.mechanisms.interface import Rule
from drivesel.evaluation.verdicts import Match
from drivesel.explain.formula_text import in_names
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.terms import Term
from drivesel.problems import Problem


class FormulaRule(Rule[Formula]):
    def possible_values(self, domains: TermDomains) -> Domain:
        is_bound = self.how.binds_input and self.node.type.range
        return declared_domain(self.node.type) if is_bound else domains.of(self.how.term)

    def formulas(self) -> Iterable[tuple[Term, Spot]]:
        yield self.how.term, self.node.about.spot / "formula"

    def problems(self, translator: Translator) -> Iterable[Problem]:
        return ()

    def coverage_points(self) -> Iterable[tuple[Spot, str, str]]:
        return ()

    def points_reached(self, match: Match) -> Iterable[Spot]:
        return ()

    def aspects(self) -> Aspects:
        return {"formula": formula(self.how.term)}

    def entry_changes(self, old: Self, subject: str) -> Iterable[Change]:
        return ()

    def summary(self) -> str:
        return in_names(self.how.term)
