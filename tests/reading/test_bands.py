from dataclasses import astuple

import pytest

from drivesel.reading.bands import BAND_WORDS, parse_band
from drivesel.reading.value_types import BOOLEAN, TEXT
from tests.reading.helpers import choice, number, problem


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("up to 8 mm", (None, 8, False, True)),
        ("over 8 up to 16", (8, 16, False, True)),
        ("from 13 below 20", (13, 20, True, False)),
        ("from 13 mm up to 2 cm", (13, 20, True, True)),
        ("Over  -10", (-10, None, False, False)),
        ("below 5e-05", (None, 5e-05, False, False)),
        ("from 1-1/4 in", (31.75, None, True, False)),
        ("12", (12, 12, True, True)),
        ("any", (None, None, False, False)),
    ],
)
def test_edges_ignore_the_range_of_the_type(text, edges):
    assert astuple(parse_band(text, number("mm", "over 100")))[1:5] == edges


def test_units_with_digits():
    assert parse_band("over 2 min-1 up to 600 1/h", number("1/h")).low == 120


@pytest.mark.parametrize(
    "text", ["> 10", ">= 10", "≤5", "[0..10)", "0..10", "10-20", "10 - 20", "above 5", "from 1 to 5", "over", "", "10+"]
)
def test_other_notations_show_the_band_words(text):
    assert problem(parse_band, text, number("mm")).hint == BAND_WORDS


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("over 5 up to 3", "empty-band"),
        ("over 5 up to 5", "empty-band"),
        ("from 2 cm below 20", "empty-band"),
        ("1 or 2 or 3", "bad-band"),
        ("up to 5 over 3", "bad-band"),
        ("up to 1,450", "ambiguous-number"),
        ("up to 8 h", "wrong-unit"),
    ],
)
def test_refused(text, code):
    assert problem(parse_band, text, number("mm")).code == code


def test_choices():
    drives = choice("gear", "v_belt", "any", "this or that")
    assert parse_band("gear or v_belt", drives).choices == {"gear", "v_belt"}
    assert parse_band("any", drives).choices == {"any"}
    assert parse_band("this or that", drives).choices == {"this or that"}
    assert parse_band("true", BOOLEAN).choices == {True}
    assert parse_band("010 or NO", TEXT).choices == {"010", "NO"}
    assert problem(parse_band, "V_belt", drives).hint == "did you mean 'v_belt'?"
