"""What a spreadsheet makes of the results."""

import codecs
import datetime
import json
import zipfile

import pytest

from tests.batch.helpers import BEST, DUTIES, HEADINGS, TORQUES, batch, column, csv_rows, json_rows, xlsx_rows
from tests.reading.helpers import workbook

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "\r=1", " =1"]
DUTY = {"load_torque": 100, "hours_per_day": 6, "starts_per_hour": 0, "load": "steady"}


def with_notes(notes):
    return "".join(json.dumps({"note": note} | DUTY) + "\n" for note in notes)


def test_a_sheet_has_the_input_and_then_the_results(tmp_path):
    batch(tmp_path, DUTIES, "out.csv")
    lines = (tmp_path / "out.csv").read_bytes().split(b"\r\n")
    added = "status,duty_class,service_factor,required_torque [Nm],best_part,tightest_check,utilisation,reason,notices"
    assert lines[0] == codecs.BOM_UTF8 + f"{HEADINGS.strip()},{added}".encode()
    assert lines[2] == b"011,1.5,7.5,10,steady,no,ok,light,1,150,W-400,torque,0.375,,"


@pytest.mark.parametrize(
    ("delimiter", "mark", "output", "written"),
    [(";", ",", "o.csv", ";"), (";", ".", "o.csv", ";"), ("\t", ",", "o.csv", ";"), ("\t", ".", "o.tsv", "\t")],
)
def test_csv_follows_the_conventions_of_its_input(tmp_path, delimiter, mark, output, written):
    batch(tmp_path, DUTIES.replace(",", delimiter).replace(".", mark), output)
    assert csv_rows(tmp_path / output, written)[0]["service_factor"] == f"1{mark}6"


def test_formulas_stay_text_in_csv_and_numbers_stay_numbers(tmp_path):
    batch(tmp_path, with_notes([*FORMULAS, "-10", -1.5, "010"]), "out.csv")
    assert column(csv_rows(tmp_path / "out.csv"), "note") == [*(f"'{text}" for text in FORMULAS), "-10", "-1.5", "010"]


def test_formulas_links_and_markup_stay_text_in_xlsx(tmp_path):
    notes = [*FORMULAS[:4], "{=A1}", "https://example.org", "<r><b></r>", "010"]
    batch(tmp_path, with_notes(notes), "out.xlsx")
    assert column(xlsx_rows(tmp_path / "out.xlsx"), "note") == notes
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        xml = archive.read("xl/worksheets/sheet1.xml")
    assert b"<f>" not in xml
    assert b"hyperlink" not in xml


def test_text_from_csv_becomes_a_number_in_xlsx_only_if_nothing_is_lost(tmp_path):
    notes = {"010": "010", "1E5": "1E5", "1,10": "1,10", "-10": -10, "2,5": 2.5, "1" * 17: "1" * 17, "1.2": "1.2"}
    rows = "".join(f"{note};1.450;7,50;0;steady\n" for note in notes)
    batch(tmp_path, "note;load_torque;hours_per_day;starts_per_hour;load\n" + rows, "out.xlsx")
    rows = xlsx_rows(tmp_path / "out.xlsx")
    assert column(rows, "note") == list(notes.values())
    assert (rows[0]["load_torque"], rows[0]["hours_per_day"], rows[0]["required_torque [Nm]"]) == (1450, 7.5, 1450)


def test_dates_and_text_from_a_workbook_stay_as_they_were(tmp_path):
    def add_date(book, sheet):
        sheet.write_datetime(1, 0, datetime.date(2026, 3, 1), book.add_format({"num_format": "dd.mm.yyyy"}))

    content = workbook([["due", "order", "count", *DUTY], ["", "12", 12, *DUTY.values()]], add_date)
    batch(tmp_path, content, "out.xlsx")
    batch(tmp_path, content, "out.csv")
    assert list(xlsx_rows(tmp_path / "out.xlsx")[0].values())[:3] == [datetime.date(2026, 3, 1), "12", 12]
    assert list(csv_rows(tmp_path / "out.csv")[0].values())[:3] == ["2026-03-01", "12", "12"]
    assert '"passed_through":{"due":"2026-03-01","order":"12","count":12}' in batch(tmp_path, content, "-").out


def test_a_cell_too_long_for_a_worksheet_is_not_cut_in_silence(tmp_path):
    ran = batch(tmp_path, with_notes(["x" * 40_000]), "out.xlsx")
    assert (ran.code, "row 2, column 1" in ran.err) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]


def test_added_columns_never_collide_with_those_of_the_input(tmp_path):
    content = "Status,note,note,load_torque,hours_per_day,starts_per_hour,load\nopen,a,b,100,6,0,steady\n"
    batch(tmp_path, content, "out.csv")
    [row] = csv_rows(tmp_path / "out.csv")
    assert (row["Status"], row["result_status"]) == ("open", "ok")
    [record] = json_rows(batch(tmp_path, content, "-").out)
    assert record["passed_through"] == {"Status": "open", "note": "a", "note (column 3)": "b"}


def test_imperial_units_are_for_sheets_only(tmp_path):
    batch(tmp_path, DUTIES, "out.xlsx", "--units", "imperial")
    expected = [torque / (4.4482216152605 * 0.0254) for torque in TORQUES]
    assert column(xlsx_rows(tmp_path / "out.xlsx"), "required_torque [lb-in]") == pytest.approx(expected)
    assert batch(tmp_path, DUTIES, "-", "--units", "imperial").out == batch(tmp_path, DUTIES, "-").out


@pytest.mark.parametrize("first", ["first.csv", "first.xlsx"])
def test_results_can_be_run_again(tmp_path, first):
    content = "load_torque,hours_per_day,starts_per_hour,load,rope_diameter\n[kNm],[min],,,\n"
    content += "0.64,+360 min,0,steady,-\n0.15,360,0,steady,\n1.125,360,0,steady,\n1,5,360,0,steady,\n"
    batch(tmp_path, content, first, "--units", "imperial", "outdoors=no")
    assert "earlier-results" in batch(tmp_path, (tmp_path / first).read_bytes(), "out.csv").err
    rows = csv_rows(tmp_path / "out.csv")
    assert column(rows, "required_torque [Nm]") == [*map(str, TORQUES), ""]
    assert column(rows, "best_part") == [*BEST, ""]
    assert "extra-cells" in rows[-1]["reason"]
    assert len(rows[0]) == 5 + 9
