"""The formats of output. `render` may run in a worker; what it gives is handed to the format's writer."""

import codecs
import csv
import io
import json
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

from drivesel.batch.cells import as_text
from drivesel.writing import replacing

Write = Callable[[Any], object]

_encode = json.JSONEncoder(allow_nan=False, check_circular=False, separators=(",", ":")).encode
_FORMULA_START = re.compile(r"[\t\r]|\s*[-=+@]")
_NUMBER = re.compile(r"[-+]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?", re.ASCII)


class Format(Protocol):
    def render(self, rows: list[Any]) -> Any: ...

    def writing(self, target: Path, headings: Sequence[str]) -> AbstractContextManager[Write]: ...


@dataclass(frozen=True, slots=True)
class Csv:
    delimiter: str = ","
    decimal_mark: str = "."

    def render(self, rows: list[Sequence[object]]) -> bytes:
        text = io.StringIO()
        csv.writer(text, delimiter=self.delimiter).writerows(map(self._cell, row) for row in rows)
        return text.getvalue().encode("utf-8", "backslashreplace")

    def _cell(self, cell: object) -> str:
        text = cell if isinstance(cell, str) else as_text(cell, self.decimal_mark)
        return f"'{text}" if _FORMULA_START.match(text) and not _NUMBER.fullmatch(text) else text

    @contextmanager
    def writing(self, target: Path, headings: Sequence[str]) -> Iterator[Write]:
        with replacing(target) as draft, draft.open("wb") as stream:
            # Without the mark, Excel reads the file in the system's code page.
            stream.write(codecs.BOM_UTF8 + self.render([headings]))
            yield stream.write


class Json:
    """JSON Lines in ASCII, the same bytes whatever the console's code page."""

    def render(self, rows: list[dict[str, Any]]) -> str:
        return "".join(_encode(row) + "\n" for row in rows)

    @contextmanager
    def writing(self, target: Path, headings: Sequence[str]) -> Iterator[Write]:
        if str(target) == "-":
            yield sys.stdout.write
            return
        with replacing(target) as draft, draft.open("w", encoding="ascii", newline="") as stream:
            yield stream.write
