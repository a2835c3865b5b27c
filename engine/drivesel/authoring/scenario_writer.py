"""A decision written as a scenario, for its author to review."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from drivesel.authoring.yaml_text import inline, scalar
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.explain.display import METRIC
from drivesel.explain.notices import ENGINE_NOTICES, decision_notices
from drivesel.language.files import YAML_ENDINGS
from drivesel.problems import InputError, Problem
from drivesel.reading.value_types import ValueType
from drivesel.writing import write_text

_PREFACE = (
    "# These figures are the engine's own. Check each against the source, name that in 'source', and drop this line."
)
_MOST_PARTS_LISTED = 50
_NEAR_MISSES_LISTED = 3


def save_scenario(outcome: Outcome, target: Path) -> None:
    """Refuses to replace a file that says anything else: it may have been reviewed."""
    text = scenario_text(outcome)
    if target.is_file() and target.read_bytes() not in (b"", text.encode()):
        hint = "choose another name, or delete it first"
        raise InputError(Problem("file-exists", "this file exists, and is left as it is", hint, str(target)))
    if not target.exists() and target.suffix.lower() not in YAML_ENDINGS:
        raise InputError(Problem("bad-usage", "a scenario is a YAML file", "end its name with .yaml", str(target)))
    with suppress(OSError):
        target.parent.mkdir(exist_ok=True)
    write_text(target, text)


def scenario_text(outcome: Outcome) -> str:
    pack, given = outcome.pack, outcome.facts.values
    own_rows = [file.stands_in for file in pack.files if file.stands_in and not file.stands_in.startswith("catalogs/")]
    lines = [_PREFACE, *(f"# Decided with --catalog {scalar(name)}; give 'test' the same." for name in own_rows)]
    # Facts keep all their digits, or one at the edge of a band could cross it.
    facts = {name: _value(given[name], node.type, None) for name, node in pack.facts.items() if name in given}
    document = {"format": "1", "pack": pack.name, "facts": facts, "expect": _expectation(outcome)}
    return "\n".join([*lines, *_block(document, "")]) + "\n"


def _expectation(outcome: Outcome) -> dict[str, Any]:
    pack, best = outcome.pack, outcome.best
    values = {name: outcome.values[name] for name in pack.outputs or outcome.program.reported}
    values |= {name: best.values[name] for name in pack.show} if best else {}
    checks = [*outcome.checks, *(best.checks if best else ())]
    notices = (notice.id for notice in decision_notices(outcome, METRIC) if notice.id not in ENGINE_NOTICES)
    expect: dict[str, Any] = {
        "status": outcome.status.value,
        "missing": outcome.missing,
        "values": {name: _value(value, pack.nodes[name].type, 9) for name, value in values.items()},
        "checks": {check.rule.name: check.verdict for check in checks},
        "notices": list(dict.fromkeys(notices)),
    }
    expect = {key: value for key, value in expect.items() if value}
    if pack.stages:
        expect["best"] = best.id if best else None
        for key, parts in (("allowed", outcome.allowed), ("unverified", outcome.unverified)):
            expect |= {key: [part.id for part in parts]} if 0 < len(parts) <= _MOST_PARTS_LISTED else {}
        if misses := outcome.nearest_misses[:_NEAR_MISSES_LISTED]:
            expect["rejected"] = {part.id: [check.rule.name for check in part.failed] for part in misses}
    return expect


def _value(value: Any, type_: ValueType, digits: int | None) -> Any:
    if value is None or isinstance(value, Unknown):
        return None
    if isinstance(value, tuple):
        return [_value(item, type_, digits) for item in value]
    if isinstance(value, float):
        number = repr(float(f"{value:.{digits}g}") if digits else value).removesuffix(".0")
        return f"{number} {type_.unit.text}".rstrip()
    return str(value).lower() if isinstance(value, bool) else value


def _block(mapping: Mapping[str, Any], indent: str) -> Iterator[str]:
    for key, value in mapping.items():
        if isinstance(value, dict) and value:
            yield f"{indent}{scalar(key)}:"
            yield from _block(value, indent + "  ")
        else:
            yield f"{indent}{scalar(key)}: {inline(value)}"
