"""Where the routes get their library from, so that an editor can swap it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from drivesel.library.loading import Library, store_of
from drivesel.problems import Problem


class Rules(Protocol):
    def library(self) -> Library:
        """The last good rules."""

    @property
    def problems(self) -> Sequence[Problem]:
        """Why the files on disk are not the ones that serve. Empty if they are."""


@dataclass(frozen=True)
class FixedRules:
    fixed: Library
    problems: Sequence[Problem] = ()

    def library(self) -> Library:
        return self.fixed


def without_server_paths(problems: Sequence[Problem], library: Library) -> list[Problem]:
    """A caller learns a file's name in its library, and not where the server keeps it."""
    store = store_of(library)
    names = {file.shown: file.name for file in store.files.all}

    def name_of(path: str) -> str:
        inside = (path.removeprefix(str(folder))[1:] for folder in store.folders if path.startswith(str(folder)))
        return names.get(path) or min(inside, key=len, default=path).replace("\\", "/")

    return [replace(problem, file=name_of(problem.file)) if problem.file else problem for problem in problems]
