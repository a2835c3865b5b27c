"""A pack with everything resolved: what evaluation, explanation and analysis all read."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from drivesel.language.about import About
from drivesel.language.catalog import Catalog, CatalogColumn
from drivesel.language.catalog_ranking import Ranking, rankings_of
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.curve import Curve
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.series import SizeSeries
from drivesel.language.mechanisms.table import Table
from drivesel.language.models import Level
from drivesel.language.source_file import SourceFile, fingerprint
from drivesel.language.terms import Term
from drivesel.reading.units import angle_power, turn_power
from drivesel.reading.value_types import TEXT, Value, ValueType


class Input(NamedTuple):
    default: Value | None
    derive: Term | None
    optional: bool
    group: str | None
    is_assumed: bool = False
    """Whether what stands in for the fact is a default, be it fixed or a formula in `derive`."""
    worse: Literal["higher", "lower"] | None = None

    def terms(self) -> Iterator[Term]:
        if self.derive:
            yield self.derive


class Column(NamedTuple):
    """A cell of the part chosen at the node's stage. Position 0 is the designation, and the last `part.added`."""

    position: int

    def terms(self) -> Iterator[Term]:
        yield from ()


Mechanism = Input | Column | Formula | Table | Cases | Lookup | Curve | SizeSeries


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

    @cached_property
    def _holds_pi(self) -> bool:
        """A rule that states a unit of angle or of turns has spent its pi."""
        unit, spot = self.type.unit, self.about.spot
        if (angle_power(unit) or turn_power(unit)) and spot.document.node(*spot.path, "unit"):
            return False
        return not isinstance(self.how, Table | Lookup) and any(term.holds_pi for term in self.how.terms())

    def ref(self) -> Term:
        return self._ref

    @cached_property
    def _ref(self) -> Term:
        return Term("ref", self.type, value=self.name, stage=self.stage, holds_pi=self._holds_pi)


def read_by(names: Iterable[str], nodes: Mapping[str, Node]) -> set[str]:
    """These nodes and all that they read, on any branch."""
    found, waiting = set(), list(names)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += nodes[name].reads
    return found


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
    is_margin: bool = True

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
    not_checked: bool = False
    to_order: bool = False

    def terms(self) -> Iterator[Term]:
        yield self.when


Requirement = CheckRule | NoticeRule


def names_read(rules: Iterable[Requirement]) -> set[str]:
    return {name for rule in rules for term in rule.terms() for name in term.names()}


def _name_key(text: str) -> str:
    return "_".join(text.casefold().replace("-", " ").split())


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


class Nearest(NamedTuple):
    check: str
    value: str
    wanted: str


class Stage(NamedTuple):
    name: str
    """Empty in a pack that selects from one catalog."""
    label: str
    catalog: Catalog
    when: Term
    candidates: Term

    def qualified(self, name: str) -> str:
        return f"{self.name}.{name}" if self.name else name

    def fact_for(self, column: str) -> str:
        return self.qualified(f"part.{column}")


@dataclass(frozen=True, eq=False)
class Pack:
    name: str
    title: str
    description: str
    example: str | None
    drawing: str | None
    spot: Spot = field(repr=False)
    select_spots: Mapping[str, Spot] = field(repr=False)
    """Where each key of `select` is written, which may be in a pack that this one extends."""
    nodes: Mapping[str, Node]
    """Each comes after all that it reads."""
    inputs: Mapping[str, Node]
    """In the order of the files."""
    checks: Mapping[str, CheckRule]
    notices: Mapping[str, NoticeRule]
    contradictions: Mapping[str, NoticeRule]
    """By input: the warning for when its fact is milder than the other facts imply. It leaves a result unverified."""
    plots: Mapping[str, Plot]
    outputs: tuple[str, ...]
    later_inputs: frozenset[str]
    """A list may be older than these, and mean something else by their names."""
    stages: tuple[Stage, ...]
    """Stage number n is `stages[n - 1]`."""
    rank: tuple[Term, ...]
    rank_with_series: tuple[Term, ...]
    alternatives: tuple[str, ...]
    show: tuple[str, ...]
    brief: Mapping[str, str]
    """By value: its heading in the table of parts."""
    factors: tuple[str, ...]
    """The one needed and the one achieved, or none."""
    try_other: tuple[str, ...]
    nearest: Nearest | None
    max_parts: int | None
    files: tuple[SourceFile, ...]
    """All that took part: by name, then those whose order counts."""
    packs_taking: Callable[[str], list[str]] = field(repr=False, default=lambda _fact: [])

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint((file.name, file.seal) for file in self.files)

    @cached_property
    def rankings(self) -> tuple[tuple[int, Ranking], ...]:
        """The user's own order, if any: for each stage whose catalog is ranked, its index and the ranking."""
        return rankings_of([stage.catalog for stage in self.stages])

    @cached_property
    def requirements(self) -> tuple[Requirement, ...]:
        """Whatever must hold for a part to be allowed."""
        stops = (notice for notice in self.notices.values() if notice.level == "stop")
        return (*self.checks.values(), *stops, *self.contradictions.values())

    def input_named(self, written: object) -> str | None:
        """The input that has this name, or that alone has it among its other names."""
        if isinstance(written, str):
            return written if written in self.inputs else self._other_names.get(_name_key(written))
        return None

    @cached_property
    def _other_names(self) -> dict[str, str | None]:
        found: dict[str, str | None] = {}
        for name, node in self.inputs.items():
            for key in {_name_key(other) for other in node.about.other_names}:
                found[key] = None if key in found else name
        return found

    @cached_property
    def nameplate_facts(self) -> dict[str, CatalogColumn]:
        """The facts that describe a part in place of its catalog, such as `part.ratio`."""
        return {
            stage.fact_for(name): column
            for stage in self.stages
            for name, column in (
                ("id", CatalogColumn(TEXT, About(stage.catalog.own.spot, "Designation"), 0)),
                *stage.catalog.columns.items(),
            )
            if name not in stage.catalog.optional
        }

    @cached_property
    def nameplate_names(self) -> dict[str, str]:
        """Each way to write one of those facts. `STAGE.COLUMN` counts unless a value of the stage has that name."""
        short = {name.replace(".part.", ".", 1): name for name in self.nameplate_facts}
        return {name: fact for name, fact in short.items() if name not in self.nodes} | {
            name: name for name in self.nameplate_facts
        }

    @cached_property
    def facts(self) -> "dict[str, Node | CatalogColumn]":
        """All that may be given."""
        return {**self.inputs, **self.nameplate_facts}

    def fact_named(self, written: Any) -> str | None:
        return self.input_named(written) or self.nameplate_names.get(written)

    def notice(self, name: str) -> NoticeRule:
        return self.notices.get(name) or self.contradictions[name.rpartition(".")[0]]

    def read_by(self, names: Iterable[str]) -> set[str]:
        return read_by(names, self.nodes)

    @property
    def is_staged(self) -> bool:
        return bool(self.stages and self.stages[0].name)
