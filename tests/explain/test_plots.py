"""Expected figures come from the rule files' tables and from the formulas worked by hand."""

import math
from itertools import pairwise
from xml.etree import ElementTree

import pytest

import drivesel
from drivesel.decision import outcome_of
from drivesel.explain.display import METRIC, Display
from drivesel.explain.plots import plots_of
from drivesel.explain.plots.scales import scale_for
from drivesel.explain.plots.sweeping import sweep
from tests.support import CONVEYOR, cli, write_files

SVG = "{http://www.w3.org/2000/svg}"


class Drawing:
    """Reads an SVG back into values by its tick labels, as a person would."""

    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.x, self.x_per_pixel = self._axis("plot-x-ticks", "x")
        self.y, self.y_per_pixel = self._axis("plot-y-ticks", "y")

    def group(self, name):
        return self.root.findall(f"{SVG}g[@class='{name}']/*")

    def _axis(self, name, key):
        first, *_, last = ((float(t.get(key)), float(t.text.replace("−", "-"))) for t in self.group(name))
        per_pixel = (last[1] - first[1]) / (last[0] - first[0])
        return lambda pixel: first[1] + (float(pixel) - first[0]) * per_pixel, abs(per_pixel)

    def lines(self):
        lines = (each.get("points").split() for each in self.group("plot-curve") if each.get("points"))
        return [[(self.x(x), self.y(y)) for x, y in (pair.split(",") for pair in line)] for line in lines]

    def circles(self, name):
        return [(self.x(each.get("cx")), self.y(each.get("cy"))) for each in self.group(name) if each.get("cx")]


def figures(library, pack, facts, display=METRIC):
    return {figure.name: figure for figure in plots_of(outcome_of(library.decide(pack, facts)), display)}


def near(points, tolerance):
    return [pytest.approx(point, abs=tolerance) for point in points]


@pytest.fixture
def toy(tmp_path):
    """A decision at x = 1 of a pack that sweeps x from 0 to 10 in four samples."""

    def decide(rule, x="{}", more=""):
        text = f"""
            format: 1
            inputs: {{x: {x}}}
            rules: {{y: {rule}, twice: {{formula: 2 * x}}}}
            outputs: [y]
            plots: {{p: {{sweep: x, from: 0, to: 10, points: 4, y: y}}}}
            {more}
        """
        return outcome_of(drivesel.load(write_files(tmp_path, {"rules/toy.yaml": text})).decide("toy", {"x": 1}))

    return decide


def curve_of(outcome):
    return sweep(outcome.pack.plots["p"], outcome)


def ends(curve):
    return [(run[0][0], run[-1][0]) for run in curve.runs]


def jumps(curve):
    pairs = (pair for run in curve.runs for pair in pairwise(run))
    return [(a[0], a[1], b[1]) for a, b in pairs if b[0] - a[0] < 1e-6 and abs(a[1] - b[1]) > 1e-3]


def test_the_service_factor_steps_at_the_edges_of_its_tables(library):
    drawn = figures(library, "gear-unit", CONVEYOR)
    hours, starts = Drawing(drawn["factor_by_hours"].svg), Drawing(drawn["factor_by_starts"].svg)
    assert hours.lines() == [near([(0.1, 1.6), (8, 1.6), (8, 1.8), (24, 1.8)], 0.002)]
    assert hours.circles("plot-mark") == near([(8, 1.6)], 0.002)
    steps = [(0, 1.45), (1, 1.45), (1, 1.55), (100, 1.55), (100, 1.6), (1200, 1.6)]
    assert starts.lines() == [[(pytest.approx(x, abs=0.05), pytest.approx(y, abs=0.001)) for x, y in steps]]
    assert [y for _, y in starts.circles("plot-curve")] == [pytest.approx(1.45, abs=0.001)]


def test_the_radial_load_follows_the_parts_lever_and_marks_the_assumed_position(library):
    figure = figures(library, "gear-unit", CONVEYOR)["radial_load_along_shaft"]
    [line] = Drawing(figure.svg).lines()
    assert [line[0][0], line[-1][0]] == pytest.approx([0, 80], abs=0.01)
    assert [y for _, y in line] == pytest.approx([min(12000 * 195 / (155 + x), 12000) for x, _ in line], rel=1e-4)
    assert figure.caption == "For H062-29.33. Operating point: 12000 N at 40 mm (assumed)."
    given = figures(library, "gear-unit", CONVEYOR | {"load_position": 79})["radial_load_along_shaft"]
    assert given.caption == "For H062-29.33. Operating point: 10000 N at 79 mm."


def test_a_plot_is_drawn_for_the_part_asked_for_and_in_the_units_asked_for(library):
    outcome = outcome_of(library.decide("gear-unit", CONVEYOR))
    assert plots_of(outcome, METRIC, outcome.candidate("H082-26.6"))[-1].caption.startswith("For H082-26.6.")
    drawing = Drawing(plots_of(outcome, Display(imperial=True))[-1].svg)
    assert drawing.circles("plot-mark") == [pytest.approx((40 / 25.4, 12000 / 4.448222), rel=1e-4)]
    assert [label.text[-5:] for label in drawing.group("plot-labels")] == [" [in]", "[lbf]"]


def test_nothing_is_drawn_out_of_scope_and_no_part_while_facts_are_missing(library):
    assert figures(library, "gear-unit", CONVEYOR | {"overload_ratio": 3}) == {}
    drawn = figures(library, "gear-unit", {k: v for k, v in CONVEYOR.items() if k != "hours_per_day"})
    assert list(drawn) == ["factor_by_hours"]
    assert Drawing(drawn["factor_by_hours"].svg).circles("plot-mark") == []


def test_the_cycloid_disc_has_its_lobes_between_root_and_tip_at_true_proportions():
    page = cli("run", "cycloid-reducer/cycloid-worksheet", "--format", "html").out
    drawing = Drawing(page[page.index("<svg xmlns") : page.index("</svg><figcaption>") + 6])
    assert drawing.x_per_pixel == pytest.approx(drawing.y_per_pixel, rel=1e-4)
    [line] = drawing.lines()
    assert line[0] == pytest.approx(line[-1], abs=0.01)
    diameters = [2 * math.hypot(*point) for point in line]
    assert (min(diameters), max(diameters)) == pytest.approx((49.2, 52.8), abs=0.01)
    assert sum(a < 51 <= b for a, b in pairwise(diameters)) == 21


@pytest.mark.parametrize(
    "rule",
    [
        "{table: {rows: x, values: {up to 4.2: 1, over 4.2 up to 4.21: 9, over 4.21: 1}}}",
        "{table: {rows: twice, values: {up to 8.4: 1, over 8.4 up to 8.42: 9, over 8.42: 1}}}",
        "{cases: [{when: {twice: over 8.4 up to 8.42}, then: 9}, {otherwise: 1}]}",
        "{formula: if 4.2 < x <= 4.21 then 9 else 1}",
    ],
)
def test_a_band_between_two_samples_is_found(toy, rule):
    curve = curve_of(toy(rule))
    assert jumps(curve) == near([(4.2, 1, 9), (4.21, 9, 1)], 1e-6)
    assert list(curve.slivers) == near([(4.205, 9)], 0.006)


def test_a_band_of_one_number_is_a_dot(toy):
    [figure] = plots_of(toy("{table: {rows: x, values: {below 4.2: 1, 4.2: 9, over 4.2: 1}}}"), METRIC)
    assert Drawing(figure.svg).circles("plot-curve") == near([(4.2, 9)], 0.01)
    assert "too narrow" in figure.caption


def test_a_jump_that_no_table_announces_is_a_step(toy):
    assert jumps(curve_of(toy("{formula: floor(x / 4.5)}"))) == near([(4.5, 0, 1), (9, 1, 2)], 1e-6)


@pytest.mark.parametrize("cell", ["{stop: Ends.}", "{unknown: Lost.}"])
def test_a_stretch_with_no_value_is_left_blank(toy, cell):
    outcome = toy(f"{{table: {{rows: x, values: {{up to 4: 1, over 4 up to 4.5: {cell}, over 4.5: 1}}}}}}")
    assert ends(curve_of(outcome)) == near([(0, 4), (4.5, 10)], 1e-6)
    [figure] = plots_of(outcome, METRIC)
    assert len(Drawing(figure.svg).lines()) == 2
    assert "Blank where" in figure.caption


def test_a_stop_notice_and_the_inputs_range_end_the_curve(toy):
    stop = "notices: {ends: {level: stop, when: 5 < x < 5.5, text: Ends.}}"
    curve = curve_of(toy("{formula: x}", x="{range: from 0.5 up to 9}", more=stop))
    assert ends(curve) == near([(0.5, 5), (5.5, 9)], 1e-6)


def test_a_pole_is_not_bridged_and_does_not_flatten_the_rest(toy):
    for formula, runs in (("1 / (x - 5.1)", 2), ("1 / x", 1)):
        curve = curve_of(toy(f"{{formula: {formula}}}"))
        assert len(curve.runs) == runs
        assert max(abs(y) for run in curve.runs for _, y in run) < 2


def test_a_whole_number_is_swept_in_whole_steps(toy):
    assert curve_of(toy("{formula: 2 * x}", x="{type: integer}")).runs == tuple(((x, 2 * x),) for x in (0, 1, 3, 7, 10))


def test_a_level_curve_is_drawn_and_its_label_stays_text(toy):
    label = "</text><script>a & b</script>"
    [figure] = plots_of(toy(f"{{label: '{label}', formula: 0 * x}}"), METRIC)
    drawing = Drawing(figure.svg)
    assert drawing.lines() == [near([(0, 0), (10, 0)], 0.001)]
    assert drawing.group("plot-labels")[1].text == label
    assert "<script" not in figure.svg and "style" not in figure.svg


@pytest.mark.parametrize(
    ("values", "ticks"),
    [([0.1, 24], [0, 5, 10, 15, 20, 25]), ([-0.3, 0.3], [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]), ([1e6, 4e6], None)],
)
def test_ticks_are_round(values, ticks):
    assert scale_for(values).ticks == pytest.approx(ticks or [1e6 + step * 5e5 for step in range(7)])
