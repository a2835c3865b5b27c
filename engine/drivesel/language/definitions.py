"""What a pack has in scope, before any of it is checked."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from drivesel.language.documents import Spot
from drivesel.language.source_file import SourceFile
from drivesel.language.unparsed_keys import knows_namespaces


@dataclass(frozen=True, eq=False)
class Entry:
    """One name's text in one file."""

    section: str
    name: str
    model: Any
    spot: Spot


@dataclass(frozen=True)
class Definition:
    """The first entry defines the name. Those after it restate or amend it."""

    entries: tuple[Entry, ...]

    @property
    def first(self) -> Entry:
        return self.entries[0]

    @property
    def last(self) -> Entry:
        return self.entries[-1]

    @cached_property
    def merged(self) -> Any:
        """The model with each key from the last entry that gives it."""
        changes = {key: getattr(entry.model, key) for entry in self.entries[1:] for key in entry.model.model_fields_set}
        return self.first.model.model_copy(update=changes) if changes else self.first.model

    def entry_of(self, key: str) -> Entry:
        return next((entry for entry in reversed(self.entries) if key in entry.model.model_fields_set), self.first)

    def spot_of(self, key: str) -> Spot:
        return self.entry_of(key).spot / key

    def replaced(self) -> "Definition | None":
        return Definition(self.entries[:-1]) if len(self.entries) > 1 else None


@dataclass
class Definitions:
    values: dict[str, Definition] = field(default_factory=dict)
    checks: dict[str, Definition] = field(default_factory=dict)
    notices: dict[str, Definition] = field(default_factory=dict)
    plots: dict[str, Definition] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)
    scales: dict[str, tuple[str, ...]] = field(default_factory=dict)
    files: dict[SourceFile, None] = field(default_factory=dict)
    spare: dict[str, Definition] = field(default_factory=dict)
    """Values of an amended pack, which a replacement may read even in a pack that uses only a part of it."""
    set_aside: dict[str, str] = field(default_factory=dict)
    """Where a name in a namespace met another of the same spelling: the name that the former now goes by."""

    def meant(self, name: str, file: SourceFile) -> str:
        return self.set_aside[name] if name in self.set_aside and knows_namespaces(file) else name

    def shelf(self, section: str) -> dict[str, Definition]:
        return {"checks": self.checks, "notices": self.notices, "plots": self.plots}.get(section, self.values)

    def shelves(self) -> tuple[dict[str, Definition], ...]:
        return self.values, self.checks, self.notices, self.plots
