"""A curve: the points that the value was read between, in words and as a chart."""

from drivesel.evaluation.verdicts import Match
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
                head += (
                    f": {'level ' * bool(match.lines)}{words} curve, {line_name(curve, curve.lines[index], display)}"
                )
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
        words, point = ("before the first", first) if x < first.x else ("past the last", last)
        return f"{'level ' * bool(points)}{words} point {self._point(point, display)}"

    def _point(self, point: Point, display: Display) -> str:
        value = "no value" if isinstance(point.value, Halt) else display.value(point.value, self.node.type)
        return f"({display.value(point.x, self.how.of.type)}: {value}{f', {point.row_at}' if point.row_at else ''})"

    def jumps_with_match(self) -> bool:
        return True
