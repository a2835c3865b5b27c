"""A series: the size that was taken, and its neighbour."""

from drivesel.explain.display import Display
from drivesel.explain.formula_text import in_names
from drivesel.explain.mechanisms.interface import Explainer
from drivesel.language.mechanisms.series import SizeSeries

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

    def jumps_with_match(self) -> bool:
        return True
