"""The words that go with a definition, and where it is written."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from drivesel.language.documents import Spot


@dataclass(frozen=True, slots=True)
class About:
    spot: Spot = field(repr=False)
    label: str
    symbol: str | None = None
    help: str | None = None
    note: str | None = None
    source: str | None = None
    """As written: a key and a clause."""
    citation: str | None = None
    """What `sources` has for that key."""
    other_names: tuple[str, ...] = ()
    short: bool | None = None
    """Whether the short way shows it, where its author overrules the general rules."""
    round: Literal["up", "down", "never"] | None = None

    @property
    def at(self) -> str:
        return f"{self.spot.file.name}:{self.spot.place(key=True).line}"

    @property
    def source_key(self) -> str:
        return (self.source or "").partition(",")[0].strip()

    @property
    def full_source(self) -> str | None:
        if self.source and self.citation:
            return self.citation + "".join(self.source.partition(",")[1:])
        return self.source


def describe(name: str, spot: Spot, words: Mapping[str, Any], sources: Mapping[str, str]) -> About:
    source = words.get("source")
    return About(
        spot,
        words.get("label") or name[:1].upper() + name[1:].replace("_", " "),
        words.get("symbol"),
        words.get("help"),
        words.get("note"),
        source,
        sources.get((source or "").partition(",")[0].strip()),
        tuple(words.get("other_names", ())),
        words.get("short"),
        words.get("round"),
    )
