import zipfile
from io import BytesIO

import pytest

from drivesel.reading.headed_sheet import read_records
from drivesel.reading.sheet_options import SheetOptions
from tests.reading.helpers import FIELDS, problem, workbook
from tests.reading.workbooks import Shown, as_ods, as_xls, as_xlsx, ods_cell, ods_of


def read(source, **options):
    records = read_records(source, "f", FIELDS, SheetOptions(**options))
    rows = [records.reader.read(*row) for row in records]
    return [values for values, _ in rows], [found.code for _, own in rows for found in own]


def told(source, **options):
    return {each.code: each.message for each in read_records(source, "f", FIELDS, SheetOptions(**options)).how_read}


def formatted(heading, number, code):
    return workbook([[heading]], lambda book, sheet: sheet.write("A2", number, book.add_format({"num_format": code})))


@pytest.mark.parametrize(
    ("heading", "number", "code", "expected"),
    [
        ("torque", 4000, '#,##0" lb-in"', 451.939),
        ("torque [Nm]", 1.125, r"0.0\ \k\N\m", 1125),
        ("torque", 2, '"kNm "General', 2000),
        ("torque", 2, "0 [$kNm-409]", 2000),
        ("torque", 1200, '0.0," kNm"', 1200),
        ("torque", 900, '[>=1000]0.0," kNm";0" Nm"', 900),
        ("torque", 300, '"approx. "0_);[Red](0)', 300),
        ("torque", "1,25", '0.00" kNm"', 1250),
        ("hours", 1, "h:mm", 24),
        ("hours", 1, "[h]:mm", 24),
        ("hours", 90, '0" min"', 1.5),
    ],
)
def test_number_formats(heading, number, code, expected):
    (values,), found = read(formatted(heading, number, code))
    assert (list(values.values()), found) == ([pytest.approx(expected, rel=1e-5)], [])


@pytest.mark.parametrize(("code", "fault"), [('0" kW"', "wrong-unit"), ('0" ton-m"', "unknown-unit")])
def test_a_format_with_a_bad_unit_is_an_error(code, fault):
    assert read(formatted("torque", 2, code)) == ([{}], [fault])


@pytest.mark.parametrize("save", [as_xlsx, as_xls, as_ods])
def test_each_kind_of_workbook_names_its_worksheet_and_hidden_rows(save):
    source = save([["Prices"], ["Type", "torque"], ["010", 7.5], ["B", Shown(2, "kNm")], ["C", 1]], hidden=(2, 3))
    assert read(source) == (
        [{"designation": name, "torque": n} for name, n in (("010", 7.5), ("B", 2000), ("C", 1))],
        [],
    )
    assert told(source) == {
        "sheet-read": "read worksheet 'List', headings in row 2",
        "hidden-rows": "hidden rows were read like the others: 3 to 4",
        "heading-matched": "took 'Type' for designation",
    }
    assert problem(read, source[: len(source) // 3]).code == "bad-workbook"


@pytest.mark.parametrize(
    ("heading", "shown", "attributes", "expected"),
    [
        ("reserve", "10%", '"percentage" office:value="0.1"', 10),
        ("hours", "00:00", '"time" office:time-value="PT24H00M00S"', 24),
        ("torque", "1,2 kNm", '"float" office:value="1234"', 1234),
        ("torque", "1,234 kNm", '"float" office:value="1.234"', 1234),
        ("torque", "4,000 lb-in", '"float" office:value="4000"', 451.939),
    ],
)
def test_ods_cells(heading, shown, attributes, expected):
    cells = (ods_cell(heading), ods_cell(shown, f"office:value-type={attributes}"))
    rows = "".join(f"<table:table-row>{cell}</table:table-row>" for cell in cells)
    padding = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'
    assert read(ods_of(rows + padding)) == ([{heading: pytest.approx(expected, rel=1e-5)}], [])


def test_other_worksheets_are_named_and_can_be_picked():
    source = workbook([["torque"], [1]], lambda book, _: book.add_worksheet("2026").write_column("A1", ["torque", 2]))
    assert read(source)[0] == [{"torque": 1}]
    assert "'2026'" in told(source)["other-worksheets"]
    assert read(source, worksheet="2026")[0] == [{"torque": 2}]
    assert list(told(source, worksheet="2026")) == ["sheet-read"]
    assert problem(read, source, worksheet="2027").code == "unknown-worksheet"


def test_a_format_leaves_a_designation_alone():
    assert read(formatted("designation", 40, '0" kNm"')) == ([{"designation": "40"}], [])


def test_a_plain_file_needs_no_word():
    assert told(b"Designation,torque [Nm]\nA,1") == {}


def test_code_pages():
    czech = "designation\nPřevodovka ČS-40".encode("cp1250")
    assert "Windows-1252" in told(czech)["guessed-encoding"]
    assert read(czech, encoding="Windows-1250")[0] == [{"designation": "Převodovka ČS-40"}]
    assert told(czech, encoding="cp1250") == {}
    assert read("designation\nЧ-80".encode("cp1251"))[0] == [{"designation": "Ч-80"}]
    assert problem(read, czech, encoding="utf-8").code == "bad-encoding"
    assert {problem(read, czech, encoding=name).code for name in ("czech", "base64")} == {"unknown-encoding"}


def test_a_text_formula_without_a_result_is_not_empty():
    source, stream = workbook([["speed"]], lambda _, sheet: sheet.write_formula("A2", "=B1", None, "x")), BytesIO()
    with zipfile.ZipFile(BytesIO(source)) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<v>x</v>", b""))
    assert read(stream.getvalue()) == ([{}], ["broken-cell"])


@pytest.mark.parametrize(
    ("row", "codes"),
    [("Total (2 items),,5", ["totals-row"]), ("Summe Getriebe,,5", ["totals-row"]), ("Total Drive 4,gear,5", [])],
)
def test_rows_of_totals(row, codes):
    assert read(f"designation,drive,torque\n{row}".encode())[1] == codes


@pytest.mark.parametrize("rows", ['B,2,gear,"\nC,3,gear,"', 'B,",gear,x\nC,",gear,y', 'B,",",x', '"B,2,,x\nC 1",3,,y'])
def test_ditto_marks_swallow_nothing(rows):
    found = problem(read, f"designation,torque,drive,note\nA,1,gear,x\n{rows}\n".encode())
    assert (found.code, found.line) == ("open-quote", 3)


def test_far_cells_keep_their_place():
    def edit(book, sheet):
        sheet.write("S1048576", " ")
        sheet.write("B900000", 2)
        book.add_worksheet().write("XFD1048576", "x")

    assert list(read_records(workbook([["speed", "torque"], [1, 5]], edit), "f", FIELDS)) == [
        (2, [1, 5]),
        (900000, ["", 2]),
    ]
