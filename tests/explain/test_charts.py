"""Curves and series in the trace, on the sheet and on the page."""

import re
from xml.etree.ElementTree import fromstring

import pytest

from drivesel.explain.plots.scales import log_scale_for
from tests.language.test_examples import EXAMPLES, libraries
from tests.support import cli


def run(folder, name, *arguments):
    libraries(folder, EXAMPLES[name])
    return cli("run", "demo", "--library", folder, *arguments).out


@pytest.mark.parametrize(
    ("name", "facts", "value", "says"),
    [
        ("curve", "ambient_temperature=37", "heat_factor", "between (30 degC: 0.93) and (40 degC: 0.83)"),
        ("curve", "ambient_temperature=30", "heat_factor", "the point (30 degC: 0.93)"),
        ("curve", "ambient_temperature=5", "heat_factor", "level before the first point (25 degC: 1)"),
        ("curve", "ambient_temperature=45", "heat_factor", "45 degC: past the last point (40 degC: 0.83)"),
        ("curve-family", "ambient=45 altitude=1.5", "site_factor", "curve 1000 m: between (40 degC: 1, catalogs/"),
        ("curve-family", "ambient=45 altitude=1.5", "site_factor", "and (50 degC: 0.7, catalogs/site.csv:5)"),
        ("curve", "ambient_temperature=5", "shade_factor", "fixed at 0.5 before the first point (0 degC: 1)"),
        ("curve-family", "altitude=3", "site_factor", "past the last curve, 2000 m"),
        ("series", "least_diameter=75", "pulley", "least_diameter = 75 mm, which is between 71 mm and 80 mm"),
    ],
)
def test_the_trace_names_the_points(name, facts, value, says, tmp_path):
    assert says in run(tmp_path, name, *facts.split(), "--why", value)


def charts(sheet):
    found = map(fromstring, re.findall(r"<figure[^>]*>(<svg.*?</svg>)", sheet, re.DOTALL))
    return {chart.find("{*}title").text.partition(".")[0]: chart for chart in found}


@pytest.mark.parametrize("units", ["metric", "imperial"])
def test_the_operating_point_lies_on_the_drawn_curve(units, tmp_path):
    """100 rpm is halfway from 10 to 1000 on a logarithmic axis, and 35 degC halfway from 30 to 40."""
    drawn = charts(run(tmp_path, "curve", "speed=100", "ambient_temperature=35", "--format=html", f"--units={units}"))
    for chart in (drawn["Life"], drawn["Heat factor"]):
        *_, first, second = (each.split(",") for each in chart.find(".//{*}polyline").get("points").split())
        mark = chart.find(".//*[@class='plot-mark']/{*}circle")
        middle = [(float(a) + float(b)) / 2 for a, b in zip(first, second, strict=True)]
        assert [float(mark.get("cx")), float(mark.get("cy"))] == pytest.approx(middle, abs=0.02)


def test_past_the_end_no_point_is_marked(tmp_path):
    chart = charts(run(tmp_path, "curve", "ambient_temperature=45", "--format=html", "--full"))["Heat factor"]
    assert chart.find(".//*[@class='plot-mark']") is None
    assert chart.find(".//*[@class='plot-search']") is not None


@pytest.mark.parametrize("span", [(1, 1), (10, 1000), (0.3, 7), (6, 9), (1e-3, 2e12), (3, 1e9)])
def test_a_logarithmic_axis_covers_its_values(span):
    ticks = log_scale_for(span).ticks
    assert ticks[0] <= span[0] <= span[1] <= ticks[-1]
    assert 2 <= len(ticks) <= 10
