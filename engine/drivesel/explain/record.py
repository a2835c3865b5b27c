"""A decision as JSON. The same facts and files give the same bytes."""

from collections.abc import Iterable, Mapping
from datetime import timedelta
from enum import Enum
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any, cast

from drivesel import limits
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.derivation import step_of
from drivesel.explain.display import EXACT, METRIC, json_entry
from drivesel.explain.notices import decision_notices, not_checked
from drivesel.explain.part_entries import PartEntries, check_entry, notice_entry
from drivesel.explain.verdict_text import headline
from drivesel.language.pack import Column, Input, Node
from drivesel.language.source_file import SourceFile
from drivesel.problems import InputError, Problem
from drivesel.version import __version__

if TYPE_CHECKING:
    from drivesel.explain import record_shape as shape

RECORD_FORMAT = 1
GROUPS = ("allowed", "unverified", "rejected")
Json = dict[str, Any]


def list_length(outcome: Outcome, asked: int | None = None, most: int | None = None) -> int | None:
    """How many parts each list of a record holds; None for all. Lists longer than `most` are cut, whatever is asked."""
    length = outcome.pack.max_parts if asked is None else asked
    if length is not None:
        return length if most is None else min(length, most)
    counts = list(map(len, (outcome.allowed, outcome.unverified, outcome.rejected)))
    if sum(counts) > limits.WHOLE_RECORD_PARTS:
        return limits.LONG_LIST
    return most if most is not None and max(counts) > most else None


def record_of(outcome: Outcome, max_parts: int | None = None, chosen: Candidate | None = None) -> Json:
    pack, values, facts = outcome.pack, outcome.values, outcome.facts
    record: shape.Decision = {
        "format": RECORD_FORMAT,
        "pack": pack.name,
        "status": outcome.status,
        "summary": headline(outcome, METRIC),
        "fingerprint": pack.fingerprint,
        "engine": __version__,
        "facts": {
            name: cast(
                "shape.Fact", {**json_entry(facts.values[name], node.type), "given": _as_given(facts.given[name])}
            )
            for name, node in pack.facts.items()
            if name in facts.values
        },
        "assumed": {name: json_entry(values[name], pack.nodes[name].type) for name in outcome.assumed},
        "values": _entries(outcome.program.reported.values(), outcome),
        "missing": outcome.missing,
        "notices": [notice_entry(notice) for notice in decision_notices(outcome, METRIC)],
        "not_checked": [notice_entry(notice) for notice in not_checked(outcome, outcome.leading, METRIC)],
        "checks": [check_entry(check, outcome) for check in outcome.checks],
        "parts": _parts(outcome, max_parts, chosen),
        "trace": _trace(outcome),
        "catalogs": _catalogs(outcome),
        "files": [_file(file) for file in pack.files],
    }
    return cast(Json, record) | {"status": outcome.status.value}


def _catalogs(outcome: Outcome) -> "list[shape.CatalogOrigin]":
    leading = {member.stage.name: member.series for member in outcome.leading.members} if outcome.leading else {}
    pools = zip(outcome.pack.stages, outcome.pools, strict=True)
    leading |= {stage.name: pool.series[0] for stage, pool in pools if pool.is_nameplate}
    return [{"name": s.catalog.name, "origin": leading.get(s.name, s.catalog.own).origin} for s in outcome.pack.stages]


def known(nodes: Iterable[Node], view: View) -> list[Node]:
    """Those that have a value which was not simply given."""
    values = view.values
    return [
        node
        for node in nodes
        if not isinstance(values[node.name], Unknown) and (not view.is_given(node.name) or isinstance(node.how, Column))
    ]


def _entries(nodes: Iterable[Node], view: View) -> "dict[str, shape.Value]":
    return {node.name: json_entry(view.values[node.name], node.type) for node in known(nodes, view)}


def _as_given(raw: Any) -> Any:
    if isinstance(raw, Mapping):
        return {str(key): _as_given(value) for key, value in raw.items()}
    if isinstance(raw, Enum):
        return _as_given(raw.value)
    if isinstance(raw, timedelta):
        return f"{raw.total_seconds():.15g} s"
    if isinstance(raw, float):
        return float(raw)
    if isinstance(raw, Real) and not isinstance(raw, Integral):
        return repr(float(raw))
    return raw if raw is None or raw.__class__ in (str, int, bool) else str(raw)


def _file(file: SourceFile) -> "shape.RuleFile":
    entry: shape.RuleFile = {"name": file.name, "sha256": file.digest}
    if file.stands_in:
        entry["stands_in"] = file.stands_in
    if options := file.options.to_dict():
        entry["options"] = cast("shape.SheetOptions", options)
    return entry


def _parts(outcome: Outcome, max_parts: int | None, chosen: Candidate | None) -> "shape.Parts":
    groups, leading = (outcome.allowed, outcome.unverified, outcome.rejected), outcome.leading
    allowed, unverified, rejected = (part_records(outcome, group[:max_parts], leading) for group in groups)
    parts: shape.Parts = {"allowed": allowed, "unverified": unverified, "rejected": rejected}
    if chosen:
        parts["chosen"] = part_record(chosen, with_trace=True)
    if outcome.pack.is_staged:
        parts["dropped"] = [
            {"stage": outcome.pack.stages[rule.stage - 1].name, "check": rule.name, "count": count}
            for rule, count in outcome.dropped
        ]
    if max_parts is not None:
        parts["counts"] = {"allowed": len(groups[0]), "unverified": len(groups[1]), "rejected": len(groups[2])}
    return parts


def part_record(candidate: Candidate, with_trace: bool = False) -> "shape.Part":
    return part_records(candidate.whole, [candidate], candidate if with_trace else None)[0]


def part_records(whole: View, parts: Iterable[Candidate], traced: Candidate | None) -> "list[shape.Part]":
    entry = PartEntries(whole).entry
    return [{**entry(part), "trace": _trace(part)} if part is traced else entry(part) for part in parts]


def _trace(view: View) -> "list[shape.Step]":
    derived = (
        node
        for node in view.pack.nodes.values()
        if bool(node.stage) == view.of_part
        and not isinstance(node.how, Column)
        and not (isinstance(node.how, Input) and node.how.derive is None)
    )
    trace = []
    for node in known(derived, view):
        step = step_of(node, view, EXACT, symbols=False)
        how = "".join(f" {line}" if line.startswith("= ") else f"; {line}" for line in step.how)[2:]
        entry = {"rule": node.name, **json_entry(view.values[node.name], node.type), "uses": list(step.uses)}
        entry |= {"how": how, "source": step.full_source, "at": step.at}
        trace.append(cast("shape.Step", entry | {"note": " ".join(step.notes)} if step.notes else entry))
    return trace


def check_record_size(size: int) -> None:
    """What could not be read back is not written."""
    if size > limits.RECORD_BYTES:
        message = f"the record would be larger than the limit of {limits.RECORD_BYTES // 2**20} MiB"
        raise InputError(Problem("limit", message, "list fewer parts with --max-parts"))


def chosen_id(record: Json) -> str | None:
    return str(record["parts"]["chosen"]["id"]) if "chosen" in record["parts"] else None


def recorded_parts(record: Json) -> list[tuple[str, Json]]:
    """Each with its group, the chosen one first."""
    parts = record["parts"]
    chosen = [("allowed", parts["chosen"])] if "chosen" in parts else []
    return chosen + [(group, part) for group in GROUPS for part in parts[group]]


def part_counts(record: Json) -> dict[str, int]:
    parts = record["parts"]
    return {group: parts["counts"][group] if "counts" in parts else len(parts[group]) for group in GROUPS}


def shortened_to(record: Json) -> int | None:
    """The `max_parts` that gives lists as long as this record's."""
    return max(len(record["parts"][group]) for group in GROUPS) if "counts" in record["parts"] else None
