"""The log of decisions: one SQLite file that also holds the rules they were made by."""

import datetime
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from drivesel.audit.database import check_if_present, reading, storable, writing
from drivesel.audit.entries import COLUMNS, NO_PREVIOUS, Entry, Prepared, chain_hash, prepare, read_entry, sha256
from drivesel.audit.filters import Filter
from drivesel.audit.log_reader import stored_record
from drivesel.audit.verification import Verification, verify
from drivesel.audit.waiting import WAIT_SECONDS
from drivesel.decision import Decision, outcome_of
from drivesel.language.source_file import SourceFile

__all__ = ["Log", "Prepared", "add_prepared", "prepare"]


class Log:
    """A log file, made by the first `add`. Any number of threads and processes may use it at once."""

    __slots__ = ("_path",)

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self._path = Path(path).absolute()
        check_if_present(self._path)

    def add(self, decision: Decision, reference: str | None = None, part: str | None = None) -> int:
        """Keep a decision and its rule files. Returns the entry's id, once it is on the disk.

        `part` is the one that was chosen. It must be allowed.
        """
        return add_prepared(self, outcome_of(decision).pack.files, [(prepare(decision, part), reference)])[0]

    def entries(
        self,
        *,
        reference: str | None = None,
        pack: str | None = None,
        status: str | None = None,
        part: str | None = None,
        since: datetime.date | str | None = None,
        until: datetime.date | str | None = None,
    ) -> list[Entry]:
        """Those that meet every condition given, the oldest first. Dates are UTC, and both ends count."""
        with reading(self._path) as reader:
            return list(Filter(reference, pack, status, part, since, until).entries(reader))

    def record(self, id: int) -> dict[str, Any]:
        """An entry's record, as `Decision.to_dict` gave it. One that no longer matches its hash is refused."""
        with reading(self._path) as reader:
            return stored_record(reader, read_entry(reader, id))

    def verify(self, head: str | None = None) -> Verification:
        """Check every entry and stored file. `head` is that of an earlier verification."""
        return verify(self._path, head)

    def __repr__(self) -> str:
        return f"Log({str(self._path)!r})"


def add_prepared(
    log: Log, files: Iterable[SourceFile], items: Sequence[tuple[Prepared, str | None]], wait: float = WAIT_SECONDS
) -> list[int]:
    """Decisions made by these files, with their references: all or none. With no items, it only makes the log."""
    with writing(log._path, wait) as connection:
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
            texts = (None if reference is None else str(reference), *described)
            columns = (number, time, *(storable(text) if text else None for text in texts), previous)
            previous = chain_hash(columns)
            connection.execute(insert, (*columns, previous, size, record))
    return list(range(first, first + len(items)))
