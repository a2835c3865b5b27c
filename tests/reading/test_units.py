import math
from fractions import Fraction

import pytest

from drivesel.reading.units import conversion, describe_dimension, imperial_unit, parse_unit, si_unit
from tests.reading.helpers import problem


@pytest.mark.parametrize(
    ("text", "scale", "si"),
    [
        ("kNm", 1000, "Nm"),
        ("um", 1e-6, "m"),
        ("1/h", 1 / 3600, "1/s"),
        ("rpm", 1 / 60, "1/s"),
        ("rad/s2", 1, "1/s2"),
        ("kgcm2", 1e-4, "kgm2"),
        ("kg/m3", 1, "kg/m3"),
        ("N/mm2", 1e6, "Pa"),
        ("N*rpm", 1 / 60, "N/s"),
        ("N/min", 1 / 60, "N/s"),
        ("m^2", 1, "m2"),
        ("mm**-2", 1e6, "1/m2"),
        ("deg", math.pi / 180, ""),
        ("%", 0.01, ""),
        ("HV", 1, "HV"),
        ("kW/(m2*degC)", 1000, "kg/s3/K"),
        ("MPa^0.5", 1000, "kg^(1/2)/m^(1/2)/s"),
        ("lb-in", 0.45359237 * 9.80665 * 0.0254, "Nm"),
    ],
)
def test_declared_unit(text, scale, si):
    unit = parse_unit(text)
    assert (unit.text, unit.scale, unit.offset) == (text, pytest.approx(scale), 0)
    assert si_unit(unit.dimension).text == si
    assert parse_unit(si).dimension == unit.dimension


def test_si_unit_of_odd_powers_reads_back():
    dimension = (("length", Fraction(-12)), ("mass", Fraction(2, 3)))
    assert parse_unit(si_unit(dimension).text) == si_unit(dimension)


@pytest.mark.parametrize("text", ["NM", "kw", "N/", "(N", "N)", "2 m", "m^", "m^9^9", "km^99", "N//m", "__class__"])
def test_declarations_are_exact(text):
    assert problem(parse_unit, text).code == "unknown-unit"


@pytest.mark.parametrize(
    ("source", "target", "factor", "offset"),
    [
        ("rad/s", "rpm", 30 / math.pi, 0),
        ("rpm", "rad/s", math.pi / 30, 0),
        ("Hz", "deg/s", 360, 0),
        ("1/s", "rad/s", 2 * math.pi, 0),
        ("deg/s", "rad/s", math.pi / 180, 0),
        ("rev", "deg", 360, 0),
        ("rpm", "1/min", 1, 0),
        ("Nm/deg", "Nm/rad", 180 / math.pi, 0),
        ("degC", "degF", 1.8, 32),
    ],
)
def test_conversion(source, target, factor, offset):
    assert conversion(parse_unit(source), parse_unit(target)) == pytest.approx((factor, offset))


def test_kinds_have_names():
    names = [describe_dimension(parse_unit(text).dimension) for text in ("Nm", "hp", "%", "kg*s")]
    assert names == ["a torque", "a power", "a bare number", "a quantity in kg*s"]


def test_imperial_units():
    shown = {"kW": "hp", "Nm": "lb-in", "mm": "in", "kN": "lbf", "degC": "degF", "kgm2": "lb-ft2", "MPa": "psi"}
    shown |= {"kg": "lb", "Nm/rad": "lb-in/rad"} | {same: same for same in ("h", "rpm", "deg", "%", "K", "")}
    for metric, imperial in shown.items():
        unit = imperial_unit(parse_unit(metric))
        assert (unit.text, unit.dimension) == (imperial, parse_unit(metric).dimension)
