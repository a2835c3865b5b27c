"""The `lookup` mechanism. Its rows belong to a catalog, which is compared on its own and is not covered."""

from collections.abc import Iterable, Sequence
from typing import Self

from drivesel.authoring.analysis.conditions import Condition, Translator, join, tests_in
from drivesel.authoring.analysis.domains import Domain, TermDomains, one_of
from drivesel.authoring.analysis.gaps_and_overlaps import Branch, Proof
from drivesel.authoring.analysis.regions import in_words, joined, neighbours
from drivesel.authoring.analysis.variables import Origin
from drivesel.authoring.changes.change import Aspects, Change, formula, word
from drivesel.authoring.mechanisms.interface import Rule
from drivesel.evaluation.verdicts import Match
from drivesel.explain.display import listed
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.terms import Term
from drivesel.problems import Problem
from drivesel.reading.value_types import Value

_MOST_GAPS_SEEN = 100


class LookupRule(Rule[Lookup]):
    def possible_values(self, domains: TermDomains) -> Domain:
        factor, offset = self.how.conversion
        cells = (cell for cell in self._cells(self.how.column) if cell is not None)
        return one_of((cell * factor + offset if isinstance(cell, float) else cell for cell in cells), self.node.type)

    def formulas(self) -> Iterable[tuple[Term, Spot]]:
        return ((term, self.node.about.spot / "lookup") for term in self.how.terms())

    def problems(self, translator: Translator) -> Iterable[Problem]:
        by_column: list[list[Condition]] = [
            [False if cell is None else translator.against(term, sign, cell) for cell in self._cells(column)]
            for term, sign, column in self.how.conditions
        ]
        conditions = translator.finish([join(True, list(row)) for row in zip(*by_column, strict=True)])
        for test in (test for condition in conditions for test in tests_in(condition)):
            # Two rows for one key are a fault of the sheet, whatever formula gives the key.
            test.variable.origin = Origin.NAME
        places = map(self.how.catalog.place, self.how.catalog.rows)
        rows = [Branch(f"row {place.line}", place._replace(column=1), names_its_line=True) for place in places]
        has_band = any(condition.sign != "==" for condition in self.how.conditions)
        proof = Proof(self.node, self.node.about.spot / "lookup", rows, conditions, seeks_gaps=has_band)
        yield from self._gaps(proof)
        yield from proof.overlaps("lookup-overlap", "remove or narrow one of the two rows")
        yield from proof.unfinished()

    def _gaps(self, proof: Proof) -> Iterable[Problem]:
        """Between two rows, or between the last row and the end of a range. Elsewhere the catalog simply ends."""
        for region in joined(proof.found.gaps)[:_MOST_GAPS_SEEN]:
            beside = neighbours(region, proof.conditions)
            is_stated = all(each.has_closed_range() for each in region if each.type.is_numeric)
            if len(beside) > 1 or (beside and is_stated):
                message = f"'{proof.rule}' finds no row, and is unknown, for {in_words(region, ())}"
                rows = listed([proof.branches[index].name for index in beside], "or")
                hint = f"widen {rows} of '{self.how.catalog.name}', or see which of its edges the band includes"
                yield Problem("lookup-gap", message, hint, severity="warning").at(proof.whole)

    def coverage_points(self) -> Iterable[tuple[Spot, str, str]]:
        return ()

    def points_reached(self, match: Match) -> Iterable[Spot]:
        return ()

    def aspects(self) -> Aspects:
        conditions = {f"lookup {each.sign} {each.column}": formula(each.term) for each in self.how.conditions}
        return {"lookup": word(f"{self.how.column} in {self.how.catalog.name}"), **conditions}

    def entry_changes(self, old: Self, subject: str) -> Iterable[Change]:
        return ()

    def _cells(self, column: str) -> Sequence[Value | None]:
        position = self.how.catalog.position(column)
        return [row[position] for row in self.how.catalog.rows.values()]
