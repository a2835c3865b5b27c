"""The `cases` mechanism."""

from collections.abc import Iterable, Sequence
from typing import Self

from drivesel.authoring.analysis.conditions import Translator, tests_in
from drivesel.authoring.analysis.domains import Domain, TermDomains, any_sum, declared_domain, either
from drivesel.authoring.analysis.gaps_and_overlaps import Branch, Proof
from drivesel.authoring.analysis.variables import Origin
from drivesel.authoring.changes.canonical_forms import of_term
from drivesel.authoring.changes.change import Aspect, Aspects, Change, changed_aspects, formula, paired, word
from drivesel.authoring.mechanisms.interface import Rule
from drivesel.evaluation.verdicts import Match
from drivesel.explain.display import listed
from drivesel.explain.formula_text import in_names
from drivesel.language.about import About
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.cases import Case, Cases
from drivesel.language.terms import Term
from drivesel.problems import Problem


class CasesRule(Rule[Cases]):
    def possible_values(self, domains: TermDomains) -> Domain:
        if self.how.hit == "all":
            return declared_domain(self.node.type)
        results = [domains.of(case.result) for case in self.how.cases if isinstance(case.result, Term)]
        return any_sum(results) if self.how.hit == "sum" else either(results, self.node.type)

    def formulas(self) -> Iterable[tuple[Term, Spot]]:
        for case in self.how.cases:
            yield from ((term, case.about.spot) for term in (case.when, case.result) if isinstance(term, Term))

    def problems(self, translator: Translator) -> Iterable[Problem]:
        hit, cases = self.how
        conditions = translator.finish([translator.condition(case.when) for case in cases if case.when])
        branches = [Branch(_name(cases, at), case.about.spot.place()) for at, case in enumerate(cases) if case.when]
        has_otherwise = cases[-1].when is None
        needs_cover = not has_otherwise and hit not in ("all", "sum")
        spot = self.node.about.spot / "cases"
        proof = Proof(self.node, spot, branches, conditions, hit, seeks_gaps=needs_cover or has_otherwise)
        if needs_cover:
            yield from proof.gaps("case-gap", "add a case, or end with 'otherwise'")
        yield from proof.overlaps("case-overlap", "narrow one of them, or write 'hit: first' to take the earlier")
        earlier = "an earlier case takes all its values, or " if hit == "first" else ""
        yield from proof.unreached(f"{earlier}no possible values meet its condition")
        is_covered = proof.found.is_complete and not proof.found.gaps and not proof.found.may_have_gap
        if has_otherwise and is_covered and isinstance(cases[-1].result, Term):
            yield proof.never_matches(Branch("'otherwise'", cases[-1].about.spot.place()), "the cases cover everything")
        yield from proof.unfinished()
        yield from _not_analysed(proof, needs_cover)

    def coverage_points(self) -> Iterable[tuple[Spot, str, str]]:
        return ((case.about.spot, "case", in_names(case.when) if case.when else "otherwise") for case in self.how.cases)

    def points_reached(self, match: Match) -> Iterable[Spot]:
        return (self.how.cases[index].about.spot for index in match.cases)

    def aspects(self) -> Aspects:
        return {"hit": word(self.how.hit)}

    def entry_changes(self, old: Self, subject: str) -> Iterable[Change]:
        before, after = old.how.cases, self.how.cases
        pairs = paired(*([of_term(case.when) for case in side] for side in (before, after)))
        for was, now in pairs:
            if was is not None and now is not None:
                aspects = _aspects(before[was]), _aspects(after[now])
                yield from changed_aspects(subject, *aspects, after[now].about.spot, f"{_name(after, now)} ")
            elif now is not None:
                yield Change(subject, _name(after, now), None, _whole(after[now]), after[now].about.spot.place())
            elif was is not None:
                yield Change(subject, _name(before, was), _whole(before[was]), None, before[was].about.spot.place())
        order = [was + 1 for was, now in pairs if was is not None and now is not None]
        if self.how.hit in ("first", "all") and order != sorted(order):
            texts = (", ".join(map(str, numbers)) for numbers in (sorted(order), order))
            yield Change(subject, "order of the cases", next(texts), next(texts), after[0].about.spot.place())

    def citing_entries(self) -> Sequence[About]:
        return [case.about for case in self.how.cases]


def _not_analysed(proof: Proof, needs_cover: bool) -> Iterable[Problem]:
    found = proof.found
    formulas = [
        branch
        for branch, condition in zip(proof.branches, proof.conditions, strict=True)
        if any(test.variable.origin is Origin.FORMULA for test in tests_in(condition))
    ]
    doubts = ["has no gap"] * (needs_cover and found.may_have_gap) + ["has no overlap"] * found.may_overlap
    if not found.is_complete or not (formulas or doubts):
        return
    cause = "it tests a value that may not be given"
    if formulas:
        cause = f"the formula in {listed([branch.name for branch in formulas[:8]])} cannot be analysed"
    claim = f"'{proof.rule}' {listed(doubts)}" if doubts else f"every case of '{proof.rule}' can match"
    hint = "make the formula a rule and test its name, or cover it with scenarios" if doubts and formulas else ""
    problem = Problem("not-proved", f"it is not proved that {claim}: {cause}", hint, severity="info")
    yield problem.at(formulas[0].place if formulas else proof.whole)


def _name(cases: Sequence[Case], index: int) -> str:
    return f"case {index + 1}" if cases[index].when else "otherwise"


def _result(case: Case) -> Aspect:
    return formula(case.result) or Aspect(of_term(case.result), "true")


def _aspects(case: Case) -> Aspects:
    words = {"source": word(case.about.full_source, True), "note": word(case.about.note, True)}
    return {"when": formula(case.when), "result": _result(case)} | words


def _whole(case: Case) -> str:
    return (f"when {in_names(case.when)} then " if case.when else "") + _result(case).text
