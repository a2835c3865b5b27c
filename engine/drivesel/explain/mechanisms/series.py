"""A series: the size that was taken and its neighbours, in words and as a chart."""

from itertools import pairwise

from drivesel.explain.chart import Chart, ChartLine, axis_label
from drivesel.explain.display import Display
from drivesel.explain.formula_text import in_names
from drivesel.explain.mechanisms.interface import Explainer
from drivesel.language.mechanisms.series import SizeSeries

_SIZES_BESIDE = 4
_TAKEN = {"up": "next size up from", "down": "next size down from", "nearest": "size nearest to"}


class SeriesExplainer(Explainer[SizeSeries]):
    def lines(self, display: Display, symbols: bool) -> list[str]:
        return self.prose(display)

    def prose(self, display: Display) -> list[str]:
        series, match = self.how, self.view.match(self.node)
        if match is None:
            return []
        sizes = [display.value(size, self.node.type) for size in series.sizes]
        if match.ends:
            where = f"below the smallest, {sizes[0]}" if "below" in match.ends else f"above the largest, {sizes[-1]}"
        else:
            around = [sizes[index] for _, index in match.points]
            where = f"between {' and '.join(around)}" if len(around) == 2 else "itself a size"
        wanted = display.value(self.view.evaluate(series.of), series.of.type)
        return [f"{_TAKEN[series.take]} {in_names(series.of)} = {wanted}, which is {where}"]

    def chart(self, display: Display) -> Chart | None:
        """The steps next to the size taken."""
        series, match, pack = self.how, self.view.match(self.node), self.view.pack
        if match is None:
            return None

        def shown(number: float) -> float:
            return display.converted(number, self.node.type.unit)[0]

        middle = match.row if match.row is not None else 0 if "below" in match.ends else len(series.sizes) - 1
        sizes = [shown(size) for size in series.sizes[max(middle - _SIZES_BESIDE, 0) : middle + _SIZES_BESIDE + 1]]
        steps = {"up": sizes[:-1], "down": sizes[1:], "nearest": [(a + b) / 2 for a, b in pairwise(sizes)]}
        edges = [sizes[0], *steps[series.take], sizes[-1]]
        runs = [[(low, size), (high, size)] for size, (low, high) in zip(sizes, pairwise(edges), strict=True)]
        wanted, value = shown(self.view.evaluate(series.of)), self.view.values[self.node.name]
        mark = (wanted, shown(value)) if isinstance(value, float) else None
        extension = [(mark[1], mark[1]), mark] if mark and match.ends and match.row is not None else []
        return Chart(
            title=". ".join([self.node.about.label, *self.prose(display)]),
            x_label=axis_label(series.of, pack, display),
            y_label=axis_label(self.node.ref(), pack, display),
            lines=[ChartLine(runs, [(size, size) for size in sizes], extension=extension)],
            x_span=[wanted],
            mark=mark,
            sought_at=None if mark else wanted,
        )

    def jumps_with_match(self) -> bool:
        return True
