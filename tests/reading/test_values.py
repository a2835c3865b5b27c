import datetime
import math
from decimal import Decimal
from fractions import Fraction

import pytest

from drivesel import limits
from drivesel.reading.numbers import DOUBTFUL_MARK, format_number
from drivesel.reading.value_types import BOOLEAN, TEXT
from drivesel.reading.values import read_value
from tests.reading.helpers import choice, number, problem

# The declared unit, the value to six digits, and its spellings.
SPELLINGS = [
    ("Nm", 300, "300|300 Nm|300Nm|300 N m|300 N·m|300 N-m|300 N*m|300 Н·м|0.3 kNm|30 daNm|300 NM|300 nm"),
    (
        "Nm",
        300,
        "300 N.m|300 N⋅m|300 Нм|300 нм|300 H·м|0,3 кН·м|300 N x m|300\u00a0N\u00a0m| 300  Nm |0.3 KNM|30 m.daN",
    ),
    ("Nm", 300, "300000 Nmm|30000 N cm|300000 mNm|0.0003 MNm|300000 mN·m|300 newton metres|300 Nm.|3e2Nm|300 N–m"),
    ("Nm", 112.985, "1000 lb-in|1000 in-lbs|1000 lbf·in|1000 in.lb.|1000 inlbs|1000 LB-IN|1000 inch pounds"),
    ("Nm", 135.582, "100 ft-lb|100 lbft|100 ft·lbf|100 foot-pounds"),
    ("Nm", 98.0665, "10 kgf·m|10 kgfm|10 кгс·м|10 kpm|10 kg-m|1000 kg.cm"),
    ("Nm", 0.245166, "2500 gf·cm"),
    ("Nm", 0.706155, "100 oz-in"),
    ("rpm", 1450, "1450 rpm|1450 RPM|1450 1/min|1450 min-1|1450 min⁻¹|1450 r/min|1450 U/min|1450 об/мин"),
    ("rpm", 1450, "151.844 rad/s|1 450 1/min|1450/min|1450 min^-1|1450 r.p.m.|1450 об./мин.|1450 tr/min|8700 °/s"),
    ("rpm", 1450, "1450 rev per min|1450 мин-1|1450 min−1|151.844 rad s-1"),
    ("rad/s", 151.844, "1450 rpm|1450 1/min"),
    ("1/h", 120, "2/min|120/h|120 1/h|120 per hour|120 starts/h|120 h⁻¹|120 в час|2 per minute"),
    ("h", 8, "480 min|8h|8 hrs|8 h/day|8 ч|8 hours per day|8 ч/сут|8 H|8:00|8 час."),
    ("h", 7.5, "7:30|07:30:00|7:30 h|7 h 30 min|7h30min|7½ h|7 1/2"),
    ("min", 7.5, "7:30 min|0:07:30|450 s"),
    ("h/day", 8, "8 h|8 h/d"),
    ("kW", 7.457, "10 hp|10 HP|10 h.p."),
    ("kW", 7.35499, "10 PS|10 л.с.|10 л. с.|10 CV"),
    ("kW", 7.5, "7500 W|7,5 кВт|7.5 KW|7.5kw|7,5 квт"),
    ("degC", -10, "−10 °C|-10|– 10 C|14 F"),
    ("mm", 31.75, "1 1/4 in|1-1/4\"|1.25 in|1¼″|1 ¼ inch|1.25''"),
    ("mm", 16, "Ø16|⌀ 16 mm|ø16|16 мм|16 MM|16000 µm|1.6 cm"),
    ("mm", 1600.2, "5 ft 3 in|5'3\"|5'-3\""),
    ("kgm2", 2.9, "2.9 kg·m²|2.9 kgm2|29000 kgcm2|2.9 kg m^2|2,9 кг·м²|2.9 kg*m**2"),
    ("kgm2", 0.0421401, "1 lb-ft2|1 lb·ft²|144 lb in^2"),
    ("kgm2", 0.112985, "1 lb-in-s2"),
    ("N", 4448.22, "1000 lb|1000 lbf|1 kip"),
    ("MPa", 120, "120 N/mm²|120 Mpa|120 Н/мм2|1200 bar"),
    ("deg", 2.5, "2.5°|2,5 град|2°30'|150 arcmin"),
    ("", 1.25, "1,25|1.25|+1.25|5/4|125 %"),
    ("", 0.125, "0,125|.125|,125"),
    ("", 1450, "1 450|1'450|1’450|1\u202f450|1450.|1.45e3|1,45·10³|1.45 x 10^3|1,450E+03"),
    ("", 1000, "1e3"),
    ("", 0.00005, "5e-05|5×10⁻⁵"),
    ("", 1450.5, "1,450.5|1.450,5|1 450,5|1'450.5"),
    ("", 1450000, "1,450,000|1.450.000|1 450 000"),
    ("", 30, "30:1|30 : 1|60:2|i=30:1"),
    ("", 0.1, "10 %|10%"),
    ("%", 10, "10|10 %|10 per cent"),
]


@pytest.mark.parametrize(
    ("unit", "expected", "text"), [(unit, value, text) for unit, value, texts in SPELLINGS for text in texts.split("|")]
)
def test_spelling(unit, expected, text):
    assert read_value(text, number(unit)) == (pytest.approx(expected, rel=4e-6), None)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        *((text, "degC", 60) for text in ("140 °F", "60°C", "60 C", "+60 °С", "333.15 K", "60 ℃", "140 deg F")),
        ("32 degF", "degC", 0),
        ("600 s", "min", 10),
        ("0.3 kNm", "Nm", 300),
    ],
)
def test_conversion_leaves_no_dust(text, unit, expected):
    assert read_value(text, number(unit)).value == expected


def test_ten_minutes_sit_on_their_edge():
    assert read_value("10 min", number("h", "up to 10 min")).value == pytest.approx(1 / 6)
    assert problem(read_value, "10 min", number("h", "over 10 min")).code == "out-of-range"


@pytest.mark.parametrize(
    ("unit", "code", "texts"),
    [
        ("Nm", "wrong-unit", "300 kW|300 N|300 Nm/rad|300 %|300 mN"),
        ("mm", "wrong-unit", "300 Nm"),
        ("kN", "wrong-unit", "300 kg"),
        ("", "wrong-unit", "5 deg|5 mm|5 k"),
        ("deg", "wrong-unit", "5 %"),
        ("kgm2", "wrong-unit", "3 kgf·m²"),
        ("Nm", "unknown-unit", "300 blobs|300 Nm max|300 N/|300 Nm 5"),
        ("Nm", "ambiguous-unit", "3 mnm|3 MNM"),
        ("K", "ambiguous-unit", "20 °C"),
        ("min", "ambiguous-number", "7:30"),
        ("", "not-a-number", "nan|inf|-inf|true|1e999|abc|1,2,3|1.2.3|12 34|10-20|1/0|10²|--5|1 5/4|<5|5±1|0:1|1,45,0"),
        ("Nm", "not-a-number", "30:1|Nm|Ø16"),
        ("h", "not-a-number", "7:75|7:5"),
    ],
)
def test_refused(unit, code, texts):
    for text in texts.split("|"):
        assert (text, problem(read_value, text, number(unit)).code) == (text, code)


def test_wrong_unit_names_both_kinds():
    assert problem(read_value, "300 kw", number("Nm")).message == "'kw' is a power, but a torque is needed"


def test_comma_before_three_digits_shows_both_readings():
    assert problem(read_value, "1,450 rpm", number("rpm")).message == "'1,450 rpm' could be 1.45 rpm or 1450 rpm"


@pytest.mark.parametrize(
    ("text", "value_type", "mark", "expected"),
    [
        ("1,450", number(), ",", 1.45),
        ("1,450", number(), ".", 1450),
        ("1.450", number(), ",", 1450),
        ("1.450", number(), None, 1.45),
        ("1.25", number(), ",", 1.25),
        ("1,450", number("rpm", "from 10"), None, 1450),
        ("1,450", number("h", "up to 24"), None, 1.45),
        ("1,450 kW", number("W", "up to 9000"), None, 1450),
        ("1,450", number(kind="integer"), None, 1450),
    ],
)
def test_convention_or_range_settles_it(text, value_type, mark, expected):
    assert read_value(text, value_type, mark).value == expected


def test_doubt_remains_in_a_rule_file_or_a_doubtful_sheet():
    assert problem(read_value, "1,450", number(band="from 10"), ".", strict=True).code == "ambiguous-number"
    assert read_value("1.450", number(), ".", strict=True).value == 1.45
    assert problem(read_value, "1.125", number(), DOUBTFUL_MARK).hint == "write 1.1250 or 1125"


def test_ratio_written_upside_down_needs_the_range():
    assert read_value("1:30", number(band="from 1")).value == 30
    assert problem(read_value, "1:30", number(band="over 0")).message == "'1:30' could be 30 or 0.0333333"


def test_small_bare_percentage_is_read_with_a_warning():
    assert read_value("0.1", number("%")) == (0.1, "0.1 was read as 0.1 %; if you meant 10 %, write that")
    assert read_value(0.1, number("%")).warning
    assert read_value("0.1 %", number("%")) == (0.1, None)


def test_range_and_whole_numbers():
    found = problem(read_value, "1800 min", number("h", "over 0 up to 24"))
    assert found.message == "'1800 min', read as 30 h, is outside the range: over 0 up to 24 h"
    assert problem(read_value, 0, number(band="over 0")).code == "out-of-range"
    assert problem(read_value, "2.5", number(kind="integer")).code == "not-an-integer"
    assert read_value("3,0", number(kind="integer")).value == 3


@pytest.mark.parametrize(
    ("raw", "choices", "expected"),
    [
        ("Roller chain", ("gear", "roller_chain"), "roller_chain"),
        ("ROLLER-CHAIN", ("gear", "roller_chain"), "roller_chain"),
        ("92 Sh A", ("92ShA", "98ShA"), "92ShA"),
        ("h7", ("H7", "h7"), "h7"),
        ("H 7", ("H7", "h7"), "H7"),
        ("Н7", ("H7", "h7"), "H7"),
        ("none", ("none", "NO", "010"), "none"),
        ("null", ("null",), "null"),
        ("no", ("NO",), "NO"),
        ("iii", ("II", "III"), "III"),
        ("Лёгкий", ("лёгкий",), "лёгкий"),
        (10.0, ("10", "20"), "10"),
        ("1,5", ("1.5", "15"), "1.5"),
    ],
)
def test_choice(raw, choices, expected):
    assert read_value(raw, choice(*choices)).value == expected


@pytest.mark.parametrize(
    ("raw", "choices", "code"),
    [
        ("H7", ("h7",), "unknown-choice"),
        ("h7/H6", ("H7/h6",), "unknown-choice"),
        ("10", ("010", "-10", "1-0"), "unknown-choice"),
        ("AB", ("Ab", "aB"), "ambiguous-choice"),
    ],
)
def test_choice_is_not_guessed(raw, choices, code):
    assert problem(read_value, raw, choice(*choices)).code == code


def test_unknown_choice_names_the_nearest():
    assert problem(read_value, "roler chain", choice("gear", "roller_chain")).hint == "did you mean 'roller_chain'?"


def test_booleans():
    assert [read_value(raw, BOOLEAN).value for raw in ("yes", "TRUE", "1", 1, 1.0, True, "Да")] == [True] * 7
    assert [read_value(raw, BOOLEAN).value for raw in ("No", "false", "0", 0, False, "ЛОЖЬ")] == [False] * 6
    assert problem(read_value, "2", BOOLEAN).code == "not-a-boolean"


@pytest.mark.parametrize("value_type", [number("Nm"), BOOLEAN, TEXT, choice("a")])
@pytest.mark.parametrize("raw", [None, "", "  ", "null", {"value": None, "unit": "Nm"}])
def test_not_given(raw, value_type):
    assert read_value(raw, value_type).value is None


@pytest.mark.parametrize(
    "raw",
    [
        7.5,
        Decimal("7.5"),
        Fraction(15, 2),
        datetime.time(7, 30),
        datetime.timedelta(minutes=450),
        {"value": 450, "unit": "min"},
        {"value": "7,5", "unit": "h"},
        {"value": 7.5},
    ],
)
def test_python_objects(raw):
    assert read_value(raw, number("h"), ",").value == 7.5


@pytest.mark.parametrize(
    "raw",
    [
        *(True, math.nan, math.inf, Decimal("sNaN"), 1j, b"3", [3], {"valu": 3}, {"value": True, "unit": "Nm"}),
        *({"value": 3, "units": "kNm"}, datetime.date(2020, 1, 5), datetime.time(1, 30)),
        pytest.param(10**5000, id="huge"),
    ],
)
def test_other_objects_are_refused(raw):
    assert problem(read_value, raw, number("Nm")).code in ("not-a-number", "wrong-type")


def test_length_limit():
    assert str(limits.VALUE_LENGTH) in problem(read_value, "1" * 10**6, number()).message


@pytest.mark.parametrize(
    ("x", "text"),
    [(300.0, "300"), (604.76190, "604.762"), (-0.0, "0"), (5e-05, "0.00005"), (1234567.8, "1234568"), (2e-9, "2e-9")],
)
def test_format_number(x, text):
    assert format_number(x) == text
