"""What is read, what is decided, and what is said about it."""

import sqlite3
from contextlib import closing

import pytest

from tests.batch.helpers import BEST, DUTIES, HEADINGS, TORQUES, batch, column, csv_rows, json_rows
from tests.reading.helpers import workbook
from tests.support import CONVEYOR, cli

TABLE = [
    ["Заказ", "Rope pull [кН]", "Daily running time", "Starts", "Kind of load", "Used outdoors"],
    ["010", 4, 6, 40, "swinging", "да"],
    ["011", 1.5, 7.5, 10, "steady", "нет"],
    ["012", 6.25, 16, 200, "snatching", "нет"],
]


def as_csv(delimiter, mark="."):
    return "".join(delimiter.join(str(cell).replace(".", mark) for cell in row) + "\r\n" for row in TABLE)


@pytest.mark.parametrize(
    "content",
    [
        as_csv(",").encode(),
        ("Список лебёдок;;\r\n\r\n" + as_csv(";", ",")).encode("cp1251"),
        as_csv("\t").encode("utf-16"),
        workbook(TABLE),
    ],
    ids=["utf-8", "windows-1251", "utf-16", "xlsx"],
)
def test_one_list_saved_in_four_ways_gives_the_same_decisions(tmp_path, library, content):
    ran = batch(tmp_path, content, "-")
    rows = json_rows(ran.out)
    assert ran.code == 0
    assert [row["values"]["required_torque"]["value"] for row in rows] == TORQUES
    assert column(rows, "passed_through") == [{"Заказ": order} for order in ("010", "011", "012")]
    names = ["rope_pull", "hours_per_day", "starts_per_hour", "load", "outdoors"]
    for row, cells in zip(rows, TABLE[1:], strict=True):
        alone = library.decide("winch", dict(zip(names, cells[1:], strict=True))).to_dict()
        assert all(row[key] == alone[key] for key in alone if key != "facts")


def test_a_bad_row_carries_its_place_and_the_rest_go_on(tmp_path):
    ran = batch(tmp_path, HEADINGS + "1,4 kW,25,40,steady,no\n\n2,4,6,40,steady,no\n", "-")
    bad, good = json_rows(ran.out)
    assert (ran.code, bad["status"], bad["row"], good["status"], good["row"]) == (2, "error", 2, "ok", 4)
    places = [(p["code"], p["fact"], p["line"], p["column"]) for p in bad["problems"]]
    assert places == [("wrong-unit", "rope_pull", 2, 2), ("out-of-range", "hours_per_day", 2, 3)]
    assert "in.csv:2:3: hours_per_day" in ran.err
    assert "2 rows: 1 ok, 1 error." in ran.err


@pytest.mark.parametrize(
    ("row", "status", "code", "reason"),
    [
        ("9,40,6,40,steady,no", "failed", 1, "no part fits"),
        ("9,4,,40,steady,no", "incomplete", 1, "needs hours_per_day"),
        ("9,4,6,700,steady,no", "out_of_scope", 1, "The guide ends at 600"),
        ("9,4,7,5,40,steady,no", "error", 2, "extra-cells"),
    ],
)
def test_the_exit_code_is_that_of_the_worst_row(tmp_path, row, status, code, reason):
    assert batch(tmp_path, DUTIES + row, "out.csv").code == code
    rows = csv_rows(tmp_path / "out.csv")
    assert column(rows, "status") == ["ok", "ok", "ok", status]
    assert column(rows, "best_part") == [*BEST, ""]
    assert reason in rows[-1]["reason"]


def test_json_lines_with_good_and_bad_lines(tmp_path):
    duty = '"hours_per_day": 6, "starts_per_hour": 0, "load": "steady"'
    lines = [
        f'{{"load_torque": {{"value": 0.3, "unit": "kNm"}}, {duty}, "tags": [1, NaN]}}',
        '{"load_torque": 300,',
        "[1]",
        f'{{"load_torque": 300, "load_torque": 30, {duty}}}',
        f'{{"load_torque": NaN, {duty}}}',
        '{"tags": ' + "[" * 500 + "]" * 500 + "}",
        f'{{"load_torque": 100, {duty}, "late": "010"}}',
    ]
    rows = json_rows(batch(tmp_path, "\n".join(lines), "-", name="no-ending").out)
    codes = [row["problems"][0]["code"] for row in rows[1:-1]]
    assert codes == ["bad-json", "not-facts", "repeated-key", "not-a-number", "limit"]
    assert [row["passed_through"] for row in (rows[0], rows[-1])] == [{"tags": [1, "NaN"]}, {"late": "010"}]
    batch(tmp_path, "\n".join(lines), "out.csv", name="in.jsonl")
    assert column(csv_rows(tmp_path / "out.csv"), "best_part") == ["W-400", *[""] * 5, "W-110"]


def test_a_fact_for_all_rows_overrides_a_column_aloud(tmp_path):
    ran = batch(tmp_path, DUTIES + "013,1,,0,steady,no", "out.csv", "hours_per_day=18 h")
    rows = csv_rows(tmp_path / "out.csv")
    assert column(rows, "service_factor") == ["2", "1.25", "2", "1.25"]
    assert ["own value was not used" in text for text in column(rows, "notices")] == [True, True, True, False]
    assert set(column(rows, "given_for_all")) == {"hours_per_day=18 h"}
    assert ran.err.count("column-overridden") == 1


@pytest.mark.parametrize("heading", ["drum_diamter", "Drum dia [mm]", "Drum"])
def test_a_near_miss_names_the_fact_and_its_default(tmp_path, heading):
    ran = batch(tmp_path, DUTIES.replace("order", heading), "out.csv")
    assert ran.err.count("did you mean 'drum_diameter'? As it is, that is assumed to be 200 mm") == 1


def test_other_columns_are_named_once(tmp_path):
    ran = batch(tmp_path, DUTIES, "out.csv")
    assert ran.err.count("'order'") == 1
    assert "did you mean" not in ran.err
    assert "derives service_factor" in batch(tmp_path, DUTIES.replace("order", "Service factor"), "out.csv").err


@pytest.mark.parametrize(
    ("content", "output", "more", "code"),
    [
        (DUTIES, "in.csv", [], "bad-usage"),
        (DUTIES, "out.pdf", [], "bad-usage"),
        (DUTIES, "out.csv", ["hours_per_dya=8"], "unknown-fact"),
        (DUTIES, "out.csv", ["--reference", "A"], "bad-usage"),
        (DUTIES, "out.csv", ["--log", "out.csv"], "bad-usage"),
        (DUTIES, "out.csv", ["--log", "log.db", "--reference-column", "ordr"], "missing-column"),
        (DUTIES + '"013,4\n014,4\n', "out.csv", ["--log", "log.db"], "open-quote"),
        (DUTIES, "no/folder.xlsx", [], "cannot-write"),
        ("", "out.csv", [], "no-headings"),
    ],
)
def test_a_refusal_writes_nothing(tmp_path, monkeypatch, content, output, more, code):
    monkeypatch.chdir(tmp_path)
    ran = batch(tmp_path, content, output, *more)
    assert (ran.code, code in ran.err) == (2, True)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("in.csv", content)]


def test_an_own_catalog_is_used_and_never_overwritten(tmp_path):
    own = tmp_path / "own.csv"
    own.write_text("designation,rated_torque,mass\nZ-1,700,1\nZ-2,2000,2\n")
    batch(tmp_path, DUTIES, "out.csv", "--catalog", own)
    assert column(csv_rows(tmp_path / "out.csv"), "best_part") == ["Z-1", "Z-1", "Z-2"]
    assert batch(tmp_path, DUTIES, "own.csv", "--catalog", own).code == 2
    assert own.read_text().startswith("designation")


def test_each_decided_row_is_logged_under_its_reference(tmp_path):
    log, rows = tmp_path / "log.db", DUTIES + "013,x,6,40,steady,no\n,1,6,0,steady,no\n"
    ran = batch(tmp_path, rows, "out.csv", "--log", log, "--reference-column", "Order", "--reference", "spare")
    with closing(sqlite3.connect(log)) as connection:
        entries = connection.execute("SELECT reference, part FROM entries ORDER BY id").fetchall()
    assert entries == [*zip(["010", "011", "012"], BEST, strict=True), ("spare", "W-110")]
    assert "Logged 4 in" in ran.err
    assert cli("log", "verify", log).code == 0


def test_an_output_that_is_also_a_fact_gets_another_heading(tmp_path):
    content = f"{','.join(CONVEYOR)}\n{','.join(map(str, CONVEYOR.values()))}\n"
    batch(tmp_path, content, "out.csv", pack="gear-unit")
    [row] = csv_rows(tmp_path / "out.csv")
    assert float(row["result_radial_load [N]"]) == pytest.approx(2 * 300 / 0.1543 * 1.25)
