"""A curve as SVG. It is styled by attributes alone, so a page with a strict content policy can hold it."""

from collections.abc import Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement, tostring

from drivesel.explain.blocks import printable
from drivesel.explain.plots.sampling import Point
from drivesel.explain.plots.scales import Scale, scale_for
from drivesel.reading.numbers import format_number

_WIDTH, _HEIGHT, _SQUARE = 330, 180, 330
_TOP, _RIGHT, _BOTTOM = 10, 18, 42
_FONT_SIZE, _LETTER_WIDTH = 12, 6.8
_CURVE, _MARK = "#1f5fa8", "#c2410c"


@dataclass(frozen=True, slots=True)
class Chart:
    """In the units that are shown."""

    title: str
    x_label: str
    y_label: str
    runs: Sequence[Sequence[Point]]
    dots: Sequence[Point]
    x_span: Sequence[float]
    """Values that the axis covers even where there is no curve."""
    mark: Point | None
    mark_is_assumed: bool
    true_proportions: bool


def svg_of(chart: Chart) -> str:
    canvas = _Canvas(chart)
    canvas.draw_axes()
    canvas.draw_curve()
    if chart.mark:
        canvas.draw_mark(chart.mark)
    return tostring(canvas.root, encoding="unicode")


def _scales(chart: Chart) -> tuple[Scale, Scale]:
    points = [point for run in chart.runs for point in run] + ([chart.mark] if chart.mark else [])
    xs, ys = [*chart.x_span, *(x for x, _ in points)], [y for _, y in points]
    if not chart.true_proportions:
        return scale_for(xs), scale_for(ys, margin=0.08)
    step = max(scale_for(xs).step, scale_for(ys).step)
    return scale_for(xs, 0.02, step), scale_for(ys, 0.02, step)


def _add(parent: Element, tag: str, text: str | None = None, **attributes: str | float) -> Element:
    spelt = {name.strip("_").replace("_", "-"): _text(value) for name, value in attributes.items()}
    element = SubElement(parent, tag, spelt)
    element.text = text and printable(text)
    return element


def _text(value: str | float) -> str:
    return value if isinstance(value, str) else f"{round(value, 2):g}"


def _tick_text(value: float) -> str:
    return format_number(value, 10).replace("-", "−")


class _Canvas:
    def __init__(self, chart: Chart) -> None:
        self._chart = chart
        self._x, self._y = _scales(chart)
        self._left = 28 + _LETTER_WIDTH * max(4, *(len(_tick_text(tick)) for tick in self._y.ticks))
        self._width: float = _WIDTH
        self._height: float = _HEIGHT
        if chart.true_proportions:
            per_unit = _SQUARE / max(self._x.length, self._y.length)
            self._width, self._height = self._x.length * per_unit, self._y.length * per_unit
        width, height = _text(self._left + self._width + _RIGHT), _text(_TOP + self._height + _BOTTOM)
        frame = {"xmlns": "http://www.w3.org/2000/svg", "viewBox": f"0 0 {width} {height}"}
        looks = {"font-family": "sans-serif", "font-size": str(_FONT_SIZE), "fill": "currentColor"}
        self.root = Element("svg", frame | looks | {"class": "plot"}, width=width, height=height, role="img")
        _add(self.root, "title", chart.title)

    def _across(self, x: float) -> float:
        return self._left + self._x.share(x) * self._width

    def _down(self, y: float) -> float:
        return _TOP + (1 - self._y.share(y)) * self._height

    def draw_axes(self) -> None:
        left, bottom = self._left, _TOP + self._height
        grid = _add(self.root, "g", class_="plot-grid", stroke="currentColor", stroke_opacity=0.15)
        x_ticks = _add(self.root, "g", class_="plot-x-ticks", text_anchor="middle")
        y_ticks = _add(self.root, "g", class_="plot-y-ticks", text_anchor="end")
        for tick in self._x.ticks:
            x = self._across(tick)
            _add(grid, "line", x1=x, x2=x, y1=_TOP, y2=bottom)
            _add(x_ticks, "text", _tick_text(tick), x=x, y=bottom + 16)
        for tick in self._y.ticks:
            y = self._down(tick)
            _add(grid, "line", x1=left, x2=left + self._width, y1=y, y2=y)
            _add(y_ticks, "text", _tick_text(tick), x=left - 6, y=y, dy=4)
        _add(grid, "rect", x=left, y=_TOP, width=self._width, height=self._height, fill="none", stroke_opacity=0.6)
        labels = _add(self.root, "g", class_="plot-labels", text_anchor="middle")
        _add(labels, "text", self._chart.x_label, x=left + self._width / 2, y=bottom + 35)
        upright = _add(labels, "text", self._chart.y_label, x=-(_TOP + bottom) / 2, y=13, transform="rotate(-90)")
        room = bottom + _TOP
        if len(self._chart.y_label) * _LETTER_WIDTH * 0.85 > room:
            upright.attrib |= {"textLength": _text(room), "lengthAdjust": "spacingAndGlyphs"}

    def draw_curve(self) -> None:
        width = 1.2 if self._chart.true_proportions else 2
        curve = _add(self.root, "g", class_="plot-curve", stroke=_CURVE, stroke_width=width, stroke_linejoin="round")
        for run in (*self._chart.runs, *([dot] for dot in self._chart.dots)):
            corners = _corners([(round(self._across(x), 2), round(self._down(y), 2)) for x, y in run])
            if len(corners) == 1:
                _add(curve, "circle", cx=corners[0][0], cy=corners[0][1], r=2, fill=_CURVE)
            else:
                points = " ".join(f"{x:g},{y:g}" for x, y in corners)
                _add(curve, "polyline", points=points, fill="none", stroke_linecap="round")

    def draw_mark(self, point: Point) -> None:
        x, y = self._across(point[0]), self._down(point[1])
        mark = _add(self.root, "g", class_="plot-mark", stroke=_MARK, fill="none")
        guide = f"M{_text(self._left)} {_text(y)}H{_text(x)}V{_text(_TOP + self._height)}"
        _add(mark, "path", d=guide, stroke_dasharray="3 3")
        _add(mark, "circle", cx=x, cy=y, r=4, stroke_width=2, fill="none" if self._chart.mark_is_assumed else _MARK)


def _corners(points: list[Point]) -> list[Point]:
    """Without the points that repeat, or lie within a level stretch."""
    kept = points[:1]
    for point in points[1:]:
        if len(kept) > 1 and kept[-2][1] == kept[-1][1] == point[1] and kept[-2][0] <= kept[-1][0] <= point[0]:
            kept[-1] = point
        elif point != kept[-1]:
            kept.append(point)
    return kept
