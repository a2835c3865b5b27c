"""Each plot of a decision, with its words."""

from contextlib import suppress
from dataclasses import dataclass

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.chart import Chart, ChartLine, Point
from drivesel.explain.display import Display
from drivesel.explain.plots.drawing import svg_of
from drivesel.explain.plots.sweeping import Curve, sweep
from drivesel.language.pack import Node, Pack, Plot
from drivesel.reading.headings import heading_with_unit


@dataclass(frozen=True, slots=True)
class Figure:
    name: str
    label: str
    svg: str
    """Markup, with all text in it escaped."""
    caption: str
    """Plain text: the part, the operating point, and what a blank means."""


def plots_of(outcome: Outcome, display: Display, part: Candidate | None = None) -> list[Figure]:
    """A plot that reads a part is drawn for `part`, or else for the leading one. Out of scope, none is drawn."""
    if outcome.status is Status.OUT_OF_SCOPE:
        return []
    if part is None and outcome.status is not Status.INCOMPLETE:
        part = outcome.leading
    figures = []
    for plot in outcome.pack.plots.values():
        view = part if _reads_part(plot, outcome.pack) else outcome
        if view is not None and (curve := sweep(plot, view)):
            with suppress(ArithmeticError):  # No axis can be drawn for numbers near the largest float.
                figures.append(_figure(plot, curve, view, display))
    return figures


def _reads_part(plot: Plot, pack: Pack) -> bool:
    nodes = (pack.nodes[name] for name in (plot.sweep, plot.x, plot.y))
    return any(node.stage for node in nodes) or any(term.stage for term in (plot.start, plot.end, plot.when))


def _figure(plot: Plot, curve: Curve, view: View, display: Display) -> Figure:
    x, y = view.pack.nodes[plot.x], view.pack.nodes[plot.y]
    x_unit, y_unit = x.type.unit, y.type.unit
    # One scale needs one unit.
    y_factor = y_unit.scale / x_unit.scale if plot.true_proportions and x_unit.dimension == y_unit.dimension else 1
    y_unit = y_unit if y_factor == 1 else x_unit

    def shown(point: Point) -> Point:
        return display.converted(point[0], x_unit)[0], display.converted(point[1] * y_factor, y_unit)[0]

    caption = _caption(curve, x, y, view, display)
    chart = Chart(
        title=f"{plot.about.label}. {caption}".strip(),
        x_label=heading_with_unit(x.about.label, display.unit(display.converted(0, x_unit)[1])),
        y_label=heading_with_unit(y.about.label, display.unit(display.converted(0, y_unit)[1])),
        lines=[ChartLine([list(map(shown, run)) for run in curve.runs], list(map(shown, curve.slivers)))],
        x_span=[display.converted(end, x_unit)[0] for end in curve.span] if plot.x == plot.sweep else [],
        mark=shown(curve.operating_point) if curve.operating_point else None,
        mark_is_assumed=curve.is_assumed,
        true_proportions=plot.true_proportions,
    )
    return Figure(plot.name, plot.about.label, svg_of(chart), caption)


def _caption(curve: Curve, x: Node, y: Node, view: View, display: Display) -> str:
    sentences = [f"For {view.id}."] if isinstance(view, Candidate) else []
    if point := curve.operating_point:
        place = display.value(point[0], x.type) + (" (assumed)" if curve.is_assumed else "")
        sentences.append(f"Operating point: {display.value(point[1], y.type)} at {place}.")
    if curve.slivers:
        sentences.append("A small dot is a band too narrow for a line.")
    if curve.has_blanks:
        sentences.append("Blank where the method gives no value.")
    return " ".join(sentences)
