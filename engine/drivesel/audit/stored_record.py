"""A stored record, read back and checked for its shape. Fields that this release does not know are let through."""

import json
import math
from functools import cache
from itertools import pairwise
from typing import Any, NoReturn

from pydantic import TypeAdapter, ValidationError

from drivesel.explain.record import RECORD_FORMAT, Json
from drivesel.explain.record_shape import Decision
from drivesel.problems import InputError, Problem, Refusal
from drivesel.reading.text import find_encoding

_HINT = "a record is what 'drivesel run --format json' writes"


@cache
def _shape() -> TypeAdapter[Decision]:
    return TypeAdapter(Decision)


def parse_record(data: bytes, file: str) -> Json:
    record = _parse_json(data, file)
    if not isinstance(record, dict) or "fingerprint" not in record or "format" not in record:
        raise InputError(Problem("bad-record", "this JSON is not the record of a decision", _HINT, file))
    if type(record["format"]) is int and record["format"] > RECORD_FORMAT:
        message = f"this record has format {record['format']}; this release knows format {RECORD_FORMAT}"
        raise InputError(Problem("newer-format", message, "upgrade drivesel", file))
    try:
        _shape().validate_python({"catalogs": []} | record, strict=True)  # Replay can do without the origins.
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
