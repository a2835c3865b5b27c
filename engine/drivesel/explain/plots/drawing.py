"""A curve as SVG. It is styled by attributes alone, so a page with a strict content policy can hold it."""

from contextlib import suppress
from xml.etree.ElementTree import Element, SubElement, tostring

from drivesel.explain.blocks import printable
from drivesel.explain.chart import Chart, ChartLine, Point
from drivesel.explain.plots.scales import LogScale, Scale, log_scale_for, scale_for
from drivesel.reading.numbers import format_number

_WIDTH, _HEIGHT, _SQUARE = 330, 180, 330
_TOP, _RIGHT, _BOTTOM = 10, 18, 42
_FONT_SIZE, _NAME_SIZE, _LETTER_WIDTH = 12, 10, 6.8
_CURVE, _MARK = "#1f5fa8", "#c2410c"


def chart_svg(chart: Chart | None) -> str | None:
    """No axis can be drawn for numbers near the largest float."""
    with suppress(ArithmeticError):
        return svg_of(chart) if chart else None
    return None


def svg_of(chart: Chart) -> str:
    canvas = _Canvas(chart)
    canvas.draw_axes()
    for line in chart.lines:
        canvas.draw_line(line)
    canvas.draw_names()
    if chart.sought_at is not None:
        canvas.draw_search(chart.sought_at)
    if chart.mark:
        canvas.draw_mark(chart.mark)
    return tostring(canvas.root, encoding="unicode")


def _scales(chart: Chart) -> tuple[Scale | LogScale, Scale | LogScale]:
    points = [point for line in chart.lines for run in (*line.runs, line.dots) for point in run]
    points += [chart.mark] if chart.mark else []
    xs, ys = [*chart.x_span, *(x for x, _ in points)], [y for _, y in points]
    if not chart.true_proportions:
        across = log_scale_for(xs) if chart.log_x else scale_for(xs)
        return across, log_scale_for(ys) if chart.log_y else scale_for(ys, margin=0.08)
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
        self._name_width = _LETTER_WIDTH * max(len(line.name) for line in chart.lines)
        width, height = (
            _text(self._left + self._width + _RIGHT + self._name_width),
            _text(_TOP + self._height + _BOTTOM),
        )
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

    def draw_line(self, line: ChartLine) -> None:
        width = 1.2 if self._chart.true_proportions or line.is_faint else 2
        curve = _add(self.root, "g", class_="plot-curve", stroke=_CURVE, stroke_width=width, stroke_linejoin="round")
        curve.attrib |= {"opacity": "0.45"} if line.is_faint else {}
        for run in filter(None, (*line.runs, *([dot] for dot in line.dots), line.extension)):
            corners = _corners([(round(self._across(x), 2), round(self._down(y), 2)) for x, y in run])
            if len(corners) == 1:
                _add(curve, "circle", cx=corners[0][0], cy=corners[0][1], r=1 if line.is_faint else 2, fill=_CURVE)
            else:
                points = " ".join(f"{x:g},{y:g}" for x, y in corners)
                drawn = _add(curve, "polyline", points=points, fill="none", stroke_linecap="round")
                drawn.attrib |= {"stroke-dasharray": "1 4"} if run is line.extension else {}

    def draw_names(self) -> None:
        """Each at its line's end. A faint line whose name would cover another has none."""
        taken: list[Point] = []
        for line in sorted(self._chart.lines, key=lambda each: each.is_faint):
            if line.name and line.dots:
                last = max((*line.dots, *line.extension))
                x, y = self._across(last[0]) + 7, self._down(last[1])
                near = [below for left, below in taken if abs(left - x) < self._name_width]
                if covered := [below for below in near if abs(below - y) < _NAME_SIZE]:
                    if line.is_faint:
                        continue
                    y = covered[0] + (_NAME_SIZE if y >= covered[0] else -_NAME_SIZE)
                taken.append((x, y))
                weight = "normal" if line.is_faint else "bold"
                _add(self.root, "text", line.name, x=x, y=y, dy=3.5, font_size=_NAME_SIZE, font_weight=weight)

    def draw_search(self, at: float) -> None:
        guide = f"M{_text(self._across(at))} {_TOP}V{_text(_TOP + self._height)}"
        _add(self.root, "path", class_="plot-search", d=guide, stroke=_MARK, stroke_dasharray="3 3")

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
