"""The log of decisions: one SQLite file that also holds the rules they were made by."""

import datetime
import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from drivesel.audit.database import check_if_present, writing
from drivesel.audit.entries import COLUMNS, NO_PREVIOUS, Prepared, chain_hash, prepare, sha256
from drivesel.decision import Decision, outcome_of
from drivesel.language.files import SourceFile

__all__ = ["Log", "Prepared", "add_prepared", "prepare"]


class Log:
    """A log file, made by the first `add`. Any number of threads and processes may use it at once."""

    __slots__ = ("_path",)

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self._path = Path(path).absolute()
        check_if_present(self._path)

    def add(self, decision: Decision, reference: str | None = None) -> int:
        """Keep a decision and its rule files. Returns the entry's id, once it is on the disk."""
        return add_prepared(self, outcome_of(decision).pack.files, [(prepare(decision), reference)])[0]

    def __repr__(self) -> str:
        return f"Log({str(self._path)!r})"


def add_prepared(log: Log, files: Iterable[SourceFile], items: Sequence[tuple[Prepared, str | None]]) -> list[int]:
    """Decisions made by these files, with their references: all or none. With no items, it only makes the log."""
    with writing(log._path) as connection:
        for file in files if items else ():
            if not connection.execute("SELECT 1 FROM files WHERE sha256 = ?", (file.digest,)).fetchone():
                content = file.data if sha256(file.data) == file.digest else file.text.encode()
                connection.execute("INSERT INTO files VALUES (?, ?)", (file.digest, content))
        newest = connection.execute("SELECT id, hash FROM entries ORDER BY id DESC LIMIT 1").fetchone()
        last, previous = newest or (0, NO_PREVIOUS)
        # An id that was once given out is not given again, even if its entry was removed.
        [(given,)] = connection.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = 'entries'")
        first = max(last, given or 0) + 1
        time = datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
        insert = f"INSERT INTO entries ({COLUMNS}, size, record) VALUES ({', '.join('?' * 12)})"
        for number, (prepared, reference) in enumerate(items, first):
            *described, size, record = prepared
            columns = (number, time, *map(_storable, (reference, *described)), previous)
            previous = chain_hash(columns)
            connection.execute(insert, (*columns, previous, size, record))
    return list(range(first, first + len(items)))


def _storable(text: object) -> str | None:
    return None if text is None or text == "" else str(text).encode(errors="backslashreplace").decode()
