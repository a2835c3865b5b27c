"""The log's SQLite file: its tables, and opening it so that nothing else is ever changed."""

import os
import shutil
import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from drivesel.audit.waiting import BUSY, SLICE_SECONDS, WAIT_SECONDS, Patience, kind_of, log_busy
from drivesel.problems import InputError, Problem, Refusal
from drivesel.reading.text import open_bytes
from drivesel.writing import filling, scratch_folder

LOG_FORMAT = 1
_APPLICATION_ID = b"dvsl"
_TABLES = (
    """CREATE TABLE entries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  time TEXT NOT NULL,          -- UTC
  reference TEXT,
  pack TEXT NOT NULL,
  status TEXT NOT NULL,
  part TEXT,                   -- the first allowed part
  fingerprint TEXT NOT NULL,
  record_sha256 TEXT NOT NULL, -- of the record's JSON
  previous TEXT NOT NULL,      -- the hash of the entry before
  hash TEXT NOT NULL,          -- SHA-256 of json_array(id, time, ..., previous)
  size INTEGER NOT NULL,
  record BLOB NOT NULL         -- JSON under zlib: sqlar_uncompress(record, size)
)""",
    """CREATE TABLE files (
  sha256 TEXT PRIMARY KEY,     -- as a record lists it under "files"
  content BLOB NOT NULL
)""",
)

# On POSIX, closing a file drops every lock that the process holds on it, SQLite's too.
# So the threads of a process take turns at each log.
_TURNS: dict[str, threading.Lock] = {}
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_TURNS.clear)


@contextmanager
def _turn(path: Path, seconds: float = WAIT_SECONDS) -> Iterator[Patience]:
    lock, patience = _TURNS.setdefault(os.path.realpath(path), threading.Lock()), Patience(path, seconds)
    while not lock.acquire(timeout=SLICE_SECONDS):
        patience.require_time_left()
    try:
        yield patience
    finally:
        lock.release()


def _exists(path: Path) -> bool:
    with suppress(OSError, ValueError):
        return path.exists()
    return False


def storable(value: Any) -> Any:
    """SQLite takes no text with the stray bytes that a command line can bring."""
    return value.encode(errors="backslashreplace").decode() if isinstance(value, str) else value


def log_error(path: Path, code: str, message: str, hint: str = "") -> InputError:
    return InputError(Problem(code, message, hint, str(path)))


def _checked_header(path: Path) -> bytes:
    """Read by hand, as SQLite may repair or checkpoint another program's database merely by opening it."""
    if _exists(path) and not path.is_file():
        raise log_error(path, "not-a-log", "this is not a file", "name a file, such as decisions.db")
    try:
        with open_bytes(path, str(path)) as stream:
            header = stream.read(100)
    except Refusal as refusal:
        raise InputError(*refusal.problems) from None
    if header:
        if not header.startswith(b"SQLite format 3\0") or header[68:72] != _APPLICATION_ID:
            raise log_error(path, "not-a-log", "this file is not a drivesel log", "it was left as it is; name another")
        _check_format(path, int.from_bytes(header[60:64]))
    return header


def _check_format(path: Path, found: int) -> None:
    if found > LOG_FORMAT:
        message = f"this log has format {found}; this release knows format {LOG_FORMAT}"
        raise log_error(path, "newer-format", message, "it was left as it is; upgrade drivesel")
    if found < 1:
        raise log_error(path, "damaged-log", "this log names no format", "restore it from a backup")


def check_if_present(path: Path) -> None:
    if _exists(path):
        with _turn(path):
            _checked_header(path)


@contextmanager
def _plain_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.DatabaseError as error:
        kind = kind_of(error)
        if kind in BUSY:
            raise log_busy(path, "the log is locked") from None
        if kind in ("CANTOPEN", "READONLY", "PERM", "FULL", "IOERR"):
            hint = "check that its folder exists, your rights to both, and the space on the disk"
            raise log_error(path, "cannot-use-log", f"cannot use this log: {error}", hint) from None
        raise log_error(path, "damaged-log", f"the log is damaged: {error}", "restore it from a backup") from None


def _connect(path: Path, mode: str) -> sqlite3.Connection:
    # An empty authority, so that the server in a Windows network path counts as part of the path.
    uri = path.absolute().as_uri()
    uri = uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)
    connection = sqlite3.connect(
        f"{uri}?mode={mode}", timeout=SLICE_SECONDS, isolation_level=None, check_same_thread=False, uri=True
    )
    connection.text_factory = lambda data: data.decode(errors="replace")
    return connection


@contextmanager
def writing(path: Path, seconds: float = WAIT_SECONDS) -> Iterator[sqlite3.Connection]:
    """One transaction, which is on the disk when the block ends. Makes the log if there is none.

    It waits `seconds` for a log that another program has locked.
    """
    if "\0" in str(path):
        raise log_error(path, "cannot-use-log", "no file can have this name")
    with _turn(path, seconds) as patience, _plain_errors(path):
        if _exists(path):
            _checked_header(path)
        with closing(_connect(path, "rwc")) as connection:
            # With a rollback journal, unlike a write-ahead log, a committed entry is in the file itself.
            for setting in ("journal_mode = DELETE", "synchronous = EXTRA", "fullfsync = ON"):
                patience.rows(connection, f"PRAGMA {setting}")
            patience.rows(connection, "BEGIN EXCLUSIVE")  # Readers too are waited for here, and not midway.
            if not connection.execute("SELECT 1 FROM sqlite_master").fetchone():
                _make_tables(connection)
                patience.rows(connection, "BEGIN EXCLUSIVE")
            _check_format(path, connection.execute("PRAGMA user_version").fetchone()[0])
            yield connection
            connection.execute("COMMIT")


def _make_tables(connection: sqlite3.Connection) -> None:
    """Committed alone, so that the header is the first thing to reach the file."""
    connection.execute(f"PRAGMA application_id = {int.from_bytes(_APPLICATION_ID)}")
    connection.execute(f"PRAGMA user_version = {LOG_FORMAT}")
    for table in _TABLES:
        connection.execute(table)
    connection.execute("COMMIT")


class Reader:
    """Holds no lock between queries, so that a long reading keeps no writer waiting."""

    def __init__(self, path: Path, cleanup: ExitStack) -> None:
        self.path, self._cleanup = path, cleanup
        with _turn(path), _plain_errors(path):
            header = _checked_header(path)
            if not header:
                raise log_error(path, "not-a-log", "this file is empty", "a log begins with: drivesel run --log FILE")
            # Another program may have switched it to a write-ahead log, which cannot be read without making files.
            self._connection = self._open_copy("-wal") if header[18] == 2 else self._open(path, "ro")

    def rows(self, query: str, parameters: Sequence[Any] = ()) -> list[Any]:
        parameters = list(map(storable, parameters))
        with _turn(self.path) as patience, _plain_errors(self.path):
            try:
                return patience.rows(self._connection, query, parameters)
            except sqlite3.OperationalError as error:
                if error.sqlite_errorname != "SQLITE_READONLY_ROLLBACK":
                    raise
            # A writer was killed. The next one undoes its half-written work in the log; a reader does so in a copy.
            self._connection = self._open_copy("-journal")
            return patience.rows(self._connection, query, parameters)

    def _open(self, path: Path, mode: str) -> sqlite3.Connection:
        return self._cleanup.enter_context(closing(_connect(path, mode)))

    def _open_copy(self, ending: str) -> sqlite3.Connection:
        real = self.path.resolve()
        copy = self._cleanup.enter_context(scratch_folder()) / "log"
        before = _state(real, ending)
        with filling(copy.parent):
            shutil.copyfile(real, copy)
            with suppress(FileNotFoundError):
                shutil.copyfile(f"{real}{ending}", f"{copy}{ending}")
        if before != _state(real, ending) or (ending == "-journal" and len(before) == 1):
            return self._open(self.path, "ro")  # A writer has come by, and put the file in order.
        return self._open(copy, "rw")


def _state(path: Path, ending: str) -> list[tuple[int, int]]:
    found = []
    for each in (path, Path(f"{path}{ending}")):
        with suppress(FileNotFoundError):
            status = each.stat()
            found.append((status.st_size, status.st_mtime_ns))
    return found


@contextmanager
def reading(path: Path) -> Iterator[Reader]:
    with ExitStack() as cleanup:
        yield Reader(path, cleanup)
