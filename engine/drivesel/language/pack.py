"""A pack with everything resolved: what evaluation, explanation and analysis all read."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from drivesel.language.about import About
from drivesel.language.catalog import Catalog
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.table import Table
from drivesel.language.models import Level
from drivesel.language.source_file import SourceFile, fingerprint
from drivesel.language.terms import Term
from drivesel.reading.value_types import Value, ValueType


class Input(NamedTuple):
    default: Value | None
    derive: Term | None
    optional: bool
    group: str | None

    def terms(self) -> Iterator[Term]:
        if self.derive:
            yield self.derive


class Column(NamedTuple):
    """A cell of the part chosen at the node's stage. Position 0 is the designation."""

    position: int
    has_empty_cells: bool

    def terms(self) -> Iterator[Term]:
        yield from ()


Mechanism = Input | Column | Formula | Table | Cases | Lookup


@dataclass(frozen=True, eq=False)
class Node:
    """A named value: an input, a rule or a catalog column."""

    name: str
    type: ValueType
    about: About
    how: Mechanism
    stage: int
    """The last stage of the selection whose part it reads; 0 if it reads none."""

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for term in self.how.terms() for name in term.names()))

    def ref(self) -> Term:
        return Term("ref", self.type, value=self.name, stage=self.stage)


@dataclass(frozen=True, eq=False)
class CheckRule:
    name: str
    about: About
    when: Term | None
    require: Term
    proves_nothing: bool
    """`else: unverified`"""
    advice: str | None
    stage: int

    def terms(self) -> Iterator[Term]:
        yield from (term for term in (self.when, self.require) if term)


@dataclass(frozen=True, eq=False)
class NoticeRule:
    name: str
    about: About
    when: Term
    level: Level
    text: tuple[str | Term, ...]
    stage: int

    def terms(self) -> Iterator[Term]:
        yield self.when


Requirement = CheckRule | NoticeRule


def names_read(rules: Iterable[Requirement]) -> set[str]:
    return {name for rule in rules for term in rule.terms() for name in term.names()}


class Plot(NamedTuple):
    name: str
    about: About
    sweep: str
    start: Term
    end: Term
    x: str
    y: str
    points: int
    when: Term
    true_proportions: bool


class Stage(NamedTuple):
    name: str
    """Empty in a pack that selects from one catalog."""
    label: str
    catalog: Catalog
    when: Term


@dataclass(frozen=True, eq=False)
class Pack:
    name: str
    title: str
    description: str
    example: str | None
    spot: Spot = field(repr=False)
    nodes: Mapping[str, Node]
    """Each comes after all that it reads."""
    inputs: Mapping[str, Node]
    """In the order of the files."""
    checks: Mapping[str, CheckRule]
    notices: Mapping[str, NoticeRule]
    plots: Mapping[str, Plot]
    outputs: tuple[str, ...]
    stages: tuple[Stage, ...]
    """Stage number n is `stages[n - 1]`."""
    rank: tuple[Term, ...]
    show: tuple[str, ...]
    files: tuple[SourceFile, ...]
    """All that took part: by name, then the amendments in the order they apply."""

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint((file.name, file.digest) for file in self.files)

    @cached_property
    def requirements(self) -> tuple[Requirement, ...]:
        """Whatever must hold for a part to be allowed."""
        return (*self.checks.values(), *(notice for notice in self.notices.values() if notice.level == "stop"))

    def read_by(self, names: Iterable[str]) -> set[str]:
        """These nodes and all that they read, on any branch."""
        found, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                waiting += self.nodes[name].reads
        return found

    @property
    def is_staged(self) -> bool:
        return bool(self.stages and self.stages[0].name)
