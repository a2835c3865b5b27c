"""Waiting for a log that another program has locked."""

import logging
import sqlite3
from collections.abc import Sequence
from pathlib import Path
from time import monotonic, sleep
from typing import Any

from drivesel.problems import InputError, Problem

WAIT_SECONDS = 120.0
SLICE_SECONDS = 0.25
"""SQLite is deaf to Ctrl-C while it waits, so it waits no longer than this at a time."""
BUSY = ("BUSY", "LOCKED")
_SILENT_SECONDS = 2.0


def kind_of(error: sqlite3.DatabaseError) -> str:
    return getattr(error, "sqlite_errorname", "").removeprefix("SQLITE_").partition("_")[0]


def log_busy(path: Path, message: str) -> InputError:
    return InputError(Problem("log-busy", message, "close any program that holds it open, and try again", str(path)))


class Patience:
    """The time that one use of a log may spend waiting."""

    def __init__(self, path: Path, seconds: float) -> None:
        self._path, self._seconds, self._start, self._has_told = path, seconds, monotonic(), False

    def require_time_left(self) -> None:
        """After a try that failed. A long wait is told of, once."""
        waited = monotonic() - self._start
        if waited >= self._seconds:
            raise log_busy(self._path, f"the log stayed locked for {self._seconds:g} s") from None
        if waited >= _SILENT_SECONDS and not self._has_told:
            self._has_told = True
            message = "%s is locked by another program. Waiting for it, up to %g s."
            logging.getLogger("drivesel").warning(message, self._path, self._seconds)

    def rows(self, connection: sqlite3.Connection, statement: str, parameters: Sequence[Any] = ()) -> list[Any]:
        while True:
            try:
                return connection.execute(statement, parameters).fetchall()
            except sqlite3.OperationalError as error:
                if kind_of(error) not in BUSY:
                    raise
            self.require_time_left()
            sleep(0.001)  # For some locks SQLite does not wait at all.
