"""The `curve` mechanism. Points that belong to a catalog are compared with it, and are not covered."""

from collections.abc import Hashable, Iterable
from itertools import pairwise
from typing import Self

from drivesel.authoring.analysis.conditions import Condition, Translator, join
from drivesel.authoring.analysis.domains import Domain, TermDomains
from drivesel.authoring.analysis.intervals import between
from drivesel.authoring.analysis.out_of_line_cells import Order, cells_out_of_line, hint_unless_accepted
from drivesel.authoring.changes.change import Aspect, Aspects, Change, banded, changed, fixed, formula, word
from drivesel.authoring.mechanisms.ends import covered, end_aspects, gaps
from drivesel.authoring.mechanisms.interface import Rule
from drivesel.authoring.written_definitions import data_at, written_name
from drivesel.evaluation.verdicts import Match
from drivesel.explain.display import EXACT
from drivesel.explain.mechanisms.curve import line_name
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.curve import Curve
from drivesel.language.mechanisms.curve_points import Line, Point
from drivesel.language.terms import Term
from drivesel.problems import Place, Problem
from drivesel.reading.value_types import Band


class CurveRule(Rule[Curve]):
    @property
    def _spot(self) -> Spot:
        return self.node.about.spot / "curve"

    def possible_values(self, domains: TermDomains) -> Domain:
        values = [point.value for line in self.how.lines for point in line.points]
        numbers = [each for each in (*values, *self.how.ends.values()) if isinstance(each, float)]
        return Domain((between(min(numbers), max(numbers)),) if numbers else ())

    def formulas(self) -> Iterable[tuple[Term, Spot]]:
        return zip(self.how.terms(), (self._spot / "of", self._spot / "family"), strict=False)

    def problems(self, translator: Translator) -> Iterable[Problem]:
        remedy = "say what holds there: 'below' and 'above' along a curve"
        if self.how.family:
            remedy += (
                ", 'family_below' and 'family_above' across"
                if self.how.interpolates_family
                else "; each choice needs a curve"
            )
        yield from gaps(self.node, self._spot, translator.finish(self._covered(translator)), remedy)
        yield from self._likely_slips()

    def _likely_slips(self) -> Iterable[Problem]:
        for line in self.how.lines:
            along = Order(list(range(len(line.points))), True)
            values = [point.value for point in line.points]
            for (_, at), trend, neighbours in cells_out_of_line([values], Order([0], False), along):
                point, around = line.points[at], ", ".join(EXACT.value(each, self.node.type) for each in neighbours)
                subject = f"in '{written_name(self.node)}', the point at {self._name(line, point)}"
                message = f"{subject} breaks an otherwise {trend.split()[0]} curve: {around}"
                cell = f"{fixed(point.value, self.node.type).text} (at {self._name(line, point)})"
                if hint := hint_unless_accepted(cell, self.node.about.note):
                    yield Problem("out-of-line", message, hint, severity="warning").at(point.place)

    def _covered(self, translator: Translator) -> list[Condition]:
        """Wherever one of these holds, the rule says something."""
        curve, family, ends = self.how, self.how.family, self.how.ends

        def along(*lines: Line) -> Condition:
            if any(line.halt for line in lines):
                return True
            first = None if "below" in ends else max(line.points[0].x for line in lines)
            last = None if "above" in ends else min(line.points[-1].x for line in lines)
            return covered(translator, curve.of, first, last)

        if family is None:
            return [along(*curve.lines)]
        regions = [
            (translator.within(family, each.key), along(each)) for each in curve.lines if isinstance(each.key, Band)
        ]
        if numbered := [(line.key, line) for line in curve.lines if isinstance(line.key, float)]:
            regions += [(translator.against(family, "==", key), along(line)) for key, line in numbered]
            regions += [
                (covered(translator, family, a, b), along(one, other)) for (a, one), (b, other) in pairwise(numbered)
            ]
            for side, sign, (key, line) in (("family_below", "<", numbered[0]), ("family_above", ">", numbered[-1])):
                if side in ends:
                    regions.append(
                        (translator.against(family, sign, key), along(line) if ends[side] == "level" else True)
                    )
        return [join(True, list(region)) for region in regions]

    def coverage_points(self) -> Iterable[tuple[Spot, str, str]]:
        for index, line in enumerate(self.how.lines):
            yield from [(self._line_spot(index), "point", line_name(self.how, line, EXACT))] if line.halt else ()
            yield from ((point.spot, "point", self._name(line, point)) for point in line.points if point.spot)
        yield from ((self._spot / side, "point", side) for side in self.how.ends)

    def points_reached(self, match: Match) -> Iterable[Spot]:
        lines = self.how.lines
        yield from (self._line_spot(line) for line in match.lines if lines[line].halt)
        yield from (spot for line, index in match.points if (spot := lines[line].points[index].spot))
        yield from (self._spot / side for side in match.ends if side in self.how.ends)

    def aspects(self) -> Aspects:
        curve, written = self.how, data_at(self._spot)
        return {
            "of": formula(curve.of),
            "family": formula(curve.family),
            "catalog": word(written.get("catalog")),
            "columns": word(
                ", ".join(f"{a}: {name}" for a, name in sorted((written.get("columns") or {}).items()) if name)
            ),
            "logarithmic": word(", ".join(sorted(curve.logarithmic))),
            **end_aspects(curve.ends, self.node.type),
        }

    def entry_changes(self, old: Self, subject: str) -> Iterable[Change]:
        if self.how.catalog and old.how.catalog:
            return
        before, after = old._entries(), self._entries()
        for key, (name, _, place) in (before | after).items():
            was, now = (side[key][1] if key in side else None for side in (before, after))
            yield from changed(subject, name, was, now, place)

    def _entries(self) -> dict[Hashable, tuple[str, Aspect, Place]]:
        """Each point by its place on the chart, whatever unit that is written in."""
        curve, entries = self.how, dict[Hashable, tuple[str, Aspect, Place]]()
        for line in curve.lines:
            key = None
            if curve.family and line.key is not None:
                type_ = curve.family.type
                key = (banded(line.key, type_) if isinstance(line.key, Band) else fixed(line.key, type_)).meaning
            if line.halt:
                entries[key] = f"curve {line_name(curve, line, EXACT)}", fixed(line.halt, self.node.type), line.place
            for point in line.points:
                entry = f"point {self._name(line, point)}", fixed(point.value, self.node.type), point.place
                entries[key, fixed(point.x, curve.of.type).meaning] = entry
        return entries

    def _line_spot(self, index: int) -> Spot:
        return self._spot / "points" / str(list(data_at(self._spot / "points"))[index])

    def _name(self, line: Line, point: Point) -> str:
        return ", ".join(filter(None, (line_name(self.how, line, EXACT), EXACT.value(point.x, self.how.of.type))))
