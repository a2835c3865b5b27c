"""A sheet as one HTML page."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from drivesel.explain.blocks import printable
from drivesel.explain.sheet.document import document_of
from drivesel.explain.sheet.sections import UNFILED, Filing, Sheet


def sheet_html(sheet: Sheet, filing: Filing = UNFILED) -> str:
    page = _environment().get_template("sheet.html").render(document=document_of(sheet, filing))
    return printable(page).encode(errors="backslashreplace").decode()


def _css_string(text: str) -> Markup:
    """HTML's escapes do not hold in a style sheet."""
    return Markup("".join(letter if letter.isalnum() else f"\\{ord(letter):06x} " for letter in text))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"svg": Markup, "css_string": _css_string, "kind": lambda piece: type(piece).__name__}
    return environment
