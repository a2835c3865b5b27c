"""A stored record, read back and checked for its shape. Fields that this release does not know are let through."""

import json
import math
from itertools import pairwise
from typing import Any, NoReturn

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from drivesel.explain.record import RECORD_FORMAT, Json
from drivesel.problems import InputError, Problem, Refusal
from drivesel.reading.text import find_encoding

GROUPS = ("allowed", "unverified", "rejected")
_HINT = "a record is what 'drivesel run --format json' writes"
_Scalar = bool | float | str


class _Shape(BaseModel):
    model_config = ConfigDict(strict=True, defer_build=True)


class _Value(_Shape):
    value: _Scalar | list[_Scalar]
    unit: str = ""


class _Fact(_Shape):
    value: _Scalar
    unit: str = ""
    given: _Scalar | dict[str, _Scalar | None]


class _Step(_Value):
    rule: str
    uses: list[str]
    how: str
    source: str | None
    at: str


class _Notice(_Shape):
    id: str
    level: str
    text: str


class _Check(_Shape):
    id: str
    verdict: str
    provided: float = 0
    required: float = 0
    utilisation: float = 0
    unit: str = ""
    reason: str = ""


class _Findings(_Shape):
    values: dict[str, _Value]
    checks: list[_Check]
    notices: list[_Notice]


class _Part(_Findings):
    id: str
    trace: list[_Step] = Field(default_factory=list)


class _Counts(_Shape):
    allowed: int
    unverified: int
    rejected: int


class _Parts(_Shape):
    allowed: list[_Part]
    unverified: list[_Part]
    rejected: list[_Part]
    counts: _Counts = Field(default_factory=_Counts.model_construct)


class _File(_Shape):
    name: str
    sha256: str
    stands_in: str = ""


class _Record(_Findings):
    format: int = Field(ge=1)
    pack: str
    status: str
    summary: str
    fingerprint: str
    engine: str
    facts: dict[str, _Fact]
    assumed: dict[str, _Value]
    missing: list[str]
    parts: _Parts
    trace: list[_Step]
    files: list[_File] = Field(min_length=1)


def parse_record(data: bytes, file: str) -> Json:
    record = _parse_json(data, file)
    if not isinstance(record, dict) or "fingerprint" not in record or "format" not in record:
        raise InputError(Problem("bad-record", "this JSON is not the record of a decision", _HINT, file))
    if type(record["format"]) is int and record["format"] > RECORD_FORMAT:
        message = f"this record has format {record['format']}; this release knows format {RECORD_FORMAT}"
        raise InputError(Problem("newer-format", message, "upgrade drivesel", file))
    try:
        _Record.model_validate(record)
    except ValidationError as error:
        first = error.errors()[0]
        message = f"{_path(record, first['loc'])}: {first['msg'].partition(' or instance of')[0].lower()}"
        raise InputError(Problem("bad-record", message, "the record is damaged or was edited", file)) from None
    return record


def _parse_json(data: bytes, file: str) -> Any:
    if data.startswith(b"SQLite format 3"):
        hint = "take a record out of a log with: drivesel log show FILE ID --format json"
        raise InputError(Problem("bad-record", "this is a database, not a record", hint, file))
    try:
        text = data.decode(find_encoding(data, file)).strip("\ufeff\x1a")
        return json.loads(text, object_pairs_hook=_once_each, parse_float=_finite, parse_constant=_not_finite)
    except Refusal as refusal:
        raise InputError(*refusal.problems) from None
    except json.JSONDecodeError as error:
        message = "more follows the end of the record" if error.msg == "Extra data" else f"not JSON: {error.msg}"
        raise InputError(Problem("bad-record", message, _HINT, file, error.lineno, error.colno)) from None
    except (ValueError, RecursionError) as error:
        raise InputError(Problem("bad-record", f"cannot read this JSON: {error}", _HINT, file)) from None


def _once_each(pairs: list[tuple[str, Any]]) -> Json:
    """A person might read the first of two equal keys, and a program the last."""
    found = dict(pairs)
    if len(found) < len(pairs):
        keys = sorted(key for key, _ in pairs)
        twice = next(key for key, after in pairwise(keys) if key == after)
        raise ValueError(f"the key '{twice}' stands twice in one object")
    return found


def _finite(text: str) -> float:
    return number if math.isfinite(number := float(text)) else _not_finite(text)


def _not_finite(text: str) -> NoReturn:
    raise ValueError(f"{text[:30]} is not a finite number")


def _path(record: Any, steps: tuple[int | str, ...]) -> str:
    """Without the names of types, which pydantic adds for a field that may have several."""
    path = ""
    for step in steps:
        if not isinstance(record, dict | list) or (isinstance(record, list) and isinstance(step, str)):
            break
        path += f"[{step}]" if isinstance(step, int) else f".{step}"
        record = record.get(step) if isinstance(record, dict) else record[int(step)]
    return path.lstrip(".")


def part_counts(record: Json) -> dict[str, int]:
    parts = record["parts"]
    return {group: parts["counts"][group] if "counts" in parts else len(parts[group]) for group in GROUPS}


def shortened_to(record: Json) -> int | None:
    """The `max_parts` that gives lists as long as this record's."""
    return max(len(record["parts"][group]) for group in GROUPS) if "counts" in record["parts"] else None
