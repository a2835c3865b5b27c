"""The steps that a result rests on, in the order that they fired."""

from collections.abc import Sequence
from itertools import groupby

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.verdicts import CheckResult
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.content.rows import named
from drivesel.explain.derivation import Step, step_of
from drivesel.explain.display import Display, listed
from drivesel.explain.formula_text import in_names, in_numbers, in_symbols
from drivesel.explain.mechanisms.dispatch import explainer_of
from drivesel.explain.plots import chart_svg
from drivesel.explain.sheet.sections import Chapter, Line, Sources, Working
from drivesel.explain.unknown_text import why_unknown
from drivesel.language.pack import Node
from drivesel.language.terms import Term


class Workings:
    def __init__(self, view: View, display: Display, sources: Sources) -> None:
        self._view, self._pack, self._display, self._sources = view, view.pack, display, sources

    def chapters(self, names: set[str]) -> list[Chapter]:
        steps = [step for step in self._derived(names) if self._has_working(step.node)]
        return [
            Chapter(self._heading(stage), [self._working(step) for step in group])
            for stage, group in groupby(steps, key=lambda step: step.node.stage)
        ]

    def underived(self, names: set[str]) -> list[tuple[str, str]]:
        by_reason: dict[str, list[str]] = {}
        for step in self._derived(names):
            if not self._has_working(step.node):
                reason = why_unknown(self._view.values[step.node.name], self._view, self._display)
                by_reason.setdefault(reason, []).append(named(step.node, self._pack).full_label)
        return [("; ".join(labels), reason) for reason, labels in by_reason.items()]

    def of_checks(self, checks: Sequence[CheckResult]) -> list[Working]:
        return [
            Working(
                named(rule, self._pack).full_label,
                rule.name,
                verdict,
                [Line(form, True) for form in self._forms(rule.require)],
                notes=[rule.about.note.strip()] if rule.about.note else [],
                source=self._sources.cite_clause(rule.about.source, rule.about.full_source),
                at=rule.about.at,
                is_check=True,
            )
            for rule, verdict, *_ in checks
        ]

    def _derived(self, names: set[str]) -> list[Step]:
        # A value reads no stage later than its own, so sorting by stage keeps each after all that it reads.
        nodes = sorted((node for node in self._pack.nodes.values() if node.name in names), key=lambda node: node.stage)
        steps = (step_of(node, self._view, self._display) for node in nodes if self._view.of_part or not node.stage)
        return [step for step in steps if step.origin == "derived"]

    def _has_working(self, node: Node) -> bool:
        """An unknown is worked through only where it begins: in an empty cell, a stop or a gap."""
        value = self._view.values[node.name]
        if not isinstance(value, Unknown):
            return True
        return any(cause.name == node.name for cause in value.of_kind("no_data", "stop", "part_stop", "fault"))

    def _heading(self, stage: int) -> str:
        view, stages = self._view, self._pack.stages
        if not stage or not isinstance(view, Candidate):
            return "Whichever part is chosen" if view.of_part else ""
        members = [member for member in view.members if member.stage in stages[:stage]]
        return f"For {listed([member.id for member in members])}"

    def _working(self, step: Step) -> Working:
        """The words on what matched, and then the arithmetic."""
        node, explainer = step.node, explainer_of(step.node, self._view)
        lines = [Line(text) for text in explainer.prose(self._display)]
        for subject, term in explainer.formulas():
            first, *rest = self._forms(term)
            lines += [Line(f"{subject} = {first}", True), *(Line(f"= {form}", True) for form in rest)]
        if isinstance(self._view.values[node.name], Unknown):
            lines.append(Line(step.how[-1]))
        return Working(
            named(node, self._pack).full_label,
            node.name,
            step.value,
            lines,
            node.about.symbol or "",
            explainer.grid(self._display),
            step.notes,
            self._sources.cite_clause(step.source, step.full_source),
            step.at or "",
            chart_svg(explainer.chart(self._display)),
        )

    def _forms(self, term: Term) -> list[str]:
        """In symbols, then the branch that was taken, then in numbers. A lone value goes by its name."""
        taken = term.unconverted()
        while taken.op == "if" and isinstance(holds := self._view.evaluate(taken.args[0]), bool):
            taken = taken.args[1 if holds else 2].unconverted()
        forms = [in_symbols(term, self._pack)] if term.unconverted().op == "if" else []
        if taken.op == "ref":
            return [*forms, in_names(taken)]
        return list(
            dict.fromkeys([*forms, in_symbols(taken, self._pack), in_numbers(taken, self._view, self._display)])
        )
