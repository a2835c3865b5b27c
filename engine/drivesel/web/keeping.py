"""The server's log. Requests wait for it without a thread each, so a locked log holds up only those that need it."""

import logging
from collections.abc import Sequence
from time import monotonic

from anyio import Lock, move_on_after
from fastapi import Request
from fastapi.concurrency import run_in_threadpool

from drivesel.audit.entries import Prepared
from drivesel.audit.log import Log, add_prepared
from drivesel.language.source_file import SourceFile
from drivesel.problems import DriveselError, Problem
from drivesel.web.replies import RequestError
from drivesel.web.turns import require_caller

WAIT_SECONDS = 30.0
_TRY_SECONDS = 1.0
_FAILURE_TOLD_SECONDS = 30.0
_LOCKED = Problem("log-busy", "another program has locked the log", "close any program that holds it open")
_FAILED = Problem("log-failed", "the log cannot be written", "the server's standard error has the cause")


class Keeper:
    def __init__(self, log: Log) -> None:
        add_prepared(log, (), [])  # A log that cannot be written shows now, not at the first order.
        self._log, self._writing = log, Lock()
        self._trouble: Problem | None = None
        """What the last try met with."""
        self._failed_at: float | None = None

    async def keep(self, request: Request, files: Sequence[SourceFile], entry: Prepared, reference: str | None) -> int:
        deadline = monotonic() + WAIT_SECONDS
        async with self._writing:
            # The time runs out only behind a lock, never in a queue that moves.
            while monotonic() < deadline or self._trouble is not _LOCKED:
                await require_caller(request)
                if ids := await self._try(files, [(entry, reference)]):
                    self._failed_at = None
                    return ids[0]
                if self._trouble is _FAILED:
                    self._failed_at = monotonic()
                    break
        cause = "is locked" if self._trouble is _LOCKED else "cannot be written"
        raise RequestError(
            503, Problem("log-failed", f"the log {cause}, so the decision was not kept", "try again later")
        )

    async def problems(self) -> list[Problem]:
        """Tries the log, unless a request is doing so. A full disk shows only in a real entry, and so is remembered."""
        if not self._writing.locked():
            async with self._writing:
                await self._try((), [])
        elif self._trouble is None:  # The try under way may be the first to meet a lock.
            with move_on_after(2 * _TRY_SECONDS):
                async with self._writing:
                    pass
        if self._failed_at is not None and monotonic() - self._failed_at < _FAILURE_TOLD_SECONDS:
            return [self._trouble or _FAILED]
        return [self._trouble] if self._trouble else []

    async def _try(self, files: Sequence[SourceFile], items: list[tuple[Prepared, str | None]]) -> list[int]:
        try:
            ids = await run_in_threadpool(add_prepared, self._log, files, items, _TRY_SECONDS)
        except (DriveselError, OSError) as error:
            is_locked = isinstance(error, DriveselError) and error.problems[0].code == "log-busy"
            trouble = _LOCKED if is_locked else _FAILED
            if trouble is not self._trouble:
                logging.getLogger("drivesel").error("%s", error)
            self._trouble = trouble
            return []
        self._trouble = None
        return ids
