"""A user's own columns go with the part into every output, and may order the parts."""

import csv
import json

import pytest

import drivesel
from drivesel.decision import outcome_of
from drivesel.explain.display import METRIC
from drivesel.web.ui.part_lists import part_list
from tests.support import cli

LINK = "=<b>shop</b>"


def motors(folder, *prices):
    rows = [f"M{at};{at + 2};1400;{price};{LINK}" for at, price in enumerate(prices)]
    path = folder / "motors.csv"
    path.write_text("\n".join(["Designation;Rated power;Rated speed;Price;Link", *rows]), encoding="utf-8")
    return path


def order(path, rank):
    decision = drivesel.load().with_catalog("motors", path, rank=rank).decide("motor", {"load_power": 1})
    best = decision.best
    assert best == decision.allowed[0]
    return [int(part.id[1:]) for part in decision.allowed]


@pytest.mark.parametrize(
    ("prices", "rank", "expected"),
    [
        (["100", "", "20", "on request", "20", "3"], "Price", [5, 2, 4, 0, 3, 1]),
        (["100", "", "20", "on request", "20", "3"], "-price", [0, 2, 4, 5, 3, 1]),
        (["1.250,00 €", "99,50 €", "1.100 €"], "Price", [1, 2, 0]),
        (["$1,250.00", "$99.50", "$ 300"], "Price", [1, 2, 0]),
        (["1", "2", "3"], "-rated_power", [2, 1, 0]),
    ],
)
def test_numbers_rank_as_numbers_and_empty_cells_last(tmp_path, prices, rank, expected):
    assert order(motors(tmp_path, *prices), rank) == expected


@pytest.mark.parametrize(
    ("prices", "rank", "told"),
    [(["1.250", "950"], "Price", "two ways"), (["2 weeks", "9 days"], "Price", "in weeks"), (["1"], "Cost", "Price")],
)
def test_a_doubtful_order_is_refused(tmp_path, prices, rank, told):
    with pytest.raises(drivesel.RuleError, match=told):
        order(motors(tmp_path, *prices), rank)


def test_they_are_in_every_output_as_text_and_with_no_warning(tmp_path):
    own = motors(tmp_path, "4711")
    command = "run", "motor", "load_power=1", "--catalog", own
    for flags in ([], ["--part", "M0"], ["--format", "markdown"], ["--format", "html"]):
        shown = cli(*command, *flags).out
        assert "4711" in shown
        assert "no rule reads" not in shown
    assert "&lt;b&gt;shop" in shown
    assert LINK not in shown
    [part] = json.loads(cli(*command, "--format", "json").out)["parts"]["allowed"]
    assert part["own_columns"] == {"Price": "4711", "Link": LINK}
    decision = drivesel.load().with_catalog("motors", own).decide("motor", {"load_power": 1})
    [row] = part_list(outcome_of(decision), "allowed", "", 5, METRIC)["rows"]
    assert row["own_columns"][0] == {"label": "Price", "text": "4711", "link": None}


def test_a_batch_shows_them_and_its_results_run_again(tmp_path):
    cases, first, second = (tmp_path / name for name in ("cases.csv", "first.csv", "second.csv"))
    cases.write_text("load_power\n1\n")
    cli("batch", "motor", cases, "-o", first, "--catalog", motors(tmp_path, "30", "12,5"), "--rank", "Price")
    cli("batch", "motor", first, "-o", second)
    [before], [after] = (csv.DictReader(path.read_text("utf-8-sig").splitlines()) for path in (first, second))
    assert [before[f"best_part{end}"] for end in ("", ".Price", ".Link")] == ["M1", "12.5", f"'{LINK}"]
    assert list(after) == [heading for heading in before if "." not in heading]


def test_a_set_ranks_by_the_sum_of_its_members(tmp_path):
    gears = tmp_path / "gears.csv"
    gears.write_text(
        "Designation,Gear type,Ratio,Rated input speed,Rated torque,Rating basis,Efficiency,Thermal power,Price\n"
        "G0,helical,29,1400,3000,8,0.96,40,500\nG1,helical,29,1400,5000,8,0.96,40,300\n"
    )
    own = "--catalog", f"motor={motors(tmp_path, '', '900', '100', '250')}", "--catalog", f"gear_unit={gears}"
    facts = "load_torque=300 output_speed=48 hours_per_day=8 starts_per_hour=1"
    facts += " machine_inertia=1 overload_ratio=1 transmission=flexible_coupling"
    ran = cli("run", "drive-train", *facts.split(), *own, "--rank", "Price", "--format", "json")
    parts = json.loads(ran.out)["parts"]
    ranked = ["+".join(part["id"].split("+")[:2]) for part in parts["allowed"] or parts["unverified"]]
    assert list(dict.fromkeys(ranked))[:6] == ["M2+G1", "M3+G1", "M2+G0", "M3+G0", "M1+G1", "M1+G0"]


def test_the_bundled_rows_rank_by_a_column_and_replay(tmp_path):
    record, log = tmp_path / "record.json", tmp_path / "log.db"
    cli("run", "motor", "load_power=1", "--rank", "-rated_power", "-o", record, "--log", log)
    powers = [
        part["values"]["part.rated_power"]["value"] for part in json.loads(record.read_text())["parts"]["allowed"]
    ]
    assert powers == sorted(powers, reverse=True) != sorted(powers)
    assert [cli("replay", record).code, cli("replay", record, "--log", log).code, cli("log", "replay", log).code] == [
        0
    ] * 3
