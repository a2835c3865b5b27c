"""Records and rule files, taken out of a log and checked on the way."""

import json
from dataclasses import astuple
from typing import Any

from drivesel.audit.database import Reader, log_error
from drivesel.audit.entries import Entry, chain_hash, described, read_entries, record_bytes, sha256
from drivesel.audit.replay import Replay, flaws_of, own_fields, replay
from drivesel.audit.stored_record import parse_record
from drivesel.explain.display import listed
from drivesel.explain.record import GROUPS, Json, part_counts, shortened_to
from drivesel.language.source_file import SourceFile, recorded_options
from drivesel.library.store import Backend, store_of_files


def is_sealed(entry: Entry) -> bool:
    *columns, own_hash = astuple(entry)
    return bool(chain_hash(columns) == own_hash)


def stored_record(reader: Reader, entry: Entry) -> Json:
    data = record_bytes(reader, entry)
    if data is None or not is_sealed(entry):
        hint = "see what else is wrong with: drivesel log verify FILE"
        raise log_error(reader.path, "altered-entry", f"entry {entry.id} was edited or is damaged", hint)
    return parse_record(data, f"{reader.path}, entry {entry.id}")


def stored_content(reader: Reader, digest: str) -> bytes | None:
    """None if it is absent, or no longer what its hash says."""
    rows = reader.rows("SELECT CAST(content AS BLOB) FROM files WHERE sha256 = ?", (digest,))
    return next((content for (content,) in rows if content is not None and sha256(content) == digest), None)


def stored_files(reader: Reader, listing: list[Json]) -> list[SourceFile]:
    files, lacking = [], []
    for file in listing:
        if (content := stored_content(reader, file["sha256"])) is None:
            lacking.append(file["name"])
        else:
            name, options = file["name"], recorded_options(file)
            files.append(SourceFile(name, content, name, stands_in=file.get("stands_in"), options=options))
    if lacking:
        message = f"the log does not hold {listed(lacking)} as this record used {'them' if lacking[1:] else 'it'}"
        raise log_error(reader.path, "files-not-logged", message, "check that it is the right log, and verify it")
    return files


def replay_from_log(reader: Reader, record: Json, backend: Backend = None, entry: Entry | None = None) -> Replay:
    """With the log's files and no others. `entry` is the one that the record was read from."""
    entries = [entry.id] if entry else entries_holding(reader, record)
    flawed = Replay(record, list(flaws_of(record)), entries=entries)
    if flawed.result == "altered" and any(stored_content(reader, file["sha256"]) is None for file in record["files"]):
        return flawed
    return replay(record, store_of_files(stored_files(reader, record["files"]), backend), entries)


def entries_holding(reader: Reader, record: Json) -> list[int]:
    digest = sha256(json.dumps(record, separators=(",", ":")).encode())
    found = _holding(reader, record, "record_sha256 = ?", digest)
    if found:
        return found
    # It may have been shortened, or written again by a program that sorts keys.
    _, status, part, fingerprint = described(record)
    alike = "fingerprint = ? AND status = ? AND (? IS NULL OR part = ?)"
    return _holding(reader, record, alike, fingerprint, status, part, part)


def _holding(reader: Reader, record: Json, condition: str, *parameters: Any) -> list[int]:
    found = []
    for entry in read_entries(reader, condition, parameters):
        if is_sealed(entry) and (data := record_bytes(reader, entry)):
            logged = json.loads(data)
            if logged["facts"] == record["facts"] and _is_same_decision(logged, own_fields(record, logged)):
                found.append(entry.id)
    return found


def _is_same_decision(logged: Json, record: Json) -> bool:
    """Either may list fewer parts than the other."""
    lengths = [length for length in map(shortened_to, (logged, record)) if length is not None]
    return _shortened(logged, min(lengths)) == _shortened(record, min(lengths)) if lengths else logged == record


def _shortened(whole: Json, length: int) -> Json:
    lists = {group: whole["parts"][group][:length] for group in GROUPS}
    return whole | {"parts": whole["parts"] | lists | {"counts": part_counts(whole)}}
