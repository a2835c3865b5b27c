"""What `check`, coverage and `diff` ask of every mechanism."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, Self, TypeVar

from drivesel.authoring.analysis.conditions import Translator
from drivesel.authoring.analysis.domains import Domain, TermDomains
from drivesel.authoring.changes.change import Aspects, Change
from drivesel.evaluation.verdicts import Match
from drivesel.language.about import About
from drivesel.language.documents import Spot
from drivesel.language.pack import Node
from drivesel.language.terms import Term
from drivesel.problems import Problem

How = TypeVar("How")


@dataclass(frozen=True)
class Rule(ABC, Generic[How]):
    node: Node
    how: How

    @abstractmethod
    def possible_values(self, domains: TermDomains) -> Domain: ...

    @abstractmethod
    def formulas(self) -> Iterable[tuple[Term, Spot]]: ...

    @abstractmethod
    def problems(self, translator: Translator) -> Iterable[Problem]:
        """Its gaps, overlaps and likely slips."""

    @abstractmethod
    def coverage_points(self) -> Iterable[tuple[Spot, str, str]]:
        """Where each is written, its kind (a noun, such as `cell`) and its name."""

    @abstractmethod
    def points_reached(self, match: Match) -> Iterable[Spot]: ...

    @abstractmethod
    def aspects(self) -> Aspects:
        """What `diff` compares key by key."""

    @abstractmethod
    def entry_changes(self, old: Self, subject: str) -> Iterable[Change]:
        """In what must be paired before it is compared, such as rows or cases."""

    def citing_entries(self) -> Sequence[About]:
        """The entries that may have a source of their own."""
        return ()

    def summary(self) -> str:
        return f"{type(self.how).__name__.lower()} on {', '.join(self.node.reads) or 'nothing'}"
