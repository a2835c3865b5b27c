"""Which worksheet of a workbook is read."""

import io
import zipfile
from collections.abc import Callable
from typing import NamedTuple

from drivesel import limits
from drivesel.problems import Place, Refusal, refuse, suggest
from drivesel.reading.delimited import Row
from drivesel.reading.ods import ods_worksheets
from drivesel.reading.worksheet import Worksheet
from drivesel.reading.xls import xls_worksheets
from drivesel.reading.xlsx import xlsx_worksheets


class Chosen(NamedTuple):
    """`others` names the visible worksheets that have headings too, unless the user picked this one."""

    name: str
    rows: list[Row]
    hidden_rows: tuple[int, ...]
    others: tuple[str, ...] = ()


def read_workbook(data: bytes, file: str, count_known: Callable[[list[Row]], int], wanted: str | None) -> Chosen:
    """The wanted worksheet, or the first visible one among those with the most known headings."""
    try:
        worksheets = _worksheets(data, file)
        if wanted is not None:
            return _read(_named(wanted, worksheets, file))
        return _likeliest(worksheets, count_known)
    except (Refusal, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine's Rust code is no Exception.
        message = "the file is damaged, has a password, or is not an xlsx, xls or ods workbook"
        hint = "open it in a spreadsheet program, and save it as xlsx without a password, or as CSV"
        raise refuse("bad-workbook", message, hint, Place(file)) from error


def _worksheets(data: bytes, file: str) -> list[Worksheet]:
    if not data.startswith(b"PK"):
        return xls_worksheets(data, file)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > limits.XLSX_UNPACKED_BYTES:
        message = f"unpacked, the workbook is over the limit of {limits.XLSX_UNPACKED_BYTES / 2**20:g} MiB"
        raise refuse("file-too-large", message, "save the sheet as CSV", Place(file))
    return (
        ods_worksheets(archive, file) if "content.xml" in archive.namelist() else xlsx_worksheets(archive, data, file)
    )


def _named(wanted: str, worksheets: list[Worksheet], file: str) -> Worksheet:
    for worksheet in worksheets:
        if worksheet.name.strip().casefold() == wanted.strip().casefold():
            return worksheet
    hint = suggest(wanted, (worksheet.name for worksheet in worksheets))
    raise refuse("unknown-worksheet", f"there is no worksheet '{wanted}'", hint, Place(file))


def _read(worksheet: Worksheet) -> Chosen:
    cells = worksheet.read()
    return Chosen(worksheet.name, cells.rows(), cells.hidden_rows())


def _likeliest(worksheets: list[Worksheet], count_known: Callable[[list[Row]], int]) -> Chosen:
    best, counts = Chosen("", [], ()), {"": -1}
    for worksheet in worksheets:
        if worksheet.is_visible and (found := _read(worksheet)).rows:
            counts[found.name] = count_known(found.rows[: limits.TITLE_ROWS + 1])
            if counts[found.name] > counts[best.name]:
                best = found
    # One known word may well stand on a cover sheet.
    enough = 2 if counts[best.name] > 2 else 1
    return best._replace(others=tuple(name for name, count in counts.items() if count >= enough and name != best.name))
