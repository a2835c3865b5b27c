"""The shapes of the public replies. They only describe: the tests hold real replies against them."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field

from drivesel.evaluation.verdicts import Status, Verdict
from drivesel.language.models import Level
from drivesel.reading.value_types import Kind

Scalar = bool | float | str


class Value(BaseModel):
    value: Scalar | list[Scalar]
    unit: str | None = None


class Fact(Value):
    given: Annotated[Any, Field(description="As it was sent.")]


class Notice(BaseModel):
    id: str
    level: Level
    text: str
    source: str | None = None


class Check(BaseModel):
    id: str
    verdict: Verdict
    provided: float | None = None
    required: float | None = None
    unit: str | None = None
    utilisation: float | None = Field(None, description="Required over provided.")
    reason: str | None = Field(None, description="Why the verdict is `unknown`.")


class Step(Value):
    rule: str
    uses: list[str]
    how: str
    source: str | None
    at: str | None
    note: str | None = None


class Part(BaseModel):
    """A catalog part, or a set of them."""

    id: str
    values: dict[str, Value]
    checks: list[Check]
    notices: list[Notice]
    trace: list[Step] | None = Field(None, description="Only for the leading part.")


class Dropped(BaseModel):
    stage: str
    check: str
    count: int


class Counts(BaseModel):
    allowed: int
    unverified: int
    rejected: int


class Parts(BaseModel):
    allowed: list[Part] = Field(description="The best first. Empty unless the status is `ok`.")
    unverified: list[Part]
    rejected: list[Part]
    dropped: list[Dropped] | None = Field(None, description="Only for a pack that selects in stages.")
    counts: Counts | None = Field(None, description="The full lengths of the lists. Only with `max_parts`.")


class CatalogOrigin(BaseModel):
    name: str
    origin: str


class RuleFile(BaseModel):
    name: str
    sha256: str
    stands_in: str | None = None


class Decision(BaseModel):
    format: int
    pack: str
    status: Status
    summary: str
    fingerprint: str
    engine: str
    facts: dict[str, Fact]
    assumed: dict[str, Value]
    values: dict[str, Value]
    missing: list[str]
    notices: list[Notice]
    checks: list[Check]
    parts: Parts
    trace: list[Step]
    catalogs: list[CatalogOrigin]
    files: list[RuleFile]


class Problem(BaseModel):
    code: str
    message: str
    hint: str
    severity: Literal["error", "warning", "info"]
    fact: str | None = None
    file: str | None = None
    line: int | None = None
    column: int | None = None


class Problems(BaseModel):
    problems: list[Problem]


class Health(Problems):
    status: Literal["ok", "stale"] = Field(description="`stale` while a broken file keeps older rules serving.")
    engine: str


class PackSummary(Problems):
    name: str
    title: str
    description: str


class PackList(BaseModel):
    packs: list[PackSummary]


class Output(BaseModel):
    name: str
    label: str
    symbol: str | None
    type: Kind
    unit: str | None
    range: str | None
    choices: list[str] | None


class Input(Output):
    group: str | None
    help: str | None
    default: Scalar | None
    optional: bool
    derived_from: list[str] | None


class CheckName(BaseModel):
    id: str
    label: str


class PackDescription(BaseModel):
    name: str
    title: str
    description: str
    inputs: list[Input]
    outputs: list[Output]
    checks: list[CheckName]
    catalogs: list[str]
    sources: dict[str, str]


class Quantity(BaseModel):
    """A number with its unit. A fact from a decision can be sent back as it is."""

    value: float | str
    unit: str | None = None
