"""Results go to standard output or a file, and all else to standard error. Colour only on a terminal."""

import codecs
import io
import json
import os
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from drivesel.explain.blocks import Block, as_markdown, as_text, printable
from drivesel.explain.blocks_html import as_html
from drivesel.problems import InputError, Problem
from drivesel.writing import write_text

_FORM_BY_ENDING = {".json": "json", ".md": "markdown", ".html": "html", ".htm": "html"}
_OTHER_FORMATS = (".csv", ".tsv", ".xml", ".yaml", ".yml", ".jsonl", ".ods", ".odt", ".doc", ".rtf", ".svg", ".png")
_PLAIN_SIGNS = {"│": "|", "├": "+", "└": "`", "─": "-", "·": "-", "−": "-"}
_STATUS_STYLES = {"ok|allowed": "green", "failed|rejected|out_of_scope": "red", "unverified|incomplete": "yellow"}


def prepare_streams() -> None:
    """A console or pipe that is not UTF-8 gets a plain stand-in for what it cannot show."""

    def stand_in(error: UnicodeError) -> tuple[str, int]:
        assert isinstance(error, UnicodeEncodeError)
        letters = error.object[error.start : error.end]
        return "".join(_PLAIN_SIGNS.get(letter) or ascii(letter)[1:-1] for letter in letters), error.end

    codecs.register_error("drivesel", stand_in)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="drivesel")


def tell(message: object) -> None:
    print(printable(str(message)), file=sys.stderr)


def decision_form(form: str | None, output: Path | None) -> str:
    if output and output.suffix.lower() == ".pdf" and form in (None, "pdf"):
        return "pdf"
    return form_for(form, output)


def report_form(form: str | None, output: Path | None) -> str:
    if output and form is None and output.suffix.lower() in _OTHER_FORMATS:
        raise _not_written(output)
    return form_for(form, output)


def form_for(form: str | None, output: Path | None) -> str:
    if output and output.suffix.lower() in (".pdf", ".xlsx", ".xls", ".docx"):
        raise _not_written(output)
    return form or _FORM_BY_ENDING.get(output.suffix.lower() if output else "", "text")


def _not_written(output: Path) -> InputError:
    hint = "end the name with .txt, .md, .html or .json; a .pdf is a decision's sheet; 'batch' writes .xlsx"
    return InputError(Problem("bad-usage", f"this command writes no {output.suffix.lower()} file", hint, str(output)))


def keep_from_overwriting(output: Path | None, *kept: Path | None) -> None:
    if output is None:
        return
    for path in filter(None, kept):
        both_exist = output.is_file() and path.is_file()
        if output.samefile(path) if both_exist else str(path) != "-" and output.resolve() == path.resolve():
            raise InputError(Problem("bad-usage", "the output would replace this file", "name another", str(path)))


def emit(text: str, target: Path | None = None) -> None:
    if target is None or str(target) == "-":
        sys.stdout.write(text)
    else:
        write_text(target, text)


def emit_page(html: str, target: Path | None = None) -> None:
    """The page says that it is UTF-8, so it must be, whatever the console's code page."""
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(encoding="utf-8")
    emit(html, target)


def emit_json(data: Any, target: Path | None = None) -> None:
    """In ASCII, so that it is the same bytes whatever the console's code page."""
    emit(json_text(data), target)


def json_text(data: Any) -> str:
    text = io.StringIO()  # `dumps` would list every token first, in ten times the memory.
    json.dump(data, text, indent=2, allow_nan=False)
    text.write("\n")
    return text.getvalue()


def emit_report(blocks: Sequence[Block], form: str = "text", target: Path | None = None) -> None:
    if form == "markdown":
        emit(as_markdown(blocks), target)
    elif form == "html":
        emit_page(as_html(blocks), target)
    elif target is not None or not sys.stdout.isatty():
        emit(as_text(blocks), target)
    else:
        _emit_coloured(as_text(blocks, max(shutil.get_terminal_size().columns, 40)))


def _emit_coloured(text: str) -> None:
    from rich.console import Console
    from rich.text import Text

    title, _, rest = text.partition("\n")
    styled = Text(title, style="bold")
    for words, colour in _STATUS_STYLES.items():
        styled.highlight_regex(rf"(?<=: )({words})\b", f"bold {colour}")
    Console(no_color="NO_COLOR" in os.environ).print(styled, soft_wrap=True)
    sys.stdout.write(rest)
