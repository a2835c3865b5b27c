"""The shape of a record. The writer is typed by it, stored records are checked against it, and OpenAPI shows it."""

from typing import Annotated, NotRequired

from pydantic import Field, WrapValidator
from typing_extensions import TypedDict

from drivesel.evaluation.verdicts import Status, Verdict
from drivesel.language.models import Level

Scalar = bool | float | str
_ANY_WORD = WrapValidator(lambda value, check: value if isinstance(value, str) else check(value))
"""A word that this release does not know is for replay to judge."""


class Value(TypedDict):
    value: Scalar | list[Scalar]
    unit: NotRequired[str]


class Fact(TypedDict):
    value: Scalar
    unit: NotRequired[str]
    given: Annotated[Scalar | dict[str, Scalar | None], Field(description="As it was sent.")]


class Notice(TypedDict):
    id: str
    level: Annotated[Level, _ANY_WORD]
    text: str
    source: NotRequired[str]


class Check(TypedDict):
    id: str
    verdict: Annotated[Verdict, _ANY_WORD]
    provided: NotRequired[float]
    required: NotRequired[float]
    unit: NotRequired[str]
    utilisation: NotRequired[Annotated[float, Field(description="Required over provided.")]]
    reason: NotRequired[Annotated[str, Field(description="Why the verdict is `unknown`.")]]


class Step(Value):
    rule: str
    uses: list[str]
    how: str
    source: str | None
    at: str
    note: NotRequired[str]


class Part(TypedDict):
    """A catalog part, or a set of them."""

    id: str
    origin: NotRequired[Annotated[str, Field(description="Whose figures these are.")]]
    values: dict[str, Value]
    checks: list[Check]
    notices: list[Notice]
    own_columns: NotRequired[Annotated[dict[str, str], Field(description="Its cells in the user's own columns.")]]
    trace: NotRequired[Annotated[list[Step], Field(description="Only for the leading part and the chosen one.")]]


class Dropped(TypedDict):
    stage: str
    check: str
    count: int


class Counts(TypedDict):
    allowed: int
    unverified: int
    rejected: int


class Parts(TypedDict):
    allowed: Annotated[list[Part], Field(description="The best first. Empty unless the status is `ok`.")]
    unverified: list[Part]
    rejected: list[Part]
    chosen: NotRequired[Annotated[Part, Field(description="The allowed part that the caller named.")]]
    dropped: NotRequired[Annotated[list[Dropped], Field(description="Only for a pack that selects in stages.")]]
    counts: NotRequired[
        Annotated[Counts, Field(description="The full lengths of the lists. Whenever they may be cut.")]
    ]


class CatalogOrigin(TypedDict):
    name: str
    origin: str


class SheetOptions(TypedDict, total=False):
    """What the user stated about a catalog's sheet. It counts in the fingerprint."""

    worksheet: str
    encoding: str
    rank: str
    mapping: dict[str, str]
    fill: dict[str, str]


class RuleFile(TypedDict):
    name: str
    sha256: str
    stands_in: NotRequired[str]
    options: NotRequired[SheetOptions]


class Decision(TypedDict):
    format: Annotated[int, Field(ge=1)]
    pack: str
    status: Annotated[Status, _ANY_WORD]
    summary: str
    fingerprint: str
    engine: str
    facts: dict[str, Fact]
    assumed: dict[str, Value]
    values: dict[str, Value]
    missing: list[str]
    notices: list[Notice]
    not_checked: NotRequired[
        Annotated[
            list[Notice], Field(description="The notices, and the leading part's, on what the method does not cover.")
        ]
    ]
    checks: list[Check]
    parts: Parts
    trace: list[Step]
    catalogs: list[CatalogOrigin]
    files: Annotated[list[RuleFile], Field(min_length=1)]
