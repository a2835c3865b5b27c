"""The plots that a pack declares, drawn as SVG."""

from drivesel.explain.plots.figures import Figure, plots_of

__all__ = ["Figure", "plots_of"]
