"""A library that follows its folder, and stays with the last good rules when a file there is broken."""

import os
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

from drivesel.library.loading import Library, store_of
from drivesel.library.store import Store
from drivesel.problems import DriveselError, Problem

# Scenarios are read when they are asked for, so they need no watching.
_WATCHED = ("rules", "catalogs")


class LiveRules:
    def __init__(self, library: Library, folder: Path, rebuild: Callable[[], Library]) -> None:
        self.folder = folder
        self._library, self._rebuild = library, rebuild
        self._problems: list[Problem] = []
        self._seen: frozenset[tuple[object, ...]] | None = None  # A file may have changed since `library` was read.
        self._reloading = threading.Lock()

    def library(self) -> Library:
        """The last good rules. While no file has changed, this costs one `stat` a file."""
        if self._stamps() != self._seen:
            with self._reloading:
                if (stamps := self._stamps()) != self._seen:
                    self._reload()
                    self._seen = stamps
        return self._library

    @property
    def problems(self) -> list[Problem]:
        """Why the files on disk are not the ones that serve. Empty if they are."""
        self.library()
        return self._problems

    def forget_stamps(self) -> None:
        """For one who knows of a change: a coarse clock may not show it."""
        with self._reloading:
            self._seen = None

    def _stamps(self) -> frozenset[tuple[object, ...]]:
        return frozenset(stamp for name in _WATCHED for stamp in _stamps_under(str(self.folder / name)))

    def _reload(self) -> None:
        try:
            fresh = self._rebuild()
        except DriveselError as error:
            self._problems = error.problems
            return
        old, new = store_of(self._library), store_of(fresh)
        is_same = set(new.files.all) == set(old.files.all)
        self._problems = [] if is_same else _newly_broken(old, new)
        if not is_same and not self._problems:
            self._library = fresh


def _stamps_under(folder: str) -> Iterator[tuple[object, ...]]:
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            if entry.is_dir(follow_symlinks=False):
                yield from _stamps_under(entry.path)
                continue
            try:
                status = entry.stat()
                yield entry.path, status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
            except OSError:
                yield (entry.path,)


def _newly_broken(old: Store, new: Store) -> list[Problem]:
    """A pack that was broken from the start has no good rules to stay with, and holds nothing back."""
    problems = (
        problem
        for name in new.public_packs()
        if (found := _problems_of(new, name)) and not (name in old.public_packs() and _problems_of(old, name))
        for problem in found
    )
    return list(dict.fromkeys(problems))


def _problems_of(store: Store, pack: str) -> list[Problem]:
    try:
        store.pack(pack)
    except DriveselError as error:
        return error.problems
    return []
