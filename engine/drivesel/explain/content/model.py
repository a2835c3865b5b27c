"""The content of an answer. It is filled from a decision or from a stored record, and its strings are plain text."""

from collections.abc import Sequence
from dataclasses import dataclass

from drivesel.explain.blocks import Grid
from drivesel.explain.notices import Notice

PARTS_SHOWN = 5


@dataclass(frozen=True, slots=True)
class Named:
    """A value or a check. A record has no labels, so there the label is the name."""

    name: str
    label: str
    member: str = ""
    """The label of the stage that it belongs to."""

    @property
    def full_label(self) -> str:
        """Two stages may use one label, so what belongs to a stage says so."""
        is_said = not self.member or self.label.startswith(f"{self.member}:")
        return self.label if is_said else f"{self.member}: {self.label}"


@dataclass(frozen=True, slots=True, kw_only=True)
class Quantity(Named):
    value: str
    spoken: str = ""
    symbol: str = ""
    origin: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckRow(Named):
    verdict: str
    required: str = ""
    provided: str = ""
    share: float | None = None
    text: str = ""
    """All the figures behind the verdict, in words."""
    remark: str = ""
    """What `required` and `provided` leave unsaid."""
    stage: int = 0


@dataclass(frozen=True, slots=True)
class PartRow:
    id: str
    standing: str
    obstacles: Sequence[CheckRow] = ()
    """The checks that it fails, or else those that are open."""
    reasons: Sequence[str] = ()
    """Why it is not allowed, also where no check is the cause."""
    values: Sequence[Quantity] = ()
    tightest: CheckRow | None = None
    own_columns: Sequence[Quantity] = ()


@dataclass(frozen=True, slots=True)
class MemberRow:
    role: str
    """The label of its stage. Empty in a pack that selects one part."""
    maker: str
    designation: str
    figures: Sequence[Quantity]
    """The main ones, such as a motor's power."""


@dataclass(frozen=True, slots=True)
class Factors:
    needed: Quantity
    achieved: Quantity


@dataclass(frozen=True, slots=True)
class Dropped:
    stage: Named
    check: Named
    count: str


@dataclass(frozen=True, slots=True)
class Selection:
    tally: str
    allowed: Grid | None
    unverified: Sequence[PartRow]
    dropped: Sequence[Dropped]


@dataclass(frozen=True, slots=True)
class Answer:
    """What every format begins with. Out of scope it has no outputs or checks: they would pass for a result."""

    title: str
    pack: str
    status: str
    summary: str
    engine: str
    fingerprint: str
    to_supply: Grid
    outputs: Sequence[Quantity]
    checks: Sequence[CheckRow]
    """Those that read no part."""
    notices: Sequence[Notice]
    not_checked: Sequence[Notice]
    """Shown beside the status of a result that may be acted on. They are among the notices too, or the part's."""
    assumed: Sequence[Quantity]
    """The defaults that the result rests on."""
    selection: Selection | None
    """None unless parts were judged."""
    members: Sequence[MemberRow] = ()
    """Of the part that was chosen, or else the leading one. The fields below are of that part too."""
    factors: Factors | None = None
    to_order: Sequence[Notice] = ()
    """What must be ordered with it. They are among the notices too, or the part's."""
    tightest: CheckRow | None = None
