import io

import pytest
import xlsxwriter

from drivesel.problems import Refusal
from drivesel.reading.bands import parse_band
from drivesel.reading.headed_sheet import Field
from drivesel.reading.units import parse_unit
from drivesel.reading.value_types import BOOLEAN, TEXT, ValueType


def number(unit="", band=None, kind="number"):
    plain = ValueType(kind, parse_unit(unit))
    return ValueType(kind, plain.unit, range=parse_band(band, plain)) if band else plain


def choice(*choices):
    return ValueType("choice", choices=choices)


def problems(function, *arguments, **keywords):
    with pytest.raises(Refusal) as caught:
        function(*arguments, **keywords)
    return caught.value.problems


def problem(function, *arguments, **keywords):
    (only,) = problems(function, *arguments, **keywords)
    return only


def workbook(rows, edit=None):
    """The bytes of an xlsx file. `edit` gets the workbook and its first sheet."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for index, cells in enumerate(rows):
            sheet.write_row(index, 0, cells)
        if edit:
            edit(book, sheet)
    return stream.getvalue()


FIELDS = (
    Field("designation", "Type", TEXT),
    Field("torque", "Rated torque", number("Nm", "over 0")),
    Field("speed", "Частота вращения", number("rpm")),
    Field("hours", "Daily running time", number("h")),
    Field("reserve", "", number("%")),
    Field("drive", "Kind of drive", choice("gear", "roller_chain", "10")),
    Field("outdoors", "Used outdoors", BOOLEAN),
)
