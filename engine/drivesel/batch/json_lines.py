"""A JSON Lines file as a sheet whose headings are the keys of all its lines."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from drivesel import limits
from drivesel.problems import Place, Problem, Refusal, refuse
from drivesel.reading.text import find_encoding, read_lines

_HINT = 'write one case on each line, as in {"load_torque": "300 Nm"}'


@dataclass(frozen=True, slots=True)
class JsonLines:
    """Iterates `(line number, cells)`, with a problem in place of the cells of a bad line. An absent key is None."""

    source: Path | bytes
    file: str
    encoding: str
    keys: tuple[str, ...] = ()

    def __iter__(self) -> Iterator[tuple[int, list[object] | Problem]]:
        for number, case in self.cases():
            yield number, case if isinstance(case, Problem) else list(map(case.get, self.keys))

    def cases(self) -> Iterator[tuple[int, dict[str, Any] | Problem]]:
        for number, line in enumerate(read_lines(self.source, self.file, self.encoding), 1):
            if line.strip():
                yield number, _parse(line, Place(self.file, number))


def read_json_lines(source: Path | bytes, file: str) -> JsonLines:
    lines = JsonLines(source, file, find_encoding(source, file))
    keys: dict[str, None] = {}
    first_problem = None
    for number, case in lines.cases():
        if isinstance(case, Problem):
            first_problem = first_problem or case
            continue
        keys.update(dict.fromkeys(case))
        if len(keys) > limits.BATCH_KEYS:
            message = f"the lines have more different keys than the limit of {limits.BATCH_KEYS:,}"
            raise refuse("limit", message, "use the same keys on every line", Place(file, number))
    if not keys:
        raise Refusal(first_problem or Problem("not-facts", "the file holds no cases", _HINT, file))
    return JsonLines(source, file, lines.encoding, tuple(keys))


def _parse(line: str, place: Place) -> dict[str, Any] | Problem:
    try:
        case = _DECODER.decode(line.rstrip())
    except Refusal as refusal:
        return refusal.problems[0].at(place)
    except json.JSONDecodeError as error:
        return Problem("bad-json", f"this line is not JSON: {error.msg}", _HINT).at(place._replace(column=error.colno))
    except (ValueError, RecursionError):
        return Problem("bad-json", "this line has too long a number, or is nested too deep", _HINT).at(place)
    if not isinstance(case, dict):
        return Problem("not-facts", "this line does not hold names with values", _HINT).at(place)
    if line.count("[") + line.count("{") > limits.YAML_DEPTH and _is_deeper(case, limits.YAML_DEPTH):
        return Problem("limit", f"this line is nested deeper than the limit of {limits.YAML_DEPTH}", _HINT).at(place)
    return case


def _is_deeper(value: object, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return False
    inner = value.values() if isinstance(value, dict) else value
    return not levels or any(_is_deeper(each, levels - 1) for each in inner)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise refuse("repeated-key", f"'{key}' is given twice", "keep one of the two")
        found[key] = value
    return found


def _finite(text: str) -> float | str:
    """NaN and 1e999 stay text: a fact refuses that, and JSON output can hold it."""
    return number if math.isfinite(number := float(text)) else text


_DECODER = json.JSONDecoder(object_pairs_hook=_without_repeats, parse_float=_finite, parse_constant=str)
