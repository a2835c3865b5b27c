"""The plots that a pack declares and the charts of its rules, drawn as SVG."""

from drivesel.explain.plots.drawing import chart_svg
from drivesel.explain.plots.figures import Figure, plots_of

__all__ = ["Figure", "chart_svg", "plots_of"]
