"""Decide a record's facts again, and tell why the result is or is not the same."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from drivesel import limits
from drivesel.audit.differences import Difference, ResultComparison, by_key, field_differences, value_text
from drivesel.audit.recorded_facts import at_odds_with_given, facts_of
from drivesel.decision import decide_read, outcome_of
from drivesel.evaluation.outcome import Outcome
from drivesel.explain.catalog_notices import GUESSED_ENCODING
from drivesel.explain.choice import if_allowed
from drivesel.explain.record import (
    GROUPS,
    Json,
    chosen_id,
    part_counts,
    part_records,
    record_of,
    recorded_parts,
    shortened_to,
)
from drivesel.language.pack import Pack
from drivesel.language.source_file import fingerprint, recorded_options, recorded_seal
from drivesel.library.store import Store, store_of_files
from drivesel.problems import InputError
from drivesel.version import __version__

Result = Literal["same", "altered", "rules_changed", "engine_changed", "not_logged"]


@dataclass(frozen=True, slots=True)
class Replay:
    record: Json
    flaws: Sequence[str] = ()
    """Where the record contradicts itself."""
    changed_files: dict[str, str] = field(default_factory=dict)
    """By name: changed, added, removed, or moved in the order of amendments."""
    differences: Sequence[Difference] = ()
    outcome: Outcome | None = None
    entries: Sequence[int] | None = None
    """The log's entries that hold this record. None where no log was asked."""

    @property
    def is_same_engine(self) -> bool:
        return bool(self.record["engine"] == __version__)

    @property
    def is_chosen_allowed(self) -> bool | None:
        """None if no part was chosen."""
        part = chosen_id(self.record)
        return None if part is None else bool(self.outcome and if_allowed(self.outcome, part))

    @property
    def result(self) -> Result:
        if self.flaws and not self.entries:
            return "altered"
        if not self.differences:
            return "not_logged" if self.entries is not None and not self.entries else "same"
        if self.changed_files:
            return "rules_changed"
        return "altered" if self.is_same_engine and not self.entries else "engine_changed"


def replay(record: Json, store: Store, entries: Sequence[int] | None = None) -> Replay:
    """Raises only where the store has no such pack, or cannot load it."""
    store = _with_recorded_ranks(record, store)
    pack = store.pack(record["pack"])
    found = Replay(record, list(flaws_of(record, pack)), changed_files(record, pack, store), entries=entries)
    if not found.changed_files:
        store = _under_recorded_names(record, pack, store)
    program = store.program(record["pack"])
    try:
        outcome = outcome_of(decide_read(program, facts_of(record, program.pack)))
    except InputError as error:
        refused = (
            Difference(f"fact {p.fact}", value_text(record["facts"].get(p.fact)), f"refused: {p.message}")
            if p.fact
            else Difference("status", record["status"], f"error: {p.message}")
            for p in error.problems
        )
        return replace(found, differences=list(refused))
    if found.changed_files or not found.is_same_engine:
        differences = list(ResultComparison().differences(record, _to_compare(record, outcome)))
    else:
        differences = _exact_differences(record, outcome)
        if entries and differences:  # The log vouches for the record, so only its figures are in question.
            differences = list(ResultComparison().differences(record, _to_compare(record, outcome)))
    return replace(found, differences=differences, outcome=outcome)


def _with_recorded_ranks(record: Json, store: Store) -> Store:
    """A library's own rows are given with no option, so the order that was asked for comes from the record."""
    for entry in record["files"]:
        if (rank := recorded_options(entry).rank) and entry.get("stands_in", entry["name"]) == entry["name"]:
            for file in store.pack(record["pack"]).files:
                if _without_subfolder(file.name) == _without_subfolder(entry["name"]) and not file.options.rank:
                    store = store.with_rank(file, rank)
    return store


def _again(record: Json, outcome: Outcome, max_parts: int | None) -> Json:
    return record_of(outcome, max_parts, if_allowed(outcome, chosen_id(record)))


def _to_compare(record: Json, outcome: Outcome) -> Json:
    """Lists the recorded parts wherever they now stand, and those that may have joined them, but not all the rest."""
    again, counts, leading = _again(record, outcome, 0), part_counts(record), outcome.leading
    named = {part["id"] for _, part in recorded_parts(record)}
    for group, parts in zip(GROUPS, (outcome.allowed, outcome.unverified, outcome.rejected), strict=True):
        length = len(record["parts"][group])
        first = 0 if group == "rejected" else length + (limits.LONG_LIST if length == counts[group] else 1)
        kept = (part for at, part in enumerate(parts) if at < first or part.id in named)
        again["parts"][group] = part_records(outcome, kept, leading)
    return again


def _exact_differences(record: Json, outcome: Outcome) -> list[Difference]:
    """The same files and the same release give the same record, to the last letter."""
    again = _again(record, outcome, shortened_to(record))
    fields = list(field_differences(_in_any_encoding(own_fields(record, again)), _in_any_encoding(again)))
    return fields and (list(ResultComparison(tolerance=0).differences(record, _to_compare(record, outcome))) or fields)


def _in_any_encoding(record: Json) -> Json:
    return record | {"notices": [notice for notice in record["notices"] if notice["id"] != GUESSED_ENCODING]}


def own_fields(record: Json, model: Json) -> Json:
    """Without what a program has put beside them, such as an order number."""
    return {key: value for key, value in record.items() if key in model}


def _under_recorded_names(record: Json, pack: Pack, store: Store) -> Store:
    """The same rules may have lain in another folder, and the same rows have come in a file of another name."""
    names = [(file["name"], file.get("stands_in")) for file in record["files"]]
    if names == [(file.name, file.stands_in) for file in pack.files]:
        return store
    same = {file.seal: file for file in pack.files}
    files = (replace(same[recorded_seal(f)], name=f["name"], stands_in=f.get("stands_in")) for f in record["files"])
    return store_of_files(files, store.backend)


def changed_files(record: Json, pack: Pack, store: Store) -> dict[str, str]:
    """Neither a file's subfolder nor its place in the list counts, but the order of amendments does."""
    now = [(file.name, file.seal) for file in pack.files]
    paths = {_without_subfolder(name): name for name, _ in now}
    then = [(file["name"], recorded_seal(file)) for file in record["files"]]
    then = [(name if name in dict(now) else paths.get(_without_subfolder(name), name), sha) for name, sha in then]
    changes = {
        name: "added" if name not in dict(then) else "removed" if name not in dict(now) else "changed"
        for name, _ in sorted(set(then) ^ set(now))
    }
    amendments = {(file.name, file.digest) for file in store.files.amendments.values()}
    in_order = ([file for file in files if file in amendments] for files in (then, now))
    return changes or {old[0]: "moved" for old, new in zip(*in_order, strict=False) if old != new}


def _without_subfolder(name: str) -> tuple[str, str]:
    return name.partition("/")[0], name.rpartition("/")[2]


def flaws_of(record: Json, pack: Pack | None = None) -> Iterator[str]:
    """What can be told without the rules of the day."""
    if fingerprint((file["name"], recorded_seal(file)) for file in record["files"]) != record["fingerprint"]:
        yield "The fingerprint is not that of the files listed."
    for name in at_odds_with_given(record, pack, must_be_readable=record["engine"] == __version__):
        fact = record["facts"][name]
        yield f"The fact {name} is {value_text(fact)}, but was given as '{fact['given']}'."
    exactly = ResultComparison(tolerance=0)
    for findings in (record, *(part for _, part in recorded_parts(record))):
        for name, step in by_key(findings.get("trace", []), "rule").items():
            if name in findings["values"] and not exactly.is_same(value := findings["values"][name], step):
                yield f"The value {name} is {value_text(value)}, but {value_text(step)} in the trace."
