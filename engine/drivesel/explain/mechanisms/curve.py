"""A curve: the points that the value was read between, in words and as a chart."""

from itertools import groupby
from math import isfinite

from drivesel.evaluation.verdicts import Match
from drivesel.explain.chart import Chart, ChartLine, axis_label
from drivesel.explain.display import Display
from drivesel.explain.formula_text import in_names
from drivesel.explain.mechanisms.interface import Explainer
from drivesel.language.fixed_results import Halt
from drivesel.language.mechanisms.curve import Curve
from drivesel.language.mechanisms.curve_points import Line, Point
from drivesel.language.terms import Term
from drivesel.reading.value_types import Band


def line_name(curve: Curve, line: Line, display: Display) -> str:
    if curve.family is None:
        return ""
    return line.key.text if isinstance(line.key, Band) else display.value(line.key, curve.family.type)


class CurveExplainer(Explainer[Curve]):
    def lines(self, display: Display, symbols: bool) -> list[str]:
        return self.prose(display)

    def prose(self, display: Display) -> list[str]:
        curve, match = self.how, self.view.match(self.node)
        if match is None:
            return []
        head = f"curve{f' of {curve.catalog}' if curve.catalog else ''} at "
        head += ", ".join(self._looked_up(term, display) for term in curve.terms())
        if curve.logarithmic:
            names = {"of": in_names(curve.of), "value": "the value", "family": in_names(curve.family or curve.of)}
            head += ", logarithmic in " + " and ".join(names[axis] for axis in sorted(curve.logarithmic))
        if curve.family is None:
            return [f"{head}: {self._reading(0, match, display)}"]
        for side, index, words in (("family_below", 0, "before the first"), ("family_above", -1, "past the last")):
            if side in match.ends:
                last = line_name(curve, curve.lines[index], display)
                head += f": {self._holding(side, display)}{words} curve, {last}"
        readings = (
            f"curve {line_name(curve, curve.lines[index], display)}: {self._reading(index, match, display)}"
            for index in match.lines
        )
        return [head, *readings]

    def _looked_up(self, term: Term, display: Display) -> str:
        return f"{in_names(term)} = {display.value(self.view.evaluate(term), term.type)}"

    def _reading(self, index: int, match: Match, display: Display) -> str:
        line, x = self.how.lines[index], self.view.evaluate(self.how.of)
        if any(self.how.lines[each].halt for each in match.lines):
            return "no points" if line.halt else "not read"
        points = [self._point(line.points[at], display) for each, at in match.points if each == index]
        if len(points) == 2:
            return f"between {points[0]} and {points[1]}"
        first, last = line.points[0], line.points[-1]
        if x in Band("", first.x, last.x, True, True):
            return f"the point {points[0]}"
        side, words, point = ("below", "before the first", first) if x < first.x else ("above", "past the last", last)
        return f"{self._holding(side, display)}{words} point {self._point(point, display)}"

    def _holding(self, side: str, display: Display) -> str:
        end = self.how.ends.get(side)
        if isinstance(end, float):
            return f"fixed at {display.value(end, self.node.type)} "
        return "level " if end == "level" else ""

    def _point(self, point: Point, display: Display) -> str:
        value = "no value" if isinstance(point.value, Halt) else display.value(point.value, self.node.type)
        return f"({display.value(point.x, self.how.of.type)}: {value}{f', {point.row_at}' if point.row_at else ''})"

    def chart(self, display: Display) -> Chart | None:
        curve, pack = self.how, self.view.pack
        x, value = self.view.evaluate(curve.of), self.view.values[self.node.name]
        log_x, log_y = "of" in curve.logarithmic, "value" in curve.logarithmic
        x = x if isinstance(x, float) and isfinite(x) and (x > 0 or not log_x) else None
        match = self.view.match(self.node) or Match()
        lines = [self._chart_line(index, match, x, display) for index in range(len(curve.lines))]
        if not any(line.dots for line in lines):
            return None
        has_value = isinstance(value, float) and (value > 0 or not log_y)
        mark = self._shown(x, value, display) if x is not None and has_value else None
        ends = [point.x for line in curve.lines for point in line.points] + ([] if x is None else [x])
        return Chart(
            title=". ".join([self.node.about.label, *self.prose(display)]),
            x_label=axis_label(curve.of, pack, display),
            y_label=axis_label(self.node.ref(), pack, display),
            lines=lines,
            x_span=[self._shown(each, 0, display)[0] for each in ends],
            mark=mark,
            log_x=log_x,
            log_y=log_y,
            sought_at=None if x is None or mark else self._shown(x, 0, display)[0],
        )

    def _chart_line(self, index: int, match: Match, x: float | None, display: Display) -> ChartLine:
        line = self.how.lines[index]
        shown = [self._shown(p.x, p.value, display) if isinstance(p.value, float) else None for p in line.points]
        runs = [list(filter(None, run)) for is_known, run in groupby(shown, key=bool) if is_known]
        read = [shown[at] for each, at in match.points if each == index]
        extension = []
        if x is not None and len(read) == 1 and read[0] and not line.points[0].x <= x <= line.points[-1].x:
            extension = [read[0], (self._shown(x, 0, display)[0], read[0][1])]
        name, is_faint = line_name(self.how, line, display), self.how.family is not None and index not in match.lines
        return ChartLine(runs, list(filter(None, shown)), name, is_faint, extension)

    def _shown(self, x: float, value: float, display: Display) -> tuple[float, float]:
        return display.converted(x, self.how.of.type.unit)[0], display.converted(value, self.node.type.unit)[0]

    def jumps_with_match(self) -> bool:
        return True
