"""The steps that a person would write by hand, in labels and symbols."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from drivesel.evaluation.verdicts import CheckResult
from drivesel.evaluation.views import View
from drivesel.explain.chart import Chart
from drivesel.explain.content.rows import named
from drivesel.explain.display import Display, sentence, typeset_unit
from drivesel.explain.formula_text import in_numbers, in_symbols
from drivesel.explain.mechanisms.dispatch import explainer_of
from drivesel.explain.plots import Figure, chart_svg
from drivesel.explain.sheet.labels import with_labels
from drivesel.explain.sheet.sections import Chapter, Line, Sources, Working
from drivesel.explain.short_way import ShortStep, ShortWay
from drivesel.explain.table_grid import TableGrid
from drivesel.language.terms import Term


class ShortWorkings:
    def __init__(self, view: View, display: Display, sources: Sources) -> None:
        self._view, self._pack, self._display, self._sources = view, view.pack, display, sources
        self._way = ShortWay(view, display)

    def chapters(self, results: Sequence[str], checks: Sequence[CheckResult]) -> list[Chapter]:
        way = self._way
        measured = [check for check in checks if check.required is not None and check.provided is not None]
        read = self._view.reads(check.rule.require for check in checks)
        way.follow(name for name in (*results, *read) if way.is_result(name))
        tests = [(check, way.shown(check.rule.require)) for check in measured]
        way.follow(())
        groups = groupby(way.steps, key=lambda step: step.worked.node.stage)
        chapters = [Chapter(self._heading(stage), list(map(self._working, steps))) for stage, steps in groups]
        # The first page has both sides of each check, so only a side that is worked out on the spot needs a line.
        worked = [self._check(*test) for test in tests if any(side.op not in ("ref", "const") for side in test[1].args)]
        return chapters + ([Chapter("In the checks", worked)] if worked else [])

    def figures(self) -> list[Figure]:
        """The curves that those steps read."""
        charts = ((step, explainer_of(step.worked.node, self._view).chart(self._display)) for step in self._way.steps)
        drawn = ((step, chart_svg(self._in_print(c))) for step, c in charts if c)
        return [Figure(s.node.name, s.node.about.label, svg, f"Read off: {s.value}.") for s, svg in drawn if svg]

    def _in_print(self, chart: Chart) -> Chart:
        x, y = (re.sub(r"\[.*\]$", lambda unit: typeset_unit(unit[0]), text) for text in (chart.x_label, chart.y_label))
        return replace(chart, title=with_labels(chart.title, self._pack), x_label=x, y_label=y)

    def _heading(self, stage: int) -> str:
        if not stage:
            return ""
        member = next(each for each in self._view.members if each.stage is self._pack.stages[stage - 1])
        return f"{member.stage.label} {member.id}" if member.stage.name else f"For {member.id}"

    def _working(self, step: ShortStep) -> Working:
        grid = explainer_of(step.worked.node, self._view).grid(self._display)
        reasons = [_cell_text(grid, *grid.matched)] if grid and grid.matched else step.reasons
        # A lookup's words begin with the name of a catalog's column.
        first, space, rest = with_labels("; ".join(reasons), self._pack).partition(" ")
        lines = [Line(sentence(first.replace("_", " ") + space + rest), True)] if reasons else []
        lines += [self._formula(step.formula, step.forms)] if step.formula and step.forms else []
        source = self._sources.cite_clause(step.worked.source, step.worked.full_source)
        return Working(step.node.about.label, "", step.value, lines, step.node.about.symbol or "", source=source)

    def _check(self, check: CheckResult, term: Term) -> Working:
        about, forms = check.rule.about, (in_symbols(term, self._pack), in_numbers(term, self._view, self._display))
        source = self._sources.cite_clause(about.source, about.full_source)
        label = named(check.rule, self._pack).full_label
        return Working(label, "", check.verdict, [self._formula(term, forms, ":  ")], source=source, is_check=True)

    def _formula(self, term: Term, forms: Sequence[str], sign: str = " = ") -> Line:
        nodes = [self._pack.nodes[name] for name in term.names() if name in self._pack.nodes]
        symbols = {node.about.symbol for node in nodes if node.about.symbol}
        first = with_labels(forms[0], self._pack, {node.name for node in nodes} - symbols)
        return Line(sign.join([first, *forms[1:]]), True, symbols)


def _cell_text(grid: TableGrid, row: int, column: int) -> str:
    axes = [("row", grid.rows, row), *([("column", grid.columns, column)] if grid.columns else ())]
    return "Table " + ", ".join(
        f"{word} ‘{axis.bands[at].replace('_', ' ')}’ ({axis.label.partition(' [')[0]}: {axis.value})"
        for word, axis, at in axes
    )
