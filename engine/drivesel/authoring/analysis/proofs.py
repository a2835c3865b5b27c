"""Gaps, overlaps and rows that never match, as problems at the band, case or catalog row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from drivesel.authoring.analysis.bisection import Findings, search
from drivesel.authoring.analysis.conditions import Box, Condition, Translator, join, tests_in
from drivesel.authoring.analysis.domains import Domains
from drivesel.authoring.analysis.regions import Region, in_words, joined, named_variables, neighbours
from drivesel.authoring.analysis.variables import Origin
from drivesel.authoring.places import column_places, row_places, written_name
from drivesel.explain.display import listed
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.table import Axis, Table
from drivesel.language.pack import Node, Pack
from drivesel.problems import Place, Problem

_MOST_GAPS_TOLD = 20


@dataclass(frozen=True)
class _Choices:
    """The bands of one axis, the cases of one rule or the rows of one lookup."""

    rule: str
    mechanism: str
    conditions: Sequence[Condition]
    names: Sequence[str]
    places: Sequence[Place]
    whole: Place

    def named(self, index: int, seen_from: int) -> str:
        line = self.places[index].line
        is_plain = self.mechanism == "lookup" or line == self.places[seen_from].line
        return self.names[index] if is_plain else f"{self.names[index]} (line {line})"


def prove(node: Node, pack: Pack, domains: Domains) -> Iterator[Problem]:
    how, spot = node.how, node.about.spot
    if isinstance(how, Table):
        rows_at, columns_at = ((spot / "table" / key).place(key=True) for key in ("values", "headings"))
        yield from _axis(node, how.rows, row_places(node), rows_at, Translator(pack, domains))
        if how.columns:
            yield from _axis(node, how.columns, column_places(node), columns_at, Translator(pack, domains))
    elif isinstance(how, Cases):
        yield from _cases(node, how, Translator(pack, domains))
    elif isinstance(how, Lookup):
        yield from _lookup(node, how, Translator(pack, domains))


def _axis(node: Node, axis: Axis, places: list[Place], whole: Place, translator: Translator) -> Iterator[Problem]:
    conditions = translator.finish([translator.within(axis.term, band) for band in axis.bands])
    bands = _Choices(written_name(node), "table", conditions, [f'"{b.text}"' for b in axis.bands], places, whole)
    found = search(conditions, "unique")
    yield from _gaps(bands, found, "add a band")
    yield from _overlaps(bands, found, "change one of them: 'from' and 'up to' include their edge")
    yield from _never_matching(bands, found, f"{axis.term.value} never has such a value; check the band and its unit")
    yield from _unfinished(bands, found)


def _cases(node: Node, how: Cases, translator: Translator) -> Iterator[Problem]:
    written = [case.when for case in how.cases if case.when]
    conditions = translator.finish([translator.condition(when) for when in written])
    names = [f"case {number}" for number in range(1, len(written) + 1)]
    places = [case.about.spot.place() for case in how.cases]
    cases = _Choices(written_name(node), "case", conditions, names, places, (node.about.spot / "cases").place(key=True))
    has_otherwise = how.cases[-1].when is None
    needs_cover = not has_otherwise and how.hit not in ("all", "sum")
    found = search(conditions, how.hit, seeks_gaps=needs_cover or has_otherwise)
    if needs_cover:
        yield from _gaps(cases, found, "add a case, or end with 'otherwise'")
    yield from _overlaps(cases, found, "narrow one of them, or write 'hit: first' to take the earlier")
    earlier = "an earlier case takes all its values, or " if how.hit == "first" else ""
    yield from _never_matching(cases, found, f"{earlier}no possible values meet its condition")
    is_covered = found.is_complete and not found.gaps and not found.may_have_gap
    if has_otherwise and is_covered and not isinstance(how.cases[-1].result, Halt):
        message = f"'otherwise' of '{cases.rule}' can never match"
        yield Problem("never-matches", message, "the cases cover everything", severity="warning").at(places[-1])
    yield from _unfinished(cases, found)
    yield from _not_analysed(cases, found, needs_cover)


def _lookup(node: Node, how: Lookup, translator: Translator) -> Iterator[Problem]:
    catalog = how.catalog
    positions = [catalog.position(each.column) for each in how.conditions]
    conditions = [
        join(
            True,
            [
                False if (cell := row[position]) is None else translator.against(each.term, each.sign, cell)
                for each, position in zip(how.conditions, positions, strict=True)
            ],
        )
        for row in catalog.rows
    ]
    translator.finish(conditions)
    for test in (test for condition in conditions for test in tests_in(condition)):
        # Two rows for one key are a fault of the sheet, whatever formula gives the key.
        test.variable.origin = Origin.NAME
    places = [Place(catalog.rows_file.shown, line, 1) for line in catalog.lines]
    whole = (node.about.spot / "lookup").place(key=True)
    rows = _Choices(written_name(node), "lookup", conditions, [f"row {n}" for n in catalog.lines], places, whole)
    found = search(conditions, "unique", seeks_gaps=False)
    yield from _overlaps(rows, found, "remove or narrow one of the two rows")
    yield from _unfinished(rows, found)


def _gaps(choices: _Choices, found: Findings, remedy: str) -> Iterator[Problem]:
    regions, code = joined(found.gaps), f"{choices.mechanism}-gap"
    tested = named_variables(choices.conditions) if regions else []
    for region in regions[:_MOST_GAPS_TOLD]:
        beside = neighbours(region, choices.conditions)
        named = [choices.named(index, beside[-1]) for index in beside]
        hint = f"widen {listed(named, 'or')}, or {remedy}" if beside else remedy
        problem = Problem(code, f"'{choices.rule}' has no value for {in_words(region, tested)}", hint)
        yield problem.at(choices.places[beside[-1]] if beside else choices.whole)
    if more := len(regions[_MOST_GAPS_TOLD:]):
        yield Problem(code, f"'{choices.rule}' has {more:,} more gaps", "close those above first").at(choices.whole)


def _overlaps(choices: _Choices, found: Findings, remedy: str) -> Iterator[Problem]:
    for index, (other, box) in sorted(found.overlaps.items()):
        pair = [choices.conditions[other], choices.conditions[index]]
        where = in_words(_common(pair, box), named_variables(pair))
        both = f"{choices.named(other, index)} and {choices.names[index]}"
        message = f"in '{choices.rule}', {both} both match {where}"
        yield Problem(f"{choices.mechanism}-overlap", message, remedy).at(choices.places[index])


def _common(pair: list[Condition], box: Box) -> Region:
    """The search of all conditions may have cut the overlap at the edges of others, so search these two alone."""
    _, whole = search(pair, "unique", seeks_gaps=False).overlaps.get(1, (0, box))
    return {variable: (pieces,) for variable, pieces in whole.items()}


def _never_matching(choices: _Choices, found: Findings, hint: str) -> Iterator[Problem]:
    for index, name in enumerate(choices.names if found.is_complete else ()):
        if index not in found.reached:
            message = f"{name} of '{choices.rule}' can never match"
            yield Problem("never-matches", message, hint, severity="warning").at(choices.places[index])


def _unfinished(choices: _Choices, found: Findings) -> Iterator[Problem]:
    if not found.is_complete:
        message = f"'{choices.rule}' is not proved: it has too many combinations to go through"
        yield Problem("not-proved", message, "split it into smaller rules", severity="info").at(choices.whole)


def _not_analysed(cases: _Choices, found: Findings, needs_cover: bool) -> Iterator[Problem]:
    formulas = [
        index
        for index, condition in enumerate(cases.conditions)
        if any(test.variable.origin is Origin.FORMULA for test in tests_in(condition))
    ]
    doubts = ["has no gap"] * (needs_cover and found.may_have_gap) + ["has no overlap"] * found.may_overlap
    if not found.is_complete or not (formulas or doubts):
        return
    cause = "it tests a value that may not be given"
    if formulas:
        cause = f"the formula in {listed([cases.names[index] for index in formulas[:8]])} cannot be analysed"
    claim = f"'{cases.rule}' {listed(doubts)}" if doubts else f"every case of '{cases.rule}' can match"
    hint = "make the formula a rule and test its name, or cover it with scenarios" if doubts and formulas else ""
    problem = Problem("not-proved", f"it is not proved that {claim}: {cause}", hint, severity="info")
    yield problem.at(cases.places[formulas[0]] if formulas else cases.whole)
