"""A unit that a sheet states anywhere is used, or the file is refused with the place."""

import random

import pytest

from drivesel.problems import Refusal
from drivesel.reading.facts_file import read_facts_file
from drivesel.reading.headed_sheet import Field, read_records
from drivesel.reading.value_types import TEXT
from drivesel.reading.values import read_value
from tests.reading.helpers import choice, number, problem
from tests.reading.workbooks import Shown, as_csv, as_ods, as_xls, as_xlsx

FIELDS = (
    Field("designation", "", TEXT),
    Field("torque", "", number("Nm")),
    Field("peak", "", number("Nm")),
    Field("power", "", number("kW")),
    Field("hours", "", number("h")),
    Field("starts", "", number("1/h")),
    Field("factor", "", number()),
    Field("drive", "", choice("gear", "chain")),
)
TYPES = {field.name: field.type for field in FIELDS}
LB_IN = 0.45359237 * 9.80665 * 0.0254
SIZES = {
    "torque": {"kNm": 1000, "lb-in": LB_IN, "in lbs": LB_IN, "daN·m": 10, "кН·м": 1000, "kgf m": 9.80665},
    "power": {"W": 0.001, "hp": 0.74569987, "MW": 1000},
    "hours": {"min": 1 / 60},
}
TABLE = [
    {"designation": "A", "torque": 1200, "power": 7.5, "hours": 8, "drive": "gear"},
    {"designation": "B", "torque": 300, "power": 0.55, "hours": 16, "drive": "chain"},
]
SAVERS = (as_csv, lambda rows: as_csv(rows, ";"), as_xlsx, as_xls, as_ods)
READ = ("heading", "above", "far above", "below", "second language", "right", "left", "format", "second table")
READ_OR_REFUSED = ("title", "footer", "subheading", "last column", "remark", "next heading", "late unit row")


def rounded(values):
    return {name: float(f"{value:.5g}") if TYPES[name].is_numeric else value for name, value in values.items()}


def table(source):
    records = read_records(source.encode() if isinstance(source, str) else source, "f", FIELDS)
    rows = [records.reader.read(*row) for row in records]
    if errors := [found for _, own in rows for found in own if found.severity == "error"]:
        raise Refusal(*errors)
    return [rounded(values) for values, _ in rows if values.keys() - {"designation"}]


def facts(source):
    found = read_facts_file(source.encode() if isinstance(source, str) else source, "f.csv", FIELDS)
    return {name: read_value(raw, TYPES[name], found.decimal_mark).value for name, raw in found.facts.items()}


def laid_out(layout, name, unit, chance):
    """The table with one column in another unit, which is stated in just one place."""
    names = ["designation", *chance.sample(["torque", "power", "hours", "drive"], 4)]
    at, word = names.index(name), chance.choice(["", "-", "type", "Art", "xyz"])
    plain = [[row[each] for each in names] for row in TABLE]
    rows = [[*row[:at], float(f"{row[at] / SIZES[name][unit]:.7g}"), *row[at + 1 :]] for row in plain]
    mark = chance.choice(["{}", "[{}]", "({})"]).format(unit)
    units = [mark if each == name else "" if TYPES[each].is_numeric else word for each in names]
    headed = [f"{each} [{unit}]" if each == name else each for each in names]
    note = [chance.choice(["All figures in {}", "Units: {}", "List ({})", "Angaben in {}."]).format(unit)]

    def beside(place, heading, text):
        return [
            [*row[:place], cell, *row[place:]] for row, cell in zip([names, *rows], [heading, text, text], strict=True)
        ]

    return {
        "heading": [headed, *rows],
        "above": [units, names, *rows],
        "far above": [["Plant 2"], units, [], names, *rows],
        "below": [names, units, *rows],
        "second language": [
            names,
            [f"Wert ({unit})" if each == name else "" if at else "Typ" for at, each in enumerate(names)],
            *rows,
        ],
        "right": beside(at + 1, chance.choice(["uom", "Maß", "x"]), unit),
        "left": beside(at, f"{name} measured in", unit),
        "format": [names, *([*row[:at], Shown(row[at], unit), *row[at + 1 :]] for row in rows)],
        "second table": [names, plain[0], [], headed, rows[1]],
        "title": [note, [], names, *rows],
        "footer": [names, *rows, [], note],
        "subheading": [names, plain[0], note, rows[1]],
        "last column": beside(len(names), "x", unit),
        "remark": beside(len(names), "remark", f"{name} in {unit}"),
        "next heading": beside(at + 1, mark, ""),
        "late unit row": [names, plain[0], units, rows[1]],
    }[layout]


@pytest.mark.parametrize("layout", READ + READ_OR_REFUSED)
def test_a_table_in_any_layout_reads_the_same_or_is_refused(layout):
    chance = random.Random(layout)
    for name, units in SIZES.items():
        for unit in units:
            rows = laid_out(layout, name, unit, chance)
            try:
                assert table(chance.choice(SAVERS)(rows)) == TABLE, rows
            except Refusal as refusal:
                assert layout in READ_OR_REFUSED and refusal.problems[0].line, (rows, str(refusal))


@pytest.mark.parametrize("seed", range(4))
def test_facts_in_any_layout_read_the_same_or_are_refused(seed):
    chance = random.Random(seed)
    for unit, size in SIZES["torque"].items():
        value, heading = float(f"{1200 / size:.7g}"), chance.choice(["Unit of measure", "Dim.", "", "jednotka"])
        named = [["Parameter", "Value", heading, "Remark"], ["torque", value, unit, "measured"], ["hours", 8, "h", ""]]
        order = chance.sample(range(4), 4)
        read = [
            [[row[at] for at in order] for row in named],
            [[row[at] for at in (0, 2, 1)] for row in named[1:]],
            [[row[at] for at in (2, 0, 1)] for row in named[1:]],
            [["torque", Shown(value, unit)], ["hours", 8]],
            [["torque", "x", "hours"], [value, unit, 8]],
        ]
        refused = [
            [[f"Torques in {unit}"], ["torque", value], ["hours", 8]],
            [["Parameter", f"Value [{unit}]"], ["torque", value], ["hours", 8]],
            [["Name", "Value", "Remark"], ["torque", value, f"given in {unit}"], ["hours", 8, "one shift"]],
        ]
        for rows in read:
            assert facts(chance.choice(SAVERS)(rows)) == pytest.approx({"torque": 1200, "hours": 8}, rel=1e-5), rows
        for rows in refused:
            assert problem(facts, chance.choice(SAVERS)(rows)).line, rows


@pytest.mark.parametrize(
    ("text", "code", "line", "column"),
    [
        ("torque [Nm],hours\nkNm,h\n1,8", "unclear-unit", 2, 1),
        ("kNm,\ntorque,peak\n1,2", "unclear-unit", 1, 1),
        ("kN,h\ntorque,hours\n1,8", "wrong-unit", 1, 1),
        ("torque,hours\nton-m,h\n1,8", "unknown-unit", 2, 1),
        ("torque,hours\nkNm,24\n1,8", "unclear-unit", 2, 1),
        ("torque,x\n1,kN", "wrong-unit", 2, 1),
        ("torque,x\n1,kNm\n1,kNm\n1,ton-m", "unknown-unit", 4, 1),
        ("torque [Nm],x\n1,kNm", "unclear-unit", 2, 2),
        ("Torque x 1000 lb-in\ntorque,hours\n1,8", "unclear-unit", 1, 1),
        ("torque [kNm],hours\n1,8\ntorque,hours\n300,8", "unclear-unit", 3, 1),
        ("torque,peak\n1,8\npeak,torque\n300,8", "second-table", 3, 1),
        ("torque,hours\n1,8\ntorque,hours,power\n300,8,1", "second-table", 3, None),
    ],
)
def test_a_unit_that_cannot_be_used_is_refused(text, code, line, column):
    found = problem(table, text)
    assert (found.code, found.line, found.column) == (code, line, column)


@pytest.mark.parametrize(
    "text",
    [
        "Day shift in hall 2; start in May\ndesignation,torque,hours\nA,300,8",
        "Motors up to 10 hp and 5 kNm\ndesignation,torque,hours,power\nA,300,8,",
        "Converted from lb-in\ndesignation,torque [Nm],hours\nA,300,8",
        "Converted from lb-in\ndesignation,torque,hours\nA,300 Nm,8",
        "designation,torque,hours,size,remark\nA,300,8,S,was 2 kNm; one day a week",
        "designation,hours,torque,remark\nA,8,300,hours in h",
        "designation,torque,uom,hours,kNm\nA,300,pcs,8,0.3",
        "designation,torque,hours\ndesignation,torque,hours\nA,300,8",
    ],
)
def test_ordinary_words_are_no_units(text):
    assert table(text) == [{"designation": "A", "torque": 300, "hours": 8}]


def test_headings_repeated_on_each_page_keep_their_units():
    assert table("torque,hours\nkNm,h\n1,8\ntorque,hours\n2,8") == [{"torque": n, "hours": 8} for n in (1000, 2000)]


def test_once_a_minute_is_a_unit_alone_and_a_value_in_a_case():
    assert table("designation,starts\n,1/min\nA,2") == [{"designation": "A", "starts": 120}]
    assert table("designation,starts\nA,1/min") == [{"designation": "A", "starts": 60}]


@pytest.mark.parametrize("layout", READ)
def test_a_copy_under_one_row_of_headings_keeps_the_units(layout):
    records = read_records(as_xlsx(laid_out(layout, "torque", "kNm", random.Random(1))), "f", FIELDS)
    copy = as_csv([records.headings, *(cells for _, cells in records)])
    assert table(copy) == TABLE
