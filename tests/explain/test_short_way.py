import re

import pytest
from typer.testing import CliRunner

import drivesel
from drivesel.cli.main import app
from drivesel.decision import outcome_of
from drivesel.explain.display import for_people, typeset_unit
from drivesel.explain.short_way import ShortWay
from drivesel.reading.units import parse_unit

NM = parse_unit("Nm")
CONVEYOR = (
    "conveyor-drive load_mass=1200 belt_mass=150 friction=0.3 speed=0.4 drum_diameter=220 hours_per_day=16 "
    "starts_per_hour=30 gear_type=bevel transmission=hollow_shaft"
)
PRESS = """
format: 1
inputs:
  force: {unit: N}
  kind: {choices: [slow, quick, rough], default: quick}
rules:
  is_hot: {formula: force > 1000 N}
  heat_factor: {formula: if is_hot then 1.2 else 1, KEY}
  kind_factor:
    cases:
      - {when: {kind: slow or quick}, then: 1.5}
      - {when: {kind: rough}, then: 2}
  factor: {formula: kind_factor}
  needed: {unit: N, round: up, formula: force * factor * heat_factor / 7}
  bore: {unit: mm, formula: 25 mm + 0.013 mm}
outputs: [needed, bore]
"""


def said(command):
    return CliRunner().invoke(app, command.split()).output


def press_steps(tmp_path, key="label: Heat"):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "press.yaml").write_text(PRESS.replace("KEY", key))
    outcome = outcome_of(drivesel.load(tmp_path).decide("press", {"force": 100}))
    way = ShortWay(outcome, for_people())
    way.follow(filter(way.is_result, outcome.relevant))
    return {step.node.name: step for step in way.steps}


def test_flags_idle_factors_and_values_passed_on_are_no_steps(tmp_path):
    steps = press_steps(tmp_path)
    assert set(steps) == {"kind_factor", "needed", "bore"}
    assert steps["kind_factor"].reasons == ("kind is quick",)
    assert steps["needed"].forms == ("force * kind_factor / 7", "100 N * 1.5 / 7")


def test_an_author_may_keep_a_factor_of_one(tmp_path):
    assert press_steps(tmp_path, "short: true")["needed"].forms[1] == "100 N * 1.5 * 1 / 7"


def test_the_limit_of_a_fit_keeps_its_micrometres(tmp_path):
    assert press_steps(tmp_path)["bore"].value == "25.013 mm"


def test_the_pallet_conveyors_torque_takes_twenty_lines_with_its_cell_and_clause():
    text = said("run pallet-conveyor --why required_torque")
    assert len(text.splitlines()) <= 20
    for words in ("row 'III'", "column 'over 100 up to 1000'", "bauer, 11.2.1", "1.6 * 300 Nm = 480 Nm"):
        assert words in text
    assert "gear_type = helical" in text
    assert "inertia_estimated" not in text
    assert "inertia_estimated" in said("run pallet-conveyor --why required_torque --full")


@pytest.mark.parametrize(
    ("required", "provided", "shown"),
    [
        (604.712, 800.09, ("604.8 Nm", "800 Nm")),
        (490.004, 490, ("490.004 Nm", "490 Nm")),
        (489.96, 489.98, ("489.96 Nm", "489.98 Nm")),
        (480.00000000000006, 480, ("480 Nm", "480 Nm")),
        (100 / 3, 100 / 3, ("33.34 Nm", "33.34 Nm")),
        (12345.2, 20000.9, ("12346 Nm", "20000 Nm")),
    ],
)
def test_the_figures_of_a_check_read_as_its_verdict(required, provided, shown):
    assert for_people().sides(required, provided, NM) == shown


def test_units_are_typeset():
    written = ("kgm2", "degC", "m/s^2", "N*rpm", "um", "1/h")
    assert [typeset_unit(unit) for unit in written] == ["kg·m²", "°C", "m/s²", "N·rpm", "µm", "1/h"]


def test_a_brake_stands_under_what_to_order_and_is_rounded_up():
    # 2 * 490.5 Nm / 57.68 = 17.0076 Nm
    assert re.search(r"Order with it\n  - .*brake of at least 17.01 Nm", said("run one-tonne-hoist"))


def test_a_machines_answer_names_its_makers_and_fits_a_screen():
    text = said(f"run {CONVEYOR}")
    assert re.search(r"Motor +Siemens 1LE1004-1AB4, rated power 2.2 kW", text)
    assert re.search(r"Factor +1.89 needed, 1.94 achieved", text)
    table = text.partition("Allowed sets")[2].partition("\n\n")[0].splitlines()
    assert len(table) == 7
    assert max(map(len, table)) <= 110
    assert len(text.splitlines()) <= 45


def test_a_tolerance_is_not_the_tightest_check():
    # H062-32 uses 89 % of the speed tolerance, and 604.8 Nm of its 850 Nm.
    assert re.search(r"H062-32 .* torque 71 %", said("run pallet-conveyor"))


def test_a_set_without_a_coupling_shows_none_of_its_values():
    assert "coupling." not in said(f"run {CONVEYOR} --part 1LE1004-1AB4+B083-42.95")


@pytest.mark.parametrize(
    ("example", "part"), [("clutch-indexing-feed", "Schaeffler HF"), ("coupling-rotex-example", "SATI 90")]
)
def test_every_result_names_its_maker(example, part):
    assert part in said(f"run {example}")


def test_describe_tells_what_is_needed_only_in_some_cases():
    text = said("describe conveyor-drive")
    assert re.search(r"drum_diameter .*, required\n", text)
    assert re.search(r"ramp_time .*, needed in some cases\n", text)
