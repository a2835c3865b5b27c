"""An edit tried out in memory: the files that it gives, what is wrong with it, and what it would move."""

import re
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from drivesel.authoring.changes.impact import Duty, Impact, impacts
from drivesel.authoring.checking.definition_problems import definition_problems, each_once
from drivesel.authoring.edits.findings import Finding, Position
from drivesel.authoring.scenarios import scenario_facts
from drivesel.language.catalog import Catalog
from drivesel.language.scenario import Scenario, read_scenario, scenario_paths
from drivesel.language.source_file import SourceFile
from drivesel.library.store import Store
from drivesel.problems import Problem, Refusal, RuleError


class FileChange(NamedTuple):
    name: str
    before: SourceFile | None
    after: SourceFile | None
    """None where there is no such file."""


class EditedStore(Store):
    """A store with some files changed. Catalogs are slow to read, so a change of rules shares them."""

    def __init__(self, old: Store, changes: Sequence[FileChange]) -> None:
        gone = {(change.before.layer, change.name) for change in changes if change.before}
        kept = (file for file in old.files.all if (file.layer, file.name) not in gone)
        files = [*kept, *(change.after for change in changes if change.after)]
        # In the order in which a folder is read, which is that of amendments and series.
        super().__init__(sorted(files, key=lambda file: file.name.split("/")), old.folders, old.backend)
        self._old = old if all(change.name.startswith("rules/") for change in changes) else None

    def catalog(self, name: str) -> Catalog:
        return self._old.catalog(name) if self._old else super().catalog(name)


@dataclass(frozen=True, eq=False)
class Draft:
    old: Store
    new: Store
    packs: Sequence[str]
    """Those that the edit reaches, the quickest first. No other is loaded."""
    read: Sequence[Finding] = ()
    """What reading the typed text found."""
    changes: Sequence[FileChange] = ()
    """In the order to write them. Empty if nothing changed, or if the edit could not be written down."""
    locate: Callable[[Problem], Position | None] = lambda _problem: None
    """None for a problem outside what is edited."""
    further_proof: Callable[[Sequence[str]], Iterable[Problem]] = lambda _packs: ()
    is_wording: bool = False
    _proofs: dict[int, list[Finding]] = field(default_factory=dict)

    def first_findings(self) -> list[Finding]:
        """With one pack, which is quick enough to follow the typing."""
        return self._findings(self.packs[:1])

    def findings(self) -> list[Finding]:
        """What `drivesel check` says of what is edited, and what the edit makes it say elsewhere."""
        return self._findings(self.packs)

    def errors(self) -> list[Problem]:
        return errors_among(self.findings())

    def _findings(self, packs: Sequence[str]) -> list[Finding]:
        if errors_among(self.read):
            return list(self.read)
        if len(packs) not in self._proofs:
            self._proofs[len(packs)] = [*self.read, *self._proof(packs)]
        return self._proofs[len(packs)]

    def _proof(self, packs: Sequence[str]) -> Iterator[Finding]:
        located = [(problem, self.locate(problem)) for problem in _problems(self.new, packs)]
        is_elsewhere = any(position is None for _, position in located)
        known = {_gist(problem) for problem in _problems(self.old, packs)} if is_elsewhere else set()
        for problem, position in located:
            if position is not None:
                yield Finding(_without_lines(problem), position)
            elif _gist(problem) not in known:
                yield Finding(problem)
        yield from map(Finding, self.further_proof(packs))

    def duties(self) -> list[Duty]:
        """The scenarios of the packs that it reaches, those of the quickest pack first."""
        found = scenarios_of(self.old, self.packs) if self.changes and not self.is_wording else ()
        duties = (Duty(each.name, each.model.pack, partial(lambda s, _: scenario_facts(s), each)) for each in found)
        return sorted(duties, key=lambda duty: self.packs.index(self.old.files.pack_name(duty.pack)))


class ImpactRun:
    """A draft's scenarios, decided a slice at a time: the first show early, and an outdated run costs nothing more."""

    def __init__(self, draft: Draft) -> None:
        self._draft, self._duties = draft, draft.duties()
        self._decided: list[Impact] = []
        self._turn = threading.Lock()

    def advance(self, seconds: float) -> tuple[list[Impact], int]:
        """All that are decided so far, whether or not they move, and how many are left."""
        with self._turn:
            end, rest = time.monotonic() + seconds, self._duties[len(self._decided) :]
            for impact in impacts(self._draft.old, self._draft.new, rest, skips_same_packs=False):
                self._decided.append(impact)
                if time.monotonic() > end:
                    break
            return list(self._decided), len(self._duties) - len(self._decided)


def refused(store: Store, packs: Sequence[str], read: Sequence[Finding], error: Refusal | RuleError) -> Draft:
    return Draft(store, store, packs, [*read, *map(Finding, error.problems)])


def errors_among(findings: Iterable[Finding]) -> list[Problem]:
    return [finding.problem for finding in findings if finding.problem.severity == "error"]


def scenarios_of(store: Store, packs: Sequence[str]) -> Iterator[Scenario]:
    for name, path in sorted(scenario_paths(store.folders).items()):
        scenario = read_scenario(path, name)
        if store.files.pack_name(scenario.model.pack) in packs:
            yield from scenario.with_variants()


def _gist(problem: Problem) -> tuple[str, str]:
    return problem.code, _without_lines(problem).message


def _without_lines(problem: Problem) -> Problem:
    """They are lines of a file that is not written yet."""
    message, hint = (re.sub(r" \(line \d+\)", "", text) for text in (problem.message, problem.hint))
    return Problem(problem.code, message, hint, severity=problem.severity)


def _problems(store: Store, names: Sequence[str]) -> list[Problem]:
    packs, errors = [], []
    for name in names:
        try:
            packs.append(store.pack(name))
        except RuleError as error:
            errors.append(error.problems)
    return each_once([*errors, definition_problems(packs)])
