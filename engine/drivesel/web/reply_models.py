"""The public replies other than the record. These only describe: the tests hold real replies against them."""

from typing import Literal

from pydantic import BaseModel, Field

from drivesel.explain.record_shape import Scalar
from drivesel.reading.value_types import Kind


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
    status: Literal["ok", "stale", "log_unavailable"] = Field(
        description="`stale` while a broken file keeps older rules serving; `log_unavailable` while `keep` fails."
    )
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
