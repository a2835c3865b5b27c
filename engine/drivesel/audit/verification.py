"""Whether a log is still as it was written."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from drivesel.audit.database import Reader, reading
from drivesel.audit.entries import NO_PREVIOUS, Entry, described, read_entries, record_bytes
from drivesel.audit.log_reader import is_sealed, stored_content
from drivesel.problems import InputError, Problem


@dataclass(frozen=True, slots=True)
class Verification:
    """`head` is the hash of the last entry. Keep it elsewhere: it vouches for the log up to that entry."""

    entries: int
    head: str
    problems: list[Problem]

    @property
    def ok(self) -> bool:
        return not self.problems

    def __bool__(self) -> bool:
        return self.ok


def verify(path: Path, earlier_head: str | None = None) -> Verification:
    walk = _Walk(None if earlier_head is None else _read_head(earlier_head))
    problems: list[Problem] = []
    try:
        with reading(path) as reader:
            for problem in walk.problems(reader):
                problems.append(problem)
    except InputError as error:
        if error.problems[0].code != "damaged-log":
            raise
        problems += error.problems
    return Verification(walk.count, walk.head, problems)


def _read_head(text: str) -> str:
    head = text.strip().lower().removeprefix("sha256:")
    if not re.fullmatch("[0-9a-f]{64}", head):
        raise InputError(Problem("bad-head", f"'{text}' is not a head hash", "give all 64 digits that verify printed"))
    return head


class _Walk:
    def __init__(self, awaited: str | None) -> None:
        self.count, self.head = 0, NO_PREVIOUS
        self._last = 0
        self._awaited = None if awaited == NO_PREVIOUS else awaited
        self._files: dict[str, tuple[str, int]] = {}
        """By hash: the name, and the first entry that used it."""

    def problems(self, reader: Reader) -> Iterator[Problem]:
        # Asked first, so that an entry added meanwhile is not taken for a lost one.
        [(given_out,)] = reader.rows("SELECT max(CAST(seq AS INTEGER)) FROM sqlite_sequence WHERE name = 'entries'")
        for entry in read_entries(reader):
            yield from self._chain(entry)
            yield from self._record(reader, entry)
            self.count, self.head, self._last = self.count + 1, entry.hash, entry.id
        yield from self._gap((given_out or 0) + 1)
        for digest, (name, first) in self._files.items():
            if stored_content(reader, digest) is None:
                yield Problem("altered-file", f"the stored {name}, first used by entry {first}, was edited or removed")
        if self._awaited:
            message = "no entry has the earlier head hash: the end was cut off, or the chain was rebuilt"
            yield Problem("head-not-found", message, "or the hash is that of another log")

    def _chain(self, entry: Entry) -> Iterator[Problem]:
        yield from self._gap(entry.id)
        if not is_sealed(entry):
            yield Problem("altered-entry", f"entry {entry.id} was edited or moved: its hash is not that of its columns")
        elif entry.hash == self._awaited:
            self._awaited = None
        if entry.previous != self.head and entry.id <= self._last + 1:
            yield Problem("broken-chain", f"entry {entry.id} was not written after the entry that now precedes it")

    def _gap(self, following: int) -> Iterator[Problem]:
        first, last = self._last + 1, following - 1
        if first <= last:
            which = f"entry {first} is" if first == last else f"entries {first} to {last} are"
            yield Problem("missing-entry", f"{which} missing")

    def _record(self, reader: Reader, entry: Entry) -> Iterator[Problem]:
        try:
            record = json.loads(record_bytes(reader, entry) or b"")
            agrees = described(record) == (entry.pack, entry.status, entry.part, entry.fingerprint)
            for file in record["files"]:
                self._files.setdefault(str(file["sha256"]), (file["name"], entry.id))
        except (ValueError, LookupError, TypeError, RecursionError):
            yield Problem("altered-entry", f"the record of entry {entry.id} was edited or is damaged")
            return
        if not agrees and is_sealed(entry):
            yield Problem("altered-entry", f"the columns of entry {entry.id} do not say what its record says")
