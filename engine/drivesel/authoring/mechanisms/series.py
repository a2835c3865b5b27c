"""The `series` mechanism."""

from collections.abc import Iterable
from typing import Self

from drivesel.authoring.analysis.conditions import Translator
from drivesel.authoring.analysis.domains import Domain, TermDomains, one_of
from drivesel.authoring.changes.change import Aspects, Change, came_or_went, fixed, formula, word
from drivesel.authoring.mechanisms.ends import covered, end_aspects, gaps
from drivesel.authoring.mechanisms.interface import Rule
from drivesel.evaluation.verdicts import Match
from drivesel.explain.display import EXACT
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.series import SizeSeries
from drivesel.language.terms import Term
from drivesel.problems import Problem


class SeriesRule(Rule[SizeSeries]):
    @property
    def _spot(self) -> Spot:
        return self.node.about.spot / "series"

    def possible_values(self, domains: TermDomains) -> Domain:
        ends = (end for end in self.how.ends.values() if isinstance(end, float))
        return one_of((*self.how.sizes, *ends), self.node.type)

    def formulas(self) -> Iterable[tuple[Term, Spot]]:
        return [(self.how.of, self._spot / "of")]

    def problems(self, translator: Translator) -> Iterable[Problem]:
        series = self.how
        first, last = (
            series.sizes[at] if series.end(side) is None else None for side, at in (("below", 0), ("above", -1))
        )
        conditions = translator.finish([covered(translator, series.of, first, last)])
        return gaps(self.node, self._spot, conditions, "say what holds there with 'below' or 'above'")

    def coverage_points(self) -> Iterable[tuple[Spot, str, str]]:
        for index, size in enumerate(self.how.sizes):
            yield self._spot / "sizes" / index, "point", EXACT.value(size, self.node.type)
        yield from ((self._spot / side, "point", side) for side in self.how.ends)

    def points_reached(self, match: Match) -> Iterable[Spot]:
        yield from [] if match.row is None else [self._spot / "sizes" / match.row]
        yield from (self._spot / side for side in match.ends if side in self.how.ends)

    def aspects(self) -> Aspects:
        return {"of": formula(self.how.of), "take": word(self.how.take), **end_aspects(self.how.ends, self.node.type)}

    def entry_changes(self, old: Self, subject: str) -> Iterable[Change]:
        for one, other in ((self, old), (old, self)):
            shared = {fixed(size, other.node.type).meaning for size in other.how.sizes}
            for index, size in enumerate(fixed(size, one.node.type) for size in one.how.sizes):
                if size.meaning not in shared:
                    yield came_or_went(subject, "size", size.text, (one._spot / "sizes" / index).place(), one is self)

    def summary(self) -> str:
        return f"series on {', '.join(self.node.reads) or 'nothing'}"
