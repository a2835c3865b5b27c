"""A sheet as pieces of print, which HTML and PDF both render. Every string is plain text, but for a picture's SVG."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

Tone = Literal["", "pass", "fail", "unknown"]
Style = Literal["strong", "quiet", "symbol", "raised", "lowered", "code", "matched", "pass", "fail", "unknown"]


@dataclass(frozen=True, slots=True)
class Styled:
    text: str
    style: Style


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: "Content"


@dataclass(frozen=True, slots=True)
class Heading:
    text: str


@dataclass(frozen=True, slots=True)
class Banner:
    content: "Content"
    tone: Tone


@dataclass(frozen=True, slots=True)
class Bar:
    """The tick stands at 100 %, and the bar ends at 125 %."""

    percent: float
    tone: Tone


@dataclass(frozen=True, slots=True)
class Table:
    rows: Sequence[Sequence["Content"]]
    widths: Sequence[int]
    """Shares of the room that is left. A column with 0 is as wide as its content."""
    head: Sequence[str] = ()
    right: Sequence[int] = ()
    """The columns that are set flush right."""
    look: Literal["ruled", "boxed", "form"] = "ruled"


@dataclass(frozen=True, slots=True)
class Picture:
    svg: str
    height: int
    """At most, in millimetres."""
    caption: "Content" = ()


@dataclass(frozen=True, slots=True)
class Beside:
    columns: Sequence["Content"]


@dataclass(frozen=True, slots=True)
class Section:
    id: str
    heading: str
    content: "Content"


Piece = str | Styled | Paragraph | Heading | Banner | Bar | Table | Picture | Beside | Section
Content = Sequence[Piece]


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    edition: str
    foot: str
    divisions: Sequence[Content]
    """Each begins a page."""


def split(rows: Sequence[Sequence[Content]], count: int) -> list[Sequence[Sequence[Content]]]:
    """Into runs of about one length, the longer first."""
    return [rows[start:end] for start, end in pairwise(-(-len(rows) * at // count) for at in range(count + 1))]


def tone_of(verdict: str) -> Literal["pass", "fail", "unknown"]:
    return "pass" if verdict == "pass" else "fail" if verdict == "fail" else "unknown"
