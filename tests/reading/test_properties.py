"""Any text gives a value or a refusal, and what is printed reads back."""

import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drivesel.problems import Refusal
from drivesel.reading.bands import parse_band
from drivesel.reading.facts_file import read_facts_file
from drivesel.reading.headed_sheet import read_records
from drivesel.reading.numbers import format_number
from drivesel.reading.units import parse_unit, si_unit
from drivesel.reading.value_types import BOOLEAN, TEXT
from drivesel.reading.values import read_value
from drivesel.reading.yaml_document import read_yaml
from tests.reading.helpers import FIELDS, choice, number

seeded = settings(derandomize=True, max_examples=200, deadline=None, database=None)

UNITS = ("", "Nm", "rpm", "h", "mm", "degC", "%", "kgm2", "1/h", "N/mm2", "deg")
TYPES = st.sampled_from([*map(number, UNITS), number("", "from 1", "integer"), BOOLEAN, TEXT, choice("H7", "a_b")])
NUMBERS = st.floats(-1e30, 1e30, allow_subnormal=False)
VALUE_PIECES = [*"0159 .,:/-+e^*()'\"%°²½−·", "450", "999", "1e308", "N", "m", "h", "min", "in", "lb", "degF", "rad"]
BAND_PIECES = ["over ", "from ", " up to ", " below ", " or ", "any", ">", ".."]
FILE_PIECES = [*"\n\t ,;:\"'[]{}-#&*|>!1a\\", ": ", "\n  ", "torque", "hours", "facts", "value", "Nm", "<<", "sep="]


def texts(pieces, most=10):
    return st.lists(st.sampled_from(pieces), max_size=most).map("".join) | st.text(max_size=20)


@seeded
@given(st.sampled_from(["", "1", "7 "]), texts(VALUE_PIECES), TYPES, st.sampled_from([None, ".", ",", "?"]))
def test_any_text_is_a_value_or_a_refusal(start, text, value_type, mark):
    with suppress(Refusal):
        value = read_value(start + text, value_type, mark).value
        assert value is None or not value_type.is_numeric or math.isfinite(value)


@seeded
@given(NUMBERS, st.sampled_from(UNITS), st.integers(3, 17))
def test_a_printed_value_reads_back(x, unit, digits):
    printed = format_number(x, digits)
    assert read_value(f"{printed} {unit}", number(unit)).value == float(printed)
    assert float(printed) == pytest.approx(x, rel=10.0 ** (1 - digits), abs=0)


@seeded
@given(st.integers(0, 10**12), st.sampled_from([",.", ".,", " ,", " .", "'."]))
def test_grouped_digits_read_back(cents, marks):
    text = f"{cents / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert read_value(text, number()).value == cents / 100


@seeded
@given(texts(VALUE_PIECES))
def test_any_text_is_a_unit_or_a_refusal(text):
    with suppress(Refusal):
        dimension = parse_unit(text).dimension
        assert si_unit(dimension).dimension == dimension


@seeded
@given(st.sampled_from(["", "over 1", "up to 1"]), texts(VALUE_PIECES + BAND_PIECES * 3), TYPES)
def test_any_text_is_a_band_or_a_refusal(start, text, value_type):
    try:
        band = parse_band(start + text, value_type)
    except Refusal:
        return
    assert parse_band(band.text, value_type) == band


@seeded
@given(NUMBERS, NUMBERS, st.booleans(), st.booleans(), st.sampled_from(UNITS))
def test_a_printed_band_reads_back(one, other, includes_low, includes_high, unit):
    low, high = sorted([one, other])
    high += 1 + abs(high)
    opens, closes = "from" if includes_low else "over", "up to" if includes_high else "below"
    band = parse_band(f"{opens} {format_number(low, 17)} {unit} {closes} {format_number(high, 17)}", number(unit))
    assert (band.low, band.high, low in band, high in band) == (low, high, includes_low, includes_high)


@seeded
@given(texts(FILE_PIECES, 25).map(str.encode) | st.binary(max_size=30))
def test_any_bytes_are_read_or_refused_with_a_place(data):
    def records():
        found = read_records(data, "f", FIELDS)
        return [found.reader.read(*row) for row in found]

    for read in (records, lambda: read_facts_file(data, "f", FIELDS), lambda: read_yaml(data.decode("latin-1"), "f")):
        try:
            read()
        except Refusal as refusal:
            assert all(problem.file == "f" for problem in refusal.problems)
