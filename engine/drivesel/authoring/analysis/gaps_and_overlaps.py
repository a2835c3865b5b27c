"""Gaps, overlaps and branches that never match, as problems at the band, case or catalog row."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from drivesel.authoring.analysis.bisection import search
from drivesel.authoring.analysis.conditions import Condition
from drivesel.authoring.analysis.regions import in_words, joined, named_variables, neighbours, region_of
from drivesel.authoring.written_definitions import written_name
from drivesel.explain.display import listed
from drivesel.language.documents import Spot
from drivesel.language.pack import Node
from drivesel.problems import Place, Problem

_MOST_GAPS_TOLD = 20


class Branch(NamedTuple):
    name: str
    place: Place
    names_its_line: bool = False

    def seen_from(self, place: Place) -> str:
        is_plain = self.names_its_line or self.place.line == place.line
        return self.name if is_plain else f"{self.name} (line {self.place.line})"


class Proof:
    """Of branches that have one condition each, and are written under `spot`."""

    def __init__(
        self,
        node: Node,
        spot: Spot,
        branches: Sequence[Branch],
        conditions: Sequence[Condition],
        hit: str = "unique",
        seeks_gaps: bool = True,
    ) -> None:
        self.rule, self.whole = written_name(node), spot.place(key=True)
        self.branches, self.conditions = branches, conditions
        self.found = search(conditions, hit, seeks_gaps)

    def gaps(self, code: str, remedy: str) -> Iterator[Problem]:
        regions = joined(self.found.gaps)
        tested = named_variables(self.conditions) if regions else []
        for region in regions[:_MOST_GAPS_TOLD]:
            beside = [self.branches[index] for index in neighbours(region, self.conditions)]
            place = beside[-1].place if beside else self.whole
            named = [branch.seen_from(place) for branch in beside]
            hint = f"widen {listed(named, 'or')}, or {remedy}" if beside else remedy
            yield Problem(code, f"'{self.rule}' has no value for {in_words(region, tested)}", hint).at(place)
        if more := len(regions[_MOST_GAPS_TOLD:]):
            yield Problem(code, f"'{self.rule}' has {more:,} more gaps", "close those above first").at(self.whole)

    def overlaps(self, code: str, remedy: str) -> Iterator[Problem]:
        for index, (other, box) in sorted(self.found.overlaps.items()):
            branch, pair = self.branches[index], [self.conditions[other], self.conditions[index]]
            # The search of all conditions may have cut the overlap at the edges of others, so search these two alone.
            _, common = search(pair, "unique", seeks_gaps=False).overlaps.get(1, (0, box))
            where = in_words(region_of(common), named_variables(pair))
            both = f"{self.branches[other].seen_from(branch.place)} and {branch.name}"
            yield Problem(code, f"in '{self.rule}', {both} both match {where}", remedy).at(branch.place)

    def unreached(self, hint: str) -> Iterator[Problem]:
        for index, branch in enumerate(self.branches):
            if self.found.is_complete and index not in self.found.reached:
                yield self.never_matches(branch, hint)

    def never_matches(self, branch: Branch, hint: str) -> Problem:
        message = f"{branch.name} of '{self.rule}' can never match"
        return Problem("never-matches", message, hint, severity="warning").at(branch.place)

    def unfinished(self) -> Iterator[Problem]:
        if not self.found.is_complete:
            message = f"'{self.rule}' is not proved: it has too many combinations to go through"
            yield Problem("not-proved", message, "split it into smaller rules", severity="info").at(self.whole)
