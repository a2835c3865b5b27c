import datetime
import pickle
import tracemalloc

import pytest

from drivesel import limits
from drivesel.reading.headed_sheet import Field, read_records
from drivesel.reading.sheets import read_sheet
from tests.reading.helpers import FIELDS, number, problem, workbook


def read(source, fields=FIELDS):
    records = read_records(source.encode() if isinstance(source, str) else source, "f", fields)
    reader = pickle.loads(pickle.dumps(records.reader))
    rows = [reader.read(*row) for row in records]
    return [values for values, _ in rows], [found for _, own in rows for found in own]


@pytest.mark.parametrize(
    "source",
    [
        "designation,torque,speed\n010,7.5,1450\n1E5,1.125,\n",
        '\ufeffdesignation, torque, speed,\r\n010, "7,5", 1450,\r\n\r\n1E5, "1,125"\r\n',
        "Каталог, 2024;;\r\n\r\nType;Rated torque, Н·м;Частота вращения\r\n010;7,5;1.450\r\n1E5;1,125;-".encode(
            "cp1251"
        ),
        "DESIGNATION\tTorque (Nm)\tspeed [1/min]\n010\t7.5\t1,450\n1E5\t1.125\t\n".encode("utf-16"),
        "sep=;\n;designation;;rated_torque_kNm;speed\n;010;;0,0075;1 450\n;;;;\n;1E5;;1,125 Nm;\n",
        "Type\ndesignation|torque|speed\n|daNm|rpm\n010|0.75|1450\n1E5|0.1125|\n",
        "designation,torque,speed\r010,7.5,1450,\r1E5,1.125,,\r",
        workbook([["Title"], [], ["", "Type", "torque [Nm]", "speed"], ["", "010", "7,5", 1450], ["", "1E5", 1.125]]),
    ],
    ids=range(8),
)
def test_every_way_of_saving_reads_the_same(source):
    rows = [{"designation": "010", "torque": 7.5, "speed": 1450}, {"designation": "1E5", "torque": 1.125}]
    assert read(source) == (rows, [])


def test_layout():
    records = read_records(b"Title\n\nOrder no,,Torque [lb-in],torque_max\n7,,1000\n", "f", FIELDS[:2])
    assert records.headings == ("Order no", "", "Torque [lb-in]", "torque_max")
    assert (records.heading_row, records.columns, records.absent) == (3, {"torque": 2}, ("designation",))
    assert records.unknown == ((0, "Order no"), (3, "torque_max"))
    assert list(records) == [(4, ["7", "", "1000", ""])]
    assert records.reader.raw(["7", "", "1000", ""]) == {"torque": "1000 lb-in"}


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("torque_lb_in", "1000", 112.985),
        ("Rated torque in kNm", "2", 2000),
        ("Rated  torque / kNm", "2", 2000),
        ('"Rated\ntorque\n[kNm]"', "2", 2000),
        ("torque [kNm] *", "2·10⁻³", 2),
        ("speed_1_min", "2", 2),
        ("hours (min)", "1:30", 0.025),
        ("reserve %", "0.5", 0.5),
        ("Used outdoors (yes/no)", "yes", True),
    ],
)
def test_headings(heading, cell, expected):
    (values,), found = read(f"designation;{heading}\nA;{cell}")
    assert (list(values.values()), found) == (["A", pytest.approx(expected, rel=1e-5)], [])


def test_a_row_of_dashes_is_empty():
    assert read("designation,torque\n-,-\nA,1\n") == ([{"designation": "A", "torque": 1}], [])


def test_percent_in_the_heading_of_a_bare_number():
    assert read("Efficiency [%]\n95", [Field("efficiency", "", number())])[0] == [{"efficiency": 0.95}]


@pytest.mark.parametrize(
    ("text", "code", "line", "column"),
    [
        ("x\ntorque,Rated torque\n", "repeated-heading", 2, 2),
        ("speed,torque [kW]\n", "wrong-unit", 1, 2),
        ("torque_kW\n", "wrong-unit", 1, 1),
        ("torque [blobs]\n", "unknown-unit", 1, 1),
        ("speed,torque\nrpm,kW\n", "wrong-unit", 2, 2),
        ("torque\n[kW]\n", "wrong-unit", 2, 1),
        ("a,b\n1,2\n", "no-headings", 1, None),
        ("", "no-headings", None, None),
        ('designation,torque\nA,1\n"B,2\nC,3\n', "open-quote", 3, None),
        ('designation,torque\n"B,2\nC 1" shaft,3\n', "open-quote", 2, None),
    ],
)
def test_refusals(text, code, line, column):
    found = problem(read, text)
    assert (found.code, found.file, found.line, found.column) == (code, "f", line, column)


def test_a_label_of_two_fields_is_refused():
    assert problem(read, "Bore\n1", [Field("a", "Bore", number()), Field("b", "Bore", number())]).code == (
        "ambiguous-heading"
    )


def test_bad_cells_are_placed_and_the_rest_is_read():
    values, found = read("designation,Rated torque,drive\nA,-1,gear\nB,2,belt\n")
    assert values == [{"designation": "A", "drive": "gear"}, {"designation": "B", "torque": 2}]
    assert [(each.code, each.line, each.column) for each in found] == [("out-of-range", 2, 2), ("unknown-choice", 3, 3)]
    assert "'Rated torque'" in found[0].message


@pytest.mark.parametrize("text", ["torque,speed\n7,5,1450\n", "torque,speed\n7,5,\n", "torque,,speed\n7,5,\n"])
def test_an_unquoted_decimal_comma_never_shifts_cells(text):
    values, (found,) = read(text)
    assert (values, found.code, found.line) == ([{}], "extra-cells", 2)
    records = read_records(text.encode(), "f", FIELDS)
    assert problem(records.reader.raw, next(iter(records))[1]).code == "extra-cells"


@pytest.mark.parametrize(
    "text", ["designation;speed\nA;1.450", "designation;speed\n1.2;1,450", 'speed,designation\n"1,450",A']
)
def test_a_file_that_shows_no_convention_is_not_guessed(text):
    assert [found.code for found in read(text)[1]] == ["ambiguous-number"]


def test_workbook_cells():
    def edit(book, sheet):
        sheet.write_datetime("C2", datetime.time(7, 30), book.add_format({"num_format": "h:mm"}))
        sheet.write_number("D2", 0.1, book.add_format({"num_format": "0.0%"}))
        sheet.write_formula("F2", "=2*3", None, 6)
        sheet.merge_range("B2:B3", "gear", book.add_format())

    headings = ["designation", "drive", "hours", "reserve [%]", "outdoors", "torque"]
    first = {"designation": "10", "drive": "gear", "hours": 7.5, "reserve": 10, "outdoors": True, "torque": 6}
    source = workbook([headings, [10.0, None, None, None, True], ["B"], ["C", 10]], edit)
    assert read(source) == ([first, {"designation": "B", "drive": "gear"}, {"designation": "C", "drive": "10"}], [])


@pytest.mark.parametrize(("result", "words"), [("#DIV/0!", "#DIV/0!"), ("", "never calculated"), (0, "never")])
def test_broken_cells_are_not_empty(result, words):
    _, (found,) = read(
        workbook([["designation", "speed"]], lambda _, sheet: sheet.write_formula("B3", "=1/0", None, result))
    )
    assert (found.code, found.line, found.column) == ("broken-cell", 3, 2)
    assert words in found.message


def test_the_visible_sheet_with_the_headings_is_read():
    def edit(book, _):
        hidden = book.add_worksheet()
        hidden.write_column("A1", ["torque", 1])
        hidden.hide()
        book.add_worksheet().write_column("A1", ["torque", 2])

    assert read(workbook([["Cover"]], edit))[0] == [{"torque": 2}]


def test_workbook_limits_and_damage(monkeypatch):
    sound = workbook([["torque"], [1]])
    assert problem(read, sound[:-100]).code == "bad-workbook"
    assert problem(read, b"\xd0\xcf\x11\xe0 old").code == "bad-workbook"
    vast = workbook([["torque"]], lambda _, sheet: [sheet.write(at, at, 1) for at in range(1, 5000)])
    assert str(limits.XLSX_CELLS) in problem(read, vast).message
    monkeypatch.setattr(limits, "XLSX_UNPACKED_BYTES", 1000)
    assert problem(read, sound).code == "file-too-large"


def test_sheet_without_fields():
    sheet = read_sheet(b"Prices, net\na;b\n1,5;2,5\n3,5;4,5\n", "f")
    assert (list(sheet.rows)[2], sheet.decimal_mark) == ((3, ["1,5", "2,5"]), ",")


def test_csv_streams_in_flat_memory(tmp_path):
    (path := tmp_path / "long.csv").write_text("designation,torque\n" + f"{'x' * 190},1\n" * 30_000)
    read("torque\n1")
    tracemalloc.start()
    count = sum(1 for _ in read_records(path, "f", FIELDS))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 30_000
    assert peak < path.stat().st_size / 3
