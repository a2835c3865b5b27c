"""Every entry of a log, decided with today's rules."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import PurePosixPath
from typing import NamedTuple

from drivesel.audit.database import Reader
from drivesel.audit.differences import Difference, moves
from drivesel.audit.entries import Entry
from drivesel.audit.log_reader import stored_files, stored_record
from drivesel.audit.replay import Replay, replay
from drivesel.explain.record import Json
from drivesel.language.source_file import recorded_seal
from drivesel.library.store import Store
from drivesel.problems import DriveselError, Problem


class Review(NamedTuple):
    entry: Entry
    changed_files: dict[str, str]
    differences: list[Difference]
    moves: list[Difference]
    """Those of the differences that move the answer."""
    problems: list[Problem]
    """Why it could not be decided."""
    is_chosen_allowed: bool | None = None


def review(reader: Reader, entries: Iterable[Entry], today: Store) -> Iterator[Review]:
    stores: dict[tuple[tuple[str, ...], ...], Store] = {(): today}
    for entry in entries:
        try:
            record = stored_record(reader, entry)
            rows = own_rows(record, today)
            key = tuple((file["name"], recorded_seal(file), file["stands_in"]) for file in rows)
            if key not in stores:
                stores[key] = _with_stored_rows(reader, rows, today)
            again = replay(record, stores[key], [entry.id])
            yield Review(
                entry, again.changed_files, list(again.differences), _moves(again), [], again.is_chosen_allowed
            )
        except DriveselError as error:
            yield Review(entry, {}, [], [], error.problems)


def _moves(again: Replay) -> list[Difference]:
    if again.outcome is None:  # Its facts are refused.
        return list(again.differences)
    pack, values = again.outcome.pack, again.record["values"]
    # A record does not say which values were outputs, so beside a new output a lost value may be its old name.
    lost = [name for name in values if name not in pack.nodes] if set(pack.outputs) - set(values) else []
    return moves(again.differences, again.record, [*pack.outputs, *pack.show, *lost])


def own_rows(record: Json, today: Store | None = None) -> list[Json]:
    """The rows that came with --catalog and so are in no library, unless others come that way today."""
    files = today.files.rows.values() if today else ()
    given_today = {file.stem for file in files if file.stands_in not in (None, file.name)}
    return [
        file
        for file in record["files"]
        if file.get("stands_in", file["name"]) != file["name"] and PurePosixPath(file["name"]).stem not in given_today
    ]


def _with_stored_rows(reader: Reader, rows: list[Json], store: Store) -> Store:
    top = 1 + max(file.layer for file in store.files.all)
    for file in stored_files(reader, rows):
        store = store.with_file(replace(file, layer=top))
    return store
